package fecgen.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import fecgen.hdlgen.design.Designer;
import org.junit.jupiter.api.Test;

class SeamTest {
  private static final String MODEL_FAMILIES = "fecgen.model.internal.family..";

  @Test
  void noModuleAfterHdlgenKnowsAFamily() {
    JavaClasses product =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("fecgen");
    String[] hardwareFamilies =
        product.get(Designer.class).getAllSubclasses().stream()
            .map(JavaClass::getPackageName)
            .toArray(String[]::new);
    assertThat(hardwareFamilies).isNotEmpty();
    noClasses()
        .that()
        .resideOutsideOfPackages("fecgen.model..", "fecgen.hdlgen..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(MODEL_FAMILIES)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(hardwareFamilies)
        .check(product);
  }
}

package fecgen.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import fecgen.model.internal.spec.Families;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeamTest {
  @Test
  void noModuleAfterHdlgenKnowsAFamily() {
    String[] ofFamilies =
        Families.all().stream()
            .map(family -> family.getClass().getPackageName())
            .flatMap(model -> Stream.of(model, model.replace("model.internal", "hdlgen")))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages("fecgen.model..", "fecgen.hdlgen..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ofFamilies)
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("fecgen"));
  }
}

package fecgen.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("fecgen");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("model")
        .definedBy("fecgen.model..")
        .layer("tools")
        .definedBy("fecgen.tools..")
        .layer("hdlgen")
        .definedBy("fecgen.hdlgen..")
        .layer("sim")
        .definedBy("fecgen.sim..")
        .layer("synth")
        .definedBy("fecgen.synth..")
        .layer("formal")
        .definedBy("fecgen.formal..")
        .layer("cli")
        .definedBy("fecgen.cli..")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("tools")
        .mayNotAccessAnyLayer()
        .whereLayer("hdlgen")
        .mayOnlyAccessLayers("model")
        .whereLayer("sim")
        .mayOnlyAccessLayers("model", "tools", "hdlgen")
        .whereLayer("formal")
        .mayOnlyAccessLayers("model", "tools", "hdlgen")
        .whereLayer("synth")
        .mayOnlyAccessLayers("model", "tools", "hdlgen", "sim")
        .check(PRODUCT);
  }

  @Test
  void theModelNeedsOnlyJava() {
    classes()
        .that()
        .resideInAPackage("fecgen.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("fecgen.model..", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void onlyToolsStartsPrograms() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fecgen.tools..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class)
        .check(PRODUCT);
  }
}

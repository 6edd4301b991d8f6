package fecgen.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceRule;
import fecgen.model.Codes;
import fecgen.model.InvalidInputException;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.Symbols;
import fecgen.model.rs.ListDecoder;
import fecgen.model.rs.ReedSolomon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"hdlgen", "sim", "formal", "synth", "cli"})
  void aModulesPackagesFormNoCycle(String module) {
    packagesOf(module).check(PRODUCT);
  }

  /** The API's classes must stay in their packages, so these few edges point the wrong way. */
  @Test
  void theModelHasOnlyTheCyclesThatItsApiForces() {
    packagesOf("model")
        // Everything throws it, even the fields that Code, beside it, is built on.
        .ignoreDependency(alwaysTrue(), equivalentTo(InvalidInputException.class))
        // The factory of all codes lies beside the interface that they implement.
        .ignoreDependency(equivalentTo(Codes.class), alwaysTrue())
        // These two are the public faces of internal code that works on a ReedSolomon.
        .ignoreDependency(equivalentTo(ReedSolomon.class), resideInAPackage("..internal.family.rs"))
        .ignoreDependency(equivalentTo(ListDecoder.class), resideInAPackage("..internal.list"))
        // It shares checks with the codes. In its own package they would become API.
        .ignoreDependency(Polynomial.class, Symbols.class)
        .check(PRODUCT);
  }

  private static SliceRule packagesOf(String module) {
    return slices()
        .matching("fecgen.(**)")
        .that(
            describe(
                "are in " + module, slice -> (slice.getNamePart(1) + ".").startsWith(module + ".")))
        .should()
        .beFreeOfCycles();
  }

  @Test
  void familiesKnowNothingOfOptionsOrStimulus() {
    noClasses()
        .that()
        .resideInAPackage("fecgen.model.internal.family..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("fecgen.model.internal.spec..", "fecgen.model.internal.stimulus..")
        .check(PRODUCT);
  }

  @Test
  void nothingIsFoundByReflection() {
    noClasses()
        .should()
        .callMethod(Class.class, "forName", String.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect..")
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

package dev.rampline.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Problem;
import dev.rampline.model.Solver;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.rampline");

  @Test
  void dependenciesPointOneWay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture();
    for (String layer :
        List.of(
            "model",
            "numerics",
            "schemas",
            "evaluation",
            "dispatch",
            "heuristics",
            "solvers",
            "rolling",
            "streams",
            "app")) {
      layers = layers.layer(layer).definedBy("dev.rampline." + layer + "..");
    }
    layers
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("numerics")
        .mayNotAccessAnyLayer()
        .whereLayer("schemas")
        .mayNotAccessAnyLayer()
        .whereLayer("evaluation")
        .mayOnlyAccessLayers("model")
        .whereLayer("dispatch")
        .mayOnlyAccessLayers("model", "evaluation", "numerics")
        .whereLayer("heuristics")
        .mayOnlyAccessLayers("model", "evaluation")
        .whereLayer("solvers")
        .mayOnlyAccessLayers("model", "evaluation", "dispatch", "heuristics")
        .whereLayer("rolling")
        .mayOnlyAccessLayers("model", "evaluation")
        .whereLayer("streams")
        .mayOnlyAccessLayers("model", "evaluation", "solvers", "rolling", "schemas")
        .check(PRODUCT);
  }

  /** The solvers in the rolling package only wrap these. */
  @Test
  void everySolverHasItsScheduleCertified() {
    classes()
        .that()
        .implement(Solver.class)
        .and()
        .resideOutsideOfPackage("dev.rampline.solvers..")
        .should()
        .callMethod(
            Evaluator.class, "certify", Problem.class, List.class, Double.class, double.class)
        .check(PRODUCT);
  }

  /** The schemas package is marked class by class, because Avro's generated classes share it. */
  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(
            found ->
                !found.getName().equals("dev.rampline.schemas")
                    && !found.isAnnotatedWith(NullMarked.class))
        .isEmpty();
  }
}

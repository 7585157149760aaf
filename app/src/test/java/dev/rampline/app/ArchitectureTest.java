package dev.rampline.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Solver;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern RELEASED_RECORDS =
      Pattern.compile("dev\\.rampline\\.(model|evaluation|rolling)");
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

  @Test
  void theSolversPackagesPointOneWay() {
    assertThat(
            breaches(
                "dispatch",
                "support",
                "context",
                "formulation",
                "units.common",
                "units.* grid.ac",
                "units grid",
                "program",
                "tree",
                "steps",
                "bound",
                "search",
                "commitment.fleet",
                "commitment.pricing",
                "commitment.annealing",
                "commitment",
                ""))
        .isEmpty();
  }

  /** The causes are found from the rules, so only the evaluator's warnings may ask for them. */
  @Test
  void theRulesDoNotUseTheCausesOfAnImbalance() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.rampline.evaluation.causes", "dev.rampline.app..")
        .and()
        .doNotBelongToAnyOf(Evaluator.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.rampline.evaluation.causes")
        .check(PRODUCT);
  }

  @Test
  void theTopologyUsesItsStoreAndNotTheReverse() {
    assertThat(breaches("streams", "store.avro", "store", "")).isEmpty();
  }

  @Test
  void theAppsPackagesPointOneWay() {
    assertThat(
            breaches(
                "app",
                "imports",
                "print kafka matpower pglib feed",
                "embedded",
                "service",
                "feed.words",
                "feed.time",
                "feed.text",
                "feed.table",
                "feed.json",
                "feed.interpret",
                "feed.publish",
                "replay",
                "web api",
                "bench study.*",
                "study",
                "command",
                "command.*",
                ""))
        .isEmpty();
  }

  /** Whatever goes for every kind must loop over them, or the next kind would be left out. */
  @Test
  void onlyTheTablesListTheKindsOfUnit() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> kindsNamedBy(type).count() > 3)
                .map(JavaClass::getSimpleName))
        // OutputCosts has an overload for each kind that needs one, which the compiler asks for.
        .isSubsetOf("Case", "UnitFormulations", "Parts", "OutputCosts");
  }

  /** A record keeps its released constructors as it grows, and a copy by one loses what is new. */
  @Test
  void recordsAreMadeWithAllTheirComponents() {
    Stream<JavaConstructorCall> partial =
        PRODUCT.stream()
            .filter(type -> !type.getSimpleName().equals("FirstFormat"))
            .flatMap(type -> type.getConstructorCallsFromSelf().stream())
            .filter(
                call ->
                    call.getTargetOwner().isRecord()
                        && RELEASED_RECORDS
                            .matcher(call.getTargetOwner().getPackageName())
                            .matches())
            .filter(call -> !takesEveryComponent(call));

    assertThat(partial.map(JavaConstructorCall::getDescription)).isEmpty();
  }

  /** The model's Schedule and the topic's are both released. */
  @Test
  void noClassNameIsUsedTwice() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info") && !name.equals("Schedule")))
        .doesNotHaveDuplicates();
  }

  /** The solvers in the solvers package only wrap these. */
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

  /** Avro's generated classes are not marked, so those beside them are marked one by one. */
  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(
            found ->
                !Set.of("dev.rampline.schemas", "dev.rampline.streams.store.avro")
                        .contains(found.getName())
                    && !found.isAnnotatedWith(NullMarked.class))
        .isEmpty();
  }

  /**
   * The uses, within one layer, of a package that is not in a lower tier than its user.
   *
   * @param tiers from the bottom up, each its packages' names below the layer; every one needs a
   *     tier
   */
  private static Stream<String> breaches(String layer, String... tiers) {
    String root = "dev.rampline." + layer;
    ToIntFunction<JavaClass> tierOf =
        type ->
            tier(type.getPackageName().substring(root.length()).replaceFirst("^\\.", ""), tiers);
    return PRODUCT.stream()
        .filter(type -> type.getPackageName().startsWith(root))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            use -> {
              JavaClass used = use.getTargetClass().getBaseComponentType();
              return used.getPackageName().startsWith(root)
                  && !used.getPackageName().equals(use.getOriginClass().getPackageName())
                  && tierOf.applyAsInt(used) >= tierOf.applyAsInt(use.getOriginClass());
            })
        .map(Dependency::getDescription);
  }

  private static int tier(String name, String... tiers) {
    for (int tier = 0; tier < tiers.length; tier++) {
      if (name.matches(tiers[tier].replace(".", "\\.").replace("*", "\\w+").replace(' ', '|'))) {
        return tier;
      }
    }
    throw new AssertionError("the package " + name + " has no tier");
  }

  /** By their records, or by a case's lists of them. */
  private static Stream<UnitKind<?>> kindsNamedBy(JavaClass type) {
    return UnitKinds.ALL.stream()
        .filter(
            kind ->
                type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(use -> use.getTargetClass().isEquivalentTo(kind.type()))
                    || type.getAccessesFromSelf().stream()
                        .anyMatch(
                            use ->
                                use.getTargetOwner().isEquivalentTo(Case.class)
                                    && use.getName().equals(kind.field())));
  }

  private static boolean takesEveryComponent(JavaConstructorCall call) {
    return call.getTarget().getRawParameterTypes().stream()
        .map(JavaClass::getName)
        .toList()
        .equals(
            Stream.of(call.getTargetOwner().reflect().getRecordComponents())
                .map(component -> component.getType().getName())
                .toList());
  }
}

package org.eigenloom;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. The command line's are in its own module. */
class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.eigenloom");

  /** Each layer may use those before it. The empty name is the API's. */
  private static final List<String> LAYERS =
      List.of(
          "core",
          "problem",
          "analysis",
          "partition",
          "space",
          "assembly",
          "algebra",
          "estimate",
          "solve",
          "result",
          "sweep",
          "io",
          "",
          "support");

  /** The comparison operator's readers, the scalar fast path, and what knows no other equation. */
  private static final String SCALAR_READERS =
      "problem\\.operator|analysis.*|partition\\.(layout|plane)|estimate\\.completeness|space|space\\.separable|solve\\.(fixed|product|source|modes)|result\\..*|sweep\\.reduced|io\\.problem|support";

  private static int layer(JavaClass type) {
    return LAYERS.indexOf(type.getPackageName().replaceFirst("org\\.eigenloom\\.?(\\w*).*", "$1"));
  }

  /** Returns the packages, without their prefix, that make an access. */
  private static Stream<String> packagesThatAccess(Predicate<JavaAccess<?>> access) {
    return LIBRARY.stream()
        .filter(type -> type.getAccessesFromSelf().stream().anyMatch(access))
        .map(type -> type.getPackageName().replace("org.eigenloom.", ""))
        .distinct();
  }

  @Test
  void everyClassIsInALayer() {
    assertThat(LIBRARY).hasSizeGreaterThan(300).noneMatch(type -> layer(type) < 0);
  }

  @Test
  void noLayerUsesALaterOne() {
    assertThat(
            LIBRARY.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass())))
        .isEmpty();
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(LIBRARY.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .content()
                    .startsWith("/**"));
  }

  /** Problem files, which hold exact answers too, are in a layer after every numerical one. */
  @Test
  void noNumericalPackageSeesAnExactAnswer() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.eigenloom", "org.eigenloom.io..", "..result.exact")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..result.exact")
        .check(LIBRARY);
  }

  @Test
  void onlyPatchesSpacesAndTheSavedFormatKnowTheKindOfACell() {
    Predicate<JavaAccess<?>> asksKind =
        access ->
            access.getTargetOwner().isEquivalentTo(Nuclei.class)
                || (access.getTargetOwner().isEquivalentTo(Cell.class)
                    && access.getName().matches("[A-Z]+|isRound|ordinal|name"));
    assertThat(packagesThatAccess(asksKind))
        .contains("space.selection")
        .allMatch(name -> name.matches("partition\\..*|space\\..*|io\\.saved"));
  }

  @Test
  void kindsOfSpaceAreReachedThroughTheirInterface() {
    String[] kinds = {
      "..space.interval", "..space.box", "..space.triangle", "..space.polar", "..space.molecular"
    };
    noClasses()
        .that()
        .resideOutsideOfPackages(kinds)
        .and()
        .resideOutsideOfPackages("..space.selection", "..io.saved")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(kinds)
        .check(LIBRARY);
  }

  @Test
  void theAdaptiveSolverReadsNoCoefficientOfTheScalarEquation() {
    Set<String> scalar = Set.of(ScalarOperator.class.getName(), ScalarCoefficients.class.getName());
    Predicate<JavaAccess<?>> reads =
        access ->
            scalar.contains(access.getTargetOwner().getName())
                && access.getName().matches("diffusion|potential|density|vectorPotential");
    assertThat(packagesThatAccess(reads))
        .contains("problem.operator")
        .allMatch(name -> name.matches(SCALAR_READERS), "may read the scalar coefficients");
  }

  @Test
  void onePlaceChoosesABackend() {
    assertThat(
            packagesThatAccess(
                access ->
                    access.getName().equals("<init>")
                        && assignableTo(Backend.class).test(access.getTargetOwner())))
        .containsExactly("solve.dispatch");
    assertThat(
            packagesThatAccess(
                access -> access.getTargetOwner().isEquivalentTo(AdaptiveSolution.class)))
        .containsExactlyInAnyOrder("solve.adaptive", "sweep.reduced");
  }

  @Test
  void onlyLinearAlgebraTouchesNativeCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..linalg..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.bytedeco..")
        .check(LIBRARY);
  }

  @Test
  void libraryPrintsNothing() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
  }

  @Test
  void apiExposesNoInternalType() {
    assertThat(
            LIBRARY.that(resideInAPackage("org.eigenloom")).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName))
        .isNotEmpty()
        .allMatch(name -> name.equals("org.eigenloom") || name.startsWith("java."));
  }
}

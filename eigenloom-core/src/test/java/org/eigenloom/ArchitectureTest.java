package org.eigenloom;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.eigenloom");

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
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
  void automaticSolverSeesOnlyTheModel() {
    noClasses()
        .that()
        .resideInAnyPackage("..space..", "..assembly..", "..estimate..", "..solve..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.eigenloom.io..", "org.eigenloom.result.exact.."))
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

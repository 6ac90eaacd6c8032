package org.eigenloom.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the command line to the API and the two support packages. */
class ClientArchitectureTest {
  private static final String CLIENT = "org.eigenloom.cli..";
  private static final String API = "org.eigenloom";
  private static final String TEXT = "org.eigenloom.core.text";
  private static final String SUPPORT = "org.eigenloom.support";

  private static final DescribedPredicate<JavaClass> INNER =
      resideInAPackage("org.eigenloom..").and(resideOutsideOfPackages(CLIENT, API, TEXT, SUPPORT));

  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.eigenloom");

  @Test
  void usesNoInnerPackage() {
    noClasses().that().resideInAPackage(CLIENT).should().dependOnClassesThat(INNER).check(PROJECT);
  }

  @Test
  void supportPackagesHandOutNoInnerType() {
    assertThat(
            PROJECT.that(resideInAnyPackage(TEXT, SUPPORT)).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getAllMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .isNotEmpty()
        .noneMatch(INNER);
  }

  @Test
  void onlyTheCommandLineUsesTheFacade() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CLIENT, SUPPORT)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SUPPORT)
        .check(PROJECT);
  }

  @Test
  void packagesFormNoCycles() {
    slices()
        .matching("org.eigenloom.(**)")
        .should()
        .beFreeOfCycles()
        .check(PROJECT.that(resideInAPackage(CLIENT)));
  }

  @Test
  void noClassNameOccursTwice() {
    assertThat(
            PROJECT.stream()
                .filter(type -> !type.isAnonymousClass())
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .contains("Main", "Spectrum")
        .doesNotHaveDuplicates();
  }
}

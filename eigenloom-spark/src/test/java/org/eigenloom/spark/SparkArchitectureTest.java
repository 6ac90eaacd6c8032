package org.eigenloom.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class SparkArchitectureTest {
  @Test
  void usesOnlyTheApiAndTheCommandLine() {
    String[] allowed = {"org.eigenloom", "org.eigenloom.cli", "org.eigenloom.spark"};
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.eigenloom..").and(resideOutsideOfPackages(allowed)))
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.eigenloom.spark"));
  }
}

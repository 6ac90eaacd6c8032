package org.eigenloom.io.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.Domain;
import org.eigenloom.Eigenfunction;
import org.eigenloom.InvalidInputException;
import org.eigenloom.Problem;
import org.eigenloom.Solution;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.io.toml.TomlParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFileTest {
  @TempDir Path folder;

  /** The rows were recorded from the solve that made the file. */
  @ParameterizedTest
  @MethodSource("org.eigenloom.io.saved.Fixtures#names")
  void eachVersionGivesTheValuesThatItWasSavedWith(String name) throws IOException {
    Spectrum spectrum = Spectrum.load(Fixtures.file(name));
    int d = spectrum.problem().dimension();
    Eigenfunction last = spectrum.eigenfunction(spectrum.count() - 1);
    List<String> rows = Files.readAllLines(Fixtures.file(name).resolveSibling(name + ".txt"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String line : rows.subList(1, rows.size())) {
      double[] row = Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      double[] point = Arrays.copyOfRange(row, 1, 1 + d);
      assertThat(spectrum.eigenvalue(spectrum.count() - 1)).isEqualTo(row[0]);
      assertThat(last.realPart().valueAt(point)).isCloseTo(row[1 + d], within(1e-7));
      assertThat(last.realPart().gradientAt(point))
          .containsExactly(Arrays.copyOfRange(row, 2 + d, 2 + 2 * d), within(1e-6));
      assertThat(last.imaginaryPart().valueAt(point)).isCloseTo(row[2 + 2 * d], within(1e-7));
    }
    assertThat(spectrum.matrixElements("1").real(0, 0)).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("org.eigenloom.io.saved.Fixtures#names")
  void savingWhatWasLoadedLosesNothing(String name) throws IOException {
    Path copy = folder.resolve("copy.eig");
    Spectrum.load(Fixtures.file(name)).save(copy);
    Map<String, byte[]> before = Fixtures.members(Fixtures.file(name));
    Map<String, byte[]> after = Fixtures.members(copy);
    // Java versions print a few doubles with different digits, so the manifests are parsed.
    Map<String, String> kept = leaves(after.remove("manifest.toml"));
    assertThat(kept).containsAllEntriesOf(leaves(before.remove("manifest.toml")));
    assertThat(after).usingRecursiveComparison().isEqualTo(before);
  }

  @Test
  void aSourceProblemOfVersionTwoComesBack() {
    Solution saved = Solution.load(Fixtures.file("source"));
    assertThat(saved.converged()).isTrue();
    assertThat(saved.valueAt(0.5)).isCloseTo(1 / (Math.PI * Math.PI), within(1e-8));
  }

  @Test
  void fixturesHoldEveryKindOfPiece() throws IOException {
    StringBuilder all = new StringBuilder();
    for (String name : Fixtures.names()) {
      all.append(Fixtures.manifest(name));
    }
    String kinds =
        "interval square cube triangle ring shell identity polar prolate molecular blend plain pole collapsed singular powers sin tanh wall gaussian exponential product panels hermite tensor star";
    assertThat(kinds.split(" "))
        .allSatisfy(kind -> assertThat(all.indexOf("= \"" + kind + "\"")).as(kind).isPositive());
  }

  @Test
  void loadedSolutionHasTheSameBits() {
    Problem problem =
        Problem.parse("[domain]\npolygon = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]");
    Spectrum solved = Solver.lowest(3).tolerance(1e-5).solve(problem);
    solved.save(folder.resolve("solution.eig"));
    Spectrum loaded = Spectrum.load(folder);
    double[][] points = {{0.3, 0.4}, {0.999, 1.001}, {1.9, 0.2}, {1.5, 1.5}};
    assertThat(loaded.toJson()).isEqualTo(solved.toJson());
    assertThat(loaded.history()).hasSameSizeAs(solved.history());
    for (int mode = 0; mode < 3; mode++) {
      assertThat(loaded.eigenfunction(mode).valuesAt(points))
          .isEqualTo(solved.eigenfunction(mode).valuesAt(points));
      assertThat(loaded.eigenfunction(mode).gradientsAt(points))
          .isDeepEqualTo(solved.eigenfunction(mode).gradientsAt(points));
    }
  }

  @Test
  void defaultRuleOfAWideNetworkComesBack() {
    Problem problem = Problem.parse("domain.x = [0, 1]\nmethod = {features = 400, max_epochs = 0}");
    Spectrum solved = Solver.lowest(2).tolerance(1e-6).solve(problem);
    solved.save(folder.resolve("solution.eig"));
    assertThat(Spectrum.load(folder).eigenfunction(0).valueAt(0.5))
        .isEqualTo(solved.eigenfunction(0).valueAt(0.5))
        .isCloseTo(Math.sqrt(2), within(1e-4));
  }

  @Test
  void problemComesBackWithItsTablesAndOverrides() {
    Spectrum loaded = Spectrum.load(Fixtures.file("table"));
    assertThat(loaded.problem().title()).isEqualTo("Ångström <well>");
    assertThat(loaded.problem().overrides()).isEqualTo(Map.of("depth", 0.25));
    assertThat(Solver.lowest(1).solve(loaded.problem()).eigenvalue(0))
        .isCloseTo(loaded.eigenvalue(0), within(loaded.errorEstimate(0)));
  }

  @Test
  void problemOfLambdasEvaluatesButCannotBeSolvedAgain() {
    Problem problem =
        Problem.on(Domain.rectangle(0, 1, 0, 1))
            .potential(p -> p[0])
            .density(p -> 1 + p[1])
            .build();
    Spectrum solved = Solver.lowest(1).tolerance(1e-4).solve(problem);
    solved.save(folder.resolve("solution.eig"));
    Spectrum loaded = Spectrum.load(folder);
    assertThat(loaded.eigenfunction(0).valueAt(0.3, 0.6))
        .isEqualTo(solved.eigenfunction(0).valueAt(0.3, 0.6));
    assertThatThrownBy(() -> Solver.lowest(1).solve(loaded.problem()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Java function");
    assertThatThrownBy(() -> loaded.matrixElements("x"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Java function");
  }

  /** Returns the values of a manifest by their paths, without its version and their lines. */
  private static Map<String, String> leaves(byte[] manifest) {
    Map<String, String> leaves = new HashMap<>();
    collect("", TomlParser.parse("", new String(manifest, StandardCharsets.UTF_8)), leaves);
    leaves.remove(".version");
    return leaves;
  }

  private static void collect(String path, TomlNode node, Map<String, String> leaves) {
    if (node instanceof TomlNode.Table table) {
      table.values().forEach((key, value) -> collect(path + "." + key, value, leaves));
    } else if (node instanceof TomlNode.Items items) {
      for (int i = 0; i < items.values().size(); i++) {
        collect(path + "." + i, items.values().get(i), leaves);
      }
    } else {
      leaves.put(path, node.toString().replaceFirst("line=\\d+]$", ""));
    }
  }
}

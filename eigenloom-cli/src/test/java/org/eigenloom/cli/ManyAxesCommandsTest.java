package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.support.DensityView;
import org.eigenloom.support.SolutionView;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyAxesCommandsTest {
  @TempDir static Path folder;
  private static Path results;

  @BeforeAll
  static void solve() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.toml"),
"""
domain.axes = { a = [-inf, inf], u = [0, 1], θ = [0, 2], q = [-inf, inf] }
equation.potential = "a^2 + 4*q^2 - 0.01*q^3"
""");
    results = folder.resolve("out");
    assertThat(
            Invocation.of("solve", file, "--count", 2, "--well", "0,0.5,1,0", "--out", results)
                .out())
        .contains("trapped in the well about (0, 0.5, 1, 0)", "not shown that no state is missing");
  }

  private static double[] numbers(String row) {
    return Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  private static Path saved(String name, Problem.Builder problem, int count) {
    Path file = folder.resolve(name + ".eig");
    Solver.lowest(count).tolerance(1e-6).solve(problem.build()).save(file);
    return file;
  }

  @Test
  void densitiesArePlottedAndElementsListed() {
    Path picture = folder.resolve("modes.svg");
    assertThat(Invocation.of("plot", results, "--out", picture).status()).isZero();
    assertThat(picture).content(StandardCharsets.UTF_8).contains("Along a");
    assertThat(Invocation.of("elements", results, "a").out()).contains("1,2,0.7071067");
  }

  @Test
  void aDensityThatWasALambdaStillHasPictures() {
    Domain box = Domain.axes("a", "b", "c").axis("a", 0, 1).axis("b", 0, 1).axis("c", 0, 1);
    Path file = saved("lambda", Problem.on(box).density(p -> 1 + p[0] / 10), 1);
    Path picture = folder.resolve("lambda.svg");
    assertThat(Invocation.of("plot", file, "--out", picture).err()).doesNotContain("error");
    assertThat(picture).content(StandardCharsets.UTF_8).contains("Along a");
  }

  /** Each state's densities along c and d have two peaks, of which two pairs lie on its node. */
  @ParameterizedTest
  @ValueSource(strings = {"-0.2*c*d", "0.2*c*d"})
  void heldAxesKeepOffTheNodes(String coupling) {
    Problem.Builder pair =
        Problem.on(Domain.axes("a", "b", "c", "d"))
            .potential("9*a^2 + 9*b^2 + c^2 + d^2 + " + coupling);
    Path file = saved("pair", pair, 2);
    List<String> rows =
        Invocation.of(
                "evaluate", file, "--modes", 2, "--range", "a=-1:1", "--range", "b=0", "--grid", 3)
            .out()
            .lines()
            .toList();
    assertThat(Math.abs(numbers(rows.get(2))[5])).isBetween(0.3, 0.36);
  }

  @Test
  void anArchiveHasNoIndexForHeldAxes() throws IOException {
    String[] names = IntStream.range(0, 40).mapToObj(i -> "q" + i).toArray(String[]::new);
    Path file = saved("forty", Problem.on(Domain.axes(names)).potential("r^2"), 1);
    Path archive = folder.resolve("forty.npz");
    assertThat(Invocation.of("evaluate", file, "--grid", 3, "--out", archive).status()).isZero();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("u.npy")))
          .asString(StandardCharsets.ISO_8859_1)
          .contains("'shape': (1,3,3,)");
    }
  }

  @Test
  void theReportHasLabelsTrainingAndDensities() throws IOException {
    assertThat(results.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "a (100%)",
            "epochs of training",
            "Along θ",
            "Along a and u",
            "trapped in the well",
            "not shown that no state is missing");
  }

  @Test
  void densitiesAreIntegratedOverTheOtherAxes() {
    DensityView view = SolutionView.read(results).modes().densities(new int[] {1}).orElseThrow();
    double along = 2 * 0.49 * Math.exp(-0.49) / Math.sqrt(Math.PI);
    assertThat(view.density(0, new int[] {0}, new double[] {0.7})[0])
        .isCloseTo(along, within(1e-7));
    assertThat(view.density(0, new int[] {0, 1}, new double[] {0.7}, new double[] {0.25})[0])
        .isCloseTo(along, within(1e-7));
  }

  @Test
  void gridsRunAlongTheAxesThatHaveRanges() {
    List<String> rows =
        Invocation.of(
                "evaluate",
                results,
                "--modes",
                1,
                "--grid",
                3,
                "--range",
                "θ=0:2",
                "--range",
                "a=0")
            .out()
            .lines()
            .toList();
    assertThat(rows).hasSize(4).first().isEqualTo("a,axis_u,θ,q,inside,u1");
    double[] middle = numbers(rows.get(2));
    assertThat(middle).startsWith(new double[] {0, 0.5, 1, 0, 1}, within(0.1));
    double right =
        Math.pow(2, 0.75)
            / Math.sqrt(Math.PI)
            * Math.sin(Math.PI * middle[1])
            * Math.exp(-middle[3] * middle[3]);
    assertThat(middle[5]).isCloseTo(right, within(1e-4));
    assertThat(Invocation.of("evaluate", results, "--grid", 4).out().lines()).hasSize(17);
    assertThat(Invocation.of("evaluate", results, "--grid", "4x5").out().lines()).hasSize(21);
    assertThat(Invocation.of("evaluate", results, "--out", folder.resolve("u.vtk")).err())
        .contains("at most three axes");
  }

  @Test
  void anAxisDisplacesNoMemberOfAnArchive() throws IOException {
    Invocation.of("evaluate", results, "--grid", 2, "--out", folder.resolve("u.npz"));
    try (ZipFile zip = new ZipFile(folder.resolve("u.npz").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName)).contains("a.npy", "axis_u.npy", "u.npy");
    }
  }
}

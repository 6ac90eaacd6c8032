package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eigenloom.support.DensityView;
import org.eigenloom.support.SolutionView;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        .contains("trapped in the well about (0, 0.5, 1, 0)");
  }

  @Test
  void theReportHasLabelsTrainingAndDensities() throws IOException {
    assertThat(results.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "a (100%)", "epochs of training", "Along θ", "Along a and u", "trapped in the well");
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
    assertThat(rows).hasSize(4).first().isEqualTo("a,u,θ,q,inside,u1");
    assertThat(rows.get(2)).startsWith("0.0,").contains(",1.0,");
    assertThat(Invocation.of("evaluate", results, "--grid", 4).out().lines()).hasSize(17);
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

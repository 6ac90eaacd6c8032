package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.assertLevels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mesh is a 3 x 1 room, with the curves that room.geo describes. */
class InnerWallsTest {
  private static final Path MESHES =
      Path.of("src/test/resources/org/eigenloom/io/gmsh").toAbsolutePath();
  private static final double PI2 = Math.PI * Math.PI;

  @TempDir Path folder;

  @Test
  void wallAcrossTheDomainGivesTheLevelsOfBothParts() throws IOException {
    assertLevels(solve(room("partition = 'dirichlet'"), 3), 1.25 * PI2, 2 * PI2, 2 * PI2);
    assertLevels(
        solve(room("named.Partition = 'neumann'"), 3), 17 * PI2 / 16, 1.25 * PI2, 25 * PI2 / 16);
  }

  /** The lowest mode is even about y = 1/2, where a half has the same wall on its edge. */
  @Test
  void freeStandingWallActsAsOnTheEdgeOfAHalf() throws IOException {
    Spectrum half =
        solve(
            Problem.parse(
                "domain.polygon = [[0, 0], [3, 0], [3, 0.5], [2.5, 0.5], [1.5, 0.5], [0, 0.5]]\n"
                    + "boundary.edges = ['dirichlet', 'dirichlet', 'neumann', 'dirichlet', 'neumann', 'dirichlet']"),
            1);
    Problem drawn = Problem.parse("domain.path = 'M0 0H3V1H0Z M1.5 .5H2.5Z'");
    for (Problem whole : new Problem[] {room("screen = 'dirichlet'"), drawn}) {
      Spectrum spectrum = solve(whole, 1);
      assertThat(spectrum.eigenvalue(0))
          .isCloseTo(half.eigenvalue(0), within(half.errorEstimate(0) + spectrum.errorEstimate(0)));
    }
  }

  @Test
  void curveThatTheElementsDoNotFollowIsAWallToo() throws IOException {
    Problem drawn = Problem.parse("domain.path = 'M0 0H3V1H0Z M.3 .2L.6 .7Z'");
    assertThat(solve(room("loose = 'dirichlet'"), 1).eigenvalue(0))
        .isCloseTo(solve(drawn, 1).eigenvalue(0), within(1e-6));
  }

  @Test
  void wallIsClippedToTheDomain() throws IOException {
    Problem clipped = room("rail = 'dirichlet'");
    assertLevels(solve(clipped, 1), (1 + 1 / (2.75 * 2.75)) * PI2);
    assertThat(clipped.warnings())
        .anyMatch(warning -> warning.contains("\"rail\" is left out where"));
  }

  @Test
  void groupsWithoutEffectAreNamed() throws IOException {
    Problem plain = room("default = 'dirichlet'");
    assertLevels(solve(plain, 1), 10 * PI2 / 9);
    assertThat(plain.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("\"loose\"", "no wall"),
            warning -> assertThat(warning).contains("\"partition\"", "no wall"),
            warning -> assertThat(warning).contains("\"pin\"", "of points"),
            warning -> assertThat(warning).contains("\"rail\"", "no wall"),
            warning -> assertThat(warning).contains("\"screen\"", "no wall"));
    assertThatThrownBy(() -> room("pin = 'dirichlet'")).hasMessageContaining("is of points");
    assertThatThrownBy(() -> room("screen = 'dirichlet'\nholes = 'neumann'"))
        .hasMessageContaining("has no holes");
  }

  @Test
  void saveAllIsNamedAsTheCauseOfMissingGroups() {
    assertThatThrownBy(() -> problem("plate-22-saveall.msh", "inlet = 'neumann'"))
        .hasMessageContaining("SaveAll drops the groups in format 2.2");
  }

  @Test
  void slitMustLieInside() {
    assertThatThrownBy(() -> Solved.problem("path = 'M0 0H1V1H0Z M2 0V1Z'", ""))
        .hasMessageContaining("A slit lies outside");
  }

  private Problem room(String boundary) throws IOException {
    return problem("room.msh", boundary);
  }

  private Problem problem(String mesh, String boundary) throws IOException {
    String text = "domain.mesh = '" + MESHES.resolve(mesh) + "'\n[boundary]\n" + boundary;
    return Problem.read(Files.writeString(folder.resolve("room.toml"), text));
  }

  private static Spectrum solve(Problem problem, int count) {
    return Solver.lowest(count).tolerance(1e-8).solve(problem);
  }
}

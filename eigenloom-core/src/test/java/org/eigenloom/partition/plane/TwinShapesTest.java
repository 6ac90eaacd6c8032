package org.eigenloom.partition.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.eigenloom.InvalidInputException;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.junit.jupiter.api.Test;

/** Problems without a known answer, each stated in two ways that get different patches. */
class TwinShapesTest {
  private static final String BOX = "[domain]\nx = [-2, 2]\ny = [-2, 2]\n";
  private static final String LATTICE =
      "[boundary]\nx = 'periodic'\ny = 'periodic'\nbloch = [0.3, 0.5]\n";

  @Test
  void aParabolaAsAFormulaAndAsAPath() {
    check(
        BOX + "[equation]\ndiffusion = 'if(y < x^2 - 1, 1, 4)'",
        BOX + "[[region]]\npath = 'M-2 3Q0-5 2 3Z'\ndiffusion = 4");
  }

  @Test
  void aJunctionInsideAndOnAPeriodicFace() {
    String region = "[[region]]\ndiffusion = 5\npolygon = ";
    check(
        BOX + LATTICE + region + "[[-1, 0], [1, -1], [1, 1]]",
        BOX + LATTICE + region + "[[0, 0], [2, -1], [2, 1]]");
  }

  @Test
  void aHoleAtTwoPlacesInAPeriodicCell() {
    check(
        BOX + "holes = [{ disk = { center = [0, 0], radius = 1 } }]\n" + LATTICE,
        BOX + "holes = [{ disk = { center = [0.5, -0.3], radius = 1 } }]\n" + LATTICE);
  }

  @Test
  void aHoleMustNotTouchAPeriodicFace() {
    String text = BOX + "holes = [{ x = [1, 2], y = [0, 1] }]\n" + LATTICE;
    assertThatThrownBy(() -> Problem.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("A hole touches this periodic face");
  }

  @Test
  void anAnisotropicInclusionAndItsSqueezedImage() {
    check(
        BOX + "[[region]]\npolygon = [[-1, -1], [1, 0], [0, 1]]\ndiffusion = [[4, 0], [0, 1]]",
        """
        [domain]
        x = [-1, 1]
        y = [-2, 2]
        [equation]
        diffusion = [[0.25, 0], [0, 1]]
        [[region]]
        polygon = [[-0.5, -1], [0.5, 0], [0, 1]]
        diffusion = 1
        """);
  }

  @Test
  void curvesAtRestInAnInnerCornerWholeAndHalved() {
    check(
        "[domain]\npath = 'M0 0C0 0 .6 .2 1 0V1H-1V-1H0C.2-.6 0 0 0 0'",
        "[domain]\npath = 'M0 0C0 0 .15 .05 .35 .075S.8 .1 1 0V1H-1V-1H0C.2-.6 0 0 0 0'");
  }

  @Test
  void aDiskThatTouchesTheWallsAndItsQuarter() {
    String disk = "[[region]]\ndisk = { center = [0, 0], radius = 2 }\ndiffusion = 5\n";
    String quarter =
        "[domain]\nx = [0, 2]\ny = [0, 2]\n[boundary]\nxmin = 'neumann'\nymin = 'neumann'\n";
    check(BOX + disk, quarter + disk);
  }

  private static void check(String one, String other) {
    Solver solver = Solver.lowest(1).tolerance(1e-8);
    Spectrum first = solver.solve(Problem.parse(one));
    Spectrum second = solver.solve(Problem.parse(other));
    assertThat(first.converged() && second.converged()).isTrue();
    assertThat(first.eigenvalue(0))
        .isCloseTo(second.eigenvalue(0), within(first.errorEstimate(0) + second.errorEstimate(0)));
  }
}

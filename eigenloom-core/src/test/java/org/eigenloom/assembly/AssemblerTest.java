package org.eigenloom.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.layout.Layouts;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.pod.NetworkChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {

  private static final String SQUARE = "x = [0, 1], y = [0, 1]";
  private static final double PI2 = Math.PI * Math.PI;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "equation.diffusion = [[2, 'x/2'], ['x/2', 1]]",
        "equation.vector_potential = ['-3*y', '3*x']",
        "boundary = {x = 'periodic', bloch = [0.7, 0]}",
        "boundary.xmax = {robin = '1 + y'}"
      })
  void matricesAreHermitian(String line) {
    Model model = Surveys.model(SQUARE, "x*y", line);
    try (Assembled assembled = new Assembled(model, nonConforming(model, 6, 0.4))) {
      assertThat(assembled.pencil().isComplex()).isEqualTo(model.isComplex());
      for (Dense matrix : assembled.pencil().expand(assembled.arena())) {
        Dense skew = matrix.adjoint(assembled.arena());
        skew.add(-1, matrix);
        assertThat(Assembled.norm(skew)).isLessThan(1e-14 * Assembled.norm(matrix));
      }
    }
  }

  /** With too small a penalty, a spurious eigenvalue comes down below the true ones. */
  @ParameterizedTest
  @CsvSource({"0.5, 1", "1e-4, 1", "0.5, 1e6", "1e-4, 1e6", "0.9999, 1e6"})
  void penaltyHoldsAcrossContrastsInSizeAndDiffusion(double place, double contrast) {
    Model model =
        Surveys.model(
            SQUARE, "0", "equation.diffusion = 'if(x < " + place + ", " + contrast + ", 1)'");
    List<Patch> patches = nonConforming(model, 8, place);
    try (Assembled assembled = new Assembled(model, patches);
        BlockFactor factor = BlockFactor.any(assembled.pencil(), assembled.order(), 1.99 * PI2)) {
      assertThat(factor.below()).isZero();
    }
  }

  /** The function is (2 + x) exp(x y), and Neumann walls add no term to its energy. */
  @Test
  void smoothFunctionGetsItsExactEnergyAcrossNonConformingInterfaces() {
    Model model =
        Surveys.model(SQUARE, "y", "equation.diffusion = '1 + x'", "boundary.default = 'neumann'");
    List<Patch> patches = nonConforming(model, 10, 0.4);
    double exact =
        Layouts.integral(
            patches,
            Fineness.CHECK,
            p -> {
              double x = p[0];
              double y = p[1];
              double slopes = Math.pow(1 + (2 + x) * y, 2) + Math.pow((2 + x) * x, 2);
              return ((1 + x) * slopes + y * (2 + x) * (2 + x)) * Math.exp(2 * x * y);
            });
    try (Assembled assembled = new Assembled(model, patches)) {
      Dense u = assembled.project(p -> (2 + p[0]) * Math.exp(p[0] * p[1]));
      assertThat(assembled.energies(u, 0)[0]).isCloseTo(exact, within(1e-9 * exact));
    }
  }

  /** Energies do not see the flux terms, which vanish with the jump; a residual does. */
  @Test
  void eigenfunctionSolvesTheDiscreteEquations() {
    Model model = Surveys.model(SQUARE, "0");
    try (Assembled assembled = new Assembled(model, nonConforming(model, 14, 0.4))) {
      Dense u = assembled.project(p -> Math.sin(Math.PI * p[0]) * Math.sin(Math.PI * p[1]));
      assertThat(Assembled.norm(assembled.pencil().shiftedTimes(2 * PI2, u, assembled.arena())))
          .isLessThan(
              1e-6 * Assembled.norm(assembled.pencil().stiffnessTimes(u, assembled.arena())));
    }
  }

  /** For u = x the kinetic energy is 1, and the wall adds the integral of its coefficient. */
  @Test
  void robinWallAddsItsIntegral() {
    Model model =
        Surveys.model(SQUARE, "0", "boundary = {default = 'neumann', xmax = {robin = '1 + y^2'}}");
    try (Assembled assembled = new Assembled(model, nonConforming(model, 10, 0.4))) {
      assertThat(assembled.energies(assembled.project(p -> p[0]), 0)[0])
          .isCloseTo(1 + 4.0 / 3, within(1e-9));
    }
  }

  /**
   * The levels are (k + 2 pi n - A)^2, which tells the sign of k. One patch is its own neighbour.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void blochInterfaceCarriesItsPhase(boolean split) {
    Model model =
        Surveys.model(
            "x = [0, 1]",
            "0",
            "boundary = {x = 'periodic', bloch = [0.7]}",
            "equation.vector_potential = [0.2]");
    List<Patch> whole = Assembled.patches(model, 20);
    try (Assembled assembled =
        new Assembled(model, split ? PatchSplits.across(whole.get(0), 0, 0.3) : whole)) {
      assertThat(assembled.lowest(2, -1).values())
          .containsExactly(new double[] {0.25, Math.pow(0.5 - 2 * Math.PI, 2)}, within(1e-8));
    }
  }

  @Test
  void keepsUnchangedPatchesBetweenRounds() {
    Model model = Surveys.model(SQUARE, "x*y");
    List<Patch> before = nonConforming(model, 6, 0.4);
    List<Patch> after = List.of(before.get(0), before.get(1).atOrder(10), before.get(2));
    try (Assembler assembler = new Assembler(model, NetworkChoice.of(1));
        Arena arena = new Arena();
        Assembled fresh = new Assembled(model, after)) {
      List<Element> first = assembler.assemble(before, PatchInterface.find(before)).elements();
      Discretisation second = assembler.assemble(after, PatchInterface.find(after));
      assertThat(second.elements().get(0)).isSameAs(first.get(0));
      assertThat(second.elements().get(1)).isNotSameAs(first.get(1));
      assertThat(second.elements().get(2)).isSameAs(first.get(2));
      Dense expected = fresh.pencil().expand(arena).get(0);
      Dense difference = second.pencil().expand(arena).get(0);
      difference.add(-1, expected);
      assertThat(Assembled.norm(difference)).isLessThan(1e-13 * Assembled.norm(expected));
    }
  }

  /**
   * Splits the square at some x, and its right part again, so that a node hangs and orders differ.
   */
  private static List<Patch> nonConforming(Model model, int order, double place) {
    List<Patch> whole = Assembled.patches(model.with(ScalarOperator.LAPLACIAN), order);
    assertThat(whole).hasSize(1);
    List<Patch> columns = PatchSplits.across(whole.get(0), 0, place);
    List<Patch> right = PatchSplits.across(columns.get(1), 1, 0.3);
    return List.of(columns.get(0), right.get(0), right.get(1).atOrder(order + 2));
  }
}

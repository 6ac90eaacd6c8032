package org.eigenloom.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On the half line, -a u'' with a u' = -2 a u at 0 has the one bound state exp(-2 x) at -4 a. A
 * wall at L raises it by about 16 a exp(-4 L).
 */
class TruncationErrorTest {

  @ParameterizedTest
  @CsvSource({"1, 2", "1, 4", "7, 3"})
  void estimateIsTheKnownShiftTimesTheSafetyFactor(double diffusion, double length) {
    assertThat(estimate(diffusion, length, true) / ErrorEstimator.SAFETY)
        .isCloseTo(16 * diffusion * Math.exp(-4 * length), withinPercentage(2));
  }

  /** The size of the domain, 3, takes the place of half the decay length, 1/4. */
  @Test
  void assumesNoDecayWhereThePotentialHasNoLimit() {
    assertThat(estimate(1, 3, false)).isCloseTo(12 * estimate(1, 3, true), withinPercentage(1));
  }

  private static double estimate(double diffusion, double length, boolean hasLimit) {
    Model model = Surveys.model("x = [0, inf]", "0", "equation.diffusion = " + diffusion);
    Side robin = new Side.Wall(new Condition.Robin(new Expression.Constant(-2 * diffusion)));
    Placement placement =
        Placement.box(Cell.INTERVAL, new Chart.Identity(), new double[1], new double[] {length});
    Patch patch = Patch.of(placement, List.of(robin, new Side.Truncation()), -1, null).atOrder(20);
    try (Assembled assembled = new Assembled(model, List.of(patch))) {
      Eigenpairs state = assembled.lowest(1, -5 * diffusion);
      assertThat(state.values()[0] / diffusion + 4)
          .isCloseTo(16 * Math.exp(-4 * length), withinPercentage(2));
      List<TruncationError> walls =
          TruncationError.of(
              assembled.system().elements().get(0), state.vectors(), assembled.arena());
      return ErrorEstimator.truncation(
          walls,
          model,
          state.values(),
          new Exterior((Extent.Box) model.extent(), length, hasLimit, new double[2]))[0];
    }
  }
}

package org.eigenloom.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The refinement of a patch whose mode is a given function, and must gain three digits. */
class HpDecisionTest {

  private static final Model INTERVAL =
      Surveys.model("x = [0, 1]", "0", "boundary.default = 'neumann'");

  @Test
  void raisesTheOrderWhereCoefficientsDecayFast() {
    Patch patch = interval(12, 0);
    Patch raised = only(refine(INTERVAL, patch, x -> Math.sin(9 * x[0]), 1e3));
    assertThat(raised.placement()).isEqualTo(patch.placement());
    assertThat(raised.resolution().order()).isBetween(14, 18);
    assertThat(only(refine(INTERVAL, patch, x -> Math.sin(9 * x[0]), 1e9)).resolution().order())
        .isGreaterThan(raised.resolution().order());
  }

  @Test
  void halvesWhereTheyDecaySlowly() {
    assertThat(refine(INTERVAL, interval(24, 0), x -> Math.pow(x[0], 0.6), 1e3))
        .extracting(HpDecisionTest::length)
        .containsExactly(0.5, 0.5);
  }

  @Test
  void triesAHigherOrderFirstWhileTheDecaySaysLittle() {
    Patch patch = interval(6, -Patch.SINGULAR_DEPTH);
    assertThat(only(refine(INTERVAL, patch, x -> Math.pow(x[0], 0.6), 1e3)).resolution().order())
        .isGreaterThan(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void gradesTowardsAnEndThatSplitsKeepReturningTo(int end) {
    Patch patch = interval(12, (2 * end - 1) * (Patch.SINGULAR_DEPTH + 1));
    List<Patch> parts = refine(INTERVAL, patch, x -> Math.pow(Math.abs(x[0] - end), 0.6), 1e3);
    assertThat(parts).hasSizeGreaterThan(2).allMatch(part -> part.resolution().order() == 12);
    Patch smallest = Collections.min(parts, Comparator.comparingDouble(HpDecisionTest::length));
    assertThat(smallest.placement().position(end)[0]).isEqualTo(end);
    assertThat(length(smallest)).isLessThan(Math.pow(0.3, parts.size() - 1));
  }

  @Test
  void splitsOnlyTheAxisAlongWhichTheModeIsRough() {
    Model square = Surveys.model("x = [0, 1], y = [0, 1]", "0", "boundary.default = 'neumann'");
    Patch patch = only(Assembled.patches(square, 16));
    List<Patch> parts = refine(square, patch, x -> Math.pow(x[1], 0.6), 1e3);
    assertThat(parts).hasSize(2);
    assertThat(parts.get(0).placement().position(1, 1)).containsExactly(1, 0.5);
  }

  private static List<Patch> refine(
      Model model, Patch patch, ToDoubleFunction<double[]> mode, double gain) {
    try (Assembled assembled = new Assembled(model, List.of(patch))) {
      Element element = assembled.system().elements().get(0);
      return element
          .space()
          .refine(
              new RefinementTarget(gain, 0, 0, false, false, 1),
              new PatchSolution(
                  element.basis(), element.stiffness(), assembled.project(mode), new double[] {1}))
          .patches();
    }
  }

  private static Patch interval(int order, int gradingDepth) {
    Patch plain = only(Assembled.patches(INTERVAL, order));
    return new Patch(
        plain.placement(), plain.sides(), -1, null, plain.resolution(), new int[] {gradingDepth});
  }

  private static Patch only(List<Patch> patches) {
    assertThat(patches).hasSize(1);
    return patches.get(0);
  }

  private static double length(Patch patch) {
    return Vectors.distance(patch.placement().position(0), patch.placement().position(1));
  }
}

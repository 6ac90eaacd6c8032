package org.eigenloom.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.Layouts;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ground state on one patch of the unit interval, whose layout is that of an empty one. */
class ErrorEstimatorTest {
  private static final double SHIFT = -1;

  private record Measured(double value, ErrorBudget budget, double fineFactor) {}

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void smoothModeGetsFiveTimesItsChange(int order) {
    Measured found = measure("0", order);
    double error = found.value - Math.PI * Math.PI;
    assertThat(found.budget.change()[0]).isCloseTo(error, within(0.1 * error));
    assertThat(found.budget.basis()[0] / found.budget.change()[0]).isCloseTo(5, within(1e-12));
    assertThat(found.fineFactor).isCloseTo(4, within(1e-12));
    assertThat(found.budget.rough()).isFalse();
    assertThat(found.budget.oscillation()).containsOnly(0);
    assertThat(found.budget.truncation()).containsOnly(0);
  }

  /**
   * The mode sin(k x) beside a step has a jump in its second derivative, so its coefficients decay
   * slowly. With k = 4 pi / 3 on the left of 1/2, and sinh(q (1 - x)) on the right, k cot(k / 2) =
   * -q coth(q / 2) gives q, and the step is k^2 + q^2.
   */
  @Test
  void jumpInsideAPatchIsRoughAndCovered() {
    double k = 4 * Math.PI / 3;
    double q = 1;
    for (int i = 0; i < 200; i++) {
      q = -k / Math.tan(k / 2) * Math.tanh(q / 2);
    }
    Measured found = measure("if(x > 0.5, " + (k * k + q * q) + ", 0)", 14);
    assertThat(found.budget.rough()).isTrue();
    assertThat(found.budget.basis()[0] / found.budget.change()[0]).isCloseTo(25, within(1e-12));
    assertThat(found.fineFactor).isCloseTo(24, within(1e-12));
    assertThat(found.value).isCloseTo(k * k, within(found.budget.local(0)));
  }

  private static Measured measure(String potential, int order) {
    Survey empty = Surveys.survey("x = [0, 1]", "0");
    Layout layout = Layouts.of(empty, 30);
    Model model = Surveys.model("x = [0, 1]", potential);
    try (Assembled assembled = new Assembled(model, Assembled.patches(empty.model(), order))) {
      Arena arena = assembled.arena();
      Eigenpairs fine = assembled.lowest(1, SHIFT);
      BlockPencil leading = assembled.system().coarse(assembled.pencil());
      Dense remainder;
      try (BlockFactor norm = BlockFactor.definite(leading, assembled.order(), SHIFT)) {
        remainder =
            new CoarseProjection(assembled.pencil(), leading, norm)
                .remainder(fine.vectors(), arena);
      }
      Dense coarse = fine.vectors().copy(arena);
      coarse.add(-1, remainder);
      var errors =
          ErrorEstimator.of(assembled.system(), fine, remainder, coarse, layout.exterior(), arena);
      List<ErrorBudget> budgets = errors.budgets();
      assertThat(budgets).hasSize(1);
      double value = errors.stiffness().diagonal()[0] / errors.mass().diagonal()[0];
      return new Measured(value, budgets.get(0), errors.fineFactor());
    }
  }
}

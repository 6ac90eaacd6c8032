package org.eigenloom.solve.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.HermitianEigensolver;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.space.selection.SizedPatches;
import org.junit.jupiter.api.Test;

/** What follows a round on the unit interval, with a budget that each test makes up. */
class RefinementPolicyTest {
  private final Request request = new Request(1, 1e-8, OptionalDouble.empty(), 1, 600);
  private final Survey survey = Surveys.survey("x = [0, 1]", "0");
  private final LayoutPlan plan = LayoutPlan.first(30, request.tolerance());
  private final RefinementPolicy policy =
      new RefinementPolicy(
          survey,
          request,
          new ResourceLimits(
              survey.model(),
              new HermitianEigensolver(request, survey.energies()),
              new SolveLog(600, step -> {}),
              600),
          plan,
          Layout.of(survey, plan));
  private final SizedPatches sized = new SizedPatches(Assembled.patches(survey.model(), 6), false);

  @Test
  void smallErrorsEndTheSolve() {
    assertThat(after(1e-9, 1e-9, 1e-9, 1e-15))
        .isEqualTo(new Decision.Stop("The tolerance is met", "", true));
  }

  @Test
  void roundingThatExceedsTheToleranceEndsItToo() {
    assertThat(after(1e-9, 0, 0, 1e-5))
        .isEqualTo(new Decision.Stop("Only rounding errors are left", "", true));
  }

  @Test
  void errorOfTheBasisRaisesTheOrder() {
    Decision.Refine next = (Decision.Refine) after(1e-5, 0, 0, 0);
    assertThat(next.note()).isEqualTo("Refining with more features on 1 patch");
    assertThat(next.patches().patches().get(0).resolution().order()).isGreaterThan(6);
  }

  @Test
  void errorOfTheRuleAddsPointsAlone() {
    Decision.Refine next = (Decision.Refine) after(0, 1e-5, 0, 0);
    assertThat(next.note()).isEqualTo("Refining with more quadrature points on 1 patch");
    assertThat(next.patches().patches().get(0).resolution().order()).isEqualTo(6);
    assertThat(next.patches().patches().get(0).resolution().extraPoints()).isPositive();
  }

  @Test
  void errorOfTheTruncationWidensTheLayout() {
    Decision.LayOut next = (Decision.LayOut) after(1e-9, 0, 1e-4, 0);
    assertThat(next.plan().widening()).isGreaterThan(plan.widening());
  }

  @Test
  void roundsThatGainNothingEndAsIncomplete() {
    Decision decision = after(1e-5, 0, 0, 0);
    int rounds = 1;
    for (; decision instanceof Decision.Refine && rounds < 100; rounds++) {
      decision = after(1e-5, 0, 0, 0);
    }
    assertThat(rounds).isBetween(3, 20);
    assertThat(((Decision.Stop) decision).complete()).isFalse();
  }

  private Decision after(double basis, double quadrature, double truncation, double rounding) {
    double[] none = {0};
    var budget =
        new ErrorBudget(
            none,
            new double[] {basis},
            new double[] {quadrature},
            none,
            new double[] {truncation},
            new double[] {rounding},
            none,
            new double[] {1},
            false);
    try (Assembled assembled = new Assembled(survey.model(), sized.patches())) {
      Eigenpairs fine = assembled.lowest(1, -1);
      var estimates =
          EigenvalueEstimates.of(
              fine.values(), fine, List.of(budget), request, Double.POSITIVE_INFINITY);
      var round =
          new AdaptiveRound(
              assembled.system(),
              fine.vectors(),
              fine.vectors(),
              List.of(budget),
              estimates,
              Symmetry.NONE,
              List.of());
      return policy.afterRound(round, sized);
    }
  }
}

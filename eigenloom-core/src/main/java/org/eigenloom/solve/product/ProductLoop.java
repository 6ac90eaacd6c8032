package org.eigenloom.solve.product;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eigenloom.analysis.axes.ExpandedProblem;
import org.eigenloom.assembly.product.ProductOperator;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.linalg.MemoryBudget;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.product.ProductBudget;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.operator.ProductForms;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.space.product.GridSeparation;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductTraining;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/**
 * One solve on products of trained networks: train, project, estimate, and grow the set. If an
 * axis's own error is too large, its window or order grows and training starts again.
 */
final class ProductLoop {
  /** Safeguards: a solve that gains nothing is stopped long before. */
  private static final int MOST_TRAININGS = 16;

  private static final int MOST_ROUNDS = 200;

  /** Before the first round, all axes together may have this share of the error allowed. */
  private static final double FIRST_AXES_SHARE = 0.03;

  /** A trapped state has more than this share in the first set. Others live beyond the barrier. */
  private static final double TRAPPED = 0.05;

  /** A product with an operator that passes more often over a vector would take minutes. */
  private static final double MOST_PASSES = 300_000;

  /** The operator checks that it is elliptic at so many points of the windows. */
  private static final int ELLIPTICITY_SAMPLES = 256;

  private static final String SLOW = "The products converge too slowly.";
  private static final String LEAKS =
      "A state has little of the lowest products, and may lie beyond the barrier.";

  private final ExpandedProblem problem;
  private final Request request;
  private final ProductLimits limits;
  private final SolveLog log;
  private final ProductPlan plan;
  private final ProductVerification verification;
  private @Nullable ProductResult best;
  private @Nullable RoundDiagnosis lastSuspicion;
  private double work;

  ProductLoop(
      ExpandedProblem problem,
      Request request,
      List<double[]> hints,
      ProductLimits limits,
      SolveLog log) {
    this.problem = problem;
    this.request = request;
    this.limits = limits;
    this.log = log;
    plan = new ProductPlan(problem, request, hints);
    verification = new ProductVerification(problem, request, plan);
  }

  /**
   * Solves, and returns why that ended early, or an empty string.
   *
   * @param resolves says whether products suit a window
   */
  String run(Predicate<Extent.Box> resolves) {
    if (!plan.hasWell()) {
      return "The potential has no well, so no state is bound.";
    }
    try {
      for (int training = 0; training < MOST_TRAININGS; training++) {
        if (plan.highestOrder() > limits.order()) {
          return tooHigh();
        }
        Extent.Box window = plan.window();
        if (!resolves.test(window)) {
          return "A coefficient has a thin layer.";
        }
        problem
            .model()
            .operator()
            .at(
                window.randomPoints(
                    problem.model().scalar().isWeighted() ? ELLIPTICITY_SAMPLES : 1));
        GridSeparation separation =
            new GridSeparation(problem.expansion(), window, request.dataAccuracy());
        String ending = train(problem.forms(separation::separate));
        if (ending != null) {
          return ending;
        }
      }
      return "The states reach every truncation boundary that was tried, so they may not be bound.";
    } catch (LimitReached limit) {
      return String.valueOf(limit.getMessage());
    }
  }

  private String tooHigh() {
    return "An axis would need more than " + limits.order() + " functions.";
  }

  /** Returns the ending, or null if the plan has changed. */
  private @Nullable String train(ProductForms forms) {
    List<TrainedAxis> axes;
    try (Arena arena = new Arena()) {
      ProductTraining training =
          new ProductTraining(
              forms,
              plan.windows(),
              plan.home().point(),
              problem.model().extent().axes(),
              request,
              arena);
      log.train(training);
      axes = training.finish();
    }
    ProductOperator operator = new ProductOperator(forms, axes);
    if (operator.passes() > MOST_PASSES) {
      throw new BadInput(
          "equation",
          "The coefficients expand into too many products of many axes each. Use terms that join fewer axes.");
    }
    return suitsMeanField(operator) ? refine(operator) : null;
  }

  /** Holds the plan against the lowest products themselves, which costs no solve. */
  private boolean suitsMeanField(ProductOperator operator) {
    List<TrainedAxis> axes = operator.axes();
    ProductSet lowest = ProductSet.lowest(TrainedAxis.levels(axes), request.count());
    double spread = SetRefinement.spread(axes, request.count());
    double top = operator.origin() + TrainedAxis.excitation(axes, lowest, lowest.size() - 1);
    double scale = Math.max(Math.abs(top), Request.SMALLEST_SHARE * spread);
    double allowed =
        Math.max(
                FIRST_AXES_SHARE * request.tolerance() * scale, Request.ROUNDING * (spread + scale))
            / axes.size();
    double[][] excess = new double[axes.size()][TrainedAxis.RESOLUTION + 1];
    for (int axis = 0; axis < excess.length; axis++) {
      for (int cause = 0; cause < excess[axis].length; cause++) {
        for (int index = 0; index < lowest.reach(axis); index++) {
          excess[axis][cause] =
              Math.max(
                  excess[axis][cause],
                  ProductBudget.factor(cause)
                      * axes.get(axis).errors().get(cause).diagonal(index)
                      / allowed);
        }
      }
    }
    return !plan.include(top) && !plan.remedy(excess, allowed / spread, limits.order());
  }

  @SuppressWarnings("try") // The reservation only needs to be held.
  private @Nullable String refine(ProductOperator trained) {
    SetRefinement refinement = new SetRefinement(trained, request, problem.model().isComplex());
    if (refinement.set().size() <= request.count()) {
      return tooHigh();
    }
    verification.retrained();
    double secondsEach = 0;
    for (int number = 0; number < MOST_ROUNDS && !refinement.hasStalled(); number++) {
      int size = refinement.set().size();
      String excess = beyondLimits(refinement, secondsEach * size);
      if (!excess.isEmpty()) {
        return excess;
      }
      double started = log.seconds();
      try (MemoryBudget.Reservation unused = MemoryBudget.reserve(refinement.bytes());
          Arena arena = new Arena()) {
        ProductRound round = refinement.solve(arena);
        secondsEach = number == 0 ? 0 : (log.seconds() - started) / size;
        work += round.work();
        if (!request.well().isEmpty() && refinement.leastShareAtHome(round) < TRAPPED) {
          return LEAKS;
        }
        verification.observe(round);
        offer(round.result());
        ProductDecision decision = decide(refinement, round);
        log.report(decision.note(), size, round.estimates().worst());
        if (decision instanceof ProductDecision.Rotation rotation) {
          refinement = rotation.refinement();
        } else if (!(decision instanceof ProductDecision.NextRound)) {
          return decision instanceof ProductDecision.Finish finish ? finish.obstacle() : null;
        }
      }
    }
    return request.well().isEmpty() ? SLOW : SLOW + " The states may leak out of the well.";
  }

  private String beyondLimits(SetRefinement refinement, double seconds) {
    if (!MemoryBudget.allows(refinement.bytes())) {
      return "The next set of products would need " + MemoryBudget.shortfall(refinement.bytes());
    }
    if (work > limits.work()) {
      return SLOW;
    }
    return best == null || seconds < log.remaining()
        ? ""
        : Deadline.current().subject() + " does not allow another refinement.";
  }

  /** Keeps a result if it is the best so far, or if it shows that the best was wrong. */
  private void offer(ProductResult result) {
    EigenvalueEstimates estimates = result.estimates();
    if (best == null
        || verification.hasRefuted()
        || estimates.isSettled(request.tolerance())
        || estimates.worst() <= best.estimates().worst()
        || estimates.contradicts(best.estimates())) {
      best = result;
      verification.reset();
    }
  }

  private ProductDecision decide(SetRefinement refinement, ProductRound round) {
    if (round.estimates().isSettled(request.tolerance())) {
      ProductDecision decision = verification.verify(round.result(), refinement);
      best = Objects.requireNonNull(best).with(verification.others());
      return decision;
    }
    double[] allowed = round.estimates().allowed(request.tolerance());
    RoundDiagnosis diagnosis = RoundDiagnosis.of(round.budget(), allowed, lastSuspicion);
    lastSuspicion = diagnosis.suspectsAnAxis() ? diagnosis : lastSuspicion;
    double share = allowed[request.count() - 1] / refinement.spread();
    if (diagnosis.isBlocked() && plan.remedy(diagnosis.excess(), share, limits.order())) {

      return new ProductDecision.Retraining("An axis needs a wider window or more features");
    }
    if (!diagnosis.isGrowing()) {
      return new ProductDecision.Finish(
          diagnosis.obstacle(problem.model().extent().axes(), plan.windows()));
    }
    SetRefinement natural = refinement.rotated(round);
    if (natural != null && verification.allowsRotation(round.result(), refinement.spread())) {
      return new ProductDecision.Rotation(
          "Replacing the higher functions by the POD of the states' factors", natural);
    }
    int added = refinement.grow(round, diagnosis.setShares());
    return new ProductDecision.NextRound(
        added == 0 ? "Iterating further" : "Adding " + Words.count(added, "product"));
  }

  /** Returns whether the check found a place beyond the windows that it could not explain. */
  boolean isDoubtful() {
    return verification.isDoubtful();
  }

  /** Returns the best result of a solve that ended for a reason, or for none. */
  Outcome outcome(String obstacle) {
    if (best == null) {
      return Outcome.empty(obstacle);
    }
    ProductResult result = best;
    Deadline deadline = Deadline.current();
    return Deadline.exempt(
        () ->
            result.outcome(
                problem.model(),
                request,
                plan.warnings(),
                obstacle,
                verification.completeness(result, deadline),
                plan.home().value(),
                log));
  }
}

package org.eigenloom.solve.adaptive;

import java.util.function.DoubleFunction;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.ResolutionTarget;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/** Keeps the patches of one layout affordable, and ends a refinement that has stalled. */
final class Refiner {
  /** Refinement has stalled when so many rounds have not halved the estimate; by dimension. */
  private static final int[] STALLED = {14, 6, 4};

  /** First patches that cannot be afforded are sized again for a tolerance so many times looser. */
  private static final double LOOSER = 1e3;

  /** A refinement that falls short of the tolerance aims at a gain between these. */
  private static final double LEAST_AIMED = 2.5;

  private static final double MOST_AIMED = 1e4;

  private final ResourceLimits limits;
  private final double tolerance;
  private double lastHalved = Double.POSITIVE_INFINITY;
  private int idleRounds;

  Refiner(ResourceLimits limits, double tolerance) {
    this.limits = limits;
    this.tolerance = tolerance;
  }

  /** Sizes patches for an error in energy, or for a larger one if no more can be afforded. */
  SizedPatches first(double wanted, DoubleFunction<SizedPatches> size) {
    for (double aim = wanted; ; aim = Math.min(ResolutionTarget.LOOSE, LOOSER * aim)) {
      SizedPatches sized = size.apply(aim);
      if (aim >= ResolutionTarget.LOOSE || limits.isCheap(sized.patches())) {
        return sized;
      }
    }
  }

  /** Returns a layout without a centre if rings or shells would miss some waves, or else null. */
  static @Nullable Decision uncentredIfNeeded(SizedPatches sized, LayoutPlan plan, Model model) {
    return sized.underResolved() && plan.canLeaveCentre(model)
        ? new Decision.LayOut("", plan.uncentred())
        : null;
  }

  /** Returns the refinement that was marked, as far as it can be afforded, or the end. */
  Decision next(Round round, RefinementMarker.Result marked, SizedPatches sized) {
    double error = round.estimates().worst();
    idleRounds = error < lastHalved / 2 || error > 1 ? 0 : idleRounds + 1;
    lastHalved = idleRounds == 0 ? error : lastHalved;
    if (!marked.changed() || idleRounds >= STALLED[round.system().model().dimension() - 1]) {
      return new Decision.Stop("Refinement gains no more", "Refinement gains no more.", false);
    }
    RefinementMarker.Result result = affordable(round, marked);
    return new Decision.Refine(
        "Refining with " + result.describe(),
        new SizedPatches(result.patches(), sized.underResolved()));
  }

  /** Aims lower if the refinement for the tolerance cannot be afforded, as long as that gains. */
  private RefinementMarker.Result affordable(Round round, RefinementMarker.Result wanted) {
    RefinementMarker.Result result = wanted;
    double error = round.estimates().worst();
    double aim = Math.max(tolerance, error / MOST_AIMED);
    while (!limits.excess(result.patches()).isEmpty() || !limits.isInTime(result.patches())) {
      aim *= LEAST_AIMED;
      if (aim * LEAST_AIMED > error) {
        return wanted;
      }
      result = new RefinementMarker(round, aim).refine();
    }
    return result.changed() ? result : wanted;
  }
}

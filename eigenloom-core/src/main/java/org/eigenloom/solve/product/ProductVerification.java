package org.eigenloom.solve.product;

import java.util.List;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.analysis.axes.AxisWindow;
import org.eigenloom.analysis.axes.ExpandedProblem;
import org.eigenloom.analysis.axes.WellBottom;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.estimate.completeness.CompletenessVerdict;
import org.eigenloom.estimate.completeness.ProductCheck;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/** Lets a solve on products end only if no search finds room for a state that it missed. */
final class ProductVerification {
  /** More wells than this make a lattice, for which one mean field is a poor start. */
  private static final int MOST_WELLS = 24;

  /** The check descends from so many of the places that it found uncovered. */
  private static final int MOST_DESCENTS = 32;

  /** A probe takes a fraction of a second while passes times products times axes are below this. */
  private static final double QUICK_PROBE = 3e6;

  /**
   * By its flux at the truncation boundary, a free state's estimate is about its kinetic energy
   * there. One with less than this share decays, whatever the mean field says.
   */
  private static final double FREE_FLUX = 0.1;

  private final ExpandedProblem problem;
  private final Request request;
  private final ProductPlan plan;
  private final double[] upperBounds;
  private @Nullable Completeness verdict;
  private OtherLevels others = OtherLevels.NONE;
  private boolean refuted;
  private boolean doubtful;

  /** What the search within the windows said before the functions ceased to be the mean field's. */
  private @Nullable Completeness carried;

  ProductVerification(ExpandedProblem problem, Request request, ProductPlan plan) {
    this.problem = problem;
    this.request = request;
    this.plan = plan;
    upperBounds = Vectors.filled(request.count(), Double.POSITIVE_INFINITY);
  }

  /** Forgets what was said of an earlier result. */
  void reset() {
    verdict = null;
    others = OtherLevels.NONE;
    refuted = false;
    doubtful = false;
  }

  /** Returns whether the result leaves room for another state. */
  boolean hasRefuted() {
    return refuted;
  }

  /**
   * Returns whether the potential is below the level at a place that is no well and is not covered.
   */
  boolean isDoubtful() {
    return doubtful;
  }

  /** Returns the levels that the probes saw. */
  OtherLevels others() {
    return others;
  }

  /** Notes that the axes have the eigenfunctions of a new mean field. */
  void retrained() {
    carried = null;
  }

  private ProductCheck check(ProductResult result, double level, double spread) {
    return new ProductCheck(
        problem, plan.window(), plan.hasSingularWall(), result.operator().axes(), level, spread);
  }

  /**
   * Returns whether the axes may leave the mean field's functions, by which the search within the
   * windows knows where a set reaches. So that search is made now, and must find no other well.
   */
  boolean allowsRotation(ProductResult result, double spread) {
    if (carried != null || !request.well().isEmpty()) {
      return true;
    }
    double level = result.estimates().top();
    Completeness inside = inside(check(result, level, spread), result.set().copy(), true);
    carried = plan.others(level).isEmpty() ? inside : null;
    return carried != null;
  }

  /** Checks a result that meets the tolerance. */
  ProductDecision verify(ProductResult result, SetRefinement refinement) {
    double level = result.estimates().reach(request.near());
    ProductCheck check = check(result, level, refinement.spread());
    ProductSet covering = result.set().copy();
    Completeness completeness = search(check, covering, level, true);
    List<WellBottom> wells = plan.others(level);
    refuted = true;
    if (wells.size() > MOST_WELLS) {
      return new ProductDecision.Finish("There are too many wells.");
    }
    if (plan.include(level) || (carried != null && !wells.isEmpty())) {
      return new ProductDecision.Retraining(
          "A state could live in a well beyond the windows: adding it");
    }
    for (WellBottom well : wells) {
      if (!check.cover(covering, well)) {
        return outOfReach(well);
      }
    }
    if (covering.size() > result.set().size()) {
      refinement.reopen(covering, List.of());
      return new ProductDecision.NextRound(
          "A state could live where the products do not reach: adding some");
    }
    StateProbe probe = new StateProbe(result, refinement.spread(), request);
    probe.run(wells);
    if (!probe.missed().isEmpty()) {
      refinement.reopen(probe.set(), probe.missed());
      return new ProductDecision.NextRound("A state was passed over: adding it");
    }
    WellBottom unresolved = probe.unresolved();
    if (unresolved != null) {
      return outOfReach(unresolved);
    }
    for (WellBottom well : plan.occupied(level)) {
      if (!probe.isOccupied(well)) {
        return outOfReach(well);
      }
    }
    if (isAboveUpperBounds(result)) {
      return new ProductDecision.Finish("An earlier round had a lower state.");
    }
    refuted = false;
    others = probe.others();
    verdict = completeness;
    return new ProductDecision.Finish(unbound(result));
  }

  private static ProductDecision outOfReach(WellBottom well) {
    return new ProductDecision.Finish(
        "The products cannot reach the well at " + Words.point(well.point()) + ".");
  }

  /**
   * Notes a round's values. Being Ritz values, they bound the eigenvalues on any other products
   * too.
   */
  void observe(ProductRound round) {
    for (int state = 0; state < upperBounds.length && request.well().isEmpty(); state++) {
      double noise = round.budget().data()[state] + round.budget().rounding()[state];
      upperBounds[state] = Math.min(upperBounds[state], round.estimates().values()[state] + noise);
    }
  }

  private boolean isAboveUpperBounds(ProductResult result) {
    double[] lowerBounds =
        Vectors.step(result.estimates().requested(), -1, result.estimates().errors());
    boolean above = false;
    for (int state = 0; state < upperBounds.length; state++) {
      above |= lowerBounds[state] > upperBounds[state];
    }
    return above;
  }

  /**
   * A loose tolerance lets states of a continuum pass. They still oscillate where a window ends.
   */
  private String unbound(ProductResult result) {
    for (int state = 0; state < request.count(); state++) {
      int[] index = result.set().indices(result.vectors().leading(state));
      for (int axis = 0; axis < index.length; axis++) {
        TrainedAxis own = result.operator().axes().get(axis);
        AxisWindow window = plan.windows().get(axis);
        for (int end = 0; end < 2; end++) {
          double kinetic =
              own.levels()[index[axis]] - own.highest(window.ends()[end], window.ends()[end]);
          if (Double.isInfinite(window.bounds().get(end).position())
              && kinetic > 0
              && result.estimates().own()[state] > FREE_FLUX * kinetic) {
            return "State %s does not decay along %s, so it and those above it may lie in a continuous spectrum."
                .formatted(state + 1, problem.model().extent().axes().get(axis));
          }
        }
      }
    }
    return "";
  }

  /** Runs the bounds. Unless they show that no state is missing, the valleys are scanned too. */
  private Completeness search(ProductCheck check, ProductSet set, double level, boolean adding) {
    if (!request.well().isEmpty()) {
      return new Completeness("Only the states that are trapped in the well were sought.");
    }
    Completeness bounded = bound(check, set, adding);
    if (!bounded.isShown()) {
      plan.explore(level);
    }
    return bounded;
  }

  /** Runs the bounds, and descends from the places at which they fail. */
  private Completeness bound(ProductCheck check, ProductSet set, boolean adding) {
    CompletenessVerdict outside = check.outside();
    if (!(outside instanceof CompletenessVerdict.Accepted accepted)) {
      doubtful = !plan.discover(outside.points().get(0));
      return new Completeness(
          "The potential lies below the last level beyond the truncation boundary.");
    }
    if (set.dimension() > ProductExpansion.MOST_GRID_AXES && !accepted.completeness().isShown()) {
      return accepted.completeness();
    }
    Completeness inside = carried != null ? carried : inside(check, set, adding);
    return inside.isShown() ? accepted.completeness() : inside;
  }

  private Completeness inside(ProductCheck check, ProductSet set, boolean adding) {
    int size = set.size();
    Completeness inside =
        check.inside(set, adding && set.dimension() <= ProductExpansion.MOST_GRID_AXES);
    List<double[]> places = check.uncovered();
    for (int i = 0; i < Math.min(MOST_DESCENTS, places.size()); i++) {
      plan.discover(places.get(i * places.size() / Math.min(MOST_DESCENTS, places.size())));
    }
    doubtful = !places.isEmpty() && set.size() == size;
    return inside;
  }

  /**
   * Returns what is known of a result, or null if there is room for a state that it lacks. One that
   * ended early is checked now.
   *
   * @param deadline the solve's, which binds a probe unless that is quick
   */
  @Nullable Completeness completeness(ProductResult result, Deadline deadline) {
    if (refuted || verdict != null) {
      return verdict;
    }
    double level = result.estimates().top();
    double spread = SetRefinement.spread(result.operator().axes(), request.count());
    Completeness bounded = search(check(result, level, spread), result.set(), level, false);
    if (isAboveUpperBounds(result)
        || !plan.others(level).isEmpty()
        || !passesProbe(result, spread, deadline)) {
      return null;
    }
    return bounded.isShown() ? Completeness.UNCHECKED : bounded;
  }

  /** A probe that is cut off rules nothing out. */
  private boolean passesProbe(ProductResult result, double spread, Deadline deadline) {
    double work = result.operator().passes() * result.set().size() * result.set().dimension();
    try {
      return (work < QUICK_PROBE ? Deadline.current() : deadline)
          .run(
              () -> {
                StateProbe probe = new StateProbe(result, spread, request);
                probe.run(List.of());
                return probe.missed().isEmpty();
              });
    } catch (LimitReached limit) {
      return false;
    }
  }
}

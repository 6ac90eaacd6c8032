package org.eigenloom.solve.product;

import java.util.List;
import org.eigenloom.analysis.axes.AxisWindow;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.product.ProductBudget;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/**
 * Says whether the errors of a round call for a larger set, or for other axes.
 *
 * <p>An axis's errors are measured on the states of a set, so they are polluted by the set's own
 * error: what the set lacks would have cancelled its highest functions at a truncation boundary.
 */
final class RoundDiagnosis {
  /** All axes together may have this share of the error allowed. */
  private static final double AXES_SHARE = 0.3;

  /** An axis's error is taken for its own if it is so many times the set's. */
  private static final double DOMINANT = 3;

  /**
   * Once its remedy has failed, it must be so many times the set's. Pollution can grow with the
   * number of the axis's functions, whose slopes add up.
   */
  private static final double MOST_POLLUTION = 1000;

  /** A remedy has worked if it leaves less than this share of an error. */
  private static final double CURED = 0.5;

  private final double[][] excess;
  private final double[][] suspected;
  private final boolean polluted;
  private final double[] setShares;
  private boolean blocked;
  private boolean growing;
  private int axis;
  private int cause;

  /** Takes the plain diagnosis, if its axes' errors are held to be polluted. */
  private RoundDiagnosis(ProductBudget budget, double[] allowed, @Nullable RoundDiagnosis plain) {
    excess = new double[budget.axes().length][TrainedAxis.RESOLUTION + 1];
    polluted = plain != null;
    suspected = plain == null ? excess : plain.excess;
    setShares = Vectors.filled(allowed.length, 1);
    for (int state = 0; state < allowed.length; state++) {
      double ofSet = budget.margin()[state] + budget.iteration()[state];
      double own = budget.ofAxes(state) + budget.data()[state];
      if (ofSet + own <= allowed[state]) {
        continue;
      }
      double dominance = ofSet < (1 - AXES_SHARE) * allowed[state] ? 0 : DOMINANT;
      if (own > (polluted ? MOST_POLLUTION : dominance) * ofSet) {
        blame(budget, state, AXES_SHARE * allowed[state] / (2 * excess.length));
      } else {
        growing = true;
        setShares[state] = polluted ? ofSet / (ofSet + own) : 1;
      }
    }
  }

  /**
   * Diagnoses a round. An axis's error is treated on the axis first, and then on the set or the
   * axis, whichever has not just failed to lower it.
   *
   * @param last the diagnosis that last met such an error, if there was one
   */
  static RoundDiagnosis of(ProductBudget budget, double[] allowed, @Nullable RoundDiagnosis last) {
    RoundDiagnosis plain = new RoundDiagnosis(budget, allowed, null);
    double before = last == null ? 0 : last.suspected[plain.axis][plain.cause];
    boolean failed = plain.excess[plain.axis][plain.cause] > CURED * before;
    boolean polluted = last != null && plain.blocked && before > 1 && failed != last.polluted;
    return polluted ? new RoundDiagnosis(budget, allowed, plain) : plain;
  }

  private void blame(ProductBudget budget, int state, double allowedEach) {
    blocked = true;
    for (int other = 0; other < excess.length; other++) {
      for (int own = 0; own < excess[other].length; own++) {
        excess[other][own] =
            Math.max(excess[other][own], budget.axes()[other][own][state] / allowedEach);
        if (excess[other][own] > excess[axis][cause]) {
          axis = other;
          cause = own;
        }
      }
    }
  }

  /** Returns whether some state needs other axes. */
  boolean isBlocked() {
    return blocked;
  }

  /** Returns whether an axis's error was too large, whatever it was put down to. */
  boolean suspectsAnAxis() {
    return blocked || polluted;
  }

  /** Returns whether some state needs a larger set. */
  boolean isGrowing() {
    return growing;
  }

  /** Returns, for each axis, each of {@link TrainedAxis#errors} over what it may be. */
  double[][] excess() {
    return excess;
  }

  /** Returns the share of each state's allowed error that its set may have with its pollution. */
  double[] setShares() {
    return setShares;
  }

  /** Names what no larger set, window or network can mend. */
  String obstacle(List<String> names, List<AxisWindow> windows) {
    if (excess[axis][cause] <= 1) {
      return "A coefficient is too rough or singular to be integrated more closely.";
    }
    if (cause == TrainedAxis.RESOLUTION) {
      return "The states are not smooth enough along " + names.get(axis) + " for one network.";
    }
    return windows.get(axis).canWiden(cause)
        ? "The states reach too far along " + names.get(axis) + ", and may not be bound."
        : "The states leak out of the well along " + names.get(axis) + ".";
  }
}

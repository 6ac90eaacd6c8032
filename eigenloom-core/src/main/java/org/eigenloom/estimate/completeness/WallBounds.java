package org.eigenloom.estimate.completeness;

import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.jspecify.annotations.Nullable;

/** The walls of a box as the bounds see them. Periodic faces count as free, which lowers levels. */
final class WallBounds {
  /** Walls move in by this share of their position, so that rounding keeps 1 - x^2 positive. */
  private static final double MARGIN = 1e-12;

  /** A wall at 0 moves in by this, so that a weight that vanishes there keeps a lower bound. */
  private static final double LEAST_MARGIN = 1e-30;

  private final Model model;
  private final Interval[] inside;

  WallBounds(Model model) {
    this.model = model;
    Extent extent = model.extent();
    inside = new Interval[model.dimension()];
    for (int axis = 0; axis < inside.length; axis++) {
      double low = extent.low()[axis];
      double high = extent.high()[axis];
      inside[axis] = new Interval(inwards(low), -inwards(-high));
    }
  }

  private static double inwards(double low) {
    return low * (1 + Math.signum(low) * MARGIN) + LEAST_MARGIN;
  }

  /** Returns the box between the walls. */
  Interval[] inside() {
    return inside.clone();
  }

  /** Returns a face's coordinate. */
  double position(int face) {
    return face % 2 == 0 ? inside[face / 2].low() : inside[face / 2].high();
  }

  /** Returns whether a range along a face's axis ends at a finite wall there. */
  boolean isReached(int face, Interval along) {
    return Double.isFinite(position(face)) && along.contains(position(face));
  }

  /** Returns Robin's coefficient on a face, which is 0 if it is free, or null if it is fixed. */
  @Nullable Expression coefficient(int face) {
    Condition condition = model.conditions().get(face);
    if (condition instanceof Condition.Robin robin) {
      return robin.coefficient();
    }
    return condition instanceof Condition.Dirichlet ? null : Formulas.number(0);
  }
}

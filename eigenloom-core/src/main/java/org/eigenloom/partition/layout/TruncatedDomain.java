package org.eigenloom.partition.layout;

import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Side;

/**
 * The part of the domain's box in which the states live, with artificial walls where it is less.
 *
 * @param survey the problem
 * @param energy that of the highest state
 * @param low the lowest corner
 * @param high the highest
 * @param decayPoints the points at which states have died away
 */
record TruncatedDomain(
    Survey survey, double energy, double[] low, double[] high, List<double[]> decayPoints) {

  /** Room for the outline to bulge between two rays, as a share of the window. */
  private static final double BULGE = 0.02;

  /**
   * A real wall is kept if cutting the domain off would save less than this share of the way to it.
   */
  private static final double SAVING = 0.15;

  static TruncatedDomain of(Survey survey, LayoutPlan plan) {
    Extent whole = survey.model().extent();
    double[] low = whole.low().clone();
    double[] high = whole.high().clone();
    List<double[]> decayPoints = survey.decayPoints(plan.energy(), plan.depth(), plan.stretch());
    for (int axis = 0; axis < low.length && survey.model().extent() instanceof Extent.Box; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double[] point : decayPoints) {
        least = Math.min(least, point[axis]);
        most = Math.max(most, point[axis]);
      }
      double length = most - least;
      double first = Double.POSITIVE_INFINITY;
      double last = Double.NEGATIVE_INFINITY;
      for (Well well : survey.wells(plan.energy())) {
        first = Math.min(first, well.position()[axis]);
        last = Math.max(last, well.position()[axis]);
      }
      double bulge = low.length == 1 ? 0 : BULGE * length;
      boolean free =
          survey.knowsAllWells()
              && !(survey.model().conditions().get(2 * axis) instanceof Condition.Periodic);
      if (Double.isInfinite(low[axis])
          || (free
              && isPlain(survey, 2 * axis)
              && least - bulge - low[axis] > SAVING * (first - low[axis]))) {
        low[axis] = least - bulge;
      }
      if (Double.isInfinite(high[axis])
          || (free
              && isPlain(survey, 2 * axis + 1)
              && high[axis] - most - bulge > SAVING * (high[axis] - last))) {
        high[axis] = most + bulge;
      }
    }
    return new TruncatedDomain(survey, plan.energy(), low, high, decayPoints);
  }

  /** A Robin wall can bind states of its own, far from any well. */
  private static boolean isPlain(Survey survey, int face) {
    return !(survey.model().conditions().get(face) instanceof Condition.Robin);
  }

  /** Returns whether the domain is all of space. */
  boolean isSpace() {
    boolean space = low.length == 3;
    for (int axis = 0; axis < low.length; axis++) {
      space &=
          Double.isInfinite(survey.model().extent().low()[axis])
              && Double.isInfinite(survey.model().extent().high()[axis]);
    }
    return space;
  }

  /** Returns whether a face is an artificial wall. */
  boolean isTruncated(int face) {
    Extent whole = survey.model().extent();
    return face % 2 == 0
        ? low[face / 2] > whole.low()[face / 2]
        : high[face / 2] < whole.high()[face / 2];
  }

  /**
   * Returns what lies beyond the side of a box; interfaces have the other coordinates as
   * parameters.
   */
  Side side(BoxPartition.Box box, int face) {
    int axis = face / 2;
    double place = (face % 2 == 0 ? box.low() : box.high())[axis];
    boolean outer = place == (face % 2 == 0 ? low : high)[axis];
    if (outer && isTruncated(face)) {
      return new Side.Truncation();
    }
    Side wall = survey.walls().at(axis, place, face % 2);
    if (wall != null) {
      return wall;
    }
    double phase = 0;
    if (outer
        && face % 2 == 1
        && survey.model().conditions().get(face) instanceof Condition.Periodic periodic) {
      phase = -periodic.waveNumber() * (high[axis] - low[axis]) + 0.0;
      place = low[axis];
    }
    return new Side.Interface(
        List.of(axis, place + 0.0), without(box.low(), axis), without(box.high(), axis), phase);
  }

  static double[] without(double[] point, int axis) {
    double[] rest = new double[point.length - 1];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = point[i < axis ? i : i + 1];
    }
    return rest;
  }
}

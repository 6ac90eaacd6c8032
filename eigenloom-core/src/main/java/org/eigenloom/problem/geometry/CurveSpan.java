package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A nearly straight part of a curve, on which the nearest point is unique.
 *
 * @param source the number of the curve
 * @param from where the part starts on that curve
 * @param to where it ends
 * @param curve the part
 * @param bounds a rectangle that holds it
 */
record CurveSpan(int source, double from, double to, Curve curve, Bounds bounds) {

  /** The largest bulge, as a share of the chord: a sixteenth of a circle passes. */
  private static final double FLATNESS = 0.08;

  /** No halving makes the cusp of a Bezier curve flat, so it stops at this length. */
  private static final double SHORTEST = 1e-6;

  /** Enough for linear convergence, which is all there is where a Bezier curve is at rest. */
  private static final int NEWTON_STEPS = 60;

  static List<CurveSpan> of(int source, Curve curve) {
    List<CurveSpan> spans = new ArrayList<>();
    divide(source, curve, 0, 1, spans);
    return spans;
  }

  private static void divide(
      int source, Curve whole, double from, double to, List<CurveSpan> spans) {
    Curve part = whole.part(from, to);
    double bulge = part.bulge();
    if (!(whole instanceof Line) && !isFlat(part) && to - from > SHORTEST) {
      divide(source, whole, from, 0.5 * (from + to), spans);
      divide(source, whole, 0.5 * (from + to), to, spans);
      return;
    }
    Bounds chord = part.chord().bounds();
    Point margin = new Point(bulge, bulge);
    Bounds bounds = new Bounds(chord.low().minus(margin), chord.high().plus(margin));
    spans.add(new CurveSpan(source, from, to, part, bounds));
  }

  /** A Bezier curve can hook back at an end, and still stay close to its chord. */
  private static boolean isFlat(Curve part) {
    Point chord = part.end().minus(part.start());
    for (int i = 0; i <= 2; i++) {
      if (!(part.heading(0.5 * i).dot(chord) >= (1 - FLATNESS) * chord.norm())) {
        return false;
      }
    }
    return part.bulge() <= FLATNESS * chord.norm();
  }

  /**
   * Returns the part's own parameter at the foot of a point that is close by, by Gauss-Newton steps
   * from the foot on the chord. A bracketing method would not use that good start, and this runs
   * inside each evaluation of another root search.
   */
  double foot(Point point) {
    double t = curve.chord().nearest(point);
    for (int step = 0; step < NEWTON_STEPS && !(curve instanceof Line); step++) {
      Point tangent = curve.tangent(t);
      double move = point.minus(curve.at(t)).dot(tangent) / tangent.dot(tangent);
      double next = Double.isFinite(move) ? Math.max(0, Math.min(1, t + move)) : t;
      if (Math.abs(next - t) < 1e-14) {
        return next;
      }
      t = next;
    }
    return t;
  }

  double distance(Point point) {
    return curve.at(foot(point)).distance(point);
  }

  /** Returns how far a point lies to the left of the part, continued by its tangents. */
  double offset(Point point) {
    double t = foot(point);
    return curve.heading(t).cross(point.minus(curve.at(t)));
  }
}

package org.eigenloom.problem.geometry;

import java.util.List;

/** An exact, analytic plane curve with a parameter from 0 to 1. Its formula holds beyond too. */
public sealed interface Curve permits Line, Arc, Bezier, PolynomialCurve {

  /** Returns the point at a parameter. */
  Point at(double t);

  /** Returns the derivative by the parameter. */
  Point tangent(double t);

  /** Returns the second derivative by the parameter. */
  Point acceleration(double t);

  /** Returns the part between two parameters, which runs backwards if they descend. */
  Curve part(double from, double to);

  /** Returns the curve under an affine map. */
  Curve mapped(AffineMap map);

  /** Returns an upper bound on the distance of the curve's points from its chord. */
  double bulge();

  /** Returns the first point. */
  Point start();

  /** Returns the last point. */
  default Point end() {
    return at(1);
  }

  /** Returns the unit tangent, or its limit from inside at an end where the curve is at rest. */
  default Point heading(double t) {
    Point tangent = tangent(t);
    Point acceleration = acceleration(t);
    if (tangent.norm() > 1e-9 * acceleration.norm()) {
      return tangent.unit();
    }
    int sign = t < 0.5 ? 1 : -1;
    return acceleration.norm() > 0 ? acceleration.unit().times(sign) : end().minus(start()).unit();
  }

  /** Returns the curvature, which is positive in a turn to the left. */
  default double curvature(double t) {
    Point tangent = tangent(t);
    return tangent.cross(acceleration(t)) / Math.pow(tangent.norm(), 3);
  }

  /** Returns the same curve, run backwards. */
  default Curve reversed() {
    return part(1, 0);
  }

  /** Returns the straight line between the ends. */
  default Line chord() {
    return new Line(start(), end());
  }

  /** Returns the parameter of the curve's point that is nearest to the given one. */
  default double nearest(Point point) {
    double best = start().distance(point) <= end().distance(point) ? 0 : 1;
    for (double t : CurveMeasures.roots(s -> at(s).minus(point).dot(tangent(s)))) {
      best = at(t).distance(point) < at(best).distance(point) ? t : best;
    }
    return best;
  }

  /** Returns the distance from a point. */
  default double distance(Point point) {
    return at(nearest(point)).distance(point);
  }

  /** Returns the smallest rectangle that holds the curve. */
  default Bounds bounds() {
    Bounds bounds = Bounds.of(start()).with(end());
    List<Double> extremes = CurveMeasures.roots(t -> tangent(t).x());
    extremes.addAll(CurveMeasures.roots(t -> tangent(t).y()));
    for (double t : extremes) {
      bounds = bounds.with(at(t));
    }
    return bounds;
  }
}

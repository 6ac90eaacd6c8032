package org.eigenloom.problem.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.core.roots.SignChanges;

/** Areas, ray crossings and roots along a curve of any kind. */
final class CurveMeasures {

  /** On a cubic the functions sought have at most five roots, which so many samples separate. */
  private static final int SAMPLES = 32;

  /** Halving a parameter range this often exhausts a double. */
  private static final int HALVINGS = 52;

  private CurveMeasures() {}

  /** Returns the signed area between the curve and the rays from a point to its ends. */
  static double sweptArea(Curve curve, Point from) {
    double triangle = 0.5 * curve.start().minus(from).cross(curve.end().minus(from));
    if (curve instanceof Arc arc) {
      return triangle
          + 0.5 * arc.radial().cross(arc.forward()) * (arc.sweep() - Math.sin(arc.sweep()));
    }
    if (curve instanceof Bezier bezier) {
      Point first = bezier.first().minus(bezier.start());
      Point second = bezier.second().minus(bezier.start());
      Point end = bezier.end().minus(bezier.start());
      return triangle + 0.15 * (first.cross(second) + first.cross(end) + 2 * second.cross(end));
    }
    double area = triangle;
    if (curve instanceof PolynomialCurve polynomial) {
      List<Point> terms = polynomial.coefficients();
      for (int j = 1; j < terms.size(); j++) {
        for (int k = j + 1; k < terms.size(); k++) {
          area += 0.5 * (k - j) / (k + j) * terms.get(j).cross(terms.get(k));
        }
      }
    }
    return area;
  }

  /** Returns the signed count of the curve's crossings of the ray from a point towards +x. */
  static int crossings(Curve curve, Point end, Point point) {
    return crossings(curve, curve.start(), end, point, HALVINGS);
  }

  private static int crossings(Curve curve, Point start, Point end, Point point, int depth) {
    double bulge = curve.bulge();
    if (depth > 0 && bulge > 0 && new Line(start, end).distance(point) <= bulge) {
      Point middle = curve.at(0.5);
      return crossings(curve.part(0, 0.5), start, middle, point, depth - 1)
          + crossings(curve.part(0.5, 1), middle, end, point, depth - 1);
    }
    boolean upwards = end.y() > point.y();
    if (upwards == start.y() > point.y()) {
      return 0;
    }
    double side = end.minus(start).cross(point.minus(start));
    return upwards ? (side > 0 ? 1 : 0) : (side < 0 ? -1 : 0);
  }

  /** Returns the ascending parameters at which a function changes sign. */
  static List<Double> roots(DoubleUnaryOperator function) {
    double[] places = new double[SAMPLES + 1];
    for (int i = 0; i <= SAMPLES; i++) {
      // The ends are sampled just inside, since a Bezier curve may be at rest there.
      places[i] = Math.max(1e-14, Math.min((double) i / SAMPLES, 1 - 1e-14));
    }
    return SignChanges.roots(function, places);
  }
}

package org.eigenloom.partition.mesh;

import org.eigenloom.problem.geometry.Point;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** The geometric tests on which the validity of a triangulation rests. */
final class MeshPredicates {

  /** Four points this close to one circle count as on it, so that no edge flips back and forth. */
  private static final double COCIRCULAR = 1e-11;

  private MeshPredicates() {}

  /** Returns 1 if c lies to the left of the line from a to b, -1 if to its right, or 0. */
  static int side(Point a, Point b, Point c) {
    return CGAlgorithmsDD.orientationIndex(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
  }

  /** Returns whether the segments ab and cd cross at a point inside both. */
  static boolean cross(Point a, Point b, Point c, Point d) {
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  }

  /** Returns whether d lies clearly inside the circle through the anticlockwise triangle abc. */
  static boolean inCircle(Point a, Point b, Point c, Point d) {
    // It does if the angles at c and d, which face the edge ab, exceed a half turn together.
    Point ca = a.minus(c);
    Point cb = b.minus(c);
    Point da = a.minus(d);
    Point db = b.minus(d);
    double first = ca.cross(cb) * db.dot(da);
    double second = ca.dot(cb) * db.cross(da);
    double rounding = 1e-15 * ca.norm() * cb.norm() * da.norm() * db.norm();
    return first + second < -COCIRCULAR * (Math.abs(first) + Math.abs(second)) - rounding;
  }

  /** Returns the centre of the circle through three points. */
  static Point circumcenter(Point a, Point b, Point c) {
    Point u = b.minus(a);
    Point v = c.minus(a);
    return a.plus(0.5 / u.cross(v), v.times(u.dot(u)).plus(-v.dot(v), u).left().times(-1));
  }
}

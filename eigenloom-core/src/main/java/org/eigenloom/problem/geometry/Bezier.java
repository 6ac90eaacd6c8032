package org.eigenloom.problem.geometry;

/** A cubic Bezier curve, given by its ends and the two control points between them. */
public record Bezier(Point start, Point first, Point second, Point end) implements Curve {

  /** Returns the quadratic curve with one control point, which is a cubic too. */
  public static Bezier quadratic(Point start, Point control, Point end) {
    return new Bezier(start, start.towards(control, 2.0 / 3), end.towards(control, 2.0 / 3), end);
  }

  /** Returns whether the first control point is the start, which makes the curvature infinite. */
  public boolean startsAtRest() {
    return first.distance(start) <= 1e-13 * second.distance(start);
  }

  @Override
  public Point at(double t) {
    return blossom(t, t, t);
  }

  @Override
  public Point tangent(double t) {
    double s = 1 - t;
    Point leading = first.minus(start).times(3 * s * s);
    return leading.plus(6 * s * t, second.minus(first)).plus(3 * t * t, end.minus(second));
  }

  @Override
  public Point acceleration(double t) {
    Point middle = second.minus(first);
    return middle.minus(first.minus(start)).towards(end.minus(second).minus(middle), t).times(6);
  }

  @Override
  public Bezier part(double from, double to) {
    return new Bezier(at(from), blossom(from, from, to), blossom(from, to, to), at(to));
  }

  @Override
  public Bezier mapped(AffineMap map) {
    return new Bezier(map.point(start), map.point(first), map.point(second), map.point(end));
  }

  @Override
  public double bulge() {
    return Math.max(chord().distance(first), chord().distance(second));
  }

  /** The blossom, or polar form: de Casteljau's scheme with another parameter at each stage. */
  private Point blossom(double a, double b, double c) {
    Point middle = first.towards(second, a);
    Point early = start.towards(first, a).towards(middle, b);
    return early.towards(middle.towards(second.towards(end, a), b), c);
  }
}

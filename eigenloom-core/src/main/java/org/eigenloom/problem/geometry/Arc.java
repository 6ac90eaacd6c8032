package org.eigenloom.problem.geometry;

/**
 * An arc of an ellipse: start + radial (cos a - 1) + forward sin a, for a from 0 to the sweep. It
 * is anchored at its start, so a flat arc with a distant centre keeps all its digits.
 *
 * @param start the first point
 * @param radial the vector from the centre to the start
 * @param forward the conjugate semi-diameter: from the centre to the point a quarter turn on
 * @param sweep the angle swept, which is positive
 */
public record Arc(Point start, Point radial, Point forward, double sweep) implements Curve {

  /** Returns the whole ellipse center + first cos a + second sin a. */
  public static Arc ellipse(Point center, Point first, Point second) {
    return new Arc(center.plus(first), first, second, 2 * Math.PI);
  }

  /** Returns the centre of the ellipse. */
  public Point center() {
    return start.minus(radial);
  }

  /** Returns whether this is a whole ellipse. */
  public boolean isClosed() {
    return sweep >= 2 * Math.PI;
  }

  @Override
  public Point at(double t) {
    double half = Math.sin(0.5 * sweep * t);
    return start.plus(radial.times(-2 * half * half).plus(Math.sin(sweep * t), forward));
  }

  @Override
  public Point tangent(double t) {
    return radialAt(sweep * t, forward, radial.times(-1)).times(sweep);
  }

  @Override
  public Point acceleration(double t) {
    return radialAt(sweep * t, radial, forward).times(-sweep * sweep);
  }

  @Override
  public Arc part(double from, double to) {
    Point outwards = radialAt(sweep * from, radial, forward);
    Point onwards = radialAt(sweep * from, forward, radial.times(-1)).times(to < from ? -1 : 1);
    return new Arc(at(from), outwards, onwards, sweep * Math.abs(to - from));
  }

  @Override
  public Arc mapped(AffineMap map) {
    return new Arc(map.point(start), map.vector(radial), map.vector(forward), sweep);
  }

  /** A whole ellipse needs no search for its extremes. */
  @Override
  public Bounds bounds() {
    Point half =
        new Point(Math.hypot(radial.x(), forward.x()), Math.hypot(radial.y(), forward.y()));
    return isClosed()
        ? new Bounds(center().minus(half), center().plus(half))
        : Curve.super.bounds();
  }

  @Override
  public double bulge() {
    return sweep * sweep / 8 * Math.sqrt(radial.dot(radial) + forward.dot(forward));
  }

  private static Point radialAt(double angle, Point first, Point second) {
    return first.times(Math.cos(angle)).plus(Math.sin(angle), second);
  }
}

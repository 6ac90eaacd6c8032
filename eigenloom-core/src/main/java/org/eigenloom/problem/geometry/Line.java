package org.eigenloom.problem.geometry;

/** A straight segment. */
public record Line(Point start, Point end) implements Curve {

  @Override
  public Point at(double t) {
    return start.towards(end, t);
  }

  @Override
  public Point tangent(double t) {
    return end.minus(start);
  }

  @Override
  public Point acceleration(double t) {
    return Point.ZERO;
  }

  @Override
  public Line part(double from, double to) {
    return new Line(at(from), at(to));
  }

  @Override
  public Line mapped(AffineMap map) {
    return new Line(map.point(start), map.point(end));
  }

  @Override
  public double bulge() {
    return 0;
  }

  @Override
  public double nearest(Point point) {
    Point along = end.minus(start);
    double squared = along.dot(along);
    return squared == 0 ? 0 : Math.max(0, Math.min(1, point.minus(start).dot(along) / squared));
  }

  @Override
  public Bounds bounds() {
    return Bounds.of(start).with(end);
  }

  /** Returns whether the line runs along an axis, so that its parts have no rounding across it. */
  public boolean isAlongAxis() {
    return start.x() == end.x() || start.y() == end.y();
  }
}

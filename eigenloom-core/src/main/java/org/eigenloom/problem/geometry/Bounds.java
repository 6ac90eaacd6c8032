package org.eigenloom.problem.geometry;

/** A rectangle with sides along the axes, given by its lowest and highest corner. */
public record Bounds(Point low, Point high) {

  /** Returns the bounds of one point. */
  public static Bounds of(Point point) {
    return new Bounds(point, point);
  }

  /** Returns the smallest bounds that also hold the point. */
  public Bounds with(Point point) {
    return new Bounds(
        new Point(Math.min(low.x(), point.x()), Math.min(low.y(), point.y())),
        new Point(Math.max(high.x(), point.x()), Math.max(high.y(), point.y())));
  }

  /** Returns the smallest bounds that also hold the other. */
  public Bounds with(Bounds other) {
    return with(other.low).with(other.high);
  }

  /** Returns the length of the diagonal. */
  public double diameter() {
    return low.distance(high);
  }

  /** Returns the middle. */
  public Point center() {
    return low.towards(high, 0.5);
  }

  /** Returns whether the two come within a margin of each other along both axes. */
  public boolean meets(Bounds other, double margin) {
    boolean inX = low.x() <= other.high.x() + margin && other.low.x() <= high.x() + margin;
    return inX && low.y() <= other.high.y() + margin && other.low.y() <= high.y() + margin;
  }

  /** Returns the distance below which two points of a shape with these bounds are one point. */
  public double resolution() {
    return 1e-12 * diameter() + rounding();
  }

  /** Returns how far rounding may move a point that is computed within the rectangle. */
  public double rounding() {
    return 8 * Math.ulp(Math.max(low.norm(), high.norm()));
  }

  /** Returns the rectangle's point that is nearest to another. */
  public Point nearest(Point point) {
    return new Point(
        Math.max(low.x(), Math.min(high.x(), point.x())),
        Math.max(low.y(), Math.min(high.y(), point.y())));
  }

  /** Returns the length of the rectangle's shadow along a unit vector. */
  public double width(Point direction) {
    Point size = high.minus(low);
    return Math.abs(direction.x()) * size.x() + Math.abs(direction.y()) * size.y();
  }
}

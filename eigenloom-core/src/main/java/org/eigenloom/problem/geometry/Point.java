package org.eigenloom.problem.geometry;

import java.math.BigDecimal;
import java.math.MathContext;

/** A point or a vector in the plane. */
public record Point(double x, double y) {

  /** The origin. */
  public static final Point ZERO = new Point(0, 0);

  /** Returns the unit vector at an angle from the x axis. */
  public static Point direction(double angle) {
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  /** Returns the sum. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  /** Returns this plus a multiple of the other. */
  public Point plus(double factor, Point other) {
    return new Point(x + factor * other.x, y + factor * other.y);
  }

  /** Returns the difference. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** Returns a multiple. */
  public Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  /** Returns the point at a share of the way to the other, exactly at both ends. */
  public Point towards(Point other, double share) {
    return share <= 0.5 ? plus(share, other.minus(this)) : other.plus(1 - share, minus(other));
  }

  /** Returns the scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** Returns the determinant, which is positive if the other vector points to the left. */
  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** Returns the length. */
  public double norm() {
    return Math.sqrt(x * x + y * y);
  }

  /** Returns the vector of length one in the same direction. */
  public Point unit() {
    return times(1 / norm());
  }

  /** Returns the vector turned by a right angle anticlockwise. */
  public Point left() {
    return new Point(-y, x);
  }

  /** Returns the anticlockwise angle to the other vector, from -pi to pi. */
  public double angleTo(Point other) {
    return Math.atan2(cross(other), dot(other));
  }

  /** Returns the distance to the other point. */
  public double distance(Point other) {
    return minus(other).norm();
  }

  /** Returns whether both coordinates are numbers. */
  boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  /** Returns the coordinates to eight digits, for messages. */
  @Override
  public String toString() {
    return "(" + brief(x) + ", " + brief(y) + ")";
  }

  private static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(8)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
  }

  /** Returns x and y. */
  public double[] toArray() {
    return new double[] {x, y};
  }

  /** Returns the point with two coordinates. */
  public static Point of(double[] coordinates) {
    return new Point(coordinates[0], coordinates[1]);
  }
}

package org.eigenloom.problem.geometry;

/** The map from (x, y) to shift + x first + y second. */
public record AffineMap(Point first, Point second, Point shift) {

  /** The map that moves nothing. */
  public static final AffineMap IDENTITY =
      new AffineMap(new Point(1, 0), new Point(0, 1), Point.ZERO);

  /**
   * Returns the map that keeps areas and makes a symmetric positive definite diffusion matrix a
   * multiple of the identity.
   */
  public static AffineMap isotropic(double xx, double xy, double yy) {
    double mean = Math.sqrt(xx * yy - xy * xy);
    double norm = 1 / Math.sqrt(mean * (xx + yy + 2 * mean));
    return new AffineMap(
        new Point(yy + mean, -xy).times(norm), new Point(-xy, xx + mean).times(norm), Point.ZERO);
  }

  /** Returns the image of a point. */
  public Point point(Point point) {
    return vector(point).plus(shift);
  }

  /** Returns the image of a vector. */
  public Point vector(Point vector) {
    return first.times(vector.x()).plus(vector.y(), second);
  }

  /** Returns the inverse map. */
  public AffineMap inverse() {
    double scale = 1 / first.cross(second);
    Point one = new Point(second.y(), -first.y()).times(scale);
    Point two = new Point(-second.x(), first.x()).times(scale);
    return new AffineMap(one, two, one.times(-shift.x()).plus(-shift.y(), two));
  }
}

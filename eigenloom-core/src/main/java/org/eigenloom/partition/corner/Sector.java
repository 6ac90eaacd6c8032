package org.eigenloom.partition.corner;

import java.util.List;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Point;

/**
 * The part of one material between two rays from a corner, seen in the coordinates in which its
 * diffusion there is a scalar.
 *
 * @param frame the map from offsets to those coordinates, with the first ray along the x axis
 * @param angle the angle between the rays in those coordinates
 * @param diffusion the scalar
 * @param logScale the logarithm of how much more the frame lengthens the last ray than the first
 */
public record Sector(AffineMap frame, double angle, double diffusion, double logScale) {

  /**
   * Returns the sector between two unit vectors.
   *
   * @param turn the anticlockwise angle between them to within a half turn, to tell 0 from 2 pi
   * @param matrix the entries xx, xy and yy of the diffusion
   */
  public static Sector between(Point first, Point last, double turn, double[] matrix) {
    AffineMap round = AffineMap.isotropic(matrix[0], matrix[1], matrix[2]);
    Point from = round.vector(first);
    Point to = round.vector(last);
    double angle = turn + Math.IEEEremainder(from.angleTo(to) - turn, 2 * Math.PI);
    Point axis = from.unit();
    Point x = new Point(axis.dot(round.first()), axis.cross(round.first()));
    Point y = new Point(axis.dot(round.second()), axis.cross(round.second()));
    AffineMap frame = new AffineMap(x, y, Point.ZERO);
    double diffusion = Math.sqrt(matrix[0] * matrix[2] - matrix[1] * matrix[1]);
    return new Sector(frame, Math.max(0, angle), diffusion, Math.log(to.norm() / from.norm()));
  }

  /** Returns the logarithm of the change in scale across a run of sectors. */
  static double logScale(List<Sector> sectors) {
    double sum = 0;
    for (Sector sector : sectors) {
      sum += sector.logScale();
    }
    return sum;
  }

  /** Returns the angle from the first ray to an offset in or near the sector. */
  double angleTo(Point offset) {
    Point local = frame.vector(offset);
    return 0.5 * angle + Point.direction(0.5 * angle).angleTo(local);
  }
}

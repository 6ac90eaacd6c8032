package org.eigenloom.problem.geometry;

/**
 * An elliptic arc as SVG states it, converted as in the implementation notes of SVG 2, appendix B.
 * Radii that are too small to span the ends are scaled up, and a zero radius gives a line.
 *
 * @param radii the semi-axes
 * @param degrees the angle of the first axis
 * @param large whether the arc spans more than half the ellipse
 * @param anticlockwise whether it runs anticlockwise, with y up
 */
record SvgArc(Point radii, double degrees, boolean large, boolean anticlockwise) {

  /** A chord this close to a diameter is one: the square root would turn rounding into 1e-8. */
  private static final double DIAMETER_SLACK = 1e-14;

  Curve between(Point start, Point end) {
    if (radii.x() == 0 || radii.y() == 0) {
      return new Line(start, end);
    }
    Point axis = Point.direction(Math.toRadians(degrees));
    Point first = axis.times(Math.abs(radii.x()));
    Point second = axis.left().times(Math.abs(radii.y()));
    // In the frame of the two semi-axes the ellipse is the unit circle.
    Point chord = end.minus(start);
    double along = chord.dot(first) / first.dot(first);
    Point half = new Point(along, chord.dot(second) / second.dot(second)).times(0.5);
    double reach = half.norm();
    boolean diameter = reach > 1 - DIAMETER_SLACK;
    double toCenter = diameter ? 0 : Math.sqrt((1 - reach) * (1 + reach));
    Point radial =
        half.times(-1).plus(large == anticlockwise ? toCenter : -toCenter, half.unit().left());
    Point forward = radial.left().times(anticlockwise ? 1 : -1);
    double small = 2 * Math.atan2(reach, toCenter);
    Point outwards = first.times(radial.x()).plus(radial.y(), second);
    Point onwards = first.times(forward.x()).plus(forward.y(), second);
    return new Arc(start, outwards, onwards, large ? 2 * Math.PI - small : small);
  }
}

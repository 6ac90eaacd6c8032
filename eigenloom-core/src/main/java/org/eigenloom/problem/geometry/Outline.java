package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;

/** A closed chain of curves, in the order and the direction in which they were written. */
public record Outline(List<Curve> curves) {

  /** The most curves that one figure may have. Each costs at least one patch. */
  static final int MOST_CURVES = 5000;

  /** Squares and products of a few coordinates must stay within the range of a double. */
  private static final double LARGEST = 1e50;

  /** Copies the curves, and checks their number and their range. */
  public Outline {
    curves = List.copyOf(curves);
    if (curves.isEmpty()) {
      throw new BadShape("The shape has no edges, so it has no area.");
    }
    requireFew(curves.size());
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      if (!(curve.start().norm() + curve.end().norm() + curve.bulge() < LARGEST)) {
        throw new BadShape(
            "Edge " + (i + 1) + " has a coordinate that is not a finite number below 1e50.");
      }
    }
  }

  /** Returns a polygon. A vertex that repeats the one before it, or the first, adds no edge. */
  public static Outline polygon(List<Point> vertices) {
    if (vertices.size() < 3) {
      throw new BadShape(
          "A polygon needs at least 3 vertices to have an area, but has " + vertices.size() + ".");
    }
    Bounds bounds = Bounds.of(vertices.get(0));
    for (int i = 0; i < vertices.size(); i++) {
      if (!vertices.get(i).isFinite()) {
        throw new BadShape("Vertex " + (i + 1) + " " + vertices.get(i) + " is not finite.");
      }
      bounds = bounds.with(vertices.get(i));
    }
    double resolution = Math.min(bounds.resolution(), LARGEST);
    List<Curve> edges = new ArrayList<>();
    Point first = vertices.get(0);
    int last = vertices.size() - 1;
    while (last > 0 && vertices.get(last).distance(first) <= resolution) {
      last--;
    }
    Point previous = first;
    for (Point vertex : vertices.subList(1, last + 1)) {
      if (vertex.distance(previous) > resolution) {
        edges.add(new Line(previous, vertex));
        previous = vertex;
      }
    }
    if (!edges.isEmpty()) {
      edges.add(new Line(previous, first));
    }
    return new Outline(edges);
  }

  /** Returns a rectangle, whose edges are those at low y, high x, high y and low x. */
  public static Outline rectangle(Point low, Point high) {
    return polygon(List.of(low, new Point(high.x(), low.y()), high, new Point(low.x(), high.y())));
  }

  /** Returns a circle, which is one edge. */
  public static Outline disk(Point center, double radius) {
    return ellipse(center, radius, radius, 0);
  }

  /** Returns an ellipse, which is one edge, turned anticlockwise by an angle in radians. */
  public static Outline ellipse(Point center, double radiusX, double radiusY, double angle) {
    for (double radius : new double[] {radiusX, radiusY}) {
      if (!(radius > 0 && Double.isFinite(radius))) {
        throw new BadShape(
            "A radius must be positive and finite for the shape to have an area, but is %s."
                .formatted(radius));
      }
    }
    Point axis = Point.direction(angle);
    return new Outline(
        List.of(Arc.ellipse(center, axis.times(radiusX), axis.left().times(radiusY))));
  }

  /** Returns a slit along a curve: an outline that runs along it and back. */
  public static Outline slit(Curve curve) {
    return new Outline(List.of(curve, curve.reversed()));
  }

  /** Returns whether each curve is run along in both directions, so that nothing is enclosed. */
  public boolean isSlit() {
    // A few resolutions, to allow for the rounding of both curves.
    double near = 4 * bounds().resolution();
    return curves.stream()
        .allMatch(
            curve ->
                curves.stream()
                    .anyMatch(
                        back ->
                            back.start().distance(curve.end()) <= near
                                && back.at(0.25).distance(curve.at(0.75)) <= near
                                && back.at(0.5).distance(curve.at(0.5)) <= near
                                && back.end().distance(curve.start()) <= near));
  }

  /** Returns the outline under an affine map. */
  public Outline mapped(AffineMap map) {
    return new Outline(curves.stream().map(curve -> curve.mapped(map)).toList());
  }

  /** Returns the area enclosed, which is negative if the outline runs clockwise. */
  public double signedArea() {
    double area = 0;
    for (Curve curve : curves) {
      area += CurveMeasures.sweptArea(curve, curves.get(0).start());
    }
    return area;
  }

  /** Returns how often the outline winds anticlockwise about a point that is not on it. */
  public int winding(Point point) {
    int winding = 0;
    for (int i = 0; i < curves.size(); i++) {
      Point end = curves.get((i + 1) % curves.size()).start();
      winding += CurveMeasures.crossings(curves.get(i), end, point);
    }
    return winding;
  }

  /** Returns the smallest rectangle that holds the outline. */
  public Bounds bounds() {
    Bounds bounds = Bounds.of(curves.get(0).start());
    for (Curve curve : curves) {
      bounds = bounds.with(curve.bounds());
    }
    return bounds;
  }

  static void requireFew(int curves) {
    if (curves > MOST_CURVES) {
      throw new BadShape(
          "The shape has more than %s edges. Describe its curved parts by arcs or Bezier curves in a path."
              .formatted(MOST_CURVES));
    }
  }
}

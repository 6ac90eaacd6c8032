package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.roots.Roots;

/**
 * The points where two spans cross or touch.
 *
 * <p>The signed distance of one span from the other is monotonic between the places where their
 * tangents are parallel. If it vanishes at such a place, that is a point of contact, found to full
 * precision although the distance has a double root there. A change of sign between two such places
 * is a crossing. Spans that overlap have no such points.
 */
final class SpanIntersections {

  /** Spans that meet at a smaller angle than this, in radians, touch and need not cross. */
  private static final double TANGENT = 1e-5;

  /** A common point, at which the spans are either tangent or not. */
  record Intersection(CurveSpan first, CurveSpan second, Point point, boolean tangent) {}

  private final CurveSpan first;
  private final CurveSpan second;
  private final double resolution;

  private SpanIntersections(CurveSpan first, CurveSpan second, double resolution) {
    this.first = first;
    this.second = second;
    this.resolution = resolution;
  }

  static List<Intersection> of(CurveSpan first, CurveSpan second, double resolution) {
    // The shorter span is the one sampled, so that the samples cannot step over the other.
    return first.bounds().diameter() <= second.bounds().diameter()
        ? new SpanIntersections(first, second, resolution).find()
        : new SpanIntersections(second, first, resolution).find();
  }

  private List<Intersection> find() {
    List<Intersection> intersections = new ArrayList<>();
    if (isApart() || overlaps()) {
      return intersections;
    }
    Curve curve = first.curve();
    boolean straight = curve instanceof Line && second.curve() instanceof Line;
    List<Double> stops = straight ? new ArrayList<>() : CurveMeasures.roots(this::slope);
    stops.add(0, 0.0);
    stops.add(1.0);
    double before = 0;
    for (int i = 0; i < stops.size(); i++) {
      double t = stops.get(i);
      double offset = offset(t);
      if (Math.abs(offset) <= resolution) {
        offset = 0;
        add(t, intersections);
      } else if (offset * before < 0) {
        add(Roots.find(this::offset, stops.get(i - 1), t), intersections);
      }
      before = offset;
    }
    return intersections;
  }

  private boolean isApart() {
    Line chord = second.curve().chord();
    Point along = chord.tangent(0).unit();
    double start = along.cross(first.curve().start().minus(chord.start()));
    double end = along.cross(first.curve().end().minus(chord.start()));
    double margin = first.curve().bulge() + second.curve().bulge() + resolution;
    return Math.min(start, end) > margin || Math.max(start, end) < -margin;
  }

  /** Analytic curves that coincide on an interval coincide wherever they run side by side. */
  private boolean overlaps() {
    double from = first.foot(second.curve().start());
    double to = first.foot(second.curve().end());
    for (int i = 0; i <= 4; i++) {
      if (second.distance(first.curve().at(from + 0.25 * i * (to - from))) > resolution) {
        return false;
      }
    }
    return Math.abs(to - from) > 1e-3;
  }

  private void add(double t, List<Intersection> intersections) {
    Point point = first.curve().at(t);
    if (second.distance(point) <= resolution) {
      intersections.add(new Intersection(first, second, point, Math.abs(slope(t)) < TANGENT));
    }
  }

  private double offset(double t) {
    return second.offset(first.curve().at(t));
  }

  private double slope(double t) {
    Curve curve = first.curve();
    return second.curve().heading(second.foot(curve.at(t))).cross(curve.heading(t));
  }
}

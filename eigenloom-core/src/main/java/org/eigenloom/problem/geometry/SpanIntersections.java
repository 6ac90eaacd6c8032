package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.roots.Roots;

/**
 * The points where two spans cross or touch.
 *
 * <p>The height of one span over the other is monotonic between the places where their tangents are
 * parallel. Such a place with no height is a point of contact, found to full precision although the
 * height has a double root there. A change of sign between two such places is a crossing. Spans
 * that overlap have no such points.
 */
final class SpanIntersections {

  /** A common point, at which the spans are either tangent or not. */
  record Meeting(CurveSpan first, CurveSpan second, Point point, boolean tangent) {}

  private final CurveSpan first;
  private final CurveSpan second;
  private final double resolution;

  private SpanIntersections(CurveSpan first, CurveSpan second, double resolution) {
    this.first = first;
    this.second = second;
    this.resolution = resolution;
  }

  static List<Meeting> of(CurveSpan first, CurveSpan second, double resolution) {
    // The shorter span is the one sampled, so that the samples cannot step over the other.
    return first.bounds().diameter() <= second.bounds().diameter()
        ? new SpanIntersections(first, second, resolution).find()
        : new SpanIntersections(second, first, resolution).find();
  }

  private List<Meeting> find() {
    List<Meeting> meetings = new ArrayList<>();
    if (isApart() || overlaps()) {
      return meetings;
    }
    Curve curve = first.curve();
    boolean straight = curve instanceof Line && second.curve() instanceof Line;
    List<Double> stops = straight ? new ArrayList<>() : CurveMeasures.roots(this::slope);
    stops.add(0, 0.0);
    stops.add(1.0);
    double before = 0;
    for (int i = 0; i < stops.size(); i++) {
      double t = stops.get(i);
      double height = height(t);
      if (Math.abs(height) <= resolution) {
        height = 0;
        add(t, meetings);
      } else if (height * before < 0) {
        add(Roots.find(this::height, stops.get(i - 1), t), meetings);
      }
      before = height;
    }
    return meetings;
  }

  private boolean isApart() {
    Line chord = second.curve().chord();
    Point along = chord.tangent(0).unit();
    double start = along.cross(first.curve().start().minus(chord.start()));
    double end = along.cross(first.curve().end().minus(chord.start()));
    double margin = first.curve().bulge() + second.curve().bulge() + resolution;
    return Math.min(start, end) > margin || Math.max(start, end) < -margin;
  }

  /** Analytic curves that share a stretch share all that lies side by side. */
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

  private void add(double t, List<Meeting> meetings) {
    Point point = first.curve().at(t);
    if (second.distance(point) <= resolution) {
      meetings.add(new Meeting(first, second, point, Math.abs(slope(t)) < 1e-5));
    }
  }

  private double height(double t) {
    return second.height(first.curve().at(t));
  }

  private double slope(double t) {
    Curve curve = first.curve();
    return second.curve().heading(second.foot(curve.at(t))).cross(curve.heading(t));
  }
}

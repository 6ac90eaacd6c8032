package org.eigenloom.partition.mesh;

import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;

/**
 * A curve between two vertices that tiles must follow.
 *
 * @param from the vertex at its start
 * @param to the vertex at its end
 * @param whole the curve that it is a part of
 * @param start the parameter there of its start
 * @param end the parameter there of its end
 * @param left what lies to its left
 * @param right what lies to its right
 */
public record Segment(
    int from, int to, Curve whole, double start, double end, SegmentSide left, SegmentSide right) {

  /** Returns a segment that is all of a curve. */
  public static Segment of(int from, int to, Curve curve, SegmentSide left, SegmentSide right) {
    return new Segment(from, to, curve, 0, 1, left, right);
  }

  /** Returns the segment's own curve. */
  public Curve curve() {
    return whole.part(start, end);
  }

  /** Returns whether it is not a straight line. */
  public boolean isCurved() {
    return !(whole instanceof Line);
  }

  /** Returns the same segment, run backwards. */
  public Segment reversed() {
    return new Segment(to, from, whole, end, start, right, left);
  }

  /** Returns the part up to a parameter of its own, where there is a vertex. */
  Segment head(double t, int vertex) {
    return new Segment(from, vertex, whole, start, start + t * (end - start), left, right);
  }

  /** Returns the part from a parameter of its own, where there is a vertex. */
  Segment tail(double t, int vertex) {
    return new Segment(vertex, to, whole, start + t * (end - start), end, left, right);
  }

  /** Returns this segment together with the next part of the same curve. */
  Segment joined(Segment next) {
    return new Segment(from, next.to, whole, start, next.end, left, right);
  }

  /** Returns the smallest radius of curvature, away from ends where the curve may be at rest. */
  double radius() {
    double curvature = 0;
    for (int i = 0; i < 5 && isCurved(); i++) {
      double t = start + (0.1 + 0.2 * i) * (end - start);
      curvature = Math.max(curvature, Math.abs(whole.curvature(t)));
    }
    return 1 / curvature;
  }
}

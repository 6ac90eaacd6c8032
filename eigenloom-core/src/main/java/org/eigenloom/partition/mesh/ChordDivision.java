package org.eigenloom.partition.mesh;

import java.util.List;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;

/**
 * Divides curved segments until their chords can stand for them in a triangulation: no two chords
 * cross, and no vertex lies between a curve and its chord.
 */
final class ChordDivision {

  /** A quarter turn, so that a disk is four patches. */
  private static final double LARGEST_TURN = 0.5 * Math.PI + 1e-9;

  /** A chord may be this many of its curve's smallest radii long; then sharp bends get vertices. */
  private static final double LONGEST_IN_RADII = 4;

  /** Next to a cusp of a Bezier curve halving could go on for ever. */
  private static final double SHORTEST_SHARE = 1e-6;

  /** A cubic has at most two inflections, so a few steps measure its total turn well. */
  private static final int TURN_SAMPLES = 8;

  private ChordDivision() {}

  /** Adds a segment, in as many parts as make each of them flat enough. */
  static void addDivided(PlanarGraph graph, Segment segment) {
    Segment twin = graph.segment(segment.from(), segment.to());
    if (twin != null && twin.isCurved()) {
      graph.split(twin, 0.5);
    }
    boolean alone = graph.segment(segment.from(), segment.to()) == null;
    if (alone && (isFlatEnough(segment) || segment.end() - segment.start() < SHORTEST_SHARE)) {
      graph.add(segment);
      return;
    }
    Curve curve = segment.curve();
    double parts = curve instanceof Arc arc ? Math.ceil(arc.sweep() / LARGEST_TURN) : 2;
    double t = 1 / Math.max(2, parts);
    int vertex = graph.add(curve.at(t));
    addDivided(graph, segment.head(t, vertex));
    addDivided(graph, segment.tail(t, vertex));
  }

  /** Returns whether a segment bends little enough to be one side of a patch. */
  static boolean isFlatEnough(Segment segment) {
    if (!segment.isCurved()) {
      return true;
    }
    Curve curve = segment.curve();
    double turn = 0;
    for (int i = 0; i < TURN_SAMPLES; i++) {
      Point heading = curve.heading((double) i / TURN_SAMPLES);
      turn += Math.abs(heading.angleTo(curve.heading((i + 1.0) / TURN_SAMPLES)));
    }
    return turn <= LARGEST_TURN
        && curve.start().distance(curve.end()) <= LONGEST_IN_RADII * segment.radius();
  }

  /** Splits curves until none is in conflict with a vertex or another chord. */
  static void untangle(PlanarGraph graph) {
    int before = 0;
    while (graph.size() > before) {
      Deadline.checkIfSet();
      before = graph.size();
      List<Segment> segments = graph.segments();
      for (Segment segment : segments) {
        if (segment.isCurved()) {
          double t = conflict(graph, segment, segments);
          if (t > 0) {
            graph.split(segment, t);
          }
        }
      }
    }
  }

  /**
   * Returns where to split a curve on account of a point: opposite it, so that the two sides of a
   * narrow gap get their vertices in pairs, unless that is near an end.
   */
  static double opposite(Curve curve, Point point) {
    double t = curve.nearest(point);
    return t > 0.2 && t < 0.8 ? t : 0.5;
  }

  /** Returns the parameter at which to split a segment that is in conflict, or else 0. */
  private static double conflict(PlanarGraph graph, Segment segment, List<Segment> segments) {
    Curve curve = segment.curve();
    Line chord = new Line(graph.point(segment.from()), graph.point(segment.to()));
    Bounds bounds = chord.bounds();
    double bulge = curve.bulge();
    Outline lens = new Outline(List.of(curve, chord.reversed()));
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      Point point = graph.point(vertex);
      boolean other = vertex != segment.from() && vertex != segment.to();
      boolean near = other && bounds.meets(Bounds.of(point), bulge);
      if (near && (chord.distance(point) < 1e-3 * bulge || lens.winding(point) != 0)) {
        return opposite(curve, point);
      }
    }
    for (Segment other : segments) {
      if (MeshPredicates.cross(
          chord.start(), chord.end(), graph.point(other.from()), graph.point(other.to()))) {
        return 0.5;
      }
    }
    return 0;
  }
}

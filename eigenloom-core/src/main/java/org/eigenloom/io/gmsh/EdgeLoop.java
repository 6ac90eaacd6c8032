package org.eigenloom.io.gmsh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eigenloom.problem.geometry.Bezier;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;

/** A closed chain of mesh edges as an outline, with the names on each of its curves. */
record EdgeLoop(Outline outline, List<Set<String>> names) {

  /** Joins edges, each given by its nodes. Those in one line with the same names become one. */
  static EdgeLoop of(List<List<Point>> edges, List<Set<String>> labels) {
    Bounds bounds = Bounds.of(edges.get(0).get(0));
    for (List<Point> edge : edges) {
      bounds = bounds.with(edge.get(0));
    }
    double resolution = bounds.resolution();
    List<Curve> curves = new ArrayList<>();
    List<Set<String>> names = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      curves.add(curve(edges.get(i), resolution));
      names.add(labels.get(i));
      mergeLast(curves, names, curves.size() - 2, resolution);
    }
    mergeLast(curves, names, 0, resolution);
    return new EdgeLoop(new Outline(curves), names);
  }

  /** Makes the last curve part of its neighbour, if they lie in one line and have one name. */
  private static void mergeLast(
      List<Curve> curves, List<Set<String>> names, int neighbour, double resolution) {
    int last = curves.size() - 1;
    if (last > 0
        && names.get(last).equals(names.get(neighbour))
        && curves.get(last) instanceof Line line
        && curves.get(neighbour) instanceof Line other) {
      boolean before = line.start().equals(other.end());
      Line whole =
          before ? new Line(other.start(), line.end()) : new Line(line.start(), other.end());
      // Well within the resolution, since the deviations of many merges add up.
      if (whole.distance(before ? line.start() : line.end()) <= 0.1 * resolution) {
        curves.set(neighbour, whole);
        curves.remove(last);
        names.remove(last);
      }
    }
  }

  /** Returns the polynomial curve through two to four nodes at equal steps of its parameter. */
  private static Curve curve(List<Point> nodes, double resolution) {
    Line chord = new Line(nodes.get(0), nodes.get(nodes.size() - 1));
    if (nodes.stream().allMatch(node -> chord.distance(node) <= resolution)) {
      return chord;
    }
    if (nodes.size() == 3) {
      return Bezier.quadratic(chord.start(), chord.at(0.5).towards(nodes.get(1), 2), chord.end());
    }
    // A cubic's control points leave the chord by (3 a - 1.5 b) for nodes that leave it by a, b.
    Point early = nodes.get(1).minus(chord.at(1.0 / 3));
    Point late = nodes.get(2).minus(chord.at(2.0 / 3));
    Point first = chord.at(1.0 / 3).plus(3, early).plus(-1.5, late);
    Point second = chord.at(2.0 / 3).plus(3, late).plus(-1.5, early);
    return new Bezier(chord.start(), first, second, chord.end());
  }
}

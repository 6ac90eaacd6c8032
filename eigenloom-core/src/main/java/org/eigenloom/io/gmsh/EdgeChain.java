package org.eigenloom.io.gmsh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eigenloom.io.gmsh.GmshMesh.Node;
import org.eigenloom.io.gmsh.GmshShape.NamedCurve;
import org.eigenloom.problem.geometry.Bezier;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Point;

/** Mesh edges as curves. Those that follow each other in one line, with the same names, are one. */
final class EdgeChain {
  private final double resolution;
  private final List<NamedCurve> curves = new ArrayList<>();

  EdgeChain(double resolution) {
    this.resolution = resolution;
  }

  /** Adds an edge, given by its nodes. */
  void add(List<Node> edge, Set<String> names) {
    curves.add(new NamedCurve(curve(edge), names));
    mergeLast(curves.size() - 2);
  }

  List<NamedCurve> curves() {
    return List.copyOf(curves);
  }

  /** Returns the curves of a chain that has come back to its start. */
  List<NamedCurve> closed() {
    mergeLast(0);
    return curves();
  }

  /** Makes the last curve part of its neighbour, if they lie in one line and have one name. */
  private void mergeLast(int neighbour) {
    int last = curves.size() - 1;
    if (last > 0
        && curves.get(last).names().equals(curves.get(neighbour).names())
        && curves.get(last).curve() instanceof Line line
        && curves.get(neighbour).curve() instanceof Line other
        && (line.start().equals(other.end()) || line.end().equals(other.start()))) {
      boolean before = line.start().equals(other.end());
      Line whole =
          before ? new Line(other.start(), line.end()) : new Line(line.start(), other.end());
      // Well within the resolution, since the deviations of many merges add up.
      if (whole.distance(before ? line.start() : line.end()) <= 0.1 * resolution) {
        curves.set(neighbour, new NamedCurve(whole, curves.remove(last).names()));
      }
    }
  }

  /** Returns the polynomial curve through two to four nodes at equal steps of its parameter. */
  private Curve curve(List<Node> edge) {
    List<Point> nodes = edge.stream().map(Node::point).toList();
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

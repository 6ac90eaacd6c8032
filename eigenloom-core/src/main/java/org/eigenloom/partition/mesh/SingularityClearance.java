package org.eigenloom.partition.mesh;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.problem.geometry.Point;

/**
 * Tells each triangle which singular vertices and tight bends it must keep its distance from.
 *
 * <p>Along an edge, a smooth basis converges at a rate set by the largest Bernstein ellipse, with
 * foci at its ends, that holds no singularity. The measure of distance is therefore the sum of
 * those to the two ends, over the edge's length. A bend counts as a singularity one radius away.
 * Only what can be seen from inside the domain counts, so the teeth of a comb do not disturb each
 * other.
 */
final class SingularityClearance {

  /** The clearance from a bend: a tile that touches it may be about four radii long. */
  private static final double BEND_CLEARANCE = 1.3;

  /** An edge at this distance is so small that the search for visible triangles stops there. */
  private static final double FARTHEST = 8;

  /** An edge to look through, from its right end to its left, and the rays that limit the view. */
  private record Window(int from, int to, Point right, Point left) {}

  private final PlanarGraph graph;
  private final double[] radii;

  SingularityClearance(PlanarGraph graph, TriangleSet triangles) {
    this.graph = graph;
    radii = new double[graph.size()];
    for (int vertex = 0; vertex < radii.length; vertex++) {
      radii[vertex] = Double.POSITIVE_INFINITY;
      for (Segment segment : graph.leaving(vertex)) {
        radii[vertex] = Math.min(radii[vertex], segment.radius());
      }
      if (graph.isSingular(vertex) || Double.isFinite(radii[vertex])) {
        addToVisible(vertex, triangles);
      }
    }
  }

  boolean isTooClose(int singularity, int from, int to) {
    if (!graph.isSingular(singularity)) {
      return distance(singularity, radii[singularity], from, to) < BEND_CLEARANCE;
    }
    return singularity != from
        && singularity != to
        && distance(singularity, 0, from, to) < graph.clearance(singularity);
  }

  private double distance(int singularity, double radius, int from, int to) {
    Point one = graph.point(from).minus(graph.point(singularity));
    Point other = graph.point(to).minus(graph.point(singularity));
    double squared = radius * radius;
    return (Math.sqrt(one.dot(one) + squared) + Math.sqrt(other.dot(other) + squared))
        / one.distance(other);
  }

  /** Finds the triangles visible from a vertex, by expanding across edges within a cone of rays. */
  private void addToVisible(int vertex, TriangleSet triangles) {
    Point eye = graph.point(vertex);
    Deque<Window> windows = new ArrayDeque<>();
    for (Triangle triangle : triangles.at(vertex)) {
      triangle.singularities.add(vertex);
      int from = triangle.after(vertex);
      int to = triangle.before(vertex);
      windows.add(new Window(from, to, graph.point(from).minus(eye), graph.point(to).minus(eye)));
    }
    while (!windows.isEmpty()) {
      Deadline.checkIfSet();
      Window window = windows.pop();
      Triangle beyond = triangles.leftOf(window.to(), window.from());
      Segment segment = graph.segment(window.to(), window.from());
      if (beyond == null
          || (segment != null && segment.left().isFace())
          || distance(vertex, 0, window.from(), window.to()) > FARTHEST) {
        continue;
      }
      beyond.singularities.add(vertex);
      if (isTooClose(vertex, window.from(), window.to())) {
        // This edge will go, and the view beyond it can wait for the next round.
        continue;
      }
      int apex = beyond.after(window.from());
      Point ray = graph.point(apex).minus(eye);
      boolean pastRight = window.right().cross(ray) > 0;
      boolean beforeLeft = ray.cross(window.left()) > 0;
      if (pastRight) {
        windows.push(
            new Window(window.from(), apex, window.right(), beforeLeft ? ray : window.left()));
      }
      if (beforeLeft) {
        windows.push(
            new Window(apex, window.to(), pastRight ? ray : window.right(), window.left()));
      }
    }
  }
}

package org.eigenloom.mesh;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eigenloom.geometry.Point;

/**
 * Tells each triangle which singular vertices and tight bends it must keep its distance from.
 *
 * <p>Along an edge, a smooth basis converges at a rate set by the largest ellipse with foci at its
 * ends that holds no singularity. The measure of distance is therefore the sum of those to the two
 * ends, over the edge's length. A bend counts as a singularity one radius away. Only what can be
 * seen from inside the domain counts, so the teeth of a comb do not disturb each other.
 */
final class Sight {

  /** The clearance from a bend: a tile that touches it may be about four radii long. */
  private static final double BEND_CLEARANCE = 1.3;

  /** An edge at this distance is so small a window that the view through it is not followed. */
  private static final double HORIZON = 8;

  /** An edge to look through, from its right end to its left, and the rays that limit the view. */
  private record Window(int from, int to, Point right, Point left) {}

  private final Sketch sketch;
  private final double[] radii;

  Sight(Sketch sketch, Triangles triangles) {
    this.sketch = sketch;
    radii = new double[sketch.size()];
    for (int vertex = 0; vertex < radii.length; vertex++) {
      radii[vertex] = Double.POSITIVE_INFINITY;
      for (Segment segment : sketch.leaving(vertex)) {
        radii[vertex] = Math.min(radii[vertex], segment.radius());
      }
      if (sketch.isSingular(vertex) || Double.isFinite(radii[vertex])) {
        look(vertex, triangles);
      }
    }
  }

  boolean isTooClose(int watcher, int from, int to) {
    if (!sketch.isSingular(watcher)) {
      return distance(watcher, radii[watcher], from, to) < BEND_CLEARANCE;
    }
    return watcher != from
        && watcher != to
        && distance(watcher, 0, from, to) < sketch.clearance(watcher);
  }

  private double distance(int watcher, double radius, int from, int to) {
    Point one = sketch.point(from).minus(sketch.point(watcher));
    Point other = sketch.point(to).minus(sketch.point(watcher));
    double squared = radius * radius;
    return (Math.sqrt(one.dot(one) + squared) + Math.sqrt(other.dot(other) + squared))
        / one.distance(other);
  }

  private void look(int vertex, Triangles triangles) {
    Point eye = sketch.point(vertex);
    Deque<Window> windows = new ArrayDeque<>();
    for (Triangle triangle : triangles.at(vertex)) {
      triangle.watchers.add(vertex);
      int from = triangle.after(vertex);
      int to = triangle.before(vertex);
      windows.add(new Window(from, to, sketch.point(from).minus(eye), sketch.point(to).minus(eye)));
    }
    while (!windows.isEmpty()) {
      Window window = windows.pop();
      Triangle beyond = triangles.leftOf(window.to(), window.from());
      Segment segment = sketch.segment(window.to(), window.from());
      if (beyond == null
          || (segment != null && segment.left().face() != Bank.OPEN)
          || distance(vertex, 0, window.from(), window.to()) > HORIZON) {
        continue;
      }
      beyond.watchers.add(vertex);
      if (isTooClose(vertex, window.from(), window.to())) {
        // This edge will go, and the view beyond it can wait for the next round.
        continue;
      }
      int apex = beyond.after(window.from());
      Point ray = sketch.point(apex).minus(eye);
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

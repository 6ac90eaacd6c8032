package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;

/** Numbers points, and snaps each to an earlier one that lies within a resolution of it. */
final class SnappedPoints {
  private final List<Point> points = new ArrayList<>();
  private final KdTree tree;
  private final double resolution;

  SnappedPoints(double resolution) {
    this.tree = new KdTree(resolution);
    this.resolution = resolution;
  }

  int add(Point point) {
    int number = (Integer) tree.insert(coordinate(point), points.size()).getData();
    if (number == points.size()) {
      points.add(point);
    }
    return number;
  }

  List<Point> points() {
    return points;
  }

  /** Returns the numbers of the points that lie on a span. */
  List<Integer> on(CurveSpan span) {
    Envelope box = new Envelope(coordinate(span.bounds().low()), coordinate(span.bounds().high()));
    box.expandBy(2 * resolution);
    List<Integer> found = new ArrayList<>();
    for (Object node : tree.query(box)) {
      int number = (Integer) ((KdNode) node).getData();
      if (span.distance(points.get(number)) <= 1.5 * resolution) {
        found.add(number);
      }
    }
    return found;
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}

package org.eigenloom.partition.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Point;

/**
 * The constrained Delaunay triangulation of a planar graph's chords. Unlike that of a polygon, it
 * takes slits, interfaces that end anywhere, and lone vertices.
 *
 * <p>Vertices are inserted one by one into an enclosing triangle, with edge flips (Lawson, Software
 * for C1 surface interpolation, 1977). A missing chord is then forced in by flipping the edges that
 * cross it (Sloan, A fast algorithm for generating constrained Delaunay triangulations, 1993).
 */
final class ConstrainedDelaunay {
  private final PlanarGraph graph;
  private final List<Point> points = new ArrayList<>();
  private final TriangleSet triangles;
  private final Deque<int[]> suspects = new ArrayDeque<>();
  private final Random random = new Random(1);

  private ConstrainedDelaunay(PlanarGraph graph) {
    this.graph = graph;
    Bounds bounds = graph.bounds();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      points.add(graph.point(vertex));
    }
    for (int i = 0; i < 3; i++) {
      points.add(bounds.center().plus(4 * bounds.diameter(), Point.direction(0.3 + 2.1 * i)));
    }
    triangles = new TriangleSet(points.size());
    add(graph.size(), graph.size() + 1, graph.size() + 2);
  }

  /** Returns the triangles inside the domain, each with its material. */
  static TriangleSet triangulate(PlanarGraph graph) {
    ConstrainedDelaunay delaunay = new ConstrainedDelaunay(graph);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      delaunay.insert(vertex);
      delaunay.legalize(false);
    }
    List<Segment> segments = graph.segments();
    for (Segment segment : segments) {
      delaunay.force(segment.from(), segment.to());
    }
    delaunay.legalize(true);
    for (Segment segment : segments) {
      delaunay.flood(segment);
      delaunay.flood(segment.reversed());
    }
    for (Triangle triangle : delaunay.triangles.list()) {
      if (triangle.material == SegmentSide.OUTSIDE.material()) {
        delaunay.triangles.remove(triangle);
      }
    }
    return delaunay.triangles;
  }

  private void insert(int vertex) {
    Triangle home = locate(vertex);
    triangles.remove(home);
    for (int i = 0; i < 3; i++) {
      int a = home.vertex(i);
      int b = home.vertex(i + 1);
      if (points.get(a).distance(points.get(vertex)) == 0) {
        throw PlanarGraph.tooFine(points.get(vertex));
      }
      if (side(a, b, vertex) > 0) {
        add(a, b, vertex);
      } else {
        Triangle beyond = leftOf(b, a);
        triangles.remove(beyond);
        add(a, beyond.after(a), vertex);
        add(beyond.after(a), b, vertex);
      }
    }
  }

  /**
   * Walks from the vertex before. Trying the edges in random order rules out cycles (Devillers,
   * Pion and Teillaud, Walking in a triangulation, 2002).
   */
  private Triangle locate(int vertex) {
    Triangle triangle = triangles.at(vertex == 0 ? graph.size() : vertex - 1).get(0);
    int first = 0;
    int tried = 0;
    while (tried < 3) {
      int a = triangle.vertex(first + tried);
      int b = triangle.vertex(first + tried + 1);
      tried++;
      if (side(a, b, vertex) < 0) {
        triangle = leftOf(b, a);
        first = random.nextInt(3);
        tried = 0;
      }
    }
    return triangle;
  }

  /** Flips suspect edges until all are locally Delaunay, but for segments if constrained. */
  private void legalize(boolean constrained) {
    while (!suspects.isEmpty()) {
      Deadline.checkIfSet();
      int[] edge = suspects.pop();
      int a = edge[0];
      int b = edge[1];
      Triangle left = triangles.leftOf(a, b);
      Triangle right = triangles.leftOf(b, a);
      if (left != null && right != null && !(constrained && isSegment(a, b))) {
        int c = left.after(b);
        int d = right.after(a);
        if (MeshPredicates.inCircle(points.get(a), points.get(b), points.get(c), points.get(d))
            && cross(a, b, c, d)) {
          flip(a, b);
        }
      }
    }
  }

  private void force(int from, int to) {
    Deque<int[]> crossing = crossing(from, to);
    while (!crossing.isEmpty()) {
      int[] edge = crossing.removeFirst();
      int c = leftOf(edge[0], edge[1]).after(edge[1]);
      int d = leftOf(edge[1], edge[0]).after(edge[0]);
      if (cross(edge[0], edge[1], c, d)) {
        flip(edge[0], edge[1]);
        if (cross(from, to, c, d)) {
          crossing.addLast(new int[] {c, d});
        }
      } else {
        crossing.addLast(edge);
      }
    }
  }

  /** Returns the edges that cross a chord, each from its right end to its left. */
  private Deque<int[]> crossing(int from, int to) {
    Deque<int[]> edges = new ArrayDeque<>();
    if (triangles.leftOf(from, to) != null) {
      return edges;
    }
    for (Triangle triangle : triangles.at(from)) {
      int right = triangle.after(from);
      int left = triangle.before(from);
      while (cross(from, to, right, left) && !isSegment(right, left)) {
        edges.add(new int[] {right, left});
        int next = leftOf(left, right).after(right);
        if (next == to) {
          return edges;
        } else if (side(from, to, next) > 0) {
          left = next;
        } else {
          right = next;
        }
      }
    }
    // Rounding has put a vertex on the chord, or across it.
    throw PlanarGraph.tooFine(points.get(from));
  }

  private void flip(int a, int b) {
    Triangle left = leftOf(a, b);
    Triangle right = leftOf(b, a);
    triangles.remove(left);
    triangles.remove(right);
    int c = left.after(b);
    int d = right.after(a);
    add(c, a, d);
    add(d, b, c);
    suspects.push(new int[] {a, d});
    suspects.push(new int[] {b, c});
  }

  /** Spreads the material on a segment's left over the triangles there, up to other segments. */
  private void flood(Segment segment) {
    Deque<Triangle> open = new ArrayDeque<>(List.of(leftOf(segment.from(), segment.to())));
    while (!open.isEmpty()) {
      Triangle triangle = open.pop();
      if (segment.left().isInside() && triangle.material == SegmentSide.OUTSIDE.material()) {
        triangle.material = segment.left().material();
        for (int i = 0; i < 3; i++) {
          if (!isSegment(triangle.vertex(i), triangle.vertex(i + 1))) {
            open.push(leftOf(triangle.vertex(i + 1), triangle.vertex(i)));
          }
        }
      }
    }
  }

  private void add(int a, int b, int c) {
    triangles.add(new Triangle(a, b, c));
    suspects.push(new int[] {a, b});
  }

  private Triangle leftOf(int from, int to) {
    Triangle triangle = triangles.leftOf(from, to);
    if (triangle == null) {
      // The domain has leaked out through a gap about as narrow as the resolution.
      throw PlanarGraph.tooFine(points.get(Math.min(from, to)));
    }
    return triangle;
  }

  private boolean isSegment(int a, int b) {
    return a < graph.size() && graph.segment(a, b) != null;
  }

  private int side(int a, int b, int c) {
    return MeshPredicates.side(points.get(a), points.get(b), points.get(c));
  }

  private boolean cross(int a, int b, int c, int d) {
    return MeshPredicates.cross(points.get(a), points.get(b), points.get(c), points.get(d));
  }
}

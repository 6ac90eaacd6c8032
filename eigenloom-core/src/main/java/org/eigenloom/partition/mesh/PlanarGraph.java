package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Point;
import org.jspecify.annotations.Nullable;

/** The planar graph, with curved edges, that a mesh must contain. The mesher refines it. */
public final class PlanarGraph {

  /** About as many patches come of these, which is more than a solve can afford. */
  private static final int MOST_VERTICES = 20_000;

  /** Grading needs far fewer vertices than this for each given one; only hairline gaps do not. */
  private static final int MOST_ADDED = 30;

  /** Vertices that any shape may add besides, enough for a ring 1e-4 of its radius wide. */
  private static final int SPARE_VERTICES = 3000;

  private final List<Point> points = new ArrayList<>();
  private final List<List<Segment>> leaving = new ArrayList<>();
  private final double[] clearances;

  private PlanarGraph(int given) {
    clearances = new double[given];
  }

  /**
   * Builds the graph from segments that meet only at their ends. Curves are divided until their
   * chords form the same graph.
   */
  public static PlanarGraph of(List<Point> points, List<Segment> segments) {
    PlanarGraph graph = new PlanarGraph(points.size());
    points.forEach(graph::add);
    for (Segment segment : segments) {
      ChordDivision.addDivided(graph, segment);
    }
    ChordDivision.untangle(graph);
    return graph;
  }

  /**
   * Makes a given vertex singular: it is vertex 0 of each tile at it, and no other is. The
   * distances from it to the ends of any edge visible from it add up to at least the clearance
   * times the edge's length. A clearance of 1 asks nothing of that kind.
   */
  public void setSingular(int vertex, double clearance) {
    clearances[vertex] = Math.max(clearances[vertex], clearance);
  }

  /** Returns the position of a vertex. */
  public Point point(int vertex) {
    return points.get(vertex);
  }

  /** Returns the segments at a vertex, each running away from it. */
  public List<Segment> leaving(int vertex) {
    return leaving.get(vertex);
  }

  /** Returns the segment that runs from one vertex to another, if there is one. */
  public @Nullable Segment segment(int from, int to) {
    for (Segment segment : leaving.get(from)) {
      if (segment.to() == to) {
        return segment;
      }
    }
    return null;
  }

  int size() {
    return points.size();
  }

  Bounds bounds() {
    Bounds bounds = Bounds.of(points.get(0));
    for (Point point : points) {
      bounds = bounds.with(point);
    }
    return bounds;
  }

  boolean isGiven(int vertex) {
    return vertex < clearances.length;
  }

  boolean isSingular(int vertex) {
    return isGiven(vertex) && clearances[vertex] > 0;
  }

  double clearance(int vertex) {
    return clearances[vertex];
  }

  /** Returns each segment once. */
  List<Segment> segments() {
    List<Segment> all = new ArrayList<>();
    for (List<Segment> some : leaving) {
      for (Segment segment : some) {
        if (segment.from() < segment.to()) {
          all.add(segment);
        }
      }
    }
    return all;
  }

  int add(Point point) {
    if (points.size() >= Math.min(MOST_VERTICES, SPARE_VERTICES + MOST_ADDED * clearances.length)) {
      throw tooFine(point);
    }
    points.add(point);
    leaving.add(new ArrayList<>(2));
    return points.size() - 1;
  }

  void move(int vertex, Point point) {
    points.set(vertex, point);
  }

  void add(Segment segment) {
    leaving.get(segment.from()).add(segment);
    leaving.get(segment.to()).add(segment.reversed());
  }

  void remove(Segment segment) {
    leaving.get(segment.from()).removeIf(other -> other.to() == segment.to());
    leaving.get(segment.to()).removeIf(other -> other.to() == segment.from());
  }

  /** Divides a segment at a parameter of its own, unless it has been divided since. */
  void split(Segment segment, double t) {
    if (segment(segment.from(), segment.to()) == null) {
      return;
    }
    Point point = segment.curve().at(t);
    double shortest =
        Math.min(point.distance(point(segment.from())), point.distance(point(segment.to())));
    if (!(shortest > 16 * Math.ulp(point.norm()))) {
      throw tooFine(point);
    }
    int vertex = add(point);
    remove(segment);
    add(segment.head(t, vertex));
    add(segment.tail(t, vertex));
  }

  /** Replaces a segment by its chord. */
  void straighten(Segment segment) {
    remove(segment);
    Line chord = new Line(point(segment.from()), point(segment.to()));
    add(Segment.of(segment.from(), segment.to(), chord, segment.left(), segment.right()));
  }

  static BadShape tooFine(Point near) {
    return new BadShape(
        "The shape has too much fine detail to cut into patches, for instance near "
            + near
            + ". Use fewer edges, and make edges that nearly coincide do so exactly.");
  }
}

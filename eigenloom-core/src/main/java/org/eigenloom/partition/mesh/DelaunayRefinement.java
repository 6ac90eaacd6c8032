package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * One round of Delaunay refinement, after Ruppert and Chew: a poor triangle gets a vertex at its
 * circumcentre, unless that lies beyond or close to a segment, which is then split instead. The
 * vertices of one round disturb separate sets of triangles.
 */
final class DelaunayRefinement {

  /** A new vertex may see a chord under this angle, which keeps it off a quarter turn. */
  private static final double WIDEST_VIEW = Math.toRadians(120);

  /**
   * No map fits the tip of a cusp whose sides differ by other than the square of the distance. Its
   * curves give way to their chords once that changes the area by this share of the shape's square.
   */
  private static final double NEGLIGIBLE = 1e-15;

  private final PlanarGraph graph;
  private final TriangleSet triangles;
  private final TileQuality quality;
  private final Set<Triangle> disturbed = new HashSet<>();

  private DelaunayRefinement(PlanarGraph graph, TriangleSet triangles, TileQuality quality) {
    this.graph = graph;
    this.triangles = triangles;
    this.quality = quality;
  }

  /** Adds vertices to the sketch, and returns whether there was need to. */
  static boolean improve(PlanarGraph graph, TriangleSet triangles, TileQuality quality) {
    List<Triangle> poor = triangles.list();
    poor.removeIf(quality::isGood);
    DelaunayRefinement round = new DelaunayRefinement(graph, triangles, quality);
    poor.sort(Comparator.comparingDouble(triangle -> -round.perimeter(triangle)));
    for (Triangle triangle : poor) {
      if (!round.disturbed.contains(triangle)) {
        round.mend(triangle);
      }
    }
    return !poor.isEmpty();
  }

  private void mend(Triangle triangle) {
    Segment culprit = quality.isEven(quality.tile(triangle)) ? null : intruder(triangle);
    int flat = quality.flatVertex(triangle);
    Segment base = flat < 0 ? null : graph.segment(triangle.after(flat), triangle.before(flat));
    if (base != null) {
      split(base, base.curve().nearest(graph.point(flat)));
    } else if (culprit != null
        && isNegligible(culprit)
        && quality.isPinched(quality.tile(triangle))) {
      graph.straighten(culprit);
    } else if (culprit != null) {
      split(culprit);
    } else {
      insertCenter(triangle);
    }
  }

  private boolean isNegligible(Segment segment) {
    Curve curve = segment.curve();
    double size = graph.bounds().diameter();
    return curve.bulge() * curve.start().distance(curve.end()) < NEGLIGIBLE * size * size;
  }

  /** Returns the curved side that bends furthest into a triangle, or at all if it is a cusp. */
  private @Nullable Segment intruder(Triangle triangle) {
    boolean pinched = quality.isPinched(quality.tile(triangle));
    Segment worst = null;
    double deepest = 0;
    for (int vertex : triangle.vertices) {
      Segment segment = graph.segment(vertex, triangle.after(vertex));
      if (segment != null && segment.isCurved()) {
        Curve curve = segment.curve();
        Point chord = curve.end().minus(curve.start());
        double inwards = Math.max(chord.cross(curve.tangent(0)), curve.tangent(1).cross(chord));
        double depth = pinched ? chord.norm() : inwards / chord.norm();
        if (depth > deepest) {
          worst = segment;
          deepest = depth;
        }
      }
    }
    return worst;
  }

  private void insertCenter(Triangle triangle) {
    Point center =
        MeshPredicates.circumcenter(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
    List<Triangle> cavity = cavity(triangle, center);
    if (!Collections.disjoint(disturbed, cavity)) {
      return;
    }
    for (Triangle member : cavity) {
      for (int vertex : member.vertices) {
        Segment segment = graph.segment(vertex, member.after(vertex));
        if (segment != null && encroaches(center, segment)) {
          split(segment);
          return;
        }
      }
    }
    disturbed.addAll(cavity);
    graph.add(center);
  }

  private boolean encroaches(Point point, Segment segment) {
    double view =
        graph.point(segment.from()).minus(point).angleTo(graph.point(segment.to()).minus(point));
    return view <= 0 || view > WIDEST_VIEW;
  }

  private void split(Segment segment) {
    double t = 0.5;
    for (Segment side : List.of(segment, segment.reversed())) {
      Triangle triangle = triangles.leftOf(side.from(), side.to());
      if (triangle != null) {
        Point apex = graph.point(triangle.after(side.to()));
        Curve curve = segment.curve();
        if (curve.distance(apex) < 0.25 * curve.start().distance(curve.end())) {
          t = ChordDivision.opposite(curve, apex);
        }
      }
    }
    split(segment, t);
  }

  private void split(Segment segment, double t) {
    Point point = segment.curve().at(t);
    List<Triangle> cavity = new ArrayList<>();
    for (Segment side : List.of(segment, segment.reversed())) {
      Triangle triangle = triangles.leftOf(side.from(), side.to());
      if (triangle != null) {
        cavity.addAll(cavity(triangle, point));
      }
    }
    if (Collections.disjoint(disturbed, cavity)) {
      disturbed.addAll(cavity);
      graph.split(segment, t);
    }
  }

  /** Returns a triangle and those near it, short of any segment, whose circles hold a point. */
  private List<Triangle> cavity(Triangle first, Point point) {
    List<Triangle> cavity = new ArrayList<>(List.of(first));
    for (int i = 0; i < cavity.size(); i++) {
      Triangle member = cavity.get(i);
      for (int vertex : member.vertices) {
        Triangle next = triangles.leftOf(member.after(vertex), vertex);
        if (next != null
            && graph.segment(vertex, member.after(vertex)) == null
            && !cavity.contains(next)
            && MeshPredicates.inCircle(corner(next, 0), corner(next, 1), corner(next, 2), point)) {
          cavity.add(next);
        }
      }
    }
    return cavity;
  }

  private double perimeter(Triangle triangle) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += corner(triangle, i).distance(corner(triangle, i + 1));
    }
    return sum;
  }

  private Point corner(Triangle triangle, int place) {
    return graph.point(triangle.vertex(place));
  }
}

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
 * One round of Delaunay refinement, after Ruppert (Journal of Algorithms 18, 1995) and Chew: a poor
 * triangle gets a vertex at its circumcentre, unless that lies beyond or close to a segment, which
 * is then split instead. The vertices of one round disturb separate sets of triangles.
 */
final class DelaunayRefinement {

  /**
   * A point encroaches on a chord that subtends more than this angle there. It is below the 135
   * degrees seen from a quarter circle, so no vertex comes between such an arc and its chord.
   */
  private static final double ENCROACHING_ANGLE = Math.toRadians(120);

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

  /** Adds vertices to the planar graph, and returns whether there was need to. */
  static boolean improve(PlanarGraph graph, TriangleSet triangles, TileQuality quality) {
    List<Triangle> poor = triangles.list();
    poor.removeIf(quality::isGood);
    DelaunayRefinement round = new DelaunayRefinement(graph, triangles, quality);
    poor.sort(Comparator.comparingDouble(triangle -> -round.perimeter(triangle)));
    for (Triangle triangle : poor) {
      if (!round.disturbed.contains(triangle)) {
        round.refine(triangle);
      }
    }
    return !poor.isEmpty();
  }

  private void refine(Triangle triangle) {
    int flat = quality.flatVertex(triangle);
    Segment base = flat < 0 ? null : graph.segment(triangle.after(flat), triangle.before(flat));
    if (base != null) {
      split(base, base.curve().nearest(graph.point(flat)));
      return;
    }
    MeshTile tile = quality.tile(triangle);
    boolean pinched = quality.isPinched(tile);
    Segment intruding = quality.hasUniformJacobian(tile) ? null : intrudingSide(triangle, pinched);
    if (intruding == null) {
      insertCenter(triangle);
    } else if (pinched && isNegligible(intruding)) {
      graph.straighten(intruding);
    } else {
      split(intruding);
    }
  }

  private boolean isNegligible(Segment segment) {
    Curve curve = segment.curve();
    double size = graph.bounds().diameter();
    return curve.bulge() * curve.start().distance(curve.end()) < NEGLIGIBLE * size * size;
  }

  /** Returns the curved side that bends furthest into a triangle, or at all if it is a cusp. */
  private @Nullable Segment intrudingSide(Triangle triangle, boolean pinched) {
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
    return view <= 0 || view > ENCROACHING_ANGLE;
  }

  /** Splits a segment in the middle, or opposite a vertex across a narrow gap. */
  private void split(Segment segment) {
    double t = 0.5;
    Curve curve = segment.curve();
    for (Segment side : List.of(segment, segment.reversed())) {
      Triangle triangle = triangles.leftOf(side.from(), side.to());
      Point apex = triangle == null ? null : graph.point(triangle.after(side.to()));
      if (apex != null && curve.distance(apex) < 0.25 * curve.start().distance(curve.end())) {
        t = ChordDivision.opposite(curve, apex);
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

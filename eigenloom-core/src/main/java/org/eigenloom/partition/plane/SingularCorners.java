package org.eigenloom.partition.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eigenloom.partition.corner.CornerExpansion;
import org.eigenloom.partition.corner.Junction;
import org.eigenloom.partition.mesh.PlanarGraph;
import org.eigenloom.partition.mesh.Segment;
import org.eigenloom.partition.mesh.SegmentSide;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * The singular corners of a planar graph. The segments at a vertex divide the turn into wedges, and
 * each fan of wedges from one wall to the next is a junction of its own, as on the two sides of a
 * slit. A fan that reaches a periodic face goes on at the vertex opposite.
 */
final class SingularCorners {

  /** A wedge, known by the segment on its right, as a sector of a singular junction. */
  private record SingularWedge(Segment first, CornerExpansion expansion, int sector) {}

  private final PlaneProblem problem;
  private final PlanarGraph graph;
  private final List<Point> points;
  private final List<List<Wedge>> wedges = new ArrayList<>();
  private final List<List<SingularWedge>> singular = new ArrayList<>();
  private final Set<Wedge> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Analyses the first vertices of the graph.
   *
   * @param back the map from the graph to the problem's coordinates
   * @param points those vertices, in the problem's coordinates
   */
  SingularCorners(PlaneProblem problem, PlanarGraph graph, AffineMap back, List<Point> points) {
    this.problem = problem;
    this.graph = graph;
    this.points = points;
    for (int vertex = 0; vertex < points.size(); vertex++) {
      List<Segment> rays = new ArrayList<>(graph.leaving(vertex));
      rays.sort(Comparator.comparingDouble(ray -> bearing(ray.from(), ray.to())));
      wedges.add(new ArrayList<>());
      singular.add(new ArrayList<>());
      for (int i = 0; i < rays.size(); i++) {
        if (rays.get(i).left().isInside()) {
          Segment next = rays.get((i + 1) % rays.size());
          wedges.get(vertex).add(Wedge.of(rays.get(i), next, back, problem.model()));
        }
      }
    }
    List<Wedge> all = new ArrayList<>();
    wedges.forEach(all::addAll);
    all.sort(Comparator.comparing(wedge -> !problem.isWall(wedge.first().left())));
    all.forEach(this::addFan);
  }

  /** Returns the lowest power at a vertex that needs corner functions, or infinity. */
  double exponent(int vertex) {
    double lowest = Double.POSITIVE_INFINITY;
    for (SingularWedge wedge : singular.get(vertex)) {
      lowest = Math.min(lowest, wedge.expansion().exponent());
    }
    return lowest;
  }

  /**
   * Returns the functions for the tile to the left of an edge, if it needs any.
   *
   * @param middle the offset from the vertex to the middle of the tile's far side
   */
  @Nullable Corner corner(int vertex, int next, Point middle) {
    if (vertex >= singular.size() || singular.get(vertex).isEmpty()) {
      return null;
    }
    // The segments may have been divided since they were analysed, and their chords have moved.
    Segment first =
        Collections.min(graph.leaving(vertex), Comparator.comparingDouble(ray -> turn(ray, next)));
    for (SingularWedge wedge : singular.get(vertex)) {
      if (first.start() == wedge.first().start() && first.whole().equals(wedge.first().whole())) {
        return wedge.expansion().corner(wedge.sector(), middle);
      }
    }
    return null;
  }

  private void addFan(Wedge first) {
    List<Wedge> chain = new ArrayList<>();
    boolean coulomb = false;
    for (Wedge wedge = first; wedge != null && seen.add(wedge); wedge = following(wedge)) {
      chain.add(wedge);
      coulomb |= problem.isCenter(points.get(wedge.vertex()));
    }
    if (chain.isEmpty()) {
      return;
    }
    WedgeFan fan = WedgeFan.of(problem, chain);
    Junction line = coulomb ? fan.fluxLine(problem.center(points.get(first.vertex()))) : null;
    if (line == null && fan.isRegular()) {
      return;
    }
    CornerExpansion expansion = new CornerExpansion(line != null ? line : fan.junction(coulomb));
    for (int sector = 0; sector < fan.sectors().size() && expansion.isSingular(); sector++) {
      for (Wedge wedge : fan.sectors().get(sector)) {
        singular.get(wedge.vertex()).add(new SingularWedge(wedge.first(), expansion, sector));
      }
    }
  }

  private @Nullable Wedge following(Wedge wedge) {
    SegmentSide side = wedge.last().right();
    if (problem.isWall(side)) {
      return null;
    }
    boolean periodic = side.isFace();
    int vertex = wedge.vertex();
    if (periodic) {
      Point image = points.get(vertex).plus(problem.period(side.face()));
      vertex = points.indexOf(Collections.min(points, Comparator.comparingDouble(image::distance)));
    }
    for (Wedge next : wedges.get(vertex)) {
      if (periodic
          ? next.first().left().face() == problem.opposite(side.face())
          : next.first().to() == wedge.last().to()) {
        return next;
      }
    }
    return null;
  }

  private double turn(Segment ray, int next) {
    double turn = bearing(ray.from(), next) - bearing(ray.from(), ray.to());
    return turn < 0 ? turn + 2 * Math.PI : turn;
  }

  private double bearing(int from, int to) {
    Point offset = graph.point(to).minus(graph.point(from));
    return Math.atan2(offset.y(), offset.x());
  }
}

package org.eigenloom.partition.plane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eigenloom.partition.mesh.PlanarGraph;
import org.eigenloom.partition.mesh.Segment;
import org.eigenloom.partition.mesh.SegmentSide;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Arrangement;
import org.eigenloom.problem.geometry.Arrangement.Cover;
import org.eigenloom.problem.geometry.Arrangement.Piece;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Side;

/**
 * The boundaries, outlines of regions and jumps in formulas that patches must follow, with the
 * material and the face on each side. What lies outside the domain or under a later region is left
 * out, and so is a vertex in the middle of a straight line along which nothing changes.
 */
final class PlaneArrangement {
  private final PlaneProblem problem;
  private final Arrangement arrangement;
  private final List<Boolean> insideLeft = new ArrayList<>();
  private final List<Bounds> regionBounds = new ArrayList<>();
  private final int firstCut;
  private final int firstRegionCurve;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Point> points = new ArrayList<>();

  PlaneArrangement(PlaneProblem problem) {
    this.problem = problem;
    for (Outline outline : problem.figure().outlines()) {
      boolean left = outline.signedArea() > 0 == insideLeft.isEmpty();
      outline.curves().forEach(curve -> insideLeft.add(left));
    }
    List<Curve> curves = new ArrayList<>(problem.figure().faces());
    curves.addAll(problem.interfaces());
    firstCut = curves.size();
    curves.addAll(problem.cuts());
    firstRegionCurve = curves.size();
    for (Figure region : problem.regions()) {
      curves.addAll(PlaneProblem.nearFaces(region, problem.figure().bounds()));
      regionBounds.add(region.bounds());
    }
    arrangement = arranged(curves);
    for (Piece piece : arrangement.pieces()) {
      SegmentSide left = side(piece, true);
      SegmentSide right = side(piece, false);
      // The outline of a region is needed only where the material changes across it.
      int source = piece.covers().get(0).source();
      boolean always = source < firstRegionCurve;
      if (always && source >= firstCut && left.material() == right.material() && left.isInside()) {
        left = new SegmentSide(left.material(), SegmentSide.SMOOTH);
        right = left;
      }
      if ((left.isInside() || right.isInside())
          && (always || left.material() != right.material())) {
        segments.add(Segment.of(piece.from(), piece.to(), piece.curve(), left, right));
      }
    }
    straighten();
  }

  /** Returns the planar graph under a map. Its first vertices are the corners. */
  PlanarGraph graph(AffineMap map) {
    List<Segment> mapped = new ArrayList<>();
    for (Segment segment : segments) {
      int from = number(segment.from());
      Curve curve = segment.whole().mapped(map);
      mapped.add(Segment.of(from, number(segment.to()), curve, segment.left(), segment.right()));
    }
    for (int vertex = 0; vertex < arrangement.vertices().size(); vertex++) {
      Point point = arrangement.vertices().get(vertex);
      if (problem.isCenter(point) && problem.figure().contains(point)) {
        number(vertex);
      }
    }
    return PlanarGraph.of(points.stream().map(map::point).toList(), mapped);
  }

  /** Returns the vertices that the graph was given, where they were before the map. */
  List<Point> corners() {
    return points;
  }

  /** Arranges the curves so that each vertex on a periodic face has its image on the opposite. */
  private Arrangement arranged(List<Curve> curves) {
    List<Point> vertices = new ArrayList<>(problem.centers());
    Arrangement plain = Arrangement.of(curves, vertices, problem.resolution());
    for (Piece piece : plain.pieces()) {
      int face = piece.covers().get(0).source();
      if (face < insideLeft.size() && problem.faces().get(face) instanceof Side.Interface) {
        vertices.add(plain.vertices().get(piece.from()).plus(problem.period(face)));
      }
    }
    boolean unchanged = vertices.size() == problem.centers().size();
    return unchanged ? plain : Arrangement.of(curves, vertices, problem.resolution());
  }

  private int number(int vertex) {
    if (numbers.putIfAbsent(vertex, points.size()) == null) {
      points.add(arrangement.vertices().get(vertex));
    }
    return Objects.requireNonNull(numbers.get(vertex));
  }

  private SegmentSide side(Piece piece, boolean left) {
    Point beside = arrangement.beside(piece, left);
    if (!problem.figure().contains(beside)) {
      return SegmentSide.OUTSIDE;
    }
    int material = regionBounds.size() - 1;
    while (material >= 0
        && !(regionBounds.get(material).meets(Bounds.of(beside), 0)
            && problem.regions().get(material).contains(beside))) {
      material--;
    }
    for (Cover cover : piece.covers()) {
      int face = cover.source();
      if (face < insideLeft.size() && insideLeft.get(face) == (left == cover.forward())) {
        // Faces with equal conditions go by one number, so that they meet in no corner.
        Side side = problem.faces().get(face);
        return new SegmentSide(
            material, side instanceof Side.Wall ? problem.faces().indexOf(side) : face);
      }
    }
    return new SegmentSide(material, SegmentSide.OPEN);
  }

  /** Joins the two segments at each needless vertex. */
  private void straighten() {
    List<List<Segment>> leaving = new ArrayList<>();
    arrangement.vertices().forEach(vertex -> leaving.add(new ArrayList<>()));
    for (Segment segment : segments) {
      leaving.get(segment.from()).add(segment);
      leaving.get(segment.to()).add(segment.reversed());
    }
    for (int vertex = 0; vertex < leaving.size(); vertex++) {
      List<Segment> both = leaving.get(vertex);
      if (both.size() == 2 && isNeedless(vertex, both.get(0), both.get(1))) {
        Segment on = both.get(1);
        int from = both.get(0).to();
        Segment joined = Segment.of(from, on.to(), line(from, on.to()), on.left(), on.right());
        leaving.get(from).remove(both.get(0).reversed());
        leaving.get(from).add(joined);
        leaving.get(on.to()).remove(on.reversed());
        leaving.get(on.to()).add(joined.reversed());
        both.clear();
      }
    }
    segments.clear();
    leaving.forEach(some -> some.stream().filter(s -> s.start() == 0).forEach(segments::add));
  }

  private boolean isNeedless(int vertex, Segment back, Segment on) {
    Point point = arrangement.vertices().get(vertex);
    return !back.isCurved()
        && !on.isCurved()
        && line(back.to(), on.to()).distance(point) <= arrangement.resolution()
        && back.left().equals(on.right())
        && back.right().equals(on.left())
        && !problem.isPeriodic(on.left())
        && !problem.isPeriodic(on.right())
        && !problem.isCenter(point)
        && !problem.beginsCut(point);
  }

  private Line line(int from, int to) {
    return new Line(arrangement.vertices().get(from), arrangement.vertices().get(to));
  }
}

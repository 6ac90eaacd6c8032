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
 * The boundaries, interfaces and interfaces that patches must follow, with the material and the
 * face on each side. What lies outside the domain or under a later region is left out, and so is a
 * vertex in the middle of a straight line along which nothing changes.
 */
final class PlaneArrangement {
  private final PlaneProblem scene;
  private final Arrangement graph;
  private final List<Boolean> insideLeft = new ArrayList<>();
  private final List<Bounds> regionBounds = new ArrayList<>();
  private final int firstRegionCurve;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Point> points = new ArrayList<>();

  PlaneArrangement(PlaneProblem scene) {
    this.scene = scene;
    for (Outline outline : scene.figure().outlines()) {
      boolean left = outline.signedArea() > 0 == insideLeft.isEmpty();
      outline.curves().forEach(curve -> insideLeft.add(left));
    }
    List<Curve> curves = new ArrayList<>(scene.figure().faces());
    curves.addAll(scene.interfaces());
    firstRegionCurve = curves.size();
    for (Figure region : scene.regions()) {
      curves.addAll(region.faces());
      regionBounds.add(region.bounds());
    }
    graph = arranged(curves);
    for (Piece piece : graph.pieces()) {
      SegmentSide left = bank(piece, true);
      SegmentSide right = bank(piece, false);
      boolean firm = piece.covers().get(0).source() < firstRegionCurve;
      if ((left.isInside() || right.isInside()) && (firm || left.zone() != right.zone())) {
        segments.add(Segment.of(piece.from(), piece.to(), piece.curve(), left, right));
      }
    }
    straighten();
  }

  /** Returns the sketch of the drawing's image under a map. Its first vertices are the corners. */
  PlanarGraph graph(AffineMap map) {
    List<Segment> mapped = new ArrayList<>();
    for (Segment segment : segments) {
      Curve curve = segment.whole().mapped(map);
      mapped.add(
          Segment.of(
              number(segment.from()),
              number(segment.to()),
              curve,
              segment.left(),
              segment.right()));
    }
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      Point point = graph.vertices().get(vertex);
      if (scene.isCenter(point) && scene.figure().contains(point)) {
        number(vertex);
      }
    }
    return PlanarGraph.of(points.stream().map(map::point).toList(), mapped);
  }

  /** Returns the vertices that the sketch was given, where they were before the map. */
  List<Point> corners() {
    return points;
  }

  /** Arranges the curves so that each vertex on a periodic face has its image on the opposite. */
  private Arrangement arranged(List<Curve> curves) {
    List<Point> marks = new ArrayList<>(scene.centers());
    Arrangement plain = Arrangement.of(curves, marks, scene.resolution());
    for (Piece piece : plain.pieces()) {
      int face = piece.covers().get(0).source();
      if (face < insideLeft.size() && scene.faces().get(face) instanceof Side.Interface) {
        marks.add(plain.vertices().get(piece.from()).plus(scene.period(face)));
      }
    }
    return marks.size() == scene.centers().size()
        ? plain
        : Arrangement.of(curves, marks, scene.resolution());
  }

  private int number(int vertex) {
    if (numbers.putIfAbsent(vertex, points.size()) == null) {
      points.add(graph.vertices().get(vertex));
    }
    return Objects.requireNonNull(numbers.get(vertex));
  }

  private SegmentSide bank(Piece piece, boolean left) {
    Point beside = graph.beside(piece, left);
    if (!scene.figure().contains(beside)) {
      return SegmentSide.OUTSIDE;
    }
    int zone = regionBounds.size() - 1;
    while (zone >= 0
        && !(regionBounds.get(zone).meets(Bounds.of(beside), 0)
            && scene.regions().get(zone).contains(beside))) {
      zone--;
    }
    for (Cover cover : piece.covers()) {
      int face = cover.source();
      if (face < insideLeft.size() && insideLeft.get(face) == (left == cover.forward())) {
        // Faces with equal conditions go by one number, so that their interface is no corner.
        Side side = scene.faces().get(face);
        return new SegmentSide(
            zone, side instanceof Side.Wall ? scene.faces().indexOf(side) : face);
      }
    }
    return new SegmentSide(zone, SegmentSide.OPEN);
  }

  private void straighten() {
    List<List<Segment>> leaving = new ArrayList<>();
    graph.vertices().forEach(vertex -> leaving.add(new ArrayList<>()));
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
    Point point = graph.vertices().get(vertex);
    return !back.isCurved()
        && !on.isCurved()
        && line(back.to(), on.to()).distance(point) <= graph.resolution()
        && back.left().equals(on.right())
        && back.right().equals(on.left())
        && (on.left().face() == SegmentSide.OPEN || scene.isWall(on.left()))
        && (on.right().face() == SegmentSide.OPEN || scene.isWall(on.right()))
        && !scene.isCenter(point);
  }

  private Line line(int from, int to) {
    return new Line(graph.vertices().get(from), graph.vertices().get(to));
  }
}

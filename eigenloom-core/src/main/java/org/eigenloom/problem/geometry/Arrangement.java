package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eigenloom.problem.geometry.Noding.CurveNode;
import org.eigenloom.problem.geometry.SpanIntersections.Intersection;

/**
 * The arrangement of a set of curves: the planar graph that they form. Curves may cross, touch and
 * overlap; the pieces meet only at their ends, and a part that several curves share is one piece.
 *
 * @param vertices the ends of the pieces, and the given points
 * @param pieces the exact parts of the curves between vertices
 * @param resolution the distance below which points were taken to be one
 */
public record Arrangement(List<Point> vertices, List<Piece> pieces, double resolution) {

  /** One of the given curves, by number, which runs along a piece or against it. */
  public record Cover(int source, boolean forward) {}

  /** A curve between two vertices, given by number, and the given curves that it is part of. */
  public record Piece(int from, int to, Curve curve, List<Cover> covers) {}

  /** Arranges curves. The given points become vertices, and divide the curves that they lie on. */
  public static Arrangement of(List<Curve> curves, List<Point> points, double resolution) {
    return of(curves, points, resolution, intersection -> {});
  }

  static Arrangement of(
      List<Curve> curves, List<Point> points, double resolution, Consumer<Intersection> observer) {
    Noding noding = new Noding(curves, points, resolution, observer);
    List<Piece> pieces = new ArrayList<>();
    Map<List<Integer>, List<Piece>> byEnds = new HashMap<>();
    for (int source = 0; source < curves.size(); source++) {
      List<CurveNode> nodes = noding.nodesOn(source);
      for (int i = 1; i < nodes.size(); i++) {
        int from = nodes.get(i - 1).vertex();
        int to = nodes.get(i).vertex();
        Curve part =
            curves.get(source).part(nodes.get(i - 1).parameter(), nodes.get(i).parameter());
        List<Integer> ends = List.of(Math.min(from, to), Math.max(from, to));
        List<Piece> rivals = byEnds.computeIfAbsent(ends, key -> new ArrayList<>());
        if (!joins(rivals, source, part, resolution)) {
          Piece piece = new Piece(from, to, part, new ArrayList<>());
          piece.covers().add(new Cover(source, true));
          rivals.add(piece);
          pieces.add(piece);
        }
      }
    }
    return new Arrangement(noding.vertices(), pieces, resolution);
  }

  /** Returns a point just to the left or the right of the middle of a piece. */
  public Point beside(Piece piece, boolean left) {
    Curve curve = piece.curve();
    return curve.at(0.5).plus((left ? 3 : -3) * resolution, curve.heading(0.5).left());
  }

  /** Adds a part to the covers of the piece that it coincides with, if there is one. */
  private static boolean joins(List<Piece> rivals, int source, Curve part, double resolution) {
    for (Piece rival : rivals) {
      Curve curve = rival.curve();
      if (curve.distance(part.at(0.3)) <= 3 * resolution
          && curve.distance(part.at(0.6)) <= 3 * resolution) {
        boolean forward = curve.heading(curve.nearest(part.at(0.3))).dot(part.heading(0.3)) > 0;
        rival.covers().add(new Cover(source, forward));
        return true;
      }
    }
    return false;
  }
}

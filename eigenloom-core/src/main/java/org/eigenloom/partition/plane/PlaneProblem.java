package org.eigenloom.partition.plane;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.partition.mesh.SegmentSide;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;

/** The arguments of {@link PlanePatches#of}, and the figure's resolution. */
record PlaneProblem(
    Model model,
    Figure figure,
    List<Side> faces,
    List<Curve> interfaces,
    List<Curve> cuts,
    List<Point> centers,
    double resolution) {

  List<Figure> regions() {
    return model.regions().stream().map(MaterialRegion::figure).toList();
  }

  boolean isCenter(Point point) {
    return centers.stream().anyMatch(center -> center.distance(point) <= resolution);
  }

  /** Returns the centre that is nearest to a point. */
  double[] center(Point point) {
    return Collections.min(centers, Comparator.comparingDouble(point::distance)).toArray();
  }

  Side face(SegmentSide side) {
    return faces.get(side.face());
  }

  boolean isPeriodic(SegmentSide side) {
    return side.isFace() && face(side) instanceof Side.Interface;
  }

  /** Returns whether the domain ends at a side, and does not go on directly or periodically. */
  boolean isWall(SegmentSide side) {
    return side.isFace() && !isPeriodic(side);
  }

  /** Returns the face that a periodic one is joined to, across the rectangular outline. */
  int opposite(int face) {
    return (face + 2) % 4;
  }

  /** Returns the translation from a periodic face to the opposite one. */
  Point period(int face) {
    List<Curve> edges = figure.outline().curves();
    return edges.get(opposite(face)).end().minus(edges.get(face).start());
  }

  /** Returns whether a cut starts at a point. Two rays in one line must not be taken for one. */
  boolean beginsCut(Point point) {
    return cuts.stream().anyMatch(cut -> cut.start().distance(point) <= resolution);
  }
}

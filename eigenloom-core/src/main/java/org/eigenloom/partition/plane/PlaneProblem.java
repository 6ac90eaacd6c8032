package org.eigenloom.partition.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.partition.mesh.SegmentSide;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Line;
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

  /**
   * Returns a region's faces. A line along an axis is cut off well outside some bounds, or its
   * crossings within them would have the rounding of its far ends.
   */
  static List<Curve> nearFaces(Figure region, Bounds bounds) {
    Point margin = bounds.high().minus(bounds.low());
    Bounds near = new Bounds(bounds.low().minus(margin), bounds.high().plus(margin));
    List<Curve> faces = new ArrayList<>();
    for (Curve face : region.faces()) {
      if (!(face instanceof Line line && line.isAlongAxis())) {
        faces.add(face);
      } else if (face.bounds().meets(bounds, bounds.resolution())) {
        faces.add(new Line(near.nearest(face.start()), near.nearest(face.end())));
      }
    }
    return faces;
  }

  /** Returns the distance below which points are one, given a figure and all that crosses it. */
  static double resolution(Figure figure, Model model) {
    Bounds bounds = figure.bounds();
    double resolution = bounds.resolution();
    for (MaterialRegion region : model.regions()) {
      for (Curve face : nearFaces(region.figure(), bounds)) {
        Bounds own = face.bounds();
        resolution = own.meets(bounds, 0) ? Math.max(resolution, own.rounding()) : resolution;
      }
    }
    return resolution;
  }
}

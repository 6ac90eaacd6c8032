package org.eigenloom.io.problem;

import java.util.Collections;
import java.util.List;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.model.Extent;

/**
 * A domain with the names that the rest of a problem may give to its parts.
 *
 * @param extent the set of points
 * @param box whether it was written as a box, even if holes have since made it a plane figure
 * @param parts what a mesh has named
 * @param written the face of each segment of a path in the order written, or none for other shapes
 */
record NamedShape(Extent extent, boolean box, MeshParts parts, List<Integer> written) {
  NamedShape(Extent extent, boolean box) {
    this(extent, box, MeshParts.NONE, List.of());
  }

  /** Returns the face at a place in a list of all faces. */
  int writtenFace(int place) {
    return place < written.size() ? written.get(place) : place;
  }

  /** Returns the number of faces, those of holes included. */
  int faces() {
    if (extent instanceof Extent.Plane plane) {
      return plane.figure().faces().size();
    }
    return extent instanceof Extent.Ball ball
        ? (ball.innerRadius() > 0 ? 2 : 1)
        : 2 * extent.dimension();
  }

  /** Returns the number of faces of the outline, then of each hole but a mesh's walls. */
  List<Integer> faceCounts() {
    if (extent instanceof Extent.Plane plane) {
      List<Outline> outlines = plane.figure().outlines();
      return outlines.stream()
          .limit(outlines.size() - parts.walls().size())
          .map(outline -> outline.curves().size())
          .toList();
    }
    return box ? List.of(faces()) : Collections.nCopies(faces(), 1);
  }

  /** Returns whether a hole reaches a face of the rectangle that it is cut from. */
  boolean touchesHole(int face) {
    if (!(extent instanceof Extent.Plane plane)) {
      return false;
    }
    Figure figure = plane.figure();
    Bounds edge = figure.faces().get(face).bounds();
    // A few resolutions, to allow for the rounding of both curves.
    double margin = 10 * figure.bounds().resolution();
    return figure.holes().stream().anyMatch(hole -> hole.bounds().meets(edge, margin));
  }

  /** Returns whether a face lies at infinity. */
  boolean isAtInfinity(int face) {
    return extent instanceof Extent.Box ends && Double.isInfinite(ends.position(face));
  }
}

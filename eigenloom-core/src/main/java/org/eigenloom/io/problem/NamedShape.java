package org.eigenloom.io.problem;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.model.Extent;

/**
 * A domain with the names that the rest of a problem may give to its parts.
 *
 * @param extent the set of points
 * @param box whether it was written as a box, even if holes have since made it a plane figure
 * @param boundaries the faces of each named boundary of a mesh
 * @param regions the pieces of each named region of a mesh
 */
record NamedShape(
    Extent extent,
    boolean box,
    Map<String, List<Integer>> boundaries,
    Map<String, List<Figure>> regions) {

  NamedShape(Extent extent, boolean box) {
    this(extent, box, Map.of(), Map.of());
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

  /** Returns the number of faces of the outline, then of each hole. */
  List<Integer> faceCounts() {
    if (extent instanceof Extent.Plane plane) {
      return plane.figure().outlines().stream().map(Outline::curves).map(List::size).toList();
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

  /** Returns the part of a mesh with a name, in any letter case if that leaves no doubt. */
  static <T> T part(Map<String, T> parts, String name, String kind, ProblemEntry place) {
    T part = parts.get(Spelling.inAnyCase(name, parts.keySet()));
    if (part == null) {
      String origin = "Names come from the physical groups of a mesh.";
      String hint = parts.isEmpty() ? origin : Spelling.hint(name, parts.keySet());
      throw place.fault("The domain has no " + kind + " named " + Words.quote(name) + ". " + hint);
    }
    return part;
  }
}

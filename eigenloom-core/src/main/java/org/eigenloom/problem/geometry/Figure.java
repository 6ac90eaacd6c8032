package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bounded part of the plane: the inside of an outline, less that of each hole. Outlines may run
 * either way round. Its faces are the curves of the outline and then of each hole, as written.
 */
public record Figure(Outline outline, List<Outline> holes) {

  /**
   * Checks that the outlines bound a figure. They may touch, and run in and back along a slit.
   *
   * @throws BadShape if outlines cross, a hole is not inside, or something has no area
   */
  public Figure {
    holes = List.copyOf(holes);
    new FigureValidation(outline, holes).check();
  }

  /** Returns the inside of an outline. */
  public static Figure of(Outline outline) {
    return new Figure(outline, List.of());
  }

  /** Returns this figure with more holes. */
  public Figure without(List<Outline> more) {
    return more.isEmpty()
        ? this
        : new Figure(outline, Stream.concat(holes.stream(), more.stream()).toList());
  }

  /** Returns the outline, then the holes. */
  public List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>(holes);
    outlines.add(0, outline);
    return outlines;
  }

  /** Returns the curves that carry one boundary condition each. */
  public List<Curve> faces() {
    List<Curve> faces = new ArrayList<>();
    for (Outline each : outlines()) {
      faces.addAll(each.curves());
    }
    return faces;
  }

  /** Returns whether a point is inside. One on the boundary may count either way. */
  public boolean contains(Point point) {
    for (Outline hole : holes) {
      if (hole.winding(point) != 0) {
        return false;
      }
    }
    return outline.winding(point) != 0;
  }

  /**
   * A part of some curves, between the points where they meet each other or the boundary.
   *
   * @param sources the numbers of the curves that it is part of
   * @param inside whether it lies within the figure, and not along its boundary
   */
  public record CurvePart(Curve curve, List<Integer> sources, boolean inside) {}

  /** Divides curves where they meet each other or the boundary. */
  public List<CurvePart> divide(List<Curve> curves) {
    if (curves.isEmpty()) {
      return List.of();
    }
    Outline.requireFew(curves.size());
    List<Curve> all = new ArrayList<>(curves);
    all.addAll(faces());
    Arrangement arrangement = Arrangement.of(all, List.of(), bounds().resolution());
    List<CurvePart> parts = new ArrayList<>();
    for (Arrangement.Piece piece : arrangement.pieces()) {
      List<Integer> sources =
          piece.covers().stream()
              .map(Arrangement.Cover::source)
              .filter(source -> source < curves.size())
              .toList();
      if (!sources.isEmpty()) {
        parts.add(
            new CurvePart(
                piece.curve(),
                sources,
                sources.size() == piece.covers().size()
                    && contains(arrangement.beside(piece, true))));
      }
    }
    return parts;
  }

  /** Returns the area. */
  public double area() {
    double area = Math.abs(outline.signedArea());
    for (Outline hole : holes) {
      area -= Math.abs(hole.signedArea());
    }
    return area;
  }

  /** Returns the smallest rectangle that holds the figure. */
  public Bounds bounds() {
    return outline.bounds();
  }

  /** Returns whether this is a rectangle along the axes. */
  public boolean isRectangle() {
    return holes.isEmpty()
        && outline.curves().size() == 4
        && outline.curves().stream()
            .allMatch(side -> side instanceof Line line && line.isAlongAxis());
  }
}

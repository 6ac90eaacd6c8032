package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The figure that SVG path data draws, with y up. The largest subpath is its outline, wherever it
 * stands, and the others are holes.
 *
 * @param figure the figure
 * @param faces the number of each segment's face in it, in the order written
 * @param warnings where a subpath was closed that misses its start
 */
public record PathFigure(Figure figure, List<Integer> faces, List<String> warnings) {
  /** Drawing programs round each relative step, and the errors add up to this share of the size. */
  private static final double DRIFT = 1e-3;

  /**
   * Reads a path as it is written or, if that makes no figure, with the subpaths closed that end
   * very near their starts.
   *
   * @throws BadShape with the fault of the path as written
   */
  public static PathFigure of(String data) {
    try {
      return of(new SvgPath(data, 0));
    } catch (BadShape asWritten) {
      try {
        return of(new SvgPath(data, DRIFT));
      } catch (BadShape closed) {
        throw asWritten;
      }
    }
  }

  private static PathFigure of(SvgPath path) {
    List<Outline> holes = new ArrayList<>(path.read());
    int outer =
        IntStream.range(0, holes.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(holes.get(i).signedArea())))
            .orElseThrow();
    int earlier = holes.subList(0, outer).stream().mapToInt(hole -> hole.curves().size()).sum();
    Outline outline = holes.remove(outer);
    Figure figure = new Figure(outline, holes);
    List<Integer> faces =
        new ArrayList<>(IntStream.range(0, figure.faces().size()).boxed().toList());
    Collections.rotate(faces.subList(0, outline.curves().size() + earlier), earlier);
    return new PathFigure(figure, faces, path.warnings());
  }
}

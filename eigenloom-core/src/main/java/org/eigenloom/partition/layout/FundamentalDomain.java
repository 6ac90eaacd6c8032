package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.plane.PlanePatches;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Side;

/**
 * Reduces the patches of a symmetric problem to those of its fundamental domain, whose boundary
 * they must follow. A side towards the rest becomes a mirror, or is joined to its image under the
 * least rotation. That image's side has the phase -1, which each class multiplies by its own angle.
 */
final class FundamentalDomain {
  /**
   * Along a ray, a side's length and the change in its distance from the centre agree to this
   * share.
   */
  private static final double STRAIGHT = 1e-3;

  private FundamentalDomain() {}

  /** Returns the lines or rays that bound the fundamental domain within some bounds. */
  static List<Curve> boundary(Symmetry symmetry, Bounds bounds) {
    List<Curve> lines = new ArrayList<>();
    for (double[] normal : symmetry.mirrors()) {
      lines.add(
          PlanePatches.line(normal[0], normal[1], Vectors.dot(normal, symmetry.center()), bounds));
    }
    for (int ray = 0; symmetry.turns() > 1 && ray < 2; ray++) {
      double angle = symmetry.start() + 2 * Math.PI * ray / symmetry.turns();
      Point center = Point.of(symmetry.center());
      Point heading = Point.direction(angle);
      lines.add(new Line(center, center.plus(bounds.width(heading), heading)));
    }
    return lines;
  }

  static List<Patch> of(List<Patch> whole, Symmetry symmetry) {
    if (symmetry.order() == 1) {
      return whole;
    }
    int[] elements = new int[whole.size()];
    List<List<Side>> sides = new ArrayList<>();
    for (Patch patch : whole) {
      // This point lies inside a triangle too.
      double[] inside = patch.placement().position(Vectors.filled(patch.dimension(), 1.0 / 3));
      elements[sides.size()] = symmetry.elementAt(inside);
      sides.add(new ArrayList<>(patch.sides()));
    }
    Object rays = new Object();
    for (PatchInterface shared : PatchInterface.find(whole)) {
      int across = elements[shared.first().patch()] ^ elements[shared.second().patch()];
      for (PatchInterface.End end : List.of(shared.first(), shared.second())) {
        if (across != 0 && elements[end.patch()] == 0) {
          Side side =
              symmetry.turns() > 1
                  ? ray(whole.get(end.patch()), end.side(), symmetry, rays)
                  : new Side.Mirror(Integer.numberOfTrailingZeros(across));
          sides.get(end.patch()).set(end.side(), side);
        }
      }
    }
    List<Patch> kept = new ArrayList<>();
    for (int index = 0; index < elements.length; index++) {
      if (elements[index] == 0) {
        kept.add(whole.get(index).withSides(sides.get(index)));
      }
    }
    return kept;
  }

  /**
   * Returns a side on one of the two rays, whose shared parameter is the distance from the centre.
   */
  private static Side ray(Patch patch, int side, Symmetry symmetry, Object key) {
    double[][] parameters = {{0, 1, 0.5}};
    double[][] points = patch.placement().frame(patch.cell().onSide(side, parameters)).positions();
    double[] from = {Vectors.distance(Vectors.point(points, 0), symmetry.center())};
    double[] to = {Vectors.distance(Vectors.point(points, 1), symmetry.center())};
    if (Math.abs(from[0] - to[0])
        < Vectors.distance(Vectors.point(points, 0), Vectors.point(points, 1)) * (1 - STRAIGHT)) {
      throw new IllegalStateException("A side of the fundamental domain lies on no single ray.");
    }
    boolean first = Math.round(symmetry.sectors(Vectors.point(points, 2))) % symmetry.turns() == 0;
    return new Side.Interface(key, from, to, first ? 0 : -1);
  }
}

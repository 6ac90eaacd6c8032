package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eigenloom.problem.geometry.Arrangement.Piece;
import org.eigenloom.problem.geometry.SpanIntersections.Intersection;

/**
 * Checks that an outline and its holes bound a figure, and names the edges that do not.
 *
 * <p>On both sides of every piece of their arrangement, each outline must wind once in its own
 * orientation or not at all, at most one hole may wind, and only where the outline does. So
 * outlines may touch and have slits, but not cross. A hole may be nothing but a slit.
 */
final class FigureValidation {

  /** Squares of lengths, and their products, must stay within the range of a double. */
  private static final double SMALLEST = 1e-50;

  private final List<Outline> outlines = new ArrayList<>();
  private final List<Bounds> boxes = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final BitSet slits = new BitSet();
  private final double resolution;

  FigureValidation(Outline outline, List<Outline> holes) {
    outlines.add(outline);
    outlines.addAll(holes);
    for (int owner = 0; owner < outlines.size(); owner++) {
      boxes.add(outlines.get(owner).bounds());
      for (Curve curve : outlines.get(owner).curves()) {
        curves.add(curve);
        owners.add(owner);
      }
      Outline.requireFew(curves.size());
    }
    for (int hole = 1; hole < outlines.size(); hole++) {
      slits.set(hole, outlines.get(hole).isSlit());
    }
    resolution = boxes.get(0).resolution();
  }

  void check() {
    for (int owner = 0; owner < outlines.size(); owner++) {
      if (boxes.get(owner).diameter() < Math.max(SMALLEST, 100 * resolution)) {
        throw new BadShape(
            "There is no area in %s: it is too small for its coordinates. Rescale or move the shape."
                .formatted(name(owner)));
      }
    }
    Arrangement arrangement = Arrangement.of(curves, List.of(), resolution, this::refuseCrossing);
    int[] orientations = new int[outlines.size()];
    boolean anyInside = false;
    List<Integer> spikes = new ArrayList<>();
    for (Piece piece : arrangement.pieces()) {
      Point left = arrangement.beside(piece, true);
      Point right = arrangement.beside(piece, false);
      boolean insideLeft = isInside(left, piece, orientations);
      boolean insideRight = isInside(right, piece, orientations);
      anyInside |= insideLeft || insideRight;
      if (!(insideLeft && insideRight)
          && piece.covers().stream().anyMatch(cover -> slits.get(owners.get(cover.source())))) {
        throw fault("A slit lies outside the domain or along its boundary", piece, "place");
      }
      int source = piece.covers().get(0).source();
      Outline own = outlines.get(owners.get(source));
      if (piece.covers().size() > 1
          && !slits.get(owners.get(source))
          && own.winding(left) == 0
          && own.winding(right) == 0) {
        spikes.add(source);
      }
    }
    requireArea(orientations, anyInside);
    if (!spikes.isEmpty()) {
      throw new BadShape(
          "The shape doubles back along %s, in a spike with no area. Remove the vertex at its tip."
              .formatted(edge(spikes.get(0))));
    }
  }

  private void requireArea(int[] orientations, boolean anyInside) {
    for (int owner = 0; owner < orientations.length; owner++) {
      if (orientations[owner] == 0 && !slits.get(owner)) {
        throw new BadShape(
            "There is no area in %s: its edges 1 to %s enclose nothing. Check that its vertices do not all lie on one line."
                .formatted(name(owner), outlines.get(owner).curves().size()));
      }
    }
    if (!anyInside) {
      throw new BadShape("The holes cover the whole shape, so it has no area.");
    }
  }

  private boolean isInside(Point point, Piece piece, int[] orientations) {
    int innermost = -1;
    for (int owner = 0; owner < outlines.size(); owner++) {
      boolean near = boxes.get(owner).meets(Bounds.of(point), 0);
      int winding = near ? outlines.get(owner).winding(point) : 0;
      if (winding == 0) {
        continue;
      }
      if (Math.abs(winding) > 1 || winding == -orientations[owner]) {
        throw fault("The edges of " + name(owner) + " cross or run round twice", piece, "order");
      }
      orientations[owner] = winding;
      if (owner > 0 && innermost < 0) {
        throw fault("Part or all of " + name(owner) + " lies outside the outline", piece, "place");
      }
      if (innermost > 0) {
        throw fault("Holes " + innermost + " and " + owner + " overlap", piece, "place");
      }
      innermost = owner;
    }
    return innermost == 0;
  }

  private BadShape fault(String cause, Piece piece, String what) {
    String edge = edge(piece.covers().get(0).source());
    return new BadShape(cause + ", beside " + edge + ". Check the " + what + " of the vertices.");
  }

  private void refuseCrossing(Intersection intersection) {
    int first = Math.min(intersection.first().source(), intersection.second().source());
    int second = Math.max(intersection.first().source(), intersection.second().source());
    Point point = intersection.point();
    if (intersection.tangent() || isEnd(first, point) || isEnd(second, point)) {
      return;
    }
    int one = owners.get(first);
    int other = owners.get(second);
    String where = ": " + edge(first) + " crosses " + edge(second) + " at " + point + ". ";
    if (one == other) {
      throw new BadShape(
          "The shape crosses itself" + where + "List the vertices in order along the boundary.");
    }
    throw new BadShape(
        one == 0
            ? "Hole " + other + " reaches outside the outline" + where + "Move it inside."
            : "Holes " + one + " and " + other + " overlap" + where + "Draw them as one hole.");
  }

  private boolean isEnd(int source, Point point) {
    Curve curve = curves.get(source);
    return Math.min(curve.start().distance(point), curve.end().distance(point)) <= 4 * resolution;
  }

  private String edge(int source) {
    int owner = owners.get(source);
    Curve curve = curves.get(source);
    boolean alone = outlines.get(owner).curves().size() <= 1;
    String ends =
        alone ? " through " + curve.start() : " from " + curve.start() + " to " + curve.end();
    int number = source - owners.indexOf(owner) + 1;
    return "edge " + number + (owner == 0 ? "" : " of " + name(owner)) + ends;
  }

  private static String name(int owner) {
    return owner == 0 ? "the outline" : "hole " + owner;
  }
}

package org.eigenloom.partition.plane;

import org.eigenloom.partition.corner.Junction.Variation;
import org.eigenloom.partition.mesh.Segment;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Bezier;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * The part of the domain at a vertex between one segment and the next, anticlockwise.
 *
 * @param first the segment on its right
 * @param last the segment on its left
 * @param from the first's curve in the problem's coordinates
 * @param to the last's
 * @param angle the angle between them
 * @param probe samples its material
 */
record Wedge(Segment first, Segment last, Curve from, Curve to, double angle, MaterialProbe probe) {

  /** Measures a wedge of a graph that the given map takes back to the problem's coordinates. */
  static Wedge of(Segment first, Segment last, AffineMap back, Model model) {
    Curve from = first.curve().mapped(back);
    Curve to = last.curve().mapped(back);
    Point one = from.end().minus(from.start());
    Point other = to.end().minus(to.start());
    // Only the chords can tell a cusp from a full turn.
    double between = first.to() == last.to() ? 0 : one.angleTo(other);
    double chords = between + (between <= 0 ? 2 * Math.PI : 0);
    double angle = chords + from.heading(0).angleTo(one) - to.heading(0).angleTo(other);
    Point bisector = Point.direction(Point.direction(0).angleTo(from.heading(0)) + angle / 2);
    Point inwards = bisector.times(Math.min(one.norm(), other.norm()));
    Point across = inwards.left().times(Math.min(1, angle / 4));
    ScalarOperator material = model.material(first.left().material()).comparison();
    MaterialProbe probe = new MaterialProbe(material, from.start(), inwards, across);
    return new Wedge(first, last, from, to, angle, probe);
  }

  int vertex() {
    return first.from();
  }

  Variation variation() {
    if (isAtRest(from) || isAtRest(to)) {
      return Variation.HALF_POWERS;
    }
    boolean curved = first.isCurved() || last.isCurved();
    return probe.variation().or(curved ? Variation.SIDES : Variation.NONE);
  }

  private static boolean isAtRest(Curve curve) {
    return curve instanceof Bezier bezier && bezier.startsAtRest();
  }
}

package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Side;

/**
 * The quadrature rules of patches, in reference coordinates. The solve and its check use rules of
 * different sizes, which share no node.
 */
public enum Rules {
  /** The rules that assemble the matrices. */
  SOLVE(1, 0),
  /** The finer rules on which the result is computed and compared. */
  CHECK(1.2, 3);

  /** Points beyond the order: for the envelopes, and since features are not quite polynomials. */
  private static final int MARGIN = 4;

  /** Each panel towards a singular end is this share of the one before. */
  private static final double SHRINK = 0.15;

  private static final int MOST_PANELS = 40;

  /** No graded panel is smaller than so many roundings of its position. */
  private static final double ROUNDINGS = 1e4;

  private final double factor;
  private final int surplus;

  Rules(double factor, int surplus) {
    this.factor = factor;
    this.surplus = surplus;
  }

  private int scale(int points) {
    return (int) (factor * points) + surplus;
  }

  private int points(Resolution resolution) {
    return scale(resolution.order() + MARGIN + resolution.extraPoints());
  }

  private int angles(Resolution resolution) {
    return scale(resolution.angular() + 2 + resolution.extraPoints());
  }

  private int turns(Resolution resolution) {
    return angles(resolution.withAngular(Math.min(resolution.angular(), resolution.azimuthal())));
  }

  /** Returns the rule for a patch's interior. */
  public Rule interior(Patch patch) {
    if (patch.placement().chart() instanceof Molecular molecule) {
      Resolution resolution = patch.resolution();
      return molecule.rule(
          scale(4 * resolution.order() + 6 + 2 * resolution.extraPoints()),
          scale(2 * resolution.angular() + 7 + resolution.extraPoints()));
    }
    Cell cell = patch.cell();
    int points = points(patch.resolution());
    if (cell == Cell.TRIANGLE) {
      Corner corner = patch.corner();
      return triangle(
          corner == null ? unit(points) : CornerRule.of(points, corner.exponent()), unit(points));
    }
    if (cell.isRound()) {
      return Rule.tensor(
          along(patch, 0, points),
          round(cell, angles(patch.resolution()), turns(patch.resolution())));
    }
    Rule[] axes = new Rule[cell.dimension()];
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis] = along(patch, axis, points);
    }
    return Rule.tensor(axes);
  }

  /** Returns the rule on the unit box of a face's parameters, as two patches see that face. */
  public Rule face(Patch one, PatchInterface.End first, Patch two, PatchInterface.End second) {
    Cell cell = one.cell();
    if (cell.dimension() == 1) {
      return new Rule(new double[0][], new double[] {1});
    }
    if (cell.isRound()) {
      return round(
          cell,
          Math.max(angles(one.resolution()), angles(two.resolution())),
          Math.max(turns(one.resolution()), turns(two.resolution())));
    }
    int points = Math.max(points(one.resolution()), points(two.resolution()));
    Corner corner =
        PatchInterface.touchesCorner(first, one)
            ? one.corner()
            : PatchInterface.touchesCorner(second, two) ? two.corner() : null;
    if (corner != null) {
      return CornerRule.of(points, corner.exponent());
    }
    Rule[] axes = new Rule[cell.dimension() - 1];
    for (int i = 0; i < axes.length; i++) {
      int axis = i < first.side() / 2 ? i : i + 1;
      boolean boxed = cell != Cell.TRIANGLE;
      double low = boxed && first.from()[i] == 0 ? power(one, 2 * axis) : 0;
      double high = boxed && first.to()[i] == 1 ? power(one, 2 * axis + 1) : 0;
      axes[i] = weighted(points, low, high);
    }
    return Rule.tensor(axes);
  }

  /** Returns Gauss's rule on [0, 1]. */
  public static Rule unit(int points) {
    return Gauss.legendre(points).on(0, 1);
  }

  /** Returns the triangle's rule from those for the distance from vertex 0 and for the angle. */
  public static Rule triangle(Rule radial, Rule angular) {
    Rule square = Rule.tensor(radial, angular);
    Rule rule = new Rule(new double[2][square.size()], new double[square.size()]);
    for (int i = 0; i < rule.size(); i++) {
      double distance = square.points()[0][i];
      rule.points()[0][i] = distance * (1 - square.points()[1][i]);
      rule.points()[1][i] = distance * square.points()[1][i];
      rule.weights()[i] = distance * square.weights()[i];
    }
    return rule;
  }

  /** Returns the rule for the angles of a ring or shell, exact below twice the given order. */
  public static Rule round(Cell cell, int order) {
    return round(cell, order, order);
  }

  /** Returns that rule with another order around the axis. */
  public static Rule round(Cell cell, int order, int turns) {
    int count = 2 * turns;
    Rule azimuth = new Rule(new double[1][count], new double[count]);
    Arrays.fill(azimuth.weights(), 1.0 / count);
    for (int i = 0; i < count; i++) {
      // An irrational offset keeps nodes off the axes, and those of two sizes apart.
      azimuth.points()[0][i] = (i + Math.sqrt(0.1)) / count;
    }
    if (cell == Cell.RING) {
      return azimuth;
    }
    Rule heights = Gauss.legendre(order);
    Rule polar = new Rule(new double[1][order], new double[order]);
    for (int i = 0; i < order; i++) {
      double angle = Math.acos(-heights.points()[0][i]);
      polar.points()[0][i] = angle / Math.PI;
      polar.weights()[i] = heights.weights()[i] / (Math.PI * Math.sin(angle));
    }
    return Rule.tensor(polar, azimuth);
  }

  private static double power(Patch patch, int side) {
    return patch.sides().get(side) instanceof Side.Singular singular ? singular.power() : 0;
  }

  /** Returns the plain rule on [0, 1] for a smooth function times t^low (1 - t)^high. */
  private static Rule weighted(int points, double low, double high) {
    if (low == 0 && high == 0) {
      return unit(points);
    }
    Rule jacobi = Gauss.jacobi(points, high, low);
    double[] weights = jacobi.weights().clone();
    for (int i = 0; i < points; i++) {
      double x = jacobi.points()[0][i];
      weights[i] /= Math.pow(1 + x, low) * Math.pow(1 - x, high);
    }
    return new Rule(jacobi.points(), weights).on(0, 1);
  }

  /** In one dimension, where points are cheap, the rule is graded towards a singular end. */
  private static Rule along(Patch patch, int axis, int points) {
    double low = power(patch, 2 * axis);
    double high = power(patch, 2 * axis + 1);
    int gradingDepth = patch.gradingDepth()[axis];
    if (patch.cell() != Cell.INTERVAL
        || Math.abs(gradingDepth) < Patch.SINGULAR_DEPTH
        || patch.has(Side.Singular.class)) {
      return weighted(points, low, high);
    }
    double[][] ends = patch.placement().vertices();
    double end = ends[gradingDepth < 0 ? 0 : 1][0];
    double smallest =
        ROUNDINGS
            * Math.max(
                Math.ulp(end) / Math.abs(ends[1][0] - ends[0][0]),
                gradingDepth < 0 ? 0 : Math.ulp(0.5));
    List<Rule> panels = new ArrayList<>();
    double outer = 1;
    while (outer > 0) {
      double inner = outer * SHRINK < smallest || panels.size() == MOST_PANELS ? 0 : outer * SHRINK;
      panels.add(
          gradingDepth < 0
              ? Gauss.legendre(points).on(inner, outer)
              : Gauss.legendre(points).on(1 - outer, 1 - inner));
      outer = inner;
    }
    return Rule.join(panels);
  }
}

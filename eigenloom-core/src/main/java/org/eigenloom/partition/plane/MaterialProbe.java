package org.eigenloom.partition.plane;

import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.partition.corner.Junction.Variation;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Samples one material next to a corner. A formula may jump at the corner itself, so its value
 * there is extrapolated from inside a wedge.
 *
 * @param material the coefficients
 * @param corner the point
 * @param inwards a vector into the wedge, about as long as its sides
 * @param across a vector at right angles that stays within the wedge when added to the other
 */
record MaterialProbe(ScalarOperator material, Point corner, Point inwards, Point across) {

  /** Extrapolation from this share of the way inwards is good to about its square. */
  private static final double NEAR = 1e-6;

  /** A relative change below this, over the distances sampled, is rounding. */
  private static final double CONSTANT = 1e-13;

  /** Limits that agree this well are one: it is well above the error of extrapolation. */
  private static final double SAME = 1e-8;

  /** Returns the entries xx, xy and yy of the diffusion, or of the identity if it degenerates. */
  double[] diffusion() {
    List<Expression> entries = material.diffusion();
    double xx = limit(entries.get(0));
    double xy = entries.size() == 1 ? 0 : limit(entries.get(1));
    double yy = limit(entries.get(entries.size() - 1));
    boolean regular = xx > 0 && xx * yy > xy * xy && Double.isFinite(xx * yy);
    return regular ? new double[] {xx, xy, yy} : new double[] {1, 0, 1};
  }

  Variation variation() {
    if (material.diffusion().stream().anyMatch(this::varies)) {
      return Variation.DIFFUSION;
    }
    if (!material.vectorPotential().isEmpty()) {
      return Variation.SIDES;
    }
    boolean varying = varies(material.potential()) || varies(material.density());
    return varying ? Variation.POTENTIAL : Variation.NONE;
  }

  /** Returns whether the coefficients have the same limits as another probe's. */
  boolean agrees(MaterialProbe other) {
    double[] mine = limits();
    double[] theirs = other.limits();
    // The diffusion also sets the scale of its other entries and, over an area, of the potential.
    double[] floors = {mine[0], mine[0], mine[0], mine[0] / inwards.dot(inwards), 0};
    for (int i = 0; i < mine.length; i++) {
      if (!(Math.abs(mine[i] - theirs[i]) <= SAME * (Math.abs(mine[i]) + floors[i]))) {
        return false;
      }
    }
    return true;
  }

  private double[] limits() {
    double[] a = diffusion();
    return new double[] {a[0], a[1], a[2], limit(material.potential()), limit(material.density())};
  }

  /** Extrapolates linearly to the corner. */
  private double limit(Expression expression) {
    return 2 * value(expression, NEAR, 0) - value(expression, 2 * NEAR, 0);
  }

  private boolean varies(Expression expression) {
    double near = value(expression, NEAR, 0);
    double change = Math.abs(value(expression, 1e3 * NEAR, 1) - near);
    change += Math.abs(value(expression, 1e3 * NEAR, -1) - near);
    return !(change <= CONSTANT * Math.abs(near));
  }

  private double value(Expression expression, double share, double sideways) {
    Point point = corner.plus(share, inwards.plus(sideways, across));
    return expression.at(point.x(), point.y());
  }
}

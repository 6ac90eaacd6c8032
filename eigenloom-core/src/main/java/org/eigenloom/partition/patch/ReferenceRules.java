package org.eigenloom.partition.patch;

import java.util.Arrays;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;

/** Gauss rules on the unit interval, the circle and the sphere, in reference coordinates. */
public final class ReferenceRules {
  private ReferenceRules() {}

  /** Returns Gauss's rule on [0, 1]. */
  public static Rule unit(int points) {
    return Gauss.legendre(points).on(0, 1);
  }

  /** Returns a rule on all of any cell, with so many points along an axis and twice that around. */
  public static Rule over(Cell cell, int points) {
    return cell.isRound()
        ? Rule.tensor(unit(points), round(cell, points))
        : cell.grid(unit(points));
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

  /** Returns the plain rule on [0, 1] for a smooth function times t^low (1 - t)^high. */
  public static Rule weighted(int points, double low, double high) {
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
}

package org.eigenloom.solve.modes;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.ProductVectors;

/**
 * Applies the {@link SignRule} to sums of products. Beyond three axes no samples would find the
 * last lobe, so it is that of the leading product.
 */
public final class ProductSignRule {
  /** Samples along an axis for each lobe of the leading products, and at most so many in all. */
  private static final int PER_LOBE = 5;

  private static final int MOST_SAMPLES = 3000;

  /**
   * The samples keep to where those products' functions have this share of their largest square.
   */
  private static final double VISIBLE = 1e-3;

  private ProductSignRule() {}

  /** Returns the modes with their signs fixed. */
  public static ProductModes apply(ProductModes modes) {
    int d = modes.axes().size();
    int[][] leading = new int[modes.count()][];
    Arrays.setAll(leading, mode -> modes.leading(mode).indices());
    try (Arena arena = new Arena()) {
      Dense coefficients = modes.coefficients().dense(arena);
      double[] angles =
          d <= ProductExpansion.MOST_GRID_AXES
              ? ofSamples(modes, leading, arena)
              : ofProducts(modes, leading, coefficients, arena);
      SignRule.turn(coefficients, angles);
      return new ProductModes(modes.axes(), modes.products(), ProductVectors.of(coefficients));
    }
  }

  private static SignRule.LobeSamples samples(AxisFunctions axis, Arena arena) {
    double[][] points = axis.network().rule(2).points();
    return new SignRule.LobeSamples(points, axis.at(points[0], arena));
  }

  private static double[] ofProducts(
      ProductModes modes, int[][] leading, Dense coefficients, Arena arena) {
    double[] angles = new double[leading.length];
    for (int mode = 0; mode < angles.length; mode++) {
      int product = modes.coefficients().leading(mode);
      angles[mode] =
          -Math.atan2(
              modes.isComplex() ? coefficients.requireImaginary().get(product, mode) : 0,
              coefficients.real().get(product, mode));
    }
    for (int axis = 0; axis < modes.axes().size(); axis++) {
      AxisFunctions functions = modes.axes().get(axis);
      double[] own = SignRule.angles(List.of(samples(functions, arena)), functions.size());
      for (int mode = 0; mode < angles.length; mode++) {
        angles[mode] += own[leading[mode][axis]];
      }
    }
    return angles;
  }

  private static double[] ofSamples(ProductModes modes, int[][] leading, Arena arena) {
    Rule[] lines = new Rule[modes.axes().size()];
    for (int axis = 0; axis < lines.length; axis++) {
      int highest = 0;
      for (int[] index : leading) {
        highest = Math.max(highest, index[axis]);
      }
      double[] range =
          modes
              .axes()
              .get(axis)
              .first(Math.min(modes.axes().get(axis).size(), highest + 2))
              .support(VISIBLE);
      int count = PER_LOBE * (highest + 2);
      lines[axis] = new Rule(new double[1][count], new double[count]);
      Arrays.setAll(
          lines[axis].points()[0], i -> range[0] + (i + 0.5) / count * (range[1] - range[0]));
    }
    double[][] points = SignRule.thinned(Rule.tensor(lines), MOST_SAMPLES);
    return SignRule.angles(
        List.of(
            new SignRule.LobeSamples(
                points, modes.pruned(VISIBLE * VISIBLE).values(points, arena))),
        modes.count());
  }
}

package org.eigenloom.solve.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.global.RuleTiles;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.AxisNetwork;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductTable;
import org.eigenloom.space.product.ProductVectors;

/**
 * Eigenfunctions as sums of products of trained networks, one for each axis.
 *
 * @param axes the functions of each axis
 * @param products those in the sums; the set is not changed
 * @param coefficients a vector for each eigenfunction
 */
public record ProductModes(
    List<AxisFunctions> axes, ProductSet products, ProductVectors coefficients) implements Modes {
  /** The points, and the products, that are evaluated at once. */
  private static final int BATCH = 256;

  private static final int PANEL = 128;

  /** A point that misses a window by this share of its length is on its end, but for rounding. */
  private static final double SLACK = 1e-12;

  /** The points of a tile of the rule. */
  private static final int TILE = 4096;

  /** The rule's nodes along an axis, for each function of its network; by dimension. */
  private static final double[] NODES = {3, 2, 1.3};

  /**
   * The product that has most of a state.
   *
   * @param indices its function along each axis, from 0: the state's quantum numbers
   * @param weight its share of the sum of the squared coefficients
   */
  public record LeadingProduct(int[] indices, double weight) {}

  @Override
  public int count() {
    return coefficients.count();
  }

  @Override
  public ProductModes select(int... indices) {
    return new ProductModes(axes, products, coefficients.select(indices));
  }

  /** Returns a mode's label. */
  public LeadingProduct leading(int mode) {
    double[] squares = coefficients.squares(mode);
    int product = coefficients.leading(mode);
    return new LeadingProduct(products.indices(product), squares[product] / Vectors.sum(squares));
  }

  /** Returns whether the modes are complex. */
  public boolean isComplex() {
    return coefficients.imaginary().length > 0;
  }

  @Override
  public Values evaluate(double[][] points) {
    return evaluate(points, 1 + points.length);
  }

  @Override
  public Dense values(double[][] points, Arena arena) {
    return evaluate(points, 1).columns(arena);
  }

  /**
   * Returns the modes without the products whose squared coefficients are below a share in all of
   * them.
   */
  public ProductModes pruned(double share) {
    ProductSet kept = products.empty();
    coefficients.addSignificant(share, products, kept);
    return new ProductModes(axes, kept, coefficients.on(products, kept));
  }

  /** Returns the combinations of the modes that are a matrix's columns. */
  public ProductModes times(Dense weights) {
    try (Arena arena = new Arena()) {
      return new ProductModes(
          axes, products, ProductVectors.of(coefficients.dense(arena).times(weights, arena)));
    }
  }

  private Values evaluate(double[][] points, int orders) {
    boolean[] inside = new boolean[points[0].length];
    int[] indices = new int[inside.length];
    int count = 0;
    for (int i = 0; i < inside.length; i++) {
      inside[i] = contains(points, i);
      if (inside[i]) {
        indices[count++] = i;
      }
    }
    int total = count;
    Values values =
        new Values(
            new double[orders][count()][inside.length],
            isComplex() ? new double[orders][count()][inside.length] : new double[0][][],
            inside);
    try (Arena arena = new Arena()) {
      Dense weights = coefficients.dense(arena);
      Parallel.forEach(
          (total + BATCH - 1) / BATCH,
          batch ->
              fill(
                  weights,
                  points,
                  Arrays.copyOfRange(indices, batch * BATCH, Math.min(total, (batch + 1) * BATCH)),
                  values));
    }
    return values;
  }

  private boolean contains(double[][] points, int index) {
    for (int axis = 0; axis < points.length; axis++) {
      AxisNetwork network = axes.get(axis).network();
      double slack = SLACK * network.length();
      if (!(points[axis][index] >= network.ends()[0] - slack
          && points[axis][index] <= network.ends()[1] + slack)) {
        return false;
      }
    }
    return true;
  }

  private void fill(Dense weights, double[][] points, int[] indices, Values values) {
    int orders = values.real().length;
    double[][] chosen = new double[points.length][];
    Arrays.setAll(chosen, axis -> RuleTiles.pick(points[axis], indices));
    try (Arena arena = new Arena()) {
      ProductTable table = new ProductTable(axes, chosen, isComplex());
      Dense sums = Dense.zeros(orders * indices.length, count(), isComplex(), arena);
      Dense panel = Dense.blank(sums.rows(), Math.min(PANEL, products.size()), isComplex(), arena);
      for (int first = 0; first < products.size(); first += PANEL) {
        int width = Math.min(PANEL, products.size() - first);
        for (int j = 0; j < width; j++) {
          table.write(products.indices(first + j), orders, panel.columnBlock(j, 1));
        }
        sums.gemm(1, panel.columnBlock(0, width), weights.rowBlock(first, width), 1);
      }
      for (int part = 0; part < sums.parts().size(); part++) {
        for (int mode = 0; mode < count(); mode++) {
          double[] column = sums.parts().get(part).column(mode);
          for (int row = 0; row < column.length; row++) {
            (part == 0 ? values.real() : values.imaginary())
                    [row / indices.length][mode][indices[row % indices.length]] =
                column[row];
          }
        }
      }
    }
  }

  /** Returns the box on which the modes live. */
  public Extent.Box window(List<String> names) {
    Extent.Box box = new Extent.Box(new double[axes.size()], new double[axes.size()], names);
    for (int axis = 0; axis < axes.size(); axis++) {
      box.low()[axis] = axes.get(axis).network().ends()[0];
      box.high()[axis] = axes.get(axis).network().ends()[1];
    }
    return box;
  }

  /** This needs a grid, and so at most three axes. */
  @Override
  public void integrate(Model model, Consumer<Tile> consumer) {
    Rule[] rules = new Rule[axes.size()];
    Arrays.setAll(rules, axis -> axes.get(axis).network().rule(NODES[rules.length - 1]));
    Rule grid = Rule.tensor(rules);
    for (int first = 0; first < grid.size(); first += TILE) {
      Rule tile = grid.slice(first, Math.min(grid.size(), first + TILE));
      consumer.accept(
          new Tile(
              tile.points(),
              tile.weights(),
              model.scalar().at(tile.points()).density(),
              evaluate(tile.points())));
    }
  }
}

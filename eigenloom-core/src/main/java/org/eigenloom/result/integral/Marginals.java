package org.eigenloom.result.integral;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.ProductModes;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductTable;
import org.eigenloom.space.product.ProductVectors;

/**
 * The densities of sums of products along one or two axes: rho |u|^2, integrated over the other
 * axes. They come from the reduced density matrices, and are exact if rho is a product of functions
 * of one axis. Any other rho is replaced by its cuts through the middle of the window.
 */
public final class Marginals {
  /** Products with less of every mode than this change no picture. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The nodes of a rule along an axis, for each function of its network. */
  private static final double FINENESS = 3;

  private final ProductModes modes;
  private final Model model;

  /** Prepares some modes. */
  public Marginals(ProductModes modes, Model model) {
    this.modes = modes.pruned(NEGLIGIBLE);
    this.model = model;
  }

  /** Returns the modes, without their negligible products. */
  ProductModes modes() {
    return modes;
  }

  /** Returns a rule that resolves the densities along an axis. */
  public Rule rule(int axis) {
    return modes.axes().get(axis).network().rule(FINENESS);
  }

  /** Returns a mode's density along an axis, at the nodes of {@link #rule}. */
  public double[] along(int mode, int axis) {
    return of(mode, new int[] {axis}, rule(axis).points());
  }

  /** Returns where the factor of a mode's leading product along an axis is largest. */
  double peak(int mode, int axis) {
    int index = modes.leading(mode).indices()[axis];
    double[] nodes = rule(axis).points()[0];
    try (Arena arena = new Arena()) {
      Dense values = modes.axes().get(axis).first(index + 1).at(nodes, arena);
      ProductVectors factor = ProductVectors.of(values.block(0, index, nodes.length, 1));
      return nodes[factor.leading(0)];
    }
  }

  /** Returns the sum of all modes' densities along an axis, at the same nodes. */
  public double[] summed(int axis) {
    double[] sum = along(0, axis);
    for (int mode = 1; mode < modes.count(); mode++) {
      sum = Vectors.step(sum, 1, along(mode, axis));
    }
    return sum;
  }

  /** Returns a mode's density along some axes, at points {@code [k][index]} of their windows. */
  public double[] of(int mode, int[] axes, double[][] points) {
    ProductSet set = modes.products();
    List<AxisFunctions> functions = Arrays.stream(axes).mapToObj(modes.axes()::get).toList();
    ProductSet own = new ProductSet(functions.stream().mapToInt(AxisFunctions::size).toArray());
    Map<Long, Integer> groups = new HashMap<>();
    int[][] places = new int[set.size()][];
    for (int product = 0; product < places.length; product++) {
      int[] index = new int[axes.length];
      long rest = set.key(product);
      for (int k = 0; k < axes.length; k++) {
        index[k] = set.index(product, axes[k]);
        rest += set.move(axes[k], index[k], 0);
      }
      places[product] =
          new int[] {
            own.add(index, own.key(index)), groups.computeIfAbsent(rest, key -> groups.size())
          };
    }
    try (Arena arena = new Arena()) {
      Dense vector = modes.coefficients().select(mode).dense(arena);
      Dense unfolded = Dense.zeros(own.size(), groups.size(), modes.isComplex(), arena);
      for (int part = 0; part < vector.parts().size(); part++) {
        for (int product = 0; product < places.length; product++) {
          unfolded
              .parts()
              .get(part)
              .set(
                  places[product][0], places[product][1], vector.parts().get(part).get(product, 0));
        }
      }
      Dense matrix = Dense.product(unfolded, Op.N, unfolded, Op.T, arena);
      Dense table = Dense.blank(points[0].length, own.size(), modes.isComplex(), arena);
      ProductTable products = new ProductTable(functions, points, modes.isComplex());
      for (int j = 0; j < own.size(); j++) {
        products.write(own.indices(j), 1, table.columnBlock(j, 1));
      }
      double[] density = table.times(matrix, arena).adjoint(arena).dots(table.adjoint(arena));
      for (int k = 0; k < axes.length; k++) {
        density = Vectors.product(density, weight(axes[k], points[k], arena));
      }
      return Vectors.scaled(1 / vector.dots(vector)[0], density);
    }
  }

  /** Returns the cut of rho, scaled so that it gives the axis's first function the norm 1. */
  private double[] weight(int axis, double[] positions, Arena arena) {
    if (ExpressionTrees.isLost(model.scalar().density())) {
      return Vectors.filled(positions.length, 1);
    }
    Extent.Box window = modes.window(model.extent().axes());
    double[] middle = window.middle();
    Expression cut = ExpressionTrees.along(model.scalar().density(), axis, middle);
    Rule rule = rule(axis);
    Dense first =
        modes.axes().get(axis).first(1).at(rule.points()[0], arena).rowBlock(0, rule.size());
    double norm =
        first
            .dots(
                first.scaledRows(
                    Vectors.product(rule.weights(), cut.evaluate(rule.points())), arena))[0];
    // The cut through the middle may lie where the density vanishes.
    return norm > 0
        ? Vectors.scaled(1 / norm, cut.evaluate(new double[][] {positions}))
        : Vectors.filled(positions.length, 1);
  }
}

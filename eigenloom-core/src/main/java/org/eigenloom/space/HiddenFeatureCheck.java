package org.eigenloom.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchBounds;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.operator.Operator;

/**
 * Finds a narrow feature of a coefficient that falls between a patch's quadrature points, where no
 * estimate would see it. The coefficient is interpolated from a few points, and the misfit at as
 * many others is compared with that on a dense grid.
 */
public final class HiddenFeatureCheck {
  /**
   * The points that are interpolated along each axis; a patch's rules have at least about these.
   */
  private static final int NODES = 12;

  /**
   * The dense grid's points along each axis, by dimension. In space it is no denser than a rule.
   */
  private static final int[] DENSE = {1024, 96};

  /** A feature is hidden if the dense grid's misfit is so many times the other. */
  private static final double HIDDEN = 30;

  /** A misfit below this share of the coefficient may be its rounding. */
  private static final double NOISE = 1e-11;

  /**
   * So many sets of points are tried, since one may hit a feature by a luck that the rules lack.
   */
  private static final int SETS = 3;

  /** The dense grid is shifted by this share of a step, off the simple fractions. */
  private static final double OFFSET = 0.4;

  /** Fine variation is measured by differences of this order, over this share of an interval. */
  private static final int DIFFERENCES = 6;

  private static final int FINE_STEPS = 64;

  private HiddenFeatureCheck() {}

  /** Returns whether a patch would miss a feature of its coefficients. */
  static boolean affects(Patch patch, Operator material) {
    int d = patch.dimension();
    List<Expression> suspects = new ArrayList<>(material.formulas());
    suspects.removeIf(formula -> d > DENSE.length || !Singularities.mayHide(formula, d));
    suspects.removeIf(formula -> isLevel(patch, formula));
    return !suspects.isEmpty() && hides(patch, suspects);
  }

  /** Returns whether interval arithmetic shows a formula constant on a patch, as between jumps. */
  private static boolean isLevel(Patch patch, Expression formula) {
    Interval[] unit = new Interval[patch.dimension()];
    Arrays.fill(unit, new Interval(0, 1));
    Interval[] box = PatchBounds.of(patch.placement(), unit);
    ScaledInterval[] coordinates = new ScaledInterval[box.length];
    Arrays.setAll(coordinates, axis -> ScaledInterval.of(box[axis]).named(axis));
    Interval range = new FormulaEnclosure(formula).range(coordinates);
    return Double.isFinite(range.width()) && range.width() <= NOISE * Math.abs(range.high());
  }

  /**
   * Returns whether a lambda or table on an interval varies within a 64th of it. Unlike {@link
   * #affects} this owes nothing to where points fall, but it also holds at a kink on every scale.
   */
  public static boolean isFinelyVaried(Patch interval, Operator material) {
    double[] dense = new double[DENSE[0]];
    Arrays.setAll(dense, i -> (i + 0.5) / dense.length);
    for (Expression formula : material.formulas()) {
      if (!ExpressionTrees.opaqueCalls(formula).isEmpty()) {
        double[] values = sample(interval, List.of(formula), dense)[0];
        int stride = dense.length / FINE_STEPS;
        // Halving the step divides a resolved function's differences by 2^6, and a quarter is far
        // from that. They magnify its rounding by less than 100.
        double expected =
            difference(values, 2 * stride, DIFFERENCES) / 4 + 100 * NOISE * Vectors.largest(values);
        if (difference(values, stride, DIFFERENCES) > expected) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the largest difference of an order, between samples that are a stride apart. */
  private static double difference(double[] values, int stride, int order) {
    double[] work = values.clone();
    int length = work.length;
    for (int pass = 0; pass < order; pass++) {
      length -= stride;
      for (int i = 0; i < length; i++) {
        work[i] = work[i + stride] - work[i];
      }
    }
    return Vectors.largest(Arrays.copyOf(work, length));
  }

  private static boolean hides(Patch patch, List<Expression> formulas) {
    boolean singular =
        patch.corner() != null || patch.hasSingularSide() || patch.gradingDepth()[0] != 0;
    // Beside a singular side, no point is nearer to it than a rule's are.
    double margin = singular ? ReferenceRules.unit(NODES).points()[0][0] : 0;
    double[] dense = new double[DENSE[patch.dimension() - 1]];
    for (int i = 0; i < dense.length; i++) {
      dense[i] = margin + (1 - 2 * margin) * (i + OFFSET) / dense.length;
    }
    double[][] values = sample(patch, formulas, dense);

    // The counts are even, since all odd rules share the middle.
    for (int set = 0; set < SETS; set++) {
      double[] nodes =
          ReferenceRules.unit(NODES + 2 * (set + patch.resolution().extraPoints() / 2)).points()[0];
      double[] others = ReferenceRules.unit(nodes.length + 2 * SETS).points()[0];
      double[][] known = sample(patch, formulas, nodes);
      double[][] checked = sample(patch, formulas, others);
      double[][] toOthers = lagrange(nodes, others);
      double[][] toDense = lagrange(nodes, dense);
      for (int f = 0; f < known.length; f++) {
        double seen = misfit(patch, known[f], toOthers, checked[f]);
        if (misfit(patch, known[f], toDense, values[f])
            > HIDDEN * seen + NOISE * Vectors.largest(known[f])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns each formula's values on one grid, since placing its points is the main cost. */
  private static double[][] sample(Patch patch, List<Expression> formulas, double[] along) {
    Rule grid = patch.cell().grid(new Rule(new double[][] {along}, along));
    double[][] points = patch.placement().frame(grid.points()).positions();
    return formulas.stream().map(formula -> formula.evaluate(points)).toArray(double[][]::new);
  }

  private static double misfit(Patch patch, double[] known, double[][] weights, double[] values) {
    double[] fitted = known;
    for (int axis = 0; axis < patch.dimension(); axis++) {
      fitted = interpolateLast(fitted, weights);
    }
    return Vectors.largest(Vectors.step(values, -1, fitted));
  }

  /** Interpolates along the fastest axis of a grid, which then becomes the slowest. */
  private static double[] interpolateLast(double[] grid, double[][] weights) {
    int nodes = weights[0].length;
    int lines = grid.length / nodes;
    double[] result = new double[weights.length * lines];
    for (int k = 0; k < result.length; k++) {
      double[] row = weights[k / lines];
      int start = k % lines * nodes;
      for (int j = 0; j < nodes; j++) {
        result[k] += row[j] * grid[start + j];
      }
    }
    return result;
  }

  /** Returns the barycentric interpolation weights of the nodes at each point. */
  private static double[][] lagrange(double[] nodes, double[] points) {
    double[] products = new double[nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      products[j] = 1;
      for (int k = 0; k < nodes.length; k++) {
        products[j] *= k == j ? 1 : 4 * (nodes[j] - nodes[k]);
      }
    }
    double[][] weights = new double[points.length][nodes.length];
    for (int i = 0; i < points.length; i++) {
      double sum = 0;
      for (int j = 0; j < nodes.length; j++) {
        // The tiny term lets a point that is a node take all the weight.
        weights[i][j] = 1 / (products[j] * (points[i] - nodes[j]) + 1e-200);
        sum += weights[i][j];
      }
      for (int j = 0; j < nodes.length; j++) {
        weights[i][j] /= sum;
      }
    }
    return weights;
  }
}

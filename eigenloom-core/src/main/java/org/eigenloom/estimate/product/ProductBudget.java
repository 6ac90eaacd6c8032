package org.eigenloom.estimate.product;

import java.util.Arrays;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.assembly.product.ProductOperator;
import org.eigenloom.assembly.product.ProductPencil;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.space.product.AxisNetwork;
import org.eigenloom.space.product.ProductVectors;
import org.eigenloom.space.product.TrainedAxis;

/**
 * The error estimate of each state of a set of products, by cause, with the safety factors applied.
 *
 * @param margin from the products that the set lacks
 * @param axes for each axis, from its two truncation boundaries and from its network's order, as in
 *     {@link TrainedAxis#errors}
 * @param data from quadrature, and from coefficients that were approximated on a grid
 * @param iteration from the eigensolver's residuals
 * @param rounding what no refinement removes
 */
public record ProductBudget(
    double[] margin, double[][][] axes, double[] data, double[] iteration, double[] rounding) {
  /** The diagonal's gaps may be far above those of the states that a residual holds. */
  public static final double ITERATION_SAFETY = 10;

  /** The change from a smaller network may be only a third of the error. */
  private static final double RESOLUTION_SAFETY = 5;

  /** The rounding of sums over nodes and terms, as a share of the terms' magnitudes. */
  private static final double ROUNDING = 5e-15;

  /**
   * The noise of a network's values is random, so an integral over its nodes keeps about this
   * share.
   */
  private static final double NOISE = 0.1;

  /** A state varies over about this share of a window, against which positions are rounded. */
  private static final double STATE_SHARE = 0.1;

  /**
   * Measures the parts.
   *
   * @param count how many states were asked for; the windows were not made for the others
   */
  public static ProductBudget of(
      ProductOperator operator,
      ProductPencil pencil,
      MarginResiduals residuals,
      ProductVectors vectors,
      int count,
      Effectivity effectivity) {
    Eigenpairs pairs = residuals.refined();
    double quadrature = 0;
    double share = ROUNDING;
    double[][] noises = new double[operator.axes().size()][];
    double[][][] axes = new double[operator.axes().size()][TrainedAxis.RESOLUTION + 1][];
    for (int axis = 0; axis < axes.length; axis++) {
      TrainedAxis own = operator.axes().get(axis);
      quadrature += own.quadratureError();
      noises[axis] = own.functions().first(pencil.set().reach(axis)).noise();
      AxisNetwork network = own.functions().network();
      share +=
          Math.ulp(Vectors.largest(network.ends()))
              / (STATE_SHARE * network.length())
              / axes.length;
      for (int cause = 0; cause < axes[axis].length; cause++) {
        double[] errors = pencil.along(axis, own.errors().get(cause), pairs.vectors());
        axes[axis][cause] = new double[pairs.size()];
        for (int i = 0; i < (cause == TrainedAxis.RESOLUTION ? errors.length : count); i++) {
          axes[axis][cause][i] = factor(cause) * Math.abs(errors[i]);
        }
      }
    }
    double[] data = new double[pairs.size()];
    double[] rounding = new double[pairs.size()];
    for (int i = 0; i < data.length; i++) {
      int[] leading = pencil.set().indices(vectors.leading(i));
      double value = operator.origin() + pairs.values()[i];
      double magnitude = operator.magnitude(leading, value);
      data[i] = quadrature * magnitude + operator.slack(leading, value);
      double noise = 0;
      for (int axis = 0; axis < axes.length; axis++) {
        noise = Math.max(noise, NOISE * noises[axis][leading[axis]]);
      }
      rounding[i] =
          (share + noise) * magnitude
              + EigenvalueEstimates.SMALL_PROBLEM * Vectors.largest(pairs.values());
    }
    return new ProductBudget(
        effectivity.errors(residuals),
        axes,
        data,
        Vectors.scaled(ITERATION_SAFETY * effectivity.ratio(Effectivity.UNTRIED), pairs.errors()),
        rounding);
  }

  /** Returns the safety factor on one of an axis's errors. */
  public static double factor(int cause) {
    return cause == TrainedAxis.RESOLUTION ? RESOLUTION_SAFETY : 1;
  }

  /** Returns the part of a state's estimate that all axes' own errors make. */
  public double ofAxes(int state) {
    double sum = 0;
    for (double[][] axis : axes) {
      for (double[] cause : axis) {
        sum += cause[state];
      }
    }
    return sum;
  }

  /** Returns the estimates of the lowest states, of which so many were asked for. */
  public EigenvalueEstimates estimates(double[] values, int count, OtherLevels others) {
    double[] own = new double[values.length];
    Arrays.setAll(own, i -> margin[i] + ofAxes(i) + data[i] + iteration[i] + rounding[i]);
    return new EigenvalueEstimates(
        values,
        own,
        rounding,
        new double[own.length],
        0,
        count,
        Vectors.filled(own.length, Double.POSITIVE_INFINITY),
        others);
  }
}

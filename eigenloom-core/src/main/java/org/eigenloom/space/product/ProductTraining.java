package org.eigenloom.space.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eigenloom.analysis.axes.AxisWindow;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.ProductForms;
import org.eigenloom.problem.request.Request;

/**
 * Trains the networks of all axes on the trace loss, one axis at a time with the others held. An
 * epoch is one pass over the axes.
 *
 * <p>The trace is taken over products of the axes' functions. A function's weight is the share of
 * the lowest products that hold it. With the other axes held, the loss is a weighted trace of the
 * mean field, and its exact minimiser is known (Gross, Oliveira and Kohn, 1988). The products of a
 * separable problem are its eigenfunctions after the first pass.
 */
public final class ProductTraining {
  /** The set of products makes up for what further epochs would gain. */
  private static final int MOST_EPOCHS = 8;

  /** Training ends when the loss moves by less than this share of the lowest gap of an axis. */
  private static final double SETTLED = 0.01;

  private final ProductForms forms;
  private final int states;
  private final List<AxisTraining> axes;
  private List<double[]> weights;
  private int epochs;
  private double loss = Double.NaN;
  private boolean settled;

  /**
   * Prepares the networks, and reduces each by POD.
   *
   * @param center where the states are taken to be before the first epoch
   * @param names those of the axes
   * @param arena holds the networks' tables
   */
  public ProductTraining(
      ProductForms forms,
      List<AxisWindow> windows,
      double[] center,
      List<String> names,
      Request request,
      Arena arena) {
    this.forms = forms;
    states = request.count();
    weights = Collections.nCopies(center.length, new double[] {1});
    axes =
        Parallel.map(
            center.length,
            axis -> {
              AxisWindow window = windows.get(axis);
              AxisNetwork network = AxisNetwork.of(window, window.order(), request.seed());
              AxisRule rule =
                  AxisRule.of(
                      network,
                      axis,
                      names.get(axis),
                      forms.axes().get(axis),
                      request.dataAccuracy());
              return new AxisTraining(
                  window,
                  network,
                  rule,
                  forms.axes().get(axis),
                  center[axis],
                  request.seed(),
                  arena);
            });
    Parallel.forEach(center.length, axis -> axes.get(axis).reduce(meanField(forms.mass(), axis)));
  }

  /** Runs an epoch, or returns false if training has ended. */
  public boolean advance() {
    if (settled || epochs == MOST_EPOCHS) {
      return false;
    }

    double gap = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < axes.size(); axis++) {
      Parallel.checkInterrupted();
      AxisTraining own = axes.get(axis);
      own.step(meanField(forms.stiffness(), axis), meanField(forms.mass(), axis));
      own.occupy(weights.get(axis));
      gap = Math.min(gap, own.levels()[Math.min(2, own.levels().length - 1)] - own.levels()[0]);
    }
    List<double[]> next = occupations();
    for (int axis = 0; axis < axes.size(); axis++) {
      if (!Arrays.equals(next.get(axis), weights.get(axis))) {
        axes.get(axis).occupy(next.get(axis));
      }
    }
    weights = next;
    double before = loss;
    loss = mean(forms.stiffness()) / mean(forms.mass());
    settled = Math.abs(loss - before) < SETTLED * gap;
    epochs++;
    return true;
  }

  /** Returns the mean energy of the products in the trace. */
  public double loss() {
    return loss;
  }

  private List<double[]> occupations() {
    List<double[]> levels = new ArrayList<>();
    for (AxisTraining axis : axes) {
      levels.add(axis.levels());
    }
    ProductSet lowest = ProductSet.lowest(levels, states);
    List<double[]> all = new ArrayList<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      double[] shares = new double[lowest.reach(axis)];
      for (int product = 0; product < lowest.size(); product++) {
        shares[lowest.index(product, axis)] += 1.0 / lowest.size();
      }
      all.add(shares);
    }
    return all;
  }

  /**
   * Returns the coefficient of each form of an axis, with the means of the other axes' forms in it.
   */
  private double[] meanField(List<ProductForms.FormTerm> terms, int axis) {
    double[] coefficients = new double[forms.axes().get(axis).size()];
    for (ProductForms.FormTerm term : terms) {
      double coefficient = term.coefficient();
      int form = 0;
      for (int k = 0; k < term.axes().length; k++) {
        if (term.axes()[k] == axis) {
          form = term.forms()[k];
        } else {
          coefficient *= axes.get(term.axes()[k]).means()[term.forms()[k]];
        }
      }
      coefficients[form] += coefficient;
    }
    return coefficients;
  }

  private double mean(List<ProductForms.FormTerm> terms) {
    return Vectors.dot(meanField(terms, 0), axes.get(0).means());
  }

  /** Returns the axes as they are trained now. */
  public List<TrainedAxis> finish() {
    return Parallel.map(axes, AxisTraining::finish);
  }
}

package org.eigenloom.io.table;

import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.interval.Interval;

/**
 * A spline as a function for formulas, with what it does beyond its samples.
 *
 * @param spline the interpolant
 * @param extension how it continues
 * @param outside the value beyond the samples for {@link Extension#VALUE}; NaN leaves it undefined
 */
public record TableFunction(Spline spline, Extension extension, double outside)
    implements Expression.Function {

  /** A table that ends at 3.141593 or 3.141592 is meant to cover a domain that ends at pi. */
  private static final double SLACK = 1e-6;

  /** How a table continues beyond its samples. */
  public enum Extension {
    VALUE,
    CONSTANT,
    LINEAR,
    PERIODIC
  }

  @Override
  public double apply(double[] arguments) {
    double[] point = arguments.clone();
    for (int axis = 0; axis < point.length; axis++) {
      double x = point[axis];
      double low = low(axis);
      double high = high(axis);
      if (Double.isNaN(x)) {
        return x;
      }
      if (extension == Extension.VALUE && !covers(axis, x)) {
        return outside;
      }
      if (extension == Extension.CONSTANT) {
        point[axis] = Math.max(low, Math.min(high, x));
      } else if (extension == Extension.PERIODIC && (x < low || x > high)) {
        double shift = (x - low) % (high - low);
        point[axis] = shift < 0 ? high + shift : low + shift;
        if (Double.isNaN(shift)) {
          return shift;
        }
      }
    }
    return spline.at(point);
  }

  @Override
  public Interval range(Interval[] arguments) {
    Interval[] box = arguments.clone();
    boolean leaves = false;
    for (int axis = 0; axis < box.length; axis++) {
      Interval sampled = new Interval(low(axis), high(axis));
      if (!sampled.contains(box[axis].low()) || !sampled.contains(box[axis].high())) {
        leaves = true;
        boolean beyond = box[axis].high() < low(axis) || box[axis].low() > high(axis);
        if (extension == Extension.VALUE && beyond && !isBounded()) {
          return Interval.of(outside);
        }
        box[axis] =
            switch (extension) {
              case LINEAR -> box[axis];
              case PERIODIC -> sampled;
              case CONSTANT, VALUE -> box[axis].within(sampled);
            };
      }
    }
    boolean steps = leaves && extension == Extension.VALUE && !isBounded();
    return steps ? spline.range(box).hull(Interval.of(outside)) : spline.range(box);
  }

  @Override
  public double[] knots(int argument) {
    return spline.basis(argument).breaks();
  }

  /** Returns whether the function is undefined beyond its samples. */
  public boolean isBounded() {
    return extension == Extension.VALUE && Double.isNaN(outside);
  }

  /** Returns whether an argument lies within the samples. */
  public boolean covers(int argument, double x) {
    double slack = isBounded() ? SLACK * (high(argument) - low(argument)) : 0;
    return x >= low(argument) - slack && x <= high(argument) + slack;
  }

  /** Returns the first position sampled along an argument. */
  public double low(int argument) {
    return spline.basis(argument).low();
  }

  /** Returns the last. */
  public double high(int argument) {
    return spline.basis(argument).high();
  }
}

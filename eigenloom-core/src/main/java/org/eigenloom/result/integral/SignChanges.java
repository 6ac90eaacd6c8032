package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Finds where a function of one variable changes sign, from samples and the dips between them. */
final class SignChanges {
  /** Enough to narrow a sample's interval to rounding. */
  private static final int BISECTIONS = 46;

  /** Each step narrows the search for a dip's bottom to two thirds. */
  private static final int DIP_STEPS = 36;

  private static final int SECANTS = 9;

  /** A secant step below this share of the bracket leaves an error near rounding. */
  private static final double SETTLED = 1e-10;

  private SignChanges() {}

  /** Returns intervals that each hold one zero, given the values at ascending places. */
  static List<double[]> brackets(DoubleUnaryOperator function, double[] places, double[] values) {
    List<double[]> brackets = new ArrayList<>();
    int last = places.length - 1;
    for (int i = 0; i <= last; i++) {
      if (i < last && (values[i] > 0) != (values[i + 1] > 0)) {
        brackets.add(new double[] {places[i], places[i + 1]});
      }
      if (isDip(values, i)) {
        double from = places[Math.max(0, i - 1)];
        double to = places[Math.min(last, i + 1)];
        double across = across(function, from, to, values[i] > 0);
        if (!Double.isNaN(across)) {
          brackets.add(new double[] {from, across});
          brackets.add(new double[] {across, to});
        }
      }
    }
    return brackets;
  }

  /** Returns the zero in a bracket, by secants if they settle and otherwise by halving. */
  static double within(DoubleUnaryOperator function, double[] bracket) {
    double before = bracket[0];
    double valueBefore = function.applyAsDouble(before);
    double place = bracket[1];
    for (int step = 0; step < SECANTS; step++) {
      double value = function.applyAsDouble(place);
      double next = place - value * (place - before) / (value - valueBefore);
      if (!(next >= bracket[0] && next <= bracket[1])) {
        break;
      }
      if (Math.abs(next - place) < SETTLED * (bracket[1] - bracket[0])) {
        return next;
      }
      before = place;
      valueBefore = value;
      place = next;
    }
    return bisect(function, bracket);
  }

  /** Returns where in a bracket a function changes sign, which it may do by a jump. */
  static double bisect(DoubleUnaryOperator function, double[] bracket) {
    double[] ends = bracket.clone();
    boolean first = function.applyAsDouble(ends[0]) > 0;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (ends[0] + ends[1]) / 2;
      ends[(function.applyAsDouble(middle) > 0) == first ? 0 : 1] = middle;
    }
    return (ends[0] + ends[1]) / 2;
  }

  /** Returns whether a sample is nearer zero than its neighbours, and within a step's change. */
  private static boolean isDip(double[] values, int index) {
    double size = Math.abs(values[index]);
    double change = 0;
    for (int i = Math.max(0, index - 2); i <= Math.min(values.length - 1, index + 2); i++) {
      boolean lower = i < index ? Math.abs(values[i]) <= size : Math.abs(values[i]) < size;
      if (Math.abs(i - index) == 1 && (lower || (values[i] > 0) != (values[index] > 0))) {
        return false;
      }
      change = Math.max(change, Math.abs(values[i] - values[index]));
    }
    return size < change;
  }

  /** Descends into a dip, and returns the first place with the other sign, or NaN. */
  private static double across(
      DoubleUnaryOperator function, double from, double to, boolean positive) {
    double[] ends = {from, to};
    for (int step = 0; step < DIP_STEPS; step++) {
      double left = (2 * ends[0] + ends[1]) / 3;
      double right = (ends[0] + 2 * ends[1]) / 3;
      double first = function.applyAsDouble(left);
      double second = function.applyAsDouble(right);
      if ((first > 0) != positive || (second > 0) != positive) {
        return (first > 0) != positive ? left : right;
      }
      if (Math.abs(first) < Math.abs(second)) {
        ends[1] = right;
      } else {
        ends[0] = left;
      }
    }
    return Double.NaN;
  }
}

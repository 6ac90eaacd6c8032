package org.eigenloom.core.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.core.roots.Roots.Bracket;

/** Finds where a function of one variable changes sign, from samples and the dips between them. */
public final class SignChanges {

  /** Each step of the ternary search keeps two thirds of a dip, so these leave 5e-7 of it. */
  private static final int DIP_STEPS = 36;

  private SignChanges() {}

  /** Returns a root between each two neighbours among some ascending places whose signs differ. */
  public static List<Double> roots(DoubleUnaryOperator function, double[] places) {
    List<Double> roots = new ArrayList<>();
    boolean negative = function.applyAsDouble(places[0]) < 0;
    for (int i = 1; i < places.length; i++) {
      if (negative != function.applyAsDouble(places[i]) < 0) {
        roots.add(Roots.find(function, places[i - 1], places[i]));
        negative = !negative;
      }
    }
    return roots;
  }

  /** Brackets the roots, also the pairs within dips, given the values at ascending places. */
  public static List<Bracket> brackets(
      DoubleUnaryOperator function, double[] places, double[] values) {
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(places.length - 1, i + 1);
      if ((values[i] > 0) != (values[after] > 0)) {
        brackets.add(new Bracket(function, places[i], values[i], places[after], values[after]));
      } else if (isDip(values, i)) {
        double across = across(function, places[before], places[after], values[i] > 0);
        if (!Double.isNaN(across)) {
          double value = function.applyAsDouble(across);
          brackets.add(new Bracket(function, places[before], values[before], across, value));
          brackets.add(new Bracket(function, across, value, places[after], values[after]));
        }
      }
    }
    return brackets;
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

package org.eigenloom.problem.operator;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;

/** Evaluates a user's formula where it must be finite, and names the point where it is not. */
public final class FiniteValues {
  /**
   * A point that hits a removable singularity, as of sin(x)/x, moves by this share of the spread.
   */
  private static final double NUDGE = 1e-14;

  private FiniteValues() {}

  /** Evaluates a formula, and throws {@link BadInput} for the key if it is not finite. */
  public static double[] of(Expression formula, double[][] points, String key, String name) {
    double[] values = formula.evaluate(points);
    for (int i = 0; i < values.length; i++) {
      double value = Double.isNaN(values[i]) ? formula.at(nudged(points, i)) : values[i];
      if (!Double.isFinite(value)) {
        String fault = Double.isNaN(value) ? "not a number (NaN)" : "infinite";
        throw new BadInput(
            key,
            "The %s is %s at %s. Change the formula, or let the domain end where it stops being finite."
                .formatted(name, fault, place(points, i)));
      }
      values[i] = value;
    }
    return values;
  }

  private static double[] nudged(double[][] points, int index) {
    double[] point = new double[points.length];
    for (int axis = 0; axis < point.length; axis++) {
      double[] along = points[axis];
      double spread = Math.abs(along[along.length - 1] - along[0]) + Math.abs(along[index]);
      point[axis] = along[index] + (axis + 1) * NUDGE * spread;
    }
    return point;
  }

  /** Describes a point for a message. */
  static String place(double[][] points, int index) {
    if (points.length > FormulaScope.COORDINATES.size()) {
      return Words.point(Vectors.point(points, index));
    }
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < points.length; axis++) {
      parts.add(FormulaScope.COORDINATES.get(axis) + " = " + Words.brief(points[axis][index]));
    }
    return String.join(", ", parts);
  }
}

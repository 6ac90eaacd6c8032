package org.eigenloom.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;

/**
 * Parameters that change together: one for a range or a list, and several for the rows of a file.
 *
 * @param names the parameters
 * @param columns their finite values, as {@code [parameter][step]}, with at least one step
 * @param labels a name for each step, which may be empty, or no names at all
 */
public record SweepAxis(List<String> names, double[][] columns, List<String> labels) {
  /** Makes an axis without labels. */
  public SweepAxis(List<String> names, double[][] columns) {
    this(names, columns, List.of());
  }

  /** Returns evenly spaced values, with both ends. Decimal ends give the decimals between them. */
  public static SweepAxis range(String name, double from, double to, int count) {
    requireFinite(name, from, to);
    if (count < 1 || (count == 1) != (from == to)) {
      String range = "The range from " + Words.number(from) + " to " + Words.number(to);
      String flaw = count == 1 ? " cannot hold both ends." : " is empty.";
      String remedy = " Give two different ends and at least 2 points, or list the values.";
      throw fault(name, range + " with " + Words.count(count, "point") + flaw + remedy);
    }
    SweepGrid.requireSize(count);
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal length = BigDecimal.valueOf(to).subtract(start);
    BigDecimal steps = BigDecimal.valueOf(Math.max(1, count - 1));
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      BigDecimal offset = length.multiply(BigDecimal.valueOf(i));
      values[i] = start.add(offset.divide(steps, MathContext.DECIMAL128)).doubleValue();
    }
    values[count - 1] = to;
    return list(name, values);
  }

  /** Returns the given values. */
  public static SweepAxis list(String name, double[] values) {
    if (values.length == 0) {
      throw fault(name, "The list of values is empty. Give at least one.");
    }
    requireFinite(name, values);
    return new SweepAxis(List.of(name), new double[][] {values.clone()});
  }

  /** Returns the number of steps. */
  public int size() {
    return columns[0].length;
  }

  private static void requireFinite(String name, double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw fault(name, "A value is " + Words.number(value) + ". Give finite numbers.");
      }
    }
  }

  private static BadFile fault(String name, String message) {
    return BadFile.of("sweep of " + Words.excerpt(name), message);
  }
}

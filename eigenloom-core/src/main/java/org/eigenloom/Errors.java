package org.eigenloom;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.result.exact.ExactComparison;

/**
 * The true relative errors of a result, against the answers in its problem's [exact] table. They
 * are measured on a finer rule than the solve used, and multiple eigenvalues by eigenspace.
 */
public final class Errors {
  private final ExactComparison comparison;

  Errors(Problem problem, Supplier<ExactComparison> measure) {
    try {
      comparison = measure.get();
    } catch (BadInput fault) {
      throw problem.locate(fault);
    }
  }

  /** Returns the error of each eigenvalue that has a known one. */
  public double[] eigenvalue() {
    return comparison.eigenvalue().clone();
  }

  /** Returns the error of each function in L2, or nothing if no function is known. */
  public double[] l2() {
    return comparison.l2().clone();
  }

  /** Returns the error of each function in H1, or nothing if no function is known. */
  public double[] h1() {
    return comparison.h1().clone();
  }

  /** Returns a table of the errors. */
  @Override
  public String toString() {
    double[] values = comparison.eigenvalue();
    double[] l2 = comparison.l2();
    double[] h1 = comparison.h1();
    StringBuilder table = new StringBuilder("Relative errors against [exact]:");
    if (values.length == 0 && l2.length == 1) {
      return table + String.format(Locale.ROOT, " %.1e in L2, %.1e in H1.", l2[0], h1[0]);
    }
    table.append("\n   n   eigenvalue").append(l2.length > 0 ? "   L2        H1" : "");
    for (int i = 0; i < values.length; i++) {
      table.append('\n').append(String.format(Locale.ROOT, "%4d   %.1e", i + 1, values[i]));
      if (l2.length > 0) {
        table.append(String.format(Locale.ROOT, "      %.1e   %.1e", l2[i], h1[i]));
      }
    }
    return table.toString();
  }

  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("eigenvalue", eigenvalue());
    fields.put("l2", l2());
    fields.put("h1", h1());
    return fields;
  }
}

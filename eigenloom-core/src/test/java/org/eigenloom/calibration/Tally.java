package org.eigenloom.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The counts for one row of the calibration's table. */
final class Tally {

  static final String HEADER =
      "| Family | Problems | False claims | Estimates too low | Overruns | Met | Shown complete | Sharp | Estimate / error: least / median |\n"
          + "|---|---|---|---|---|---|---|---|---|";

  /** An estimate below this is at the rounding floor, and is not expected to be sharp. */
  private static final double FLOOR = 1e-12;

  private int problems;
  private int falseClaims;
  private int uncovered;
  private int overruns;
  private int met;
  private int shown;
  private int values;
  private int sharp;
  private final List<Double> ratios = new ArrayList<>();

  void add(Known.Verdict verdict, double tolerance, boolean overrun) {
    problems++;
    falseClaims += verdict.converged() && !(verdict.error() <= tolerance) ? 1 : 0;
    uncovered += verdict.covered() ? 0 : 1;
    overruns += overrun ? 1 : 0;
    met += verdict.converged() ? 1 : 0;
    shown += verdict.shown() ? 1 : 0;
    for (int i = 0; i < verdict.errors().length; i++) {
      double estimate = verdict.estimates()[i];
      values++;
      sharp += estimate <= Math.max(FLOOR, 100 * verdict.errors()[i]) ? 1 : 0;
      if (estimate > FLOOR) {
        ratios.add(estimate / verdict.errors()[i]);
      }
    }
  }

  /** Returns whether no claim was false, no estimate too low and no limit overrun. */
  boolean isTrue() {
    return falseClaims + uncovered + overruns == 0;
  }

  String row(String name) {
    ratios.sort(null);
    String spread =
        ratios.isEmpty()
            ? "-"
            : String.format(
                Locale.ROOT, "%.1f / %.1f", ratios.get(0), ratios.get(ratios.size() / 2));
    return String.format(
        Locale.ROOT,
        "| %s | %d | %d | %d | %d | %d | %d | %.0f%% | %s |",
        name,
        problems,
        falseClaims,
        uncovered,
        overruns,
        met,
        shown,
        100.0 * sharp / values,
        spread);
  }
}

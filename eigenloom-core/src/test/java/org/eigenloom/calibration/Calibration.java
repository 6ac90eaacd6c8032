package org.eigenloom.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Solves seeded random problems with known answers at tolerances from 1e-4 to 1e-12, and prints a
 * table of how the claims and estimates compare with the true errors. Its arguments are the
 * problems of each family, the first seed, and optionally the families.
 */
public final class Calibration {
  /** An estimate below this is at the rounding floor, and is not expected to be sharp. */
  private static final double FLOOR = 1e-12;

  private static final double LOOSEST = 4;
  private static final int TOLERANCES = 9;

  private Calibration() {}

  /** The counts for one row of the table. */
  private static final class Tally {
    private int problems;
    private int falseClaims;
    private int uncovered;
    private int ordinary;
    private int ordinaryMet;
    private int tightMet;
    private int values;
    private int sharp;
    private final List<Double> ratios = new ArrayList<>();

    void add(Known.Verdict verdict, double tolerance) {
      problems++;
      falseClaims += verdict.converged() && !(verdict.error() <= tolerance) ? 1 : 0;
      uncovered += verdict.covered() ? 0 : 1;
      boolean tight = tolerance < 0.9e-10;
      ordinary += tight ? 0 : 1;
      ordinaryMet += !tight && verdict.converged() ? 1 : 0;
      tightMet += tight && verdict.converged() ? 1 : 0;
      for (int i = 0; i < verdict.errors().length; i++) {
        double estimate = verdict.estimates()[i];
        values++;
        sharp += estimate <= Math.max(FLOOR, 100 * verdict.errors()[i]) ? 1 : 0;
        if (estimate > FLOOR) {
          ratios.add(estimate / verdict.errors()[i]);
        }
      }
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
          "| %s | %d | %d | %d | %d of %d | %d of %d | %.0f%% | %s |",
          name,
          problems,
          falseClaims,
          uncovered,
          ordinaryMet,
          ordinary,
          tightMet,
          problems - ordinary,
          100.0 * sharp / values,
          spread);
    }
  }

  /** Returns the tolerance at which a family's problem with a seed is solved. */
  static double tolerance(Family family, int seed) {
    return Math.pow(10, -LOOSEST - (seed + family.ordinal()) % TOLERANCES);
  }

  /** Runs the benchmark; its exit status is 1 if a claim was false or an estimate too low. */
  public static void main(String[] arguments) {
    int each = Integer.parseInt(arguments[0]);
    int first = Integer.parseInt(arguments[1]);
    List<String> chosen = List.of(arguments).subList(2, arguments.length);
    System.out.println(
        "| Family | Problems | False claims | Estimates too low | Met, to 1e-10 | Met, tighter | Sharp | Estimate / error: least / median |");
    System.out.println("|---|---|---|---|---|---|---|---|");
    Tally total = new Tally();
    for (Family family : Family.values()) {
      if (chosen.isEmpty() || chosen.contains(family.name())) {
        Tally tally = new Tally();
        for (int seed = first; seed < first + each; seed++) {
          double tolerance = tolerance(family, seed);
          Known known = family.draw(seed);
          Known.Verdict verdict = known.solve(tolerance, seed);
          if (!verdict.covered() || !verdict.converged()) {
            System.err.printf(
                Locale.ROOT,
                "%s, seed %d, tolerance %.0e, count %d, error %.1e: %s%n%s%n",
                family,
                seed,
                tolerance,
                known.exact().length,
                verdict.error(),
                verdict.covered() ? "not converged" : "estimate too low",
                known.source());
          }
          tally.add(verdict, tolerance);
          total.add(verdict, tolerance);
        }
        System.out.println(tally.row(family.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
      }
    }
    System.out.println(total.row("all"));
    System.exit(total.falseClaims + total.uncovered > 0 ? 1 : 0);
  }
}

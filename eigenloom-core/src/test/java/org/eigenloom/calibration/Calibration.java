package org.eigenloom.calibration;

import java.util.List;
import java.util.Locale;

/**
 * Solves seeded random problems with known answers at tolerances from 1e-4 to 1e-12, and prints a
 * table of how the claims and estimates compare with the true errors. Its arguments are the
 * problems of each quick family, the first seed, and optionally the families.
 */
public final class Calibration {

  private static final double LOOSEST = 4;
  private static final int TOLERANCES = 9;

  /** The time limit of each solve, in seconds. */
  private static final double LIMIT = 20;

  /** Each solve is repeated with this share of the time that it took, and so is cut short. */
  private static final double CUT_SHORT = 0.3;

  /** A run must end within so many seconds of its limit. */
  private static final double GRACE = 2;

  /** Slower families get so many times fewer problems; by cost. */
  private static final int[] FEWER = {1, 5, 15};

  private Calibration() {}

  /** Returns the tolerance at which a family's problem with a seed is solved. */
  static double tolerance(Family family, int seed) {
    return Math.pow(10, -LOOSEST - (seed + family.ordinal()) % TOLERANCES);
  }

  /** Runs the benchmark; its exit status is 1 after a false claim, a low estimate or an overrun. */
  public static void main(String[] arguments) {
    int each = Integer.parseInt(arguments[0]);
    int first = Integer.parseInt(arguments[1]);
    List<String> chosen = List.of(arguments).subList(2, arguments.length);
    System.out.println(Tally.HEADER);
    Tally total = new Tally();
    Tally partial = new Tally();
    for (Family family : Family.values()) {
      if (chosen.isEmpty() || chosen.contains(family.name())) {
        Tally tally = new Tally();
        for (int seed = first; seed < first + Math.max(1, each / FEWER[family.cost - 1]); seed++) {
          double seconds = run(family, seed, LIMIT, tally, total);
          run(family, seed, Math.max(1e-3, CUT_SHORT * seconds), partial);
        }
        System.out.println(tally.row(family.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
      }
    }
    System.out.println(total.row("all"));
    System.out.println(partial.row("all, cut short"));
    System.exit(total.isTrue() && partial.isTrue() ? 0 : 1);
  }

  /** Solves one problem, prints it if it went amiss, and returns the seconds that it took. */
  private static double run(Family family, int seed, double limit, Tally... tallies) {
    double tolerance = tolerance(family, seed);
    Known known = family.draw(seed);
    long start = System.nanoTime();
    Known.Verdict verdict = known.solve(tolerance, seed, limit);
    double seconds = 1e-9 * (System.nanoTime() - start);
    boolean overrun = seconds > limit + GRACE;
    for (Tally tally : tallies) {
      tally.add(verdict, tolerance, overrun);
    }
    if (!verdict.covered() || overrun || (limit == LIMIT && !verdict.converged())) {
      System.err.printf(
          Locale.ROOT,
          "# %s %d: %s, error %.1e, %.1f of %.1f s. %s%n%s[solve]%nfirst = %d%ncount = %d%ntolerance = %.0e%nseed = %d%n%n",
          family,
          seed,
          !verdict.covered() ? "estimate too low" : overrun ? "overrun" : "not converged",
          verdict.error(),
          seconds,
          limit,
          verdict.remark(),
          known.source(),
          known.first(),
          known.exact().length,
          tolerance,
          seed);
    }
    return seconds;
  }
}

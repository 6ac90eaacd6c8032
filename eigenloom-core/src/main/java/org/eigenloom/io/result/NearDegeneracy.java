package org.eigenloom.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.eigenloom.estimate.ModeErrorEstimator;
import org.eigenloom.estimate.ModeErrors;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;

/** The warning that levels lie so close together that their eigenfunctions are mixed. */
public final class NearDegeneracy {
  /** From this share of a neighbour on, a probability is wrong in its third digit. */
  private static final double MIXED = 1e-3;

  /** Refinement can lower a relative error to about this, and rounding decides below it. */
  private static final double TIGHTEST = 1e-13;

  /** No more runs of states are named, or a band of levels would fill the screen. */
  private static final int MOST_RUNS = 6;

  private NearDegeneracy() {}

  /** Returns one warning on all such states of a result, or none. */
  public static List<String> warnings(SolveRecord solved) {
    Outcome outcome = solved.outcome();
    ModeErrors errors = outcome.modeErrors();
    double[] scales = Request.scales(outcome.eigenvalues());
    int[] numbers = solved.numbers();
    List<Integer> mixed = new ArrayList<>();
    double worst = 0;
    double enough = 1;
    for (int i = 0; i < errors.gaps().length; i++) {
      double gap = errors.gaps()[i];
      double estimate = outcome.estimates()[i];
      // Where all eigenvalues are zero within their errors, those are the only size there is.
      double close =
          Math.max(ModeErrorEstimator.WIDEST_LEVEL * scales[i], outcome.converged() ? estimate : 0);
      if (estimate >= MIXED * gap && Math.max(gap, estimate) <= close) {
        mixed.add(numbers[i]);
        worst = Math.max(worst, errors.l2()[i]);
        enough = Math.min(enough, gap <= estimate ? 0 : MIXED * gap / scales[i]);
      }
    }
    if (mixed.isEmpty()) {
      return List.of();
    }
    String subject =
        mixed.size() == 1
            ? "State %s is nearly degenerate with another, so its eigenfunction is"
            : "States %s are nearly degenerate with others, so their eigenfunctions are";
    String size = String.format(Locale.ROOT, "%.2g", worst);
    String remedy =
        enough >= TIGHTEST
            ? String.format(
                Locale.ROOT,
                "A tolerance of 1e%.0f would part them.",
                Math.floor(Math.log10(enough)))
            : outcome.classes().isEmpty()
                ? "If the problem has a mirror symmetry, solve one half with a Neumann and then a Dirichlet wall."
                : "No tolerance would part them.";
    return List.of(
        subject.formatted(runs(mixed))
            + " poorly determined: the L2 error may be "
            + size
            + ". The eigenvalues, and sums over the close states, are not affected. "
            + remedy);
  }

  /** Writes ascending numbers as in "1-4, 7". */
  private static String runs(List<Integer> numbers) {
    StringJoiner runs = new StringJoiner(", ");
    int written = 0;
    for (int start = 0, end = 1; end <= numbers.size(); end++) {
      if (end == numbers.size() || numbers.get(end) > numbers.get(end - 1) + 1) {
        if (written++ == MOST_RUNS) {
          return runs + " and more";
        }
        runs.add(numbers.get(start) + (end - start > 1 ? "-" + numbers.get(end - 1) : ""));
        start = end;
      }
    }
    return runs.toString();
  }
}

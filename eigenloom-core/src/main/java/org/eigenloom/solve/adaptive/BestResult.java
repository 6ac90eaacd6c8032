package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.text.Words;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.solve.modes.PatchSignRule;
import org.jspecify.annotations.Nullable;

/** The best result of a solve so far, and the words for how the solve ended. */
final class BestResult {
  private final Request request;

  private @Nullable EigenvalueEstimates best;
  private List<PatchPiece> pieces = List.of();
  private int basisSize;
  private boolean rough;
  private boolean distrusted;

  BestResult(Request request) {
    this.request = request;
  }

  /** Lets the next round replace the result, whose layout has proved inadequate. */
  void distrust() {
    distrusted = true;
  }

  boolean exists() {
    return best != null;
  }

  /** Keeps a round if it is the best so far, or if it shows that the best was wrong. */
  void offer(AdaptiveRound round) {
    EigenvalueEstimates estimates = round.estimates();
    if (best == null
        || distrusted
        || estimates.count() != best.count()
        || estimates.worst() <= best.worst()
        || contradicts(estimates, best)) {
      best = estimates;
      distrusted = false;
      pieces = round.pieces();
      basisSize = round.basisSize();
      rough = false;
      double[] allowed = estimates.allowed(request.tolerance());
      for (ErrorBudget errors : round.budgets()) {
        rough |= errors.rough() && errors.local(estimates.first()) > allowed[estimates.first()];
      }
    }
  }

  private static boolean contradicts(EigenvalueEstimates later, EigenvalueEstimates earlier) {

    double[] claims = earlier.errors();
    for (int i = 0; i < claims.length; i++) {
      if (Math.abs(later.values()[later.first() + i] - earlier.values()[earlier.first() + i])
          > claims[i]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the best result of a solve that has looked for states up to an energy. */
  Outcome outcome(Survey survey, Decision.Stop stop, double energy, List<SolveStep> steps) {
    OptionalDouble continuum = survey.energies().continuum();
    String obstacle = stop.obstacle();
    List<String> warnings = new ArrayList<>(survey.warnings());
    int found = best == null ? 0 : best.count();
    if (found < request.count()) {
      warnings.add(shortage(found, continuum, obstacle, continuum.orElse(energy) - energy));
    }
    boolean accurate = best != null && best.worst() <= request.tolerance();
    if (best != null && !accurate) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The tolerance %.1e was not met: the largest estimate is %.1e. %s",
              request.tolerance(),
              best.worst(),
              obstacle.isEmpty() ? "Rounding errors allow no more." : obstacle));
      if (rough) {
        warnings.add(
            "A coefficient is not smooth inside a patch. If it jumps or is singular there, declare the jump or the centre.");
      }
    } else if (best != null && !stop.complete()) {
      warnings.add("States may have been passed over. " + obstacle);
    }
    return new Outcome(
        best == null ? new double[0] : best.requested(),
        best == null ? new double[0] : best.errors(),
        accurate && stop.complete() && found == request.count(),
        List.copyOf(warnings),
        continuum,
        PatchSignRule.apply(pieces),
        basisSize,
        0,
        0,
        steps,
        List.of());
  }

  private String shortage(int found, OptionalDouble continuum, String obstacle, double margin) {
    String states =
        found == 0
            ? "No bound state"
            : found == 1 ? "Only 1 bound state" : "Only " + found + " bound states";
    if (continuum.isEmpty()) {
      return "Only "
          + found
          + " of the "
          + request.count()
          + " eigenvalues were found. "
          + obstacle;
    }
    String where =
        "the continuous spectrum, which begins at " + Words.brief(continuum.getAsDouble());
    if (!obstacle.isEmpty()) {
      return states
          + " of the "
          + request.count()
          + " asked for could be found below "
          + where
          + ". "
          + obstacle;
    }
    return states
        + (found > 1 ? " exist" : " exists")
        + " below "
        + where
        + ", but "
        + request.count()
        + (request.count() == 1 ? " was" : " were")
        + " asked for. A state within about "
        + String.format(Locale.ROOT, "%.0e", margin)
        + " of that edge would not be seen.";
  }
}

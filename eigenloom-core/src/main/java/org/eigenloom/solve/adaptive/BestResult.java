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
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.modes.Modes;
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
      // This may be cut off, so it comes before anything else changes.
      pieces = round.pieces();
      best = estimates;
      distrusted = false;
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
  Outcome outcome(Survey survey, Decision.Stop stop, double energy, SolveLog log) {
    OptionalDouble continuum = survey.energies().continuum();
    List<String> warnings = new ArrayList<>(survey.warnings());
    double[] values = best == null ? new double[0] : best.requested();
    if (values.length < request.count()) {
      warnings.add(shortage(values.length, continuum, stop.obstacle(), energy));
    }
    boolean accurate = best != null && best.worst() <= request.tolerance();
    if (best != null && !accurate) {
      String cause = stop.obstacle().isEmpty() ? "Rounding errors allow no more." : stop.obstacle();
      String missed =
          String.format(Locale.ROOT, "The tolerance %.1e was not met", request.tolerance());
      warnings.add(
          missed
              + String.format(
                  Locale.ROOT, ": the largest estimate is %.1e. %s", best.worst(), cause));
      if (rough) {
        warnings.add(
            "A coefficient is not smooth inside a patch. If it jumps or is singular there, declare the jump or the centre.");
      }
    } else if (best != null && !stop.complete()) {
      warnings.add("States may have been passed over. " + stop.obstacle());
    }
    double[] errors = best == null ? values : best.errors();
    boolean converged = accurate && stop.complete() && values.length == request.count();
    Modes modes = PatchSignRule.apply(pieces);
    return new Outcome(
        values,
        errors,
        converged,
        List.copyOf(warnings),
        continuum,
        modes,
        basisSize,
        0,
        0,
        log.steps(),
        List.of());
  }

  private String shortage(int found, OptionalDouble continuum, String obstacle, double energy) {
    int count = request.count();
    if (continuum.isEmpty()) {
      return "Only %s of the %s eigenvalues were found. %s".formatted(found, count, obstacle);
    }
    String states = found == 0 ? "No bound state" : "Only " + Words.count(found, "bound state");
    String where =
        "the continuous spectrum, which begins at " + Words.brief(continuum.getAsDouble());
    if (!obstacle.isEmpty()) {
      return "%s of the %s asked for could be found below %s. %s"
          .formatted(states, count, where, obstacle);
    }
    String asked = count + (count == 1 ? " was" : " were");
    String margin = String.format(Locale.ROOT, "%.0e", continuum.getAsDouble() - energy);
    return "%s %s below %s, but %s asked for. A state within about %s of that edge would not be seen."
        .formatted(states, found > 1 ? "exist" : "exists", where, asked, margin);
  }
}

package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eigenloom.core.text.Words;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.modes.Orientation;
import org.eigenloom.solve.modes.PatchPiece;
import org.jspecify.annotations.Nullable;

/** The record of a solve: its steps, its best result so far, and the words for how it ended. */
final class BestResult {
  private final Request request;
  private final Consumer<SolveStep> listener;
  private final long start = System.nanoTime();
  private final List<SolveStep> steps = new ArrayList<>();
  private @Nullable EigenvalueEstimates best;
  private List<PatchPiece> pieces = List.of();
  private int basisSize;
  private boolean rough;

  BestResult(Request request, Consumer<SolveStep> listener) {
    this.request = request;
    this.listener = listener;
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  boolean hasResult() {
    return best != null;
  }

  void note(String decision, int size, int patches, double error) {
    SolveStep step = new SolveStep(decision, size, patches, 0, error, seconds());
    steps.add(step);
    listener.accept(step);
  }

  /** Keeps a round if it is the best so far, or if it shows that the best was wrong. */
  void offer(AdaptiveRound round, boolean supersedes) {
    EigenvalueEstimates estimates = round.estimates();
    if (best == null
        || supersedes
        || estimates.count() != best.count()
        || estimates.worst() <= best.worst()
        || contradicts(estimates, best)) {
      best = estimates;
      pieces = round.pieces();
      basisSize = round.basisSize();
      rough = false;
      double[] allowed = estimates.allowed(request.tolerance());
      for (ErrorBudget errors : round.errors()) {
        rough |= errors.rough() && errors.local(estimates.first()) > allowed[estimates.first()];
      }
    }
  }

  private static boolean contradicts(EigenvalueEstimates later, EigenvalueEstimates earlier) {
    double[] gaps = later.errors();
    double[] claims = earlier.errors();
    for (int i = 0; i < gaps.length; i++) {
      if (Math.abs(later.values()[later.first() + i] - earlier.values()[earlier.first() + i])
          > claims[i]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the best result.
   *
   * @param obstacle why refinement stopped early, or an empty string
   * @param complete whether it is known that no state was passed over
   * @param margin states bound more weakly than this were not looked for
   */
  Outcome outcome(
      List<String> notes,
      OptionalDouble continuum,
      String obstacle,
      boolean complete,
      double margin) {
    List<String> warnings = new ArrayList<>(notes);
    int found = best == null ? 0 : best.count();
    if (found < request.count()) {
      warnings.add(shortage(found, continuum, obstacle, margin));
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
    } else if (best != null && !complete) {
      warnings.add("States may have been passed over. " + obstacle);
    }
    return new Outcome(
        best == null ? new double[0] : best.requested(),
        best == null ? new double[0] : best.errors(),
        accurate && complete && found == request.count(),
        List.copyOf(warnings),
        continuum,
        Orientation.fix(pieces),
        basisSize,
        0,
        0,
        List.copyOf(steps),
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

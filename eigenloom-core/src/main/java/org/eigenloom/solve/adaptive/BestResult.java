package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.core.text.Words;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.ModeErrorEstimator;
import org.eigenloom.estimate.ModeErrors;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.modes.ModeClass;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.solve.modes.PatchSignRule;
import org.jspecify.annotations.Nullable;

/** The best result of a solve so far, and the words for how the solve ended. */
final class BestResult {

  private final Request request;

  private @Nullable EigenvalueEstimates best;
  private List<PatchPiece> pieces = List.of();
  private ModeErrors modeErrors = ModeErrors.unknown(0);
  private @Nullable SolvedLayout coverage;
  private List<String> classes = List.of();
  private int basisSize;
  private boolean rough;
  private boolean distrusted;
  private boolean refuted;

  BestResult(Request request) {
    this.request = request;
  }

  /** Lets the next round replace the result, whose layout has proved inadequate. */
  void distrust() {
    distrusted = true;
  }

  /** Notes that the result's patches leave room for another state. */
  void refute() {
    distrusted = true;
    refuted = best != null;
  }

  boolean exists() {
    return best != null;
  }

  /** Keeps a round if it is the best so far, or if it shows that the best was wrong. */
  void offer(AdaptiveRound round, SolvedLayout patches) {
    EigenvalueEstimates estimates = round.estimates();
    if (best == null
        || distrusted
        || estimates.count() != best.count()
        || estimates.worst() <= best.worst()
        || estimates.contradicts(best)) {
      // This may be cut off, so it comes before anything else changes.
      pieces = round.pieces();
      best = estimates;
      coverage = patches;
      modeErrors =
          ModeErrorEstimator.of(
              estimates,
              round.system(),
              round.classes().stream().map(ModeClass::symmetry).toList());
      classes = round.labels();
      distrusted = false;
      refuted = false;
      basisSize = round.basisSize();
      rough = false;
      double[] allowed = estimates.allowed(request.tolerance());
      for (ErrorBudget errors : round.budgets()) {
        rough |= errors.rough() && errors.local(estimates.first()) > allowed[estimates.first()];
      }
    }
  }

  /** Returns the level below which some patches must miss no state, if the result is to stand. */
  double level(SolvedLayout patches) {
    SpectrumGuess guess = patches.survey().energies();
    boolean lacking =
        best == null || (best.count() < request.count() && guess.continuum().isPresent());
    return Math.min(
        guess.searchLimit(),
        best == null || lacking ? patches.plan().energy() : best.reach(request.near()));
  }

  /**
   * Returns the best result of a solve that has looked for states up to an energy.
   *
   * @param checked what the check said of the last round
   * @param boundStates how many the last round had below the continuum
   */
  Outcome outcome(
      Survey survey,
      Decision.Stop stop,
      Completeness checked,
      double energy,
      int boundStates,
      SolveLog log) {
    OptionalDouble continuum = survey.energies().continuum();
    List<String> warnings = new ArrayList<>(survey.warnings());
    double[] values = best == null ? new double[0] : best.requested();
    if (values.length < request.count()) {
      int lower = request.first() - 1;
      int known = values.length > 0 ? lower + values.length : Math.min(lower, boundStates);
      warnings.add(shortage(values.length, known, continuum, stop.obstacle(), energy));
    }
    SolvedLayout.LastCheck last =
        stop.complete() || coverage == null
            ? new SolvedLayout.LastCheck(checked, survey)
            : coverage.lastCheck(survey, level(coverage));
    Completeness completeness = refuted ? null : last.completeness();
    double[] errors = best == null ? values : best.errors();
    boolean accurate = best != null && best.worst() <= request.tolerance();
    if (completeness == null) {
      SpectrumGuess guess = last.survey().energies();
      errors =
          EigenvalueEstimates.widened(values, errors, request.near(), guess.floor(), guess.scale());
      modeErrors = modeErrors.forEnergyErrors(errors);
      completeness = new Completeness("The patches leave room for one.");
      warnings.add(Outcome.passedOver(true, stop.obstacle()));
    } else if (best != null && !accurate) {
      warnings.add(stop.shortfall(request.tolerance(), "largest estimate", best.worst()));
      if (rough) {
        warnings.add(
            "A coefficient is not smooth inside a patch. If it jumps or is singular there, declare the jump or the centre.");
      }
    } else if (best != null && !stop.complete()) {
      warnings.add(Outcome.passedOver(false, stop.obstacle()));
    }
    boolean converged = accurate && stop.complete() && values.length == request.count();
    // Inertia numbers the states of the patches, which are the problem's only if none was missed.
    int first =
        request.near().isEmpty()
            ? request.first()
            : best != null && stop.complete() ? best.firstNumber() : 0;
    Modes modes = PatchSignRule.apply(pieces);
    return new Outcome(
        values,
        errors,
        converged,
        List.copyOf(warnings),
        continuum,
        modes,
        basisSize,
        log.epochs(),
        log.trainingSeconds(),
        log.steps(),
        List.of(),
        first,
        modeErrors,
        completeness,
        classes);
  }

  /** Says why only so many were found, of a spectrum in which so many are known. */
  private String shortage(
      int found, int known, OptionalDouble continuum, String obstacle, double energy) {
    int count = request.count();
    if (continuum.isEmpty() || !obstacle.isEmpty()) {
      // A search that was cut short says nothing of what exists.
      String some = found == 0 ? "None of the " + count : "Only " + found + " of the " + count;
      String what =
          count == 1
              ? "The eigenvalue asked for was not"
              : some + " eigenvalues asked for " + (found > 1 ? "were" : "was");
      return "%s found before the search ended. %s".formatted(what, obstacle).strip();
    }
    String states = known == 0 ? "No bound state" : "Only " + Words.count(known, "bound state");
    String where =
        "the continuous spectrum, which begins at " + Words.brief(continuum.getAsDouble());
    String asked = count + (count == 1 ? " was" : " were");
    if (request.first() > 1) {
      int last = request.first() + count - 1;
      asked =
          count == 1
              ? "number " + last + " was"
              : "numbers %s to %s were".formatted(request.first(), last);
    }
    String margin = String.format(Locale.ROOT, "%.0e", continuum.getAsDouble() - energy);
    return "%s %s below %s, but %s asked for. A state within about %s of that edge would not be seen."
        .formatted(states, known > 1 ? "exist" : "exists", where, asked, margin);
  }
}

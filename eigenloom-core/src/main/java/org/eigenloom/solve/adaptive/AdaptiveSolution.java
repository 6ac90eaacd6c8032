package org.eigenloom.solve.adaptive;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;

/** An adaptive solve with the patches on which it ended: the result's, if that has converged. */
public record AdaptiveSolution(Outcome outcome, Survey survey, Layout layout) {
  /**
   * The tolerance for the lowest level of a channel's cross-section, where its continuum begins.
   */
  private static final double THRESHOLD_TOLERANCE = 1e-11;

  /** With a larger relative error in that level, bound states would be taken for the continuum. */
  private static final double ROUGHEST = 1e-3;

  /** Each cross-section gets this share of the time limit, so that six leave a quarter of it. */
  private static final double SECTION_SHARE = 0.125;

  /**
   * Surveys a problem, lays out patches on its whole domain, and refines them until the estimates
   * meet the tolerance.
   *
   * @throws LimitReached if a limit is reached before any round has given a result
   */
  public static AdaptiveSolution of(Model model, Request request, Consumer<SolveStep> listener) {
    return Deadline.after(request.timeLimit())
        .run(
            () -> {
              SolveLog log = new SolveLog(request.timeLimit(), listener);
              return of(survey(model, request), request, log, false);
            });
  }

  /**
   * Does the same for a problem that has been surveyed, within a solve that has begun.
   *
   * @param folded whether the patches may cover the fundamental domain of a symmetry only
   */
  static AdaptiveSolution of(Survey survey, Request request, SolveLog log, boolean folded) {
    return new EigenpairGoal(survey, request, log).reach(plan -> Layout.of(survey, plan), folded);
  }

  /** Solves a problem from the patches of another, which follow its walls and jumps too. */
  public static AdaptiveSolution resume(Survey survey, Request request, Layout layout) {
    SolveLog log = new SolveLog(request.timeLimit(), step -> {});
    return Deadline.after(request.timeLimit())
        .run(() -> new EigenpairGoal(survey, request, log).reach(plan -> layout, false));
  }

  /** Surveys a problem as a solve does. */
  public static Survey survey(Model model, Request request) {
    return Survey.of(model, section -> bottom(section, request));
  }

  /** Returns a value at, or just below, the bottom of a problem's spectrum. */
  private static double bottom(Model section, Request request) {
    double seconds = SECTION_SHARE * request.timeLimit();
    Request lowest =
        new Request(1, THRESHOLD_TOLERANCE, OptionalDouble.empty(), request.seed(), seconds);
    Survey survey = survey(section, lowest);
    SpectrumGuess guess = survey.energies();
    // Far out in polar coordinates, the motion across is lost in the rounding of the potential.
    if (guess.scale() < Request.ROUNDING * Math.abs(guess.floor())) {
      return guess.floor();
    }
    SolveLog log = new SolveLog(seconds, step -> {});
    Outcome outcome = of(survey, lowest, log, true).outcome();
    boolean known =
        outcome.eigenvalues().length > 0
            ? outcome.estimates()[0]
                <= ROUGHEST * (Math.abs(outcome.eigenvalues()[0]) + guess.scale())
            : log.remaining() > 0;
    if (!known) {
      throw new LimitReached(
          "The lowest level across a channel, where the continuous spectrum begins, was not found within the limits.");
    }
    return outcome.eigenvalues().length > 0
        ? outcome.eigenvalues()[0] - outcome.estimates()[0]
        : outcome.continuum().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the patches. */
  public List<Patch> patches() {
    return layout.patches();
  }
}

package org.eigenloom.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eigenloom.galerkin.Element;
import org.eigenloom.galerkin.Reach;
import org.eigenloom.linalg.Dense;
import org.eigenloom.model.Model;
import org.eigenloom.model.Outcome;
import org.eigenloom.model.Request;
import org.eigenloom.model.Step;
import org.eigenloom.patch.Patch;
import org.eigenloom.survey.Survey;

/**
 * The automatic solver: it surveys the problem, lays out patches, and refines them until the error
 * estimates meet the tolerance.
 */
public final class Adaptive {
  /**
   * The tolerance for the lowest level of a channel's cross-section, where its continuum begins.
   */
  private static final double THRESHOLD_TOLERANCE = 1e-11;

  private Adaptive() {}

  /**
   * Solves the problem to the requested tolerance, or as far as that is possible.
   *
   * @throws org.eigenloom.model.BadInput if a coefficient is invalid, there is no lowest
   *     eigenvalue, or even the coarsest solve would not fit in memory
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Outcome solve(Model model, Request request, Consumer<Step> listener) {
    return settle(model, request, listener).outcome();
  }

  /** A solve with the patches on which it ended, which are the result's if that has converged. */
  public record Settled(Outcome outcome, Survey survey, List<Patch> patches, Reach reach) {}

  /** Solves the problem, and returns its patches too. */
  public static Settled settle(Model model, Request request, Consumer<Step> listener) {
    Report report = new Report(request, listener);
    Loop loop = new Loop(survey(model, request), request, report);
    return loop.settled(loop.run());
  }

  /** Solves a problem from patches that follow its walls and jumps, and refines them as needed. */
  public static Settled resume(Survey survey, Request request, List<Patch> patches, Reach reach) {
    Loop loop = new Loop(survey, request, new Report(request, step -> {}));
    loop.adopt(patches, reach);
    return loop.settled(loop.run());
  }

  /** Surveys a problem as a solve does. */
  public static Survey survey(Model model, Request request) {
    return Survey.of(model, section -> bottom(section, request));
  }

  /** Returns the factor that a solve would put on the change of some modes on one patch. */
  public static double safety(Element element, Dense coefficients) {
    double[] weights = new double[coefficients.columns()];
    Arrays.fill(weights, 1);
    return Errors.safety(element.patch(), Tail.of(element, coefficients, weights, false));
  }

  /** Returns the bytes that the matrices of one solve may take. */
  public static double memoryLimit() {
    return Cost.memoryLimit();
  }

  /** Returns a value at, or just below, the bottom of a problem's spectrum. */
  private static double bottom(Model section, Request request) {
    Request lowest =
        new Request(
            1,
            THRESHOLD_TOLERANCE,
            OptionalDouble.empty(),
            request.seed(),
            request.timeLimit() / 8);
    Outcome outcome = solve(section, lowest, step -> {});
    return outcome.eigenvalues().length > 0
        ? outcome.eigenvalues()[0] - outcome.estimates()[0]
        : outcome.continuum().orElse(Double.POSITIVE_INFINITY);
  }
}

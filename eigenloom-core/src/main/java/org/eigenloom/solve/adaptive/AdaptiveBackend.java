package org.eigenloom.solve.adaptive;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eigenloom.analysis.Survey;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.space.CoefficientDecay;

/**
 * The automatic solver: it surveys the problem, lays out patches, and refines them until the error
 * estimates meet the tolerance.
 */
public final class AdaptiveBackend implements Backend {
  /**
   * The tolerance for the lowest level of a channel's cross-section, where its continuum begins.
   */
  private static final double THRESHOLD_TOLERANCE = 1e-11;

  @Override
  public boolean accepts(SolveJob job) {
    return job.method().isEmpty() && job.source().isEmpty();
  }

  @Override
  public Outcome solve(SolveJob job, Consumer<SolveStep> listener) {
    return settle(job.model(), job.request(), listener).outcome();
  }

  /** A solve with the patches on which it ended, which are the result's if that has converged. */
  public record Solved(Outcome outcome, Survey survey, List<Patch> patches, Exterior exterior) {}

  /** Solves the problem, and returns its patches too. */
  public static Solved settle(Model model, Request request, Consumer<SolveStep> listener) {
    BestResult report = new BestResult(request, listener);
    AdaptiveLoop loop = new AdaptiveLoop(survey(model, request), request, report);
    return loop.settled(loop.run());
  }

  /** Solves a problem from patches that follow its walls and jumps, and refines them as needed. */
  public static Solved resume(
      Survey survey, Request request, List<Patch> patches, Exterior exterior) {
    AdaptiveLoop loop = new AdaptiveLoop(survey, request, new BestResult(request, step -> {}));
    loop.adopt(patches, exterior);
    return loop.settled(loop.run());
  }

  /** Surveys a problem as a solve does. */
  public static Survey survey(Model model, Request request) {
    return Survey.of(model, section -> bottom(section, request));
  }

  /** Returns the factor that a solve would put on the change of some modes on one patch. */
  public static double safety(Element element, Dense coefficients) {
    double[] weights = Vectors.filled(coefficients.columns(), 1);
    return ErrorBudget.safety(
        element.patch(), CoefficientDecay.of(element, coefficients, weights, false));
  }

  /** Returns the bytes that the matrices of one solve may take. */
  public static double memoryLimit() {
    return RoundCost.memoryLimit();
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
    Outcome outcome = settle(section, lowest, step -> {}).outcome();
    return outcome.eigenvalues().length > 0
        ? outcome.eigenvalues()[0] - outcome.estimates()[0]
        : outcome.continuum().orElse(Double.POSITIVE_INFINITY);
  }
}

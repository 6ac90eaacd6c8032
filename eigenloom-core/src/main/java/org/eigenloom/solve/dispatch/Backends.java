package org.eigenloom.solve.dispatch;

import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.adaptive.AdaptiveBackend;
import org.eigenloom.solve.fixed.FixedBackend;
import org.eigenloom.solve.product.ProductBackend;
import org.eigenloom.solve.source.SourceBackend;

/** Gives each job to the first backend that accepts it. */
public final class Backends {
  /** The first two need eigenvalues of their own, and get them from here too. */
  private static final List<Backend> ALL =
      List.of(
          new SourceBackend(Backends::solve),
          new FixedBackend(Backends::solve),
          new ProductBackend(AdaptiveBackend::takeOver),
          new AdaptiveBackend());

  private static final String NO_RESULT = " There was no result yet.";

  private Backends() {}

  /** Solves a job as {@link Backend#solve} does, under the deadline that its time limit sets. */
  public static Outcome solve(SolveJob job, Consumer<SolveStep> listener) {
    try {
      return Deadline.after(job.request().timeLimit()).run(() -> choose(job).solve(job, listener));
    } catch (LimitReached limit) {
      String cause = String.valueOf(limit.getMessage());
      String message = cause.endsWith(NO_RESULT) ? cause : cause + NO_RESULT;
      if (job.hasSource()) {
        throw new BadInput("solve", message);
      }
      return Outcome.empty(message);
    }
  }

  /** Returns the backend that solves a job. */
  public static Backend choose(SolveJob job) {
    if (!job.request().well().isEmpty()) {
      ProductBackend.requireWell(job);
    }
    for (Backend backend : ALL) {
      if (backend.accepts(job)) {
        return backend;
      }
    }
    throw new BadInput("equation", "A source and [method] need the scalar equation.");
  }

  private static Outcome solve(Model model, Request request) {
    return solve(SolveJob.of(model, request), step -> {});
  }
}

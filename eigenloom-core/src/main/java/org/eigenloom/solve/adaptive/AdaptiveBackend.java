package org.eigenloom.solve.adaptive;

import java.util.function.Consumer;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;
import org.jspecify.annotations.Nullable;

/** The hp-adaptive interior penalty method on patches, for any problem with no [method]. */
public final class AdaptiveBackend implements Backend {
  @Override
  public boolean accepts(SolveJob job) {
    return job.method().isEmpty() && (!job.hasSource() || job.model().isScalar());
  }

  @Override
  public Outcome solve(SolveJob job, Consumer<SolveStep> listener) {
    if (job.hasSource()) {
      return SourceGoal.solve(job.model(), job.request(), listener);
    }
    double seconds = job.request().timeLimit();
    return Deadline.after(seconds)
        .run(() -> takeOver(job.model(), null, job.request(), new SolveLog(seconds, listener)));
  }

  /** Takes over an eigenproblem from another backend, with its survey if it has made one. */
  public static Outcome takeOver(
      Model model, @Nullable Survey survey, Request request, SolveLog log) {
    return AdaptiveSolution.of(
            survey != null ? survey : AdaptiveSolution.survey(model, request), request, log, true)
        .outcome();
  }
}

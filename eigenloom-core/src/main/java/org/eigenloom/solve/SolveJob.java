package org.eigenloom.solve;

import java.util.Optional;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;

/**
 * All that a backend is given. It holds no title and no exact answer.
 *
 * @param model the problem
 * @param request what is asked
 * @param method the [method] table, if there is one
 * @param hasSource whether this is a source problem
 */
public record SolveJob(
    Model model, Request request, Optional<MethodSettings> method, boolean hasSource) {
  /** Returns the job of finding eigenvalues with no settings stated. */
  public static SolveJob of(Model model, Request request) {
    return new SolveJob(model, request, Optional.empty(), false);
  }
}

package org.eigenloom.io.result;

import java.util.stream.IntStream;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;

/**
 * All that there is to a finished solve, which is also what a saved solution holds.
 *
 * @param statement the problem
 * @param request what was asked
 * @param outcome what was found
 * @param seconds the time that it took
 */
public record SolveRecord(
    ProblemStatement statement, Request request, Outcome outcome, double seconds) {
  /** Returns how many of the eigenvalues equal each one within their estimates. */
  public int[] multiplicities() {
    return Multiplets.sizes(outcome.eigenvalues(), outcome.estimates());
  }

  /** Returns each eigenvalue's number in the whole spectrum, or else its place in the result. */
  public int[] numbers() {
    int first = Math.max(1, outcome.first());
    return IntStream.range(first, first + outcome.eigenvalues().length).toArray();
  }

  /** Returns whether the solve converged, as a phrase. */
  public String verdict() {
    String tolerance = "the tolerance of " + Words.number(request.tolerance());
    int found = outcome.eigenvalues().length;
    if (outcome.converged()) {
      return "Converged to " + tolerance;
    }
    return found < request.count() && !statement.hasSource()
        ? "INCOMPLETE: found " + found + " of " + Words.count(request.count(), "eigenvalue")
        : "NOT CONVERGED to " + tolerance;
  }
}

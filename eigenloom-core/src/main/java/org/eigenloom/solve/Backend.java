package org.eigenloom.solve;

import java.util.function.Consumer;

/** A way to solve some kind of problem, from its statement to an outcome with error estimates. */
public interface Backend {
  /** Returns whether this backend takes a job. */
  boolean accepts(SolveJob job);

  /**
   * Solves a job that it accepts, to the requested tolerance or as far as that is possible.
   *
   * @param listener is told of each step, on the calling thread
   * @throws org.eigenloom.core.text.BadInput if the problem is invalid, or past a limit
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  Outcome solve(SolveJob job, Consumer<SolveStep> listener);
}

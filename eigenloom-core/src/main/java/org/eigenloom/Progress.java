package org.eigenloom;

import java.time.Duration;
import org.eigenloom.solve.SolveStep;

/** One report from a running solve: a round of refinement, or some epochs of training. */
public final class Progress {
  private final SolveStep step;

  Progress(SolveStep step) {
    this.step = step;
  }

  /** Returns what was found or done, as a short sentence whose wording may change. */
  public String decision() {
    return step.decision();
  }

  /** Returns the number of basis functions. */
  public int basisSize() {
    return step.basisSize();
  }

  /** Returns the number of patches. */
  public int patches() {
    return step.patches();
  }

  /** Returns the epochs trained so far. */
  public int epochs() {
    return step.epochs();
  }

  /** Returns the largest relative error estimate, or NaN while there is none. */
  public double error() {
    return step.error();
  }

  /** Returns the time since the solve began. */
  public Duration elapsed() {
    return duration(step.seconds());
  }

  @Override
  public String toString() {
    return decision();
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}

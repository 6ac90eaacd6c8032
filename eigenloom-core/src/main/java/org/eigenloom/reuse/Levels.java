package org.eigenloom.reuse;

import org.eigenloom.branch.Sketch;
import org.eigenloom.model.Model;
import org.eigenloom.model.Outcome;

/**
 * The result at one point of a sweep.
 *
 * @param values the ascending eigenvalues
 * @param estimates their absolute error estimates
 * @param converged whether all that were asked for were found and meet the tolerance
 * @param reused whether they come from a subspace that other points share
 * @param message what is missing or uncertain, or an empty string
 * @param sketch the modes, roughly
 */
public record Levels(
    double[] values,
    double[] estimates,
    boolean converged,
    boolean reused,
    String message,
    Sketch sketch) {
  /** Takes the result of a solve of its own. */
  public static Levels of(Model model, Outcome outcome) {
    return new Levels(
        outcome.eigenvalues(),
        outcome.estimates(),
        outcome.converged(),
        false,
        String.join(" ", outcome.warnings()),
        Sketch.of(model, outcome.modes()));
  }

  /** Records why a point has no result. */
  public static Levels failure(String message) {
    return new Levels(new double[0], new double[0], false, false, message, Sketch.NONE);
  }
}

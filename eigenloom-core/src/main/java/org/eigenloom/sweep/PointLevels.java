package org.eigenloom.sweep;

import java.util.List;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.Outcome;
import org.eigenloom.sweep.branch.ModeSketch;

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
public record PointLevels(
    double[] values,
    double[] estimates,
    boolean converged,
    boolean reused,
    String message,
    ModeSketch sketch) {
  /** Takes the result of a solve of its own. */
  public static PointLevels of(Model model, Outcome outcome) {
    String message =
        message(
            outcome.warnings(), outcome.converged() ? outcome.completeness() : Completeness.SHOWN);
    ModeSketch sketch = ModeSketch.of(model, outcome.modes());
    return new PointLevels(
        outcome.eigenvalues(), outcome.estimates(), outcome.converged(), false, message, sketch);
  }

  /** Joins the warnings of a point, and says so if it was not shown that no state is missing. */
  public static String message(List<String> warnings, Completeness completeness) {
    return (String.join(" ", warnings)
            + " "
            + (completeness.isShown() ? "" : completeness.describe()))
        .strip();
  }

  /** Records why a point has no result. */
  public static PointLevels failure(String message) {
    return new PointLevels(new double[0], new double[0], false, false, message, ModeSketch.NONE);
  }

  /** Returns these levels without the sketch, which takes most of their memory. */
  public PointLevels withoutSketch() {
    return new PointLevels(values, estimates, converged, reused, message, ModeSketch.NONE);
  }
}

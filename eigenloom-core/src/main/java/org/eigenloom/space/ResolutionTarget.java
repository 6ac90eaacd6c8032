package org.eigenloom.space;

import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.partition.layout.GradingPoint;
import org.eigenloom.partition.layout.JumpCorner;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.request.Request;

/**
 * What patches must resolve before a solve.
 *
 * @param survey the problem
 * @param energy that of the highest state
 * @param tolerance the relative error allowed in it
 * @param interior whether the states wanted lie inside the spectrum, and not at its bottom
 * @param first false for patches that were sized before, whose narrow features are known to be seen
 * @param gradings the places that need small patches
 * @param corners those that the layout resolves by thin boxes
 */
public record ResolutionTarget(
    Survey survey,
    double energy,
    double tolerance,
    boolean interior,
    boolean first,
    List<GradingPoint> gradings,
    List<JumpCorner> corners) {
  /**
   * Wherever a state is allowed, it is resolved to this tolerance, so that none is passed over.
   * From here up only the waves count, and not the states' tails.
   */
  public static final double LOOSE = 1e-2;

  /** A patch gets up to so many more points to show a narrow feature. */
  private static final int MOST_EXTRA_POINTS = 50;

  /** Layouts that cannot follow a grading exactly may exceed its sizes by this factor. */
  private static final double MOST_EXCESS = 1.5;

  /** Returns the target for states up to an energy. */
  public static ResolutionTarget of(
      Survey survey, double energy, double tolerance, boolean interior, boolean first) {
    List<GradingPoint> gradings = GradingPoint.of(survey, energy, survey.singularities());
    double reachable = Math.max(tolerance, Request.ROUNDING);
    return new ResolutionTarget(survey, energy, reachable, interior, first, gradings, List.of());
  }

  /** Returns this target for a layout that is graded to some corners. */
  public ResolutionTarget with(List<JumpCorner> graded) {
    return new ResolutionTarget(survey, energy, tolerance, interior, first, gradings, graded);
  }

  /** Returns the number of digits asked for. */
  public double digits() {
    return -Math.log10(tolerance);
  }

  /** Returns whether the states' tails must be resolved too. */
  public boolean isTight() {
    return tolerance < LOOSE;
  }

  /** Returns whether a narrow feature of a coefficient falls between a patch's points. */
  public boolean missesFeature(Patch patch) {
    return first
        && patch.resolution().extraPoints() < MOST_EXTRA_POINTS
        && HiddenFeatureCheck.affects(patch, survey.model().material(patch.material()));
  }

  /** Returns whether a patch is too large for its distance from a well or a layer. */
  boolean isTooLarge(LocalWaves waves) {
    for (int i = 0; first && i < gradings.size(); i++) {
      for (double excess : gradings.get(i).excess(waves.low(), waves.high())) {
        if (excess > MOST_EXCESS) {
          return true;
        }
      }
    }
    return false;
  }
}

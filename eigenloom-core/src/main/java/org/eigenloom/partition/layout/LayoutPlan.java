package org.eigenloom.partition.layout;

import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;

/**
 * What a layout must provide for.
 *
 * @param energy the highest eigenvalue wanted, as far as it is known
 * @param tolerance that of the eigenvalues, or 0 if the problem has a source
 * @param depth the domain may be truncated where states have decayed by exp(-depth)
 * @param widening how many times further out than that it is truncated
 * @param centred whether layouts about centres may be used, such as rings and shells
 * @param cornered whether the corners of a rectangle have proved singular
 * @param folded whether the fundamental domain of a symmetry may stand for the whole
 */
public record LayoutPlan(
    double energy,
    double tolerance,
    double depth,
    double widening,
    boolean centred,
    boolean cornered,
    boolean folded) {
  /** The truncation, whose error goes as exp(-2 depth), aims at this share of the tolerance. */
  private static final double TRUNCATION_SHARE = 1e-3;

  /** The widening grows a little if a higher energy explains a fault, else more, and then fast. */
  private static final double[] WIDER = {1.1, 1.5, 3};

  /** Returns the first plan for an energy and a tolerance. */
  public static LayoutPlan first(double energy, double tolerance) {
    return new LayoutPlan(
        energy,
        Math.max(tolerance, Request.ROUNDING),
        -Math.log(TRUNCATION_SHARE * Math.max(tolerance, Request.ROUNDING)) / 2,
        1,
        true,
        false,
        false);
  }

  /** Returns the plan for a finite domain that is kept whole. */
  public static LayoutPlan whole(double energy) {
    return new LayoutPlan(energy, 0, Double.POSITIVE_INFINITY, 1, true, false, false);
  }

  /**
   * Returns whether finite walls may be drawn in. Once that has failed repeatedly, they are kept.
   */
  boolean mayTruncateWalls() {
    return Double.isFinite(depth) && widening < WIDER[2];
  }

  /** Returns this plan for another energy. */
  public LayoutPlan at(double other) {
    return new LayoutPlan(other, tolerance, depth, widening, centred, cornered, folded);
  }

  /** Returns the next plan after states up to an energy were found at the truncation boundary. */
  public LayoutPlan wider(double found) {
    double factor = WIDER[found > energy ? 0 : widening < WIDER[1] ? 1 : 2];
    return new LayoutPlan(
        Math.max(found, energy),
        tolerance,
        depth + 1,
        widening * factor,
        centred,
        cornered,
        folded);
  }

  /** Returns whether a problem has another layout than one about a centre, as a ball has not. */
  public boolean canLeaveCentre(Model model) {
    return centred && !(model.extent() instanceof Extent.Ball);
  }

  /** Returns this plan without the layouts about centres. */
  public LayoutPlan uncentred() {
    return new LayoutPlan(energy, tolerance, depth, widening, false, cornered, folded);
  }

  /** Returns this plan with corner functions at the corners of a rectangle. */
  public LayoutPlan withCorners() {
    return new LayoutPlan(energy, tolerance, depth, widening, centred, true, folded);
  }

  /** Returns this plan with or without the use of symmetry. */
  public LayoutPlan withFolding(boolean allowed) {
    return new LayoutPlan(energy, tolerance, depth, widening, centred, cornered, allowed);
  }
}

package org.eigenloom.partition.layout;

/**
 * What a layout must provide for.
 *
 * @param energy the highest eigenvalue wanted, as far as it is known
 * @param depth the domain may be cut off where states have decayed by exp(-depth)
 * @param stretch how many times further out than that it is cut off
 * @param centred whether rings and shells may be used
 */
public record LayoutPlan(double energy, double depth, double stretch, boolean centred) {

  /** The artificial walls aim at this share of the tolerance. */
  private static final double WALL_SHARE = 1e-3;

  /** Returns the first plan for an energy and a tolerance. */
  public static LayoutPlan first(double energy, double tolerance) {
    return new LayoutPlan(energy, -Math.log(WALL_SHARE * Math.max(tolerance, 1e-14)) / 2, 1, true);
  }

  /** Returns this plan for another energy. */
  public LayoutPlan at(double other) {
    return new LayoutPlan(other, depth, stretch, centred);
  }

  /** Returns the next plan after states were found at the walls; a higher energy may explain it. */
  public LayoutPlan wider(double found) {
    return found > energy
        ? new LayoutPlan(found, depth + 1, stretch * 1.1, centred)
        : new LayoutPlan(energy, depth + 1, stretch * (stretch < 1.5 ? 1.5 : 3), centred);
  }

  /** Returns this plan without rings and shells. */
  public LayoutPlan uncentred() {
    return new LayoutPlan(energy, depth, stretch, false);
  }
}

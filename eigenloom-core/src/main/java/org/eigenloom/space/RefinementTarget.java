package org.eigenloom.space;

/**
 * The factors by which one patch's errors must fall, by cause. Their sum is above 1.
 *
 * @param basis for the error of the subspace
 * @param quadrature for that of the rule
 * @param oscillation for that of coefficients which vary faster than the basis
 * @param rough whether a coefficient is far from smooth on the patch
 * @param preasymptotic whether the modes are still far from their limit
 * @param patches the number of all patches
 */
public record RefinementTarget(
    double basis,
    double quadrature,
    double oscillation,
    boolean rough,
    boolean preasymptotic,
    int patches) {
  /** Refinement aims at this multiple of the gain that is needed, since it predicts roughly. */
  private static final double OVERSHOOT = 2;

  /** The data limit the accuracy if their errors are so many times that of the subspace. */
  private static final double DOMINANT = 10;

  /** Returns the factor that a refinement aims at. */
  public double gain() {
    return OVERSHOOT * (basis + quadrature + oscillation);
  }

  /** Returns whether the coefficients, and not the modes, limit the accuracy. */
  public boolean isDataLimited() {
    return quadrature + oscillation > DOMINANT * basis;
  }

  /** Returns whether they do so by not being smooth, so that only a split helps. */
  public boolean hasRoughData() {
    return isDataLimited() && (rough || quadrature > oscillation);
  }

  /** Returns what is left once the rule is fine enough. */
  RefinementTarget withoutQuadrature() {
    return new RefinementTarget(basis, 0, oscillation, rough, preasymptotic, patches);
  }
}

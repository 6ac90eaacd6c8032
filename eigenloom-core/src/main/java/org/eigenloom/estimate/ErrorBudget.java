package org.eigenloom.estimate;

import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.CornerRule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.CoefficientDecay;

/**
 * One patch's part in the error estimate of each mode, by cause, with the safety factors applied.
 *
 * @param basis from the change with the larger subspace
 * @param quadrature from the change with the finer rule
 * @param oscillation from coefficients that vary faster than the basis
 * @param wall from cutting off an infinite domain
 * @param rounding what no refinement removes
 * @param cancellation the size of the rounding error in the patch's matrices
 * @param rough whether a coefficient is far from smooth here
 */
public record ErrorBudget(
    double[] basis,
    double[] quadrature,
    double[] oscillation,
    double[] wall,
    double[] rounding,
    double[] cancellation,
    boolean rough) {

  /**
   * A change between two levels, times this, covers the error even where it falls only as the
   * square of the order, as at a singularity like the square root of the distance.
   */
  private static final double SAFETY = 5;

  /** The factor where the coefficients fall off slowly, or the patch holds a singular point. */
  private static final double SINGULAR_SAFETY = 25;

  /** From this ratio between successive pairs of orders on, the decay counts as slow. */
  public static final double SLOW_DECAY = 0.15;

  /** The relative rounding error of a mode's energy, as summed from the network's features. */
  private static final double ROUNDING = 6e-15;

  public static ErrorBudget of(
      Element element,
      Dense stiffness,
      Dense coefficients,
      double[] changes,
      QuadratureCheck audit,
      CoefficientDecay tail) {
    Patch patch = element.patch();
    int count = changes.length;
    boolean rough = audit.oscillation().rough();
    double safety = safety(patch, tail);
    double noise = ROUNDING + Math.ulp(1.0) * remoteness(patch.placement()) / 4 + unreached(patch);
    ErrorBudget errors =
        new ErrorBudget(
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            cancellation(stiffness, coefficients),
            rough);
    for (int i = 0; i < count; i++) {
      errors.rounding[i] = noise * audit.energy()[i];
      errors.basis[i] = safety * changes[i];
      errors.quadrature[i] =
          (rough || isLeaning(patch) || patch.isMolecular() ? SINGULAR_SAFETY : SAFETY)
              * Math.max(0, audit.quadrature()[i] - errors.rounding[i] / 2);
      errors.oscillation[i] = (rough ? SAFETY : 1) * audit.oscillation().errors()[i];
      errors.wall[i] = SAFETY * audit.wall()[i];
    }
    return errors;
  }

  /** Returns the part that refining this patch lowers. */
  public double local(int mode) {
    return basis[mode] + quadrature[mode] + oscillation[mode];
  }

  /** An error like order^(-4 exponent) is order / (8 exponent) times its change over two orders. */
  public static double safety(Patch patch, CoefficientDecay tail) {
    Corner corner = patch.corner();
    if (corner != null) {
      return Math.max(SAFETY, patch.resolution().order() / (4 * corner.exponent()));
    }
    double decay = Math.max(tail.decay(), tail.angularShare() > 0.1 ? tail.angularDecay() : 0);
    boolean singular = isLeaning(patch) || patch.has(Side.Singular.class);
    return decay > SLOW_DECAY || (singular && decay > SLOW_DECAY / 10) ? SINGULAR_SAFETY : SAFETY;
  }

  /** A tiny exponent moves eigenvalues by about its size, which its rule may get wholly wrong. */
  private static double unreached(Patch patch) {
    Corner corner = patch.corner();
    boolean tiny = corner != null && corner.exponent() < CornerRule.SMALLEST_EXPONENT;
    return tiny ? SINGULAR_SAFETY * CornerRule.SMALLEST_EXPONENT : 0;
  }

  private static boolean isLeaning(Patch patch) {
    for (int gradingDepth : patch.gradingDepth()) {
      if (Math.abs(gradingDepth) >= Patch.SINGULAR_DEPTH) {
        return true;
      }
    }
    return false;
  }

  /** Returns the patch's distance from the origin over its size: its points lose so many ulps. */
  private static double remoteness(Placement placement) {
    int d = placement.cell().dimension();
    double[] near = new double[d];
    double[] far = new double[d];
    near[d - 1] = 0.1;
    far[0] = 0.8;
    double[] position = placement.position(near);
    return Vectors.norm(position) / Vectors.distance(position, placement.position(far));
  }

  private static double[] cancellation(Dense stiffness, Dense coefficients) {
    double[] sizes = stiffness.diagonal();
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = Math.ulp(1.0) * Math.abs(sizes[k]);
    }
    try (Arena arena = new Arena()) {
      return coefficients.dots(coefficients.scaledRows(sizes, arena));
    }
  }
}

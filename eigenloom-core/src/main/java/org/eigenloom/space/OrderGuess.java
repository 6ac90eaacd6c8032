package org.eigenloom.space;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.layout.JumpCorner;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.problem.model.Extent;

/**
 * The order that a patch needs for waves up to an energy, before any solve. A good guess saves
 * rounds of refinement.
 *
 * @param space the kind of the patch
 * @param target what it must resolve
 * @param waves what states do on it
 * @param axes how many of its directions the order serves
 */
public record OrderGuess(HpSpace space, ResolutionTarget target, LocalWaves waves, int axes) {
  /** The diffusion may vary by this factor on a patch before it is ill-conditioned. */
  private static final double MOST_CONTRAST = 1e6;

  /** A tip of this share of the domain holds less than rounding of any mode's mass. */
  private static final double SMALLEST_TIP = 1e-9;

  /** Orders for each digit, where a mode varies on the scale of the patch; by dimension. */
  private static final double[] PER_DIGIT = {2, 0.95, 0.7};

  /** The size of the ellipse in which such a mode is analytic, in half lengths of the patch. */
  private static final double ELLIPSE = 4;

  /**
   * Where the corners' singularities are provided for, the waves get so many more for each digit.
   * With fewer, guides need a second round for their tails.
   */
  private static final double GRADED_PER_DIGIT = 0.3;

  /** Such a mode needs this order before it has any digit. */
  private static final int BASE_ORDER = 4;

  /** Decay beyond this logarithm for each digit no longer adds to a patch's needs. */
  private static final double MOST_DECAY = 2;

  /** The squared order for each digit and unit of decay, as measured on oscillators. */
  private static final double DECAY_WEIGHT = 2.2;

  /**
   * A wave of more radians than these is beyond every order, and its estimate is not worked out.
   */
  private static final double MOST_PHASE = 100;

  /** Of so many parts, an even half is as good as any other. */
  private static final int MOST_PARTS = 64;

  static double perDigit(int dimension) {
    return PER_DIGIT[dimension - 1];
  }

  /**
   * Returns the patch at a sufficient order, or its halves if there is none.
   *
   * @param perDigit the orders for each digit, or 0 if the modes are plain waves
   */
  public List<Patch> patches(Patch patch, int patches, double perDigit) {
    // An eigenvalue's error goes with the square of the mode, which has decayed on its way here.
    double digits = Math.max(0, target.digits() - 2 * waves.decay() / Math.log(10));
    double envelope = 0;
    for (double exponent : patch.exponents()) {
      envelope += Math.min(1, exponent) / axes;
    }
    double[] needs = new double[axes];
    for (int axis = 0; axis < axes; axis++) {
      // The coefficients of exp(-decay t) fall as exp(-order^2 / decay).
      double tail =
          target.isTight()
              ? Math.min(waves.decays()[axis], MOST_DECAY * digits) * DECAY_WEIGHT * digits
              : 0;
      double wave = waveOrder(waves.phases()[axis], target.digits());
      needs[axis] = Math.sqrt(wave * wave + tail);
    }
    int order = Math.max(0, (int) Vectors.largest(needs) - (int) envelope);
    int utmost = space.utmostOrder(patches);
    if (order > utmost
        && Vectors.sum(Arrays.copyOf(waves.phases(), axes)) > 1
        && isDivisible(patch)) {
      return space.orderedAxes() > 1
          ? divided(patch, needs, utmost + (int) envelope)
          : space.halve(patch, needs);
    }
    // Towards a singular side the coefficients vary without bound, however small the patch is.
    if (waves.contrast() > MOST_CONTRAST
        && target.first()
        && !patch.hasSingularSide()
        && isDivisible(patch)) {
      return space.halve(patch, Arrays.copyOf(waves.lengths(), axes));
    }
    Patch sized = patch;
    boolean wavy = target.first() && space.orderedAxes() > 1;
    for (int axis = 0; axis < space.orderedAxes(); axis++) {
      int own = space.orderedAxes() == 1 ? order : (int) needs[axis] - (int) envelope;
      own = Math.min(own, utmost);
      if (target.isTight() && perDigit > 0) {
        int smooth =
            target.corners().isEmpty()
                ? BASE_ORDER + (int) (perDigit * digits * slenderness(axis))
                : Math.max(
                    (int) (needs[axis] + GRADED_PER_DIGIT * digits),
                    cornerOrder(patch, axis, digits));
        wavy &= waveOrder(waves.phases()[axis], target.digits()) >= smooth;
        own = Math.max(own, Math.min(space.highestOrder(patches), smooth));
      }
      sized = own <= patch.resolution().order(axis) ? sized : space.atOrder(sized, axis, own);
    }
    return List.of(
        wavy && target.isTight() ? sized.at(sized.resolution().withEuclidean(true)) : sized);
  }

  /**
   * Where the diffusion vanishes at a corner, its tip looks the same however often it is cut off.
   */
  private boolean isDivisible(Patch patch) {
    Extent domain = target.survey().model().extent();
    return patch.corner() == null
        || !domain.isBounded()
        || Vectors.largest(waves.lengths())
            > SMALLEST_TIP * Vectors.distance(domain.low(), domain.high());
  }

  /** Cuts a box so that both parts can be cut into equal ones whose waves just fit an order. */
  private List<Patch> divided(Patch patch, double[] needs, int order) {
    int axis = HpSpace.largest(needs);
    int parts = 2;
    while (parts < MOST_PARTS && waveOrder(waves.phases()[axis] / parts, target.digits()) > order) {
      parts++;
    }
    return PatchSplits.divide(patch, axis, (double) (parts >> 1) / parts);
  }

  private int cornerOrder(Patch patch, int axis, double digits) {
    double[][] vertices = patch.placement().vertices();
    int order = 0;
    for (JumpCorner corner : target.corners()) {
      order =
          Math.max(order, corner.order(vertices[0], vertices[vertices.length - 1], axis, digits));
    }
    return order;
  }

  /**
   * Returns the share of the orders for each digit that an axis needs if the modes vary on the
   * scale of the longest. Their coefficients fall as the inverse powers of Bernstein's ellipse.
   */
  private double slenderness(int axis) {
    double ratio =
        space.orderedAxes() == 1 ? 1 : Vectors.largest(waves.lengths()) / waves.lengths()[axis];
    return Math.log(ELLIPSE) / Math.log(ELLIPSE * ratio);
  }

  /**
   * Returns the order that gives a wave's eigenvalue so many digits. Its coefficients are Bessel
   * functions, and Debye's estimate is J_n(n / cosh a) ~ exp(n (tanh a - a)).
   */
  private static int waveOrder(double phase, double digits) {
    if (!(phase < MOST_PHASE)) {
      return Integer.MAX_VALUE / 2;
    }
    int order = (int) phase + 1;
    while (phase > 0) {
      double cosh = order / phase;
      double sinh = Math.sqrt(cosh * cosh - 1);
      if (2 * order * (Math.log(cosh + sinh) - sinh / cosh) - 2 * Math.log(cosh)
          > digits * Math.log(10)) {
        break;
      }
      order++;
    }
    return order + 1;
  }
}

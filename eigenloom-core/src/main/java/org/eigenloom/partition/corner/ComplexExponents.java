package org.eigenloom.partition.corner;

import static org.eigenloom.partition.corner.CornerExponents.determinant;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The complex exponents at an inner junction. They arise between anisotropic materials, where a
 * circuit of the junction changes the scale of the local coordinate. They are the roots of {@link
 * CornerExponents#determinant}. No bracket holds a root in the complex plane, so they are found by
 * Newton's method from a grid of starts.
 */
final class ComplexExponents {

  /** Roots lie about one apart along the real axis, so starts this far apart reach them all. */
  private static final double SPACING = 0.25;

  /** The starts' imaginary parts, from nearly real to strongly oscillating. */
  private static final double[] IMAGINARY = {0.05, 0.4, 1.2};

  /** Roots this close together are one, and a root this close to the real axis is real. */
  private static final double SAME = 3e-8;

  /** Enough for the linear convergence at a nearly double root. */
  private static final int NEWTON_STEPS = 60;

  /** The step of the central difference: about the cube root of the rounding unit. */
  private static final double STEP = 1e-6;

  private ComplexExponents() {}

  /** Returns those in the upper half plane whose real part is positive and below a limit. */
  static List<Complex> below(double limit, List<Sector> sectors) {
    List<Complex> roots = new ArrayList<>();
    double logScale = Sector.logScale(sectors);
    for (double real = SPACING; real < limit + 1 && Math.abs(logScale) > SAME; real += SPACING) {
      for (double imaginary : IMAGINARY) {
        Complex root = newton(Complex.ofCartesian(real, imaginary), sectors);
        boolean wanted =
            root.getReal() > SAME && root.getReal() < limit && root.getImaginary() > SAME;
        if (wanted && roots.stream().allMatch(other -> other.subtract(root).abs() > SAME)) {
          roots.add(root);
        }
      }
    }
    return roots;
  }

  /** Returns the root that the method converges to, or else zero. */
  private static Complex newton(Complex start, List<Sector> sectors) {
    Complex mu = start;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Complex rise =
          determinant(mu.add(STEP), sectors).subtract(determinant(mu.subtract(STEP), sectors));
      Complex move = determinant(mu, sectors).divide(rise).multiply(2 * STEP);
      mu = mu.subtract(move);
      if (move.abs() < 0.1 * SAME) {
        return mu.getImaginary() < 0 ? mu.conj() : mu;
      }
    }
    return Complex.ZERO;
  }
}

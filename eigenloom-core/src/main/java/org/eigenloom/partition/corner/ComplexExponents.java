package org.eigenloom.partition.corner;

import java.util.ArrayList;
import java.util.List;

/**
 * The complex exponents at an inner junction. They arise between anisotropic materials, where a
 * circuit of the junction changes the scale of the local coordinate. They are the roots of the same
 * determinant as in {@link CornerExponents}, found by Newton's method from a grid of starts.
 */
final class ComplexExponents {

  /** Roots lie about one apart along the real axis, so starts this far apart reach them all. */
  private static final double SPACING = 0.25;

  private static final double[] HEIGHTS = {0.05, 0.4, 1.2};

  /** Roots this close together are one, and a root this close to the real axis is real. */
  private static final double SAME = 3e-8;

  private static final int NEWTON_STEPS = 60;

  /** A complex number. */
  record Complex(double real, double imaginary) {
    Complex plus(double factor, Complex other) {
      return new Complex(real + factor * other.real, imaginary + factor * other.imaginary);
    }

    Complex times(Complex other) {
      return new Complex(
          real * other.real - imaginary * other.imaginary,
          real * other.imaginary + imaginary * other.real);
    }

    double norm() {
      return Math.hypot(real, imaginary);
    }
  }

  private ComplexExponents() {}

  /** Returns those in the upper half plane whose real part is positive and below a limit. */
  static List<Complex> below(double limit, List<Sector> sectors) {
    List<Complex> roots = new ArrayList<>();
    double stretch = Sector.stretch(sectors);
    for (double real = SPACING; real < limit + 1 && Math.abs(stretch) > SAME; real += SPACING) {
      for (double height : HEIGHTS) {
        Complex root = newton(new Complex(real, height), sectors);
        if (root.real() > SAME
            && root.real() < limit
            && root.imaginary() > SAME
            && roots.stream().allMatch(other -> other.plus(-1, root).norm() > SAME)) {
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
      Complex value = defect(mu, sectors);
      Complex nudge = new Complex(1e-6, 0);
      Complex rise =
          defect(mu.plus(1, nudge), sectors).plus(-1, defect(mu.plus(-1, nudge), sectors));
      Complex product = value.times(new Complex(rise.real(), -rise.imaginary()));
      double factor = 2 * nudge.real() / (rise.norm() * rise.norm());
      mu = mu.plus(-factor, product);
      if (factor * product.norm() < 0.1 * SAME) {
        return new Complex(mu.real(), Math.abs(mu.imaginary()));
      }
    }
    return new Complex(0, 0);
  }

  private static Complex defect(Complex mu, List<Sector> sectors) {
    Complex zero = new Complex(0, 0);
    Complex sum = zero.plus(-2, cos(mu.times(new Complex(0, Sector.stretch(sectors)))));
    for (int column = 0; column < 2; column++) {
      Complex value = new Complex(1 - column, 0);
      Complex stream = new Complex(column, 0);
      for (Sector sector : sectors) {
        Complex turn = zero.plus(sector.angle(), mu);
        Complex cos = cos(turn);
        Complex sin = cos(turn.plus(-1, new Complex(0.5 * Math.PI, 0)));
        Complex next = cos.times(value).plus(-1 / sector.diffusion(), sin.times(stream));
        stream = cos.times(stream).plus(sector.diffusion(), sin.times(value));
        value = next;
      }
      sum = sum.plus(1, column == 0 ? value : stream);
    }
    return sum;
  }

  private static Complex cos(Complex z) {
    return new Complex(
        Math.cos(z.real()) * Math.cosh(z.imaginary()),
        -Math.sin(z.real()) * Math.sinh(z.imaginary()));
  }
}

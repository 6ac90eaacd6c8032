package org.eigenloom.partition.corner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.eigenloom.core.roots.Roots;
import org.eigenloom.core.roots.SignChanges;
import org.eigenloom.partition.corner.Junction.SectorEnd;

/**
 * The powers mu for which r^mu f(angle) solves div(a grad u) = 0 at a junction.
 *
 * <p>In a sector u is the real part of c z^mu. Across a ray, u and its stream function, which is
 * the diffusion times the imaginary part, are continuous. So each sector turns that pair by a 2 x 2
 * transfer matrix. Between two boundaries the pair's Pruefer angle grows with mu, and each exponent
 * is where it meets the last condition. Round an inner point the product must bring the pair back
 * to itself. Anisotropic materials can also give complex exponents there, which {@link
 * ComplexExponents} finds.
 */
final class CornerExponents {

  /** Samples for each unit of mu. The determinant's extremes are about half a unit apart. */
  private static final int STEPS = 64;

  /** A determinant this close to zero at an extreme has a double root there. */
  private static final double TOUCHING = 1e-13;

  /** Im f(mu + i h) is h f'(mu) to rounding for this h (Squire and Trapp, SIAM Review, 1998). */
  private static final double COMPLEX_STEP = 1e-20;

  private CornerExponents() {}

  /** Returns the positive exponents below a limit, ascending, and each once. */
  static List<Double> below(double limit, Junction junction) {
    return junction.first() == SectorEnd.NONE
        ? periodic(limit, junction.sectors())
        : bounded(limit, junction);
  }

  private static List<Double> bounded(double limit, Junction junction) {
    double start = junction.first() == SectorEnd.DIRICHLET ? 0.5 * Math.PI : 0;
    double end = junction.last() == SectorEnd.DIRICHLET ? 0.5 * Math.PI : 0;
    double largest = phase(limit, start, junction.sectors());
    List<Double> exponents = new ArrayList<>();
    for (int turns = end > start ? 0 : 1; end + turns * Math.PI < largest; turns++) {
      double target = end + turns * Math.PI;
      exponents.add(Roots.find(mu -> phase(mu, start, junction.sectors()) - target, 0, limit));
    }
    return exponents;
  }

  /** Returns the argument of c z^mu on the last ray. An interface keeps its quadrant. */
  private static double phase(double mu, double start, List<Sector> sectors) {
    double phase = start + mu * sectors.get(0).angle();
    for (int i = 1; i < sectors.size(); i++) {
      double ratio = sectors.get(i - 1).diffusion() / sectors.get(i).diffusion();
      double beyond = Math.atan2(ratio * Math.sin(phase), Math.cos(phase));
      phase += Math.IEEEremainder(beyond - phase, 2 * Math.PI) + mu * sectors.get(i).angle();
    }
    return phase;
  }

  /** Roots come in close pairs, or coincide, so they are sought between the extremes. */
  private static List<Double> periodic(double limit, List<Sector> sectors) {
    DoubleUnaryOperator value = mu -> determinant(Complex.ofCartesian(mu, 0), sectors).getReal();
    DoubleUnaryOperator slope =
        mu -> determinant(Complex.ofCartesian(mu, COMPLEX_STEP), sectors).getImaginary();
    // The samples avoid the root at zero, and the simple fractions at which extremes tend to be.
    double[] places = new double[(int) ((limit + 1) * STEPS) + 1];
    Arrays.setAll(places, step -> step == 0 ? 1e-6 : (step + 0.3) / STEPS);
    List<Double> exponents = new ArrayList<>();
    double extreme = places[0];
    for (double next : SignChanges.roots(slope, places)) {
      double low = value.applyAsDouble(extreme);
      double high = value.applyAsDouble(next);
      if (Math.abs(high) < TOUCHING) {
        exponents.add(next);
      } else if (low * high < 0 && Math.abs(low) >= TOUCHING) {
        exponents.add(Roots.find(value, extreme, next));
      }
      extreme = next;
    }
    exponents.removeIf(mu -> mu >= limit);
    return exponents;
  }

  /**
   * Returns trace(T) - 2 cosh(mu s), for the product T of the sectors' transfer matrices and their
   * total log scale s. As det(T) = 1, it is zero where T has the eigenvalue exp(mu s).
   */
  static Complex determinant(Complex mu, List<Sector> sectors) {
    Complex[] values = {Complex.ONE, Complex.ZERO};
    Complex[] streams = {Complex.ZERO, Complex.ONE};
    for (Sector sector : sectors) {
      Complex cos = mu.multiply(sector.angle()).cos();
      Complex sin = mu.multiply(sector.angle()).sin();
      for (int j = 0; j < 2; j++) {
        Complex value = values[j];
        values[j] =
            cos.multiply(value).subtract(sin.multiply(streams[j]).divide(sector.diffusion()));
        streams[j] = cos.multiply(streams[j]).add(sin.multiply(value).multiply(sector.diffusion()));
      }
    }
    Complex trace = values[0].add(streams[1]);
    return trace.subtract(mu.multiply(Sector.logScale(sectors)).cosh().multiply(2));
  }
}

package org.eigenloom.partition.corner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.partition.corner.Junction.End;

/**
 * The powers mu for which r^mu f(angle) solves div(a grad u) = 0 at a junction.
 *
 * <p>In a sector u is the real part of c z^mu. Across a ray, u and its stream function, which is
 * the diffusion times the imaginary part, are continuous. So each sector turns that pair by a 2 x 2
 * transfer matrix. Between two boundaries the pair's phase grows with mu, and each exponent is
 * where it meets the last condition. Round an inner point the product must have the eigenvalue 1.
 * Anisotropic materials can also give complex exponents there, which {@link ComplexExponents}
 * finds.
 */
final class CornerExponents {

  /** The steps, for each unit of mu, in which the extremes of the determinant are sought. */
  private static final int STEPS = 64;

  /** A determinant this close to zero at an extreme has a double root there. */
  private static final double TOUCHING = 1e-13;

  private CornerExponents() {}

  /** Returns the positive exponents below a limit, ascending, and each once. */
  static List<Double> below(double limit, Junction junction) {
    return junction.first() == End.NONE
        ? periodic(limit, junction.sectors())
        : bounded(limit, junction);
  }

  private static List<Double> bounded(double limit, Junction junction) {
    double start = junction.first() == End.DIRICHLET ? 0.5 * Math.PI : 0;
    double end = junction.last() == End.DIRICHLET ? 0.5 * Math.PI : 0;
    double largest = phase(limit, start, junction.sectors());
    List<Double> exponents = new ArrayList<>();
    for (int turns = end > start ? 0 : 1; end + turns * Math.PI < largest; turns++) {
      double target = end + turns * Math.PI;
      exponents.add(root(mu -> phase(mu, start, junction.sectors()) - target, 0, limit));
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
    DoubleUnaryOperator defect = mu -> defect(mu, sectors)[0];
    DoubleUnaryOperator slope = mu -> defect(mu, sectors)[1];
    List<Double> exponents = new ArrayList<>();
    double before = 1e-6;
    double extreme = before;
    for (int step = 1; step <= (limit + 1) * STEPS; step++) {
      double after = (step + 0.3) / STEPS;
      if (slope.applyAsDouble(before) * slope.applyAsDouble(after) < 0) {
        double next = root(slope, before, after);
        double low = defect.applyAsDouble(extreme);
        double high = defect.applyAsDouble(next);
        if (Math.abs(high) < TOUCHING) {
          exponents.add(next);
        } else if (low * high < 0 && Math.abs(low) >= TOUCHING) {
          exponents.add(root(defect, extreme, next));
        }
        extreme = next;
      }
      before = after;
    }
    exponents.removeIf(mu -> mu >= limit);
    return exponents;
  }

  /** Returns trace - 2 cosh(mu stretch) for the product of transfer matrices, and its slope. */
  private static double[] defect(double mu, List<Sector> sectors) {
    double stretch = Sector.stretch(sectors);
    double[] defect = {-2 * Math.cosh(mu * stretch), -2 * stretch * Math.sinh(mu * stretch)};
    for (int column = 0; column < 2; column++) {
      double[] pair = {1 - column, column};
      double[] rate = {0, 0};
      for (Sector sector : sectors) {
        pair = turned(pair, mu, sector);
        rate = turned(rate, mu, sector);
        rate[0] -= sector.angle() * pair[1] / sector.diffusion();
        rate[1] += sector.angle() * pair[0] * sector.diffusion();
      }
      defect[0] += pair[column];
      defect[1] += rate[column];
    }
    return defect;
  }

  private static double[] turned(double[] pair, double mu, Sector sector) {
    double cos = Math.cos(mu * sector.angle());
    double sin = Math.sin(mu * sector.angle());
    double a = sector.diffusion();
    return new double[] {cos * pair[0] - sin * pair[1] / a, sin * pair[0] * a + cos * pair[1]};
  }

  /** Bisects until the doubles run out. */
  private static double root(DoubleUnaryOperator function, double from, double to) {
    boolean negative = function.applyAsDouble(from) < 0;
    double low = from;
    double high = to;
    for (double mu = 0.5 * (low + high); low < mu && mu < high; mu = 0.5 * (low + high)) {
      if (negative == function.applyAsDouble(mu) < 0) {
        low = mu;
      } else {
        high = mu;
      }
    }
    return high;
  }
}

package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ClosedForms.root;
import static org.eigenloom.calibration.ProblemText.PLANE;
import static org.eigenloom.calibration.ProblemText.file;
import static org.eigenloom.calibration.ProblemText.formula;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Parabolic wells in a magnetic field, whose states have an angular momentum m. */
final class MagneticProblems {

  /** No state asked for has a larger angular momentum. */
  private static final int MOST_TURNS = 40;

  /** Roots of a wall's condition lie further apart than this, in Kummer's first parameter. */
  private static final double STEP = 0.05;

  private MagneticProblems() {}

  private static double[] spectrum(IntFunction<double[]> ofMomentum) {
    return IntStream.rangeClosed(-MOST_TURNS, MOST_TURNS)
        .mapToObj(ofMomentum)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static String vectorPotential(String x, String y) {
    return "vector_potential = [\"" + x + "\", \"" + y + "\"]\n";
  }

  /** Fock and Darwin's dot, far from the origin of a gauge between Landau's two. */
  static Known dot(Draw draw) {
    double field = draw.scale(0.3, 3);
    double share = draw.between(0, 1);
    double[] center = levels(2, axis -> draw.between(-1, 1) * draw.scale(1, 100));
    double frequency = Math.hypot(1, field / 2);
    String source =
        file(PLANE, 1, ClosedForms.squaredDistance(center), 1)
            + vectorPotential(
                formula("-%s*y", share * field), formula("%s*x", (1 - share) * field));
    return Known.of(
        source,
        draw.whole(1, 5),
        spectrum(m -> levels(3, n -> 2 * frequency * (2 * n + Math.abs(m) + 1) - field * m)));
  }

  /** A dot that a line of flux pierces. */
  static Known fluxLine(Draw draw) {
    double flux = draw.whole(-1, 1) + draw.between(0.15, 0.85);
    String source =
        file(PLANE, 1, "r^2", 1)
            + vectorPotential(formula("-%s*y/r^2", flux), formula("%s*x/r^2", flux));
    return Known.of(
        source,
        draw.whole(1, 4),
        spectrum(m -> levels(3, n -> 2 * (2 * n + Math.abs(m - flux) + 1))));
  }

  /** A disk with a free edge, whose edge states compete with those of a weak well at its centre. */
  static Known freeDisk(Draw draw) {
    double field = draw.scale(1, 4);
    double radius = Math.sqrt(draw.scale(2, 30) / field);
    double stiffness = draw.between(0, 0.8) * field / (radius * radius);
    double frequency = Math.sqrt(stiffness + field * field / 4);
    String source =
        file("disk = { radius = " + radius + " }", 1, formula("%s*r^2", stiffness), 1)
            + vectorPotential(formula("-%s*y", field / 2), formula("%s*x", field / 2))
            + "[boundary]\ndefault = \"neumann\"\n";
    double[] spectrum =
        spectrum(
            m ->
                Arrays.stream(freeRoots(Math.abs(m), frequency * radius * radius))
                    .map(n -> 2 * frequency * (2 * n + Math.abs(m) + 1) - field * m)
                    .toArray());
    return Known.of(source, draw.whole(1, 3), spectrum);
  }

  /** Returns the two least n at which z^(m / 2) exp(-z / 2) M(-n, m + 1, z) has no slope. */
  private static double[] freeRoots(int m, double z) {
    DoubleUnaryOperator slope =
        n -> (m - z) * kummer(-n, m + 1, z) - 2 * z * n / (m + 1) * kummer(1 - n, m + 2, z);
    DoubleStream.Builder roots = DoubleStream.builder();
    double n = -(m + 1) / 2.0;
    for (int found = 0; found < 2 && n < MOST_TURNS; n += STEP) {
      double start = n;
      double sign = Math.signum(slope.applyAsDouble(start));
      if (sign * slope.applyAsDouble(start + STEP) < 0) {
        roots.add(start + root(step -> -sign * slope.applyAsDouble(start + step), STEP));
        found++;
      }
    }
    return roots.build().toArray();
  }

  private static double kummer(double a, double b, double z) {
    double sum = 1;
    double term = 1;
    for (int k = 0; k < z + Math.abs(a) || Math.abs(term) > Math.ulp(sum); k++) {
      term *= (a + k) / (b + k) * z / (k + 1);
      sum += term;
    }
    return sum;
  }
}

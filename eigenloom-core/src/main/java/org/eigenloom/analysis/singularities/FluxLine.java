package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/**
 * An Aharonov-Bohm flux line: a point of the plane near which the vector potential is the flux
 * times the gradient of the polar angle, plus a bounded part.
 *
 * @param center the point
 * @param flux the circulation of the vector potential around it, over 2 pi
 */
public record FluxLine(double[] center, double flux) {
  /** Limits at the line are read at this share of its distance from the origin. */
  private static final double NEAR = 1e-7;

  /** Or at this distance, which is far below any length that the analysis looks at. */
  private static final double NEAREST = 1e-25;

  /** A limit is the same all around if it varies by this share; bounded parts cause far less. */
  private static final double UNIFORM = 1e-6;

  /** Returns the flux lines of a material that are among some singular points. */
  public static List<FluxLine> of(ScalarOperator material, List<double[]> centers) {
    List<FluxLine> lines = new ArrayList<>();
    for (double[] center : centers) {
      FluxLine line = at(material, center);
      if (line != null) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Returns the flux line at a point, or null if there is none. */
  public static @Nullable FluxLine at(ScalarOperator material, double[] center) {
    if (material.vectorPotential().size() != 2) {
      return null;
    }
    double[][] around = new double[2][];
    double[][] outward = new double[2][];
    for (int circle = 0; circle < 2; circle++) {
      double[][] points = circle(center, circle + 1);
      double[][] field = material.sample(points).vectorPotential();
      around[circle] = new double[points[0].length];
      outward[circle] = new double[points[0].length];
      for (int i = 0; i < points[0].length; i++) {
        // The offsets of the rounded points are exact, and are those that the formulas see.
        double[] offset = Vectors.step(Vectors.point(points, i), -1, center);
        around[circle][i] = offset[0] * field[1][i] - offset[1] * field[0][i];
        outward[circle][i] = Vectors.dot(offset, Vectors.point(field, i));
      }
    }
    double flux = limit(around);
    boolean circular =
        Vectors.largest(Vectors.step(outward[1], -2, outward[0])) < UNIFORM * Math.abs(flux);
    if (!circular || Math.abs(flux) < Rounding.NUMBER) {
      return null;
    }
    boolean whole = Math.abs(flux - Math.rint(flux)) < Rounding.NUMBER * Math.abs(flux);
    return new FluxLine(center, whole ? Math.rint(flux) : flux);
  }

  private static double[][] circle(double[] center, double factor) {
    double radius = factor * Math.max(NEAR * Vectors.largest(center), NEAREST);
    return Vectors.byAxis(
        Frames.directions(2).stream()
            .map(direction -> Vectors.step(center, radius, direction))
            .toArray(double[][]::new));
  }

  /** Extrapolates from two circles to their centre; NaN if the result depends on the direction. */
  private static double limit(double[][] circles) {
    double[] limits = Vectors.step(Vectors.scaled(2, circles[0]), -1, circles[1]);
    double mean = Vectors.sum(limits) / limits.length;
    double spread = Vectors.largest(Vectors.step(limits, -mean, Vectors.filled(limits.length, 1)));
    boolean vanishes = Vectors.largest(limits) <= UNIFORM * Vectors.largest(circles[1]);
    return vanishes ? 0 : spread <= UNIFORM * Math.abs(mean) ? mean : Double.NaN;
  }

  /** Returns the radius within which rounding may spoil the vector potential's bounded part. */
  public double core() {
    return Math.max(Rounding.MARGIN * Vectors.largest(center), NEAREST);
  }

  /** Returns c if the potential is c a / r^2 here, for a scalar diffusion a, and otherwise 0. */
  public double inverseSquare(ScalarOperator material) {
    double[][] circles = new double[2][];
    for (int circle = 0; circle < 2; circle++) {
      double[][] points = circle(center, circle + 1);
      ScalarCoefficients samples = material.sample(points);
      circles[circle] = new double[points[0].length];
      for (int i = 0; i < points[0].length; i++) {
        double distance = Vectors.distance(Vectors.point(points, i), center);
        circles[circle][i] =
            distance * distance * samples.potential()[i] / samples.diffusion()[0][i];
      }
    }
    double strength = limit(circles);
    return material.isIsotropic() && Math.abs(strength) > Rounding.MARGIN ? strength : 0;
  }
}

package org.eigenloom.analysis.wells;

import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;

/**
 * The frame in which the ground state of a nearly quadratic well is round. There all its states
 * have low angular orders, which a frame that is off by a percent does not achieve.
 */
final class HarmonicFrame {
  /** The Hessian is measured over so many widths: near the minimum, and where low states end. */
  private static final double[] SPANS = {0.3, 2};

  /** A well is nearly quadratic if the two differ by less than this share. */
  private static final double QUADRATIC = 0.03;

  /** Steps of the arithmetic-harmonic mean, which converges quadratically to the geometric one. */
  private static final int MEAN_STEPS = 12;

  /**
   * Across a valley the curvature may vary by this share, and the direction may miss the narrowest.
   */
  private static final double PARABOLA = 0.1;

  private HarmonicFrame() {}

  /** Returns a better frame of the same size, or the given one. */
  static double[] frame(EffectivePotential potential, double[] position, double[] frame) {
    int d = position.length;
    double[] stiffness = hessian(potential, position, frame, SPANS[0]);
    double[] wide = hessian(potential, position, frame, SPANS[1]);
    if (!(Vectors.distance(stiffness, wide) < QUADRATIC * Vectors.largest(stiffness))
        || Frames.root(stiffness, d) == null) {
      return frame;
    }
    // The ground state is exp(-x' g x), where g is the geometric mean of the Hessian and a^-1.
    double[] mass = Frames.normalised(mass(potential, position, frame), d);
    stiffness = Frames.normalised(stiffness, d);
    for (int step = 0; step < MEAN_STEPS; step++) {
      double[] inverses = mean(Frames.inverse(mass, d), Frames.inverse(stiffness, d));
      mass = mean(mass, stiffness);
      stiffness = Frames.inverse(inverses, d);
    }
    double[] root = Frames.root(Frames.inverse(stiffness, d), d);
    if (root == null) {
      return frame;
    }
    double[] better = new double[d * d];
    SmallMatrices.multiply(frame, Frames.normalised(root, d), better, d);
    return better;
  }

  /**
   * Returns a value a little above the lowest level across a well's narrowest direction, if the
   * potential is a parabola along that, or else minus infinity. In a narrow valley that level
   * counts, however far the floor falls.
   */
  static double valleyLevel(EffectivePotential potential, double[] position, double[] frame) {
    double[] step = Frames.narrowest(frame, position.length);
    EffectivePotential.Samples samples =
        potential.at(
            Frames.line(position, step, 0, -SPANS[1] / 2, SPANS[1] / 2, -SPANS[1], SPANS[1]));
    double[] curvatures = new double[2];
    for (int i = 0; i < 2; i++) {
      double half = SPANS[1] * (i + 1) / 2;
      curvatures[i] =
          (samples.value(2 * i + 1) + samples.value(2 * i + 2) - 2 * samples.value(0))
              / (2 * half * half);
    }
    double slope = (samples.value(2) - samples.value(1)) / SPANS[1];
    double curvature = Math.min(curvatures[0], curvatures[1]);
    if (!(Math.abs(curvatures[1] - curvatures[0]) < PARABOLA * curvature)) {
      return Double.NEGATIVE_INFINITY;
    }
    double zeroPoint = Math.sqrt(curvature * samples.along(step, 0) / samples.density()[0]);
    return samples.value(0) - slope * slope / (4 * curvature) + (1 + 2 * PARABOLA) * zeroPoint;
  }

  private static double[] mean(double[] one, double[] two) {
    return Vectors.step(one, 0.5, Vectors.step(two, -1, one));
  }

  /** Returns the step that is the sum of two of a frame's axes, the second with a sign. */
  private static double[] diagonal(double[] frame, int d, int entry, double sign) {
    double[] local = new double[d];
    local[entry / d] += 1;
    local[entry % d] += sign;
    return SmallMatrices.apply(frame, local);
  }

  /** Returns the effective potential's Hessian in the frame's coordinates, times a constant. */
  private static double[] hessian(
      EffectivePotential potential, double[] position, double[] frame, double span) {
    int d = position.length;
    double[][] points = new double[4 * d * d][];
    for (int k = 0; k < points.length; k++) {
      double[] diagonal = diagonal(frame, d, k / 4, k % 4 < 2 ? 1 : -1);
      points[k] = Vectors.step(position, k % 2 == 0 ? span / 2 : -span / 2, diagonal);
    }
    double[] w = potential.values(Vectors.byAxis(points));
    double[] hessian = new double[d * d];
    for (int k = 0; k < hessian.length; k++) {
      hessian[k] = (w[4 * k] + w[4 * k + 1] - w[4 * k + 2] - w[4 * k + 3]) / (span * span);
    }
    return hessian;
  }

  /** Returns the mass tensor a^-1 in the frame's coordinates, times a constant, by polarisation. */
  private static double[] mass(EffectivePotential potential, double[] position, double[] frame) {
    int d = position.length;
    EffectivePotential.Samples here = potential.at(Vectors.byAxis(position));
    double[] mass = new double[d * d];
    for (int k = 0; k < mass.length; k++) {
      mass[k] =
          1 / here.along(diagonal(frame, d, k, 1), 0)
              - (k / d == k % d ? 0 : 1 / here.along(diagonal(frame, d, k, -1), 0));
    }
    return mass;
  }
}

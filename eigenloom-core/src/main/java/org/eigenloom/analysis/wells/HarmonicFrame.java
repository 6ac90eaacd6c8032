package org.eigenloom.analysis.wells;

import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;

/**
 * The frame in which the ground state of a nearly quadratic well is round. There all its states
 * have low angular orders, which a frame that is off by a percent does not achieve.
 */
final class HarmonicFrame {
  /** The curvature is measured over so many widths, and again over the larger number. */
  private static final double[] SPANS = {0.3, 2};

  /** A well is nearly quadratic if the two differ by less than this share. */
  private static final double QUADRATIC = 0.03;

  private HarmonicFrame() {}

  /** Returns a better frame of the same size, or the given one. */
  static double[] frame(EffectivePotential terrain, double[] position, double[] frame) {
    int d = position.length;
    double[] stiff = curvature(terrain, position, frame, SPANS[0]);
    double[] wide = curvature(terrain, position, frame, SPANS[1]);
    if (!(Vectors.distance(stiff, wide) < QUADRATIC * Vectors.largest(stiff))
        || Frames.root(stiff, d) == null) {
      return frame;
    }
    // The ground state is exp(-x' g x), where g is the geometric mean of the curvature and 1 / a.
    double[] inertia = Frames.normalised(inertia(terrain, position, frame), d);
    stiff = Frames.normalised(stiff, d);
    for (int step = 0; step < 12; step++) {
      double[] harmonic = inverse(mean(inverse(inertia, d), inverse(stiff, d)), d);
      inertia = mean(inertia, stiff);
      stiff = harmonic;
    }
    double[] root = Frames.root(inverse(stiff, d), d);
    if (root == null) {
      return frame;
    }
    double[] better = new double[d * d];
    SmallMatrices.multiply(frame, Frames.normalised(root, d), better, d);
    return better;
  }

  private static double[] mean(double[] one, double[] two) {
    return Vectors.step(one, 0.5, Vectors.step(two, -1, one));
  }

  private static double[] inverse(double[] matrix, int d) {
    double[] inverse = new double[d * d];
    SmallMatrices.invert(matrix, inverse, d);
    return inverse;
  }

  /** Returns the step that is the sum of two of a frame's axes, the second with a sign. */
  private static double[] diagonal(double[] frame, int d, int entry, double sign) {
    double[] local = new double[d];
    local[entry / d] += 1;
    local[entry % d] += sign;
    return SmallMatrices.apply(frame, local);
  }

  /** Returns the terrain's second derivatives in the frame's coordinates, times a constant. */
  private static double[] curvature(
      EffectivePotential terrain, double[] position, double[] frame, double span) {
    int d = position.length;
    double[][] points = new double[4 * d * d][];
    for (int k = 0; k < points.length; k++) {
      points[k] =
          Vectors.step(
              position,
              k % 2 == 0 ? span / 2 : -span / 2,
              diagonal(frame, d, k / 4, k % 4 < 2 ? 1 : -1));
    }
    double[] heights = terrain.heights(Vectors.byAxis(points));
    double[] curvature = new double[d * d];
    for (int k = 0; k < curvature.length; k++) {
      curvature[k] =
          (heights[4 * k] + heights[4 * k + 1] - heights[4 * k + 2] - heights[4 * k + 3])
              / (span * span);
    }
    return curvature;
  }

  /** Returns the inverse of the diffusion in the frame's coordinates, times a constant. */
  private static double[] inertia(EffectivePotential terrain, double[] position, double[] frame) {
    int d = position.length;
    EffectivePotential.Samples here = terrain.at(Vectors.byAxis(position));
    double[] inertia = new double[d * d];
    for (int k = 0; k < inertia.length; k++) {
      inertia[k] =
          1 / here.along(diagonal(frame, d, k, 1), 0)
              - (k / d == k % d ? 0 : 1 / here.along(diagonal(frame, d, k, -1), 0));
    }
    return inertia;
  }
}

package org.eigenloom.algebra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;

/**
 * Bounds the errors of approximate eigenpairs from their residuals in the pencil itself, so that
 * they owe nothing to the accuracy of an indefinite factor.
 */
final class RitzBounds {
  private RitzBounds() {}

  /**
   * Normalises some Ritz vectors in place, and returns them with their Rayleigh quotients.
   *
   * @param base a definite factor
   * @param gap gives a value's distance from the eigenvalues that the vectors do not stand for
   */
  static Eigenpairs of(
      BlockPencil pencil, BlockFactor base, Dense vectors, DoubleUnaryOperator gap) {
    try (Arena arena = new Arena()) {
      Dense heavy = pencil.massTimes(vectors, arena);
      double[] scales = Vectors.inverseRoots(vectors.dots(heavy));
      vectors.scaleColumns(scales);
      heavy.scaleColumns(scales);
      Dense residuals = pencil.stiffnessTimes(vectors, arena);
      double[] values = vectors.dots(residuals);
      heavy.scaleColumns(values);
      residuals.add(-1, heavy);
      Dense whitened = base.forward(residuals, arena);
      double[] errors = whitened.dots(whitened);
      for (int i = 0; i < errors.length; i++) {
        double distance = Math.max(Double.MIN_NORMAL, gap.applyAsDouble(values[i]));
        double height = Math.abs(values[i] - base.shift());
        errors[i] = error(errors[i], height, height + distance, distance);
      }
      // The quotients of a multiple level may be out of order by their rounding.
      Arrays.sort(values);
      return new Eigenpairs(values, vectors, errors);
    }
  }

  /**
   * Returns the lesser of the bounds of Temple and of Weinstein.
   *
   * @param square the residual's squared norm in the inverse of stiffness - shift mass
   * @param height the value's height above that shift
   * @param beyond the height of the nearest eigenvalue above that is not accounted for
   */
  static double error(double square, double height, double beyond, double gap) {
    return Math.min(square * beyond / gap, Math.sqrt(square * height));
  }
}

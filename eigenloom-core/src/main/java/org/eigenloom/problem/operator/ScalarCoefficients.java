package org.eigenloom.problem.operator;

import java.util.Objects;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.PointwiseMap;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a {@link ScalarOperator} at some points.
 *
 * @param diffusion one entry for a scalar, or d x d entries row by row
 * @param potential the potential
 * @param density the density
 * @param vectorPotential d entries, or none
 */
public record ScalarCoefficients(
    double[][] diffusion, double[] potential, double[] density, double[][] vectorPotential)
    implements Coefficients {

  /**
   * Entries across the diagonal may differ by this share of the diagonal's, as rounding makes them.
   */
  private static final double ASYMMETRY = 1e-12;

  /** Returns these coefficients, or throws for a negative density or an indefinite diffusion. */
  ScalarCoefficients requireElliptic(String key, double[][] points) {
    for (int i = 0; i < density.length; i++) {
      if (density[i] < 0) {
        throw new BadInput(
            key + ".density",
            "The density is %s at %s. It must not be negative inside the domain."
                .formatted(Words.brief(density[i]), FiniteValues.place(points, i)));
      }
      boolean scalar = diffusion.length == 1;
      if (scalar ? !(diffusion[0][i] > 0) : cholesky(i, points.length) == null) {
        String cause =
            scalar ? Words.brief(diffusion[0][i]) : "not symmetric and positive definite";
        throw new BadInput(
            key + ".diffusion",
            "The diffusion is %s at %s. It must be positive definite everywhere inside the domain."
                .formatted(cause, FiniteValues.place(points, i)));
      }
    }
    return this;
  }

  /** Every form is a Gram matrix, which is half the work of a general product. */
  @Override
  public void addForms(Forms forms, double[] weights, Dense table) {
    int points = weights.length;
    try (Arena arena = new Arena()) {
      double[][] root = root(table.rows() / points - 1);
      forms.kinetic().addGram(1, covariant(root, Vectors.roots(weights), table, arena));
    }
    Forms.addWeighted(
        forms.potential(), Vectors.product(weights, potential), table.rowBlock(0, points));
    Forms.addWeighted(forms.mass(), Vectors.product(weights, density), table.rowBlock(0, points));
  }

  @Override
  public Dense flux(double[][] vectors, double[] factors, Dense table, Arena arena) {
    return covariant(times(vectors), factors, table, arena);
  }

  @Override
  public double[][] principalPart() {
    return diffusion;
  }

  /** Returns V - eigenvalue rho at one point. A mode decays where this is positive. */
  public double barrier(int index, double eigenvalue) {
    return potential[index] - eigenvalue * density[index];
  }

  /** Returns V + A' a A - eigenvalue rho. */
  @Override
  public double[][] lowerOrderPart(double eigenvalue) {
    double[] whole =
        vectorPotential.length == 0
            ? potential
            : Vectors.step(potential, 1, symbol(vectorPotential));
    return new double[][] {Vectors.step(whole, -eigenvalue, density)};
  }

  /** Returns factors x matrix (grad - i A) u, for a field of matrices with d columns. */
  private Dense covariant(double[][] matrix, double[] factors, Dense table, Arena arena) {
    int points = factors.length;
    int d = table.rows() / points - 1;
    int rows = matrix.length / d;
    PointwiseMap slopes = new PointwiseMap(points, d + 1, rows);
    for (int k = 0; k < matrix.length; k++) {
      slopes.add(k / d, 1 + k % d, matrix[k], factors);
    }
    Dense image = slopes.apply(table, arena);
    if (vectorPotential.length == 0) {
      return image;
    }
    PointwiseMap gauge = new PointwiseMap(points, 1, rows);
    for (int k = 0; k < matrix.length; k++) {
      gauge.add(
          k / d,
          0,
          matrix[k],
          Vectors.scaled(-1, Vectors.product(factors, vectorPotential[k % d])));
    }
    Dense carried = gauge.apply(table.rowBlock(0, points), arena);
    Matrix imaginary = image.imaginary();
    if (imaginary != null) {
      Blas.add(1, imaginary, 1, carried.real());
      Blas.add(-1, carried.requireImaginary(), 1, image.real());
    }
    return new Dense(image.real(), carried.real());
  }

  /** Returns Cholesky's lower factor of the diffusion at one point, or null if there is none. */
  private double @Nullable [] cholesky(int index, int d) {
    double[] matrix = Vectors.point(diffusion, index);
    for (int k = 0; k < matrix.length; k++) {
      double size = matrix[k / d * (d + 1)] + matrix[k % d * (d + 1)];
      if (Math.abs(matrix[k] - matrix[k % d * d + k / d]) > ASYMMETRY * size) {
        return null;
      }
    }
    return Frames.root(matrix, d);
  }

  /** Returns the entries of a d x d matrix r with r' r = diffusion, row by row. */
  public double[][] root(int d) {
    int count = diffusion[0].length;
    double[][] root = new double[d * d][count];
    for (int axis = 0; axis < d && diffusion.length == 1; axis++) {
      root[axis * (d + 1)] = Vectors.roots(diffusion[0]);
    }
    for (int i = 0; i < count && diffusion.length > 1; i++) {
      double[] lower = Objects.requireNonNull(cholesky(i, d));
      for (int k = 0; k < d * d; k++) {
        root[k][i] = lower[k % d * d + k / d];
      }
    }
    return root;
  }

  /** Returns the diffusion times a vector field. */
  public double[][] times(double[][] vectors) {
    int d = vectors.length;
    double[][] image = new double[d][vectors[0].length];
    for (int k = 0; k < d * d; k++) {
      if (diffusion.length > 1 || k / d == k % d) {
        double[] entry = diffusion[diffusion.length > 1 ? k : 0];
        for (int i = 0; i < entry.length; i++) {
          image[k / d][i] += entry[i] * vectors[k % d][i];
        }
      }
    }
    return image;
  }

  @Override
  public double[] symbol(double[][] vectors) {
    double[][] image = times(vectors);
    double[] form = new double[vectors[0].length];
    for (int axis = 0; axis < vectors.length; axis++) {
      for (int i = 0; i < form.length; i++) {
        form[i] += image[axis][i] * vectors[axis][i];
      }
    }
    return form;
  }
}

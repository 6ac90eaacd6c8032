package org.eigenloom.problem.operator;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.PointwiseMap;

/**
 * The three Hermitian forms of the equation on some functions, summed tile by tile. The functions
 * come as a table: one column each, with the values at a tile's points above the derivatives along
 * each axis. The stiffness is kinetic + potential.
 */
public record Forms(Dense kinetic, Dense potential, Dense mass) {

  /**
   * Starts a sum.
   *
   * @param magnetic whether the kinetic form is complex
   * @param complex whether the functions are, and with them all three forms
   */
  public static Forms zeros(int size, boolean magnetic, boolean complex, Arena arena) {
    return new Forms(
        Dense.zeros(size, size, magnetic || complex, arena),
        Dense.zeros(size, size, complex, arena),
        Dense.zeros(size, size, complex, arena));
  }

  /** Adds a tile to the upper triangles; {@link #mirror} completes them. */
  public void add(ScalarCoefficients sampled, double[] weights, Dense table) {
    int points = weights.length;
    int d = table.rows() / points - 1;
    double[] roots = new double[points];
    double[] potentials = new double[points];
    double[] masses = new double[points];
    for (int i = 0; i < points; i++) {
      roots[i] = Math.sqrt(weights[i]);
      potentials[i] = weights[i] * sampled.potential()[i];
      masses[i] = weights[i] * sampled.density()[i];
    }
    try (Arena arena = new Arena()) {
      kinetic.addGram(1, covariant(sampled.root(d), roots, sampled, table, arena));
    }
    addWeighted(potential, potentials, table.rowBlock(0, points));
    addWeighted(mass, masses, table.rowBlock(0, points));
  }

  /** Adds other forms. */
  public void add(Forms other) {
    kinetic.add(1, other.kinetic);
    potential.add(1, other.potential);
    mass.add(1, other.mass);
  }

  /** Completes the matrices from their upper triangles. */
  public void mirror() {
    kinetic.mirror();
    potential.mirror();
    mass.mirror();
  }

  /** Returns kinetic + potential as a new matrix. */
  public Dense stiffness(Arena arena) {
    Dense stiffness = kinetic.copy(arena);
    stiffness.add(1, potential);
    return stiffness;
  }

  /** Adds values' diag(weights) values to the upper triangle, for weights of either sign. */
  public static void addWeighted(Dense form, double[] weights, Dense values) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] roots = new double[weights.length];
      boolean any = false;
      for (int i = 0; i < roots.length; i++) {
        roots[i] = Math.sqrt(Math.max(0, sign * weights[i]));
        any |= roots[i] > 0;
      }
      if (any) {
        try (Arena arena = new Arena()) {
          form.addGram(sign, values.scaledRows(roots, arena));
        }
      }
    }
  }

  /** Returns factors x matrix (grad - i A) u, for a field of matrices with d columns. */
  public static Dense covariant(
      double[][] matrix, double[] factors, ScalarCoefficients sampled, Dense table, Arena arena) {
    int points = factors.length;
    int d = table.rows() / points - 1;
    int rows = matrix.length / d;
    PointwiseMap slopes = new PointwiseMap(points, d + 1, rows);
    for (int k = 0; k < matrix.length; k++) {
      slopes.add(k / d, 1 + k % d, matrix[k], factors);
    }
    Dense image = slopes.apply(table, arena);
    if (sampled.vectorPotential().length == 0) {
      return image;
    }
    PointwiseMap drift = new PointwiseMap(points, 1, rows);
    double[] scaled = new double[points];
    for (int k = 0; k < matrix.length; k++) {
      for (int i = 0; i < points; i++) {
        scaled[i] = -factors[i] * sampled.vectorPotential()[k % d][i];
      }
      drift.add(k / d, 0, matrix[k], scaled);
    }
    Dense carried = drift.apply(table.rowBlock(0, points), arena);
    Matrix imaginary = image.imaginary();
    if (imaginary != null) {
      Blas.add(1, imaginary, 1, carried.real());
      Blas.add(-1, carried.requireImaginary(), 1, image.real());
    }
    return new Dense(image.real(), carried.real());
  }
}

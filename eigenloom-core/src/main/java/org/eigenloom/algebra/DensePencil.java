package org.eigenloom.algebra;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Lapack;
import org.jspecify.annotations.Nullable;

/** Direct solvers for stiffness x = lambda mass x, with dense Hermitian matrices, left intact. */
public final class DensePencil {
  /** Reciprocal eigenvalues below this share of the largest belong to the mass's null space. */
  private static final double NEGLIGIBLE = 1e-14;

  private DensePencil() {}

  /**
   * Finds the lowest pairs from the largest reciprocals of lambda - shift. They stay accurate
   * however large the highest eigenvalue is, and the mass may be singular.
   *
   * @return at most {@code count} pairs, or null if the shift is not below all eigenvalues
   */
  public static @Nullable Eigenpairs lowest(
      Dense stiffness, Dense mass, double shift, int count, Arena arena) {
    int size = stiffness.rows();
    boolean complex = stiffness.isComplex() || mass.isComplex();
    try (Arena scratch = new Arena()) {
      Dense shifted = stiffness.copy(complex, scratch);
      shifted.add(-shift, mass);
      HermitianFactor root = HermitianFactor.definite(shifted);
      if (root == null) {
        return null;
      }
      Dense vectors = root.congruent(mass, complex, scratch);
      double[] reciprocals = largest(vectors, count);
      int found = 0;
      while (found < Math.min(count, size)
          && reciprocals[size - 1 - found] > NEGLIGIBLE * reciprocals[size - 1]) {
        found++;
      }
      int[] order = new int[found];
      double[] values = new double[found];
      double[] norms = new double[found];
      for (int i = 0; i < found; i++) {
        order[i] = size - 1 - i;
        values[i] = shift + 1 / reciprocals[order[i]];
        norms[i] = 1 / Math.sqrt(reciprocals[order[i]]);
      }
      Dense chosen = vectors.select(order, arena);
      root.backward(chosen);
      chosen.scaleColumns(norms);
      return new Eigenpairs(values, chosen);
    }
  }

  /** Finds all pairs, or returns null if the mass is not positive definite. */
  public static @Nullable Eigenpairs all(Dense stiffness, Dense mass, Arena arena) {
    try (Arena scratch = new Arena()) {
      HermitianFactor root = HermitianFactor.definite(mass.copy(scratch));
      if (root == null) {
        return null;
      }
      Dense vectors = root.congruent(stiffness, stiffness.isComplex() || mass.isComplex(), arena);
      double[] values = vectors.eigen();
      root.backward(vectors);
      return new Eigenpairs(values, vectors);
    }
  }

  /** As {@link Dense#eigen}, but only the last so many pairs need be right. */
  private static double[] largest(Dense matrix, int count) {
    int size = matrix.rows();
    // For a real matrix, finding a few vectors is no faster than finding all.
    if (!matrix.isComplex() || 3L * count > size || count == 0) {
      return matrix.eigen();
    }
    double[] values = new double[size];
    double[] last = Lapack.largestHermitian(matrix.real(), matrix.requireImaginary(), count);
    System.arraycopy(last, 0, values, size - count, count);
    return values;
  }
}

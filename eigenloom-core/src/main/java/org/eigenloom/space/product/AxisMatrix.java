package org.eigenloom.space.product;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix in the functions of one axis, on the heap, where the kernels read it.
 *
 * @param size its order
 * @param real the real parts, row after row
 * @param imaginary the imaginary parts, or none
 */
public record AxisMatrix(int size, double[] real, double[] imaginary) {
  /**
   * Cholesky's method gets this share more on the diagonal, so that rounding leaves it definite.
   */
  private static final double LIFT = 4e-15;

  /** Copies a matrix. */
  public static AxisMatrix of(Dense matrix) {
    try (Arena arena = new Arena()) {
      Dense adjoint = matrix.adjoint(arena);
      return new AxisMatrix(
          matrix.rows(),
          adjoint.real().toArray(),
          adjoint.isComplex()
              ? Vectors.scaled(-1, adjoint.requireImaginary().toArray())
              : new double[0]);
    }
  }

  /** Returns a diagonal matrix. */
  static AxisMatrix diagonalOf(double[] entries) {
    double[] real = new double[entries.length * entries.length];
    for (int i = 0; i < entries.length; i++) {
      real[i * entries.length + i] = entries[i];
    }
    return new AxisMatrix(entries.length, real, new double[0]);
  }

  Dense dense(Arena arena) {
    return new Dense(
            arena.of(size, size, real),
            isComplex() ? arena.of(size, size, Vectors.scaled(-1, imaginary)) : null)
        .adjoint(arena);
  }

  /** Returns this form in the functions that are a matrix's columns. */
  AxisMatrix rotated(Dense rotation) {
    try (Arena arena = new Arena()) {
      return of(rotation.adjointTimes(dense(arena).times(rotation, arena), arena));
    }
  }

  /** Returns whether there are imaginary parts. */
  public boolean isComplex() {
    return imaginary.length > 0;
  }

  /** Returns the real part of an entry of the diagonal. */
  public double diagonal(int index) {
    return real[index * size + index];
  }

  /** Returns the squared magnitude of an entry. */
  public double square(int row, int column) {
    int at = row * size + column;
    return real[at] * real[at] + (isComplex() ? imaginary[at] * imaginary[at] : 0);
  }

  /** Returns the largest magnitude among the first so many rows and columns. */
  public double largest(int leading) {
    double largest = 0;
    int count = Math.min(size, leading);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        largest = Math.max(largest, square(i, j));
      }
    }
    return Math.sqrt(largest);
  }

  /** Returns this matrix less its first entry times the identity. */
  public AxisMatrix centered() {
    double[] entries = real.clone();
    for (int i = 0; i < size; i++) {
      entries[i * size + i] -= real[0];
    }
    return new AxisMatrix(size, entries, imaginary);
  }

  /** Returns a multiple. */
  public AxisMatrix times(double factor) {
    return new AxisMatrix(size, Vectors.scaled(factor, real), Vectors.scaled(factor, imaginary));
  }

  /** Returns the sum with another matrix. */
  public AxisMatrix plus(AxisMatrix other) {
    double[] parts =
        isComplex() && other.isComplex()
            ? Vectors.step(imaginary, 1, other.imaginary)
            : isComplex() ? imaginary : other.imaginary;
    return new AxisMatrix(size, Vectors.step(real, 1, other.real), parts);
  }

  /**
   * Returns r' + r less its diagonal, for this = r' r with r upper triangular; null if there is no
   * real r.
   */
  public @Nullable AxisMatrix cholesky() {
    try (Arena arena = new Arena()) {
      Matrix root = arena.of(size, size, real);
      for (int i = 0; i < size; i++) {
        root.set(i, i, diagonal(i) * (1 + LIFT));
      }
      if (isComplex() || !Lapack.cholesky(root)) {
        return null;
      }
      Blas.mirror(root);
      return new AxisMatrix(size, root.toArray(), imaginary);
    }
  }
}

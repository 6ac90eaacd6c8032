package org.eigenloom;

import org.eigenloom.result.integral.ModeIntegrals;

/**
 * The integrals of density conj(u_i) f u_j over the domain, for a real formula f and all pairs of
 * eigenfunctions, indexed from 0. The matrix is Hermitian, and for f = 1 it is the identity.
 */
public final class MatrixElements {
  private final ModeIntegrals elements;
  private final double[][] errors;

  MatrixElements(ModeIntegrals elements, double[] modeErrors) {
    errors = elements.errors(modeErrors);
    this.elements = elements;
  }

  /** Returns the real part of an element, which is all of it for a real problem. */
  public double real(int row, int column) {
    return elements.real()[row][column];
  }

  /** Returns the imaginary part of an element. */
  public double imaginary(int row, int column) {
    return elements.imaginary()[row][column];
  }

  /**
   * Returns an estimate of an element's absolute error, from those of the eigenfunctions and of the
   * integration. It is NaN if a saved solution has no estimates for its eigenfunctions.
   */
  public double error(int row, int column) {
    return errors[row][column];
  }

  /** Returns an estimate of the absolute error that integration alone adds to any element. */
  public double quadratureError() {
    return elements.error();
  }
}

package org.eigenloom;

import org.eigenloom.result.integral.ModeIntegrals;

/**
 * The integrals of density conj(u_i) f u_j over the domain, for a real formula f and all pairs of
 * eigenfunctions, indexed from 0. The matrix is Hermitian, and for f = 1 it is the identity.
 */
public final class MatrixElements {
  private final ModeIntegrals elements;

  MatrixElements(ModeIntegrals elements) {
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
   * Returns an estimate of the absolute error that integration adds to any element. The error of
   * the eigenfunctions comes on top, and may be up to the square root of the solve's tolerance.
   */
  public double quadratureError() {
    return elements.error();
  }
}

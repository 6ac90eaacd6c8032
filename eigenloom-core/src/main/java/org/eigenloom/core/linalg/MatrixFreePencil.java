package org.eigenloom.core.linalg;

/** A Hermitian stiffness and a definite mass that are known by their products and diagonals. */
public interface MatrixFreePencil {
  /** Returns the order. */
  int size();

  /** Returns whether the vectors are complex. */
  boolean isComplex();

  /** Returns whether the mass is other than the identity. */
  boolean hasMass();

  /** Returns the stiffness times some vectors. Rows that they lack count as zeros. */
  Dense stiffnessTimes(Dense vectors, Arena arena);

  /** Returns the mass times some vectors, likewise. */
  Dense massTimes(Dense vectors, Arena arena);

  /** Returns the diagonal of the stiffness, which the caller does not change. */
  double[] stiffnessDiagonal();

  /** Returns that of the mass. */
  double[] massDiagonal();
}

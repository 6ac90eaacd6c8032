package org.eigenloom.core.linalg;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Blas.Op;
import org.jspecify.annotations.Nullable;

/**
 * A real or complex matrix, held as its two parts. A real one has no imaginary part and costs no
 * more than a {@link Matrix}, so one code serves both kinds of problem. {@link Op#T} conjugates.
 */
public record Dense(Matrix real, @Nullable Matrix imaginary) {

  /** Returns a real matrix as a dense one. */
  public static Dense of(Matrix real) {
    return new Dense(real, null);
  }

  /** Returns a matrix of zeros. */
  public static Dense zeros(int rows, int columns, boolean complex, Arena arena) {
    return new Dense(arena.zeros(rows, columns), complex ? arena.zeros(rows, columns) : null);
  }

  /** Returns a matrix whose entries are arbitrary until they are written. */
  public static Dense blank(int rows, int columns, boolean complex, Arena arena) {
    return new Dense(arena.blank(rows, columns), complex ? arena.blank(rows, columns) : null);
  }

  /** Returns op(a) op(b) as a new matrix. */
  public static Dense product(Dense a, Op opA, Dense b, Op opB, Arena arena) {
    Dense c = blank(opA.rows(a.real), opB.columns(b.real), a.isComplex() || b.isComplex(), arena);
    c.gemm(1, a, opA, b, opB, 0);
    return c;
  }

  /** Returns the number of rows. */
  public int rows() {
    return real.rows();
  }

  /** Returns the number of columns. */
  public int columns() {
    return real.columns();
  }

  /** Returns whether there is an imaginary part. */
  public boolean isComplex() {
    return imaginary != null;
  }

  /** Returns the imaginary part of a matrix that must be complex. */
  public Matrix requireImaginary() {
    if (imaginary == null) {
      throw new IllegalStateException("A complex result needs a complex matrix.");
    }
    return imaginary;
  }

  /** Returns the real part, and the imaginary part if there is one. */
  public List<Matrix> parts() {
    return imaginary == null ? List.of(real) : List.of(real, imaginary);
  }

  /** Returns a view of a block. */
  public Dense block(int row, int column, int height, int width) {
    return new Dense(
        real.block(row, column, height, width),
        imaginary == null ? null : imaginary.block(row, column, height, width));
  }

  /** Returns a view of consecutive rows. */
  public Dense rowBlock(int first, int count) {
    return block(first, 0, count, columns());
  }

  /** Returns a view of consecutive columns. */
  public Dense columnBlock(int first, int count) {
    return block(0, first, rows(), count);
  }

  /** Returns a compact copy. */
  public Dense copy(Arena arena) {
    return new Dense(arena.copy(real), imaginary == null ? null : arena.copy(imaginary));
  }

  /** Returns a compact copy, which is complex if this matrix is or if that is asked for. */
  public Dense copy(boolean complex, Arena arena) {
    Dense copy = blank(rows(), columns(), complex || isComplex(), arena);
    copy.copyFrom(this);
    return copy;
  }

  /** Returns a copy of the given columns. */
  public Dense select(int[] columns, Arena arena) {
    Dense chosen = blank(rows(), columns.length, isComplex(), arena);
    for (int j = 0; j < columns.length; j++) {
      chosen.columnBlock(j, 1).copyFrom(columnBlock(columns[j], 1));
    }
    return chosen;
  }

  /** Returns a copy of the entries in the given rows and columns. */
  public Dense select(int[] rows, int[] columns, Arena arena) {
    Dense chosen = blank(rows.length, columns.length, isComplex(), arena);
    for (int part = 0; part < parts().size(); part++) {
      Matrix source = parts().get(part);
      Matrix target = chosen.parts().get(part);
      for (int j = 0; j < columns.length; j++) {
        for (int i = 0; i < rows.length; i++) {
          target.set(i, j, source.get(rows[i], columns[j]));
        }
      }
    }
    return chosen;
  }

  /** Returns the conjugate transpose as a new matrix. */
  public Dense adjoint(Arena arena) {
    Dense result = blank(columns(), rows(), isComplex(), arena);
    Blas.copy(1, real, Op.T, result.real);
    if (imaginary != null) {
      Blas.copy(-1, imaginary, Op.T, result.requireImaginary());
    }
    return result;
  }

  /** Overwrites this matrix with another. */
  public void copyFrom(Dense source) {
    real.copyFrom(source.real);
    if (source.imaginary != null) {
      requireImaginary().copyFrom(source.imaginary);
    } else if (imaginary != null) {
      imaginary.fill(0);
    }
  }

  /** Adds alpha a. */
  public void add(double alpha, Dense a) {
    Blas.add(alpha, a.real, 1, real);
    if (a.imaginary != null) {
      Blas.add(alpha, a.imaginary, 1, requireImaginary());
    }
  }

  /** Sets this matrix to alpha op(a) op(b) + beta times itself. */
  public void gemm(double alpha, Dense a, Op opA, Dense b, Op opB, double beta) {
    double signA = opA == Op.T ? -1 : 1;
    double signB = opB == Op.T ? -1 : 1;
    Blas.gemm(alpha, a.real, opA, b.real, opB, beta, real);
    if (a.imaginary != null) {
      Blas.gemm(alpha * signA, a.imaginary, opA, b.real, opB, beta, requireImaginary());
    }
    if (b.imaginary != null) {
      Blas.gemm(
          alpha * signB,
          a.real,
          opA,
          b.imaginary,
          opB,
          a.imaginary == null ? beta : 1,
          requireImaginary());
    }
    if (a.imaginary != null && b.imaginary != null) {
      Blas.gemm(-alpha * signA * signB, a.imaginary, opA, b.imaginary, opB, 1, real);
    } else if (imaginary != null && a.imaginary == null && b.imaginary == null && beta != 1) {
      Blas.copy(beta, imaginary, Op.N, imaginary);
    }
  }

  /** Adds alpha a' a to the upper triangle; {@link #mirror} then completes the matrix. */
  public void addGram(double alpha, Dense a) {
    Blas.gram(alpha, a.real, 1, real);
    if (a.imaginary != null) {
      Blas.gram(alpha, a.imaginary, 1, real);
      Blas.gemm(alpha, a.real, Op.T, a.imaginary, Op.N, 1, requireImaginary());
      Blas.gemm(-alpha, a.imaginary, Op.T, a.real, Op.N, 1, requireImaginary());
    }
  }

  /** Makes the real part symmetric from its upper triangle. */
  public void mirror() {
    Blas.mirror(real);
  }

  /** Multiplies each column by its factor. */
  public void scaleColumns(double[] factors) {
    for (int j = 0; j < columns(); j++) {
      Blas.copy(factors[j], real.columnBlock(j, 1), Op.N, real.columnBlock(j, 1));
      if (imaginary != null) {
        Blas.copy(factors[j], imaginary.columnBlock(j, 1), Op.N, imaginary.columnBlock(j, 1));
      }
    }
  }

  /** Returns diag(factors) times this matrix, as a new one. */
  public Dense scaledRows(double[] factors, Arena arena) {
    Dense result = blank(rows(), columns(), isComplex(), arena);
    Blas.scaleRows(factors, real, result.real);
    if (imaginary != null) {
      Blas.scaleRows(factors, imaginary, result.requireImaginary());
    }
    return result;
  }

  /**
   * Returns exp(i phase) times this matrix, which is itself at phase 0, and as real as it at pi.
   */
  public Dense turned(double phase, Arena arena) {
    if (phase == 0) {
      return this;
    }
    if (Math.abs(phase) == Math.PI) {
      Dense negative = zerosLike(arena);
      negative.add(-1, this);
      return negative;
    }
    Dense result = zeros(rows(), columns(), true, arena);
    result.add(Math.cos(phase), this);
    Blas.add(Math.sin(phase), real, 1, result.requireImaginary());
    if (imaginary != null) {
      Blas.add(-Math.sin(phase), imaginary, 1, result.real);
    }
    return result;
  }

  /** Returns a new matrix, each of whose rows is this one's times exp(i phase). */
  public Dense turnedRows(double[] phases, Arena arena) {
    Dense result = zeros(rows(), columns(), true, arena);
    try (Arena scratch = new Arena()) {
      result.add(1, scaledRows(Arrays.stream(phases).map(Math::cos).toArray(), scratch));
      Dense sines = scaledRows(Arrays.stream(phases).map(Math::sin).toArray(), scratch);
      Blas.add(1, sines.real, 1, result.requireImaginary());
      if (sines.imaginary != null) {
        Blas.add(-1, sines.imaginary, 1, result.real);
      }
    }
    return result;
  }

  /** Returns the real part of each column's scalar product with the other's. */
  public double[] dots(Dense other) {
    double[] dots = new double[columns()];
    for (int j = 0; j < dots.length; j++) {
      dots[j] = Blas.dot(real.columnBlock(j, 1), other.real.columnBlock(j, 1));
      if (imaginary != null && other.imaginary != null) {
        dots[j] += Blas.dot(imaginary.columnBlock(j, 1), other.imaginary.columnBlock(j, 1));
      }
    }
    return dots;
  }

  /** Returns the real parts of the diagonal. */
  public double[] diagonal() {
    double[] diagonal = new double[rows()];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = real.get(i, i);
    }
    return diagonal;
  }

  /**
   * Returns the ascending eigenvalues of a Hermitian matrix, and overwrites it with the vectors.
   */
  public double[] eigen() {
    return imaginary == null ? Lapack.eigen(real) : Lapack.eigenHermitian(real, imaginary);
  }

  /** Returns the real part, followed by the columns of the imaginary part if there is one. */
  public Matrix sideBySide(Arena arena) {
    if (imaginary == null) {
      return real;
    }
    Matrix both = arena.blank(rows(), 2 * columns());
    both.columnBlock(0, columns()).copyFrom(real);
    both.columnBlock(columns(), columns()).copyFrom(imaginary);
    return both;
  }

  /** Returns this matrix times another, as a new one. */
  public Dense times(Dense other, Arena arena) {
    return product(this, Op.N, other, Op.N, arena);
  }

  /** Returns this matrix's conjugate transpose times another, as a new one. */
  public Dense adjointTimes(Dense other, Arena arena) {
    return product(this, Op.T, other, Op.N, arena);
  }

  /** Sets this matrix to alpha a b + beta times itself. */
  public void gemm(double alpha, Dense a, Dense b, double beta) {
    gemm(alpha, a, Op.N, b, Op.N, beta);
  }

  /** Returns this matrix times diag(factors), as a new one. */
  public Dense scaledColumns(double[] factors, Arena arena) {
    Dense scaled = copy(arena);
    scaled.scaleColumns(factors);
    return scaled;
  }

  /** Returns zeros of this matrix's shape and kind. */
  public Dense zerosLike(Arena arena) {
    return zeros(rows(), columns(), isComplex(), arena);
  }
}

package org.eigenloom.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import org.bytedeco.openblas.global.openblas_nolapack;

/** Matrix products on the calling thread. Shapes are checked; triangular factors are upper. */
public final class Blas {
  /** Whether a factor enters as it is or transposed. */
  public enum Op {
    N,
    T;

    int code() {
      return this == N ? CblasNoTrans : CblasTrans;
    }

    int rows(Matrix matrix) {
      return this == N ? matrix.rows() : matrix.columns();
    }

    int columns(Matrix matrix) {
      return this == N ? matrix.columns() : matrix.rows();
    }
  }

  private Blas() {}

  /** Sets c = alpha op(a) op(b) + beta c. */
  public static void gemm(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c) {
    c.requireShape(opA.rows(a), opB.columns(b));
    if (opA.columns(a) != opB.rows(b)) {
      throw new IllegalArgumentException(a + " does not conform with " + b);
    }
    openblas_nolapack.cblas_dgemm(
        CblasColMajor,
        opA.code(),
        opB.code(),
        c.rows(),
        c.columns(),
        opA.columns(a),
        alpha,
        a.data(),
        a.stride(),
        b.data(),
        b.stride(),
        beta,
        c.data(),
        c.stride());
  }

  /** Returns op(a) op(b) as a new matrix. */
  public static Matrix product(Matrix a, Op opA, Matrix b, Op opB, Arena arena) {
    Matrix c = arena.blank(opA.rows(a), opB.columns(b));
    gemm(1, a, opA, b, opB, 0, c);
    return c;
  }

  /** Sets the upper triangle of c to that of alpha a' a + beta c. */
  public static void gram(double alpha, Matrix a, double beta, Matrix c) {
    c.requireShape(a.columns(), a.columns());
    openblas_nolapack.cblas_dsyrk(
        CblasColMajor,
        CblasUpper,
        CblasTrans,
        a.columns(),
        a.rows(),
        alpha,
        a.data(),
        a.stride(),
        beta,
        c.data(),
        c.stride());
  }

  /** Overwrites b with op(r)^-1 b for an upper triangular r. */
  public static void solveLeft(Matrix r, Op op, Matrix b) {
    r.requireShape(b.rows(), b.rows());
    solve(CblasLeft, r, op, b);
  }

  /** Overwrites b with b op(r)^-1 for an upper triangular r. */
  public static void solveRight(Matrix b, Matrix r, Op op) {
    r.requireShape(b.columns(), b.columns());
    solve(CblasRight, r, op, b);
  }

  private static void solve(int side, Matrix r, Op op, Matrix b) {
    openblas_nolapack.cblas_dtrsm(
        CblasColMajor,
        side,
        CblasUpper,
        op.code(),
        CblasNonUnit,
        b.rows(),
        b.columns(),
        1,
        r.data(),
        r.stride(),
        b.data(),
        b.stride());
  }

  /** Overwrites b with op(r) b for an upper triangular r. */
  public static void multiplyLeft(Matrix r, Op op, Matrix b) {
    r.requireShape(b.rows(), b.rows());
    openblas_nolapack.cblas_dtrmm(
        CblasColMajor,
        CblasLeft,
        CblasUpper,
        op.code(),
        CblasNonUnit,
        b.rows(),
        b.columns(),
        1,
        r.data(),
        r.stride(),
        b.data(),
        b.stride());
  }

  /** Sets c = alpha a + beta c. */
  public static void add(double alpha, Matrix a, double beta, Matrix c) {
    c.requireShape(a.rows(), a.columns());
    double[] source = new double[a.rows()];
    double[] target = new double[a.rows()];
    for (int j = 0; j < c.columns() && c.rows() > 0; j++) {
      a.read(j, source);
      if (beta != 0) {
        c.read(j, target);
      }
      combine(alpha, source, beta, target);
      c.write(j, target);
    }
  }

  private static void combine(double alpha, double[] source, double beta, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = alpha * source[i] + beta * target[i];
    }
  }

  /** Sets c = alpha op(a), where c and a do not overlap. */
  public static void copy(double alpha, Matrix a, Op op, Matrix c) {
    c.requireShape(op.rows(a), op.columns(a));
    if (op == Op.N) {
      add(alpha, a, 0, c);
      return;
    }
    double[] entries = a.toArray();
    double[] column = new double[c.rows()];
    for (int j = 0; j < c.columns() && c.rows() > 0; j++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = alpha * entries[j + i * a.rows()];
      }
      c.write(j, column);
    }
  }

  /** Sets c = diag(factors) a, where c may be a itself. */
  public static void scaleRows(double[] factors, Matrix a, Matrix c) {
    c.requireShape(a.rows(), a.columns());
    double[] column = new double[a.rows()];
    for (int j = 0; j < c.columns() && c.rows() > 0; j++) {
      a.read(j, column);
      multiply(factors, column);
      c.write(j, column);
    }
  }

  private static void multiply(double[] factors, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factors[i];
    }
  }
}

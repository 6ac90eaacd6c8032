package org.eigenloom.core.linalg;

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

  /** For so few columns, products with vectors take half the time, since they pack no matrix. */
  private static final int FEW_COLUMNS = 3;

  private Blas() {}

  /** Sets c = alpha op(a) op(b) + beta c. */
  public static void gemm(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c) {
    c.requireShape(opA.rows(a), opB.columns(b));
    if (opA.columns(a) != opB.rows(b)) {
      throw new IllegalArgumentException(a + " does not conform with " + b);
    }
    int inner = opA.columns(a);
    double operations = 2.0 * c.rows() * c.columns() * inner;
    if (NativeCalls.isLong(operations, inner)) {
      NativeCalls.inPanels(
          operations,
          inner,
          (start, length) -> {
            Matrix left = opA == Op.N ? a.columnBlock(start, length) : a.rowBlock(start, length);
            Matrix right = opB == Op.N ? b.rowBlock(start, length) : b.columnBlock(start, length);
            gemm(alpha, left, opA, right, opB, start == 0 ? beta : 1, c);
          });
      return;
    }
    if (c.columns() <= FEW_COLUMNS && opB == Op.N && inner > 0) {
      for (int j = 0; j < c.columns() && c.rows() > 0; j++) {
        openblas_nolapack.cblas_dgemv(
            CblasColMajor,
            opA.code(),
            a.rows(),
            a.columns(),
            alpha,
            a.data(),
            a.stride(),
            b.columnBlock(j, 1).data(),
            1,
            beta,
            c.columnBlock(j, 1).data(),
            1);
      }
      return;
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
    double operations = (double) a.rows() * a.columns() * a.columns();
    if (NativeCalls.isLong(operations, a.rows())) {
      NativeCalls.inPanels(
          operations,
          a.rows(),
          (start, length) -> gram(alpha, a.rowBlock(start, length), start == 0 ? beta : 1, c));
      return;
    }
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
    double operations = (double) r.rows() * b.rows() * b.columns();
    boolean left = side == CblasLeft;
    int systems = left ? b.columns() : b.rows();
    if (NativeCalls.isLong(operations, systems)) {
      NativeCalls.inPanels(
          operations,
          systems,
          (start, length) ->
              solve(side, r, op, left ? b.columnBlock(start, length) : b.rowBlock(start, length)));
      return;
    }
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

  /** Sets c = alpha a + beta c. */
  public static void add(double alpha, Matrix a, double beta, Matrix c) {
    c.requireShape(a.rows(), a.columns());
    if (beta == 1 && a.stride() == a.rows() && c.stride() == c.rows()) {
      openblas_nolapack.cblas_daxpy(c.rows() * c.columns(), alpha, a.data(), 1, c.data(), 1);
      return;
    }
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

  /** Sets c = alpha op(a). They may be the same matrix unless it is transposed. */
  public static void copy(double alpha, Matrix a, Op op, Matrix c) {
    c.requireShape(op.rows(a), op.columns(a));
    if (op == Op.N) {
      add(alpha, a, 0, c);
      return;
    }
    for (int j = 0; j < c.columns() && c.rows() > 0; j++) {
      copyVector(a.rowBlock(j, 1), c.columnBlock(j, 1));
    }
    if (alpha != 1) {
      add(alpha, c, 0, c);
    }
  }

  /** Copies a single row or column into another of the same length. */
  public static void copyVector(Matrix source, Matrix target) {
    int length = source.rows() * source.columns();
    if (length != target.rows() * target.columns()) {
      throw new IllegalArgumentException(source + " does not conform with " + target);
    }
    openblas_nolapack.cblas_dcopy(
        length,
        source.data(),
        source.columns() == 1 ? 1 : source.stride(),
        target.data(),
        target.columns() == 1 ? 1 : target.stride());
  }

  /** Makes a square matrix symmetric from its upper triangle. */
  public static void mirror(Matrix a) {
    for (int j = 0; j + 1 < a.rows(); j++) {
      int length = a.rows() - j - 1;
      copyVector(a.block(j, j + 1, 1, length), a.block(j + 1, j, length, 1));
    }
  }

  /** Returns the scalar product of two single columns. */
  public static double dot(Matrix x, Matrix y) {
    y.requireShape(x.rows(), 1);
    return openblas_nolapack.cblas_ddot(x.rows(), x.data(), 1, y.data(), 1);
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

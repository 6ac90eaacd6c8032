package org.eigenloom.core.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.nio.IntBuffer;
import org.bytedeco.openblas.global.openblas;

/** Dense factorisations on the calling thread. Symmetric input is read from its upper triangle. */
public final class Lapack {
  /** The panel width of the QR factorisation; wider panels were no faster. */
  static final int PANEL = 64;

  static final byte UPPER = 'U';

  // What each routine takes, in operations of a matrix product for each cube of the order.
  // They were measured at orders of 700 to 2200, where the slower half of the work no longer fits
  // the cache.
  private static final double CHOLESKY_COST = 0.6;
  private static final double COMPLEX_CHOLESKY_COST = 5;
  private static final double EIGENVALUES_COST = 7;
  private static final double EIGENVECTORS_COST = 13;
  private static final double COMPLEX_EIGEN_COST = 75;
  private static final double QR_COST = 3;
  private static final double SVD_COST = 32;
  private static final double QZ_COST = 250;

  private Lapack() {}

  /**
   * Overwrites the upper triangle of a with r, where a = r' r.
   *
   * @return false, with a spoiled, if a is not positive definite
   */
  public static boolean cholesky(Matrix a) {
    a.requireShape(a.rows(), a.rows());
    NativeCalls.foresee(CHOLESKY_COST, a.rows());
    int info =
        openblas.LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, UPPER, a.rows(), a.data(), a.stride());
    return info == 0 && (a.rows() == 0 || Double.isFinite(a.get(a.rows() - 1, a.rows() - 1)));
  }

  /**
   * Returns the ascending eigenvalues of a symmetric matrix, and overwrites it with the vectors.
   */
  public static double[] eigen(Matrix a) {
    return eigen(a, 'V');
  }

  private static double[] eigen(Matrix a, char job) {
    NativeCalls.foresee(job == 'V' ? EIGENVECTORS_COST : EIGENVALUES_COST, a.rows());
    a.requireShape(a.rows(), a.rows());
    try (Arena arena = new Arena()) {
      Matrix values = arena.blank(a.rows(), 1);
      check(
          "dsyevd",
          openblas.LAPACKE_dsyevd(
              LAPACK_COL_MAJOR, (byte) job, UPPER, a.rows(), a.data(), a.stride(), values.data()));
      return values.toArray();
    }
  }

  /** Returns the ascending eigenvalues of a symmetric matrix, which is spoiled. */
  public static double[] eigenvalues(Matrix a) {
    return eigen(a, 'N');
  }

  /**
   * Returns the ascending eigenvalues of the Hermitian matrix real + i imaginary, and overwrites
   * both parts with the vectors.
   */
  static double[] eigenHermitian(Matrix real, Matrix imaginary) {
    int n = real.rows();
    real.requireShape(n, n);
    imaginary.requireShape(n, n);
    NativeCalls.foresee(COMPLEX_EIGEN_COST, n);
    try (Arena arena = new Arena()) {
      Matrix pairs = interleave(real, imaginary, arena);
      Matrix values = arena.blank(n, 1);
      check(
          "zheevd",
          openblas.LAPACKE_zheevd(
              LAPACK_COL_MAJOR, (byte) 'V', UPPER, n, pairs.data(), Math.max(1, n), values.data()));
      separate(pairs, real, imaginary, false);
      return values.toArray();
    }
  }

  /** Returns the min(m, n) x n upper triangular factor r of a = q r. The matrix is spoiled. */
  public static Matrix triangularFactor(Matrix a, Arena arena) {
    int rank = Math.min(a.rows(), a.columns());
    Matrix r = arena.zeros(rank, a.columns());
    if (rank == 0) {
      return r;
    }
    NativeCalls.foresee(QR_COST * a.rows() * a.columns() * rank);
    int panel = Math.min(PANEL, rank);
    try (Arena scratch = new Arena()) {
      check(
          "dgeqrt",
          openblas.LAPACKE_dgeqrt_work(
              LAPACK_COL_MAJOR,
              a.rows(),
              a.columns(),
              panel,
              a.data(),
              a.stride(),
              scratch.blank(panel, rank).data(),
              panel,
              scratch.blank(panel, a.columns()).data()));
    }
    check(
        "dlacpy",
        openblas.LAPACKE_dlacpy_work(
            LAPACK_COL_MAJOR,
            UPPER,
            rank,
            a.columns(),
            a.data(),
            a.stride(),
            r.data(),
            r.stride()));
    return r;
  }

  /**
   * Overwrites the square triangular factor r with that of r stacked on more rows, which are
   * spoiled.
   *
   * @param triangular whether the rows are a square triangular factor too
   */
  public static void absorb(Matrix r, Matrix rows, boolean triangular) {
    int n = rows.columns();
    r.requireShape(n, n);
    if (n == 0) {
      return;
    }
    NativeCalls.foresee(QR_COST * rows.rows() * n * n);
    int panel = Math.min(PANEL / 2, n);
    try (Arena scratch = new Arena()) {
      check(
          "dtpqrt",
          openblas.LAPACKE_dtpqrt_work(
              LAPACK_COL_MAJOR,
              rows.rows(),
              n,
              triangular ? n : 0,
              panel,
              r.data(),
              r.stride(),
              rows.data(),
              rows.stride(),
              scratch.blank(panel, n).data(),
              panel,
              scratch.blank(panel, n).data()));
    }
  }

  /**
   * Returns the descending singular values of the m x n matrix a = u s vt, which is spoiled.
   *
   * @param u receives the m x min(m, n) left vectors
   * @param vt receives the min(m, n) x n right vectors, as rows
   */
  public static double[] svd(Matrix a, Matrix u, Matrix vt) {
    int rank = Math.min(a.rows(), a.columns());
    u.requireShape(a.rows(), rank);
    vt.requireShape(rank, a.columns());
    NativeCalls.foresee(SVD_COST * a.rows() * a.columns() * rank);
    try (Arena arena = new Arena()) {
      Matrix values = arena.blank(rank, 1);
      check(
          "dgesdd",
          openblas.LAPACKE_dgesdd(
              LAPACK_COL_MAJOR,
              (byte) 'S',
              a.rows(),
              a.columns(),
              a.data(),
              a.stride(),
              values.data(),
              u.data(),
              u.stride(),
              vt.data(),
              vt.stride()));
      return values.toArray();
    }
  }

  /**
   * Overwrites the Hermitian matrix real + i imaginary = r' r with the inverse of r.
   *
   * @return false if it is not positive definite
   */
  static boolean inverseCholesky(Matrix real, Matrix imaginary) {
    int n = real.rows();
    NativeCalls.foresee(COMPLEX_CHOLESKY_COST, n);
    try (Arena arena = new Arena()) {
      Matrix pairs = interleave(real, imaginary, arena);
      if (openblas.LAPACKE_zpotrf_work(LAPACK_COL_MAJOR, UPPER, n, pairs.data(), Math.max(1, n))
          != 0) {
        return false;
      }
      check(
          "ztrtri",
          openblas.LAPACKE_ztrtri_work(
              LAPACK_COL_MAJOR, UPPER, (byte) 'N', n, pairs.data(), Math.max(1, n)));
      separate(pairs, real, imaginary, true);
      return true;
    }
  }

  /**
   * Returns the largest eigenvalues of the Hermitian matrix real + i imaginary, ascending, and
   * overwrites the last so many columns of both parts with their vectors.
   */
  public static double[] largestHermitian(Matrix real, Matrix imaginary, int count) {
    int n = real.rows();
    NativeCalls.foresee(COMPLEX_EIGEN_COST, n);
    try (Arena arena = new Arena()) {
      Matrix pairs = interleave(real, imaginary, arena);
      Matrix values = arena.blank(n, 1);
      Matrix vectors = arena.blank(2 * n, n);
      check(
          "zheevr",
          openblas.LAPACKE_zheevr(
              LAPACK_COL_MAJOR,
              (byte) 'V',
              (byte) 'I',
              UPPER,
              n,
              pairs.data(),
              n,
              0,
              0,
              n - count + 1,
              n,
              0,
              IntBuffer.allocate(1),
              values.data(),
              vectors.data(),
              n,
              IntBuffer.allocate(2 * n)));
      for (int j = 0; j < count; j++) {
        Matrix rows = vectors.columnBlock(j, 1).reshape(2, n);
        Blas.copyVector(rows.rowBlock(0, 1), real.columnBlock(n - count + j, 1));
        Blas.copyVector(rows.rowBlock(1, 1), imaginary.columnBlock(n - count + j, 1));
      }
      return values.rowBlock(0, count).toArray();
    }
  }

  static Matrix interleave(Matrix real, Matrix imaginary, Arena arena) {
    int n = real.rows();
    Matrix pairs = arena.blank(2 * n, n);
    for (int j = 0; j < n; j++) {
      Matrix rows = pairs.columnBlock(j, 1).reshape(2, n);
      Blas.copyVector(real.columnBlock(j, 1), rows.rowBlock(0, 1));
      Blas.copyVector(imaginary.columnBlock(j, 1), rows.rowBlock(1, 1));
    }
    return pairs;
  }

  static void separate(Matrix pairs, Matrix real, Matrix imaginary, boolean upper) {
    int n = real.rows();
    if (upper) {
      real.fill(0);
      imaginary.fill(0);
    }
    for (int j = 0; j < n; j++) {
      Matrix rows = pairs.columnBlock(j, 1).reshape(2, n);
      int length = upper ? j + 1 : n;
      Blas.copyVector(rows.block(0, 0, 1, length), real.block(0, j, length, 1));
      Blas.copyVector(rows.block(1, 0, 1, length), imaginary.block(0, j, length, 1));
    }
  }

  /**
   * Solves a x = lambda b x for any real square matrices by the QZ iteration, and spoils them.
   *
   * @param vectors receives a column for each eigenvalue
   * @return the eigenvalues in no order, with NaN for those that are not real
   */
  public static double[] eigenGeneral(Matrix a, Matrix b, Matrix vectors) {
    int n = a.rows();
    a.requireShape(n, n);
    b.requireShape(n, n);
    vectors.requireShape(n, n);
    NativeCalls.foresee(QZ_COST, n);
    try (Arena arena = new Arena()) {
      Matrix real = arena.blank(n, 1);
      Matrix imaginary = arena.blank(n, 1);
      Matrix divisor = arena.blank(n, 1);
      check(
          "dggev",
          openblas.LAPACKE_dggev(
              LAPACK_COL_MAJOR,
              (byte) 'N',
              (byte) 'V',
              n,
              a.data(),
              a.stride(),
              b.data(),
              b.stride(),
              real.data(),
              imaginary.data(),
              divisor.data(),
              arena.blank(1, 1).data(),
              1,
              vectors.data(),
              vectors.stride()));
      double[] values = new double[n];
      for (int i = 0; i < n; i++) {
        values[i] = imaginary.get(i, 0) == 0 ? real.get(i, 0) / divisor.get(i, 0) : Double.NaN;
      }
      return values;
    }
  }

  private static void check(String routine, int info) {
    if (info != 0) {
      throw new ArithmeticException("LAPACK's " + routine + " failed with code " + info);
    }
  }
}

package org.eigenloom.core.linalg;

/** Arithmetic on matrices of order 1 to 3, stored row by row. */
public final class SmallMatrices {
  private SmallMatrices() {}

  /** Sets c = a b. */
  public static void multiply(double[] a, double[] b, double[] c, int d) {
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        double sum = 0;
        for (int k = 0; k < d; k++) {
          sum += a[i * d + k] * b[k * d + j];
        }
        c[i * d + j] = sum;
      }
    }
  }

  /** Returns a x. */
  public static double[] apply(double[] a, double[] x) {
    int d = x.length;
    double[] y = new double[d];
    for (int i = 0; i < d; i++) {
      for (int k = 0; k < d; k++) {
        y[i] += a[i * d + k] * x[k];
      }
    }
    return y;
  }

  /** Writes the inverse of a, and returns its determinant. */
  public static double invert(double[] a, double[] inverse, int d) {
    if (d == 1) {
      inverse[0] = 1 / a[0];
      return a[0];
    }
    if (d == 2) {
      inverse[0] = a[3];
      inverse[1] = -a[1];
      inverse[2] = -a[2];
      inverse[3] = a[0];
    } else {
      for (int i = 0; i < 3; i++) {
        int row = (i + 1) % 3 * 3;
        int other = (i + 2) % 3 * 3;
        for (int j = 0; j < 3; j++) {
          int left = (j + 1) % 3;
          int right = (j + 2) % 3;
          inverse[j * 3 + i] = a[row + left] * a[other + right] - a[row + right] * a[other + left];
        }
      }
    }
    double determinant = 0;
    for (int j = 0; j < d; j++) {
      determinant += a[j] * inverse[j * d];
    }
    for (int k = 0; k < d * d; k++) {
      inverse[k] /= determinant;
    }
    return determinant;
  }
}

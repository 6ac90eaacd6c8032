package org.eigenloom.space.training;

/** Array loops, each small enough for the JIT compiler to turn into vector instructions. */
final class ArrayKernels {
  private ArrayKernels() {}

  /** y += x. */
  static void add(double[] y, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      y[i] += x[i];
    }
  }

  /** y *= x. */
  static void multiply(double[] y, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      y[i] *= x[i];
    }
  }

  /** y = a b. */
  static void product(double[] y, double[] a, double[] b, int length) {
    for (int i = 0; i < length; i++) {
      y[i] = a[i] * b[i];
    }
  }

  /** y += a b. */
  static void addProduct(double[] y, double[] a, double[] b, int length) {
    for (int i = 0; i < length; i++) {
      y[i] += a[i] * b[i];
    }
  }
}

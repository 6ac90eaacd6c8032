package org.eigenloom.space.network;

/** Array loops, each small enough for the JIT compiler to turn into vector instructions. */
public final class ArrayKernels {
  private ArrayKernels() {}

  /** y += x. */
  public static void add(double[] y, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      y[i] += x[i];
    }
  }

  /** y *= x. */
  public static void multiply(double[] y, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      y[i] *= x[i];
    }
  }

  /** y = a b. */
  public static void product(double[] y, double[] a, double[] b, int length) {
    for (int i = 0; i < length; i++) {
      y[i] = a[i] * b[i];
    }
  }

  /** y += a b. */
  public static void addProduct(double[] y, double[] a, double[] b, int length) {
    for (int i = 0; i < length; i++) {
      y[i] += a[i] * b[i];
    }
  }
}

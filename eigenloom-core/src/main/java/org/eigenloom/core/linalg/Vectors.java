package org.eigenloom.core.linalg;

import java.util.Arrays;
import java.util.Collection;

/** Arithmetic on arrays of doubles. No method changes its arguments. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Returns x + factor y. */
  public static double[] step(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      sum[i] = x[i] + factor * y[i];
    }
    return sum;
  }

  /** Returns the distance between two points. */
  public static double distance(double[] x, double[] y) {
    return norm(step(x, -1, y));
  }

  /** Returns one point of those given as {@code points[axis][index]}. */
  public static double[] point(double[][] points, int index) {
    double[] point = new double[points.length];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] = points[axis][index];
    }
    return point;
  }

  /** Returns points given one after another as {@code points[axis][index]}. */
  public static double[][] byAxis(double[]... list) {
    double[][] points = new double[list[0].length][];
    for (int axis = 0; axis < points.length; axis++) {
      points[axis] = point(list, axis);
    }
    return points;
  }

  /** Returns the Euclidean norm. */
  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** Returns the largest magnitude of an entry, or 0 if there is none. */
  public static double largest(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /**
   * Returns the indices of up to 2^24 keys, from the least key to the greatest. Keys that agree to
   * eight digits keep their order.
   */
  public static int[] ascending(double[] keys) {
    long indexBits = (1 << 24) - 1;
    long[] packed = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToLongBits(keys[i]);
      packed[i] = ((bits < 0 ? bits ^ Long.MAX_VALUE : bits) & ~indexBits) | i;
    }
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = (int) (packed[i] & indexBits);
    }
    return order;
  }

  /** Returns the sum of the entries, taken in order. */
  public static double sum(double[] x) {
    double sum = 0;
    for (double entry : x) {
      sum += entry;
    }
    return sum;
  }

  /** Returns the numbers of a collection, in its order. */
  public static double[] of(Collection<Double> numbers) {
    double[] array = new double[numbers.size()];
    int count = 0;
    for (double number : numbers) {
      array[count++] = number;
    }
    return array;
  }

  /** Returns the values that occur, ascending. */
  public static double[] distinct(double[] x) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || Double.compare(sorted[i], sorted[count - 1]) != 0) {
        sorted[count++] = sorted[i];
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Returns so many copies of a value. */
  public static double[] filled(int length, double value) {
    double[] x = new double[length];
    Arrays.fill(x, value);
    return x;
  }

  /** Returns factor x. */
  public static double[] scaled(double factor, double[] x) {
    return step(new double[x.length], factor, x);
  }

  /** Returns the products of corresponding entries. */
  public static double[] product(double[] x, double[] y) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      product[i] = x[i] * y[i];
    }
    return product;
  }

  /** Returns the square roots, as of the weights that turn values into samples of the L2 norm. */
  public static double[] roots(double[] x) {
    double[] roots = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      roots[i] = Math.sqrt(x[i]);
    }
    return roots;
  }

  /** Returns so many copies of an array, end to end. */
  public static double[] repeated(double[] x, int times) {
    double[] all = new double[times * x.length];
    for (int copy = 0; copy < times; copy++) {
      System.arraycopy(x, 0, all, copy * x.length, x.length);
    }
    return all;
  }

  /**
   * Returns the reciprocals of the square roots, which normalise, or 0 where an entry is not
   * positive.
   */
  public static double[] inverseRoots(double[] x) {
    double[] roots = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      roots[i] = x[i] > Double.MIN_NORMAL ? 1 / Math.sqrt(x[i]) : 0;
    }
    return roots;
  }

  /** Picks columns from each of any number of matrices that lie end to end, column by column. */
  public static double[] columns(double[] entries, int rows, int columns, int[] indices) {
    int matrices = entries.length / rows / columns;
    double[] picked = new double[matrices * indices.length * rows];
    for (int k = 0; k < matrices * indices.length; k++) {
      int column = k / indices.length * columns + indices[k % indices.length];
      System.arraycopy(entries, column * rows, picked, k * rows, rows);
    }
    return picked;
  }

  /** Returns where a value stands among ascending entries, or the place of the first above it. */
  public static int place(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns the {@link #place} of a value, or the last entry's if all are below it. */
  public static int atOrAfter(double[] ascending, double value) {
    return Math.min(ascending.length - 1, place(ascending, value));
  }

  /** Returns the ascending indices at which some whole numbers have a value. */
  public static int[] indices(int[] numbers, int value) {
    int[] indices = new int[numbers.length];
    int count = 0;
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] == value) {
        indices[count++] = i;
      }
    }
    return Arrays.copyOf(indices, count);
  }
}

package org.eigenloom.assembly.product;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.ProductSet;

/**
 * The products of a downward-closed set that differ along one axis only, and the kernel that
 * multiplies each such fibre by a matrix of that axis.
 *
 * <p>A block of vectors holds {@link #LANES} numbers for each product, side by side: so many real
 * vectors, or the real and then the imaginary parts of half as many complex ones. Fibres of one
 * product are left out. In many dimensions they are most, and a matrix whose first entry is zero
 * does nothing to them.
 */
final class Fibres {
  /** They fill one line of the cache, and as many registers. */
  static final int LANES = 8;

  /** So many fibres are taken row by row, while they stay in the first cache. */
  private static final int CHUNK = 32;

  /** Which entries of a matrix act. */
  enum MatrixPart {
    /** All. */
    BOTH,
    /** Those that lower the index or keep it. */
    LOWERING,
    /** Those that raise it. */
    RAISING,
    /** Those that raise it or keep it. */
    RAISING_OR_KEEPING
  }

  /** Where each product's lanes begin: fibre after fibre, by ascending index. */
  private final int[] offsets;

  /** Fibres of one shape follow each other, so that branches are predictable. */
  private final List<FibreRun> runs = new ArrayList<>();

  /** So many fibres with a length, of which a first part lies among the inner products. */
  private record FibreRun(int start, int count, int length, int inner) {}

  /**
   * Sorts a set into fibres.
   *
   * @param inner how many of its first products the vectors live on; they are downward closed too
   */
  Fibres(ProductSet set, int axis, int inner) {
    int stride = set.reach(axis) + 1;
    int[] roots = new int[set.size()];
    int[] shapes = new int[set.size()];
    for (int product = 0; product < roots.length; product++) {
      int index = set.index(product, axis);
      roots[product] = index == 0 ? product : set.find(set.key(product) + set.move(axis, index, 0));
      shapes[roots[product]] += stride + (product < inner ? 1 : 0);
    }
    int[] next = new int[stride * stride];
    for (int shape : shapes) {
      next[shape]++;
    }
    int total = 0;
    for (int shape = 2 * stride; shape < next.length; shape++) {
      int count = next[shape];
      if (count > 0) {
        runs.add(new FibreRun(total, count, shape / stride, shape % stride));
      }
      next[shape] = total;
      total += count * (shape / stride);
    }
    offsets = new int[total];
    int[] starts = new int[roots.length];
    for (int root = 0; root < roots.length; root++) {
      starts[root] = next[shapes[root]];
      next[shapes[root]] += shapes[root] / stride;
    }
    for (int product = 0; product < roots.length; product++) {
      if (shapes[roots[product]] >= 2 * stride) {
        offsets[starts[roots[product]] + set.index(product, axis)] = product * LANES;
      }
    }
  }

  /** Returns the number of entries of a whole matrix that act on inner products. */
  double entries() {
    double entries = 0;
    for (FibreRun run : runs) {
      entries += (double) run.count * run.length * run.inner;
    }
    return entries;
  }

  /**
   * Adds to y the product of x with some entries of a matrix whose first entry is zero. Unless they
   * only raise, x must live on the inner products.
   */
  void add(AxisMatrix matrix, MatrixPart triangle, double[] x, double[] y) {
    boolean raising = triangle == MatrixPart.RAISING || triangle == MatrixPart.RAISING_OR_KEEPING;
    for (FibreRun run : runs) {
      int columns = raising ? run.length : run.inner;
      int rows = columns == 0 ? 0 : triangle == MatrixPart.LOWERING ? columns : run.length;
      for (int first = 0; first < run.count && rows > 0; first += CHUNK) {
        int start = run.start + first * run.length;
        int end = run.start + Math.min(run.count, first + CHUNK) * run.length;
        for (int i = triangle == MatrixPart.RAISING ? 1 : 0; i < rows; i++) {
          int from = i == 0 ? 1 : triangle == MatrixPart.LOWERING ? i : 0;
          int to = !raising ? columns : triangle == MatrixPart.RAISING ? i : i + 1;
          if (from < to) {
            row(matrix.real(), i * matrix.size(), i, from, to, start, end, run.length, false, x, y);
            if (matrix.isComplex()) {
              row(
                  matrix.imaginary(),
                  i * matrix.size(),
                  i,
                  from,
                  to,
                  start,
                  end,
                  run.length,
                  true,
                  x,
                  y);
            }
          }
        }
      }
    }
  }

  /** Applies some columns of one row to the fibres between two places. */
  private void row(
      double[] entries,
      int rowStart,
      int i,
      int from,
      int to,
      int first,
      int end,
      int length,
      boolean imaginary,
      double[] x,
      double[] y) {
    for (int start = first; start < end; start += length) {
      double entry = entries[rowStart + from];
      int at = offsets[start + from];
      double s0 = entry * x[at];
      double s1 = entry * x[at + 1];
      double s2 = entry * x[at + 2];
      double s3 = entry * x[at + 3];
      double s4 = entry * x[at + 4];
      double s5 = entry * x[at + 5];
      double s6 = entry * x[at + 6];
      double s7 = entry * x[at + 7];
      for (int j = from + 1; j < to; j++) {
        entry = entries[rowStart + j];
        at = offsets[start + j];
        s0 += entry * x[at];
        s1 += entry * x[at + 1];
        s2 += entry * x[at + 2];
        s3 += entry * x[at + 3];
        s4 += entry * x[at + 4];
        s5 += entry * x[at + 5];
        s6 += entry * x[at + 6];
        s7 += entry * x[at + 7];
      }
      at = offsets[start + i];
      if (imaginary) {
        y[at] -= s4;
        y[at + 1] -= s5;
        y[at + 2] -= s6;
        y[at + 3] -= s7;
        y[at + 4] += s0;
        y[at + 5] += s1;
        y[at + 6] += s2;
        y[at + 7] += s3;
      } else {
        y[at] += s0;
        y[at + 1] += s1;
        y[at + 2] += s2;
        y[at + 3] += s3;
        y[at + 4] += s4;
        y[at + 5] += s5;
        y[at + 6] += s6;
        y[at + 7] += s7;
      }
    }
  }
}

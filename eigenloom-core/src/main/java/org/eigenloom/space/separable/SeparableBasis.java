package org.eigenloom.space.separable;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.OrthonormalBasis;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * A basis whose functions are products of a leading factor, of the first coordinate, and an inner
 * factor, of the others. On a product rule it is evaluated and integrated one factor at a time.
 */
public interface SeparableBasis extends OrthonormalBasis {
  /** Returns the index of each function's leading factor, and then that of its inner one. */
  int[][] indices();

  /** Returns the leading factors above their derivatives, which must not be changed. */
  Matrix leading(double[] points, @Nullable TableCache tables, Arena arena);

  /** Returns the same for the inner factors, at points given without their first coordinate. */
  Matrix inner(double[][] points, @Nullable TableCache tables, Arena arena);

  /** Returns the leading factors from which {@link #deflate} takes its products. */
  default Matrix orthonormalLeading(double[] points, Arena arena) {
    return leading(points, null, arena);
  }

  /** Returns the products that {@link #deflate} takes, as {@link #indices} does. */
  default int[][] orthonormalIndices() {
    return indices();
  }

  @Override
  default Matrix table(double[][] points, TableCache tables, Arena arena) {
    return SeparableTables.all(this, points, points.length + 1, tables, arena);
  }

  @Override
  default Matrix combine(
      double[][] points, Matrix weights, boolean slopes, @Nullable TableCache tables, Arena arena) {
    int blocks = slopes ? points.length + 1 : 1;
    return SeparableTables.combine(this, points, weights, blocks, tables, arena);
  }

  @Override
  default void deflate(double[][] points, double[] mean, Matrix values) {
    SeparableTables.deflate(this, ProductGrid.of(points), mean, values);
  }
}

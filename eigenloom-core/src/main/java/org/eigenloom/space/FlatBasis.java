package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The basis on an interval or triangle: the POD of one network. Saved solutions may have it on a
 * square or cube too.
 */
public record FlatBasis(ReferenceBasis reference) implements OrthonormalBasis {

  @Override
  public int size() {
    return reference.size();
  }

  @Override
  public int coarse() {
    return reference.coarse();
  }

  @Override
  public int directions() {
    return 1;
  }

  @Override
  public int[] shells(int direction) {
    int[] shells = new int[size()];
    for (int k = 0; k < shells.length; k++) {
      shells[k] = reference.shell(k);
    }
    return shells;
  }

  @Override
  public Matrix table(double[][] points, TableCache tables, Arena arena) {
    return tables.of(reference, points, arena);
  }

  @Override
  public Matrix combine(
      double[][] points, Matrix weights, boolean slopes, @Nullable TableCache tables, Arena arena) {
    try (Arena scratch = new Arena()) {
      if (tables != null) {
        Matrix table = table(points, tables, scratch);
        return (slopes ? table : table.rowBlock(0, points[0].length)).times(weights, arena);
      }
      Matrix raw = reference.weights(scratch).times(weights, scratch);
      return reference.features(points, slopes, scratch).times(raw, arena);
    }
  }

  @Override
  public void deflate(double[][] points, double[] mean, Matrix values) {
    try (Arena arena = new Arena()) {
      Pod.deflate(reference.table(points, false, arena), mean, values, arena);
    }
  }
}

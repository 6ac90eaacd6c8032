package org.eigenloom.space.box;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.pod.TableCache;
import org.eigenloom.space.separable.SeparableBasis;
import org.eigenloom.space.separable.SeparableTables;
import org.jspecify.annotations.Nullable;

/** The basis on a square or cube: products of the PODs of one network for each axis. */
public final class BoxBasis implements SeparableBasis {
  /**
   * A product counts for each axis along which its index is this share of its most advanced, so
   * those near the diagonal ask for both.
   */
  private static final double ADVANCED = 0.8;

  private final List<ReferenceBasis> factors;
  private final BoxIndices set;
  private final int[][] indices;

  /** In a cube, the products of the last two axes that occur. */
  private final @Nullable BoxBasis section;

  /** Takes a factor for each axis, and the products to form. */
  public BoxBasis(List<ReferenceBasis> factors, BoxIndices set) {
    this.factors = factors;
    this.set = set;
    int[][] all = set.indices();
    if (factors.size() == 2) {
      indices = all;
      section = null;
      return;
    }
    int width = factors.get(1).size();
    int[] places = new int[width * factors.get(2).size()];
    indices = new int[][] {all[0], new int[set.size()]};
    int[][] pairs = new int[2][places.length];
    int count = 0;
    for (int k = 0; k < set.size(); k++) {
      int pair = all[1][k] + width * all[2][k];
      if (places[pair] == 0) {
        pairs[0][count] = all[1][k];
        pairs[1][count] = all[2][k];
        places[pair] = ++count;
      }
      indices[1][k] = places[pair] - 1;
    }
    int[][] used = {Arrays.copyOf(pairs[0], count), Arrays.copyOf(pairs[1], count)};
    section = new BoxBasis(factors.subList(1, 3), new BoxIndices(used, count, count));
  }

  /** Returns the factor of each axis. */
  public List<ReferenceBasis> factors() {
    return factors;
  }

  /** Returns the products. */
  public BoxIndices set() {
    return set;
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public int coarse() {
    return set.coarse();
  }

  @Override
  public int directions() {
    return factors.size();
  }

  @Override
  public int[] shells(int direction) {
    int[] shells = new int[size()];
    for (int k = 0; k < shells.length; k++) {
      double most = 0;
      for (int axis = 0; axis < factors.size(); axis++) {
        most = Math.max(most, advance(axis, k));
      }
      boolean own = k >= set.core() && advance(direction, k) >= ADVANCED * most;
      shells[k] = !own ? 2 : k < set.coarse() ? 1 : 0;
    }
    return shells;
  }

  private double advance(int axis, int function) {
    return (double) set.indices()[axis][function] / factors.get(axis).size();
  }

  @Override
  public int[][] indices() {
    return indices;
  }

  @Override
  public Matrix leading(double[] points, @Nullable TableCache tables, Arena arena) {
    return TableCache.orFresh(tables, factors.get(0), new double[][] {points}, arena);
  }

  @Override
  public Matrix inner(double[][] points, @Nullable TableCache tables, Arena arena) {
    return section == null
        ? TableCache.orFresh(tables, factors.get(1), points, arena)
        : SeparableTables.all(section, points, points.length + 1, tables, arena);
  }
}

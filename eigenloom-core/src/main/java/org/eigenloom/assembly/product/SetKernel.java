package org.eigenloom.assembly.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.space.product.ProductSet;

/** Multiplies vectors on a downward-closed set of products by trees of terms, on all cores. */
final class SetKernel {
  /** A fibre's product costs as much as so many more entries, in fetching and storing its ends. */
  private static final double OVERHEAD = 2;

  private final int size;
  private final int inner;
  private final boolean complex;
  private final List<Fibres> fibres;
  private final double[] costs;

  /** The blocks of each thread that has worked here, for the next to use. */
  private final Queue<List<double[]>> spares = new ConcurrentLinkedQueue<>();

  private double work;

  /** Prepares a set, which must not grow afterwards, for vectors on its first so many products. */
  SetKernel(ProductSet set, int inner, boolean complex) {
    this.inner = inner;
    size = set.size();
    this.complex = complex;
    fibres = new ArrayList<>(Collections.nCopies(set.dimension(), null));
    costs = new double[set.dimension()];
    Parallel.forEach(
        costs.length,
        (double) size * costs.length * Fibres.LANES,
        axis -> {
          fibres.set(axis, new Fibres(set, axis, inner));
          costs[axis] = fibres.get(axis).entries() + OVERHEAD * size;
        });
  }

  /** Returns about how many multiplications there have been so far. */
  double work() {
    return work;
  }

  /**
   * Each task takes a block of vectors, and a part of the tree if the blocks do not fill the cores.
   */
  Dense times(TermTree tree, Dense vectors, Arena arena) {
    int width = complex ? Fibres.LANES / 2 : Fibres.LANES;
    int blocks = (vectors.columns() + width - 1) / width;
    double cost = tree.cost(costs);
    work += cost * blocks * Fibres.LANES;
    int threads = Parallel.threads(cost * blocks);
    int parts =
        Math.max(
            1, Math.min(tree.branches().size(), threads / ArithmeticUtils.gcd(threads, blocks)));
    List<TermTree> trees = parts == 1 ? List.of(tree) : tree.dealt(parts, costs);
    Dense result = Dense.blank(size, vectors.columns(), complex, arena);
    try (Arena scratch = new Arena()) {
      List<Dense> shares = new ArrayList<>(List.of(result));
      while (shares.size() < parts) {
        shares.add(Dense.blank(size, vectors.columns(), complex, scratch));
      }
      IntConsumer task =
          index -> {
            int first = index / parts * width;
            int count = Math.min(width, vectors.columns() - first);
            multiply(
                trees.get(index % parts),
                vectors.columnBlock(first, count),
                shares.get(index % parts).columnBlock(first, count));
          };
      Parallel.forEach(blocks * parts, cost * blocks, task);
      for (Dense share : shares.subList(1, parts)) {
        result.add(1, share);
      }
    }
    return result;
  }

  private void multiply(TermTree tree, Dense vectors, Dense result) {
    List<double[]> own = Objects.requireNonNullElseGet(spares.poll(), ArrayList::new);
    IntFunction<double[]> spare =
        depth -> {
          while (own.size() <= depth) {
            own.add(new double[size * Fibres.LANES]);
          }
          return own.get(depth);
        };
    double[] x = spare.apply(0);
    double[] y = spare.apply(1);
    double[] column = new double[size];
    Arrays.fill(x, 0);
    Arrays.fill(y, 0);
    for (int part = 0; part < vectors.parts().size(); part++) {
      for (int j = 0; j < vectors.columns(); j++) {
        vectors.parts().get(part).read(j, column);
        toLane(column, vectors.rows(), part * Fibres.LANES / 2 + j, x);
      }
    }
    tree.add(new TermTree.Workspace(fibres, inner * Fibres.LANES, spare), x, y, 2);
    for (int part = 0; part < result.parts().size(); part++) {
      for (int j = 0; j < result.columns(); j++) {
        fromLane(y, part * Fibres.LANES / 2 + j, column);
        result.parts().get(part).write(j, column);
      }
    }
    spares.add(own);
  }

  private static void toLane(double[] column, int rows, int lane, double[] block) {
    for (int i = 0; i < rows; i++) {
      block[i * Fibres.LANES + lane] = column[i];
    }
  }

  private static void fromLane(double[] block, int lane, double[] column) {
    for (int i = 0; i < column.length; i++) {
      column[i] = block[i * Fibres.LANES + lane];
    }
  }
}

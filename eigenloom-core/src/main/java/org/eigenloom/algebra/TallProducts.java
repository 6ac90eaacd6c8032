package org.eigenloom.algebra;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;

/** Products of matrices with many rows and few columns, whose rows are shared among the cores. */
final class TallProducts {
  /** BLAS does about so many multiplications in the time of one in Java. */
  private static final double SPEED = 40;

  private TallProducts() {}

  private static int parts(Dense tall, int columns) {
    return Parallel.threads((double) tall.rows() * tall.columns() * columns / SPEED);
  }

  private static Dense rows(Dense tall, int part, int parts) {
    int first = (int) ((long) tall.rows() * part / parts);
    return tall.rowBlock(first, (int) (tall.rows() * (part + 1L) / parts) - first);
  }

  /** Sets a target to alpha tall small + beta times itself. */
  static void gemm(double alpha, Dense tall, Dense small, double beta, Dense target) {
    int parts = parts(tall, small.columns());
    Parallel.forEach(
        parts, part -> rows(target, part, parts).gemm(alpha, rows(tall, part, parts), small, beta));
  }

  static Dense times(Dense tall, Dense small, Arena arena) {
    Dense product = Dense.blank(tall.rows(), small.columns(), tall.isComplex(), arena);
    gemm(1, tall, small, 0, product);
    return product;
  }

  static Dense adjointTimes(Dense tall, Dense other, Arena arena) {
    int parts = parts(tall, other.columns());
    List<Dense> shares =
        Parallel.map(
            parts, part -> rows(tall, part, parts).adjointTimes(rows(other, part, parts), arena));
    for (Dense share : shares.subList(1, parts)) {
      shares.get(0).add(1, share);
    }
    return shares.get(0);
  }
}

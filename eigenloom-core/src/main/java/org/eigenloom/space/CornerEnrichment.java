package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.pod.TableCache;

/**
 * A corner's functions joined to a triangle's basis. POD keeps the combinations that the basis does
 * not hold already. They follow the coarse functions, and the tail follows them. Both are
 * orthonormal in H1: some combinations are so concentrated at the corner that, mixed with the
 * others at equal mass, their energies would cancel and leave rounding.
 *
 * @param corner the singular functions
 * @param added how many combinations were kept
 * @param weights one column for each function after the basis's coarse ones, with a row for each
 *     function of the basis and then of the corner
 */
public record CornerEnrichment(Corner corner, int added, double[] weights) {

  /** A remainder below this share of its function would be mostly rounding. */
  private static final double SMALLEST_REMAINDER = 1e-11;

  /** That rounding enters an eigenvalue squared, but the solution of a source problem as it is. */
  private static final double SMALLEST_FOR_SOURCES = 3e-9;

  /** Decomposes the corner's functions on the patch's own rule. */
  static CornerEnrichment of(
      Corner corner, Placement placement, CellBasis basis, Rule rule, TableCache tables) {
    int size = basis.size();
    int tail = size - basis.coarse();
    double[] mean = placement.cell().mean(rule);
    try (Arena arena = new Arena()) {
      Frame frame = placement.frame(rule.points());
      Matrix singular = table(corner, placement, frame, arena);
      Matrix samples = arena.copy(singular.rowBlock(0, rule.size()));
      Matrix scales = normalise(samples, mean, arena);
      Matrix smooth = basis.table(rule.points(), tables, arena).rowBlock(0, rule.size());
      Matrix held = Pod.deflate(smooth, mean, samples, arena);
      Blas.scaleRows(Vectors.roots(mean), samples, samples);
      Pod pod = Pod.of(samples, Pod.KEEP_ALL, arena);
      int added = 0;
      double smallest =
          basis instanceof FlatBasis flat && flat.reference().extended()
              ? SMALLEST_FOR_SOURCES
              : SMALLEST_REMAINDER;
      while (added < pod.rank() && pod.singularValues()[added] > smallest) {
        added++;
      }
      // The tail and the remainders are orthonormal; a rotation puts the corner's directions first.
      Matrix kept = pod.weights().columnBlock(0, added);
      Matrix orthonormal = arena.zeros(size + corner.size(), tail + added);
      orthonormal.block(basis.coarse(), 0, tail, tail).copyFrom(arena.identity(tail));
      orthonormal.block(0, tail, size, added).gemm(-1, held, kept, 0);
      orthonormal.block(size, tail, corner.size(), added).gemm(1, scales, kept, 0);
      Matrix directions = arena.zeros(tail + added, tail + added);
      directions.block(0, 0, tail, added).gemm(1, held.rowBlock(basis.coarse(), tail), kept, 0);
      directions.block(tail, 0, added, added).copyFrom(arena.identity(added));
      Matrix rotation = arena.blank(tail + added, tail + added);
      Lapack.svd(arena.copy(directions), rotation, arena.blank(tail + added, tail + added));
      rotation.columnBlock(0, added).copyFrom(directions.columnBlock(0, added));
      Matrix weights = orthonormal.times(rotation, arena);
      Matrix plain =
          new PatchBasis(placement, basis, new double[3], null, 1).table(frame, tables, arena);
      Matrix joined = plain.times(weights.rowBlock(0, size), arena);
      joined.gemm(1, singular, weights.rowBlock(size, corner.size()), 1);
      Blas.scaleRows(energyRoots(placement, mean), joined, joined);
      Blas.solveRight(weights, Lapack.triangularFactor(joined, arena), Op.N);
      return new CornerEnrichment(corner, added, weights.toArray());
    }
  }

  /** Returns the row scales that turn a table into samples of the H1 norm. */
  private static double[] energyRoots(Placement placement, double[] mean) {
    double length = Vectors.distance(placement.position(0, 0), placement.position(0.5, 0.5));
    double[] roots = new double[3 * mean.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(mean[i % mean.length]) * (i < mean.length ? 1 : length);
    }
    return roots;
  }

  /** Scales each column to norm 1 in the mean, and returns the diagonal matrix of the scales. */
  private static Matrix normalise(Matrix samples, double[] mean, Arena arena) {
    Matrix scales = arena.identity(samples.columns());
    for (int j = 0; j < samples.columns(); j++) {
      double[] column = samples.column(j);
      double squares = Vectors.dot(Vectors.product(mean, column), column);
      scales.set(j, j, squares < Double.MIN_NORMAL ? 0 : 1 / Math.sqrt(squares));
      samples.write(j, Vectors.scaled(scales.get(j, j), column));
    }
    return scales;
  }

  /** Returns the weights as a matrix. */
  Matrix weights(CellBasis basis, Arena arena) {
    int rows = basis.size() + corner.size();
    return arena.of(rows, weights.length / rows, weights);
  }

  /** Returns the corner's functions above their gradients in space. */
  static Matrix table(Corner corner, Placement placement, Frame frame, Arena arena) {
    double[][][] functions = corner.evaluate(offsets(placement, frame));
    Matrix table = arena.blank(3 * frame.size(), functions.length);
    for (int j = 0; j < functions.length; j++) {
      for (int order = 0; order < 3; order++) {
        table.write(order * frame.size(), j, functions[j][order], frame.size());
      }
    }
    return table;
  }

  /** Returns some points as measured from the corner, without cancellation. */
  static double[][] offsets(Placement placement, Frame frame) {
    if (!(placement.chart() instanceof Chart.Identity)) {
      return new Placement(placement.cell(), placement.chart().fromOrigin(), placement.vertices())
          .frame(frame.reference())
          .positions();
    }
    double[][] offsets = new double[2][frame.size()];
    for (int k = 0; k < 4; k++) {
      for (int i = 0; i < frame.size(); i++) {
        offsets[k / 2][i] += frame.jacobian()[k][i] * frame.reference()[k % 2][i];
      }
    }
    return offsets;
  }
}

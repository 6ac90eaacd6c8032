package org.eigenloom.space;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.PointwiseMap;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The functions of one patch: its cell's basis times an envelope, and any corner functions. Tables
 * hold the values above the gradient in space.
 *
 * @param placement where the patch lies
 * @param cellBasis the functions on its cell
 * @param exponents the envelope is the product of the depths from the sides to these powers
 * @param enrichment the corner functions, if any; the envelope is then 1
 */
public record PatchBasis(
    Placement placement,
    CellBasis cellBasis,
    double[] exponents,
    @Nullable CornerEnrichment enrichment) {

  /** Returns the functions of a patch at its level. */
  public static PatchBasis of(Patch patch, long seed, TableCache tables) {
    CellBasis basis = CellBasis.of(patch, seed);
    Corner corner = patch.corner();
    CornerEnrichment enrichment =
        corner == null || corner.size() == 0
            ? null
            : CornerEnrichment.of(
                corner, patch.placement(), basis, Rules.SOLVE.interior(patch), tables);
    return new PatchBasis(patch.placement(), basis, patch.exponents(), enrichment);
  }

  /** Returns the number of functions. */
  public int size() {
    return cellBasis.size() + (enrichment == null ? 0 : enrichment.added());
  }

  /** Returns the number of functions in the coarse subspace, which come first. */
  public int coarse() {
    return cellBasis.coarse() + (enrichment == null ? 0 : enrichment.added());
  }

  /** Returns the table of all functions. */
  public Matrix table(Frame frame, TableCache tables, Arena arena) {
    try (Arena scratch = new Arena()) {
      Matrix plain =
          lift(frame)
              .apply(
                  cellBasis.table(frame.reference(), tables, scratch),
                  enrichment == null ? arena : scratch);
      if (enrichment == null) {
        return plain;
      }
      Matrix table = arena.blank(plain.rows(), size());
      table.columnBlock(0, cellBasis.coarse()).copyFrom(plain.columnBlock(0, cellBasis.coarse()));
      Matrix rest = table.columnBlock(cellBasis.coarse(), size() - cellBasis.coarse());
      Matrix weights = enrichment.weights(cellBasis, scratch);
      Blas.gemm(1, plain, Op.N, weights.rowBlock(0, cellBasis.size()), Op.N, 0, rest);
      addCorner(enrichment.corner(), frame, weights, rest);
      return table;
    }
  }

  /** Returns the table of combinations, with the help of shared tables if they are given. */
  public Dense combine(Frame frame, Dense coefficients, @Nullable TableCache tables, Arena arena) {
    Matrix imaginary = coefficients.imaginary();
    if (imaginary == null) {
      return Dense.of(combine(frame, coefficients.real(), tables, arena));
    }
    int count = coefficients.columns();
    Matrix both = combine(frame, sideBySide(coefficients, arena), tables, arena);
    return new Dense(both.columnBlock(0, count), both.columnBlock(count, count));
  }

  private Matrix combine(
      Frame frame, Matrix coefficients, @Nullable TableCache tables, Arena arena) {
    try (Arena scratch = new Arena()) {
      Matrix raw = coefficients;
      if (enrichment != null) {
        int coarse = cellBasis.coarse();
        raw =
            Blas.product(
                enrichment.weights(cellBasis, scratch),
                Op.N,
                coefficients.rowBlock(coarse, size() - coarse),
                Op.N,
                scratch);
        Blas.add(1, coefficients.rowBlock(0, coarse), 1, raw.rowBlock(0, coarse));
      }
      Matrix plain =
          cellBasis.combine(
              frame.reference(), raw.rowBlock(0, cellBasis.size()), true, tables, scratch);
      Matrix table = lift(frame).apply(plain, arena);
      if (enrichment != null) {
        addCorner(enrichment.corner(), frame, raw, table);
      }
      return table;
    }
  }

  /** Returns the real parts of some columns, followed by their imaginary parts if any. */
  public static Matrix sideBySide(Dense columns, Arena arena) {
    Matrix imaginary = columns.imaginary();
    if (imaginary == null) {
      return columns.real();
    }
    Matrix both = arena.blank(columns.rows(), 2 * columns.columns());
    both.columnBlock(0, columns.columns()).copyFrom(columns.real());
    both.columnBlock(columns.columns(), columns.columns()).copyFrom(imaginary);
    return both;
  }

  private void addCorner(Corner corner, Frame frame, Matrix weights, Matrix target) {
    try (Arena arena = new Arena()) {
      Blas.gemm(
          1,
          CornerEnrichment.table(corner, placement, frame, arena),
          Op.N,
          weights.rowBlock(cellBasis.size(), corner.size()),
          Op.N,
          1,
          target);
    }
  }

  /** Returns the map from a table on the cell to one in space, with the envelope applied. */
  public PointwiseMap lift(Frame frame) {
    int d = frame.dimension();
    double[][] envelope = envelope(frame.reference());
    double[] ones = Vectors.filled(frame.size(), 1);
    PointwiseMap mixer = new PointwiseMap(frame.size(), d + 1, d + 1).add(0, 0, envelope[0], ones);
    for (int k = 0; k < d * d; k++) {
      mixer.add(1 + k % d, 1 + k / d, envelope[0], frame.inverse()[k]);
      mixer.add(1 + k % d, 0, envelope[1 + k / d], frame.inverse()[k]);
    }
    return mixer;
  }

  /** Returns the envelope and its reference derivatives. */
  public double[][] envelope(double[][] points) {
    double[][] envelope = new double[points.length + 1][points[0].length];
    Arrays.fill(envelope[0], 1);
    for (int side = 0; side < exponents.length; side++) {
      if (exponents[side] != 0) {
        multiply(
            envelope,
            placement.cell().depth(side, points),
            placement.cell().inward(side),
            exponents[side]);
      }
    }
    return envelope;
  }

  private static void multiply(
      double[][] envelope, double[] depth, double[] inward, double exponent) {
    for (int i = 0; i < depth.length; i++) {
      double lower = exponent == 1 ? 1 : Math.pow(depth[i], exponent - 1);
      for (int axis = 0; axis < inward.length; axis++) {
        envelope[1 + axis][i] =
            lower * (envelope[1 + axis][i] * depth[i] + envelope[0][i] * exponent * inward[axis]);
      }
      envelope[0][i] *= lower * depth[i];
    }
  }
}

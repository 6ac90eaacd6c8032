package org.eigenloom.space;

import java.util.Arrays;
import java.util.Objects;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.PointwiseMap;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The functions of one patch: its cell's basis times an envelope, and any corner functions, in each
 * component. Function k of component c has index k components + c, so the coarse ones come first.
 *
 * @param placement where the patch lies
 * @param cellBasis the functions on its cell
 * @param exponents the envelope is the product of the depths from the sides to these powers
 * @param enrichment the corner functions, if any; the envelope is then 1
 * @param components the number of components of the unknown
 * @param gauge the gauge that the functions are in
 */
public record PatchBasis(
    Placement placement,
    CellBasis cellBasis,
    double[] exponents,
    @Nullable CornerEnrichment enrichment,
    int components,
    Gauge gauge) {
  /** Makes functions in the gauge in which the problem is stated. */
  public PatchBasis(
      Placement placement,
      CellBasis cellBasis,
      double[] exponents,
      @Nullable CornerEnrichment enrichment,
      int components) {
    this(placement, cellBasis, exponents, enrichment, components, Gauge.STATED);
  }

  /** Makes the functions of a space. */
  public static PatchBasis of(
      PatchSpace space, int components, NetworkChoice networks, TableCache tables) {
    Patch patch = space.patch();
    CellBasis basis = space.cellBasis(networks);
    Corner corner = patch.corner();
    CornerEnrichment enrichment =
        corner == null || corner.size() == 0
            ? null
            : CornerEnrichment.of(
                corner, patch.placement(), basis, space.interior(Fineness.SOLVE), tables);
    return new PatchBasis(patch.placement(), basis, patch.exponents(), enrichment, components);
  }

  /** Returns these functions on an image of their patch. */
  public PatchBasis on(Patch image) {
    CornerEnrichment moved =
        enrichment == null
            ? null
            : new CornerEnrichment(
                Objects.requireNonNull(image.corner()), enrichment.added(), enrichment.weights());
    return new PatchBasis(image.placement(), cellBasis, exponents, moved, components, gauge);
  }

  /** Returns these functions, taken to be in another gauge. */
  public PatchBasis in(Gauge other) {
    return new PatchBasis(placement, cellBasis, exponents, enrichment, components, other);
  }

  /** Returns the number of functions. */
  public int size() {
    return components * scalarSize();
  }

  /** Returns the number of functions in the coarse subspace. */
  public int coarse() {
    return size() - components * (cellBasis.size() - cellBasis.coarse());
  }

  private int scalarSize() {
    return cellBasis.size() + (enrichment == null ? 0 : enrichment.added());
  }

  /** Returns all functions. */
  public PatchFunctions functions(TableCache tables) {
    return (frame, arena) ->
        components == 1
            ? Dense.of(table(frame, tables, arena))
            : combine(frame, Dense.of(arena.identity(size())), tables, arena);
  }

  /** Returns the table of combinations, with the help of shared tables if they are given. */
  public Dense combine(Frame frame, Dense coefficients, @Nullable TableCache tables, Arena arena) {
    Matrix parts = combine(frame, scalarParts(coefficients, arena), tables, arena);
    return joined(parts, frame.size(), coefficients, arena);
  }

  /** Returns the values of combinations without their gradients, which take most of the time. */
  public Dense values(double[][] reference, Dense coefficients, Arena arena) {
    int points = reference[0].length;
    if (enrichment != null) {
      return combine(placement.frame(reference), coefficients, null, arena)
          .rowBlock(0, components * points);
    }
    Matrix values =
        cellBasis.combine(reference, scalarParts(coefficients, arena), false, null, arena);
    Blas.scaleRows(envelope(reference)[0], values, values);
    return joined(values, points, coefficients, arena);
  }

  /**
   * Returns the coefficients of n combinations as those of real scalar functions: n columns for
   * each component of the real part, and then of the imaginary part if there is one.
   */
  public Matrix scalarParts(Dense coefficients, Arena arena) {
    Matrix both = coefficients.sideBySide(arena);
    if (components == 1) {
      return both;
    }
    int count = coefficients.columns();
    Matrix parts = arena.blank(scalarSize(), components * both.columns());
    for (int j = 0; j < both.columns(); j++) {
      for (int i = 0; i < both.rows(); i++) {
        int part = j / count * components + i % components;
        parts.set(i / components, part * count + j % count, both.get(i, j));
      }
    }
    return parts;
  }

  /** Joins the table of the scalar parts of some combinations into the table of those. */
  private Dense joined(Matrix parts, int points, Dense coefficients, Arena arena) {
    int count = coefficients.columns();
    int half = components * count;
    Dense wide =
        new Dense(
            parts.columnBlock(0, half),
            coefficients.isComplex() ? parts.columnBlock(half, half) : null);
    if (components == 1) {
      return wide;
    }
    Dense tall = Dense.blank(components * parts.rows(), count, wide.isComplex(), arena);
    for (int k = 0; k * points < tall.rows(); k++) {
      tall.rowBlock(k * points, points)
          .copyFrom(wide.block(k / components * points, k % components * count, points, count));
    }
    return tall;
  }

  /** Returns the table of the functions of one component. */
  Matrix table(Frame frame, TableCache tables, Arena arena) {
    try (Arena scratch = new Arena()) {
      Matrix onCell = cellBasis.table(frame.reference(), tables, scratch);
      Matrix plain = lift(frame).apply(onCell, enrichment == null ? arena : scratch);
      if (enrichment == null) {
        return plain;
      }
      Matrix table = arena.blank(plain.rows(), scalarSize());
      table.columnBlock(0, cellBasis.coarse()).copyFrom(plain.columnBlock(0, cellBasis.coarse()));
      Matrix rest = table.columnBlock(cellBasis.coarse(), scalarSize() - cellBasis.coarse());
      Matrix weights = enrichment.weights(cellBasis, scratch);
      rest.gemm(1, plain, weights.rowBlock(0, cellBasis.size()), 0);
      addCorner(enrichment.corner(), frame, weights, rest);
      return table;
    }
  }

  private Matrix combine(
      Frame frame, Matrix coefficients, @Nullable TableCache tables, Arena arena) {
    try (Arena scratch = new Arena()) {
      Matrix raw = coefficients;
      if (enrichment != null) {
        int coarse = cellBasis.coarse();
        Matrix rest = coefficients.rowBlock(coarse, scalarSize() - coarse);
        raw = enrichment.weights(cellBasis, scratch).times(rest, scratch);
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

  private void addCorner(Corner corner, Frame frame, Matrix weights, Matrix target) {
    try (Arena arena = new Arena()) {
      Matrix table = CornerEnrichment.table(corner, placement, frame, arena);
      target.gemm(1, table, weights.rowBlock(cellBasis.size(), corner.size()), 1);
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
        Cell cell = placement.cell();
        multiply(envelope, cell.depth(side, points), cell.inward(side), exponents[side]);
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

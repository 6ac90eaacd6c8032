package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/** The growing basis of a run: all directions that its problems have been found to need. */
final class ReducedBasis {
  /** Directions shorter than this share of the longest are left to a later step; it is squared. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A step costs much the same for up to so many directions, so it never stops short of them. */
  private static final int FEW = 24;

  private final ParametricPencil family;
  private final EnergyNorm norm;
  private final Dense coordinates;
  private final ReducedPencil store;
  private int size;

  ReducedBasis(ParametricPencil family, EnergyNorm norm, int capacity, Arena arena) {
    this.family = family;
    this.norm = norm;
    int rows = family.first().pencil().size();
    boolean complex = family.first().pencil().isComplex();
    List<Dense> images = new ArrayList<>();
    List<Dense> forms = new ArrayList<>();
    for (int term = 0; term < family.terms(); term++) {
      images.add(Dense.blank(norm.coordinates(), capacity, complex, arena));
      forms.add(Dense.blank(capacity, capacity, complex, arena));
    }
    coordinates = Dense.blank(norm.coordinates(), capacity, complex, arena);
    store = new ReducedPencil(Dense.blank(rows, capacity, complex, arena), images, forms);
  }

  /** Returns whether there is no more room, although the whole space is larger. */
  boolean isFull() {
    return size == store.size() && size < store.basis().rows();
  }

  /** Returns a view of the basis as it is now. */
  ReducedPencil projection() {
    return new ReducedPencil(
        store.basis().columnBlock(0, size),
        store.images().stream().map(image -> image.columnBlock(0, size)).toList(),
        store.forms().stream().map(form -> form.block(0, 0, size, size)).toList());
  }

  /**
   * Adds the leading principal directions of what the basis lacks of some vectors, as far as they
   * are longer than 1, and returns whether there were any.
   *
   * @param wanted the vectors' coordinates in the norm, which are spoiled
   * @param range only directions within this share of the longest are taken; it is squared
   */
  boolean extend(Dense wanted, double range) {
    try (Arena arena = new Arena()) {
      deflate(wanted, arena);
      Dense fresh = principal(wanted, Math.max(range, NEGLIGIBLE), 1, store.size() - size, arena);
      if (fresh.columns() > 0) {
        // Not all coordinates are those of a vector, and deflation magnifies the rounding that is
        // not.
        fresh = norm.coordinates(norm.restored(fresh), arena);
        deflate(fresh, arena);
        fresh = principal(fresh, 0, 0.5, fresh.columns(), arena);
      }
      if (fresh.columns() > 0) {
        append(fresh, arena);
      }
      return fresh.columns() > 0;
    }
  }

  private void append(Dense fresh, Arena arena) {
    int start = size;
    int count = fresh.columns();
    size += count;
    coordinates.columnBlock(start, count).copyFrom(fresh);
    Dense vectors = norm.restored(fresh);
    store.basis().columnBlock(start, count).copyFrom(vectors);
    Parallel.forEach(
        family.terms(),
        term -> {
          Dense image = family.times(term, vectors, arena);
          Dense form = store.forms().get(term);
          form.block(0, start, size, count)
              .gemm(1, store.basis().columnBlock(0, size), Op.T, image, Op.N, 0);
          form.block(start, 0, count, start)
              .copyFrom(form.block(0, start, start, count).adjoint(arena));
          store.images().get(term).columnBlock(start, count).copyFrom(norm.whitened(image, arena));
        });
  }

  private void deflate(Dense vectors, Arena arena) {
    if (size > 0) {
      Dense known = coordinates.columnBlock(0, size);
      inSlices(
          vectors.columns(),
          (first, count) -> {
            Dense part = vectors.columnBlock(first, count);
            part.gemm(-1, known, known.adjointTimes(part, arena), 1);
          });
    }
  }

  /** Runs a task on a slice of some columns for each thread, given by its first and their count. */
  private static void inSlices(int columns, BiConsumer<Integer, Integer> task) {
    int slices = Math.min(columns, Parallel.threads());
    Parallel.forEach(
        slices,
        slice ->
            task.accept(
                columns * slice / slices,
                columns * (slice + 1) / slices - columns * slice / slices));
  }

  /**
   * Returns the orthonormal principal directions of some columns (their POD), so many at most,
   * whose squared singular values are above a floor and, after the first few, a share of the
   * largest.
   */
  static Dense principal(Dense columns, double share, double floor, int most, Arena arena) {
    boolean wide = columns.columns() > columns.rows();
    int order = Math.min(columns.rows(), columns.columns());
    Dense axes = Dense.zeros(order, order, columns.isComplex(), arena);
    axes.addGram(1, wide ? columns.adjoint(arena) : columns);
    axes.mirror();
    double[] squares = axes.eigen();
    int first = squares.length;
    while (first > Math.max(0, squares.length - most)) {
      double least = squares.length - first < FEW ? Math.min(share, NEGLIGIBLE) : share;
      if (!(squares[first - 1] > Math.max(floor, least * squares[squares.length - 1]))) {
        break;
      }
      first--;
    }
    Dense weights = axes.columnBlock(first, squares.length - first);
    if (wide) {
      return weights;
    }
    weights.scaleColumns(Vectors.inverseRoots(Arrays.copyOfRange(squares, first, squares.length)));
    Dense directions = Dense.blank(columns.rows(), weights.columns(), columns.isComplex(), arena);
    inSlices(
        weights.columns(),
        (start, count) ->
            directions
                .columnBlock(start, count)
                .gemm(1, columns, weights.columnBlock(start, count), 0));
    return directions;
  }

  /** Returns an orthonormal basis that holds some columns to within a length of about 1. */
  static Dense compress(Dense snapshots, int rows, Arena arena) {
    Dense columns = Dense.zeros(rows, snapshots.columns(), snapshots.isComplex(), arena);
    columns.rowBlock(0, snapshots.rows()).copyFrom(snapshots);
    Dense kept = Dense.blank(columns.rows(), columns.rows(), columns.isComplex(), arena);
    int size = 0;
    // A Gram matrix shows only half of the digits, so what is left is looked at again.
    while (true) {
      Dense fresh = principal(columns, NEGLIGIBLE, 1, columns.rows() - size, arena);
      Dense known = kept.columnBlock(0, size);
      if (fresh.columns() > 0) {
        fresh.gemm(-1, known, known.adjointTimes(fresh, arena), 1);
        fresh = principal(fresh, 0, 0.5, fresh.columns(), arena);
      }
      if (fresh.columns() == 0) {
        return known;
      }
      kept.columnBlock(size, fresh.columns()).copyFrom(fresh);
      size += fresh.columns();
      columns.gemm(-1, fresh, fresh.adjointTimes(columns, arena), 1);
    }
  }

  /** Returns some blocks of columns side by side, with zeros below the shorter ones. */
  static Dense join(List<Dense> blocks, Arena arena) {
    Dense whole =
        Dense.zeros(
            blocks.stream().mapToInt(Dense::rows).max().orElseThrow(),
            blocks.stream().mapToInt(Dense::columns).sum(),
            blocks.get(0).isComplex(),
            arena);
    int filled = 0;
    for (Dense block : blocks) {
      whole.block(0, filled, block.rows(), block.columns()).copyFrom(block);
      filled += block.columns();
    }
    return whole;
  }
}

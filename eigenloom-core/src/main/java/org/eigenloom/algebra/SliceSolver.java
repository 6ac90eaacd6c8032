package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.algebra.BlockLanczos.RitzPairs;
import org.eigenloom.algebra.SpectrumSlicer.Slice;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds all eigenpairs in a slice of the spectrum. The slice is halved until each part holds a few
 * dozen, and the parts are solved side by side by {@link BlockLanczos}, each with a shift of its
 * own. Inertia says how many a part must give, so the cost grows with the count and not with its
 * square.
 */
final class SliceSolver {
  /** A part with more eigenvalues than these is halved: two factorisations then cost less. */
  static final int MOST = 56;

  /** For so few of the lowest eigenvalues, the definite factor saves more than a nearer shift. */
  private static final int FEW = 8;

  /** A block is at least this wide, as many levels are double. */
  private static final int NARROWEST = 2;

  /** It is at most this wide, until a multiple eigenvalue doubles it. */
  private static final int BLOCK = 8;

  /**
   * A run is first looked at with so many vectors for each eigenvalue, and cut at twice as many.
   */
  private static final int VECTORS = 2;

  /** Every run takes so many steps before any pair converges. */
  private static final int SPARE_BLOCKS = 5;

  /** A run has room for so many more vectors, since a narrow block takes more steps. */
  private static final int SPARE_VECTORS = 32;

  /** A part is halved, or what is left of it tried again, so often in a row at most. */
  private static final int DEEPEST = 24;

  /** A part whose halving has not parted its eigenvalues so often holds a multiple one. */
  private static final int UNSPLIT = 6;

  /** A run that has converged is cut off at this share of the way to the next Ritz value. */
  private static final double CUT = 0.1;

  /** A shift for states that have not shown yet lies this share of the way from the upper end. */
  private static final double EDGE = 0.02;

  private final BlockPencil pencil;
  private final EliminationOrder order;
  private final BlockFactor base;
  private final double allowed;
  private final long seed;
  private final Slice whole;
  private final Eigenpairs found;

  private SliceSolver(
      BlockPencil pencil,
      EliminationOrder order,
      BlockFactor base,
      Slice whole,
      WantedPairs wanted,
      Arena arena) {
    this.pencil = pencil;
    this.order = order;
    this.base = base;
    this.whole = whole;
    seed = wanted.seed();
    allowed =
        wanted.accuracy()
            * Math.max(Math.abs(whole.high()), whole.below() == 0 ? 0 : Math.abs(whole.low()));
    Dense vectors = Dense.blank(pencil.size(), whole.size(), pencil.isComplex(), arena);
    found = new Eigenpairs(new double[whole.size()], vectors);
  }

  /**
   * Returns the pairs of a slice, or null if they could not all be found to the accuracy wanted.
   *
   * @param base a definite factor, in whose norm the residuals are checked
   */
  static @Nullable Eigenpairs solve(
      BlockPencil pencil,
      EliminationOrder order,
      BlockFactor base,
      Slice slice,
      WantedPairs wanted,
      Arena arena) {
    SliceSolver solver = new SliceSolver(pencil, order, base, slice, wanted, arena);
    Slice bounded =
        slice.below() > 0 ? slice : new Slice(base.shift(), slice.high(), 0, slice.size());
    List<Slice> parts = new ArrayList<>(solver.parts(bounded, 0, 0));
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    return Parallel.map(parts, solver::solve).contains(false) ? null : solver.found;
  }

  /** Returns about how many vectors the parts that are solved at once hold. */
  static double vectors(int count) {
    return 2.0 * Parallel.threads() * capacity(Math.min(count, MOST), BLOCK);
  }

  private static int capacity(int count, int block) {
    return 2 * usual(count, block) + SPARE_VECTORS;
  }

  private static int usual(int count, int block) {
    return VECTORS * count + SPARE_BLOCKS * block;
  }

  private List<Slice> parts(Slice slice, int depth, int unsplit) {
    if (slice.size() <= MOST || depth >= DEEPEST || unsplit >= UNSPLIT) {
      return List.of(slice);
    }
    List<Slice> parts = new ArrayList<>();
    Parallel.map(
            slice.parts(slice.middle(), count(slice.middle())),
            half -> parts(half, depth + 1, half.size() == slice.size() ? unsplit + 1 : 0))
        .forEach(parts::addAll);
    return parts;
  }

  private boolean solve(Slice part) {
    int block = Math.max(NARROWEST, Math.min(BLOCK, part.size() / 2));
    return solve(
        part, part.below() == 0 && part.size() <= FEW ? base.shift() : part.middle(), block, 0);
  }

  private int count(double shift) {
    return BlockFactor.count(pencil, order, shift);
  }

  /** What one process has left: the parts of its slice that are open, each with a shift to try. */
  private record Remainder(Slice slice, double shift, int block) {}

  private boolean solve(Slice slice, double shift, int block, int depth) {
    if (slice.size() == 0) {
      return true;
    }
    if (slice.size() < 0 || depth > DEEPEST || block > 2 * Math.max(BLOCK, slice.size())) {
      return false;
    }
    List<Remainder> open;
    try (BlockFactor own = shift == base.shift() ? null : BlockFactor.any(pencil, order, shift);
        Arena arena = new Arena()) {
      open = run(slice, own == null ? base : own, block, arena);
    }
    boolean solved = open != null;
    for (Remainder rest : open == null ? List.<Remainder>of() : open) {
      solved = solved && solve(rest.slice, rest.shift, rest.block, depth + 1);
    }
    return solved;
  }

  /**
   * Keeps the pairs that converge about a shift, and returns what is left, or null on a failure.
   */
  private @Nullable List<Remainder> run(Slice slice, BlockFactor factor, int block, Arena arena) {
    int capacity = Math.min(pencil.size(), capacity(slice.size(), block));
    var lanczos = new BlockLanczos(pencil, factor, block, capacity, seed, arena);
    while (lanczos.size() < usual(slice.size(), block) - block && lanczos.step()) {
      Parallel.checkInterrupted();
    }
    while (true) {
      boolean stepped = lanczos.step();
      try (Arena scratch = new Arena()) {
        RitzPairs ritz = lanczos.ritz(scratch);
        int first = Vectors.place(ritz.values(), factor.shift());
        int end = first;
        while (first > 0 && hasConverged(ritz, first - 1, slice)) {
          first--;
        }
        while (end < ritz.values().length && hasConverged(ritz, end, slice)) {
          end++;
        }
        if (end - first == slice.size()) {
          return keep(lanczos.vectors(ritz, first, end - first, scratch), slice) ? List.of() : null;
        }
        if (!stepped) {
          return remainders(lanczos, ritz, first, end, slice, factor, block);
        }
      }
    }
  }

  private boolean hasConverged(RitzPairs ritz, int index, Slice slice) {
    return ritz.hasConverged(index, allowed, gap(ritz.values()[index], slice));
  }

  /** Returns a value's distance from all eigenvalues outside a slice, or less. */
  private static double gap(double value, Slice slice) {
    double above = slice.high() - value;
    return slice.below() == 0 && value > slice.low() ? above : Math.min(above, value - slice.low());
  }

  /** Keeps a run that has converged if inertia shows it whole. If not, the block was too narrow. */
  private @Nullable List<Remainder> remainders(
      BlockLanczos lanczos,
      RitzPairs ritz,
      int first,
      int end,
      Slice slice,
      BlockFactor factor,
      int block) {
    double[] values = ritz.values();
    double lower = first > 0 ? Math.max(slice.low(), values[first - 1]) : slice.low();
    double upper = end < values.length ? Math.min(slice.high(), values[end]) : slice.high();
    if (first < end) {
      double low = Math.min(factor.shift(), values[first] - CUT * (values[first] - lower));
      double high = Math.max(factor.shift(), values[end - 1] + CUT * (upper - values[end - 1]));
      List<Slice> under = slice.parts(low, count(low));
      List<Slice> over = under.get(1).parts(high, count(high));
      if (over.get(0).size() == end - first) {
        try (Arena arena = new Arena()) {
          return keep(lanczos.vectors(ritz, first, end - first, arena), over.get(0))
              ? List.of(next(under.get(0), lower, block), next(over.get(1), upper, block))
              : null;
        }
      }
    }
    List<Slice> halves = slice.parts(factor.shift(), factor.below());
    return List.of(next(halves.get(0), lower, 2 * block), next(halves.get(1), upper, 2 * block));
  }

  /** A Ritz value in a part marks where its states are. Without one they hide at its upper end. */
  private static Remainder next(Slice part, double hint, int block) {
    double width = part.high() - part.low();
    double near = hint - EDGE * (hint - part.low());
    return new Remainder(part, hint > part.low() ? near : part.low() + width / 2, block);
  }

  /** Stores the vectors of a whole slice, and returns whether their true residuals are small. */
  private boolean keep(Dense vectors, Slice slice) {
    Eigenpairs checked = RitzBounds.of(pencil, base, vectors, value -> gap(value, slice));
    int first = slice.below() - whole.below();
    if (first < 0 || first + slice.size() > whole.size()) {
      return false;
    }
    System.arraycopy(checked.values(), 0, found.values(), first, slice.size());
    System.arraycopy(checked.errors(), 0, found.errors(), first, slice.size());
    found.vectors().columnBlock(first, slice.size()).copyFrom(vectors);
    return Vectors.largest(checked.errors()) <= allowed;
  }
}

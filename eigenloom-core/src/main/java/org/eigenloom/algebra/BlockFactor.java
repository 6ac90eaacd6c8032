package org.eigenloom.algebra;

import java.util.Arrays;
import java.util.Objects;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The factorisation u' s u of stiffness - shift mass, where s holds signs, by static condensation.
 *
 * <p>Each link gets trace unknowns t, and -2 x' left' right y is written as |left x|^2 + |right
 * y|^2 and the least of |t|^2 - 2 t' (left x + right y). The blocks then touch traces only, so all
 * interiors are eliminated at once, and the traces front by front. The traces' own matrix is the
 * identity, so by Sylvester's law the negative signs still count the eigenvalues below the shift.
 * Sums are taken in a fixed order, so the result does not depend on the threads' timing.
 */
public final class BlockFactor implements AutoCloseable {
  private final Arena arena = new Arena();
  private final BlockPencil pencil;
  private final EliminationOrder order;
  private final double shift;
  private final @Nullable FrontalMatrix[] fronts;

  /** Where each front's own unknowns begin among the coordinates, and last their number. */
  private final int[] starts;

  /** For each front, where the unknowns on its boundary lie in its parent. */
  private final int[][] places;

  private BlockFactor(BlockPencil pencil, EliminationOrder order, double shift) {
    this.pencil = pencil;
    this.order = order;
    this.shift = shift;
    fronts = new FrontalMatrix[order.fronts().size()];
    starts = new int[fronts.length + 1];
    places = new int[fronts.length][0];
    int[] offsets = new int[pencil.links().size()];
    for (int step = 0; step < fronts.length; step++) {
      EliminationOrder.Front front = order.fronts().get(step);
      int own = number(front.own(), 0, offsets);
      number(front.boundary(), own, offsets);
      starts[step + 1] = starts[step] + (step < pencil.blocks() ? pencil.size(step) : own);
      for (int child : front.children()) {
        places[child] = unknowns(order.fronts().get(child).boundary(), offsets);
      }
    }
  }

  /** Gives some links consecutive offsets, and returns the next one. */
  private int number(int[] links, int first, int[] offsets) {
    int next = first;
    for (int link : links) {
      offsets[link] = next;
      next += pencil.links().get(link).rank();
    }
    return next;
  }

  private int[] unknowns(int[] links, int[] offsets) {
    int count = 0;
    for (int link : links) {
      count += pencil.links().get(link).rank();
    }
    int[] unknowns = new int[count];
    int next = 0;
    for (int link : links) {
      for (int i = 0; i < pencil.links().get(link).rank(); i++) {
        unknowns[next++] = offsets[link] + i;
      }
    }
    return unknowns;
  }

  /** Factors at a shift below all eigenvalues, or returns null if it is not. */
  public static @Nullable BlockFactor definite(
      BlockPencil pencil, EliminationOrder order, double shift) {
    BlockFactor factor = new BlockFactor(pencil, order, shift);
    return factor.decompose(true) ? factor : null;
  }

  /** Factors at any shift. */
  public static BlockFactor any(BlockPencil pencil, EliminationOrder order, double shift) {
    BlockFactor factor = new BlockFactor(pencil, order, shift);
    factor.decompose(false);
    return factor;
  }

  /** Returns the number of eigenvalues below a shift. */
  static int count(BlockPencil pencil, EliminationOrder order, double shift) {
    try (BlockFactor factor = any(pencil, order, shift)) {
      return factor.below();
    }
  }

  /** A front's Schur complement, which is freed as soon as its parent has taken it in. */
  private static final class Complement {
    private final Arena store = new Arena();
    private @Nullable Dense matrix;
  }

  private boolean decompose(boolean definite) {
    Complement[] complements = new Complement[fronts.length];
    Arrays.setAll(complements, step -> new Complement());
    boolean whole = false;
    try {
      for (int[] wave : order.waves()) {
        Parallel.forEach(wave.length, index -> eliminate(wave[index], complements, definite));
        for (int step : wave) {
          if (fronts[step] == null) {
            return false;
          }
        }
      }
      whole = true;
      return true;
    } finally {
      for (Complement complement : complements) {
        complement.store.close();
      }
      if (!whole) {
        close();
      }
    }
  }

  private void eliminate(int step, Complement[] complements, boolean definite) {
    EliminationOrder.Front front = order.fronts().get(step);
    boolean complex = pencil.isComplex();
    int own = size(step);
    int boundary = places[step].length;
    Dense rows = Dense.zeros(own, own + boundary, complex, arena);
    Dense complement = Dense.zeros(boundary, boundary, complex, complements[step].store);
    complements[step].matrix = complement;
    Dense pivot = rows.columnBlock(0, own);
    Dense coupling = rows.columnBlock(own, boundary);
    if (step < pencil.blocks()) {
      setInterior(step, front.boundary(), pivot, coupling);
    }
    for (int i = 0; step >= pencil.blocks() && i < own; i++) {
      pivot.real().set(i, i, 1);
    }
    for (int child : front.children()) {
      Dense update = Objects.requireNonNull(complements[child].matrix);
      IndexedRows.addTriangle(update, places[child], rows, complement);
      complements[child].store.close();
    }
    fronts[step] = FrontalMatrix.of(pivot, coupling, complement, definite);
  }

  /** The traces enter with the opposite sign, which changes nothing but their own. */
  private void setInterior(int block, int[] links, Dense pivot, Dense coupling) {
    pivot.copyFrom(pencil.stiffness(block));
    pivot.add(-shift, pencil.mass(block));
    try (Arena scratch = new Arena()) {
      Dense traces = Dense.blank(coupling.columns(), pivot.rows(), pivot.isComplex(), scratch);
      int next = 0;
      for (int link : links) {
        Dense trace = pencil.links().get(link).trace(block);
        traces.rowBlock(next, trace.rows()).copyFrom(trace);
        next += trace.rows();
      }
      pivot.addGram(1, traces);
      coupling.copyFrom(traces.adjoint(scratch));
    }
  }

  private int size(int step) {
    return starts[step + 1] - starts[step];
  }

  private FrontalMatrix front(int step) {
    return Objects.requireNonNull(fronts[step]);
  }

  /** Returns the shift. */
  public double shift() {
    return shift;
  }

  /** Returns the number of eigenvalues below the shift. */
  public int below() {
    int below = 0;
    for (int step = 0; step < fronts.length; step++) {
      below += front(step).pivot().negatives();
    }
    return below;
  }

  /** Returns the number of coordinates between the halves of a solve: functions, then traces. */
  public int coordinates() {
    return starts[fronts.length];
  }

  /** Overwrites the vectors with (stiffness - shift mass)^-1 times them. */
  public void solve(Dense vectors) {
    try (Arena scratch = new Arena()) {
      int count = coordinates() - pencil.size();
      Dense traces = Dense.zeros(count, vectors.columns(), vectors.isComplex(), scratch);
      forward(vectors, traces);
      backward(vectors, traces);
    }
  }

  /** The first half of a solve. If the factor is definite, its lengths are the dual norms. */
  public Dense forward(Dense loads, Arena target) {
    Dense whole = Dense.zeros(coordinates(), loads.columns(), loads.isComplex(), target);
    whole.rowBlock(0, pencil.size()).copyFrom(loads);
    forward(whole, traces(whole));
    return whole;
  }

  /** The second half of a solve. It spoils the coordinates, and returns a view of them. */
  public Dense backward(Dense coordinates) {
    backward(coordinates, traces(coordinates));
    return coordinates.rowBlock(0, pencil.size());
  }

  /**
   * Returns so many vectors at most, on whose span stiffness - shift mass is negative definite. A
   * search space that holds them has as many Ritz values below the shift.
   */
  Dense negativeDirections(int most, Arena target) {
    Dense whole = Dense.zeros(coordinates(), Math.min(most, below()), pencil.isComplex(), target);
    int column = 0;
    for (int step = 0; step < fronts.length; step++) {
      for (int i = 0; i < front(step).pivot().negatives() && column < whole.columns(); i++) {
        whole.real().set(starts[step] + i, column++, 1);
      }
    }
    return backward(whole);
  }

  private Dense traces(Dense whole) {
    return whole.rowBlock(pencil.size(), coordinates() - pencil.size());
  }

  private Dense own(int step, Dense vectors, Dense traces) {
    return step < pencil.blocks()
        ? vectors.rowBlock(starts[step], size(step))
        : traces.rowBlock(starts[step] - pencil.size(), size(step));
  }

  /** Returns room for the values of some vectors on the boundary of each front. */
  private Dense[] boundaries(Dense vectors, Arena scratch) {
    int total = 0;
    for (int[] boundary : places) {
      total += boundary.length;
    }
    Dense all = Dense.zeros(total, vectors.columns(), vectors.isComplex(), scratch);
    Dense[] boundaries = new Dense[fronts.length];
    for (int step = 0, next = 0; step < fronts.length; next += places[step++].length) {
      boundaries[step] = all.rowBlock(next, places[step].length);
    }
    return boundaries;
  }

  private void forward(Dense vectors, Dense traces) {
    try (Arena scratch = new Arena()) {
      Dense[] boundaries = boundaries(vectors, scratch);
      for (int[] wave : order.waves()) {
        Parallel.forEach(
            wave.length,
            index -> {
              int step = wave[index];
              Dense own = own(step, vectors, traces);
              for (int child : order.fronts().get(step).children()) {
                IndexedRows.scatter(boundaries[child], places[child], own, boundaries[step]);
              }
              front(step).forward(own, boundaries[step]);
            });
      }
    }
  }

  private void backward(Dense vectors, Dense traces) {
    try (Arena scratch = new Arena()) {
      Dense[] boundaries = boundaries(vectors, scratch);
      for (int level = order.waves().size() - 1; level >= 0; level--) {
        int[] wave = order.waves().get(level);
        Parallel.forEach(
            wave.length,
            index -> {
              int step = wave[index];
              Dense own = own(step, vectors, traces);
              front(step).backward(own, boundaries[step]);
              for (int child : order.fronts().get(step).children()) {
                IndexedRows.gather(own, boundaries[step], places[child], boundaries[child]);
              }
            });
      }
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}

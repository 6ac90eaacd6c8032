package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The block Davidson iteration (Davidson, 1975) with exact shift-invert steps, which spans a
 * rational Krylov space. The block is wider than the number of pairs wanted, so multiple
 * eigenvalues are kept whole. A pair that converges slowly gets a shift of its own, which matters
 * where levels crowd towards a continuum.
 */
final class Davidson {
  /** The search space holds so many blocks before it restarts from the best two. */
  static final int BLOCKS = 5;

  /** A safeguard: an iteration that converges takes a tenth of these. */
  private static final int MOST_STEPS = 120;

  /** About so many steps finish a pair that has a shift of its own. */
  private static final double SHIFTED_STEPS = 7;

  /** A step's arithmetic runs at about this share of a factorisation's rate. */
  private static final double STEP_RATE = 0.25;

  /** A pair's rate of convergence is judged over so many steps. */
  private static final int PATIENCE = 3;

  /** Rounding has been reached if so many steps bring no gain. */
  private static final int STALLED = 12;

  /** A guard is known well enough at this share of its distance from the last pair wanted. */
  private static final double GUARD_ACCURACY = 1e-3;

  /** Where all values wanted are zero, this share of the block's last gives their scale. */
  private static final double ZERO_SCALE = 1e-6;

  /** A pair's own shift lies below it by these shares of the block's spread, and of its value. */
  private static final double[] OWN_SHIFT = {0.1, 1e-9};

  private final BlockPencil pencil;
  private final EliminationOrder order;
  private final BlockFactor base;
  private final WantedPairs wanted;
  private final int block;

  /** The cost of a factorisation, in steps. */
  private final double factorCost;

  private final List<double[]> history = new ArrayList<>();
  private @Nullable BlockFactor extra;

  private boolean borrowed;
  private int lastShifted;
  private int lastGain;
  private double best = Double.POSITIVE_INFINITY;

  Davidson(BlockPencil pencil, EliminationOrder order, BlockFactor base, WantedPairs wanted) {
    this.pencil = pencil;
    this.order = order;
    this.base = base;
    this.wanted = wanted;
    this.block = wanted.block();
    factorCost =
        STEP_RATE
            * order.operations()
            / (block * (8 * order.entries() + 40.0 * block * pencil.size()));
  }

  /** Solves, given a factor near the target if there is one. That factor is not closed. */
  Eigenpairs solve(@Nullable BlockFactor nearTarget, Arena arena) {
    extra = nearTarget;
    borrowed = true;
    try (Arena store = new Arena()) {
      SearchSpace space = new SearchSpace(pencil, base.shift(), BLOCKS * block, store);

      start(space);
      while (true) {
        try (Arena scratch = new Arena()) {
          Eigenpairs result = step(space, scratch, arena);
          if (result != null) {
            return result;
          }
        }
      }
    } finally {
      closeOwnFactor();
    }
  }

  private void closeOwnFactor() {
    if (extra != null && !borrowed) {
      extra.close();
    }
    extra = null;
    borrowed = false;
  }

  private void start(SearchSpace space) {
    try (Arena arena = new Arena()) {
      Dense vectors = StartVectors.of(pencil, block, wanted.seed(), arena);
      Dense given = wanted.start();
      if (given != null) {
        space.extend(given.copy(arena));
      }
      for (int pass = 0; pass < 2; pass++) {
        vectors = pencil.massTimes(vectors, arena);
        (extra == null ? base : extra).solve(vectors);
        vectors.scaleColumns(Vectors.inverseRoots(vectors.dots(vectors)));
        space.extend(vectors.copy(arena));
      }
    }
  }

  /** Takes one step, and returns the result if that was the last. */
  private @Nullable Eigenpairs step(SearchSpace space, Arena scratch, Arena arena) {
    Eigenpairs all = space.ritz(scratch);

    Eigenpairs kept = all.nearest(2 * block, target(), scratch);
    Eigenpairs ritz = kept.select(choose(space, kept, scratch), scratch);
    Dense residuals = space.residuals(ritz, scratch);
    Dense steps = residuals.copy(scratch);
    base.solve(steps);
    double[] errors = errors(ritz.values(), residuals.dots(steps));
    double[] excess = excess(ritz.values(), errors);
    if (finished(excess)) {
      return result(space, ritz, errors, arena).with(others(ritz, errors, kept.values()));
    }
    boolean moved = reshift(ritz.values(), excess);
    if (space.room() < (moved ? 2 : 1) * block) {
      space.restart(kept);
    }
    space.extend(directions(ritz.values(), excess, residuals, steps, scratch));
    if (moved && extra != null && wanted.near().isEmpty()) {
      // A shift inside the spectrum draws the search away from any state below it that is unseen.
      int seen = 0;
      while (seen < all.size() && all.values()[seen] + base.shift() < extra.shift()) {
        seen++;
      }
      if (extra.below() > seen) {
        space.extend(extra.negativeDirections(block, scratch));
      }
    }
    return null;
  }

  private double target() {
    return wanted.near().isPresent() ? wanted.near().getAsDouble() - base.shift() : 0;
  }

  /** Orders the block from the most wanted. Inside the spectrum, a large residual marks a ghost. */
  private int[] choose(SearchSpace space, Eigenpairs ritz, Arena arena) {
    if (wanted.near().isEmpty()) {
      return Eigenpairs.run(0, Math.min(block, ritz.size()));
    }
    Dense residuals = space.residuals(ritz, arena);
    Dense steps = residuals.copy(arena);
    base.solve(steps);
    double[] distances = residuals.dots(steps);
    for (int i = 0; i < distances.length; i++) {
      double value = ritz.values()[i];
      distances[i] = Math.hypot(value - target(), Math.sqrt(Math.abs(distances[i]) * value));
    }
    return Arrays.copyOf(ascending(distances), Math.min(block, ritz.size()));
  }

  private static int[] ascending(double[] keys) {
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      int place = i;
      for (; place > 0 && keys[order[place - 1]] > keys[i]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
    }
    return order;
  }

  /** The gap is that to the block's end. */
  private double[] errors(double[] values, double[] squares) {
    double reach = Math.abs(values[values.length - 1] - target());
    double[] errors = new double[values.length];
    for (int i = 0; i < errors.length; i++) {
      double gap = Math.max(Double.MIN_NORMAL, reach - Math.abs(values[i] - target()));
      double square = Math.abs(squares[i]);
      errors[i] = RitzBounds.error(square, values[i], target() + reach, gap);
    }
    return errors;
  }

  /** Returns each error over what is allowed. */
  private double[] excess(double[] values, double[] errors) {
    int count = Math.min(wanted.count(), values.length);
    double scale = ZERO_SCALE * Math.abs(values[values.length - 1] + base.shift());
    for (int i = 0; i < count; i++) {
      scale = Math.max(scale, Math.abs(values[i] + base.shift()));
    }
    double last = Math.abs(values[count - 1] - target());
    double[] excess = new double[values.length];
    for (int i = 0; i < excess.length; i++) {
      double beyond = i < count ? 0 : GUARD_ACCURACY * (Math.abs(values[i] - target()) - last);
      excess[i] = errors[i] / Math.max(wanted.accuracy() * scale, beyond);
    }
    return excess;
  }

  private boolean finished(double[] excess) {
    double worst = 0;
    for (int i = 0; i < Math.min(excess.length, wanted.count() + wanted.guards()); i++) {
      worst = Math.max(worst, excess[i]);
    }
    history.add(excess);
    if (worst < best / 2) {
      best = worst;
      lastGain = history.size();
    }
    return worst <= 1 || history.size() - lastGain >= STALLED || history.size() >= MOST_STEPS;
  }

  /** Moves the second shift to the first slow pair, and returns whether there was one. */
  private boolean reshift(double[] values, double[] excess) {
    if (history.size() - lastShifted <= PATIENCE) {
      return false;
    }
    double[] before = history.get(history.size() - 1 - PATIENCE);
    int limit = Math.min(Math.min(before.length, excess.length), wanted.count() + wanted.guards());
    for (int i = 0; i < limit; i++) {
      double gain = excess[i] / before[i];
      double remaining =
          gain < 1 ? PATIENCE * Math.log(excess[i]) / -Math.log(gain) : Double.POSITIVE_INFINITY;
      if (excess[i] > 1 && remaining > SHIFTED_STEPS + factorCost) {
        closeOwnFactor();
        double spread = Math.abs(values[values.length - 1] - values[i]);
        double offset = Math.max(OWN_SHIFT[0] * spread, OWN_SHIFT[1] * values[i]);
        extra = new ShiftSearch(base.shift() + values[i], offset).search(this::ownFactor);
        lastShifted = history.size();
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the factor at a pair's own shift, or null if the lowest pairs are wanted and more lie
   * below it than the search space holds: the Ritz value is then far above the level it stands for.
   */
  private @Nullable BlockFactor ownFactor(double shift) {
    BlockFactor factor = BlockFactor.any(pencil, order, shift);
    if (wanted.near().isPresent() || factor.below() <= BLOCKS * block) {
      return factor;
    }
    factor.close();
    return null;
  }

  /** Returns a step for each unfinished pair, from the factor whose shift is nearer to it. */
  private Dense directions(
      double[] values, double[] excess, Dense residuals, Dense steps, Arena arena) {
    int[] low = new int[values.length];
    int[] high = new int[values.length];
    int lows = 0;
    int highs = 0;
    for (int i = 0; i < values.length; i++) {
      if (excess[i] > 1) {
        if (extra != null && Math.abs(values[i] + base.shift() - extra.shift()) < values[i]) {
          high[highs++] = i;
        } else {
          low[lows++] = i;
        }
      }
    }
    Dense directions = Dense.blank(pencil.size(), lows + highs, pencil.isComplex(), arena);
    directions.columnBlock(0, lows).copyFrom(steps.select(Arrays.copyOf(low, lows), arena));
    if (extra != null && highs > 0) {
      Dense shifted = directions.columnBlock(lows, highs);
      shifted.copyFrom(residuals.select(Arrays.copyOf(high, highs), arena));
      extra.solve(shifted);
    }
    return directions;
  }

  private Eigenpairs result(SearchSpace space, Eigenpairs ritz, double[] errors, Arena arena) {
    int count = Math.min(ritz.size(), wanted.count() + wanted.guards());
    int[] order = ascending(Arrays.copyOf(ritz.values(), count));
    Eigenpairs chosen = new Eigenpairs(ritz.values(), ritz.vectors(), errors).select(order, arena);
    for (int i = 0; i < count; i++) {
      chosen.values()[i] += base.shift();
    }
    return new Eigenpairs(chosen.values(), space.vectors(chosen, arena), chosen.errors());
  }

  /** Returns the Ritz values that are not returned: the rest of the block, and those beyond it. */
  private OtherLevels others(Eigenpairs ritz, double[] errors, double[] kept) {
    int count = Math.min(ritz.size(), wanted.count() + wanted.guards());
    double reach = Math.abs(ritz.values()[ritz.size() - 1] - target());
    double[] beyond =
        Arrays.stream(kept)
            .filter(value -> Math.abs(value - target()) > reach)
            .map(value -> value + base.shift())
            .toArray();
    double[] values = Arrays.stream(ritz.values()).map(value -> value + base.shift()).toArray();
    return OtherLevels.NONE
        .and(values, errors, count, values.length)
        .and(beyond, new double[beyond.length], 0, beyond.length);
  }
}

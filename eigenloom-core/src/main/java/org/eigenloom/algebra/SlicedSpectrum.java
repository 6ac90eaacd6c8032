package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eigenloom.algebra.SpectrumSlicer.Slice;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The spectrum of all classes of a problem, as inertia shows it. The counts at the ends of a slice
 * say how many eigenvalues each class has in it, so none is passed over, and a class that has none
 * is not solved at all.
 */
final class SlicedSpectrum {
  private final List<ClassPencil> classes;
  private final Map<Double, int[]> counts = new HashMap<>();

  SlicedSpectrum(List<ClassPencil> classes) {
    this.classes = classes;
  }

  /** Returns the number of eigenvalues below a shift. */
  int count(double shift) {
    int[] below = counts.get(shift);
    if (below == null) {
      int[] fresh = new int[classes.size()];
      Parallel.forEach(
          fresh.length,
          part ->
              fresh[part] =
                  BlockFactor.count(classes.get(part).pencil(), classes.get(part).order(), shift));
      counts.put(shift, fresh);
      below = fresh;
    }
    int sum = 0;
    for (int part = 0; part < below.length; part++) {
      sum += classes.get(part).copies() * below[part];
    }
    return sum;
  }

  /**
   * Returns all pairs in a slice whose ends have been counted, or null if there is no lowest one.
   *
   * @param shifts a guess at a value below all eigenvalues
   * @param wanted gives the accuracy and the seed
   */
  @Nullable ClassPairs pairs(Slice slice, ShiftSearch shifts, WantedPairs wanted, Arena arena) {
    int[] below =
        slice.below() == 0
            ? new int[classes.size()]
            : Objects.requireNonNull(counts.get(slice.low()));
    int[] upTo = Objects.requireNonNull(counts.get(slice.high()));
    try (Arena scratch = new Arena()) {
      List<Optional<Eigenpairs>> found =
          Parallel.map(
              below.length,
              part -> {
                Slice own =
                    new Slice(slice.low(), slice.high(), below[part], upTo[part] - below[part]);
                return Optional.ofNullable(
                    pairs(classes.get(part), own, shifts.copy(), wanted, scratch));
              });
      List<Eigenpairs> parts = new ArrayList<>();
      for (Optional<Eigenpairs> part : found) {
        if (part.isEmpty()) {
          return null;
        }
        parts.add(part.get());
      }
      // No other level is nearer than the slice's ends.
      double[] ends = {slice.low(), slice.high()};
      OtherLevels others = OtherLevels.NONE.and(ends, new double[2], slice.below() == 0 ? 1 : 0, 2);
      return ClassPairs.merged(classes, parts, arena).with(others.withBelow(slice.below()));
    }
  }

  private static @Nullable Eigenpairs pairs(
      ClassPencil part, Slice slice, ShiftSearch shifts, WantedPairs wanted, Arena arena) {
    BlockPencil pencil = part.pencil();
    if (slice.size() <= 0) {
      return new Eigenpairs(new double[0], Dense.blank(pencil.size(), 0, false, arena));
    }
    if (PencilSolver.isSliceable(pencil.size(), slice.size())) {
      try (BlockFactor base =
          shifts.search(shift -> BlockFactor.definite(pencil, part.order(), shift))) {
        if (base == null) {
          return null;
        }
        Eigenpairs pairs = SliceSolver.solve(pencil, part.order(), base, slice, wanted, arena);
        if (pairs != null) {
          return pairs;
        }
      }
    }
    Eigenpairs inner =
        slice.below() > slice.size() ? aboutMiddle(part, slice, shifts, wanted, arena) : null;

    return inner != null ? inner : fromLowest(part, slice, shifts, wanted, arena);
  }

  /**
   * Finds all pairs up to a slice's end. Starting where inertia says that they are, it misses none.
   */
  private static @Nullable Eigenpairs fromLowest(
      ClassPencil part, Slice slice, ShiftSearch shifts, WantedPairs wanted, Arena arena) {
    BlockPencil pencil = part.pencil();
    int count = slice.below() + slice.size();
    Dense start = null;
    if (!PencilSolver.isDense(pencil.size(), count)) {
      try (BlockFactor factor = BlockFactor.any(pencil, part.order(), slice.high())) {
        start = factor.negativeDirections(count, arena);
      }
    }
    var all =
        new WantedPairs(count, 0, OptionalDouble.empty(), wanted.accuracy(), wanted.seed(), start);
    Eigenpairs pairs =
        shifts.search(shift -> PencilSolver.solve(pencil, part.order(), shift, all, arena));
    int below = pairs == null ? 0 : Math.min(slice.below(), pairs.size());
    return pairs == null ? null : pairs.window(below, pairs.size() - below, arena);
  }

  /**
   * Returns the pairs nearest to a slice's middle, or null if the iteration has passed one over.
   */
  private static @Nullable Eigenpairs aboutMiddle(
      ClassPencil part, Slice slice, ShiftSearch shifts, WantedPairs wanted, Arena arena) {
    WantedPairs nearest =
        new WantedPairs(
            slice.size(),
            0,
            OptionalDouble.of(slice.middle()),
            wanted.accuracy(),
            wanted.seed(),
            null);
    Eigenpairs pairs =
        shifts.search(
            shift -> PencilSolver.solve(part.pencil(), part.order(), shift, nearest, arena));
    double blur = Eigenpairs.BLUR * (slice.high() - shifts.shift());
    return pairs != null
            && pairs.size() == slice.size()
            && pairs.values()[0] >= slice.low() - blur
            && pairs.values()[pairs.size() - 1] <= slice.high() + blur
        ? pairs
        : null;
  }
}

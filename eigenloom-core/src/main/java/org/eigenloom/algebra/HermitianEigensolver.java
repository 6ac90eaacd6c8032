package org.eigenloom.algebra;

import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.request.Request;
import org.jspecify.annotations.Nullable;

/** Finds the requested eigenpairs of Hermitian pencils, and only those below any continuum. */
public final class HermitianEigensolver implements AlgebraicSolver {

  /** The iteration's share of the tolerance, for an eigenvalue at 1% of the largest. */
  private static final double ITERATION_SHARE = 1e-4;

  /** No iteration is asked for more than this, which is below rounding. */
  private static final double FINEST = 1e-17;

  /** The shift lies this share of the levels' spread below them: as guessed, and once known. */
  private static final double[] SHIFT_SHARE = {0.05, 0.1};

  /** It keeps at least this share of the floor's size away from it, or rounding would cross it. */
  private static final double LEAST_STEP = 1e-9;

  /** One solve brings the shift closer to the levels by this factor at most. */
  private static final double MOST_APPROACH = 1e-6;

  /** A solve is repeated if its shift was so many times further down than a good one. */
  private static final double TOO_LOW = 1e4;

  /** Each repetition gains six powers of ten, so these cover the range of any units. */
  private static final int MOST_REPEATS = 30;

  /** So many lower states, and as many more as are wanted, cost less to find than to skip. */
  private static final int FEW_BELOW = 24;

  /** From so many wanted states on, slices cost less than one iteration for all of them. */
  private static final int MANY = 20;

  /** Near a target, slices must hold twice the states wanted, so they pay from so many on. */
  private static final int MANY_NEAR = SliceSolver.MOST;

  /** The pairs of all slices, and the estimate's copies of them, take so many blocks of vectors. */
  private static final double KEPT_BLOCKS = 7;

  /**
   * The operations for each entry of a vector and each other vector, in slices and in one
   * iteration.
   */
  private static final double SLICED_WORK = 20;

  private static final double ITERATED_WORK = 500;

  private final Request request;
  private final double floor;
  private final double scale;

  /** States above this belong to the continuum, if there is one. */
  private final OptionalDouble limit;

  private final double continuum;
  private ShiftSearch shifts;
  private int boundStates;

  /** Shifts that are likely to lie near the ends of the next slice. */
  private double[] sliceGuesses;

  /** Prepares to answer a request, with a guess at the spectrum. */
  public HermitianEigensolver(Request request, SpectrumGuess guess) {
    this.request = request;
    floor = guess.floor();
    scale = guess.scale();
    limit = guess.boundStateLimit();
    continuum = guess.continuum().orElse(Double.POSITIVE_INFINITY);
    sliceGuesses = new double[] {guess.highest(request.resolved(), request.near())};
    double spread = guess.highest(request.checked(), OptionalDouble.empty()) - floor;
    shifts =
        new ShiftSearch(floor, Math.max(SHIFT_SHARE[0] * spread, LEAST_STEP * Math.abs(floor)));
  }

  @Override
  public @Nullable ClassPairs solve(List<ClassPencil> classes, Arena arena) {
    BlockPencil pencil = classes.get(0).pencil();
    EliminationOrder order = classes.get(0).order();
    OptionalDouble near = request.near();
    boolean single = classes.size() == 1;
    if (single
        && near.isPresent()
        && limit.isEmpty()
        && near.getAsDouble() > shifts.shift()
        && request.count() < MANY_NEAR) {
      Eigenpairs pairs =
          find(pencil, order, wanted(request.count(), Request.GUARDS, near, null), arena);
      return ClassPairs.of(counted(pencil, order, pairs));
    }
    // From here on the states are wanted by their indices; those near a target are among these.
    SlicedSpectrum spectrum = new SlicedSpectrum(classes);
    int from = request.first() - 1;
    int to = from + request.count();
    if (near.isPresent()) {
      int below = spectrum.count(Math.min(near.getAsDouble(), limit.orElse(continuum)));
      from = Math.max(0, below - request.count());
      to = below + request.count();
    }
    ClassPairs found =
        single && !isFar(from) && !isMany(pencil.size())
            ? lowest(pencil, order, from, to, arena)
            : sliced(spectrum, from, to, arena);
    if (found == null) {
      return null;
    }
    Eigenpairs pairs = found.pairs();
    if (near.isPresent()) {
      int count = Math.min(request.checked(), pairs.size());
      int first = Eigenpairs.nearestRun(pairs.values(), count, near.getAsDouble());
      return found.window(first, first + count, arena);
    }
    int below = pairs.others().below();
    int end = Math.min(pairs.size(), to + Request.GUARDS - below);
    return below + end <= from
        ? null
        : found.window(Math.max(0, from - Request.GUARDS - below), end, arena);
  }

  @Override
  public int boundStates() {
    return boundStates;
  }

  private boolean isMany(int size) {
    return request.count() >= MANY && PencilSolver.isSliceable(size, block());
  }

  private boolean isFar(int from) {
    return from > FEW_BELOW + request.count();
  }

  /** Returns all pairs up to an index and the guards beyond, or null if none reaches the first. */
  private @Nullable ClassPairs lowest(
      BlockPencil pencil, EliminationOrder order, int from, int to, Arena arena) {
    int count = to;
    int guards = Request.GUARDS;
    Dense start = null;
    if (limit.isPresent()) {
      try (BlockFactor factor = BlockFactor.any(pencil, order, limit.getAsDouble())) {
        boundStates = factor.below();
        if (boundStates <= from) {
          return null;
        }
        count = Math.min(count, boundStates);
        guards = Math.min(guards, boundStates - count);
        start = factor.negativeDirections(count + guards, arena);
      }
    }
    return ClassPairs.of(
        find(pencil, order, wanted(count, guards, OptionalDouble.empty(), start), arena));
  }

  /**
   * Returns a run of pairs that takes in those between two indices and their guards. Inertia finds
   * an interval that holds them.
   */
  private @Nullable ClassPairs sliced(SlicedSpectrum spectrum, int from, int to, Arena arena) {
    var slicer = new SpectrumSlicer(spectrum::count, shifts.shift(), continuum);
    if (limit.isPresent()) {
      boundStates = spectrum.count(limit.getAsDouble());
      if (boundStates <= from) {
        return null;
      }
      slicer.record(limit.getAsDouble(), boundStates);
    }
    for (double guess : sliceGuesses) {
      slicer.propose(Math.max(guess, shifts.shift() + shifts.step()));
    }
    SpectrumSlicer.Slice slice = slicer.slice(from - Request.GUARDS, to + Request.GUARDS);
    sliceGuesses =
        slice.below() == 0 ? new double[] {slice.high()} : new double[] {slice.low(), slice.high()};
    for (int repeats = 0; ; repeats++) {
      ClassPairs found =
          slice.size() == 0
              ? null
              : spectrum.pairs(slice, shifts, wanted(0, 0, OptionalDouble.empty(), null), arena);
      if (found == null || found.pairs().size() == 0) {
        throw found == null && slice.size() > 0 ? unbounded() : weightless();
      }
      if (slice.below() > 0 || approach(found.pairs().values()) || repeats >= MOST_REPEATS) {
        return found;
      }
    }
  }

  /** Counts the eigenvalues below a run in its widest gap, or under it if it is all one level. */
  private Eigenpairs counted(BlockPencil pencil, EliminationOrder order, Eigenpairs pairs) {
    if (pairs.others().below() != OtherLevels.UNCOUNTED) {
      return pairs;
    }
    double[] values = pairs.values();
    double widest =
        Eigenpairs.BLUR * (values[0] - shifts.shift()) + 2 * Vectors.largest(pairs.errors());
    double shift = values[0] - widest;
    int under = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] - values[i - 1] > widest) {
        widest = values[i] - values[i - 1];
        shift = values[i] - widest / 2;
        under = i;
      }
    }
    int below = BlockFactor.count(pencil, order, shift) - under;
    return below < 0 ? pairs : pairs.with(pairs.others().withBelow(below));
  }

  private static BadInput unbounded() {
    return new BadInput(
        "equation.potential",
        "The problem has no lowest eigenvalue: its energy falls without bound. Check the signs of the potential and of any Robin coefficient, above all where the density is zero.");
  }

  private static BadInput weightless() {
    return new BadInput(
        "equation.density", "The density is zero everywhere, so there are no eigenvalues.");
  }

  /**
   * Moves the shift to just below the lowest values, and returns whether it was near enough before.
   * A shift far below the states costs them digits.
   */
  private boolean approach(double[] values) {
    double top =
        values.length > 1 ? values[values.length - 1] : limit.orElse(values[0] + shifts.step());
    double distance = Math.abs(values[0] - shifts.shift());
    shifts =
        new ShiftSearch(
            values[0], Math.max(SHIFT_SHARE[1] * (top - values[0]), MOST_APPROACH * distance));
    return distance < TOO_LOW * shifts.step();
  }

  private Eigenpairs find(
      BlockPencil pencil, EliminationOrder order, WantedPairs wanted, Arena arena) {
    double target = wanted.near().orElse(Double.POSITIVE_INFINITY);
    for (int repeats = 0; ; repeats++) {
      Eigenpairs pairs =
          shifts.search(
              shift ->
                  shift < target ? PencilSolver.solve(pencil, order, shift, wanted, arena) : null);
      if (pairs == null) {
        throw unbounded();
      }
      double[] values = pairs.values();
      if (values.length == 0) {
        throw weightless();
      }
      if (wanted.near().isPresent() || approach(values) || repeats >= MOST_REPEATS) {
        return pairs;
      }
    }
  }

  private WantedPairs wanted(int count, int guards, OptionalDouble near, @Nullable Dense start) {
    double accuracy = Math.max(FINEST, ITERATION_SHARE * request.tolerance());
    return new WantedPairs(count, guards, near, accuracy, request.seed(), start);
  }

  /**
   * Factors stiffness - shift mass. Where the levels crowd far above the floor, as in a thin strip,
   * this shift is lower than the solve's, or a mode's own norm would be no larger than its error.
   */
  @Override
  public BlockFactor factorNorm(BlockPencil pencil, EliminationOrder order, double lowest) {
    // The floor is a guess, and states at a wall or in a corner may lie below it.
    double height =
        lowest > floor ? Math.min(lowest - floor, Math.abs(lowest)) : floor - lowest + scale;
    double highest = lowest - SHIFT_SHARE[1] * height;
    BlockFactor factor =
        shifts
            .copy()
            .search(shift -> BlockFactor.definite(pencil, order, Math.min(shift, highest)));
    if (factor == null) {
      throw new ArithmeticException("The coarse matrices are not definite at any shift.");
    }
    return factor;
  }

  @Override
  public @Nullable Eigenpairs rayleighRitz(Dense stiffness, Dense mass, Arena arena) {
    return DensePencil.all(stiffness, mass, arena);
  }

  @Override
  public double workspace(int size, double factorEntries) {
    return isMany(size)
        ? (1 + Parallel.threads()) * factorEntries
            + (SliceSolver.vectors(block()) + KEPT_BLOCKS * block()) * size
        : PencilSolver.workspace(size, factorEntries, block());
  }

  /**
   * A dozen steps each solve twice with the factor, and orthogonalise against five blocks or a
   * slice.
   */
  @Override
  public double operations(int size, double factorEntries) {
    return block()
        * (100 * factorEntries
            + (isMany(size) ? SLICED_WORK * (block() + SliceSolver.MOST) : ITERATED_WORK * block())
                * size);
  }

  private int block() {
    int from = request.first() - 1;
    int more = isFar(from) ? Request.GUARDS + 2 * SpectrumSlicer.SLACK : from;
    return wanted(request.count() + more, Request.GUARDS, request.near(), null).block();
  }
}

package org.eigenloom.algebra;

import java.util.OptionalDouble;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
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

  private final Request request;
  private final double floor;

  /** States above this belong to the continuum, if there is one. */
  private final OptionalDouble limit;

  private ShiftSearch shifts;

  /** Prepares to answer a request, with a guess at the spectrum. */
  public HermitianEigensolver(Request request, SpectrumGuess guess) {
    this.request = request;
    floor = guess.floor();
    limit = guess.boundStateLimit();
    double spread = guess.highest(request.checked(), OptionalDouble.empty()) - floor;
    shifts =
        new ShiftSearch(floor, Math.max(SHIFT_SHARE[0] * spread, LEAST_STEP * Math.abs(floor)));
  }

  @Override
  public @Nullable Eigenpairs solve(BlockPencil pencil, EliminationOrder order, Arena arena) {
    WantedPairs wanted = wanted(pencil, order, arena);
    if (wanted.count() == 0) {
      return null;
    }
    double target = wanted.near().orElse(Double.POSITIVE_INFINITY);
    for (int repeats = 0; ; repeats++) {
      Eigenpairs pairs =
          shifts.search(
              shift ->
                  shift < target ? PencilSolver.solve(pencil, order, shift, wanted, arena) : null);
      if (pairs == null) {
        throw new BadInput(
            "equation.potential",
            "The problem has no lowest eigenvalue: its energy falls without bound. Check the signs of the potential and of any Robin coefficient, above all where the density is zero.");
      }
      double[] values = pairs.values();
      if (values.length == 0) {
        throw new BadInput(
            "equation.density", "The density is zero everywhere, so there are no eigenvalues.");
      }
      double distance = values[0] - shifts.shift();
      if (wanted.near().isEmpty()) {
        double top =
            values.length > 1 ? values[values.length - 1] : limit.orElse(values[0] + shifts.step());
        shifts =
            new ShiftSearch(
                values[0], Math.max(SHIFT_SHARE[1] * (top - values[0]), MOST_APPROACH * distance));
      }
      // A shift far below the states costs them digits; the one just found does not.
      if (distance < TOO_LOW * (values[0] - shifts.shift()) || repeats >= MOST_REPEATS) {
        return pairs.nearest(request.checked(), request.near().orElse(values[0]), arena);
      }
    }
  }

  /** Counts by inertia the states below a continuum, and below a target that is not interior. */
  private WantedPairs wanted(BlockPencil pencil, EliminationOrder order, Arena arena) {
    int count = request.count();
    int guards = Request.GUARDS;
    OptionalDouble near = request.near();
    if (near.isPresent() && (limit.isPresent() || near.getAsDouble() <= shifts.shift())) {
      try (BlockFactor factor =
          BlockFactor.any(
              pencil, order, Math.min(near.getAsDouble(), limit.orElse(shifts.shift())))) {
        count += factor.below();
      }
      near = OptionalDouble.empty();
    }
    Dense start = null;
    if (limit.isPresent()) {
      try (BlockFactor factor = BlockFactor.any(pencil, order, limit.getAsDouble())) {
        count = Math.min(count, factor.below());
        guards = Math.min(guards, factor.below() - count);
        start = factor.negativeDirections(count + guards, arena);
      }
    }
    double accuracy = Math.max(FINEST, ITERATION_SHARE * request.tolerance());
    return new WantedPairs(count, guards, near, accuracy, request.seed(), start);
  }

  /**
   * Factors stiffness - shift mass. Where the levels crowd far above the floor, as in a thin strip,
   * this shift is lower than the solve's, or a mode's own norm would be no larger than its error.
   */
  @Override
  public BlockFactor factorNorm(BlockPencil pencil, EliminationOrder order, Eigenpairs found) {
    double lowest = found.values()[0];
    double highest = lowest - SHIFT_SHARE[1] * Math.min(lowest - floor, Math.abs(lowest));
    BlockFactor factor =
        shifts.search(shift -> BlockFactor.definite(pencil, order, Math.min(shift, highest)));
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
    return PencilSolver.workspace(size, factorEntries, block());
  }

  /** A dozen steps each solve twice with the factor, and orthogonalise against five blocks. */
  @Override
  public double operations(int size, double factorEntries) {
    return block() * (100 * factorEntries + 500.0 * block() * size);
  }

  private int block() {
    return new WantedPairs(request.count(), Request.GUARDS, request.near(), 0, 0, null).block();
  }
}

package org.eigenloom.algebra;

import java.util.OptionalDouble;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.request.Request;
import org.jspecify.annotations.Nullable;

/** Finds the requested eigenpairs of each round's matrices, and keeps a shift below them all. */
public final class HermitianEigensolver {
  /** So many modes beyond those requested are checked too, in case their order is wrong. */
  public static final int GUARDS = 2;

  /** The iteration's share of the tolerance, for an eigenvalue at 1% of the largest. */
  private static final double ITERATION_SHARE = 1e-4;

  /** The search is repeated if its shift was so many times further down than a good one. */
  private static final double TOO_LOW = 1e4;

  private static final int MOST_RETREATS = 60;

  private final Request request;
  private final double floor;
  private final double continuum;

  /** States above this belong to the continuum, if there is one. */
  private final OptionalDouble ceiling;

  private double shift;
  private double step;

  public HermitianEigensolver(Request request, Survey survey) {
    this.request = request;
    this.floor = survey.energies().floor();
    this.continuum = survey.energies().continuum().orElse(Double.POSITIVE_INFINITY);
    this.ceiling = survey.energies().boundStateLimit();
    double energy = survey.energies().highest(request.count() + GUARDS, OptionalDouble.empty());
    this.step = Math.max(0.05 * (energy - floor), 1e-9 * Math.abs(floor));
    this.shift = floor - step;
  }

  public Request request() {
    return request;
  }

  public double continuum() {
    return continuum;
  }

  public static WantedPairs largest(Request request) {
    return new WantedPairs(request.count(), GUARDS, request.near(), 0, request.seed(), null);
  }

  /**
   * Returns the shift of the norm in which modes are projected. Where the levels crowd far above
   * the floor, as in a thin strip, it is lower than the search's, or a mode's own norm would be no
   * larger than its error.
   */
  public double normShift(double lowest) {
    return Math.min(shift, lowest - 0.1 * Math.min(lowest - floor, Math.abs(lowest)));
  }

  /** Returns the requested pairs and their guards, or null if there is no bound state. */
  public @Nullable Eigenpairs find(BlockPencil pencil, EliminationOrder order, Arena arena) {
    int count = request.count();
    int guards = GUARDS;
    OptionalDouble near = request.near();
    if (near.isPresent() && (ceiling.isPresent() || near.getAsDouble() <= shift)) {
      count += below(pencil, order, Math.min(near.getAsDouble(), ceiling.orElse(shift)));
      near = OptionalDouble.empty();
    }
    Dense start = null;
    if (ceiling.isPresent()) {
      try (BlockFactor factor = BlockFactor.any(pencil, order, ceiling.getAsDouble())) {
        count = Math.min(count, factor.below());
        guards = Math.min(guards, factor.below() - count);
        start = factor.negativeDirections(count + guards, arena);
      }
    }
    if (count == 0) {
      return null;
    }
    double accuracy = Math.max(1e-17, ITERATION_SHARE * request.tolerance());
    WantedPairs wanted = new WantedPairs(count, guards, near, accuracy, request.seed(), start);
    for (int attempt = 0; attempt < MOST_RETREATS; attempt++) {
      Eigenpairs pairs =
          near.isPresent() && near.getAsDouble() <= shift
              ? null
              : PencilSolver.solve(pencil, order, shift, wanted, arena);
      if (pairs == null) {
        retreat();
        continue;
      }
      double used = shift;
      Eigenpairs chosen = finish(pairs, near.isEmpty(), arena);
      // A shift far below the states costs them digits; the one just found does not.
      if (pairs.values()[0] - used < TOO_LOW * (pairs.values()[0] - shift)
          || attempt >= MOST_RETREATS / 2) {
        return chosen;
      }
    }
    throw new BadInput(
        "equation.potential",
        "The problem has no lowest eigenvalue: its energy falls without bound. Check the signs of the potential and of any Robin coefficient, above all where the density is zero.");
  }

  /** Moves the shift down, after a factorisation has shown an eigenvalue below it. */
  public void retreat() {
    step *= 3;
    shift -= step;
  }

  private Eigenpairs finish(Eigenpairs pairs, boolean lowest, Arena arena) {
    double[] values = pairs.values();
    if (values.length == 0) {
      throw new BadInput(
          "equation.density", "The density is zero everywhere, so there are no eigenvalues.");
    }
    if (lowest) {
      double top = values.length > 1 ? values[values.length - 1] : ceiling.orElse(values[0] + step);
      step = Math.max(0.1 * (top - values[0]), 1e-6 * (values[0] - shift));
      shift = values[0] - step;
    }
    int count = Math.min(values.length, request.count() + GUARDS);
    return pairs.select(
        Eigenpairs.run(
            Eigenpairs.nearestRun(values, count, request.near().orElse(values[0])), count),
        arena);
  }

  private static int below(BlockPencil pencil, EliminationOrder order, double value) {
    try (BlockFactor factor = BlockFactor.any(pencil, order, value)) {
      return factor.below();
    }
  }
}

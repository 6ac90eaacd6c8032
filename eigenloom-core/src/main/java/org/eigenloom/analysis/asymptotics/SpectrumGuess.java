package org.eigenloom.analysis.asymptotics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.problem.request.Request;

/** What a survey tells of the spectrum: its floor, its levels roughly, and its continuum. */
public final class SpectrumGuess {
  /** Walls raise the levels: the k-th lies about where Weyl's law counts (k^(1/d) + this)^d. */
  private static final double[] WALL_SHIFT = {0.5, 0.55, 0.6};

  /** Without a long-range tail, the first look is for states that decay over so many widths. */
  private static final double FIRST_LOOK = 3;

  /** No state is looked for that decays over more widths; by dimension, as the cost grows. */
  private static final double[] LAST_LOOK = {3e5, 3e3, 300};

  /** Weyl's count is followed to within so many states of all that it finds below a threshold. */
  private static final double LAST_STATE = 0.5;

  /** No state is looked for within this share of the threshold, which rounding would blur. */
  private static final double LEAST_BINDING = 1e-10;

  /** A state found counts as bound at a binding so many times less, to leave room for error. */
  private static final double BINDING_MARGIN = 10;

  /** Growth of Weyl's count from n to 10 n + 100 is more than any short tail gives. */
  private static final double[] ENDLESS_GROWTH = {10, 100};

  /** That growth is measured from so many times closer to the threshold than the scale. */
  private static final double TAIL_START = 100;

  private final EffectivePotential potential;
  private final List<Well> wells;
  private final double threshold;
  private final boolean settled;
  private final WallAnalysis walls;
  private final DoubleUnaryOperator states;
  private final double floor;
  private final double scale;
  private final double unseen;

  /** Takes a count of the states of a problem with these wells, continuum and walls. */
  public SpectrumGuess(
      EffectivePotential potential,
      List<Well> wells,
      StateCount count,
      ContinuumThreshold continuum,
      WallAnalysis walls) {
    this.potential = potential;
    this.wells = wells;
    this.threshold = continuum.threshold();
    this.settled = continuum.settled();
    this.walls = walls;
    states = count.states();
    floor = count.floor();
    scale = count.scale();
    unseen = count.unseen();
  }

  /** Returns the kinetic energy a / (rho L^2), where L is the widest well or the domain. */
  public double scale() {
    return scale;
  }

  /** Returns where the continuous spectrum begins, if there is one and that is known. */
  public OptionalDouble continuum() {
    return Double.isFinite(threshold) ? OptionalDouble.of(threshold) : OptionalDouble.empty();
  }

  /** Returns the energy, just below the continuum, up to which states are looked for. */
  public double searchLimit() {
    if (continuum().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double last = LAST_LOOK[potential.dimension() - 1];
    double binding = Math.max(scale / (last * last), LEAST_BINDING * Math.abs(threshold));
    return threshold - Math.max(binding, unseen);
  }

  /** Returns the value below which an eigenvalue is a bound state, if there is a continuum. */
  public OptionalDouble boundStateLimit() {
    return continuum().isEmpty()
        ? continuum()
        : OptionalDouble.of(threshold - (threshold - searchLimit()) / BINDING_MARGIN);
  }

  /** Returns whether the potential confines, or has a tail that binds states without end. */
  public boolean bindsWithoutEnd() {
    // Weyl's count diverges at the threshold for a tail longer than 1 / r^2, and else levels off.
    return settled
        && (continuum().isEmpty()
            || states.applyAsDouble(searchLimit())
                > ENDLESS_GROWTH[0] * states.applyAsDouble(threshold - scale / TAIL_START)
                    + ENDLESS_GROWTH[1]);
  }

  /** Returns a guess at a value below all eigenvalues. */
  public double floor() {
    return Math.min(floor, threshold - scale);
  }

  /** Returns a guess at the highest of so many eigenvalues: the lowest, or those near a value. */
  public double highest(int count, OptionalDouble near) {
    double guess = guess(count, near);
    return near.isPresent() ? Math.max(guess, Math.min(near.getAsDouble(), searchLimit())) : guess;
  }

  private double guess(int count, OptionalDouble near) {
    int d = potential.dimension();
    double shift =
        wells.isEmpty() || potential.isBounded() ? WALL_SHIFT[d - 1] * walls.dirichletShare() : 0;
    double wanted = Math.pow(Math.pow(count, 1.0 / d) + shift, d);
    if (near.isPresent()) {
      double below = states.applyAsDouble(Math.min(near.getAsDouble(), searchLimit()));
      wanted = Math.max(wanted, below + count / 2.0);
    }
    double across = walls.confinement(new double[d]);
    if (continuum().isEmpty()) {
      double weyl = WeylLaw.energy(states, wanted, floor, scale, threshold);
      return Math.max(weyl, floor + across + scale);
    }
    // A tail that binds ever more states is followed as far as the rays go.
    double close = Math.max(searchLimit(), threshold - Rounding.NUMBER * scale);
    double first = Math.min(searchLimit(), threshold - scale / (FIRST_LOOK * FIRST_LOOK));
    double available = states.applyAsDouble(close);
    // The guards among the states asked for need not be bound.
    if (available < wanted - Request.GUARDS) {
      return first;
    }
    double bound = Math.min(wanted, Math.max(wanted - Request.GUARDS, available - LAST_STATE));
    double weyl = WeylLaw.energy(states, bound, floor(), scale, threshold);
    // Between walls or in a field, a few states may hide how closely the later ones crowd.
    return across > 0 || potential.model().comparison().isComplex()
        ? Math.min(first, weyl + across)
        : weyl;
  }
}

package org.eigenloom.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.model.Extent;
import org.eigenloom.patch.Small;

/** What a survey tells of the spectrum: its floor, its levels roughly, and its continuum. */
public final class Energies {
  /** Walls raise the levels: the k-th lies about where Weyl's law counts (k^(1/d) + this)^d. */
  private static final double[] WALL_SHIFT = {0.5, 0.55, 0.6};

  /** Without a long-range tail, the first look is for states that decay over so many widths. */
  private static final double FIRST_LOOK = 3;

  /** No state is looked for that decays over more widths than these; by dimension. */
  private static final double[] LAST_LOOK = {3e5, 3e3, 300};

  /** Of the states asked for, so many are spare, and need not be bound. */
  private static final double SPARE = 2;

  private final Terrain terrain;
  private final List<Well> wells;
  private final Horizon horizon;
  private final Faces faces;
  private final DoubleUnaryOperator states;

  private final double floor;

  /** The kinetic energy of a state as wide as all the wells together, or as a bounded domain. */
  private final double quantum;

  Energies(Terrain terrain, List<Well> wells, boolean exhaustive, Horizon horizon, Faces faces) {
    this.terrain = terrain;
    this.wells = wells;
    this.horizon = horizon;
    this.faces = faces;
    int d = terrain.dimension();
    boolean narrow =
        !wells.isEmpty()
            && (terrain.model().extent() instanceof Extent.Box
                || 20 * Frames.size(wells.get(0).frame(), d)
                    < Small.distance(terrain.low(), terrain.high()));
    Terrain.Samples samples = terrain.at(narrow ? beside(wells.get(0)) : Weyl.grid(terrain));
    states =
        narrow && (exhaustive || !terrain.isBounded())
            ? Weyl.around(wells)
            : Weyl.over(terrain, narrow ? terrain.at(Weyl.grid(terrain)) : samples);
    double least = wells.isEmpty() ? Double.POSITIVE_INFINITY : wells.get(0).bottom();
    double mobility = 0;
    for (int i = 0; i < samples.density().length; i++) {
      least = Math.min(least, samples.height(i));
      double ratio = samples.mean(i, d) / samples.density()[i];
      mobility =
          ratio > 0 && Double.isFinite(ratio) && (mobility == 0 || ratio < mobility)
              ? ratio
              : mobility;
    }
    floor = Double.isFinite(least) ? least : 0;
    double size = narrow ? span() : Small.distance(terrain.low(), terrain.high());
    quantum = (mobility > 0 ? mobility : 1) / (size * size);
  }

  double quantum() {
    return quantum;
  }

  private double[][] beside(Well well) {
    List<double[]> points = new ArrayList<>();
    for (Ray ray : well.rays()) {
      if (ray.end() > 0) {
        points.add(ray.point(Math.min(2, ray.end() / 2)));
      }
    }
    return Small.byAxis(
        points.isEmpty() ? new double[][] {well.position()} : points.toArray(new double[0][]));
  }

  private double span() {
    double span = 0;
    for (Well well : wells) {
      span =
          well.bottom() < horizon.threshold() || span == 0
              ? Math.max(span, Quadric.largest(well.frame()))
              : span;
    }
    return span;
  }

  /** Returns where the continuous spectrum begins, if there is one and that is known. */
  public OptionalDouble continuum() {
    return Double.isFinite(horizon.threshold())
        ? OptionalDouble.of(horizon.threshold())
        : OptionalDouble.empty();
  }

  /** Returns the energy, just below the continuum, up to which states are looked for. */
  public double closest() {
    if (continuum().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double last = LAST_LOOK[terrain.dimension() - 1];
    return horizon.threshold()
        - Math.max(quantum / (last * last), 1e-10 * Math.abs(horizon.threshold()));
  }

  /**
   * Returns the value below which an eigenvalue counts as a bound state, if there is a continuum.
   */
  public OptionalDouble ceiling() {
    return continuum().isEmpty()
        ? continuum()
        : OptionalDouble.of(horizon.threshold() - (horizon.threshold() - closest()) / 10);
  }

  /** Returns whether the terrain confines, or has a tail that binds states without end. */
  public boolean hasLongReach() {
    return horizon.settled()
        && (continuum().isEmpty()
            || states.applyAsDouble(closest())
                > 10 * states.applyAsDouble(horizon.threshold() - quantum / 100) + 100);
  }

  /** Returns a guess at a value below all eigenvalues. */
  public double floor() {
    return Math.min(floor, horizon.threshold() - quantum);
  }

  /** Returns a guess at the highest of so many eigenvalues: the lowest, or those near a value. */
  public double highest(int count, OptionalDouble near) {
    double guess = guess(count, near);
    return near.isPresent() ? Math.max(guess, Math.min(near.getAsDouble(), closest())) : guess;
  }

  private double guess(int count, OptionalDouble near) {
    int d = terrain.dimension();
    double shift =
        wells.isEmpty() || terrain.isBounded() ? WALL_SHIFT[d - 1] * faces.dirichletShare() : 0;
    double wanted = Math.pow(Math.pow(count, 1.0 / d) + shift, d);
    if (near.isPresent()) {
      wanted =
          Math.max(
              wanted, states.applyAsDouble(Math.min(near.getAsDouble(), closest())) + count / 2.0);
    }
    double across = faces.confinement(new double[d]);
    if (continuum().isEmpty()) {
      return Math.max(
          Weyl.energy(states, wanted, floor, quantum, horizon.threshold()),
          floor + across + quantum);
    }
    // A tail that binds ever more states is followed as far as the rays go.
    double close = Math.max(closest(), horizon.threshold() - 1e-13 * quantum);
    double first = Math.min(closest(), horizon.threshold() - quantum / (FIRST_LOOK * FIRST_LOOK));
    double available = states.applyAsDouble(close);
    if (available < wanted - SPARE) {
      return first;
    }
    double weyl =
        Weyl.energy(
            states,
            Math.min(wanted, Math.max(wanted - SPARE, available - 0.5)),
            floor(),
            quantum,
            horizon.threshold());
    return across > 0 ? Math.min(first, weyl + across) : weyl;
  }
}

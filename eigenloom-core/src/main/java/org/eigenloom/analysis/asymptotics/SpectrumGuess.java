package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.analysis.wells.WellRay;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/** What a survey tells of the spectrum: its floor, its levels roughly, and its continuum. */
public final class SpectrumGuess {
  /** Walls raise the levels: the k-th lies about where Weyl's law counts (k^(1/d) + this)^d. */
  private static final double[] WALL_SHIFT = {0.5, 0.55, 0.6};

  /** Without a long-range tail, the first look is for states that decay over so many widths. */
  private static final double FIRST_LOOK = 3;

  /** No state is looked for that decays over more widths than these; by dimension. */
  private static final double[] LAST_LOOK = {3e5, 3e3, 300};

  /** Of the states asked for, so many are spare, and need not be bound. */
  private static final double SPARE = 2;

  private final EffectivePotential terrain;
  private final List<Well> wells;
  private final ContinuumThreshold continuum;
  private final WallAnalysis faces;
  private final DoubleUnaryOperator states;

  private final double floor;

  /** The kinetic energy of a state as wide as all the wells together, or as a bounded domain. */
  private final double quantum;

  public SpectrumGuess(
      EffectivePotential terrain,
      List<Well> wells,
      boolean exhaustive,
      ContinuumThreshold continuum,
      WallAnalysis faces) {
    this.terrain = terrain;
    this.wells = wells;
    this.continuum = continuum;
    this.faces = faces;
    int d = terrain.dimension();
    boolean narrow =
        !wells.isEmpty()
            && (terrain.model().extent() instanceof Extent.Box
                || 20 * Frames.size(wells.get(0).frame(), d)
                    < Vectors.distance(terrain.low(), terrain.high()));
    EffectivePotential.Samples samples =
        terrain.at(narrow ? beside(wells.get(0)) : WeylLaw.grid(terrain));
    states =
        narrow && (exhaustive || !terrain.isBounded())
            ? WeylLaw.around(wells)
            : WeylLaw.over(terrain, narrow ? terrain.at(WeylLaw.grid(terrain)) : samples);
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
    double size = narrow ? span() : Vectors.distance(terrain.low(), terrain.high());
    quantum = (mobility > 0 ? mobility : 1) / (size * size);
  }

  public double quantum() {
    return quantum;
  }

  private double[][] beside(Well well) {
    List<double[]> points = new ArrayList<>();
    for (WellRay ray : well.rays()) {
      if (ray.end() > 0) {
        points.add(ray.point(Math.min(2, ray.end() / 2)));
      }
    }
    return Vectors.byAxis(
        points.isEmpty() ? new double[][] {well.position()} : points.toArray(new double[0][]));
  }

  private double span() {
    double span = 0;
    for (Well well : wells) {
      span =
          well.bottom() < continuum.threshold() || span == 0
              ? Math.max(span, Vectors.largest(well.frame()))
              : span;
    }
    return span;
  }

  /** Returns where the continuous spectrum begins, if there is one and that is known. */
  public OptionalDouble continuum() {
    return Double.isFinite(continuum.threshold())
        ? OptionalDouble.of(continuum.threshold())
        : OptionalDouble.empty();
  }

  /** Returns the energy, just below the continuum, up to which states are looked for. */
  public double searchLimit() {
    if (continuum().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double last = LAST_LOOK[terrain.dimension() - 1];
    return continuum.threshold()
        - Math.max(quantum / (last * last), 1e-10 * Math.abs(continuum.threshold()));
  }

  /**
   * Returns the value below which an eigenvalue counts as a bound state, if there is a continuum.
   */
  public OptionalDouble boundStateLimit() {
    return continuum().isEmpty()
        ? continuum()
        : OptionalDouble.of(continuum.threshold() - (continuum.threshold() - searchLimit()) / 10);
  }

  /** Returns whether the terrain confines, or has a tail that binds states without end. */
  public boolean bindsWithoutEnd() {
    return continuum.settled()
        && (continuum().isEmpty()
            || states.applyAsDouble(searchLimit())
                > 10 * states.applyAsDouble(continuum.threshold() - quantum / 100) + 100);
  }

  /** Returns a guess at a value below all eigenvalues. */
  public double floor() {
    return Math.min(floor, continuum.threshold() - quantum);
  }

  /** Returns a guess at the highest of so many eigenvalues: the lowest, or those near a value. */
  public double highest(int count, OptionalDouble near) {
    double guess = guess(count, near);
    return near.isPresent() ? Math.max(guess, Math.min(near.getAsDouble(), searchLimit())) : guess;
  }

  private double guess(int count, OptionalDouble near) {
    int d = terrain.dimension();
    double shift =
        wells.isEmpty() || terrain.isBounded() ? WALL_SHIFT[d - 1] * faces.dirichletShare() : 0;
    double wanted = Math.pow(Math.pow(count, 1.0 / d) + shift, d);
    if (near.isPresent()) {
      wanted =
          Math.max(
              wanted,
              states.applyAsDouble(Math.min(near.getAsDouble(), searchLimit())) + count / 2.0);
    }
    double across = faces.confinement(new double[d]);
    if (continuum().isEmpty()) {
      return Math.max(
          WeylLaw.energy(states, wanted, floor, quantum, continuum.threshold()),
          floor + across + quantum);
    }
    // A tail that binds ever more states is followed as far as the rays go.
    double close = Math.max(searchLimit(), continuum.threshold() - 1e-13 * quantum);
    double first =
        Math.min(searchLimit(), continuum.threshold() - quantum / (FIRST_LOOK * FIRST_LOOK));
    double available = states.applyAsDouble(close);
    if (available < wanted - SPARE) {
      return first;
    }
    double weyl =
        WeylLaw.energy(
            states,
            Math.min(wanted, Math.max(wanted - SPARE, available - 0.5)),
            floor(),
            quantum,
            continuum.threshold());
    return across > 0 ? Math.min(first, weyl + across) : weyl;
  }
}

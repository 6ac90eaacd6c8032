package org.eigenloom.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.asymptotics.Channel;
import org.eigenloom.analysis.asymptotics.ContinuumThreshold;
import org.eigenloom.analysis.asymptotics.EndTruncation;
import org.eigenloom.analysis.asymptotics.NormalForm;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.analysis.asymptotics.StateCount;
import org.eigenloom.analysis.asymptotics.WallAnalysis;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.MinimumSearch;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.analysis.wells.WellRay;
import org.eigenloom.analysis.wells.WellSearch;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;

/**
 * What can be read from a problem before solving it: where its wells are, the energies of its
 * states, how far they reach, and where a continuous spectrum begins. All but the last are guesses,
 * which the solve checks.
 */
public final class Survey {
  /** A well's core spans at least and at most so many widths, whatever the energy. */
  private static final double[] CORE = {2, 7};

  /** It ends just past the turning point, where the highest state has decayed by exp(-this). */
  private static final double CORE_DEPTH = 0.5;

  /** Wells of an endless lattice count within so many widths: a few periods, to bound the cost. */
  private static final double LATTICE_REACH = 30;

  /** A well is a defect if it lies so many kinetic energies below the median, beyond any noise. */
  private static final double DEFECT_DEPTH = 0.01;

  /** Defects count within so many widths; further out, the grid is too coarse to compare wells. */
  private static final double DEFECT_REACH = 1e5;

  /** A gap below this share of the energy scale is a tail's remainder, and no channel's level. */
  private static final double LEAST_GAP = 1e-4;

  /** Values that agree to this share are radial; that only picks a layout, so it can be loose. */
  private static final double RADIAL = 1e-3;

  private final EffectivePotential potential;

  /** The potential in which wells are sought, which does not draw them into a singular wall. */
  private final EffectivePotential searched;

  private final EndTruncation truncation;
  private final Singularities singularities;
  private final List<Well> wells;

  /** The wells that the search missed, which count at every energy. */
  private final List<Well> missed;

  private final List<double[]> directions;
  private final MinimumSearch minima;
  private final boolean exhaustive;
  private final ContinuumThreshold continuum;
  private final WallAnalysis walls;
  private final SpectrumGuess energies;

  private Survey(Model model, ToDoubleFunction<Model> bottom) {
    potential = EffectivePotential.of(model);
    singularities = Singularities.of(model, potential.low(), potential.high());
    walls = new WallAnalysis(potential, singularities);
    searched = EffectivePotential.of(walls.withLangerTerms(model));
    minima = new MinimumSearch(searched, singularities);
    List<Well> found = WellSearch.of(searched, singularities.centers(), minima);
    truncation = new EndTruncation(potential, walls, found);
    NormalForm line = truncation.line();
    if (line != null) {
      continuum = line.continuum();
    } else if (potential.isBounded()) {
      continuum = new ContinuumThreshold(Double.POSITIVE_INFINITY, true);
    } else {
      continuum = ContinuumThreshold.of(potential, nearest(found), minima, bottom);
    }
    wells = relevant(found);
    missed = List.of();
    directions = Frames.directions(potential.dimension());
    exhaustive = minima.isExhaustive();
    energies = guess();
  }

  private Survey(Survey known, List<Well> missed) {
    this.missed = missed;
    potential = known.potential;
    searched = known.searched;
    truncation = known.truncation;
    singularities = known.singularities;
    minima = known.minima;
    continuum = known.continuum;
    directions = known.directions;
    walls = known.walls;
    wells = new ArrayList<>(known.wells);
    wells.addAll(missed.subList(known.missed.size(), missed.size()));
    wells.sort((one, two) -> Double.compare(one.bottom(), two.bottom()));
    exhaustive = false;
    energies = guess();
  }

  private SpectrumGuess guess() {
    NormalForm line = truncation.line();
    StateCount count =
        line != null
            ? line.count()
            : StateCount.of(searched, wells, minima.isExhaustive(), continuum.threshold());
    return new SpectrumGuess(potential, wells, count, continuum, walls);
  }

  /**
   * Surveys a problem.
   *
   * @param bottom finds the bottom of the spectrum of a problem in fewer dimensions
   * @throws org.eigenloom.core.text.BadInput if the problem has no lowest state
   */
  public static Survey of(Model model, ToDoubleFunction<Model> bottom) {
    return new Survey(model, bottom);
  }

  /**
   * Returns this survey with wells for some points where a state of an energy could live. Having
   * missed those, it no longer {@link #knowsAllWells}.
   */
  public Survey including(List<double[]> points, double energy) {
    List<Well> more = new ArrayList<>(missed);
    List<Well> known = wells(energy);
    for (double[] point : points) {
      Well well = WellSearch.from(point, known, searched, minima);
      more.add(well);
      known.add(well);
    }
    return new Survey(this, more);
  }

  /** Returns whether a point lies on the slope of a valley, or of a well for an energy. */
  public boolean knows(double[] point, double energy) {
    double[] bottom = minima.descend(point);
    return WellSearch.isAmong(bottom, wells(energy), searched) || isInValley(bottom, energy);
  }

  /**
   * Returns whether a point lies in a channel or valley whose walls keep states above an energy.
   */
  public boolean isInValley(double[] point, double energy) {
    return (!wells.isEmpty() && isInChannel(point, wells.get(0)))
        || WellSearch.isOnSlope(
            WellSearch.from(point, List.of(), searched, minima), energy, searched, minima);
  }

  private boolean isInChannel(double[] point, Well near) {
    return channels().stream().anyMatch(channel -> channel.isFloor(point, near, searched));
  }

  private static Well nearest(List<Well> wells) {
    Well nearest = wells.get(0);
    for (Well well : wells) {
      boolean nearer = Vectors.largest(well.position()) < Vectors.largest(nearest.position());
      nearest = nearer ? well : nearest;
    }
    return nearest;
  }

  /**
   * Drops the wells that are only the level floor of a channel. Of those of an endless lattice, it
   * keeps the ones near the origin and the deeper defects.
   */
  private List<Well> relevant(List<Well> wells) {
    if (continuum.settled()) {
      List<Well> own = new ArrayList<>(wells);
      own.removeIf(well -> !well.isSingular() && isInChannel(well.position(), well));
      return own.isEmpty() && !wells.isEmpty() ? List.of(nearest(wells)) : own;
    }
    Well home = nearest(wells);
    double deep =
        wells.get(wells.size() / 2).bottom() - DEFECT_DEPTH * home.rays().get(0).kineticEnergy();
    List<Well> near = new ArrayList<>();
    for (Well well : wells) {
      double distance =
          Frames.norm(home.frame(), Vectors.step(well.position(), -1, home.position()));
      if (distance < LATTICE_REACH || (well.bottom() < deep && distance < DEFECT_REACH)) {
        near.add(well);
      }
    }
    return near;
  }

  /** Returns the problem. */
  public Model model() {
    return potential.model();
  }

  /** Returns the problem whose potential tells where states oscillate, even at singular walls. */
  public Model semiclassical() {
    return searched.model();
  }

  /** Returns the channels that run out to infinity. */
  public List<Channel> channels() {
    return continuum.channels();
  }

  /** Returns the singularities in the whole domain. */
  public Singularities singularities() {
    return singularities;
  }

  /** Returns the points about which parts of the formulas are round. */
  public List<double[]> radialCenters() {
    return minima.hints();
  }

  /** Returns what is known of the spectrum. */
  public SpectrumGuess energies() {
    return energies;
  }

  /** Returns what the walls of a box are. */
  public WallAnalysis walls() {
    return walls;
  }

  /** Returns where the domain is cut off at ends that are singular. */
  public EndTruncation truncation() {
    return truncation;
  }

  /** Returns sentences on conditions that have no effect. */
  public List<String> warnings() {
    return walls.warnings();
  }

  /** Returns whether the potential has a limit, or confines, in every infinite direction. */
  public boolean hasLimit() {
    return continuum.settled();
  }

  /** Returns an energy less that of the motion across a ray, between walls or in a channel. */
  private double radialEnergy(WellRay ray, double energy) {
    double gap = continuum.threshold() - ray.value(ray.end());
    boolean channel =
        ray.end() == WellRay.FURTHEST && Double.isFinite(gap) && gap > LEAST_GAP * energies.scale();
    return energy - (channel ? gap : walls.confinement(ray.direction()));
  }

  /** Returns the wells in which a state at an energy can live; at least one, if there is any. */
  public List<Well> wells(double energy) {
    List<Well> deep = new ArrayList<>();
    for (Well well : wells) {
      if (deep.isEmpty() || well.bottom() < energy || well.isSingular() || missed.contains(well)) {
        deep.add(well);
      }
    }
    return deep;
  }

  /** Returns the half widths of the box around a well in which states up to an energy oscillate. */
  public double[] core(Well well, double energy) {
    double[] core = new double[potential.dimension()];
    for (WellRay ray : well.rays()) {
      double reach =
          Math.max(CORE[0], Math.min(CORE[1], ray.reach(radialEnergy(ray, energy), CORE_DEPTH)));
      for (int axis = 0; axis < core.length; axis++) {
        core[axis] = Math.max(core[axis], reach * Math.abs(ray.direction()[axis]));
      }
    }
    return core;
  }

  /** Returns whether all wells are known, so that the domain may be truncated around them. */
  public boolean knowsAllWells() {
    return !wells.isEmpty() && exhaustive;
  }

  /**
   * Returns points around the wells at which states up to an energy have decayed by exp(-depth), or
   * the domain ends.
   *
   * @param factor multiplies their distances from the wells
   */
  public List<double[]> decayPoints(double energy, double depth, double factor) {
    List<double[]> points = new ArrayList<>();
    for (Well well : wells(energy)) {
      for (WellRay ray : well.rays()) {
        double reach = ray.reach(radialEnergy(ray, energy), depth);
        // Where no decay shows, 2 depth widths are a guess, which the truncation error corrects.
        boolean unknown = reach == WellRay.FURTHEST && energies.continuum().isEmpty();
        points.add(ray.point(ray.widened(unknown ? 2 * depth : reach, factor)));
      }
      for (Channel channel : channels()) {
        points.add(
            potential.clamp(
                channel.reach(well, Math.min(energy, energies.searchLimit()), factor * depth)));
      }
    }
    return truncation.applied(points, energy, factor * depth);
  }

  /** Returns about Agmon's distance from a well to a point; states decay by exp(-this). */
  public double decay(Well well, double[] point, double energy) {
    if (!knowsAllWells() || !(model().extent() instanceof Extent.Box)) {
      return 0;
    }
    double[] offset = Vectors.step(point, -1, well.position());
    double least = directDecay(well, offset, energy);
    for (Channel channel : channels()) {
      double along = Math.max(0, Vectors.dot(offset, channel.direction()));
      double aside = directDecay(well, Vectors.step(offset, -along, channel.direction()), energy);
      least =
          Math.min(least, aside + along * channel.rate(Math.min(energy, energies.searchLimit())));
    }
    return least;
  }

  private double directDecay(Well well, double[] offset, double energy) {
    double[] local = Frames.local(well.frame(), offset);
    int nearest = 0;
    for (int i = 1; i < directions.size(); i++) {
      double best = Vectors.dot(local, directions.get(nearest));
      nearest = Vectors.dot(local, directions.get(i)) > best ? i : nearest;
    }
    WellRay ray = well.rays().get(nearest);
    return ray.decay(radialEnergy(ray, energy), Vectors.norm(local));
  }

  /** Returns whether the effective potential at a point is the same all around a centre. */
  public boolean isOnRing(double[] center, double[] point) {
    double radius = Vectors.distance(center, point);
    double[] halfway = Vectors.step(center, 0.5, Vectors.step(point, -1, center));
    double[] own = potential.values(Vectors.byAxis(point, halfway));
    boolean ring = true;
    for (double[] direction : directions) {
      double value = potential.values(Frames.line(center, direction, radius))[0];
      ring &= Math.abs(value - own[0]) <= RADIAL * Math.abs(own[1] - own[0]);
    }
    return ring;
  }

  /** Returns whether the effective potential is the same in all directions from a point. */
  public boolean isRadial(double[] center, double[] radii) {
    double[] first = potential.values(Frames.line(center, directions.get(0), radii));
    for (double[] direction : directions) {
      double[] values = potential.values(Frames.line(center, direction, radii));
      if (!(Vectors.distance(values, first) <= RADIAL * Vectors.largest(first))) {
        return false;
      }
    }
    return true;
  }
}

package org.eigenloom.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.asymptotics.ContinuumThreshold;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.analysis.asymptotics.WallAnalysis;
import org.eigenloom.analysis.singularities.LevelSurfaces;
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
  /** A well's core spans from so many to so many of its widths. */
  private static final double[] CORE = {2, 7};

  /** It ends where the highest state has decayed by exp(-this). */
  private static final double CORE_DEPTH = 0.5;

  private final EffectivePotential potential;
  private final Singularities singularities;
  private final List<Well> wells;
  private final List<double[]> directions;
  private final List<double[]> radialCenters;
  private final boolean exhaustive;
  private final ContinuumThreshold continuum;
  private final WallAnalysis walls;
  private final SpectrumGuess energies;

  private Survey(Model model, ToDoubleFunction<Model> bottom) {
    potential = EffectivePotential.of(model);
    singularities = Singularities.of(model, potential.low(), potential.high());
    MinimumSearch minima = new MinimumSearch(potential, singularities);
    List<Well> found = WellSearch.of(potential, singularities, minima);
    continuum =
        potential.isBounded()
            ? new ContinuumThreshold(Double.POSITIVE_INFINITY, true)
            : ContinuumThreshold.of(potential, nearest(found), minima, bottom);
    wells = relevant(found, continuum);
    radialCenters = minima.hints();
    directions = Frames.directions(potential.dimension());
    exhaustive = minima.isExhaustive();
    walls = new WallAnalysis(potential, singularities, wells);
    energies = new SpectrumGuess(potential, wells, exhaustive, continuum, walls);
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

  private static Well nearest(List<Well> wells) {
    Well nearest = wells.get(0);
    for (Well well : wells) {
      nearest =
          Vectors.largest(well.position()) < Vectors.largest(nearest.position()) ? well : nearest;
    }
    return nearest;
  }

  /**
   * An endless lattice has wells wherever one looks; those near the origin stand for all but deeper
   * ones.
   */
  private static List<Well> relevant(List<Well> wells, ContinuumThreshold continuum) {
    if (continuum.settled()) {
      return wells;
    }
    Well home = nearest(wells);
    double typical = wells.get(wells.size() / 2).bottom();
    List<Well> near = new ArrayList<>();
    for (Well well : wells) {
      double distance =
          Frames.norm(home.frame(), Vectors.step(well.position(), -1, home.position()));
      boolean defect =
          well.bottom() < typical - 0.01 * home.rays().get(0).quantum() && distance < 1e5;
      if (distance < 30 || defect) {
        near.add(well);
      }
    }
    return near;
  }

  /** Returns the problem. */
  public Model model() {
    return potential.model();
  }

  /** Returns the features of the whole domain. */
  public Singularities singularities() {
    return singularities;
  }

  /** Returns the points about which parts of the formulas are round. */
  public List<double[]> radialCenters() {
    return radialCenters;
  }

  /** Returns what is known of the spectrum. */
  public SpectrumGuess energies() {
    return energies;
  }

  /** Returns what the walls of a box are. */
  public WallAnalysis walls() {
    return walls;
  }

  /** Returns sentences on conditions that have no effect. */
  public List<String> warnings() {
    return walls.warnings();
  }

  /** Returns whether the potential has a limit, or confines, in every infinite direction. */
  public boolean hasLimit() {
    return continuum.settled();
  }

  /** Returns the energy of the motion across a ray, which the terrain along it does not show. */
  private double lift(WellRay ray) {
    double gap = continuum.threshold() - ray.farHeight();
    boolean channel =
        ray.end() == WellRay.FURTHEST && Double.isFinite(gap) && gap > 1e-4 * energies.quantum();
    return channel ? gap : walls.confinement(ray.direction());
  }

  /** Returns the wells in which a state at an energy can live; at least one, if there is any. */
  public List<Well> wells(double energy) {
    List<Well> deep = new ArrayList<>();
    for (Well well : wells) {
      if (deep.isEmpty() || well.bottom() < energy || well.isSingular()) {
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
          Math.max(CORE[0], Math.min(CORE[1], ray.reach(energy - lift(ray), CORE_DEPTH)));
      for (int axis = 0; axis < core.length; axis++) {
        core[axis] = Math.max(core[axis], reach * Math.abs(ray.direction()[axis]));
      }
    }
    return core;
  }

  /** Returns whether the domain may be cut off around the wells, because all of them are known. */
  public boolean knowsAllWells() {
    return !wells.isEmpty() && exhaustive;
  }

  /**
   * Returns points around the wells at which states up to an energy have decayed by exp(-depth), or
   * the domain ends.
   *
   * @param stretch multiplies their distances from the wells
   */
  public List<double[]> decayPoints(double energy, double depth, double stretch) {
    List<double[]> points = new ArrayList<>();
    for (Well well : wells(energy)) {
      for (WellRay ray : well.rays()) {
        double reach = ray.reach(energy - lift(ray), depth);
        // Where nothing says that states decay, the solve's own check must move the wall.
        points.add(
            ray.point(
                Math.min(
                    ray.end(),
                    stretch
                        * (reach == WellRay.FURTHEST && energies.continuum().isEmpty()
                            ? 2 * depth
                            : reach))));
      }
    }
    return points;
  }

  /**
   * Returns about how far, as a logarithm, a well's states up to an energy decay towards a point.
   */
  public double decay(Well well, double[] point, double energy) {
    if (!knowsAllWells() || !(model().extent() instanceof Extent.Box)) {
      return 0;
    }
    double[] local = Frames.local(well.frame(), Vectors.step(point, -1, well.position()));
    int nearest = 0;
    for (int i = 1; i < directions.size(); i++) {
      nearest =
          Vectors.dot(local, directions.get(i)) > Vectors.dot(local, directions.get(nearest))
              ? i
              : nearest;
    }
    WellRay ray = well.rays().get(nearest);
    return ray.decay(energy - lift(ray), Vectors.norm(local));
  }

  /** Returns whether the terrain at a point is the same all around a centre. */
  public boolean isOnRing(double[] center, double[] point) {
    double radius = Vectors.distance(center, point);
    double[] heights =
        potential.heights(
            Vectors.byAxis(point, Vectors.step(center, 0.5, Vectors.step(point, -1, center))));
    boolean ring = true;
    for (double[] direction : directions) {
      double height = potential.heights(Vectors.byAxis(Vectors.step(center, radius, direction)))[0];
      ring &= Math.abs(height - heights[0]) <= 1e-3 * Math.abs(heights[1] - heights[0]);
    }
    return ring;
  }

  /** Returns whether the terrain is the same in all directions from a point. */
  public boolean isRadial(double[] center, double[] radii) {

    double[] first =
        potential.heights(
            new LevelSurfaces(center, directions.get(0), new double[0]).points(radii));
    for (double[] direction : directions) {
      double[] heights =
          potential.heights(new LevelSurfaces(center, direction, new double[0]).points(radii));
      if (!(Vectors.distance(heights, first) <= 1e-3 * Vectors.largest(first))) {
        return false;
      }
    }
    return true;
  }
}

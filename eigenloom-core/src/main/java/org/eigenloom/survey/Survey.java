package org.eigenloom.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.patch.Small;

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

  private final Terrain terrain;
  private final Features features;
  private final List<Well> wells;
  private final List<double[]> directions;
  private final List<double[]> hubs;
  private final boolean exhaustive;
  private final Horizon horizon;
  private final Faces faces;
  private final Energies energies;

  private Survey(Model model, ToDoubleFunction<Model> bottom) {
    terrain = Terrain.of(model);
    features = Features.of(model, terrain.low(), terrain.high());
    Minima minima = new Minima(terrain, features);
    List<Well> found = Wells.of(terrain, features, minima);
    horizon =
        terrain.isBounded()
            ? new Horizon(Double.POSITIVE_INFINITY, true)
            : Horizon.of(terrain, nearest(found), minima, bottom);
    wells = relevant(found, horizon);
    hubs = minima.hints();
    directions = Frames.directions(terrain.dimension());
    exhaustive = minima.isExhaustive();
    faces = new Faces(terrain, features, wells);
    energies = new Energies(terrain, wells, exhaustive, horizon, faces);
  }

  /**
   * Surveys a problem.
   *
   * @param bottom finds the bottom of the spectrum of a problem in fewer dimensions
   * @throws org.eigenloom.model.BadInput if the problem has no lowest state
   */
  public static Survey of(Model model, ToDoubleFunction<Model> bottom) {
    return new Survey(model, bottom);
  }

  private static Well nearest(List<Well> wells) {
    Well nearest = wells.get(0);
    for (Well well : wells) {
      nearest =
          Quadric.largest(well.position()) < Quadric.largest(nearest.position()) ? well : nearest;
    }
    return nearest;
  }

  /**
   * An endless lattice has wells wherever one looks; those near the origin stand for all but deeper
   * ones.
   */
  private static List<Well> relevant(List<Well> wells, Horizon horizon) {
    if (horizon.settled()) {
      return wells;
    }
    Well home = nearest(wells);
    double typical = wells.get(wells.size() / 2).bottom();
    List<Well> near = new ArrayList<>();
    for (Well well : wells) {
      double distance = Frames.norm(home.frame(), Small.step(well.position(), -1, home.position()));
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
    return terrain.model();
  }

  /** Returns the problem as a landscape. */
  public Terrain terrain() {
    return terrain;
  }

  /** Returns the features of the whole domain. */
  public Features features() {
    return features;
  }

  /** Returns the points about which parts of the formulas are round. */
  public List<double[]> hubs() {
    return hubs;
  }

  /** Returns what is known of the spectrum. */
  public Energies energies() {
    return energies;
  }

  /** Returns what the walls of a box are. */
  public Faces faces() {
    return faces;
  }

  /** Returns sentences on conditions that have no effect. */
  public List<String> warnings() {
    return faces.warnings();
  }

  /** Returns whether the potential has a limit, or confines, in every infinite direction. */
  public boolean isSettled() {
    return horizon.settled();
  }

  /** Returns the energy of the motion across a ray, which the terrain along it does not show. */
  private double lift(Ray ray) {
    double gap = horizon.threshold() - ray.farHeight();
    boolean channel =
        ray.end() == Ray.FURTHEST && Double.isFinite(gap) && gap > 1e-4 * energies.quantum();
    return channel ? gap : faces.confinement(ray.direction());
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
    double[] core = new double[terrain.dimension()];
    for (Ray ray : well.rays()) {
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
  public List<double[]> outskirts(double energy, double depth, double stretch) {
    List<double[]> points = new ArrayList<>();
    for (Well well : wells(energy)) {
      for (Ray ray : well.rays()) {
        double reach = ray.reach(energy - lift(ray), depth);
        // Where nothing says that states decay, the solve's own check must move the wall.
        points.add(
            ray.point(
                Math.min(
                    ray.end(),
                    stretch
                        * (reach == Ray.FURTHEST && energies.continuum().isEmpty()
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
    double[] local = Frames.local(well.frame(), Small.step(point, -1, well.position()));
    int nearest = 0;
    for (int i = 1; i < directions.size(); i++) {
      nearest =
          Small.dot(local, directions.get(i)) > Small.dot(local, directions.get(nearest))
              ? i
              : nearest;
    }
    Ray ray = well.rays().get(nearest);
    return ray.decay(energy - lift(ray), Math.sqrt(Small.dot(local, local)));
  }

  /** Returns whether the terrain at a point is the same all around a centre. */
  public boolean isOnRing(double[] center, double[] point) {
    double radius = Small.distance(center, point);
    double[] heights =
        terrain.heights(
            Small.byAxis(point, Small.step(center, 0.5, Small.step(point, -1, center))));
    boolean ring = true;
    for (double[] direction : directions) {
      double height = terrain.heights(Small.byAxis(Small.step(center, radius, direction)))[0];
      ring &= Math.abs(height - heights[0]) <= 1e-3 * Math.abs(heights[1] - heights[0]);
    }
    return ring;
  }

  /** Returns whether the terrain is the same in all directions from a point. */
  public boolean isRadial(double[] center, double[] radii) {

    double[] first =
        terrain.heights(new Course(center, directions.get(0), new double[0]).points(radii));
    for (double[] direction : directions) {
      double[] heights =
          terrain.heights(new Course(center, direction, new double[0]).points(radii));
      if (!(Small.distance(heights, first) <= 1e-3 * Quadric.largest(first))) {
        return false;
      }
    }
    return true;
  }
}

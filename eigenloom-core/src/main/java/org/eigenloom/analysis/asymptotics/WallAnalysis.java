package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/** What the walls of a box are, and the planes inside it across which states cannot pass. */
public final class WallAnalysis {
  private final EffectivePotential terrain;
  private final List<Well> wells;
  private final List<String> warnings = new ArrayList<>();
  private final Map<List<Object>, Side> sides = new HashMap<>();
  private final double[] confinement;

  public WallAnalysis(EffectivePotential terrain, Singularities singularities, List<Well> wells) {
    this.terrain = terrain;
    this.wells = wells;
    Model model = terrain.model();
    int d = terrain.dimension();
    confinement = new double[d];
    for (double[] center : singularities.centers()) {
      if (terrain.model().extent().contains(center)) {
        ends(0, center[0], center[0] < terrain.high()[0] ? 1 : -1).requireStable(center);
      }
    }
    for (int axis = 0; axis < d && model.extent() instanceof Extent.Box; axis++) {
      for (int end = 0; end < 2; end++) {
        double place = (end == 0 ? terrain.low() : terrain.high())[axis];
        Condition condition = model.conditions().get(2 * axis + end);
        if (Double.isFinite(place) && !(condition instanceof Condition.Periodic)) {
          sides.put(
              key(axis, place, end),
              isUniform()
                  ? new Side.Wall(condition)
                  : ends(axis, place, 1 - 2 * end).classify(condition, probes(), warnings));
        }
      }
      for (double place : singularities.planes(axis)) {
        if (place > terrain.low()[axis] && place < terrain.high()[axis]) {
          examine(axis, place);
        }
      }
      confinement[axis] = zeroPoint(axis);
    }
  }

  private static List<Object> key(int axis, double place, int end) {
    return List.of(axis, place + 0.0, end);
  }

  private boolean isUniform() {
    return terrain.isLevel() && !terrain.model().comparison().isWeighted();
  }

  private FrobeniusAnalysis ends(int axis, double place, double inward) {
    double length = terrain.high()[axis] - terrain.low()[axis];
    for (Well well : wells) {
      length =
          Math.min(
              length,
              Math.max(
                  Frames.extents(well.frame(), terrain.dimension())[axis],
                  Math.abs(well.position()[axis] - place)));
    }
    return new FrobeniusAnalysis(terrain, axis, place, inward, length);
  }

  /** Returns a few ordinary points, whose other coordinates serve along a wall. */
  private List<double[]> probes() {
    int d = terrain.dimension();
    List<double[]> probes = new ArrayList<>();
    for (double share : d == 1 ? new double[] {0.5} : new double[] {0.23, 0.57, 0.81}) {
      double[] point = new double[d];
      for (int axis = 0; axis < d; axis++) {
        double length = terrain.high()[axis] - terrain.low()[axis];
        point[axis] =
            Double.isFinite(length)
                ? terrain.low()[axis] + share * length
                : wells.get(0).position()[axis]
                    + (Double.isFinite(terrain.high()[axis]) ? -share : share)
                        * Frames.extents(wells.get(0).frame(), d)[axis];
      }
      probes.add(point);
    }
    return probes;
  }

  /** A potential that cannot be integrated across a plane splits the domain, or swallows states. */
  private void examine(int axis, double place) {
    List<double[]> probes = probes();
    FrobeniusAnalysis above = ends(axis, place, 1);
    FrobeniusAnalysis below = ends(axis, place, -1);
    for (double[] probe : probes) {
      if (!above.isImpassable(probe) || !below.isImpassable(probe)) {
        return;
      }
    }
    Side low = above.classify(new Condition.Dirichlet(), probes, new ArrayList<>());
    Side high = below.classify(new Condition.Dirichlet(), probes, new ArrayList<>());
    if (low instanceof Side.Wall
        && above.attracts(probes.get(0))
        && below.attracts(probes.get(0))) {
      throw above.fall();
    }
    sides.put(key(axis, place, 0), low);
    sides.put(key(axis, place, 1), high);
  }

  /** Returns the least kinetic energy that walls force on the motion along an axis. */
  private double zeroPoint(int axis) {
    Model model = terrain.model();
    ScalarOperator material = model.comparison();
    double length = terrain.high()[axis] - terrain.low()[axis];
    if (material.isWeighted()
        || material.diffusion().size() > 1
        || !model.regions().isEmpty()
        || !material.vectorPotential().isEmpty()) {
      return 0;
    }
    double quarters = 0;
    for (Condition condition : model.conditions().subList(2 * axis, 2 * axis + 2)) {
      if (condition instanceof Condition.Robin) {
        return 0;
      }
      quarters += condition instanceof Condition.Dirichlet ? 1 : 0;
    }
    double wave = quarters * Math.PI / 2 / length;
    double ratio =
        ((Expression.Constant) material.diffusion().get(0)).value()
            / ((Expression.Constant) material.density()).value();
    return ratio > 0 && Double.isFinite(ratio) ? ratio * wave * wave : 0;
  }

  /**
   * Returns what a patch meets at a plane, or null if nothing stops it there.
   *
   * @param end 0 if the plane is the patch's low side, and 1 if it is its high side
   */
  public @Nullable Side at(int axis, double place, int end) {
    return sides.get(key(axis, place, end));
  }

  /** Returns the least kinetic energy across a direction; across all axes for the zero vector. */
  public double confinement(double[] direction) {
    double squares = Vectors.dot(direction, direction);
    double sum = 0;
    for (int axis = 0; axis < confinement.length; axis++) {
      sum +=
          squares == 0 || direction[axis] * direction[axis] < 1e-20 * squares
              ? confinement[axis]
              : 0;
    }
    return sum;
  }

  double dirichletShare() {
    List<Condition> conditions = terrain.model().conditions();
    double share = 0;
    for (Condition condition : conditions) {
      share += condition instanceof Condition.Dirichlet ? 1.0 / conditions.size() : 0;
    }
    return share;
  }

  public List<String> warnings() {
    return warnings;
  }
}

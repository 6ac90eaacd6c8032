package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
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
  /** Walls are judged at these shares of their length, none of them a likely line of symmetry. */
  private static final double[] PROBES = {0.23, 0.57, 0.81};

  /** A direction is across an axis if the squared cosine is below this, which is rounding. */
  private static final double ACROSS = 1e-20;

  private final EffectivePotential potential;
  private final List<Well> wells;
  private final List<String> warnings = new ArrayList<>();
  private final Map<List<Object>, Side> sides = new HashMap<>();
  private final double[] confinement;

  /** Classifies the walls, and throws if a singular centre or plane leaves no lowest state. */
  public WallAnalysis(EffectivePotential potential, Singularities singularities, List<Well> wells) {
    this.potential = potential;
    this.wells = wells;
    Model model = potential.model();
    int d = potential.dimension();
    confinement = new double[d];
    for (double[] center : singularities.centers()) {
      if (model.extent().contains(center)) {
        frobenius(0, center[0], center[0] < potential.high()[0] ? 1 : -1).requireStable(center);
      }
    }
    for (int axis = 0; axis < d && model.extent() instanceof Extent.Box; axis++) {
      for (int end = 0; end < 2; end++) {
        double place = (end == 0 ? potential.low() : potential.high())[axis];
        Condition condition = model.conditions().get(2 * axis + end);
        if (Double.isFinite(place) && !(condition instanceof Condition.Periodic)) {
          Side side =
              potential.isUniform()
                  ? new Side.Wall(condition)
                  : frobenius(axis, place, 1 - 2 * end).classify(condition, probes(), warnings);
          sides.put(key(axis, place, end), side);
        }
      }
      for (double place : singularities.planes(axis)) {
        if (place > potential.low()[axis] && place < potential.high()[axis]) {
          examine(axis, place);
        }
      }
      confinement[axis] = zeroPoint(axis);
    }
  }

  private static List<Object> key(int axis, double place, int end) {
    return List.of(axis, place + 0.0, end);
  }

  private FrobeniusAnalysis frobenius(int axis, double place, double inward) {
    return new FrobeniusAnalysis(potential, wells, axis, place, inward);
  }

  /** Returns a few ordinary points, whose other coordinates serve along a wall. */
  private List<double[]> probes() {
    int d = potential.dimension();
    List<double[]> probes = new ArrayList<>();
    for (double share : d == 1 ? new double[] {0.5} : PROBES) {
      double[] point = new double[d];
      for (int axis = 0; axis < d; axis++) {
        double length = potential.length(axis);
        if (Double.isFinite(length)) {
          point[axis] = potential.low()[axis] + share * length;
        } else {
          Well well = wells.get(0);
          double inwards = Double.isFinite(potential.high()[axis]) ? -share : share;
          point[axis] = well.position()[axis] + inwards * Frames.extents(well.frame(), d)[axis];
        }
      }
      probes.add(point);
    }
    return probes;
  }

  /** A potential that cannot be integrated across a plane splits the domain, if it repels. */
  private void examine(int axis, double place) {
    List<double[]> probes = probes();
    FrobeniusAnalysis above = frobenius(axis, place, 1);
    FrobeniusAnalysis below = frobenius(axis, place, -1);
    for (double[] probe : probes) {
      if (!above.isImpassable(probe) || !below.isImpassable(probe)) {
        return;
      }
    }
    Side low = above.classify(new Condition.Dirichlet(), probes, new ArrayList<>());
    Side high = below.classify(new Condition.Dirichlet(), probes, new ArrayList<>());
    double[] probe = probes.get(0);
    if (low instanceof Side.Wall && above.attracts(probe) && below.attracts(probe)) {
      throw above.fallToCenter();
    }
    sides.put(key(axis, place, 0), low);
    sides.put(key(axis, place, 1), high);
  }

  /** Returns (a / rho) k^2 along an axis, where each Dirichlet wall adds a quarter wave to k L. */
  private double zeroPoint(int axis) {
    Model model = potential.model();
    ScalarOperator material = model.comparison();
    boolean plain = material.isIsotropic() && !material.isWeighted() && !material.isComplex();
    if (!plain || !model.regions().isEmpty()) {
      return 0;
    }
    double quarters = 0;
    for (Condition condition : model.conditions().subList(2 * axis, 2 * axis + 2)) {
      if (condition instanceof Condition.Robin) {
        return 0;
      }
      quarters += condition instanceof Condition.Dirichlet ? 1 : 0;
    }
    double wave = quarters * Math.PI / 2 / potential.length(axis);
    int d = potential.dimension();
    double ratio = potential.at(new double[d][1]).isotropic(d).diffusivity(0);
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
      boolean across = squares == 0 || direction[axis] * direction[axis] < ACROSS * squares;
      sum += across ? confinement[axis] : 0;
    }
    return sum;
  }

  double dirichletShare() {
    List<Condition> conditions = potential.model().conditions();
    double share = 0;
    for (Condition condition : conditions) {
      share += condition instanceof Condition.Dirichlet ? 1.0 / conditions.size() : 0;
    }
    return share;
  }

  /** Returns sentences on conditions that have no effect. */
  public List<String> warnings() {
    return warnings;
  }
}

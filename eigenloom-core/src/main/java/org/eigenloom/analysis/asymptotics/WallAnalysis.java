package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/** What the ends of a box are, and the planes inside it across which states cannot pass. */
public final class WallAnalysis {
  /** Walls are judged at these shares of their length, none of them a likely line of symmetry. */
  private static final double[] PROBES = {0.23, 0.57, 0.81};

  /** A direction is across an axis if the squared cosine is below this, which is rounding. */
  private static final double ACROSS = 1e-20;

  private final EffectivePotential potential;
  private final Singularities singularities;
  private final List<String> warnings = new ArrayList<>();
  private final Map<List<Object>, Side> sides = new HashMap<>();
  private final AxisEnd[][] ends;
  private final LangerTerms langer;
  private final double[] confinement;

  /**
   * Classifies the ends, and throws if one, or a singular centre or plane, leaves no lowest state.
   */
  public WallAnalysis(EffectivePotential potential, Singularities singularities) {
    this.potential = potential;
    this.singularities = singularities;
    Model model = potential.model();
    int d = potential.dimension();
    confinement = new double[d];
    langer = new LangerTerms(potential);
    ends = new AxisEnd[model.extent() instanceof Extent.Box ? d : 0][];
    for (double[] center : singularities.centers()) {
      int end = center[0] < potential.high()[0] ? 0 : 1;
      if (model.extent().contains(center)
          && FrobeniusAnalysis.of(toWall(center, 0, center[0], end)).fallsToCenter(d)) {
        throw fallToCenter(0, center[0]);
      }
    }
    for (int axis = 0; axis < ends.length; axis++) {
      ends[axis] = new AxisEnd[] {classify(axis, 0), classify(axis, 1)};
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

  private double place(int axis, int end) {
    return (end == 0 ? potential.low() : potential.high())[axis];
  }

  private EndSamples toWall(double[] point, int axis, double place, int end) {
    double[] start = point.clone();
    start[axis] = place;
    return EndSamples.toWall(potential, start, axis, 1 - 2 * end);
  }

  private AxisEnd classify(int axis, int end) {
    double place = place(axis, end);
    double none = Double.POSITIVE_INFINITY;
    Condition condition = potential.model().conditions().get(2 * axis + end);
    if (Double.isInfinite(place)) {
      double[] origin = probes().get(0);
      origin[axis] = origin(axis, end);
      return potential.isUniform() || potential.dimension() > 1
          ? new AxisEnd(AxisEnd.EndKind.DISTANT, origin[axis], none, false, none)
          : EndAnalysis.ofInfinity(EndSamples.toInfinity(potential, origin, axis, 2 * end - 1));
    }
    if (condition instanceof Condition.Periodic) {
      return AxisEnd.near(AxisEnd.EndKind.REGULAR, place, none, false);
    }
    if (potential.isUniform()) {
      sides.put(key(axis, place, end), new Side.Wall(condition));
      return AxisEnd.near(AxisEnd.EndKind.REGULAR, place, none, false);
    }
    return classify(axis, place, end, condition, warnings);
  }

  /** Judges one side of a plane at points along it, and records what a patch meets there. */
  private AxisEnd classify(
      int axis, double place, int end, Condition condition, List<String> notes) {
    List<EndSamples> ways = probes().stream().map(at -> toWall(at, axis, place, end)).toList();
    FrobeniusAnalysis powers = FrobeniusAnalysis.of(ways.get(0));
    AxisEnd found = EndAnalysis.ofWall(ways.get(0), powers);
    Side side = new Side.Wall(condition);
    sides.put(key(axis, place, end), side);
    for (EndSamples way : ways.subList(1, ways.size())) {
      FrobeniusAnalysis own = FrobeniusAnalysis.of(way);
      AxisEnd other = EndAnalysis.ofWall(way, own);
      if (other.kind() != found.kind() || (!found.isTruncated() && !own.agrees(powers))) {
        return AxisEnd.near(AxisEnd.EndKind.REGULAR, place, Double.POSITIVE_INFINITY, false);
      }
      found = other.threshold() < found.threshold() ? other : found;
    }
    if (found.threshold() == Double.NEGATIVE_INFINITY) {
      throw fallToCenter(axis, place);
    }
    String where = where(axis, place);
    if (found.kind() == AxisEnd.EndKind.DISTANT || !powers.isPowerLaw()) {
      // States have died before such a wall, so no rule need follow the coefficients there.
      side = new Side.Singular(1, 0, false);
      if (!(condition instanceof Condition.Dirichlet)) {
        notes.add(FrobeniusAnalysis.takesNoCondition(where));
      }
    } else {
      side = powers.side(condition, where, notes);
      if (side.isVanishing() && powers.potential() < 0 && potential.dimension() > 1) {
        // Only on a line does a rule follow a pole. Here the basis's own zero cancels it.
        side = new Side.Singular(1, 0, false);
      }
      langer.add(axis, ways.get(0), powers, found, condition);
    }
    if (!condition.isHomogeneous()
        && !(side instanceof Side.Wall wall && wall.condition().equals(condition))) {
      throw new BadInput(
          "boundary",
          "The equation is singular at %s, so that wall takes no value. Let the domain end before it."
              .formatted(where));
    }
    sides.put(key(axis, place, end), side);
    return found;
  }

  /** Returns the outermost place towards an infinite end that a formula singles out, or a wall. */
  private double origin(int axis, int end) {
    double outward = 2 * end - 1;
    double origin = place(axis, 1 - end);
    for (Singularities.Surface layer : singularities.layers()) {
      if (layer.family().axis() == axis && outward * (layer.place() - origin) > 0) {
        origin = layer.place();
      }
    }
    return Double.isFinite(origin) ? origin : 0;
  }

  /** Returns a few ordinary points, whose other coordinates serve along a wall. */
  List<double[]> probes() {
    int d = potential.dimension();
    List<double[]> probes = new ArrayList<>();
    for (double share : d == 1 ? new double[] {0.5} : PROBES) {
      double[] point = new double[d];
      for (int axis = 0; axis < d; axis++) {
        double length = potential.length(axis);
        int open = Double.isFinite(potential.high()[axis]) ? 0 : 1;
        point[axis] =
            Double.isFinite(length)
                ? potential.low()[axis] + share * length
                : origin(axis, open) + (2 * open - 1) * share * unit(axis, origin(axis, open));
      }
      probes.add(point);
    }
    return probes;
  }

  /** Returns a length along an infinite axis over which no formula leaves the range of doubles. */
  private double unit(int axis, double origin) {
    double unit = Math.max(1, Math.abs(origin));
    for (Singularities.Surface layer : singularities.layers()) {
      unit = layer.family().axis() == axis ? Math.min(unit, layer.width()) : unit;
    }
    return unit;
  }

  /** A potential that cannot be integrated across a plane splits the domain, if it repels. */
  private void examine(int axis, double place) {
    boolean attracts = true;
    for (double[] probe : probes()) {
      for (int end = 0; end < 2; end++) {
        FrobeniusAnalysis powers = FrobeniusAnalysis.of(toWall(probe, axis, place, end));
        if (!powers.isImpassable()) {
          return;
        }
        attracts &= powers.attracts();
      }
    }
    for (int end = 0; end < 2; end++) {
      classify(axis, place, end, new Condition.Dirichlet(), new ArrayList<>());
    }
    if (attracts && at(axis, place, 0) instanceof Side.Wall) {
      throw fallToCenter(axis, place);
    }
  }

  private String where(int axis, double place) {
    return potential.model().extent().axes().get(axis) + " = " + Words.brief(place);
  }

  private BadInput fallToCenter(int axis, double place) {
    boolean inside = place > potential.low()[axis] && place < potential.high()[axis];
    String advice = potential.dimension() == 1 && inside ? "at or before" : "before";
    return new BadInput(
        potential.model().comparison().key() + ".potential",
        "The potential attracts so strongly at %s that there is no lowest state. Soften it, or let the domain end %s that point."
            .formatted(where(axis, place), advice));
  }

  /** Returns whether the equation is singular at no wall. */
  public boolean areRegular() {
    return sides.values().stream().noneMatch(Side::isSingular);
  }

  /** Returns the low and the high end of each axis of a box; none for another shape. */
  public AxisEnd[][] ends() {
    return ends;
  }

  /**
   * Returns a problem that has these walls with the {@link LangerTerms} of the walls that attract.
   */
  public Model withLangerTerms(Model model) {
    return langer.addedTo(model);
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

package org.eigenloom.analysis.axes;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * A Gaussian wave packet across a valley, which settles into its floor while one coordinate is
 * held. Its energy is the adiabatic potential along that coordinate: W = V / rho, and the
 * zero-point energy of all other axes.
 *
 * <p>With a deviation s along an axis, that is a / (4 rho s^2) and the mean rise of W at +-s. A
 * field adds the variance of its vector potential. Both are exact for an oscillator.
 */
final class ZeroPointPacket {
  /** The packet starts from the one before it, so a few steps settle it. */
  private static final int MOST_STEPS = 6;

  /**
   * It has settled if a step changes its energy by less than this share of the zero-point energy.
   */
  private static final double SETTLED = 1e-4;

  /** A step changes a deviation at most so many times. */
  private static final double MOST_SQUEEZE = 2;

  /** The allowed region of an oscillator's ground state is so many deviations long. */
  private static final double WIDTH = Math.sqrt(8);

  /** The shares of Newton's move that are tried, since all axes move at once. */
  private static final double[] DAMPINGS = {0, 0.125, 0.25, 0.5, 1};

  private final ScalarOperator operator;
  private final Expression potential;
  private final Extent box;
  private final int held;
  private final double[] deviations;
  private double[] center;
  private double floor;
  private double zeroPoint;

  /** Starts in a well. An axis that is level there starts with a deviation of 1. */
  ZeroPointPacket(Model model, WellBottom well, int held) {
    operator = model.scalar();
    potential = Formulas.over(operator.potential(), operator.density());
    box = model.extent();
    this.held = held;
    center = well.point().clone();
    deviations = Vectors.scaled(1 / WIDTH, well.widths());
    Arrays.setAll(deviations, axis -> Double.isNaN(deviations[axis]) ? 1 : deviations[axis]);
  }

  /** Returns the packet's place, its widths, and W there. */
  WellBottom place() {
    return new WellBottom(center.clone(), Vectors.scaled(WIDTH, deviations), floor, true);
  }

  /** Returns the zero-point energy of the axes that are not held. */
  double zeroPoint() {
    return zeroPoint;
  }

  /**
   * Settles from a point. The other coordinates stay where they were if it lies close to their
   * walls.
   */
  void settle(double[] start) {
    center = clearOfWalls(start);
    center[held] = start[held];
    double before = Double.NaN;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] move = measure();
      if (Math.abs(floor + zeroPoint - before) < SETTLED * zeroPoint) {
        return;
      }
      before = floor + zeroPoint;
      double[][] trials = new double[DAMPINGS.length][];
      Arrays.setAll(trials, i -> clearOfWalls(Vectors.step(center, DAMPINGS[i], move)));
      center = trials[Vectors.ascending(potential.evaluate(Vectors.byAxis(trials)))[0]];
    }
  }

  private double room(int axis, double place) {
    return Math.min(place - box.low()[axis], box.high()[axis] - place);
  }

  private double[] clearOfWalls(double[] point) {
    double[] clear = new double[point.length];
    Arrays.setAll(
        clear, axis -> room(axis, point[axis]) > 2 * deviations[axis] ? point[axis] : center[axis]);
    return clear;
  }

  /** Measures the energies and balances the deviations. Returns Newton's move along each axis. */
  private double[] measure() {
    int d = center.length;
    double[][] points = new double[d][];
    double[] stiffness = new double[d];
    for (int axis = 0; axis < d; axis++) {
      deviations[axis] =
          axis == held
              ? deviations[axis]
              : Math.min(deviations[axis], room(axis, center[axis]) / 2);
      points[axis] = Vectors.filled(2 * d + 1, center[axis]);
      points[axis][2 * axis] -= axis == held ? 0 : deviations[axis];
      points[axis][2 * axis + 1] += axis == held ? 0 : deviations[axis];
      stiffness[axis] = operator.diffusion(axis, axis, d).at(center);
    }
    stiffness = Vectors.scaled(1 / operator.density().at(center), stiffness);
    double[] values = potential.evaluate(points);
    double[] magnetic = fieldEnergies(points, stiffness);
    floor = values[2 * d];
    zeroPoint = 0;
    double[] move = new double[d];
    for (int axis = 0; axis < d; axis++) {
      if (axis != held) {
        double deviation = deviations[axis];
        double rise = Math.max(0, (values[2 * axis] + values[2 * axis + 1]) / 2 - floor);
        double kinetic = stiffness[axis] / (4 * deviation * deviation);
        zeroPoint += kinetic + rise + magnetic[axis];
        double newton = (values[2 * axis] - values[2 * axis + 1]) / (4 * Math.max(rise, kinetic));
        move[axis] = Double.isFinite(newton) ? newton * deviation : 0;
        double balance = Math.pow(kinetic / (rise + magnetic[axis]), 0.25);
        deviations[axis] *=
            balance > 1 / MOST_SQUEEZE ? Math.min(MOST_SQUEEZE, balance) : 1 / MOST_SQUEEZE;
      }
    }
    return move;
  }

  /** Returns what the change of the vector potential's other entries along each axis costs. */
  private double[] fieldEnergies(double[][] points, double[] stiffness) {
    double[] energies = new double[points.length];
    List<Expression> field = operator.vectorPotential();
    for (int entry = 0; entry < field.size(); entry++) {
      double[] values = field.get(entry).evaluate(points);
      for (int axis = 0; axis < energies.length; axis++) {
        double half = (values[2 * axis + 1] - values[2 * axis]) / 2;
        energies[axis] += axis == entry ? 0 : stiffness[entry] * half * half;
      }
    }
    return energies;
  }
}

package org.eigenloom.analysis.axes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * A Gaussian wave packet across a valley, which settles into its floor while some coordinates are
 * held. Its energy is their adiabatic potential: W = V / rho, and the zero-point energy of the free
 * axes.
 *
 * <p>With a deviation s along an axis, that is a / (4 rho s^2) and the mean rise of W at +-s. A
 * magnetic field adds its own confinement. Both are exact for an oscillator.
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

  /** The curl is a difference over this share of a deviation. */
  private static final double CURL_STEP = 1e-3;

  /** The shares of Newton's move that are tried, since all axes move at once. */
  private static final double[] DAMPINGS = {0, 0.125, 0.25, 0.5, 1};

  /** Normal modes take a point for each pair of axes, which is too much for more than so many. */
  private static final int MOST_NORMAL_MODES = 16;

  private final List<PacketAxis> axes;
  private final ScalarOperator operator;
  private final Expression potential;
  private final int[] free;
  private final double[] deviations;
  private final double[] energies;
  private double[] center;
  private double floor;

  /** Starts in a well. An axis that is level there starts with a deviation of 1. */
  ZeroPointPacket(Model model, WellBottom well, int... held) {
    axes =
        IntStream.range(0, model.dimension())
            .mapToObj(axis -> PacketAxis.of(model, axis, well.point()))
            .toList();
    operator = model.scalar();
    potential = Formulas.over(operator.potential(), operator.density());
    center = well.point().clone();
    free =
        IntStream.range(0, center.length)
            .filter(axis -> IntStream.of(held).noneMatch(other -> other == axis))
            .toArray();
    energies = new double[free.length];
    deviations = Vectors.scaled(1 / WIDTH, well.widths());
    Arrays.setAll(deviations, axis -> Double.isNaN(deviations[axis]) ? 1 : deviations[axis]);
  }

  /** Returns the packet's place, its widths, and W there. */
  WellBottom place() {
    return new WellBottom(center.clone(), Vectors.scaled(WIDTH, deviations), floor, true);
  }

  /** Settles from a point, and returns the zero-point energy. */
  double settle(double[] start) {
    center = start;
    double before = Double.NaN;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] move = measure(true);
      double zeroPoint = Vectors.sum(energies);
      if (Math.abs(floor + zeroPoint - before) < SETTLED * zeroPoint) {
        break;
      }
      before = floor + zeroPoint;
      double[][] trials = new double[DAMPINGS.length][];
      Arrays.setAll(trials, i -> clearOfWalls(Vectors.step(center, DAMPINGS[i], move)));
      center = trials[Vectors.ascending(potential.evaluate(Vectors.byAxis(trials)))[0]];
    }
    return free.length < 2 || free.length > MOST_NORMAL_MODES
        ? Vectors.sum(energies)
        : ofNormalModes();
  }

  /** Moves to a point with the deviations as they are, and returns the free axes' energy there. */
  double energyAt(double[] point) {
    center = point;
    measure(false);
    return Vectors.sum(energies);
  }

  private double[] clearOfWalls(double[] point) {
    double[] clear = point.clone();
    for (int axis : free) {
      clear[axis] =
          axes.get(axis).centered(point[axis], Math.min(deviations[axis], axes.get(axis).widest()));
    }
    return clear;
  }

  /** Returns so many copies of the centre, as {@code [axis][index]}. */
  private double[][] copies(int count) {
    double[][] points = new double[center.length][];
    Arrays.setAll(points, axis -> Vectors.filled(count, center[axis]));
    return points;
  }

  /**
   * Measures the energies, and may balance the deviations. Returns Newton's move along each axis.
   */
  private double[] measure(boolean balancing) {
    for (int axis : free) {
      deviations[axis] = Math.min(deviations[axis], axes.get(axis).widest());
    }
    center = clearOfWalls(center);
    double[][] points = copies(2 * free.length + 1);
    double[] stiffness = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      int axis = free[k];
      points[axis][2 * k] = axes.get(axis).folded(center[axis] - deviations[axis]);
      points[axis][2 * k + 1] = axes.get(axis).folded(center[axis] + deviations[axis]);
      stiffness[k] = operator.diffusivity(axis, axis, center);
    }
    double[] values = potential.evaluate(points);
    double[] magnetic = fieldEnergies();
    floor = values[2 * free.length];
    double[] move = new double[center.length];
    for (int k = 0; k < free.length; k++) {
      double deviation = deviations[free[k]];
      double rise = Math.max(0, (values[2 * k] + values[2 * k + 1]) / 2 - floor);
      double kinetic = stiffness[k] / (4 * deviation * deviation);
      boolean filling = kinetic > rise && axes.get(free[k]).isFilled(deviation);
      energies[k] = (filling ? stiffness[k] * lowestWave(free[k]) : kinetic) + rise + magnetic[k];
      double newton = (values[2 * k] - values[2 * k + 1]) / (4 * Math.max(rise, kinetic));
      move[free[k]] = Double.isFinite(newton) ? newton * deviation : 0;
      double balance = balancing ? Math.pow(kinetic / (rise + magnetic[k]), 0.25) : 1;
      deviations[free[k]] *=
          balance > 1 / MOST_SQUEEZE ? Math.min(MOST_SQUEEZE, balance) : 1 / MOST_SQUEEZE;
    }
    return move;
  }

  /** Returns the square of the least wave number along a finite axis. */
  private double lowestWave(int axis) {
    double field = operator.isComplex() ? operator.vectorPotential().get(axis).at(center) : 0;
    return Math.pow(axes.get(axis).lowestWaveNumber(field), 2);
  }

  /**
   * Returns what the magnetic field costs along each free axis: in Landau's gauge with a held axis,
   * and in the symmetric gauge with a free one.
   */
  private double[] fieldEnergies() {
    double[] costs = new double[free.length];
    int d = operator.vectorPotential().size();
    double[][] points = copies(2 * d);
    for (int axis = 0; axis < d; axis++) {
      points[axis][2 * axis] -= CURL_STEP * deviations[axis] / 2;
      points[axis][2 * axis + 1] += CURL_STEP * deviations[axis] / 2;
    }
    double[][] field = new double[d][];
    Arrays.setAll(field, entry -> operator.vectorPotential().get(entry).evaluate(points));
    ToDoubleBiFunction<Integer, Integer> slope =
        (entry, axis) ->
            (field[entry][2 * axis + 1] - field[entry][2 * axis]) / (CURL_STEP * deviations[axis]);
    for (int other = 0; other < d; other++) {
      double stiffness = operator.diffusivity(other, other, center);
      double share = Arrays.binarySearch(free, other) < 0 ? 1 : 0.5;
      for (int k = 0; k < free.length; k++) {
        double curl = slope.applyAsDouble(other, free[k]) - slope.applyAsDouble(free[k], other);
        costs[k] += stiffness * Math.pow(share * curl * deviations[free[k]], 2);
      }
    }
    return costs;
  }

  /**
   * Returns the zero-point energy of p'Ap + q'Hq, which is the trace of the root of A H. The
   * diagonal of H gives each axis its own energy, and the rest is from mixed differences of W.
   */
  private double ofNormalModes() {
    int n = free.length;
    double[][] points = copies(2 * n * n);
    for (int entry = 0; entry < n * n; entry++) {
      for (int side = 0; side < 2; side++) {
        for (int axis : new int[] {free[entry / n], free[entry % n]}) {
          points[axis][2 * entry + side] =
              axes.get(axis)
                  .folded(points[axis][2 * entry + side] + (side - 0.5) * deviations[axis]);
        }
      }
    }
    double[] values = potential.evaluate(points);
    double level = potential.at(center);
    double[] rises = new double[n * n];
    Arrays.setAll(rises, entry -> (values[2 * entry] + values[2 * entry + 1]) / 2 - level);
    try (Arena arena = new Arena()) {
      Matrix kinetic = arena.blank(n, n);
      Matrix hessian = arena.blank(n, n);

      for (int entry = 0; entry < n * n; entry++) {
        int i = entry / n;
        int j = entry % n;
        double stiffness = operator.diffusivity(free[i], free[j], center);
        double mixed = 2 * rises[entry] - (rises[i * n + i] + rises[j * n + j]) / 2;
        double curvature =
            i == j
                ? energies[i] * energies[i] / stiffness
                : mixed / (deviations[free[i]] * deviations[free[j]]);
        if (!Double.isFinite(stiffness + curvature)) {
          return Vectors.sum(energies);
        }
        kinetic.set(i, j, stiffness);
        hessian.set(i, j, curvature);
      }
      Dense root = Dense.of(kinetic);
      root.scaleColumns(positiveRoots(root.eigen()));
      return Vectors.sum(
          positiveRoots(root.adjointTimes(Dense.of(hessian).times(root, arena), arena).eigen()));
    }
  }

  private static double[] positiveRoots(double[] squares) {
    return Arrays.stream(squares).map(square -> Math.sqrt(Math.max(0, square))).toArray();
  }
}

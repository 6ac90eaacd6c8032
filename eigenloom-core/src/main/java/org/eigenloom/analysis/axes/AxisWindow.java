package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;

/**
 * The part of an axis on which its network lives, and that network's order.
 *
 * @param ends the low and the high end
 * @param bounds how far each may move out
 * @param order about the number of functions
 */
public record AxisWindow(double[] ends, List<AxisBound> bounds, int order) {
  /** The order for the lowest level between two walls, with its estimate. */
  private static final int LEAST_ORDER = 14;

  /**
   * Functions for each half wave, and for each unit of decay; measured on boxes and oscillators.
   */
  private static final double PER_HALF_WAVE = 2.4;

  private static final double PER_DECAY = 0.9;

  /** An end that is within this share of the window's length from a wall goes to the wall. */
  private static final double SNAP = 0.1;

  /** Orders are multiples of this, so that axes and solves share their networks. */
  private static final int ORDER_STEP = 4;

  /** A slope towards the wall binds further, so its binding is taken so many times. */
  private static final double BINDING = 4;

  /** A window ends within so many times the length of the allowed region, whatever the decay. */
  private static final double FURTHEST = 12;

  /**
   * What a first window is sized for.
   *
   * @param halfWaves about the number of levels along the axis
   * @param depth states have decayed by exp(-this) at a truncation boundary
   * @param trapped whether only the well itself counts, and not what lies beyond its barriers
   */
  public record WindowTarget(double halfWaves, double depth, boolean trapped) {}

  /**
   * Fits a window to the cut through a well. A cut that is level to infinity gets a length of 2.
   */
  public static AxisWindow of(
      ExpandedProblem problem,
      WellBottom well,
      int axis,
      WindowTarget target,
      Consumer<String> warnings) {
    double center = well.point()[axis];
    AxisProfile cut =
        new AxisCuts(problem)
            .profile(axis, well.point(), well.widths()[axis] * Math.sqrt(target.halfWaves));
    int bottom = cut.bottom(cut.node(center), true);
    double level = cut.level(bottom, Math.PI * target.halfWaves);
    boolean periodic = problem.model().conditions().get(2 * axis) instanceof Condition.Periodic;
    int[] turns = new int[2];
    for (int end = 0; end < 2; end++) {
      turns[end] =
          target.trapped
              ? cut.turningPoint(bottom, 2 * end - 1, level)
              : cut.outermost(bottom, 2 * end - 1, level);
      turns[end] =
          cut.isFar(turns[end]) ? cut.turningPoint(bottom, 2 * end - 1, level) : turns[end];
    }
    boolean open = cut.isFar(turns[0]) || cut.isFar(turns[1]);
    double reach =
        FURTHEST
            * (open
                ? 1 / FURTHEST
                : Math.max(well.widths()[axis], cut.nodes()[turns[1]] - cut.nodes()[turns[0]]));
    double[] ends = {Math.max(cut.low(), center - reach), Math.min(cut.high(), center + reach)};
    double waves = open ? target.halfWaves : cut.action(turns[0], turns[1], level) / Math.PI;
    double order = LEAST_ORDER + PER_HALF_WAVE * waves;
    for (int end = 0; end < 2 && !open; end++) {
      double decayed = cut.decayed(turns[end], 2 * end - 1, level, target.depth);
      ends[end] = end == 0 ? Math.max(ends[0], decayed) : Math.min(ends[1], decayed);
      double turn = cut.nodes()[turns[end]];
      double share = Math.abs(ends[end] - turn) / (cut.nodes()[turns[1]] - cut.nodes()[turns[0]]);
      order +=
          PER_DECAY
              * target.depth
              * (decayed == cut.low() || decayed == cut.high() ? Math.min(1, 2 * share) : 1);
    }
    requireDensity(cut, ends, problem.model().extent().axes().get(axis));
    List<AxisBound> bounds =
        new ArrayList<>(AxisBound.of(problem.model(), axis, well.point(), ends, warnings));
    for (int end = 0; end < 2 && target.trapped && !open && !periodic; end++) {
      double exit = cut.decayed(turns[end], 2 * end - 1, level, Double.POSITIVE_INFINITY);
      if (exit > cut.low() && exit < cut.high()) {
        bounds.set(end, new AxisBound(exit, new Side.Truncation(), true));
      }
    }
    AxisWindow window = new AxisWindow(ends, bounds, rounded(order));
    double[] reached = ends.clone();
    for (int end = 0; end < 2; end++) {
      reached[end] =
          periodic || mayBind(bounds.get(end), cut, end, level)
              ? bounds.get(end).position()
              : ends[end];
    }
    return window.reaching(reached[0], reached[1]);
  }

  /**
   * States that only their weight confines do not decay, and no window ends before it underflows.
   */
  private static void requireDensity(AxisProfile cut, double[] ends, String name) {
    for (int end = 0; end < 2; end++) {
      if (Double.isInfinite(end == 0 ? cut.low() : cut.high())
          && cut.density()[cut.node(ends[end])] == 0) {
        throw new BadInput(
            "equation.density",
            "The density dies away along %s where the states do not, and products of networks cannot follow that. State the equation for u times the root of the density, whose density is 1."
                .formatted(name));
      }
    }
  }

  /**
   * Returns whether a wall may hold a state below a level, however high the potential is there. A
   * Robin coefficient c below zero binds by c^2 / (a rho).
   */
  private static boolean mayBind(AxisBound bound, AxisProfile cut, int end, double level) {
    if (!(bound.side() instanceof Side.Wall wall
        && wall.condition() instanceof Condition.Robin robin)) {
      return false;
    }
    int node = end * (cut.nodes().length - 1);
    double attraction =
        robin.coefficient() instanceof Expression.Constant constant
            ? Math.max(0, -constant.value())
            : Double.POSITIVE_INFINITY;
    double binding = Math.pow(attraction / cut.density()[node], 2) * cut.inertia()[node];
    return cut.potential()[node] - BINDING * binding < level;
  }

  private static int rounded(double order) {
    return (int) Math.min(Short.MAX_VALUE, ORDER_STEP * Math.ceil((float) order / ORDER_STEP));
  }

  /** Returns the length. */
  public double length() {
    return ends[1] - ends[0];
  }

  /** Returns what the window meets at its low (0) or high (1) end. */
  public Side side(int end) {
    return ends[end] == bounds.get(end).position() ? bounds.get(end).side() : new Side.Truncation();
  }

  /** Returns whether an end could move further out. */
  public boolean canWiden(int end) {
    return ends[end] != bounds.get(end).position();
  }

  /** Returns this window out to two places, as far as its bounds allow, at the same resolution. */
  public AxisWindow reaching(double low, double high) {
    double[] wider = {Math.min(ends[0], low), Math.max(ends[1], high)};
    double snap = SNAP * (wider[1] - wider[0]);
    for (int end = 0; end < 2; end++) {
      AxisBound bound = bounds.get(end);
      double room = (2 * end - 1) * (bound.position() - wider[end]);
      if (bound.reachable() && room <= (bound.side() instanceof Side.Truncation ? 0 : snap)) {
        wider[end] = bound.position();
      } else if (room <= 0) {
        wider[end] = (ends[end] + bound.position()) / 2;
      }
    }
    return new AxisWindow(wider, bounds, rounded(order * (wider[1] - wider[0]) / length()));
  }

  /** Returns this window with no more than some order. */
  public AxisWindow atMost(int highest) {
    return new AxisWindow(ends, bounds, Math.min(order, highest));
  }

  /** Returns this window with so many times the order. */
  public AxisWindow raised(double factor) {
    return new AxisWindow(ends, bounds, rounded(order * factor));
  }
}

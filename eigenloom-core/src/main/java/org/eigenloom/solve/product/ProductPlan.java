package org.eigenloom.solve.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eigenloom.analysis.asymptotics.ContinuumThreshold;
import org.eigenloom.analysis.axes.AxisCuts;
import org.eigenloom.analysis.axes.AxisWindow;
import org.eigenloom.analysis.axes.CoordinateDescent;
import org.eigenloom.analysis.axes.ExpandedProblem;
import org.eigenloom.analysis.axes.FeaturePoints;
import org.eigenloom.analysis.axes.ValleyDip;
import org.eigenloom.analysis.axes.ValleyScan;
import org.eigenloom.analysis.axes.WellBottom;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.product.TrainedAxis;

/** The wells that a solve knows of, and the windows on which its networks live. */
final class ProductPlan {
  /** States decay by the root of the tolerance at a truncation boundary, and by exp(-this) more. */
  private static final double EXTRA_DEPTH = 5;

  /** A remedy aims so many times below what is allowed, lest it be needed twice. */
  private static final double HEADROOM = 20;

  /** The least and the most by which a window's half, or an order, grows. */
  private static final double[] WIDENING = {0.2, 1};

  private static final double[] RAISING = {0.2, 0.6};

  private final ExpandedProblem problem;
  private final AxisWindow.WindowTarget target;
  private final CoordinateDescent descent;
  private final ValleyScan valleys;
  private final List<WellBottom> wells = new ArrayList<>();
  private final List<ValleyDip> dips = new ArrayList<>();

  /** The level up to which each well's valleys need no further scan. */
  private final IdentityHashMap<WellBottom, Double> explored = new IdentityHashMap<>();

  private final List<AxisWindow> windows = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * Finds the wells, and fits the windows to the deepest.
   *
   * @param hints points near wells
   * @throws BadInput if the potential falls without bound, or has no well where one was asked for
   */
  ProductPlan(ExpandedProblem problem, Request request, List<double[]> hints) {
    this.problem = problem;
    int d = problem.model().dimension();
    boolean trapped = !request.well().isEmpty();
    double depth = EXTRA_DEPTH - Math.log(Math.max(Request.ROUNDING, request.tolerance())) / 2;
    // The lowest products fill a simplex, whose edge is up to twice that of a cube of as many.
    target =
        new AxisWindow.WindowTarget(
            Math.pow(request.count(), 1.0 / d) * (1 + (d - 1.0) / (d + 2)), depth, trapped);
    descent = new CoordinateDescent(new AxisCuts(problem));
    valleys = new ValleyScan(problem);
    double[] start =
        trapped
            ? Vectors.of(request.well())
            : hints.isEmpty()
                ? CoordinateDescent.anywhere((Extent.Box) problem.model().extent())
                : hints.get(0);
    WellBottom home = descent.from(start, trapped || !hints.isEmpty());
    if (trapped && !home.settled()) {
      throw new BadInput(
          "solve.well",
          "There is no well about %s: the potential falls from there to infinity. Give a point inside the well."
              .formatted(Words.point(start)));
    }
    add(start, home);
    hints.forEach(this::discover);
    if (!trapped && d > ProductExpansion.MOST_GRID_AXES) {
      descent.around(home, request.seed()).forEach(end -> add(home.point(), end));
      FeaturePoints.of(problem, home.point()).forEach(this::discover);
    }
    wells.sort(Comparator.comparingDouble(WellBottom::value));
    for (int axis = 0; axis < d && !wells.isEmpty(); axis++) {
      windows.add(AxisWindow.of(problem, wells.get(0), axis, target, warnings::add));
    }
  }

  private boolean add(double[] start, WellBottom end) {
    if (descent.fallsWithoutBound(start, end)) {
      throw Arrays.equals(start, end.point())
          ? new BadInput(
              "equation.potential",
              "The potential has a pole at %s. Soften it, or let the domain end there."
                  .formatted(Words.point(start)))
          : ContinuumThreshold.fallsWithoutBound(problem.model(), direction(start, end.point()));
    }
    // A place on a level stretch is no well, unless nothing better is known.
    boolean level = !wells.isEmpty() && Double.isNaN(Vectors.sum(end.widths()));
    boolean fresh =
        end.settled() && !level && wells.stream().noneMatch(known -> known.isAt(end.point()));
    return fresh && wells.add(end);
  }

  /** Returns the axes along which a way goes a tenth as far as along any, with their signs. */
  private static double[] direction(double[] from, double[] to) {
    double[] way = Vectors.step(to, -1, from);
    double furthest = Vectors.largest(way);
    Arrays.setAll(way, axis -> Math.abs(way[axis]) < furthest / 10 ? 0 : way[axis]);
    return way;
  }

  /** Descends from a point, and returns whether that ends in a new well. */
  boolean discover(double[] point) {
    return add(point, descent.from(point, true));
  }

  /** Follows the valleys of the wells of V / rho below a level, and adds the dips along them. */
  void explore(double level) {
    for (WellBottom well : List.copyOf(wells)) {
      if (explored.getOrDefault(well, well.value()) < level) {
        explored.put(well, level);
        valleys.from(well, level).forEach(this::addDip);
      }
    }
  }

  /** Adds a dip unless it holds a known well, or lies at a known dip. */
  private void addDip(ValleyDip dip) {
    WellBottom place = dip.place();
    if (wells.stream().noneMatch(known -> place.holds(known.point()))
        && dips.stream().noneMatch(known -> known.place().isAt(place.point()))) {
      wells.add(place);
      dips.add(dip);
      explored.put(place, Double.POSITIVE_INFINITY);
    }
  }

  /** Returns the dips that should hold a state below a level. */
  List<WellBottom> occupied(double level) {
    return dips.stream().filter(dip -> dip.energy() < level).map(ValleyDip::place).toList();
  }

  /** Returns whether there is a well at all. */
  boolean hasWell() {
    return !wells.isEmpty();
  }

  /** Returns the well for which the networks are trained. */
  WellBottom home() {
    return wells.get(0);
  }

  /** Returns the other wells that reach below a level. */
  List<WellBottom> others(double level) {
    List<WellBottom> others = new ArrayList<>(wells.subList(1, wells.size()));
    others.removeIf(well -> well.value() >= level);
    return others;
  }

  List<AxisWindow> windows() {
    return List.copyOf(windows);
  }

  /** Returns the product of the windows. */
  Extent.Box window() {
    Extent.Box box =
        new Extent.Box(
            new double[windows.size()],
            new double[windows.size()],
            problem.model().extent().axes());
    for (int axis = 0; axis < windows.size(); axis++) {
      box.low()[axis] = windows.get(axis).ends()[0];
      box.high()[axis] = windows.get(axis).ends()[1];
    }
    return box;
  }

  /** Returns whether a window ends at a singular wall. */
  boolean hasSingularWall() {
    boolean any = false;
    for (AxisWindow window : windows) {
      any |= window.side(0).isSingular() || window.side(1).isSingular();
    }
    return any;
  }

  /** Returns the sentences on conditions that have no effect. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  int highestOrder() {
    int highest = 0;
    for (AxisWindow window : windows) {
      highest = Math.max(highest, window.order());
    }
    return highest;
  }

  /** Widens the windows to hold the wells below a level, and returns whether that changed any. */
  boolean include(double level) {
    boolean changed = false;
    for (WellBottom well : others(level)) {
      for (int axis = 0; axis < windows.size(); axis++) {
        double[] ends = windows.get(axis).ends();
        double width = well.widths()[axis];
        double center = well.point()[axis];
        double[] own =
            AxisWindow.of(problem, well, axis, target, warning -> {})
                .reaching(center - width, center + width)
                .ends();
        if (Math.max(own[0], center - width / 2) < ends[0]
            || Math.min(own[1], center + width / 2) > ends[1]) {
          windows.set(axis, windows.get(axis).reaching(own[0], own[1]));
          changed |= !Arrays.equals(ends, windows.get(axis).ends());
        }
      }
    }
    return changed;
  }

  /**
   * Widens or raises the axes whose errors are too large, and returns whether any could be. Errors
   * are taken to fall exponentially, from the size of the spread.
   *
   * @param excess for each axis, each of {@link TrainedAxis#errors} over what it may be
   * @param allowed about what an error may be, as a share of the spread of the levels
   */
  boolean remedy(double[][] excess, double allowed, int highestOrder) {
    boolean changed = false;
    for (int axis = 0; axis < excess.length; axis++) {
      AxisWindow window = windows.get(axis);
      double[] reach = window.ends().clone();
      for (int end = 0; end < 2; end++) {
        reach[end] +=
            window.canWiden(end)
                ? (end - 0.5) * window.length() * growth(excess[axis][end], allowed, WIDENING)
                : 0;
      }
      AxisWindow next =
          window
              .reaching(reach[0], reach[1])
              .raised(1 + growth(excess[axis][TrainedAxis.RESOLUTION], allowed, RAISING))
              .atMost(highestOrder);
      if (next.order() > window.order()
          || (next.length() > window.length() && window.order() < highestOrder)) {
        windows.set(axis, next);
        changed = true;
      }
    }
    return changed;
  }

  private static double growth(double excess, double allowed, double[] range) {
    double share = Math.log(HEADROOM * excess) / Math.max(1, -Math.log(excess * allowed));
    return excess > 1 ? Math.max(range[0], Math.min(range[1], share)) : 0;
  }
}

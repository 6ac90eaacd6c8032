package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.roots.Roots;
import org.eigenloom.core.roots.Roots.Bracket;
import org.eigenloom.core.roots.SignChanges;
import org.eigenloom.partition.patch.ReferenceRules;

/**
 * Gauss rules on a box that break wherever a formula jumps or has a kink.
 *
 * <p>The integral is taken one axis inside another, after Saye (High-order quadrature methods for
 * implicitly defined surfaces and volumes in hyperrectangles, 2015). The innermost axis is split at
 * the zeros of the formula's switches. Each outer one is split where such a zero leaves through an
 * edge of the box, and the next one also where zeros turn back. The kinks that remain, as where two
 * zero sets cross, are left to halving the box.
 */
final class ImplicitQuadrature {
  /** Samples along a line. A closed zero set that lies between two sampled lines goes unseen. */
  private static final int SAMPLES = 48;

  /** Lines that are sampled along an edge lie this far inside, where the map is regular. */
  private static final double INSIDE = 1e-13;

  /** In a narrower box, relative to its place, the nodes would be rounded together. */
  private static final double NARROWEST = 1e-12;

  /** Near the origin of a patch, boxes may be this narrow. */
  private static final double SMALLEST = 1e-40;

  final IntegrationCell cell;
  private final List<Expression> switches;
  private final double[] low;
  private final double[] high;
  private final int[] order;
  private long effort;

  ImplicitQuadrature(IntegrationCell cell, List<Expression> switches, double[] low, double[] high) {
    this.cell = cell;
    this.switches = switches;
    this.low = low;
    this.high = high;
    int[] crossings = IntStream.range(0, low.length).map(this::crossings).toArray();
    Comparator<Integer> byCrossings = Comparator.comparingInt(axis -> crossings[axis]);
    order = IntStream.range(0, low.length).boxed().sorted(byCrossings).mapToInt(i -> i).toArray();
  }

  /** Returns functions at whose zeros a formula may not be smooth. */
  static List<Expression> switches(Expression formula) {
    Set<Expression> switches = new LinkedHashSet<>();
    if (formula instanceof Expression.Call call) {
      List<Expression> arguments = call.arguments();
      switch (call.operator()) {
        case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, MIN, MAX ->
            switches.add(Simplifier.apply(Operation.SUBTRACT, arguments.get(0), arguments.get(1)));
        case ABS, SIGN, ATAN2 -> switches.add(arguments.get(0));
        case DIVIDE -> addPole(arguments.get(1), switches);
        case POWER -> {
          if (arguments.get(1) instanceof Expression.Constant power && power.value() < 0) {
            addPole(arguments.get(0), switches);
          }
        }
        default -> {}
      }
    }
    ExpressionTrees.arguments(formula).forEach(argument -> switches.addAll(switches(argument)));
    switches.removeIf(Expression.Constant.class::isInstance);
    return List.copyOf(switches);
  }

  /** A divisor that is never negative, such as a distance, has no zero to search for. */
  private static void addPole(Expression divisor, Set<Expression> switches) {
    if (!isNeverNegative(divisor)) {
      switches.add(divisor);
    }
  }

  private static boolean isNeverNegative(Expression formula) {
    if (!(formula instanceof Expression.Call call)) {
      return formula instanceof Expression.Constant constant && constant.value() >= 0;
    }
    List<Expression> arguments = call.arguments();
    return switch (call.operator()) {
      case SQRT, ABS, EXP, COSH -> true;
      case ADD, MULTIPLY -> arguments.stream().allMatch(ImplicitQuadrature::isNeverNegative);
      case POWER -> Simplifier.is(arguments.get(1), 2) || isNeverNegative(arguments.get(0));
      default -> false;
    };
  }

  /** Returns the work spent on zeros so far, in quadrature points that would cost as much. */
  long effort() {
    return effort;
  }

  int dimension() {
    return low.length;
  }

  /** Returns the quadrature on the first or the second half of the box along an axis. */
  ImplicitQuadrature half(int axis, boolean first) {
    double[] from = low.clone();
    double[] to = high.clone();
    (first ? to : from)[axis] = (low[axis] + high[axis]) / 2;
    return new ImplicitQuadrature(cell, switches, from, to);
  }

  /**
   * Returns whether halves of the box would still have distinct nodes, in the cell and in space.
   */
  boolean isDivisible(int axis) {
    double[] center = Vectors.scaled(0.5, Vectors.step(low, 1, high));
    double[] places = {(3 * low[axis] + high[axis]) / 4, center[axis]};
    double[][] positions = cell.map(along(axis, center, places)).positions();
    double[] middle = Vectors.point(positions, 1);
    return high[axis] - low[axis] > Math.max(SMALLEST, NARROWEST * high[axis])
        && Vectors.distance(Vectors.point(positions, 0), middle) > NARROWEST * Vectors.norm(middle);
  }

  /**
   * Returns a rule. A panel has fewer points in a narrow box, more along the axes whose bits are
   * set, and an even number, so that none is on the middle, where singularities tend to be.
   */
  Rule rule(int finer) {
    int[] points = new int[low.length];
    for (int axis = 0; axis < low.length; axis++) {
      double count = Math.max(8, cell.points(axis) * Math.sqrt(high[axis] - low[axis]));
      points[axis] = 2 * (int) Math.ceil(count * ((finer >> axis & 1) == 0 ? 0.5 : 0.7));
    }
    List<Rule> lines = new ArrayList<>();
    collect(0, new double[low.length], 1, points, lines);
    return Rule.join(lines);
  }

  private void collect(int depth, double[] fixed, double weight, int[] points, List<Rule> lines) {
    int axis = order[depth];
    List<Double> turns =
        depth + 2 == order.length && !switches.isEmpty() ? turns(axis, fixed) : List.of();
    double[] edges = edges(depth, fixed, turns);
    List<Rule> panels = new ArrayList<>();
    for (int i = 0; i + 1 < edges.length; i++) {
      // Equal rules on the two sides of a pole would cancel, and hide that the integral diverges.
      int count = points[axis] + i % 2 * 4;
      panels.add(
          (turns.isEmpty() ? Gauss.legendre(count) : crowded(count)).on(edges[i], edges[i + 1]));
    }
    Rule line = Rule.join(panels);
    if (depth + 1 == order.length) {
      lines.add(
          new Rule(along(axis, fixed, line.points()[0]), Vectors.scaled(weight, line.weights())));
      return;
    }
    for (int i = 0; i < line.size(); i++) {
      fixed[axis] = line.points()[0][i];
      collect(depth + 1, fixed, weight * line.weights()[i], points, lines);
    }
  }

  /** Returns the panels' edges along an axis, with the outer axes fixed. */
  private double[] edges(int depth, double[] fixed, List<Double> turns) {
    List<Double> breaks = new ArrayList<>(turns);
    int axis = order[depth];
    TreeSet<Double> edges = new TreeSet<>(List.of(low[axis], high[axis]));
    double close = 10 * INSIDE * (high[axis] - low[axis]);
    for (int corner = 0;
        corner < 1 << (order.length - depth - 1) && !switches.isEmpty();
        corner++) {
      double[] through = fixed.clone();
      for (int inner = depth + 1; inner < order.length; inner++) {
        through[order[inner]] = at(order[inner], corner >> (inner - depth - 1) & 1);
      }
      breaks.addAll(zeros(axis, through, true));
    }
    for (double place : breaks) {
      if (edges.subSet(place - close, true, place + close, true).isEmpty()) {
        edges.add(place);
      }
    }
    return edges.stream().mapToDouble(edge -> edge).toArray();
  }

  /** Counts the lines along an axis, 7 for each other axis, that meet a zero. */
  private int crossings(int axis) {
    int count = 0;
    double[] through = new double[low.length];
    for (int line = 0; line < (low.length == 3 ? 49 : 7) && !switches.isEmpty(); line++) {
      through[(axis + 2) % low.length] =
          at((axis + 2) % low.length, (Math.floorDiv(line, 7) + 0.5) / 7);
      through[(axis + 1) % low.length] = at((axis + 1) % low.length, (line % 7 + 0.5) / 7);
      count += zeros(axis, through, false).isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** Returns the zeros of all switches along a line, exactly or only as many as there are. */
  private List<Double> zeros(int axis, double[] through, boolean exact) {
    double[] samples = new double[SAMPLES + 1];
    Arrays.setAll(samples, i -> at(axis, i / (double) SAMPLES));
    double[][] positions = cell.map(along(axis, through, samples)).positions();
    List<Double> zeros = new ArrayList<>();
    for (Expression each : switches) {
      effort += SAMPLES / 4;
      DoubleUnaryOperator function =
          t -> {
            effort++;
            return each.evaluate(cell.map(along(axis, through, new double[] {t})).positions())[0];
          };
      double[] values = each.evaluate(positions);
      // A zero on the edge itself needs no break.
      values[0] = values[0] == 0 ? values[1] : values[0];
      values[SAMPLES] = values[SAMPLES] == 0 ? values[SAMPLES - 1] : values[SAMPLES];
      for (Bracket bracket : SignChanges.brackets(function, samples, values)) {
        zeros.add(exact ? bracket.root(precision(axis)) : bracket.from());
      }
    }
    return zeros;
  }

  /** Returns where along the last axis but one a pair of zeros appears on the innermost lines. */
  private List<Double> turns(int axis, double[] fixed) {
    double[] through = fixed.clone();
    DoubleUnaryOperator count =
        t -> {
          through[axis] = t;
          return zeros(order[order.length - 1], through, false).size();
        };
    double[] counts = new double[SAMPLES + 1];
    Arrays.setAll(counts, i -> count.applyAsDouble(at(axis, i / (double) SAMPLES)));
    List<Double> turns = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      double fewer = Math.min(counts[i], counts[i + 1]);
      if (Math.abs(counts[i + 1] - counts[i]) >= 2) {
        // The count is a step function, so the search is a bisection.
        DoubleUnaryOperator more = t -> count.applyAsDouble(t) > fewer + 1 ? 1 : -1;
        double from = at(axis, i / (double) SAMPLES);
        turns.add(Roots.find(more, from, at(axis, (i + 1.0) / SAMPLES), precision(axis)));
      }
    }
    return turns;
  }

  /** Returns a rule on [-1, 1] in which t^2 (3 - 2 t) makes square roots at the ends smooth. */
  private static Rule crowded(int points) {
    Rule plain = ReferenceRules.unit(points + points / 2);
    Rule rule = new Rule(new double[1][plain.size()], new double[plain.size()]);
    for (int i = 0; i < plain.size(); i++) {
      double t = plain.points()[0][i];
      rule.points()[0][i] = 2 * t * t * (3 - 2 * t) - 1;
      rule.weights()[i] = plain.weights()[i] * 12 * t * (1 - t);
    }
    return rule;
  }

  /** A zero that is misplaced by this much changes the box's integral by rounding only. */
  private double precision(int axis) {
    return 1e-15 * (high[axis] - low[axis]);
  }

  private double at(int axis, double share) {
    return low[axis] + (high[axis] - low[axis]) * Math.max(INSIDE, Math.min(1 - INSIDE, share));
  }

  private static double[][] along(int axis, double[] through, double[] places) {
    double[][] points = new double[through.length][places.length];
    for (int other = 0; other < through.length; other++) {
      Arrays.fill(points[other], through[other]);
    }
    points[axis] = places;
    return points;
  }
}

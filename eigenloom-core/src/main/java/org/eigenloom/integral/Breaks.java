package org.eigenloom.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eigenloom.formula.Algebra;
import org.eigenloom.formula.Expression;
import org.eigenloom.formula.Operator;
import org.eigenloom.formula.Trees;
import org.eigenloom.quadrature.Gauss;
import org.eigenloom.quadrature.Rule;

/**
 * Gauss rules on a box that break wherever a formula jumps or has a kink.
 *
 * <p>The integral is taken one axis inside another. The innermost axis is cut at the zeros of the
 * formula's switches, and each outer one where such a zero leaves through an edge of the box, so
 * that every panel has a smooth integrand. The idea is that of Saye's quadrature for implicitly
 * defined volumes. Where a zero set turns back along the innermost axis, the box must be halved.
 */
final class Breaks {
  /** Samples along a line. Two zeros between neighbouring samples go unseen. */
  private static final int SAMPLES = 48;

  /** Lines that are sampled along an edge lie this far inside, where the map is regular. */
  private static final double INSIDE = 1e-13;

  private static final int BISECTIONS = 46;

  private final Part part;
  private final List<Expression> switches;
  private final double[] low;
  private final double[] high;
  private final int[] order;

  Breaks(Part part, List<Expression> switches, double[] low, double[] high) {
    this.part = part;
    this.switches = switches;
    this.low = low;
    this.high = high;
    int[] crossings = IntStream.range(0, low.length).map(this::crossings).toArray();
    order =
        IntStream.range(0, low.length)
            .boxed()
            .sorted(Comparator.comparingInt(axis -> crossings[axis]))
            .mapToInt(axis -> axis)
            .toArray();
  }

  /** Returns functions at whose zeros a formula may not be smooth. */
  static List<Expression> switches(Expression formula) {
    Set<Expression> switches = new LinkedHashSet<>();
    if (formula instanceof Expression.Call call) {
      List<Expression> arguments = call.arguments();
      switch (call.operator()) {
        case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, MIN, MAX ->
            switches.add(Algebra.apply(Operator.SUBTRACT, arguments.get(0), arguments.get(1)));
        case ABS, SIGN, ATAN2 -> switches.add(arguments.get(0));
        case DIVIDE -> switches.add(arguments.get(1));
        case POWER -> {
          if (arguments.get(1) instanceof Expression.Constant power && power.value() < 0) {
            switches.add(arguments.get(0));
          }
        }
        default -> {}
      }
    }
    Trees.arguments(formula).forEach(argument -> switches.addAll(switches(argument)));
    switches.removeIf(Expression.Constant.class::isInstance);
    return List.copyOf(switches);
  }

  /** Returns the rule with so many points in each panel of each axis. */
  Rule rule(int[] points) {
    List<Rule> lines = new ArrayList<>();
    collect(0, new double[low.length], 1, points, lines);
    return Rule.join(lines);
  }

  private void collect(int depth, double[] fixed, double weight, int[] points, List<Rule> lines) {
    int axis = order[depth];
    double[] edges = edges(depth, fixed);
    List<Rule> panels = new ArrayList<>();
    for (int i = 0; i + 1 < edges.length; i++) {
      // Equal rules on the two sides of a pole would cancel, and hide that the integral diverges.
      panels.add(Gauss.legendre(points[axis] + i % 2 * 4).on(edges[i], edges[i + 1]));
    }
    Rule line = Rule.join(panels);
    if (depth + 1 == order.length) {
      double[] weights = line.weights().clone();
      for (int i = 0; i < weights.length; i++) {
        weights[i] *= weight;
      }
      lines.add(new Rule(along(axis, fixed, line.points()[0]), weights));
      return;
    }
    for (int i = 0; i < line.size(); i++) {
      fixed[axis] = line.points()[0][i];
      collect(depth + 1, fixed, weight * line.weights()[i], points, lines);
    }
  }

  /** Returns the panels' edges along an axis, with the outer axes fixed. */
  private double[] edges(int depth, double[] fixed) {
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
      for (double zero : zeros(axis, through, BISECTIONS)) {
        if (edges.subSet(zero - close, true, zero + close, true).isEmpty()) {
          edges.add(zero);
        }
      }
    }
    return edges.stream().mapToDouble(edge -> edge).toArray();
  }

  /** Counts how many of some lines along an axis meet a zero. */
  private int crossings(int axis) {
    int count = 0;
    double[] through = new double[low.length];
    for (int line = 0; line < (low.length == 3 ? 49 : 7) && !switches.isEmpty(); line++) {
      through[(axis + 2) % low.length] = at((axis + 2) % low.length, (line / 7 + 0.5) / 7);
      through[(axis + 1) % low.length] = at((axis + 1) % low.length, (line % 7 + 0.5) / 7);
      count += zeros(axis, through, 0).isEmpty() ? 0 : 1;
    }
    return count;
  }

  private List<Double> zeros(int axis, double[] through, int bisections) {
    double[] samples = new double[SAMPLES + 1];
    Arrays.setAll(samples, i -> at(axis, i / (double) SAMPLES));
    double[][] positions = part.map(along(axis, through, samples)).positions();
    List<Double> zeros = new ArrayList<>();
    for (Expression function : switches) {
      double[] values = function.evaluate(positions);
      for (int i = 0; i < SAMPLES; i++) {
        if ((values[i] > 0) != (values[i + 1] > 0)) {
          double[] ends = {samples[i], samples[i + 1]};
          for (int step = 0; step < bisections; step++) {
            double[] middle = {(ends[0] + ends[1]) / 2};
            double value = function.evaluate(part.map(along(axis, through, middle)).positions())[0];
            ends[(value > 0) == (values[i] > 0) ? 0 : 1] = middle[0];
          }
          zeros.add((ends[0] + ends[1]) / 2);
        }
      }
    }
    return zeros;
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

package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.TableFunction;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Checks that tables cover the domain. A table's argument may be any formula, and an {@code if} may
 * guard it, so the coefficients are sampled up to the boundary and far along infinite axes. What
 * falls between the samples is NaN, which the solver reports.
 */
final class TableCoverage {

  /** Samples along one axis in one, two and three dimensions; odd, so as to hit the middle. */
  private static final int[] SAMPLES = {401, 41, 13};

  /** Infinite axes are sampled from the inverse of this distance up to it, to suit any unit. */
  private static final double FAR = 1e12;

  private TableCoverage() {}

  static void check(Model model, ProblemEntry tables) {
    double[][] all = samples(model.extent());
    for (int region = -1; region < model.regions().size(); region++) {
      ScalarOperator material = model.material(region).comparison();
      List<Expression> expressions = new ArrayList<>(material.diffusion());
      expressions.addAll(material.vectorPotential());
      expressions.addAll(List.of(material.potential(), material.density()));
      for (Expression expression : expressions) {
        for (Expression.Opaque call : ExpressionTrees.opaqueCalls(expression)) {
          if (call.function() instanceof TableFunction table && table.isBounded()) {
            check(expression, call, table, within(model, region, all), tables);
          }
        }
      }
    }
  }

  private static void check(
      Expression whole,
      Expression.Opaque call,
      TableFunction table,
      double[][] points,
      ProblemEntry tables) {
    double[] values = whole.evaluate(points);
    for (int argument = 0; argument < call.arguments().size(); argument++) {
      double[] xs = call.arguments().get(argument).evaluate(points);
      double worst = Double.NaN;
      double middle = (table.low(argument) + table.high(argument)) / 2;
      for (int i = 0; i < xs.length; i++) {
        if (Double.isNaN(values[i])
            && !Double.isNaN(xs[i])
            && !table.covers(argument, xs[i])
            && isNeeded(whole, call, points, i)) {
          worst = Math.abs(worst - middle) > Math.abs(xs[i] - middle) ? worst : xs[i];
        }
      }
      if (!Double.isNaN(worst)) {
        ProblemEntry entry = tables;
        for (ProblemEntry.Member member : tables.members()) {
          entry = member.name().equals(call.name()) ? member.value() : entry;
        }
        throw entry.fault(
            "The table does not cover the domain: "
                + (call.arguments().size() == 1 ? "it" : "its argument " + (argument + 1))
                + " runs from "
                + Words.number(table.low(argument))
                + " to "
                + Words.number(table.high(argument))
                + ", but is needed "
                + (Math.abs(worst) >= FAR / 2 ? "out to infinity" : "at " + Words.number(worst))
                + ". Make the domain smaller, or say how it continues: { file = \"...\", extend ="
                + " \"constant\" } (or \"linear\", \"periodic\", or a number).");
      }
    }
  }

  /** Returns whether the value at a point uses a call, or an {@code if} passes it by. */
  private static boolean isNeeded(Expression node, Expression call, double[][] points, int index) {
    List<Expression> arguments = ExpressionTrees.arguments(node);
    if (node instanceof Expression.Call choice && choice.operator() == Operation.IF) {
      double test = arguments.get(0).at(Arrays.stream(points).mapToDouble(p -> p[index]).toArray());
      arguments = List.of(arguments.get(0), arguments.get(test != 0 ? 1 : 2));
    }
    return node.equals(call)
        || arguments.stream().anyMatch(argument -> isNeeded(argument, call, points, index));
  }

  /** Returns the samples at which a region's coefficients hold. */
  private static double[][] within(Model model, int region, double[][] points) {
    int[] kept =
        IntStream.range(0, points[0].length)
            .filter(i -> regionAt(model, points, i) == region)
            .toArray();
    return Arrays.stream(points)
        .map(axis -> Arrays.stream(kept).mapToDouble(i -> axis[i]).toArray())
        .toArray(double[][]::new);
  }

  /** Returns the region at a sample, or -2 near an interface, where either could be meant. */
  private static int regionAt(Model model, double[][] points, int index) {
    int found = -1;
    for (int region = 0; region < model.regions().size(); region++) {
      Figure figure = model.regions().get(region).figure();
      Point point = new Point(points[0][index], points[1][index]);
      double step = 1e-9 * figure.bounds().diameter();
      long hits =
          IntStream.range(0, 4)
              .filter(k -> figure.contains(point.plus(step, Point.direction(1 + k * Math.PI / 2))))
              .count();
      found = hits == 0 ? found : hits == 4 ? region : -2;
    }
    return found;
  }

  private static double[][] samples(Extent extent) {
    int dimension = extent.dimension();
    Extent hull = extent;
    int n = SAMPLES[dimension - 1];
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < Math.pow(n, dimension); index++) {
      double[] point = new double[dimension];
      int rest = index;
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] = along(hull.low()[axis], hull.high()[axis], rest % n / (n - 1.0));
        rest /= n;
      }
      if (contains(extent, point)) {
        points.add(point);
      }
    }
    if (extent instanceof Extent.Plane plane) {
      for (Curve face : plane.figure().faces()) {
        for (int k = 0; k < 16; k++) {
          Point point = face.at(k / 16.0);
          points.add(new double[] {point.x(), point.y()});
        }
      }
    }
    return IntStream.range(0, dimension)
        .mapToObj(axis -> points.stream().mapToDouble(point -> point[axis]).toArray())
        .toArray(double[][]::new);
  }

  private static boolean contains(Extent extent, double[] point) {
    if (extent instanceof Extent.Ball ball) {
      double distance = Simplifier.distance(ball.center()).at(point);
      return distance >= ball.innerRadius() && distance <= ball.radius();
    }
    return !(extent instanceof Extent.Plane plane)
        || plane.figure().contains(new Point(point[0], point[1]));
  }

  private static double along(double low, double high, double share) {
    if (Double.isFinite(low)) {
      return low + (Double.isFinite(high) ? share * (high - low) : outwards(share));
    }
    return Double.isFinite(high)
        ? high - outwards(share)
        : Math.copySign(outwards(Math.abs(2 * share - 1)), share - 0.5);
  }

  private static double outwards(double share) {
    return share == 0 ? 0 : Math.pow(FAR, 2 * share - 1);
  }
}

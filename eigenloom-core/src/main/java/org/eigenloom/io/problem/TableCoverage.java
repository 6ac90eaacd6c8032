package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Expression.Opaque;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.TableFunction;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;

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

  /** A sample within this share of a region's size from its outline is on the interface. */
  private static final double NEAR = 1e-9;

  /** The samples on each curve of a plane domain's boundary, which the grid misses. */
  private static final int CURVE_SAMPLES = 16;

  private TableCoverage() {}

  static void check(Model model, ProblemEntry tables) {
    List<double[]> samples = samples(model.extent());
    for (int region = -1; region < model.regions().size(); region++) {
      for (Expression expression : model.material(region).formulas()) {
        for (Opaque call : ExpressionTrees.opaqueCalls(expression)) {
          if (call.function() instanceof TableFunction table && table.isBounded()) {
            check(expression, call, table, within(model, region, samples), tables);
          }
        }
      }
    }
  }

  private static void check(
      Expression whole, Opaque call, TableFunction table, double[][] points, ProblemEntry tables) {
    double[] values = whole.evaluate(points);
    for (int argument = 0; argument < call.arguments().size(); argument++) {
      double[] xs = call.arguments().get(argument).evaluate(points);
      double worst = Double.NaN;
      double middle = (table.low(argument) + table.high(argument)) / 2;
      for (int i = 0; i < xs.length; i++) {
        boolean outside = !Double.isNaN(xs[i]) && !table.covers(argument, xs[i]);
        if (outside && Double.isNaN(values[i]) && isNeeded(whole, call, points, i)) {
          worst = Math.abs(worst - middle) > Math.abs(xs[i] - middle) ? worst : xs[i];
        }
      }
      if (!Double.isNaN(worst)) {
        ProblemEntry entry = tables;
        for (ProblemEntry.Member member : tables.members()) {
          entry = member.name().equals(call.name()) ? member.value() : entry;
        }
        String what = call.arguments().size() == 1 ? "it" : "its argument " + (argument + 1);
        String range =
            Words.number(table.low(argument)) + " to " + Words.number(table.high(argument));
        String where = Math.abs(worst) >= FAR / 2 ? "out to infinity" : "at " + Words.number(worst);
        throw entry.fault(
            ("The table does not cover the domain: %s runs from %s, but is needed %s."
                    + " Make the domain smaller, or say how it continues: { file = \"...\", extend ="
                    + " \"constant\" } (or \"linear\", \"periodic\", or a number).")
                .formatted(what, range, where));
      }
    }
  }

  /** Returns whether the value at a point uses a call, or an {@code if} passes it by. */
  private static boolean isNeeded(Expression node, Expression call, double[][] points, int index) {
    List<Expression> arguments = ExpressionTrees.arguments(node);
    if (node instanceof Expression.Call choice && choice.operator() == Operation.IF) {
      double test = arguments.get(0).at(Vectors.point(points, index));
      arguments = List.of(arguments.get(0), arguments.get(test != 0 ? 1 : 2));
    }
    return node.equals(call)
        || arguments.stream().anyMatch(argument -> isNeeded(argument, call, points, index));
  }

  /** Returns the samples at which a region's coefficients hold. */
  private static double[][] within(Model model, int region, List<double[]> samples) {
    double[][] kept =
        samples.stream().filter(point -> regionAt(model, point) == region).toArray(double[][]::new);
    return kept.length == 0 ? new double[model.dimension()][0] : Vectors.byAxis(kept);
  }

  /** Returns the region at a sample, or -2 near an interface, where either could be meant. */
  private static int regionAt(Model model, double[] sample) {
    int found = -1;
    for (int region = 0; region < model.regions().size(); region++) {
      Figure figure = model.regions().get(region).figure();
      Point point = Point.of(sample);
      double step = NEAR * figure.bounds().diameter();
      int hits = 0;
      for (int k = 0; k < 4; k++) {
        hits += figure.contains(point.plus(step, Point.direction(1 + k * Math.PI / 2))) ? 1 : 0;
      }
      found = hits == 0 ? found : hits == 4 ? region : -2;
    }
    return found;
  }

  private static List<double[]> samples(Extent extent) {
    int dimension = extent.dimension();
    double[] low = extent.low();
    double[] high = extent.high();
    // Beyond three axes the grid would be too large, and as many of its points are drawn at random.
    int gridded = Math.min(dimension, SAMPLES.length);
    int n = SAMPLES[gridded - 1];
    SplittableRandom random = new SplittableRandom(0);
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < Math.pow(n, gridded); index++) {
      double[] point = new double[dimension];
      int rest = index;
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] =
            along(
                low[axis], high[axis], (axis < gridded ? rest % n : random.nextInt(n)) / (n - 1.0));
        rest /= n;
      }
      // A sample on the face of a box may round to just outside it.
      if (extent instanceof Extent.Box || extent.contains(point)) {
        points.add(point);
      }
    }
    if (extent instanceof Extent.Plane plane) {
      for (Curve face : plane.figure().faces()) {
        for (int k = 0; k < CURVE_SAMPLES; k++) {
          points.add(face.at((double) k / CURVE_SAMPLES).toArray());
        }
      }
    }
    return points;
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

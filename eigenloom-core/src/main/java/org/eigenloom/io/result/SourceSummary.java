package org.eigenloom.io.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;

/** The solution of a source problem as text, as JSON members and as CSV. */
public final class SourceSummary {
  /** Points along the box's diagonal: the ends and the quarters. */
  private static final int SAMPLES = 5;

  private static final double MOST_CSV_ROWS = 2e6;

  private SourceSummary() {}

  /** Returns the heading, values along the box's diagonal and a verdict. */
  public static String text(
      ProblemStatement statement, Request request, Outcome outcome, double seconds) {
    double[][] points = axes(statement, SAMPLES);
    double[] values = outcome.modes().evaluate(points).real()[0][0];
    double size =
        Math.max(
            Arrays.stream(values).map(Math::abs).max().orElseThrow(),
            rootMeanSquare(statement, outcome));
    double doubt = Math.max(Double.MIN_NORMAL, size * Math.min(1, outcome.estimates()[0]));
    StringBuilder text = new StringBuilder(ResultTable.heading(statement));
    for (int i = 0; i < SAMPLES; i++) {
      String place =
          String.join(", ", Arrays.stream(point(points, i)).mapToObj(Words::number).toList());
      text.append("u(").append(place).append(") = ");
      text.append(Math.abs(values[i]) < doubt ? "0" : Digits.supported(values[i], doubt))
          .append('\n');
    }
    return text.append("\nThe relative error in L2 is estimated to be below ")
        .append(Digits.estimate(outcome.estimates()[0]))
        .append(outcome.converged() ? ".\nConverged" : ".\nNOT CONVERGED")
        .append(" to the tolerance of ")
        .append(Words.number(request.tolerance()))
        .append(" (")
        .append(
            String.join(
                ", ",
                Words.count(outcome.basisSize(), "basis function"),
                Words.count(outcome.epochs(), "epoch"),
                Digits.seconds(seconds)))
        .append(").")
        .toString();
  }

  /** Returns the members of an eigenvalue problem's JSON, with empty lists, and the solution's. */
  public static Map<String, Object> fields(
      ProblemStatement statement,
      Request request,
      Outcome outcome,
      List<String> warnings,
      double seconds) {
    Map<String, Object> fields = ResultJson.fields(statement, request, outcome, warnings, seconds);
    fields.keySet().removeAll(List.of("count", "multiplicities"));
    double[][] points = axes(statement, SAMPLES);
    Map<String, Object> solution = new LinkedHashMap<>();
    solution.put("rootMeanSquare", rootMeanSquare(statement, outcome));
    solution.put("points", IntStream.range(0, SAMPLES).mapToObj(i -> point(points, i)).toList());
    solution.put("values", outcome.modes().evaluate(points).real()[0][0]);
    fields.put("solution", solution);
    return fields;
  }

  /** Returns a row of coordinates and value for each point of a regular grid. */
  public static String csv(ProblemStatement statement, Outcome outcome, int pointsPerAxis) {
    int d = statement.model().dimension();
    if (pointsPerAxis < 2 || Math.pow(pointsPerAxis, d) > MOST_CSV_ROWS) {
      throw new IllegalArgumentException(
          "A grid needs two points on an axis, and at most two million in all.");
    }
    Rule[] lines =
        Arrays.stream(axes(statement, pointsPerAxis))
            .map(line -> new Rule(new double[][] {line}, line))
            .toArray(Rule[]::new);
    double[][] points = Rule.tensor(lines).points();
    double[] values = outcome.modes().evaluate(points).real()[0][0];
    StringBuilder csv = new StringBuilder("x,y,z,".substring(0, 2 * d)).append("u\n");
    for (int i = 0; i < values.length; i++) {
      for (double[] axis : points) {
        csv.append(axis[i]).append(',');
      }
      csv.append(values[i]).append('\n');
    }
    return csv.toString();
  }

  private static double rootMeanSquare(ProblemStatement statement, Outcome outcome) {
    double[] sums = new double[2];
    outcome
        .modes()
        .integrate(
            statement.model(),
            tile -> {
              for (int i = 0; i < tile.weights().length; i++) {
                sums[0] += tile.weights()[i] * Math.pow(tile.values().real()[0][0][i], 2);
                sums[1] += tile.weights()[i];
              }
            });
    return Math.sqrt(sums[0] / sums[1]);
  }

  /** Returns equally spaced coordinates from end to end of each axis. */
  private static double[][] axes(ProblemStatement statement, int count) {
    Extent.Box box = (Extent.Box) statement.model().extent();
    double[][] axes = new double[box.dimension()][count];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int i = 0; i < count; i++) {
        axes[axis][i] = (box.low()[axis] * (count - 1 - i) + box.high()[axis] * i) / (count - 1);
      }
    }
    return axes;
  }

  private static double[] point(double[][] points, int index) {
    return Arrays.stream(points).mapToDouble(axis -> axis[index]).toArray();
  }
}

package org.eigenloom.io.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.Digits;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.modes.Modes;

/** The solution of a source problem as text, as JSON members and as CSV. */
public final class SourceSummary {
  /** Points along the box's diagonal: the ends and the quarters. */
  private static final int SAMPLES = 5;

  private static final double MOST_CSV_ROWS = 2e6;

  private SourceSummary() {}

  /** Returns the heading, values along the box's diagonal and a verdict. */
  public static String text(SolveRecord solved) {
    Outcome outcome = solved.outcome();
    double[][] points = axes(solved, SAMPLES);
    double[] values = values(solved, points);
    double size = Math.max(Vectors.largest(values), rootMeanSquare(solved));
    double doubt = Math.max(Double.MIN_NORMAL, size * Math.min(1, outcome.estimates()[0]));
    StringBuilder text = new StringBuilder(ResultTable.heading(solved.statement()));
    for (int i = 0; i < SAMPLES; i++) {
      List<String> place = Arrays.stream(Vectors.point(points, i)).mapToObj(Words::number).toList();
      String value = Math.abs(values[i]) < doubt ? "0" : Digits.supported(values[i], doubt);
      text.append("u(" + String.join(", ", place) + ") = " + value + "\n");
    }
    text.append("\nThe relative error in L2 is estimated to be below ");
    text.append(Digits.estimate(outcome.estimates()[0]));
    text.append(outcome.converged() ? ".\nConverged" : ".\nNOT CONVERGED");
    text.append(" to the tolerance of ").append(Words.number(solved.request().tolerance()));
    text.append(" (").append(Words.count(outcome.basisSize(), "basis function"));
    if (outcome.epochs() > 0) {
      text.append(", ").append(Words.count(outcome.epochs(), "epoch"));
    }
    return text + ", " + Digits.seconds(solved.seconds()) + ").";
  }

  /** Returns the members of an eigenvalue problem's JSON, with empty lists, and the solution's. */
  public static Map<String, Object> fields(SolveRecord solved, List<String> warnings) {
    Map<String, Object> fields = ResultJson.fields(solved, warnings);
    fields
        .keySet()
        .removeAll(List.of("count", "multiplicities", "eigenfunctionErrors", "completeness"));
    double[][] points = axes(solved, SAMPLES);
    Map<String, Object> solution = new LinkedHashMap<>();
    solution.put("rootMeanSquare", rootMeanSquare(solved));
    solution.put("points", Vectors.byAxis(points));
    solution.put("values", values(solved, points));
    fields.put("solution", solution);
    return fields;
  }

  /** Returns a row of coordinates and value for each point of a regular grid. */
  public static String csv(SolveRecord solved, int pointsPerAxis) {
    int d = solved.statement().model().dimension();
    if (pointsPerAxis < 2 || Math.pow(pointsPerAxis, d) > MOST_CSV_ROWS) {
      throw new IllegalArgumentException(
          "A grid needs two points on an axis, and at most two million in all.");
    }
    double[][] axes = axes(solved, pointsPerAxis);
    Rule[] lines = new Rule[d];
    Arrays.setAll(lines, axis -> new Rule(new double[][] {axes[axis]}, axes[axis]));
    double[][] points = Rule.tensor(lines).points();
    double[] values = values(solved, points);
    StringBuilder csv = new StringBuilder("x,y,z,".substring(0, 2 * d)).append("u\n");
    for (int i = 0; i < values.length; i++) {
      for (double[] axis : points) {
        csv.append(axis[i]).append(',');
      }
      csv.append(values[i]).append('\n');
    }
    return csv.toString();
  }

  private static double rootMeanSquare(SolveRecord solved) {
    double[] sums = new double[2];
    Modes modes = solved.outcome().modes();
    modes.integrate(
        solved.statement().model(),
        tile -> {
          for (int i = 0; i < tile.weights().length; i++) {
            sums[0] += tile.weights()[i] * Math.pow(tile.values().real()[0][0][i], 2);
            sums[1] += tile.weights()[i];
          }
        });
    return Math.sqrt(sums[0] / sums[1]);
  }

  /** Returns equally spaced coordinates from end to end of each axis. */
  private static double[][] axes(SolveRecord solved, int count) {
    Extent box = solved.statement().model().extent();
    double[][] axes = new double[box.dimension()][count];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int i = 0; i < count; i++) {
        axes[axis][i] = (box.low()[axis] * (count - 1 - i) + box.high()[axis] * i) / (count - 1);
      }
    }
    return axes;
  }

  private static double[] values(SolveRecord solved, double[][] points) {
    return solved.outcome().modes().evaluate(points).real()[0][0];
  }
}

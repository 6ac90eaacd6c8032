package org.eigenloom.cli.report;

import java.util.List;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.Digits;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.problem.request.Request;

/** The words on pictures. */
final class Captions {
  static final List<String> AXES = List.of("x", "y", "z");

  /** A caption shows no finer a share of an eigenvalue than this. */
  private static final double FINEST = 4e-8;

  private Captions() {}

  static String coordinate(ProblemStatement statement, int axis) {
    return Axis.label(AXES.get(axis), statement.units().length().symbol());
  }

  static String eigenvalue(ProblemStatement statement) {
    return Axis.label("λ", statement.units().energy().symbol());
  }

  /** Returns a mode's eigenvalue with its index from 1, its unit, and only supported digits. */
  static String mode(SavedSolution saved, int mode) {
    StringBuilder text = new StringBuilder("λ");
    for (char digit : Integer.toString(mode + 1).toCharArray()) {
      text.append((char) ('₀' + digit - '0'));
    }
    return (text + " = " + value(saved, mode) + " " + saved.statement().units().energy().symbol())
        .strip();
  }

  static String value(SavedSolution saved, int mode) {
    double value = saved.outcome().eigenvalues()[mode];
    return Digits.supported(
            value,
            Math.max(
                saved.outcome().estimates()[mode],
                FINEST * Request.scales(saved.outcome().eigenvalues())[mode]))
        .replace('-', '−');
  }
}

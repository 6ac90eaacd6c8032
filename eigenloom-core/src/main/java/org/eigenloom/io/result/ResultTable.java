package org.eigenloom.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eigenloom.core.text.Digits;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.solve.Outcome;

/** The table of eigenvalues that people read. */
public final class ResultTable {

  private ResultTable() {}

  /** Returns the title, the parameters, a row for each eigenvalue and a verdict. */
  public static String write(SolveRecord solved) {
    Outcome outcome = solved.outcome();
    StringBuilder text = new StringBuilder(heading(solved.statement()));
    String energy = solved.statement().units().energy().symbol();
    if (outcome.eigenvalues().length > 0) {
      text.append(rows(solved, Words.withUnit("eigenvalue", energy))).append('\n');
      if (!solved.wellNote().isEmpty()) {
        text.append(solved.wellNote()).append('\n');
      }
      if (!outcome.completeness().isShown()) {
        text.append(outcome.completeness().describe()).append('\n');
      }
      if (outcome.first() == 0) {
        text.append("The rows are numbered from 1: how many states lie below them is not known.\n");
      }
    }
    if (outcome.continuum().isPresent()) {
      String edge = Words.number(outcome.continuum().getAsDouble()) + " " + energy;
      text.append("The continuous spectrum begins at ").append(edge.strip()).append(".\n");
    }
    text.append(solved.verdict()).append(" (");
    text.append(Words.count(outcome.basisSize(), "basis function")).append(", ");
    if (outcome.epochs() > 0) {
      text.append(Words.count(outcome.epochs(), "epoch")).append(", ");
    }
    return text.append(Digits.seconds(solved.seconds())).append(").").toString();
  }

  /** Returns the title, parameters and unit of length, followed by an empty line, or nothing. */
  static String heading(ProblemStatement statement) {
    StringJoiner lines = new StringJoiner("\n", "", "\n\n").setEmptyValue("");
    if (!statement.title().isBlank()) {
      lines.add(Words.printable(statement.title()));
    }
    StringJoiner facts = new StringJoiner(", ");
    if (!statement.parameters().isEmpty()) {
      facts.add(Words.assignments(statement.parameters()));
    }
    if (!statement.units().length().symbol().isEmpty()) {
      facts.add("lengths in " + statement.units().length().symbol());
    }
    if (facts.length() > 0) {
      lines.add(facts.toString());
    }
    return lines.toString();
  }

  private static String rows(SolveRecord solved, String header) {
    Outcome outcome = solved.outcome();
    int[] sizes = solved.multiplicities();
    int[] labels = solved.numbers();
    int digits = Math.max(4, String.valueOf(labels[labels.length - 1]).length());
    double[] values = outcome.eigenvalues();
    List<String> numbers = new ArrayList<>();
    int before = 0;
    for (int i = 0; i < values.length; i++) {
      double estimate = outcome.estimates()[i];
      numbers.add(
          outcome.converged()
              ? Digits.supported(values[i], estimate)
              : Digits.tentative(values[i], estimate));
      before = Math.max(before, point(numbers.get(i)));
    }

    int width = header.length();
    for (int i = 0; i < values.length; i++) {
      numbers.set(i, " ".repeat(before - point(numbers.get(i))) + numbers.get(i));
      width = Math.max(width, numbers.get(i).length());
    }

    String kind = solved.labelHeading();
    List<String> products = solved.labelTexts();
    int room = 0;
    for (String product : products) {
      room = Math.max(room, Math.max(kind.length(), product.length()) + 3);
    }
    StringBuilder rows =
        new StringBuilder(
            row(
                digits,
                "n",
                pad(header, width),
                "error",
                pad(products.isEmpty() ? "" : kind, room)));
    int first = 0;
    for (int i = 0; i < values.length; i++) {
      first = i == first + sizes[first] ? i : first;
      String bracket = sizes[i] == 1 ? "" : i == first ? "\\ " + sizes[i] + "-fold" : "|";
      bracket = i > first && i == first + sizes[i] - 1 ? "/" : bracket;
      String error = Digits.estimate(outcome.estimates()[i]);
      rows.append(
          row(
              digits,
              String.valueOf(labels[i]),
              pad(numbers.get(i), width),
              error,
              pad(products.isEmpty() ? "" : products.get(i), room) + bracket));
    }
    return rows.toString();
  }

  private static String row(int digits, String index, String value, String error, String bracket) {
    String number = " ".repeat(digits - index.length()) + index;
    return (number + "   " + value + "   " + pad(error, 9) + " " + bracket).stripTrailing() + "\n";
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  private static int point(String number) {
    int point = number.indexOf('.');
    return point >= 0 ? point : number.contains("e") ? number.indexOf('e') : number.length();
  }
}

package org.eigenloom.io.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.request.Request;

/** The [solve] table, with its defaults and limits. */
public final class RequestReader {

  /** The most eigenvalues that one solve may ask for. */
  public static final int MOST_EIGENVALUES = 10_000;

  /** The highest number of a first eigenvalue; no basis that fits in memory resolves more. */
  public static final int HIGHEST_FIRST = 10_000_000;

  private static final int COUNT = 6;
  private static final double TOLERANCE = 1e-10;

  /** The error of a function is about the root of an eigenvalue's, and its bound is cautious. */
  private static final double SOURCE_TOLERANCE = 1e-9;

  private static final long SEED = 1;
  private static final double TIME_LIMIT = 120;

  private RequestReader() {}

  static Request read(ProblemSection solve, boolean source, int dimension) {
    double usual = source ? SOURCE_TOLERANCE : TOLERANCE;
    double tolerance = solve.has("tolerance") ? solve.get("tolerance").number() : usual;
    if (!isTolerance(tolerance)) {
      throw solve.fault("tolerance", badTolerance(tolerance));
    }
    if (solve.has("first") && solve.has("near")) {
      throw solve.fault(
          "first", "first and near both choose where the eigenvalues begin. Give one of them.");
    }
    List<Double> well =
        solve.has("well")
            ? solve
                .get("well")
                .itemsOrOne(dimension, "one coordinate for each axis, or one number for all")
                .stream()
                .map(ProblemEntry::number)
                .toList()
            : List.of();
    return new Request(
        solve.has("count") ? solve.get("count").integer(1, MOST_EIGENVALUES) : source ? 1 : COUNT,
        tolerance,
        solve.has("near") ? OptionalDouble.of(solve.get("near").number()) : OptionalDouble.empty(),
        solve.has("seed") ? solve.get("seed").whole() : SEED,
        solve.has("time_limit") ? solve.get("time_limit").positive() : TIME_LIMIT,
        solve.has("first") ? solve.get("first").integer(1, HIGHEST_FIRST) : 1,
        well);
  }

  /** Returns whether a value can be a relative error to aim for. */
  public static boolean isTolerance(double value) {
    return value > 0 && value < 1;
  }

  /** Returns the message for a value that is no tolerance. */
  public static String badTolerance(double value) {
    String remedy = "Give a relative error between 0 and 1, such as 1e-8.";
    return "The tolerance is " + Words.number(value) + ". " + remedy;
  }
}

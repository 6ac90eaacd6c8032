package org.eigenloom.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.InputChecks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file and the options that override it, as a mixin for commands that solve. */
final class ProblemOptions {

  @Parameters(index = "0", paramLabel = "FILE", description = "The problem file (TOML).")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a parameter another value. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--count", paramLabel = "N", description = "How many eigenvalues (default 6).")
  private @Nullable Integer count;

  @Option(
      names = "--first",
      paramLabel = "N",
      description = "Begin at the N-th eigenvalue, without those below it.")
  private @Nullable Integer first;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The relative error allowed (default 1e-10).")
  private @Nullable String tolerance;

  @Option(
      names = "--near",
      paramLabel = "VALUE",
      description = "Find the eigenvalues nearest to this, not the lowest.")
  private @Nullable String near;

  @Option(
      names = "--well",
      paramLabel = "X,Y,...",
      description =
          "Find the states trapped in the well about this point; one number for all axes.")
  private @Nullable String well;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default 1).")
  private @Nullable Long seed;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop refining after this long (default 120).")
  private @Nullable String timeLimit;

  /** Returns the problem file's path. */
  Path file() {
    return file;
  }

  /** Reads the problem, with the parameters that were set. */
  Problem problem() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw BadFile.of("--set", Words.quote(assignment) + " is no assignment. Write NAME=VALUE.");
      }
      String name = assignment.substring(0, equals).strip();
      values.put(name, InputChecks.number("--set " + name, assignment.substring(equals + 1)));
    }
    return Problem.read(file, values);
  }

  /** Returns a solver with the settings that were given, and the problem file's for the rest. */
  Solver solver() {
    if (first != null && near != null) {
      throw BadFile.of(
          "--first",
          "--first and --near both choose where the eigenvalues begin. Give one of them.");
    }
    Solver solver = Solver.asStated();
    solver = first == null ? solver : solver.first(first);
    solver = count == null ? solver : solver.count(count);
    solver =
        tolerance == null ? solver : solver.tolerance(InputChecks.number("--tolerance", tolerance));
    solver = near == null ? solver : solver.near(InputChecks.number("--near", near));
    solver =
        well == null
            ? solver
            : solver.well(
                Arrays.stream(well.split(",", -1))
                    .mapToDouble(text -> InputChecks.number("--well", text))
                    .toArray());
    solver = seed == null ? solver : solver.seed(seed);
    if (timeLimit != null) {
      double seconds = InputChecks.number("--time-limit", timeLimit);
      solver = solver.timeLimit(Duration.ofNanos((long) Math.ceil(1e9 * seconds)));
    }
    return solver;
  }
}

package org.eigenloom.cli;

import java.nio.file.Path;
import org.eigenloom.Problem;
import org.eigenloom.Solution;
import org.eigenloom.Solver;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.file.Staging;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What the solve command does with a source problem. */
final class SourceRun {
  /** By dimension: the points along an axis of the grid that is written. */
  private static final int[] GRID = {1001, 201, 41};

  private SourceRun() {}

  /** Solves, prints, writes result.json and solution.csv into a folder, and returns the status. */
  static int run(
      CommandLine line,
      Solver solver,
      Problem problem,
      boolean json,
      boolean verbose,
      @Nullable Path folder) {
    if (folder != null) {
      Staging.requireWritable(folder.resolve("result.json"));
    }
    Solution solution;
    try (ProgressDisplay display = new ProgressDisplay(line.getErr(), verbose)) {
      solution = solver.onProgress(display).solveSource(problem);
    }
    line.getOut().println(json ? solution.toJson() : solution.toString());
    for (String warning : solution.warnings()) {
      line.getErr().println("warning: " + Words.printable(warning));
    }
    if (folder != null) {
      try (Staging staging = new Staging()) {
        staging.add(folder.resolve("result.json"), Staging.text(solution.toJson() + "\n"));
        staging.add(
            folder.resolve("solution.csv"),
            Staging.text(solution.toCsv(GRID[problem.dimension() - 1])));
        staging.commit();
      }
    }
    return solution.converged() ? Exit.OK : Exit.PARTIAL;
  }
}

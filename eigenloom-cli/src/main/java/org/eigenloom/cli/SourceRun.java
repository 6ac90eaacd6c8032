package org.eigenloom.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eigenloom.Problem;
import org.eigenloom.Solution;
import org.eigenloom.Solver;
import org.eigenloom.text.BadFile;
import org.eigenloom.text.Words;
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
    Solution solution;
    try (ProgressDisplay display = new ProgressDisplay(line.getErr(), verbose)) {
      solution = solver.onProgress(display).solveSource(problem);
    }
    line.getOut().println(json ? solution.toJson() : solution.toString());
    for (String warning : solution.warnings()) {
      line.getErr().println("warning: " + Words.printable(warning));
    }
    if (folder != null) {
      try {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("result.json"), solution.toJson() + "\n");
        Files.writeString(
            folder.resolve("solution.csv"), solution.toCsv(GRID[problem.dimension() - 1]));
      } catch (IOException failure) {
        throw new BadFile(
            folder.toString(), 0, "--out", "The folder cannot be written. Name another.");
      }
    }
    return solution.converged() ? Exit.OK : Exit.PARTIAL;
  }
}

package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.List;
import org.eigenloom.Problem;
import org.eigenloom.Solution;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.console.ProgressDisplay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that solves one problem file. */
@Command(
    name = "solve",
    description = "Solve a problem file, and print its eigenvalues with error estimates.",
    footer = {
      "%nOptions override the file's [solve] table. A file with the lines",
      "    [domain]",
      "    x = [-inf, inf]",
      "    [equation]",
      "    potential = \"x^2\"",
      "gives 1, 3, 5, 7, 9 and 11 to ten digits."
    })
final class SolveCommand extends ConsoleCommand {
  @Mixin private ProblemOptions options = new ProblemOptions();

  @Option(names = "--json", description = "Print one JSON object in place of the table.")
  private boolean json;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show each decision of the solver.")
  private boolean verbose;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "Write the result, a saved solution and report.html into a folder.")
  private @Nullable Path directory;

  @Override
  public Integer call() {
    Solver solver = options.solver();
    Problem problem = options.problem();
    ResultFolder folder = directory == null ? null : new ResultFolder(directory, problem);
    if (problem.hasSource()) {
      Solution solution;
      try (ProgressDisplay display = new ProgressDisplay(err(), verbose)) {
        solution = solver.onProgress(display).solveSource(problem);
      }
      print(json ? solution.toJson() : solution.toString(), solution.warnings());
      if (folder != null) {
        folder.write(solution, problem.dimension());
      }
      return solution.converged() ? ExitStatus.OK : ExitStatus.PARTIAL;
    }
    Spectrum spectrum;
    try (ProgressDisplay display = new ProgressDisplay(err(), verbose)) {
      spectrum = solver.onProgress(display).solve(problem);
    }
    print(json ? spectrum.toJson() : spectrum.toString(), spectrum.warnings());
    if (folder != null) {
      folder.write(spectrum);
    }
    return spectrum.converged() ? ExitStatus.OK : ExitStatus.PARTIAL;
  }

  private void print(String result, List<String> warnings) {
    out().println(result);
    for (String warning : warnings) {
      warn(warning);
    }
  }
}

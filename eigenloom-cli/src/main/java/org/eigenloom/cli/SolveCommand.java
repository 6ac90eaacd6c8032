package org.eigenloom.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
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
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Solver solver = options.solver();
    Problem problem = options.problem();

    if (problem.hasSource()) {
      return SourceRun.run(spec.commandLine(), solver, problem, json, verbose, directory);
    }
    ResultFolder folder = directory == null ? null : new ResultFolder(directory);
    Spectrum spectrum;
    try (ProgressDisplay display = new ProgressDisplay(err, verbose)) {
      spectrum = solver.onProgress(display).solve(problem);
    }
    out.println(json ? spectrum.toJson() : spectrum.toString());
    for (String warning : spectrum.warnings()) {
      err.println("warning: " + Words.printable(warning));
    }
    if (folder != null) {
      folder.write(spectrum);
    }
    return spectrum.converged() ? Exit.OK : Exit.PARTIAL;
  }
}

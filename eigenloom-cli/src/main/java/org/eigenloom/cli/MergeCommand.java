package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.sweep.SweepReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that joins the shards of a sweep. */
@Command(
    name = "merge",
    description =
        "Join the shards of a sweep into one table and plot, with branches followed across them.")
final class MergeCommand extends ConsoleCommand {

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders of the shards.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the table and plot (default: the first).")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print one JSON object in place of the table.")
  private boolean json;

  @Override
  public Integer call() {
    boolean converged = SweepReport.write(folders, out == null ? folders.get(0) : out, json, this);
    return converged ? ExitStatus.OK : ExitStatus.PARTIAL;
  }
}

package org.eigenloom.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenloom.Problem;
import org.eigenloom.Sweep;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.console.ProgressBar;
import org.eigenloom.cli.sweep.SweepReport;
import org.eigenloom.cli.sweep.VaryOption;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that solves a problem for many values of its parameters. */
@Command(
    name = "sweep",
    description = "Solve a problem for many values of its parameters: levels, branches and bands.",
    footer = {
      "%nExample:  eigenloom example fock-darwin > dot.toml",
      "          eigenloom sweep dot.toml --vary B=0:2:101",
      "prints a CSV table, and writes it with a plot to dot-sweep. The same command",
      "resumes a sweep that was stopped."
    })
public final class SweepCommand extends ConsoleCommand {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Mixin private ProblemOptions options = new ProblemOptions();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "POINTS",
      description =
          "NAME=FROM:TO:COUNT, NAME=V1,V2,... or a CSV file whose header names parameters. Several give all combinations.")
  private List<String> variations = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the journal, table and plot (default: the file's name and -sweep).")
  private @Nullable Path out;

  @Option(names = "--restart", description = "Discard earlier results in the folder.")
  private boolean restart;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only part I of N, counted from 1. Join the parts with merge.")
  private @Nullable String shard;

  @Option(names = "--json", description = "Print one JSON object in place of the table.")
  private boolean json;

  private Sweep.@Nullable Engine engine;

  /** Makes the command, which solves in this process. */
  public SweepCommand() {}

  /** Runs the command with its arguments on an engine, and returns the exit status. */
  public static int run(
      Sweep.Engine engine, PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = Main.commandLine("sweep").setOut(out).setErr(err);
    SweepCommand command = Objects.requireNonNull(line.getSubcommands().get("sweep")).getCommand();
    command.engine = engine;
    return line.execute(
        Stream.concat(Stream.of("sweep"), Arrays.stream(arguments)).toArray(String[]::new));
  }

  @Override
  public Integer call() {
    Problem problem = options.problem();
    Sweep sweep = Sweep.of(problem, options.solver());
    for (String variation : variations) {
      sweep = VaryOption.apply(sweep, variation);
    }
    sweep = shard == null ? sweep : shard(sweep, shard);
    sweep = restart ? sweep.restart() : sweep;
    sweep = engine == null ? sweep : sweep.on(engine);
    String stem = String.valueOf(options.file().getFileName()).replaceFirst("\\.[^.]*$", "");
    Path folder = out != null ? out : Path.of(stem + "-sweep");
    problem.warnings().forEach(this::warn);
    sweep.warnings().forEach(this::warn);
    boolean converged;
    try (ProgressBar bar = new ProgressBar(err())) {
      converged = sweep.journal(folder).onProgress(bar).record();
    }
    if (shard == null) {
      converged = SweepReport.write(List.of(folder), folder, json, this);
    } else {
      String state = converged ? " is done" : " is done, but not all of its points converged";
      String note = "Shard " + shard + state + ". When all are, run merge on " + folder + ".";
      err().println(Words.printable(note));
    }
    return converged ? ExitStatus.OK : ExitStatus.PARTIAL;
  }

  private static Sweep shard(Sweep sweep, String text) {
    Matcher parts = SHARD.matcher(text);
    if (!parts.matches()) {
      throw BadFile.of("--shard", Words.quote(text) + " is no shard. Write I/N, such as 3/8.");
    }
    return sweep.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}

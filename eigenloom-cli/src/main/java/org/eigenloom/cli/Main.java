package org.eigenloom.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.paper.ReproduceCommand;
import org.eigenloom.support.NativeStartup;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point, with the list of commands. */
public final class Main {

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    String natives = System.getProperty("eigenloom.natives");
    if (natives != null) {
      NativeStartup.loadAhead(new File(natives));
    }
    System.setProperty("java.awt.headless", "true");
    // No option has one of these types, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command with results on one writer and messages on the other; returns its status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      boolean named = args.length > 1 && commands().containsKey(args[1]);
      return named ? run(out, err, args[1], "--help") : run(out, err, "--help");
    }
    int status;
    try {
      status = commandLine(args).setOut(out).setErr(err).execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
      status = CommandHandler.report(failure, err);
    }
    if (out.checkError()) {
      err.println("error: The result could not be written to standard output.");
      status = status == ExitStatus.DEFECT ? status : ExitStatus.BAD_INPUT;
    }
    err.flush();
    return status;
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand.class);
    commands.put("sweep", SweepCommand.class);
    commands.put("merge", MergeCommand.class);
    commands.put("evaluate", EvaluateCommand.class);
    commands.put("elements", ElementsCommand.class);
    commands.put("plot", PlotCommand.class);
    commands.put("example", ExampleCommand.class);
    commands.put("completion", CompletionCommand.class);
    commands.put("reproduce", ReproduceCommand.class);
    return commands;
  }

  /** Describes only the command that is named, since reading annotations slows the start. */
  static CommandLine commandLine(String... args) {
    CommandSpec root = CommandSpec.create().name("eigenloom");
    root.usageMessage()
        .description(
            "Eigenvalues and eigenfunctions of -div(a grad u) + V u = lambda rho u, to the digits"
                + " that you ask for and without a mesh.")
        .footer(
            "%nTry:  eigenloom example hydrogen-2d > hydrogen.toml",
            "      eigenloom solve hydrogen.toml",
            "%nExit status: 0 converged, 1 defect, 2 bad input, 3 partial result.");
    CommandLine line = new CommandLine(withHelp(root));
    Map<String, Class<?>> commands = commands();
    boolean named = args.length > 0 && commands.containsKey(args[0]);
    for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
      if (!named || command.getKey().equals(args[0])) {
        CommandLine subcommand = new CommandLine(command.getValue());
        withHelp(subcommand.getCommandSpec());
        line.addSubcommand(command.getKey(), subcommand);
      }
    }
    CommandHandler handler = new CommandHandler();
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setOverwrittenOptionsAllowed(true).setExecutionStrategy(handler);
    return line.setParameterExceptionHandler(handler).setExecutionExceptionHandler(handler);
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    String version = Main.class.getPackage().getImplementationVersion();
    spec.version("eigenloom " + (version == null ? "(development)" : version));
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    if (spec.findOption("--help") == null) {
      OptionSpec.Builder help = OptionSpec.builder("-h", "--help").usageHelp(true);
      OptionSpec.Builder release = OptionSpec.builder("-V", "--version").versionHelp(true);
      spec.addOption(help.description("Show this help.").build());
      spec.addOption(release.description("Show the version.").build());
    }
    return spec;
  }

  /**
   * A Windows console has a code page of its own. If Java lacks it, and elsewhere, UTF-8 serves.
   */
  static Charset charset(String system, String console) {
    try {
      return system.startsWith("Windows") ? Charset.forName(console) : StandardCharsets.UTF_8;
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", ""));
    Charset charset = charset(System.getProperty("os.name", ""), console);
    return new PrintWriter(new PipeTolerantStream(descriptor), true, charset);
  }
}

package org.eigenloom.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eigenloom.InvalidInputException;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/**
 * Runs the command that was parsed, and turns what it throws into a message and an exit status.
 * Lambdas in place of this class would keep picocli, whose class files are of an old version, out
 * of the launcher's class archive.
 */
final class CommandHandler
    implements CommandLine.IExecutionStrategy,
        CommandLine.IParameterExceptionHandler,
        CommandLine.IExecutionExceptionHandler {
  @Override
  public int execute(ParseResult parsed) {
    boolean asksForHelp = parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
    if (parsed.hasSubcommand() || asksForHelp) {
      return new CommandLine.RunLast().execute(parsed);
    }
    CommandLine line = parsed.commandSpec().commandLine();
    line.usage(line.getErr());
    return ExitStatus.BAD_INPUT;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return report(failure, command.getErr());
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof BadFile fault) {
      return say(err, fault.describe(), ExitStatus.BAD_INPUT);
    }
    if (failure instanceof InvalidInputException || failure instanceof BadInput) {
      return say(err, "" + failure.getMessage(), ExitStatus.BAD_INPUT);
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return say(
          err, "A file cannot be read or written: " + failure.getMessage(), ExitStatus.BAD_INPUT);
    }
    if (failure instanceof CancellationException) {
      return say(err, "The solve was interrupted.", ExitStatus.PARTIAL);
    }
    if (failure instanceof OutOfMemoryError) {
      String advice =
          "Ask for less, or allow more with EIGENLOOM_OPTS=-Xmx8g, and raise ulimit -v if it is set.";
      return say(err, "The memory ran out. " + advice, ExitStatus.DEFECT);
    }
    if (failure instanceof IllegalStateException && failure.getCause() instanceof LinkageError) {
      return say(err, "" + failure.getMessage(), ExitStatus.DEFECT);
    }
    err.println("error: This is a defect in Eigenloom. Please report it with the problem file.");
    failure.printStackTrace(err);
    return ExitStatus.DEFECT;
  }

  @Override
  public int handleParseException(CommandLine.ParameterException failure, String[] args) {
    CommandLine line = failure.getCommandLine();
    String message = failure.getMessage();
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      message = unknown(unmatched.getUnmatched().get(0), line);
    }
    say(line.getErr(), "" + message, ExitStatus.BAD_INPUT);
    line.getErr().println("See \"" + line.getCommandSpec().qualifiedName() + " --help\".");
    return ExitStatus.BAD_INPUT;
  }

  private static String unknown(String word, CommandLine line) {
    String quoted = Words.quote(word);
    if (word.startsWith("-")) {
      Set<String> options = line.getCommandSpec().optionsMap().keySet();
      return "Unknown option " + quoted + ". " + Spelling.hint(word.split("=", -1)[0], options);
    }
    Set<String> commands = line.getSubcommands().keySet();
    if (commands.isEmpty()) {
      return "The argument " + quoted + " is one too many.";
    }
    return word.endsWith(".toml")
        ? "A command is missing. Write \"solve\" before " + quoted + "."
        : "Unknown command " + quoted + ". " + Spelling.hint(word, commands);
  }

  private static int say(PrintWriter err, String message, int status) {
    err.println("error: " + Words.printable(message));
    return status;
  }
}

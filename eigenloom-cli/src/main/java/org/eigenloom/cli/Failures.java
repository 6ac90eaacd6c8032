package org.eigenloom.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eigenloom.InvalidInputException;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import picocli.CommandLine;

/** Turns what a command throws into a message and an exit status. */
final class Failures {

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof BadFile fault) {
      return say(err, fault.describe(), Exit.BAD_INPUT);
    }
    if (failure instanceof InvalidInputException || failure instanceof BadInput) {
      return say(err, "" + failure.getMessage(), Exit.BAD_INPUT);
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return say(err, "A file cannot be read or written: " + failure.getMessage(), Exit.BAD_INPUT);
    }
    if (failure instanceof CancellationException) {
      return say(err, "The solve was interrupted.", Exit.PARTIAL);
    }
    if (failure instanceof OutOfMemoryError) {
      return say(
          err,
          "The memory ran out. Ask for less, or allow more with EIGENLOOM_OPTS=-Xmx8g.",
          Exit.DEFECT);
    }
    if (failure instanceof IllegalStateException && failure.getCause() instanceof LinkageError) {
      return say(err, "" + failure.getMessage(), Exit.DEFECT);
    }
    err.println("error: This is a defect in Eigenloom. Please report it with the problem file.");
    failure.printStackTrace(err);
    return Exit.DEFECT;
  }

  static int reportUsage(CommandLine.ParameterException failure) {
    CommandLine line = failure.getCommandLine();
    String message = failure.getMessage();
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      message = unknown(unmatched.getUnmatched().get(0), line);
    }
    say(line.getErr(), "" + message, Exit.BAD_INPUT);
    line.getErr().println("See \"" + line.getCommandSpec().qualifiedName() + " --help\".");
    return Exit.BAD_INPUT;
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

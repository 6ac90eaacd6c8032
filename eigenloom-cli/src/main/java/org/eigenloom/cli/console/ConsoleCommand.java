package org.eigenloom.cli.console;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.eigenloom.core.text.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints results and messages, and returns an {@link ExitStatus}. */
public abstract class ConsoleCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  /** Returns the writer for results. */
  public final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Returns the writer for messages. */
  public final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints a warning. */
  public final void warn(String warning) {
    err().println("warning: " + Words.printable(warning));
  }
}

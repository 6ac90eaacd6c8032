package org.eigenloom.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command that prints a completion script. */
@Command(
    name = "completion",
    description = "Print a script that completes commands in bash and zsh.",
    footer = "%nTry:  source <(eigenloom completion)")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("eigenloom", Main.commandLine()));
  }
}

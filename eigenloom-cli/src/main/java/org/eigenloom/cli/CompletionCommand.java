package org.eigenloom.cli;

import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** The command that prints a completion script. */
@Command(
    name = "completion",
    description = "Print a script that completes commands in bash and zsh.",
    footer = "%nTry:  source <(eigenloom completion)")
final class CompletionCommand extends ConsoleCommand {

  @Override
  public Integer call() {
    out().print(AutoComplete.bash("eigenloom", Main.commandLine()));
    return ExitStatus.OK;
  }
}

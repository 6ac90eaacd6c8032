package org.eigenloom.cli;

import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Runs the command that was parsed, and reports its failures. Lambdas in place of this class would
 * keep picocli, whose class files are of an old version, out of the launcher's class archive.
 */
final class Handlers
    implements CommandLine.IExecutionStrategy,
        CommandLine.IParameterExceptionHandler,
        CommandLine.IExecutionExceptionHandler {

  @Override
  public int execute(ParseResult parsed) {
    if (parsed.hasSubcommand()
        || parsed.isUsageHelpRequested()
        || parsed.isVersionHelpRequested()) {
      return new CommandLine.RunLast().execute(parsed);
    }
    CommandLine line = parsed.commandSpec().commandLine();
    line.usage(line.getErr());
    return Exit.BAD_INPUT;
  }

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    return Failures.reportUsage(failure);
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return Failures.report(failure, command.getErr());
  }
}

package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Staging;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SolutionView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A saved solution and a choice of its modes, as a mixin for the commands that read one. */
final class SolutionOptions {
  private static final Pattern RANGE =
      Pattern.compile("\\s*([0-9]{1,9})\\s*(?:[-–:]\\s*([0-9]{1,9})\\s*)?");

  @Parameters(
      index = "0",
      paramLabel = "SOLUTION",
      description = "A saved solution, or the folder that solve --out wrote.")
  private Path file = Path.of("");

  @Option(
      names = {"--modes", "--mode"},
      paramLabel = "LIST",
      description = "Which modes, counted from 1, such as 1,4-6 (default all).")
  private @Nullable String modes;

  /** Reads the solution, and reminds the user if it is a partial one. */
  SolutionView read(ConsoleCommand command) {
    SolutionView saved = SolutionView.read(file);
    if (saved.count() == 0) {
      throw new BadFile(file, "The solve found no state, so there is none to use.");
    }
    if (!saved.converged()) {
      command.warn("The solution is a partial one. " + saved.verdict() + ".");
    }
    saved.modes().doubts().forEach(command::warn);
    return saved;
  }

  /** Returns the chosen modes' indices from 0, in ascending order. */
  int[] modes(SolutionView saved) {
    int count = saved.count();
    BitSet chosen = new BitSet();
    for (String item : (modes == null ? "1-" + count : modes).split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last > count) {
        String remedy = "Give numbers from 1 to " + count + ", or ranges such as 1-" + count + ".";
        throw BadFile.of(
            "--modes", Words.quote(item) + " names no modes of this solution. " + remedy);
      }
      chosen.set(first - 1, last);
    }
    return chosen.stream().toArray();
  }

  /** Returns which of some endings a file to be written has, and checks that it can be written. */
  static String ending(Path file, String... endings) {
    for (String ending : endings) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
        Staging.requireWritable(file);
        return ending;
      }
    }
    String message = "The name's ending sets the format. Use " + String.join(" or ", endings) + ".";
    throw new BadFile(file.toString(), 0, "--out", message);
  }
}

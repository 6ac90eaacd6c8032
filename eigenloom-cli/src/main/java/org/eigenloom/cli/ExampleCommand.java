package org.eigenloom.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command that lists and prints the bundled examples. */
@Command(
    name = "example",
    description = "List the bundled problem files, or print one.",
    footer = "%nTry:  eigenloom example l-shape > l-shape.toml")
final class ExampleCommand extends ConsoleCommand {
  /** The bundled examples write their titles plainly, so that listing them reads no problem. */
  private static final Pattern TITLE = Pattern.compile("(?m)^title = \"(.*)\"$");

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = BundledExamples.class,
      description = "The example to print.")
  private String name = "";

  @Override
  public Integer call() throws IOException {

    Map<String, String> examples = BundledExamples.all();
    if (name.isEmpty()) {
      examples.forEach((key, text) -> out().printf("%-22s %s%n", key, title(key, text)));
      return ExitStatus.OK;
    }
    String key = BundledExamples.name(name.toLowerCase(Locale.ROOT));
    String text = examples.get(key);
    if (text == null) {
      String hint = Spelling.hint(key, examples.keySet());
      throw BadFile.of("", "There is no example " + Words.quote(name) + ". " + hint);
    }
    out().print(text);
    for (String other : examples.keySet()) {
      if (isData(other) && text.contains('"' + other + '"')) {
        String command = "eigenloom example " + other + " > " + other;
        err().println("This example needs a file beside it: " + command);
      }
    }
    return ExitStatus.OK;
  }

  private static boolean isData(String key) {
    return key.contains(".");
  }

  private static String title(String key, String text) {
    Matcher title = TITLE.matcher(text);
    return isData(key) ? "(data for an example)" : title.find() ? title.group(1) : "";
  }
}

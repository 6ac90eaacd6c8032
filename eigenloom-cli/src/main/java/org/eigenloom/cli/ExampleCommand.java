package org.eigenloom.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.io.toml.TomlParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command that lists and prints the bundled examples. */
@Command(
    name = "example",
    description = "List the bundled problem files, or print one.",
    footer = "%nTry:  eigenloom example l-shape > l-shape.toml")
final class ExampleCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = Examples.class,
      description = "The example to print.")
  private String name = "";

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Map<String, String> examples = Examples.all();
    if (name.isEmpty()) {
      examples.forEach((key, text) -> out.printf("%-22s %s%n", key, title(key, text)));
      return Exit.OK;
    }
    String key = Examples.name(name.toLowerCase(Locale.ROOT));
    String text = examples.get(key);
    if (text == null) {
      throw new BadFile(
          "",
          0,
          "There is no example "
              + Words.quote(name)
              + ". "
              + Spelling.hint(key, examples.keySet()));
    }
    out.print(text);
    for (String other : examples.keySet()) {
      if (isData(other) && text.contains('"' + other + '"')) {
        spec.commandLine()
            .getErr()
            .println(
                "This example needs a file beside it: eigenloom example " + other + " > " + other);
      }
    }
    return Exit.OK;
  }

  private static boolean isData(String key) {
    return key.contains(".");
  }

  private static String title(String key, String text) {
    if (isData(key)) {
      return "(data for an example)";
    }
    return TomlParser.parse(key, text).values().get("title") instanceof TomlNode.Text title
        ? title.value()
        : "";
  }
}

package org.eigenloom.io.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.io.toml.TomlParser;
import org.eigenloom.io.toml.TomlWriter;

/**
 * A problem as it was written, before its parameters have values.
 *
 * @param file the name of the problem file, or empty
 * @param text the problem file's text
 * @param tree its values
 * @param attachments the files that it names
 * @param warnings doubts about how it was read
 */
public record ProblemDocument(
    String file, String text, TomlNode.Table tree, Attachments attachments, List<String> warnings) {

  /** The largest problem file. */
  public static final int MOST_MEBIBYTES = 4;

  private static final String NOT_UNICODE =
      "The problem file is not Unicode, and was read as Windows-1252. If its letters look wrong,"
          + " save it as UTF-8.";

  /** Reads a problem file, whose tables and meshes lie relative to it. */
  public static ProblemDocument read(Path path) {
    String name = path.toString();
    TextFile content = TextFile.decode(name, TextFile.bytes(path, MOST_MEBIBYTES));
    List<String> warnings = content.guessed() ? List.of(NOT_UNICODE) : List.of();
    Attachments beside = Attachments.in(path.resolveSibling(""));
    String text = content.text();
    return new ProblemDocument(name, text, TomlParser.parse(name, text), beside, warnings);
  }

  /** Parses the text of a problem file. */
  public static ProblemDocument parse(String source, Attachments attachments) {
    TextFile.requireSize("", source.length(), MOST_MEBIBYTES);
    String text = TextFile.tidy(source);
    return new ProblemDocument("", text, TomlParser.parse("", text), attachments, List.of());
  }

  /** Takes a tree that the API built. */
  public static ProblemDocument of(TomlNode.Table tree) {
    return new ProblemDocument(
        "", TomlWriter.write(tree), tree, Attachments.in(Path.of("")), List.of());
  }

  /** Returns whether the text states the whole problem, which it does unless there are lambdas. */
  public boolean isPortable() {
    return !hasLambda(tree);
  }

  /** Adds the file and the line to a fault that the solver found. */
  public BadFile locate(BadInput fault) {
    String key = fault.key();
    String name = key.substring(key.lastIndexOf('.') + 1);
    boolean coefficient = key.startsWith("equation.") || key.startsWith("region[");
    List<String> candidates = new ArrayList<>(List.of(key));
    if (coefficient) {
      // The coefficient may be inherited, or come from a region that was folded into it.
      List<String> tables = new ArrayList<>(List.of(key.substring(0, key.lastIndexOf('.') + 1)));
      tables.add("equation.");
      for (int region = 1; line("region[" + region + "]") > 0; region++) {
        tables.add("region[" + region + "].");
      }
      for (String table : tables) {
        candidates.addAll(List.of(table + name, table + name.replace("diffusion", "mass")));
      }
    }
    for (String candidate : candidates) {
      if (line(candidate) > 0) {
        return new BadFile(file, line(candidate), candidate, "" + fault.getMessage());
      }
    }
    int table = line(key.substring(0, Math.max(0, key.lastIndexOf('.'))));
    return new BadFile(file, table, key, "" + fault.getMessage());
  }

  /** Returns the line of a dotted key, or 0. */
  private int line(String key) {
    TomlNode node = tree;
    for (String step : key.replace("]", "").split("[.\\[]", -1)) {
      TomlNode inner = null;
      if (node instanceof TomlNode.Table table) {
        for (Map.Entry<String, TomlNode> member : table.values().entrySet()) {
          inner = ProblemKeys.canonical(member.getKey()).equals(step) ? member.getValue() : inner;
        }
      } else if (node instanceof TomlNode.Items items && step.matches("[1-9][0-9]{0,8}")) {
        int index = Integer.parseInt(step) - 1;
        inner = index < items.values().size() ? items.values().get(index) : null;
      }
      if (inner == null) {
        return 0;
      }
      node = inner;
    }
    return node.line();
  }

  private static boolean hasLambda(TomlNode node) {
    if (node instanceof TomlNode.Table table) {
      return table.values().values().stream().anyMatch(ProblemDocument::hasLambda);
    }
    return node instanceof TomlNode.Items items
        ? items.values().stream().anyMatch(ProblemDocument::hasLambda)
        : node instanceof TomlNode.Lambda;
  }
}

package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Scripts rely on the released commands, flags and members of JSON results. More may be added. */
class ReleasedCommandLineTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/eigenloom/cli/released");

  /** A string, with the colon that makes it a key; a bracket; or a number or a literal. */
  private static final Pattern JSON_TOKEN =
      Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"(\\s*:)?|[\\[\\]{}]|[\\w.+-]+");

  /** Has every optional member of a result but the continuum. */
  private static final String STRING =
      """
      units = { length = "nm", energy = "eV" }
      parameters = { a = 1 }
      domain = { x = [0, "pi"] }
      equation = { diffusion = "a" }
      solve = { count = 1, near = 1 }
      exact = { eigenvalues = [1], eigenfunctions = ["sin(x)"] }
      """;

  /** Has fewer bound states than are asked for, and so a warning. */
  private static final String WELL =
      """
      domain = { x = [-inf, inf] }
      equation = { potential = "1 - 2/cosh(x)^2" }
      solve = { count = 2, tolerance = 1e-4 }
      """;

  private static final String SOURCE =
      """
      domain = { x = [0, "pi"] }
      equation = { source = "sin(x)" }
      exact = { solution = "sin(x)" }
      """;

  @TempDir Path folder;

  @Test
  void everyReleasedCommandAndFlagRemains() throws IOException {
    assertThat(arguments()).containsAll(released("arguments.txt"));
  }

  @Test
  void releasedCommandsRequireNothingNew() throws IOException {
    List<String> released = released("arguments.txt");

    assertThat(arguments())
        .filteredOn(line -> line.endsWith(", required"))
        .filteredOn(line -> released.contains(line.substring(0, line.indexOf(':'))))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  @Test
  void everyReleasedJsonMemberRemains() throws IOException {
    assertThat(jsonMembers()).containsAll(released("json-members.txt"));
  }

  @Test
  void membersAreListedByPathAndType() {
    String json = "{\"format\": 1, \"a\": [{\"b\": \"\\\": [\"}, {\"b\": true}], \"c\": -1E-3}";

    assertThat(members(json))
        .containsExactlyInAnyOrder(
            "$ object",
            "$.format 1",
            "$.a array",
            "$.a[] object",
            "$.a[].b string",
            "$.a[].b boolean",
            "$.c number");
  }

  private static List<String> released(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(RELEASED.resolve(name)).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(lines).isNotEmpty();
    return lines;
  }

  /** Returns a line for each command, each name of a flag, and each positional argument. */
  private static Set<String> arguments() {
    Set<String> lines = new TreeSet<>();
    addArguments("eigenloom", Main.commandLine(), lines);
    return lines;
  }

  private static void addArguments(String command, CommandLine line, Set<String> lines) {
    lines.add(command);
    for (OptionSpec option : line.getCommandSpec().options()) {
      for (String name : option.names()) {
        addArgument(command + ": " + name, option, lines);
      }
    }
    for (PositionalParamSpec positional : line.getCommandSpec().positionalParameters()) {
      addArgument(command + ": argument " + positional.index(), positional, lines);
    }
    line.getSubcommands().forEach((name, sub) -> addArguments(command + " " + name, sub, lines));
  }

  private static void addArgument(String name, ArgSpec argument, Set<String> lines) {
    lines.add(
        name
            + " takes "
            + argument.arity()
            + (argument.isMultiValue() ? ", repeats" : "")
            + (argument.splitRegex().isEmpty() ? "" : ", splits at '" + argument.splitRegex() + "'")
            + (argument.required() ? ", required" : ""));
  }

  /** Runs each command that gives JSON on a small input, and returns a line for each member. */
  private Set<String> jsonMembers() throws IOException {
    Path string = Files.writeString(folder.resolve("string.toml"), STRING);
    Path well = Files.writeString(folder.resolve("well.toml"), WELL);
    Path source = Files.writeString(folder.resolve("source.toml"), SOURCE);
    Path solved = folder.resolve("solved");
    Path swept = folder.resolve("swept");
    Map<String, String> results =
        Map.ofEntries(
            Map.entry("solve", json("solve", string, "--out", solved, "--json")),
            Map.entry("result.json", Files.readString(solved.resolve("result.json"))),
            Map.entry("solve, unbounded", json("solve", well, "--json")),
            Map.entry("solve, source", json("solve", source, "--json")),
            Map.entry("elements", json("elements", solved, "x", "--json")),
            Map.entry("sweep", json("sweep", string, "--vary=a=1,2", "--out", swept, "--json")),
            Map.entry("merge", json("merge", swept, "--json")),
            Map.entry("reproduce", reproduce("square", "--epochs=0")),
            Map.entry("reproduce figure", reproduce("figure-1")),
            Map.entry("reproduce appendix-a", reproduce("appendix-a", "--epochs=1")),
            Map.entry("reproduce appendix-b", reproduce("appendix-b")));
    Set<String> lines = new TreeSet<>();
    results.forEach((name, json) -> members(json).forEach(line -> lines.add(name + ": " + line)));
    return lines;
  }

  private String reproduce(String name, String... options) {
    List<Object> words =
        new ArrayList<>(
            List.of("reproduce", name, "--features=20", "--out", folder.resolve(name), "--json"));
    words.addAll(List.of(options));
    return json(words.toArray());
  }

  private static String json(Object... arguments) {
    Invocation run = Invocation.of(arguments);
    assertThat(run.status()).as(run.err()).isIn(0, 3);
    return run.out();
  }

  /** Returns the path and type of each value. The number of the format stands for its type. */
  private static Set<String> members(String json) {
    Set<String> lines = new TreeSet<>();
    Deque<String> enclosing = new ArrayDeque<>();
    String path = "$";
    for (Matcher token = JSON_TOKEN.matcher(json); token.find(); ) {
      String text = token.group();
      if (token.group(2) != null) {
        path = enclosing.peek() + "." + token.group(1);
      } else if (text.equals("}") || text.equals("]")) {
        path = enclosing.pop();
      } else {
        lines.add(path + " " + (path.equals("$.format") ? text : type(text)));
        if (text.equals("{") || text.equals("[")) {
          enclosing.push(path);
          path += "[]";
        }
      }
    }
    return lines;
  }

  private static String type(String token) {
    return switch (token.charAt(0)) {
      case '{' -> "object";
      case '[' -> "array";
      case '"' -> "string";
      case 't', 'f' -> "boolean";
      case 'n' -> "null";
      default -> "number";
    };
  }
}

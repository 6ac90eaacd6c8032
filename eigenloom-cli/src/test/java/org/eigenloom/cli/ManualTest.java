package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples in the manual, and compares the results with those that it shows. */
class ManualTest {
  private static final Pattern ROW = Pattern.compile("(?m)^ +\\d+ +(-?[\\d.]+(e-?\\d+)?) ");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "command-line.md"})
  void transcriptsShowWhatHappens(String name) throws IOException {
    Page page = Page.read(name);
    for (String file : page.blocks("toml")) {
      Files.writeString(folder.resolve(file.substring("# ".length(), file.indexOf('\n'))), file);
    }
    assertThat(page.blocks("console")).isNotEmpty();
    for (String transcript : page.blocks("console")) {
      for (String exchange : transcript.substring("$ ".length()).split("(?m)^\\$ ")) {
        String[] commandAndOutput = exchange.split("\n", 2);
        compare(run(commandAndOutput[0]), commandAndOutput[1]);
      }
    }
    for (String command : String.join("", page.blocks("sh")).lines().toList()) {
      Invocation run = run(command);
      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  @Test
  void everyProblemInTheReferenceSolves() throws IOException {
    Map<String, byte[]> files =
        Map.of("morse.csv", Files.readAllBytes(Path.of("..", "examples", "morse.csv")));
    List<String> sources = Page.read("problem-files.md").blocks("toml");
    assertThat(sources).isNotEmpty();
    for (String source : sources) {
      Problem problem = Problem.parse(source, files, Map.of());
      assertThat(Solver.lowest(1).tolerance(1e-5).solve(problem).converged()).as(source).isTrue();
    }
  }

  /** A statement that ends in a comment must have the value that the comment shows. */
  @Test
  void javaExamplesGiveTheValuesInTheirComments() throws Exception {
    String statements =
        String.join("", Page.read("java-api.md").blocks("java"))
            .replaceAll("(?m)^(.*); // (\\S+)$", "check.accept($1, \"$2\");");
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            "import java.util.*; import java.util.function.*; import org.eigenloom.*;"
                + " public class Manual { public static void run(BiConsumer<Object, String> check) {"
                + statements
                + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, messages, source.toString());
    assertThat(status).as("%s", messages).isZero();
    List<String> checked = new ArrayList<>();
    BiConsumer<Object, String> check =
        (value, shown) -> {
          checked.add(shown);
          if (value instanceof Double number) {
            BigDecimal digits = new BigDecimal(shown);
            assertThat(Math.abs(number - digits.doubleValue()))
                .isLessThan(digits.ulp().doubleValue());
          } else {
            assertThat(value).hasToString(shown);
          }
        };
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      loader.loadClass("Manual").getMethod("run", BiConsumer.class).invoke(null, check);
    }
    assertThat(checked).isNotEmpty();
  }

  /** Runs a command as a shell in the test's folder would. */
  private Invocation run(String command) throws IOException {
    String[] parts = command.split(" > ");
    String[] words = parts[0].split(" ");
    List<Object> arguments = new ArrayList<>();
    for (int i = 1; i < words.length; i++) {
      boolean isPath = words[i].endsWith(".toml") || words[i - 1].equals("--out");
      arguments.add(isPath ? folder.resolve(words[i]) : words[i]);
    }
    Invocation run = Invocation.of(arguments.toArray());
    if (parts.length > 1) {
      Files.writeString(folder.resolve(parts[1]), run.out());
    }
    return run;
  }

  private void compare(Invocation run, String shown) {
    if (shown.startsWith("error: ")) {
      assertThat(run.err().replace(folder + File.separator, "")).isEqualToIgnoringNewLines(shown);
      return;
    }
    assertThat(run.status()).as(run.err()).isEqualTo(shown.contains("INCOMPLETE") ? 3 : 0);
    List<Double> expected = eigenvalues(shown);
    List<Double> found = eigenvalues(run.out());
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i)).isCloseTo(expected.get(i), withinPercentage(2e-5));
    }
  }

  private static List<Double> eigenvalues(String table) {
    return ROW.matcher(table).results().map(row -> Double.valueOf(row.group(1))).toList();
  }
}

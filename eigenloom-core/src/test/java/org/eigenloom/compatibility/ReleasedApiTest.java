package org.eigenloom.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.eigenloom.Solver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public API may grow, but keeps all that was released. */
class ReleasedApiTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/org/eigenloom/compatibility/api.txt");

  /** A small API, whose edits show what the comparison takes for a break. */
  private static final String SAMPLE =
      """
      package sample;
      public class Api {
        public interface Engine { int size(); }
        public abstract static class Base<T> { protected Base() {} public T self() { return null; } }
        public static class Leaf extends Base<Leaf> implements Cloneable {
          public static final int LIMIT = 3;
          public Leaf(int size) {}
          protected void reset() {}
          public java.util.List<String> names(double... values) { return null; }
        }
      }
      """;

  @TempDir static Path scratch;
  private static Set<String> sample;

  @BeforeAll
  static void compileSample() throws Exception {
    sample = signatures(SAMPLE);
  }

  @Test
  void everyReleasedSignatureRemains() throws Exception {
    List<String> released =
        Files.readAllLines(RELEASED).stream().filter(line -> !line.startsWith("#")).toList();
    Path classes =
        Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Set<String> current = ApiSignatures.of(classes, "org.eigenloom", Solver.class.getClassLoader());

    assertThat(released).isNotEmpty();
    assertThat(ApiSignatures.breaks(released, current)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class Api     | class Api                        | gone: Api$Engine: public
          static class Leaf    | static final class Leaf          | gone: Api$Leaf: public static class
          implements Cloneable | ''                               | implements java.lang.Cloneable
          Base<Leaf>           | Base<Object>                     | gone: Api$Leaf: extends
          Base<T>              | Base<T extends Cloneable>        | class<T extends java.lang.Object>
          public T self        | T self                           | gone: Api$Leaf: public T self()
          LIMIT = 3            | LIMIT = 4                        | int LIMIT = 3
          Leaf(int             | Leaf(long                        | public new(int)
          protected void       | private void                     | protected void reset()
          protected void       | protected static void            | protected void reset()
          reset()              | reset() throws Exception         | protected void reset()
          List<String>         | List<Object>                     | List<java.lang.String> names
          double...            | double[]                         | names(double...)
          int size();          | int size(); void stop();         | new: Api$Engine: requires stop()
          interface Engine     | interface Engine extends Runnable | new: Api$Engine: requires run()
          """)
  void breakIsFound(String before, String after, String report) throws Exception {
    assertThat(breaks(before, after)).anyMatch(line -> line.contains(report));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int size();          | int size(); default void stop() {}
          public interface     | public interface Other { void stop(); } public interface
          public Leaf(int      | public Leaf() {} public void more() {} public Leaf(int
          implements Cloneable | implements Cloneable, java.io.Serializable
          protected void       | protected synchronized void
          """)
  void additionPasses(String before, String after) throws Exception {
    assertThat(breaks(before, after)).isEmpty();
  }

  private static List<String> breaks(String before, String after) throws Exception {
    assertThat(SAMPLE).contains(before);
    return ApiSignatures.breaks(sample, signatures(SAMPLE.replace(before, after)));
  }

  private static Set<String> signatures(String source) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "api");
    String file = Files.writeString(folder.resolve("Api.java"), source).toString();
    String[] arguments = {"-proc:none", "-cp", folder.toString(), "-d", folder.toString(), file};
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return ApiSignatures.of(folder, "sample", loader);
    }
  }
}

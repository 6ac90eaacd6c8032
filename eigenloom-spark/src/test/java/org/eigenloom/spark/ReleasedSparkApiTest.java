package org.eigenloom.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The module's public classes keep all that was released. Both are final, so both may grow. */
class ReleasedSparkApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/eigenloom/spark/api.txt");

  @Test
  void everyReleasedSignatureRemains() throws IOException {
    List<String> released =
        Files.readAllLines(RELEASED).stream().filter(line -> !line.startsWith("#")).toList();

    assertThat(signatures()).containsAll(released);
    assertThat(released).isNotEmpty();
  }

  private static List<String> signatures() {
    return Stream.of(SparkEngine.class, SparkSweep.class)
        .flatMap(ReleasedSparkApiTest::signatures)
        .sorted()
        .toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Arrays.stream(type.getGenericInterfaces())
                .map(parent -> type.getName() + " implements " + parent.getTypeName()),
            Arrays.stream(type.getFields()).map(Field::toGenericString),
            Arrays.stream(type.getConstructors()).map(Executable::toGenericString),
            Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class)
                .map(Executable::toGenericString))
        .flatMap(lines -> lines);
  }
}

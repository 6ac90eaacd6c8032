package org.eigenloom.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Reads from the archive's libraries what they need of a system, as docs/command-line.md states it.
 * A quick build has one platform's only.
 */
@DisabledIfSystemProperty(named = "quick", matches = ".*")
class NativeFloorsTest {
  private static final int FAT_MAGIC = 0xCAFEBABE;
  private static final int LC_VERSION_MIN_MACOSX = 0x24;
  private static final int LC_BUILD_VERSION = 0x32;

  @ParameterizedTest
  @CsvSource({"linux-x86_64, 17", "linux-arm64, 27"})
  void linuxNeedsNoNewerCLibraryThanStated(String platform, int floor) throws IOException {
    assertThat(newest("GLIBC_2", libraries("org/bytedeco/[a-z]+/" + platform + "/lib[^/]*")))
        .isEqualTo(29);
    List<byte[]> fallback = libraries("org/eigenloom/.*/" + platform + "/lib[^/]*");
    assertThat(fallback).hasSizeGreaterThan(2);
    fallback.addAll(libraries("org/bytedeco/[a-z]+/" + platform + "/lib(jni|gcc)[^/]*"));
    assertThat(newest("GLIBC_2", fallback)).isEqualTo(floor);
    // These came with GCC 4.8 and 4.9.
    assertThat(newest("GLIBCXX_3.4", fallback)).isLessThanOrEqualTo(19);
    assertThat(newest("CXXABI_1.3", fallback)).isLessThanOrEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"macosx-x86_64, 12", "macosx-arm64, 14"})
  void macNeedsNoNewerSystemThanStated(String platform, int floor) throws IOException {
    assertThat(
            libraries("org/bytedeco/[a-z]+/" + platform + "/lib[^/]*").stream()
                .mapToInt(NativeFloorsTest::leastMacOs)
                .max())
        .hasValue(floor);
  }

  /** Returns the highest last part of the symbol versions with a prefix, in some ELF files. */
  private static int newest(String prefix, List<byte[]> libraries) {
    Pattern version = Pattern.compile("\0" + Pattern.quote(prefix) + "\\.(\\d+)[.\\d]*(?=\0)");
    return libraries.stream()
        .flatMap(bytes -> version.matcher(new String(bytes, ISO_8859_1)).results())
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElseThrow();
  }

  /** Walks the load commands of a Mach-O file, or of the first one in a universal file. */
  private static int leastMacOs(byte[] library) {
    ByteBuffer whole = ByteBuffer.wrap(library);
    ByteBuffer file =
        whole
            .position(whole.getInt(0) == FAT_MAGIC ? whole.getInt(16) : 0)
            .slice()
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int left = file.getInt(16), at = 32; left > 0; left--, at += file.getInt(at + 4)) {
      if (file.getInt(at) == LC_BUILD_VERSION || file.getInt(at) == LC_VERSION_MIN_MACOSX) {
        return file.getInt(at + (file.getInt(at) == LC_BUILD_VERSION ? 12 : 8)) >> 16;
      }
    }
    throw new AssertionError("The library states no version.");
  }

  /** Returns the files on the class path whose names match. */
  private static List<byte[]> libraries(String pattern) throws IOException {
    List<byte[]> found = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.matches(".*(openblas|javacpp|eigenloom-core)[^/\\\\]*\\.jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry))) {
          collect(jar.getPath("/"), pattern, found);
        }
      } else if (entry.endsWith("classes")) {
        collect(Path.of(entry), pattern, found);
      }
    }
    return found;
  }

  private static void collect(Path root, String pattern, List<byte[]> found) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (root.relativize(file).toString().replace('\\', '/').matches(pattern)) {
          found.add(Files.readAllBytes(file));
        }
      }
    }
  }
}

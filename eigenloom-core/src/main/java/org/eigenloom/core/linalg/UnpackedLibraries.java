package org.eigenloom.core.linalg;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A list of the native libraries that JavaCPP has unpacked, kept in a file with a line "size path"
 * for each. With it a later process can skip JavaCPP's search, which takes longer than most solves.
 *
 * @param library the path of OpenBLAS itself
 * @param bindings the paths of its bindings to Java, in the order of loading
 */
record UnpackedLibraries(String library, List<String> bindings) {
  /** The system finds what these depend on beside them. */
  private static final List<String> NAMES =
      List.of("openblas_nolapack", "jnijavacpp", "jniopenblas_nolapack", "jniopenblas");

  /** Writes the list of those libraries that are files. */
  static void write(Collection<String> libraries, Path list) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String library : libraries) {
      File file = new File(library);
      if (file.isAbsolute() && file.isFile()) {
        lines.add(file.length() + " " + library);
      }
    }
    Files.write(list, lines);
  }

  /**
   * Reads a list, or returns nothing if it is unusable or one of its files has gone or changed in
   * size. Loading a library that was cut short would crash the process.
   */
  static Optional<UnpackedLibraries> read(File list) {
    String[] lines;
    try (InputStream input = new FileInputStream(list)) {
      lines = new String(input.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    List<File> files = new ArrayList<>();
    for (String line : lines) {
      File file = new File(line.substring(line.indexOf(' ') + 1));
      if (!line.isEmpty() && !(file.isFile() && line.startsWith(file.length() + " "))) {
        return Optional.empty();
      }
      files.add(file);
    }
    List<String> paths = new ArrayList<>();
    for (String name : NAMES) {
      for (File file : files) {
        if (file.getName().startsWith("lib" + name + ".")) {
          paths.add(file.getPath());
          break;
        }
      }
    }
    return paths.size() == NAMES.size()
        ? Optional.of(new UnpackedLibraries(paths.get(0), paths.subList(1, paths.size())))
        : Optional.empty();
  }
}

package org.eigenloom.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.eigenloom.core.text.TextFile;

/** The examples that the build puts beside the classes. It iterates over their names. */
final class BundledExamples implements Iterable<String> {
  private static final String FOLDER = "examples";

  /** Returns the text of each example by name. A data file keeps its extension. */
  static Map<String, String> all() throws IOException {
    Path home;
    try {
      home =
          Path.of(
              BundledExamples.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException invalid) {
      throw new IOException(invalid);
    }
    if (Files.isDirectory(home)) {
      return read(home.resolve(FOLDER));
    }
    try (FileSystem jar = FileSystems.newFileSystem(home)) {
      return read(jar.getPath(FOLDER));
    }
  }

  static String name(String file) {
    return file.replaceFirst("\\.toml$", "");
  }

  @Override
  public Iterator<String> iterator() {
    try {
      return all().keySet().iterator();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> examples = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Files::isRegularFile)) {
      for (Path file : files) {
        examples.put(name("" + file.getFileName()), TextFile.tidy(Files.readString(file)));
      }
    }
    return examples;
  }
}

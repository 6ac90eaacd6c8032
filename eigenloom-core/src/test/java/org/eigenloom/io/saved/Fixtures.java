package org.eigenloom.io.saved;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eigenloom.io.file.Zip;

/** Files of each version, which are never made anew, and a way to take one apart. */
final class Fixtures {
  static final Path FOLDER = Path.of("src/test/resources/org/eigenloom/io/saved");

  private Fixtures() {}

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".eig") && !name.startsWith("source"))
          .map(name -> name.replace(".eig", ""))
          .sorted()
          .toList();
    }
  }

  static Path file(String name) {
    return Stream.of("version-1", "version-2", "version-3", "version-4")
        .map(version -> FOLDER.resolve(version).resolve(name + ".eig"))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow();
  }

  static Map<String, byte[]> members(Path file) throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        members.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return members;
  }

  static String manifest(String name) throws IOException {
    return new String(members(file(name)).get("manifest.toml"), StandardCharsets.UTF_8);
  }

  /** Writes a fixture with another manifest, and with checksums that fit it. */
  static Path rewrite(String name, String manifest, Path target) throws IOException {
    Map<String, byte[]> members = members(file(name));
    members.put("manifest.toml", manifest.getBytes(StandardCharsets.UTF_8));
    try (OutputStream out = Files.newOutputStream(target);
        Zip zip = new Zip(out)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.next(member.getKey()).write(member.getValue());
      }
    }
    return target;
  }
}

package org.eigenloom.io.problem;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Reads problems whose lines are parted by " ; ", with an optional file named t. */
final class Problems {

  private Problems() {}

  static ProblemStatement read(String lines) {
    return read(lines, "");
  }

  static ProblemStatement read(String lines, String file) {
    Attachments files = Attachments.of(Map.of("t", file.getBytes(StandardCharsets.UTF_8)));
    return ProblemReader.read(ProblemDocument.parse(lines.replace(" ; ", "\n"), files), Map.of());
  }
}

package org.eigenloom.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual. */
record Page(String text) {

  static Page read(String name) throws IOException {
    return new Page(Files.readString(Path.of("..", "docs", name)).replace("\r\n", "\n"));
  }

  /** Returns the fenced blocks in a language. */
  List<String> blocks(String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}

package org.eigenloom.core.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** A fault in the user's input whose place is known. */
public final class BadFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String key;

  /**
   * Describes a fault.
   *
   * @param file the file's name, or empty
   * @param line the line, counted from 1, or 0
   * @param key the dotted problem-file key, or empty
   * @param message the cause and the remedy, in plain sentences
   */
  public BadFile(String file, int line, String key, String message) {
    super(message);
    this.file = file;
    this.line = line;
    this.key = key;
  }

  /** Describes a fault that belongs to no key. */
  public BadFile(String file, int line, String message) {
    this(file, line, "", message);
  }

  /** Describes a fault in a file as a whole. */
  public BadFile(Path file, String message) {
    this(file.toString(), 0, message);
  }

  /** Describes a file that cannot be read or written. */
  public BadFile(Path file, String message, IOException cause) {
    this(file, message);
    initCause(cause);
  }

  /** Returns a fault in an option or a setting, which belongs to no file. */
  public static BadFile of(String key, String message) {
    return new BadFile("", 0, key, message);
  }

  /** Returns the place and the message on one line. */
  public String describe() {
    StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
    for (String part : List.of(file, line > 0 ? "line " + line : "", key)) {
      if (!part.isEmpty()) {
        place.add(part);
      }
    }
    return Words.printable(place + getMessage());
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public String key() {
    return key;
  }
}

package org.eigenloom.io.toml;

import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Typography;

/** A place in the text of a file, which counts the lines that it passes. */
final class TomlCursor {
  static final char END = 0;

  private final String file;
  private final String text;
  private int at;
  private int line = 1;

  TomlCursor(String file, String text) {
    this.file = file;
    this.text = text;
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return at >= text.length();
  }

  /** Returns a character ahead as it is written, or {@link #END}. */
  char raw(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  /** Returns the next character in its keyboard form, or {@link #END}. */
  char peek() {
    return Typography.plain(raw(0));
  }

  char take() {
    char c = raw(0);
    at++;
    line += c == '\n' ? 1 : 0;
    return c;
  }

  boolean accept(char c) {
    boolean found = peek() == c;
    if (found) {
      take();
    }
    return found;
  }

  void skipSpaces() {
    while (peek() == ' ' || peek() == '\t' || peek() == '\f' || Typography.isInvisible(peek())) {
      take();
    }
  }

  /** Skips spaces and a comment, but not the end of the line. */
  void skipComment() {
    skipSpaces();
    if (peek() == '#') {
      while (!atEnd() && peek() != '\n') {
        take();
      }
    }
  }

  void skipBlankLines() {
    do {
      skipComment();
    } while (accept('\n'));
  }

  String restOfLine() {
    int start = Math.min(at, text.length());
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end).strip();
  }

  BadFile fault(String message) {
    return fault(line, message);
  }

  BadFile fault(int faultyLine, String message) {
    return new BadFile(file, faultyLine, message);
  }
}

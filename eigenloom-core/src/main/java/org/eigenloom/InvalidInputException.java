package org.eigenloom;

import org.eigenloom.core.text.BadFile;

/** A fault in a problem, a setting or a file. Its message names the place, cause and remedy. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String key;

  InvalidInputException(BadFile fault) {
    super(fault.describe(), fault);
    file = fault.file();
    line = fault.line();
    key = fault.key();
  }

  InvalidInputException(String key, String message) {
    this(BadFile.of(key, message));
  }

  /** Returns the name of the file at fault, or an empty string. */
  public String file() {
    return file;
  }

  /** Returns the line at fault, counted from 1, or 0. */
  public int line() {
    return line;
  }

  /** Returns the problem-file key at fault, such as {@code equation.potential}, or nothing. */
  public String key() {
    return key;
  }
}

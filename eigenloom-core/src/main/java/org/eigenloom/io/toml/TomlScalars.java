package org.eigenloom.io.toml;

import java.util.Locale;
import java.util.OptionalDouble;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.core.text.Typography;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads TOML's strings, numbers and booleans. */
final class TomlScalars {
  private static final String ESCAPES = "btnfr\"\\";
  private static final String ESCAPED = "\b\t\n\f\r\"\\";

  private TomlScalars() {}

  static boolean startsString(TomlCursor cursor) {
    return cursor.peek() == '"' || cursor.peek() == '\'';
  }

  static String string(TomlCursor cursor) {
    int line = cursor.line();
    char quote = cursor.peek();
    boolean curly = cursor.take() != quote;
    boolean manyLines = cursor.raw(0) == quote && cursor.raw(1) == quote;
    if (manyLines) {
      cursor.take();
      cursor.take();
      cursor.accept('\n');
    }
    StringBuilder text = new StringBuilder();
    while (true) {
      if (cursor.atEnd() || (!manyLines && cursor.peek() == '\n')) {
        throw cursor.fault(line, "The quotation is never closed. End it with " + quote + ".");
      }
      char c = cursor.take();
      if (c == '\\' && quote == '"') {
        escape(cursor, text, manyLines);
      } else if ((curly ? Typography.plain(c) : c) != quote) {
        text.append(c);
      } else if (!manyLines) {
        return text.toString();
      } else if (cursor.raw(0) == quote && cursor.raw(1) == quote && cursor.raw(2) != quote) {
        cursor.take();
        cursor.take();
        return text.toString();
      } else {
        text.append(c);
      }
    }
  }

  private static void escape(TomlCursor cursor, StringBuilder text, boolean manyLines) {
    if (manyLines && Character.isWhitespace(cursor.raw(0))) {
      while (Character.isWhitespace(cursor.raw(0))) {
        cursor.take();
      }
      return;
    }
    int line = cursor.line();
    char c = cursor.take();
    if (ESCAPES.indexOf(c) >= 0) {
      text.append(ESCAPED.charAt(ESCAPES.indexOf(c)));
      return;
    }
    long code = c == 'u' || c == 'U' ? 0 : -1;
    for (int i = 0; i < (c == 'u' ? 4 : 8) && code >= 0; i++) {
      int digit = Character.digit(cursor.take(), 16);
      code = digit < 0 ? -1 : 16 * code + digit;
    }
    if (code < 0 || code > Character.MAX_CODE_POINT) {
      throw cursor.fault(
          line,
          "Between double quotes a backslash starts an escape, and this is none. Write a path with"
              + " forward slashes, or between single quotes.");
    }
    text.appendCodePoint((int) code);
  }

  /** Reads a value that has no quotes or brackets. */
  static TomlNode bare(TomlCursor cursor) {
    StringBuilder written = new StringBuilder();
    while (!cursor.atEnd() && ",]}#\n".indexOf(cursor.peek()) < 0) {
      written.append(cursor.take());
    }
    String word = Typography.plain(written.toString()).strip();
    TomlNode value = bare(word.toLowerCase(Locale.ROOT), cursor.line());
    if (value != null) {
      return value;
    }
    if (word.isEmpty()) {
      throw cursor.fault("A value is missing. Write a number, a quoted text or a list.");
    }
    if (word.contains("=")) {
      throw cursor.fault(
          Words.quote(word) + " is no value. Close the list before it, or start a new line.");
    }
    throw cursor.fault(
        ("%s is no number. Put a formula or a word between quotes, as in %s, and separate"
                + " the items of a list by commas.")
            .formatted(Words.excerpt(word), Words.quote(word)));
  }

  private static @Nullable TomlNode bare(String word, int line) {
    return switch (word) {
      case "true", "false" -> new TomlNode.Flag(word.equals("true"), line);
      case "inf", "+inf", "infinity", "+infinity", "∞", "+∞" ->
          new TomlNode.Real(Double.POSITIVE_INFINITY, line);
      case "-inf", "-infinity", "-∞" -> new TomlNode.Real(Double.NEGATIVE_INFINITY, line);
      case "nan", "+nan", "-nan" -> new TomlNode.Real(Double.NaN, line);
      default -> number(word, line);
    };
  }

  private static @Nullable TomlNode number(String word, int line) {
    if (word.startsWith("_") || word.endsWith("_") || word.contains("__")) {
      return null;
    }
    String digits = word.replace("_", "");
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : 10;
    radix = digits.startsWith("0b") ? 2 : radix;
    try {
      return new TomlNode.Whole(
          Long.parseLong(radix == 10 ? digits : digits.substring(2), radix), line);
    } catch (NumberFormatException notWhole) {
      OptionalDouble real = Numerals.parse(digits);
      return real.isPresent() ? new TomlNode.Real(real.getAsDouble(), line) : null;
    }
  }
}

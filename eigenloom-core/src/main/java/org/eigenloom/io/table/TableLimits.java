package org.eigenloom.io.table;

import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.TextFile;

/**
 * The limits of a table. They are watched while its bytes are read, so that a file that passes one
 * is refused before its text takes any memory. That count is lenient, and the parser's is exact.
 */
public final class TableLimits implements IntConsumer {
  /** The largest file. */
  public static final int MOST_MEBIBYTES = 128;

  static final int MOST_ROWS = 2_000_000;

  /** Each row may have an empty line after it, and the table a long preamble. */
  static final int MOST_LINES = 2 * MOST_ROWS + 1000;

  static final int LONGEST_LINE = 100_000;

  /** No character takes more bytes in any encoding. */
  private static final int CHARACTER_BYTES = 4;

  private final String file;
  private int lines;
  private int rows;
  private int length;
  private int previous;
  private int opening;
  private boolean counted;

  private TableLimits(String file) {
    this.file = file;
  }

  /** Returns the content of a table's file. */
  public static byte[] read(Path path) {
    return TextFile.bytes(path, MOST_MEBIBYTES, new TableLimits(path.toString()));
  }

  /** Takes the next byte. A line with a digit counts as a row unless it opens like a comment. */
  @Override
  public void accept(int next) {
    if (next == '\n' || next == '\r') {
      lines += next == '\n' && previous == '\r' ? 0 : 1;
      // A line may end in two returns.
      if (lines > 2 * MOST_LINES) {
        throw tooMany(file);
      }
      length = 0;
      opening = 0;
      counted = false;
    } else if (++length > CHARACTER_BYTES * LONGEST_LINE) {
      throw tooLong(file, lines);
    } else if (!counted) {
      opening = opening <= ' ' ? next : opening;
      counted = next >= '0' && next <= '9' && "#!%/".indexOf(opening) < 0;
      // A title or a header may hold digits too, so the first lines with a letter are let off.
      if (counted && (opening < 'A' || lines > RowLines.SAMPLE) && ++rows > MOST_ROWS) {
        throw tooMany(file);
      }
    }
    previous = next == 0 ? previous : next;
  }

  static BadFile tooMany(String file) {
    return new BadFile(
        file, 0, "The file has more rows than the limit of " + MOST_ROWS + ". Thin it out.");
  }

  /** Returns the fault of a line, counted from 0. */
  static BadFile tooLong(String file, int line) {
    return new BadFile(
        file, line + 1, "The line is longer than the limit of " + LONGEST_LINE + " characters.");
  }
}

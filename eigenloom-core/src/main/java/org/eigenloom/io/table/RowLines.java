package org.eigenloom.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Typography;

/** The lines of a file of rows, counted from 0, with their comments set apart. */
final class RowLines {
  /** The layout is judged from this many lines. */
  static final int SAMPLE = 1000;

  private final String file;
  private final TextLines lines;
  private final CellSyntax syntax;

  private final CommentSigns signs;

  RowLines(String file, String content, CellSyntax syntax) {
    this.file = file;
    this.syntax = syntax;
    lines = new TextLines(file, content);
    // If any row starts with a number, one that starts with #1 was commented out.
    CommentSigns strict = new CommentSigns(syntax, false);
    signs =
        new CommentSigns(
            syntax, lastWithValues(strict).stream().noneMatch(line -> strict.isValueAt(line, 0)));
  }

  int size() {
    return lines.size();
  }

  /** Returns a whole line. Tabs at its ends stay, since they may part empty cells. */
  String whole(int line) {
    return Typography.plain(lines.get(line));
  }

  /** Returns a line with its own dashes, dots and quotation marks. */
  String asWritten(int line) {
    return lines.get(line);
  }

  /** Returns a line without the sign that makes it a comment. */
  String uncommented(int line) {
    return whole(line).replaceFirst("^\\s*+(#++|%++|!|//)", "");
  }

  /** Returns a line without its comment. */
  String content(int line) {
    return signs.cut(whole(line));
  }

  boolean isBlank(int line) {
    return consistsOf(content(line), " \t,;|\"");
  }

  /** Returns whether a line says nothing: it is blank, or a rule drawn across the table. */
  boolean isRule(int line) {
    return consistsOf(content(line), " \t,;|\"-=+:_*");
  }

  /** Returns the nearest line above that has content, or -1. */
  int above(int line) {
    int found = line - 1;
    while (found >= 0 && isBlank(found)) {
      found--;
    }
    return found;
  }

  /** Returns the last lines that are probably rows: numbers alone, unless most carry words. */
  List<String> sample() {
    List<String> all = lastWithValues(signs);
    List<String> bare = all.stream().filter(syntax::isBare).toList();
    return 2 * bare.size() >= all.size() || bare.contains(all.get(0)) ? bare : all;
  }

  private List<String> lastWithValues(CommentSigns comments) {
    return IntStream.iterate(size() - 1, line -> line >= 0, line -> line - 1)
        .mapToObj(line -> comments.cut(whole(line)))
        .filter(syntax::mayHoldValue)
        .limit(SAMPLE)
        .toList();
  }

  BadFile fault(int line, String message) {
    return new BadFile(file, line + 1, message);
  }

  private static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}

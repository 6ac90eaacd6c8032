package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eigenloom.core.text.BadFile;

/** The lines of a file of rows, counted from 0, with their comments set apart. */
final class RowLines {
  /** The layout is judged from this many lines. */
  static final int SAMPLE = 1000;

  /** A spreadsheet's failed formula starts like a comment, but is a cell. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("#(DIV/0!|N/A|NV|[A-Z]+[!?]|#+(?=[,;]))");

  /** A label such as "#1" in quotes, with more cells after it. */
  private static final Pattern QUOTED_LABEL = Pattern.compile("\"[^\"]*+\"[,;|\\s]++\"?[-+.\\dp]");

  /** A label that numbers its row. */
  private static final Pattern NUMBER_SIGN = Pattern.compile("#\\d++(?![.\\d])");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[,;|\"\\s]+");
  private static final Pattern LABEL_HEADER =
      Pattern.compile("(?i)\"?(name|label|id|point|probe)\"?[,;|\\s]");
  private static final String NUMERALS = "0123456789.,-+eEdD \t;|\"'";
  private static final String SEPARATORS = ",;|\t";

  private final String file;
  private final TextLines lines;
  private final CellSyntax syntax;

  /** Whether rows may start with a label such as #1, because a header's first name says so. */
  private final boolean numbered;

  RowLines(String file, String content, CellSyntax syntax) {
    this.file = file;
    this.syntax = syntax;
    lines = new TextLines(file, content);
    numbered =
        IntStream.range(0, Math.min(SAMPLE, size()))
            .anyMatch(line -> LABEL_HEADER.matcher(whole(line)).lookingAt());
  }

  int size() {
    return lines.size();
  }

  /** Returns a whole line. Tabs at its ends stay, since they may part empty cells. */
  String whole(int line) {
    return lines.get(line);
  }

  /** Returns a line without the sign that makes it a comment. */
  String uncommented(int line) {
    return whole(line).replaceFirst("^\\s*+(#++|%++|!|//)", "");
  }

  /** Returns a line without its comment. */
  String content(int line) {
    String whole = whole(line);
    String bare = whole.strip();
    if (bare.startsWith("%")
        || bare.startsWith("//")
        || bare.startsWith("```")
        || (bare.startsWith("\"#")
            && !QUOTED_LABEL.matcher(bare).lookingAt()
            && !FAILED_CELL.matcher(bare.substring(1)).lookingAt())) {
      return "";
    }
    boolean quoted = false;
    for (int i = 0; i < whole.length(); i++) {
      char c = whole.charAt(i);
      quoted ^= c == '"';
      if ((c == '#' || c == '!')
          && !quoted
          && (i == 0 || Character.isWhitespace(whole.charAt(i - 1)))
          && startsComment(whole.substring(0, i), whole.substring(i))) {
        return whole.substring(0, i).stripTrailing();
      }
    }
    return whole;
  }

  /**
   * Tells a comment from a part of a label. Before a row's values the sign is the label's if values
   * follow. Otherwise it is so only if it is joined to a number in a cell of words, as in "probe
   * #1".
   */
  private boolean startsComment(String before, String rest) {
    if (FAILED_CELL.matcher(rest).lookingAt()) {
      return false;
    }
    if (before.isBlank()) {
      return !(numbered && NUMBER_SIGN.matcher(rest).lookingAt());
    }
    if (words(before).stream().noneMatch(word -> syntax.isValue(word) || CellSyntax.isFailed(word))
        && leadsToValue(rest)) {
      return false;
    }
    int cell = SEPARATORS.chars().map(before::lastIndexOf).max().orElse(-1) + 1;
    List<String> words = words(before.substring(cell));
    boolean inLabel =
        words.stream().anyMatch(syntax::isWord)
            && (cell > 0
                || syntax.isWord(words.get(words.size() - 1))
                || SEPARATORS.chars().anyMatch(separator -> rest.indexOf(separator) >= 0));
    return !(inLabel && NUMBER_SIGN.matcher(rest).lookingAt());
  }

  /** Returns whether a value follows the sign at once, or else is a cell of its own after it. */
  private boolean leadsToValue(String rest) {
    List<String> words = words(rest);
    List<String> cells = List.of(rest.split("[" + SEPARATORS + "]", -1));
    return (words.size() > 1 && syntax.isValue(words.get(1)))
        || (words(cells.get(0)).stream().noneMatch(syntax::isValue)
            && words.stream().anyMatch(syntax::isValue));
  }

  private static List<String> words(String text) {
    return Arrays.stream(BETWEEN_WORDS.split(text, -1)).filter(word -> !word.isEmpty()).toList();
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
    List<String> all = new ArrayList<>();
    for (int line = size() - 1; line >= 0 && all.size() < SAMPLE; line--) {
      if (syntax.mayHoldValue(content(line))) {
        all.add(content(line));
      }
    }
    List<String> bare =
        all.stream()
            .filter(line -> consistsOf(line, syntax.formulas() ? NUMERALS + "piπ*/" : NUMERALS))
            .toList();
    return 2 * bare.size() >= all.size() || bare.contains(all.get(0)) ? bare : all;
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

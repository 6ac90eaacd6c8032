package org.eigenloom.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells a comment from a # or ! in a label, before the separator of a table is known.
 *
 * @param syntax what counts as a value
 * @param numbered whether a row may start with a label such as #1
 */
record CommentSigns(CellSyntax syntax, boolean numbered) {
  /** A spreadsheet's failed formula starts like a comment, but is a cell. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("#(DIV/0!|N/A|NV|[A-Z]+[!?]|#+(?=[,;]))");

  private static final Pattern NUMBER_SIGN = Pattern.compile("#\\d++(?![.\\d])");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[,;|\"\\s]+");
  private static final Pattern BETWEEN_CELLS = Pattern.compile("[,;|\\t]");

  /** Judging a sign reads the whole line, so after this many the rest count as a label's too. */
  private static final int MOST_SIGNS = 8;

  /** Returns a line without its comment. */
  String cut(String line) {
    String bare = line.strip();
    if (bare.startsWith("%")
        || bare.startsWith("//")
        || bare.startsWith("```")
        || (bare.startsWith("\"#") && isQuotedComment(bare))) {
      return "";
    }
    boolean quoted = false;
    for (int i = 0, signs = 0; i < line.length() && signs < MOST_SIGNS; i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      if ((c == '#' || c == '!')
          && !quoted
          && (i == 0 || Character.isWhitespace(line.charAt(i - 1)))) {
        if (startsComment(line.substring(0, i), line.substring(i))) {
          return line.substring(0, i).stripTrailing();
        }
        signs++;
      }
    }
    return line;
  }

  /** A spreadsheet puts quotes around a comment, but no values after it. */
  private boolean isQuotedComment(String line) {
    return !FAILED_CELL.matcher(line.substring(1)).lookingAt()
        && !isValueAt(line.substring(line.indexOf('"', 1) + 1), 0);
  }

  private boolean startsComment(String before, String rest) {
    if (FAILED_CELL.matcher(rest).lookingAt()) {
      return false;
    }
    boolean number = NUMBER_SIGN.matcher(rest).lookingAt();
    if (before.isBlank()) {
      return !(numbered && number && isValueAt(rest, 1));
    }
    // The row's values are still to come, after the sign's own word or after its cell.
    boolean early =
        words(before).stream().noneMatch(word -> syntax.isValue(word) || CellSyntax.isFailed(word));
    String[] later = BETWEEN_CELLS.split(rest, 2);
    boolean cellsFollow =
        later.length > 1
            && words(later[0]).stream().noneMatch(syntax::isValue)
            && words(later[1]).stream().anyMatch(syntax::isValue);
    if (early && (cellsFollow || isValueAt(rest, 1))) {
      return false;
    }
    // Otherwise the sign must be joined to a word, in a cell that has words, as in "run 2 #a".
    String[] earlier = BETWEEN_CELLS.split(before, -1);
    List<String> cell = words(earlier[earlier.length - 1]);
    boolean joined = rest.length() > 1 && !Character.isWhitespace(rest.charAt(1));
    return !(joined
        && cell.stream().anyMatch(syntax::isWord)
        && (cellsFollow || (number && syntax.isWord(cell.get(cell.size() - 1)))));
  }

  /** Returns whether the word of a text with some index is a value. */
  boolean isValueAt(String text, int index) {
    return words(text).stream().skip(index).limit(1).anyMatch(syntax::isValue);
  }

  private static List<String> words(String text) {
    return Arrays.stream(BETWEEN_WORDS.split(text, -1)).filter(word -> !word.isEmpty()).toList();
  }
}

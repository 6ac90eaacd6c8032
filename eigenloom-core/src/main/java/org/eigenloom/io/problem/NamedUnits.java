package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.TableColumn;

/**
 * Notices the units that a table names: in a caption, as in V (meV), V/meV or V_meV, in a row of
 * units, or in a title or a comment.
 */
final class NamedUnits {
  /** A word, or one of the units that have signs or digits in them. */
  private static final Pattern WORD =
      Pattern.compile("(?i)1/cm|cm\\^?[({]?-1|cm⁻¹|k(J|cal)/mol|a\\.u\\.|a0|\\p{L}++");

  /** In prose "K", "m" and "A" are mostly names, and "300 K" is no unit of a column. */
  private static final Pattern INTRODUCED =
      Pattern.compile("(?i)([(\\[{/]|\\bin|\\bunits?:?)\\s*+$");

  private static final Pattern QUANTITY = Pattern.compile("\\d\\s*+$");

  /** So many characters before a word show whether it is introduced. */
  private static final int CONTEXT = 12;

  private NamedUnits() {}

  /** Returns a sentence for each unit that a table names, but its numbers are not taken in. */
  static List<String> warnings(
      DataTable table, String subject, List<TableColumn> used, Units taken, String remedy) {
    Set<String> words = new LinkedHashSet<>();
    for (TableColumn column : used) {
      // The first word is the column's name, which may well be K or m.
      words.addAll(words(column.caption().replaceFirst("^\\p{L}\\b", ""), true));
    }
    for (String remark : table.remarks()) {
      words.addAll(
          words(
              remark,
              WORD.matcher(remark)
                  .results()
                  .allMatch(word -> !Units.named(word.group()).isEmpty())));
    }
    List<String> warnings = new ArrayList<>();
    for (String word : words) {
      taken
          .contradicting(word)
          .ifPresent(
              unit ->
                  warnings.add(
                      "The header of %s names the unit %s, but its numbers are taken in %s. %s"
                          .formatted(subject, word, unit.symbol(), remedy)));
    }
    return warnings;
  }

  /**
   * Returns the words of a text that could be the unit of a column.
   *
   * @param terse whether the text is so short that even one letter is likely to be one
   */
  private static List<String> words(String text, boolean terse) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String before = text.substring(Math.max(0, word.start() - CONTEXT), word.start());
      boolean likely = terse || word.group().length() > 1 || INTRODUCED.matcher(before).find();
      if (likely && !QUANTITY.matcher(before).find()) {
        words.add(word.group().replaceFirst("[({]", ""));
      }
    }
    return words;
  }
}

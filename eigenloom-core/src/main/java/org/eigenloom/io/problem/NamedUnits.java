package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.TableColumn;

/**
 * Notices the units that a table names: in a caption, as in V (meV), V/meV or V_meV, in a row of
 * units, or in a title or a comment. Any other addition to a caption, such as a scale, is said too.
 *
 * @param subject how a warning names the table
 * @param remedy the sentence that ends it
 */
record NamedUnits(String subject, String remedy) {
  /** A word, or one of the units that have signs or digits in them. */
  private static final Pattern WORD =
      Pattern.compile("(?i)1/cm|cm\\^?-1|cm⁻¹|k(J|cal)/mol|a\\.u\\.|a0|\\p{L}++");

  /** In prose a word such as "K" or "Fermi" is mostly a name, unless one of these comes before. */
  private static final Pattern INTRODUCED =
      Pattern.compile("(?i)([(\\[{/]|\\bin|\\bunits?:?)\\s*+$");

  /** What ends in this is a quantity, as "300 K" is. */
  private static final Pattern QUANTITY = Pattern.compile("(?<![\\p{L}\\d_])\\d++\\s*+$");

  /** What a caption may add to its name without changing its meaning: arguments, or a comment. */
  private static final Pattern HARMLESS =
      Pattern.compile("|\\(\\s*+[xyzrR](\\s*+,\\s*+[xyz])?\\s*+\\)|[#!].*");

  /** So many characters before a word show how it is used. */
  private static final int CONTEXT = 12;

  /** Returns the warnings on a table whose columns are all taken in the same units. */
  List<String> warnings(DataTable table, List<TableColumn> used, Units taken) {
    return warnings(table, used, Collections.nCopies(used.size(), taken));
  }

  /** Returns a sentence for each unit that a table names, but its numbers are not taken in. */
  List<String> warnings(DataTable table, List<TableColumn> used, List<Units> taken) {
    Set<String> warnings = new LinkedHashSet<>();
    for (int i = 0; i < used.size(); i++) {
      TableColumn column = used.get(i);
      String caption = column.caption();
      // The first word is the column's name, which may well be K or m.
      for (String word : candidates(caption.replaceFirst("^\\p{L}\\b", ""), true)) {
        contradiction(word, taken.get(i)).ifPresent(warnings::add);
      }
      String addition = addition(column);
      if (!HARMLESS.matcher(addition).matches() && !isUnit(addition)) {
        warnings.add(
            "The numbers in %s of %s are taken as they stand, since %s is no length or energy that is known."
                .formatted(column.describe(), subject, Words.quote(addition)));
      }
    }
    for (String remark : table.remarks()) {
      boolean terse = WORD.matcher(remark).results().allMatch(word -> isUnit(word.group()));
      for (String word : candidates(remark, terse)) {
        if (taken.stream().allMatch(units -> units.contradicting(word).isPresent())) {
          contradiction(word, taken.get(0)).ifPresent(warnings::add);
        }
      }
    }
    return List.copyOf(warnings);
  }

  /** Returns what a caption has after its name. */
  static String addition(TableColumn column) {
    String caption = column.caption();
    return (caption.startsWith(column.name()) ? caption.substring(column.name().length()) : "")
        .strip();
  }

  /** Returns whether a text is a length or an energy, perhaps in brackets or after "/" or "in". */
  static boolean isUnit(String text) {
    return !Units.named(text.replaceAll("^(in\\s|[/,])|[()\\[\\]{}]", "").strip()).isEmpty();
  }

  private Optional<String> contradiction(String word, Units taken) {
    return taken
        .contradicting(word)
        .map(
            unit ->
                "The header of %s names the unit %s, but its numbers are taken in %s. %s"
                    .formatted(subject, word, unit.symbol(), remedy));
  }

  /**
   * Returns the words of a text that could be the unit of a column.
   *
   * @param terse whether the text is a caption or a row of units, and no prose
   */
  private static List<String> candidates(String text, boolean terse) {
    List<String> words = new ArrayList<>();
    for (Matcher found = WORD.matcher(text); found.find(); ) {
      String word = found.group();
      String before = text.substring(Math.max(0, found.start() - CONTEXT), found.start());
      boolean symbol =
          word.length() > 1
              && Units.named(word).stream().anyMatch(unit -> unit.symbol().equals(word));
      boolean likely =
          symbol
              || INTRODUCED.matcher(before).find()
              || (terse && (word.length() > 1 || !before.endsWith("_")));
      if (likely && !QUANTITY.matcher(before).find()) {
        words.add(word);
      }
    }
    return words;
  }
}

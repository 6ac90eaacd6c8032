package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line above a table's rows that names its columns. It may be a comment.
 *
 * @param line the line, or -1 if there is none
 * @param captions what it says of each column, units included
 */
record TableHeader(int line, List<String> captions) {
  /** A header is sought this far above the numbers, past a row of units or a rule. */
  static final int REACH = 4;

  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");

  /** What may follow a name: a unit, as in V/meV or "V in meV", or a comment. */
  private static final Pattern SUFFIX = Pattern.compile("([/,{]|\\s(in\\s|[#!])).*");

  /** Where spaces part the names, a unit may stand apart from its own. */
  private static final Pattern LOOSE_UNIT = Pattern.compile("\\s++(?=[(\\[{/])|(?<=/)\\s++");

  /**
   * Returns the nearest line with a name that is expected, or else the nearest that fits.
   *
   * @param width the most cells of a row
   * @param indexed whether the first column of values could number the rows
   */
  static TableHeader find(
      RowLines lines, RowShape shape, CellSyntax syntax, int first, int width, boolean indexed) {
    TableHeader nearest = new TableHeader(-1, List.of());
    for (int line = first - 1, tried = 0; line >= 0 && tried < REACH; line--) {
      String text = lines.uncommented(line);
      tried += text.isBlank() ? 0 : 1;
      if (shape.cells(lines.content(line)).stream().anyMatch(syntax::isValue)) {
        continue;
      }
      for (CellSeparator between :
          List.of(shape.separator(), CellSeparator.COMMA, CellSeparator.SPACE)) {
        boolean spaced = between == CellSeparator.SPACE;
        List<String> cells =
            between.split(
                spaced
                    ? LOOSE_UNIT.matcher(text.replaceFirst("\\s[#!].*", "")).replaceAll("")
                    : text);
        if (cells.stream().anyMatch(syntax::isValue)
            || cells.stream().allMatch(cell -> name(cell).chars().noneMatch(Character::isLetter))) {
          continue;
        }
        boolean expected = cells.stream().anyMatch(syntax::isCaption);
        // R and pandas leave out the name of the row numbers altogether.
        boolean shifted =
            indexed
                && cells.size() > 1
                && !lines.isBlank(line)
                && (expected || text.startsWith("\""));
        List<String> captions =
            aligned(spaced ? labelAsOne(cells, shape, syntax) : cells, shape, shifted);
        if (captions != null && !(spaced && captions.size() > width)) {
          if (expected) {
            return new TableHeader(line, captions);
          }
          nearest = nearest.line < 0 ? new TableHeader(line, captions) : nearest;
        }
      }
    }
    return nearest;
  }

  /** Joins the names of a label's words, as its rows join the words. */
  private static List<String> labelAsOne(List<String> cells, RowShape shape, CellSyntax syntax) {
    int count = shape.labelWords();
    boolean named = count > 1 && cells.size() >= count + shape.valueColumns().length;
    return named && cells.stream().limit(count).noneMatch(syntax::isCaption)
        ? RowShape.joined(cells, count)
        : cells;
  }

  /** Returns the cells in the places of their columns, or null if they are too few. */
  private static @Nullable List<String> aligned(
      List<String> cells, RowShape shape, boolean shifted) {
    int[] columns = shape.valueColumns();
    List<String> names = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    boolean inPlace =
        Arrays.stream(columns).skip(1).noneMatch(column -> RowShape.cell(cells, column).isEmpty());
    int unnamed = columns.length - names.size();
    if ((inPlace && cells.size() >= shape.end()) || unnamed < 0 || unnamed > (shifted ? 1 : 0)) {
      return cells.size() >= shape.end() ? cells : null;
    }
    List<String> captions = new ArrayList<>(Collections.nCopies(shape.end(), ""));
    for (int i = 0; i < names.size(); i++) {
      captions.set(columns[unnamed + i], names.get(i));
    }
    return captions;
  }

  /** Returns a caption without its unit. */
  static String name(String caption) {
    return SUFFIX.matcher(withoutBrackets(caption)).replaceFirst("").strip();
  }

  static String withoutBrackets(String caption) {
    return BRACKETS.matcher(caption).replaceAll("").strip();
  }

  String caption(int column) {
    return RowShape.cell(captions, column);
  }
}

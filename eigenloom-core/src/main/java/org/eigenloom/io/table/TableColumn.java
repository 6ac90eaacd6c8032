package org.eigenloom.io.table;

import org.eigenloom.core.text.Words;

/**
 * A column of a table.
 *
 * @param position its place among all cells of a row, from 0
 * @param caption what the header says of it, or an empty string
 * @param content what its cells hold
 */
public record TableColumn(int position, String caption, CellKind content) {
  /** What the cells of a column hold. */
  public enum CellKind {
    /** Numbers in most rows, or else nothing but numbers. */
    NUMBERS,
    /** The row numbers of a data frame. */
    INDEX,
    /** Labels or notes. */
    WORDS,
    EMPTY
  }

  /** Returns the caption without its unit. */
  public String name() {
    return TableHeader.name(caption);
  }

  /** Returns the caption without what stands in brackets. */
  public String withoutBrackets() {
    return TableHeader.withoutBrackets(caption);
  }

  /** Returns the column as a message names it. */
  public String describe() {
    if (content == CellKind.INDEX) {
      return "the row numbers";
    }
    String kind = content == CellKind.EMPTY ? "the empty column " : "column ";
    return kind + (caption.isEmpty() ? position + 1 : Words.quote(caption));
  }
}

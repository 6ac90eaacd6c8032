package org.eigenloom.io.toml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.core.text.Typography;
import org.eigenloom.core.text.Words;

/**
 * Parses TOML 1.0 without dates, and keeps the line of each value. It also reads what people type
 * or paste and can mean only one thing: typographic quotes and minus signs, {@code .5}, {@code
 * 1.0D-3}, words in any letter case, keys in any alphabet, and inline tables over several lines. A
 * strict library refuses those, and takes longer to load than a small problem takes to solve.
 */
public final class TomlParser {

  /** The deepest nesting of lists and tables. A problem needs five levels. */
  private static final int DEEPEST = 32;

  private final TomlCursor cursor;
  private final TomlNode.Table root = new TomlNode.Table(new LinkedHashMap<>(), 0);

  /** Tables that have had their heading, which they may have only once. */
  private final Set<TomlNode> headed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Lists and tables that were written inline, to which nothing may be added. */
  private final Set<TomlNode> inline = Collections.newSetFromMap(new IdentityHashMap<>());

  private TomlParser(String file, String text) {
    cursor = new TomlCursor(file, text);
  }

  /**
   * Returns the tree of a text whose lines end in line feeds.
   *
   * @throws BadFile with the line, the cause and the remedy
   */
  public static TomlNode.Table parse(String file, String text) {
    return new TomlParser(file, text).document();
  }

  private TomlNode.Table document() {
    TomlNode.Table current = root;
    for (cursor.skipBlankLines(); !cursor.atEnd(); cursor.skipBlankLines()) {
      if (cursor.accept('[')) {
        current = heading();
      } else {
        assignment(current, 0);
      }
      cursor.skipComment();
      if (cursor.peek() == ',' && Numerals.isDigit(cursor.raw(1))) {
        throw cursor.fault(
            "A number has a comma in it. Write decimals with a point, as in 0.5, and a list"
                + " between square brackets.");
      }
      if (!cursor.atEnd() && cursor.peek() != '\n') {
        throw cursor.fault(
            "Unexpected %s. Give each key a line of its own, and start a comment with #."
                .formatted(Words.quote(cursor.restOfLine())));
      }
    }
    return root;
  }

  private TomlNode.Table heading() {
    boolean repeated = cursor.accept('[');
    List<String> path = path();
    String name = Words.excerpt(String.join(".", path));
    if (!cursor.accept(']') || (repeated && !cursor.accept(']'))) {
      String closed = repeated ? "[[" + name + "]]" : "[" + name + "]";
      throw cursor.fault("The heading is not closed. Write " + closed + ".");
    }
    Map<String, TomlNode> siblings = parent(root, path).values();
    String key = path.get(path.size() - 1);
    TomlNode.Table table = newTable();
    TomlNode fresh = repeated ? new TomlNode.Items(new ArrayList<>(), cursor.line()) : table;
    siblings.putIfAbsent(key, fresh);
    TomlNode node = siblings.getOrDefault(key, fresh);
    boolean open = !inline.contains(node);
    if (repeated && open && node instanceof TomlNode.Items items) {
      items.values().add(table);
      return table;
    }
    if (!repeated && open && node instanceof TomlNode.Table known && headed.add(known)) {
      return known;
    }
    throw twice(name, node);
  }

  private void assignment(TomlNode.Table table, int depth) {
    int line = cursor.line();
    List<String> path = path();
    String name = Words.excerpt(String.join(".", path));
    if (!cursor.accept('=')) {
      throw cursor.fault(
          "\"=\" is missing after \"" + name + "\". Write key = value, or start a comment with #.");
    }
    Map<String, TomlNode> siblings = parent(table, path).values();
    String key = path.get(path.size() - 1);
    TomlNode earlier = siblings.get(key);
    if (earlier != null) {
      throw twice(name, earlier);
    }
    cursor.skipSpaces();
    try {
      siblings.put(key, value(depth));
    } catch (BadFile fault) {
      throw depth > 0
          ? fault
          : new BadFile(fault.file(), Math.max(line, fault.line()), name, "" + fault.getMessage());
    }
  }

  private List<String> path() {
    List<String> path = new ArrayList<>();
    do {
      cursor.skipSpaces();
      path.add(TomlScalars.startsString(cursor) ? TomlScalars.string(cursor) : bareKey());
      cursor.skipSpaces();
      requireShallow(path.size());
    } while (cursor.accept('.'));
    return path;
  }

  private String bareKey() {
    StringBuilder key = new StringBuilder();
    while (Character.isLetterOrDigit(cursor.peek()) || "_-".indexOf(cursor.peek()) >= 0) {
      key.append(Typography.plain(cursor.take()));
    }
    if (key.isEmpty()) {
      throw cursor.fault(
          "A key is missing before %s. Write key = value, or start a comment with #."
              .formatted(Words.quote(cursor.restOfLine())));
    }
    return key.toString();
  }

  /** Returns the table that holds the last key of a path, and makes those that are missing. */
  private TomlNode.Table parent(TomlNode.Table start, List<String> path) {
    TomlNode.Table table = start;
    for (String key : path.subList(0, path.size() - 1)) {
      TomlNode node = table.values().get(key);
      if (node == null) {
        node = newTable();
        table.values().put(key, node);
      } else if (node instanceof TomlNode.Items items && !inline.contains(items)) {
        node = items.values().get(items.values().size() - 1);
      }
      if (!(node instanceof TomlNode.Table inner) || inline.contains(node)) {
        throw twice(Words.excerpt(key), node);
      }
      table = inner;
    }
    return table;
  }

  private TomlNode value(int depth) {
    requireShallow(depth);
    int line = cursor.line();
    if (TomlScalars.startsString(cursor)) {
      return new TomlNode.Text(TomlScalars.string(cursor), line);
    }
    if (cursor.accept('[')) {
      TomlNode.Items items = new TomlNode.Items(new ArrayList<>(), line);
      for (boolean first = true; hasMore(']', first, line); first = false) {
        items.values().add(value(depth + 1));
      }
      inline.add(items);
      return items;
    }
    if (cursor.accept('{')) {
      TomlNode.Table table = newTable();
      for (boolean first = true; hasMore('}', first, line); first = false) {
        assignment(table, depth + 1);
      }
      inline.add(table);
      return table;
    }
    return TomlScalars.bare(cursor);
  }

  /** Moves to the next member of a list or an inline table, or past its end. */
  private boolean hasMore(char close, boolean first, int opened) {
    cursor.skipBlankLines();
    boolean separated = first || cursor.accept(',');
    cursor.skipBlankLines();
    if (cursor.accept(close)) {
      return false;
    }
    if (cursor.atEnd() || !separated) {
      String found = " before " + Words.quote(cursor.restOfLine()) + " on line " + cursor.line();
      String lack = "a comma or its closing \"" + close + "\"" + (cursor.atEnd() ? "" : found);
      throw cursor.fault(opened, "The bracket that opens on this line lacks " + lack + ".");
    }
    return true;
  }

  private TomlNode.Table newTable() {
    return new TomlNode.Table(new LinkedHashMap<>(), cursor.line());
  }

  private void requireShallow(int depth) {
    if (depth > DEEPEST) {
      throw cursor.fault("The nesting passes the limit of " + DEEPEST + " levels.");
    }
  }

  private BadFile twice(String name, TomlNode earlier) {
    return cursor.fault(
        "\"" + name + "\" is already given on line " + earlier.line() + ". State it once.");
  }
}

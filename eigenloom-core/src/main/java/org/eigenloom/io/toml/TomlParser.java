package org.eigenloom.io.toml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenloom.text.BadFile;
import org.eigenloom.text.Numerals;
import org.eigenloom.text.Words;

/**
 * Parses TOML 1.0 without dates, and keeps the line of each value. It also reads what people type
 * or paste and can mean only one thing: typographic quotes and minus signs, {@code .5}, {@code
 * 1.0D-3}, words in any letter case, keys in any alphabet, and inline tables over several lines. A
 * strict library refuses those, and takes longer to load than a small problem takes to solve.
 */
public final class TomlParser {

  /** The deepest nesting of lists and tables. A problem needs five levels. */
  public static final int DEEPEST = 32;

  private final Cursor cursor;
  private final Node.Table root = new Node.Table(new LinkedHashMap<>(), 0);

  /** Tables that have had their heading, and lists and tables that were written inline. */
  private final Set<Node> headed = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Node> inline = Collections.newSetFromMap(new IdentityHashMap<>());

  private TomlParser(String file, String text) {
    cursor = new Cursor(file, text);
  }

  /**
   * Returns the tree of a text whose lines end in line feeds.
   *
   * @throws BadFile with the line, the cause and the remedy
   */
  public static Node.Table parse(String file, String text) {
    return new TomlParser(file, text).document();
  }

  private Node.Table document() {
    Node.Table current = root;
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
            "Unexpected "
                + Words.quote(cursor.restOfLine())
                + ". Give each key a line of its own, and start a comment with #.");
      }
    }
    return root;
  }

  private Node.Table heading() {
    boolean repeated = cursor.accept('[');
    List<String> path = path();
    String name = Words.excerpt(String.join(".", path));
    if (!cursor.accept(']') || (repeated && !cursor.accept(']'))) {
      throw cursor.fault(
          "The heading is not closed. Write "
              + (repeated ? "[[" + name + "]]." : "[" + name + "]."));
    }
    Map<String, Node> siblings = parent(root, path).values();
    String key = path.get(path.size() - 1);
    Node.Table table = newTable();
    Node fresh = repeated ? new Node.Items(new ArrayList<>(), cursor.line()) : table;
    siblings.putIfAbsent(key, fresh);
    Node node = siblings.getOrDefault(key, fresh);
    if (repeated && node instanceof Node.Items items && !inline.contains(items)) {
      items.values().add(table);
      return table;
    }
    if (!repeated && node instanceof Node.Table known && !inline.contains(known)) {
      if (headed.add(known)) {
        return known;
      }
    }
    throw twice(name, node);
  }

  private void assignment(Node.Table table, int depth) {
    int line = cursor.line();
    List<String> path = path();
    String name = Words.excerpt(String.join(".", path));
    if (!cursor.accept('=')) {
      throw cursor.fault(
          "\"=\" is missing after \"" + name + "\". Write key = value, or start a comment with #.");
    }
    Map<String, Node> siblings = parent(table, path).values();
    String key = path.get(path.size() - 1);
    Node earlier = siblings.get(key);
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
      path.add(Scalars.startsString(cursor) ? Scalars.string(cursor) : bareKey());
      cursor.skipSpaces();
      requireShallow(path.size());
    } while (cursor.accept('.'));
    return path;
  }

  private String bareKey() {
    StringBuilder key = new StringBuilder();
    while (Character.isLetterOrDigit(cursor.peek()) || "_-".indexOf(cursor.peek()) >= 0) {
      key.append(cursor.peek());
      cursor.take();
    }
    if (key.isEmpty()) {
      throw cursor.fault(
          "A key is missing before "
              + Words.quote(cursor.restOfLine())
              + ". Write key = value, or start a comment with #.");
    }
    return key.toString();
  }

  /** Returns the table that holds the last key of a path, and makes those that are missing. */
  private Node.Table parent(Node.Table start, List<String> path) {
    Node.Table table = start;
    for (String key : path.subList(0, path.size() - 1)) {
      Node node = table.values().get(key);
      if (node == null) {
        node = newTable();
        table.values().put(key, node);
      } else if (node instanceof Node.Items items && !inline.contains(items)) {
        node = items.values().get(items.values().size() - 1);
      }
      if (!(node instanceof Node.Table inner) || inline.contains(node)) {
        throw twice(Words.excerpt(key), node);
      }
      table = inner;
    }
    return table;
  }

  private Node value(int depth) {
    requireShallow(depth);
    int line = cursor.line();
    if (Scalars.startsString(cursor)) {
      return new Node.Text(Scalars.string(cursor), line);
    }
    if (cursor.accept('[')) {
      Node.Items items = new Node.Items(new ArrayList<>(), line);
      for (boolean first = true; hasMore(']', first, line); first = false) {
        items.values().add(value(depth + 1));
      }
      inline.add(items);
      return items;
    }
    if (cursor.accept('{')) {
      Node.Table table = newTable();
      for (boolean first = true; hasMore('}', first, line); first = false) {
        assignment(table, depth + 1);
      }
      inline.add(table);
      return table;
    }
    return Scalars.bare(cursor);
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
      throw cursor.fault(
          opened,
          "The bracket that opens on this line lacks a comma or its closing \""
              + close
              + (cursor.atEnd()
                  ? "\"."
                  : "\" before "
                      + Words.quote(cursor.restOfLine())
                      + " on line "
                      + cursor.line()
                      + "."));
    }
    return true;
  }

  private Node.Table newTable() {
    return new Node.Table(new LinkedHashMap<>(), cursor.line());
  }

  private void requireShallow(int depth) {
    if (depth > DEEPEST) {
      throw cursor.fault("The nesting passes the limit of " + DEEPEST + " levels.");
    }
  }

  private BadFile twice(String name, Node earlier) {
    return cursor.fault(
        "\"" + name + "\" is already given on line " + earlier.line() + ". State it once.");
  }
}

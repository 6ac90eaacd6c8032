package org.eigenloom.io.toml;

import java.util.Map;
import java.util.StringJoiner;

/** Writes a tree as TOML that reads back to the same values. A lambda leaves a placeholder. */
public final class TomlWriter {

  /** The text that stands for a lambda. Saved solutions hold it, so it must not change. */
  public static final String PLACEHOLDER = "<a Java function>";

  private TomlWriter() {}

  /** Returns the document, with a heading for each table at the top level. */
  public static String write(TomlNode.Table root) {
    StringBuilder top = new StringBuilder();
    StringBuilder tables = new StringBuilder();
    for (Map.Entry<String, TomlNode> entry : root.values().entrySet()) {
      String key = key(entry.getKey());
      if (entry.getValue() instanceof TomlNode.Table table) {
        tables.append(section("[" + key + "]", table));
      } else if (entry.getValue() instanceof TomlNode.Items items
          && !items.values().isEmpty()
          && items.values().stream().allMatch(TomlNode.Table.class::isInstance)) {
        for (TomlNode item : items.values()) {
          tables.append(section("[[" + key + "]]", (TomlNode.Table) item));
        }
      } else {
        top.append(pair(entry)).append('\n');
      }
    }
    return top.append(tables).toString().stripLeading();
  }

  private static String section(String heading, TomlNode.Table table) {
    StringJoiner lines = new StringJoiner("\n", "\n", "\n").add(heading);
    table.values().entrySet().forEach(entry -> lines.add(pair(entry)));
    return lines.toString();
  }

  private static String pair(Map.Entry<String, TomlNode> entry) {
    return key(entry.getKey()) + " = " + value(entry.getValue());
  }

  private static String key(String key) {
    return key.matches("[A-Za-z0-9_-]+") ? key : quoted(key);
  }

  private static String value(TomlNode node) {
    if (node instanceof TomlNode.Items items) {
      StringJoiner list = new StringJoiner(", ", "[", "]");
      items.values().forEach(item -> list.add(value(item)));
      return list.toString();
    }
    if (node instanceof TomlNode.Table table) {
      StringJoiner pairs = new StringJoiner(", ", "{ ", " }");
      table.values().entrySet().forEach(entry -> pairs.add(pair(entry)));
      return pairs.toString();
    }
    if (node instanceof TomlNode.Real real) {
      return Double.toString(real.value()).replace("Infinity", "inf").replace("NaN", "nan");
    }
    if (node instanceof TomlNode.Whole whole) {
      return Long.toString(whole.value());
    }
    if (node instanceof TomlNode.Flag flag) {
      return Boolean.toString(flag.value());
    }
    return quoted(node instanceof TomlNode.Text text ? text.value() : PLACEHOLDER);
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }
}

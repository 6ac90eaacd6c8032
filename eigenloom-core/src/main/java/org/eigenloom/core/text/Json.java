package org.eigenloom.core.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, collections, arrays of doubles or ints, strings, numbers and booleans as JSON in
 * ASCII. A double reads back to the same bits; one that is not finite becomes {@code null}.
 */
public final class Json {
  private final StringBuilder out = new StringBuilder();

  private Json() {}

  /** Returns the value as JSON, with one line for each member of an outermost map. */
  public static String write(Object value) {
    Json json = new Json();
    if (value instanceof Map<?, ?> map) {
      json.members(map, "{\n  ", ",\n  ", "\n}");
    } else {
      json.value(value);
    }
    return json.out.toString();
  }

  private void value(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      members(map, "{", ", ", "}");
    } else if (value instanceof Collection<?> items) {
      items(items.toArray());
    } else if (value instanceof Object[] items) {
      items(items);
    } else if (value instanceof double[] numbers) {
      Object[] items = new Object[numbers.length];
      for (int i = 0; i < items.length; i++) {
        items[i] = numbers[i];
      }
      items(items);
    } else if (value instanceof int[] numbers) {
      out.append(Arrays.toString(numbers));
    } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      out.append("null");
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      string(value.toString());
    }
  }

  private void members(Map<?, ?> map, String open, String separator, String close) {
    out.append(open);
    String before = "";
    for (Map.Entry<?, ?> member : map.entrySet()) {
      out.append(before);
      string(String.valueOf(member.getKey()));
      out.append(": ");
      value(member.getValue());
      before = separator;
    }
    out.append(close);
  }

  private void items(Object[] items) {
    out.append('[');
    for (int i = 0; i < items.length; i++) {
      out.append(i == 0 ? "" : ", ");
      value(items[i]);
    }
    out.append(']');
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}

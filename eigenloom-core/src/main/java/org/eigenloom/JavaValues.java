package org.eigenloom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.io.toml.TomlNode;

/** Copies Java values into the tree of a problem file, so that one reader checks both. */
final class JavaValues {

  private JavaValues() {}

  private record PointFunction(ToDoubleFunction<double[]> function) implements Expression.Function {
    @Override
    public double apply(double[] point) {
      return function.applyAsDouble(point);
    }
  }

  static TomlNode lambda(ToDoubleFunction<double[]> function) {
    return new TomlNode.Lambda(new PointFunction(Objects.requireNonNull(function)), 0);
  }

  static TomlNode of(Object value) {
    Objects.requireNonNull(value);
    if (value instanceof TomlNode node) {
      return node;
    }
    if (value instanceof Number number) {
      return value instanceof Double
          ? new TomlNode.Real(number.doubleValue(), 0)
          : new TomlNode.Whole(number.longValue(), 0);
    }
    if (value instanceof Boolean flag) {
      return new TomlNode.Flag(flag, 0);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, TomlNode> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(key.toString(), of(member)));
      return new TomlNode.Table(Collections.unmodifiableMap(members), 0);
    }
    List<TomlNode> items = new ArrayList<>();
    if (value instanceof double[] numbers) {
      for (double number : numbers) {
        items.add(of(number));
      }
    } else if (value instanceof Object[] array) {
      return of(List.of(array));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> items.add(of(item)));
    } else {
      return new TomlNode.Text((String) value, 0);
    }
    return new TomlNode.Items(List.copyOf(items), 0);
  }

  static TomlNode list(Object... items) {
    return of(items);
  }

  /** Returns a table of keys and values that alternate. */
  static TomlNode.Table table(Object... pairs) {
    Map<Object, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      members.put(pairs[i], pairs[i + 1]);
    }
    return (TomlNode.Table) of(members);
  }
}

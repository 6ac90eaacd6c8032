package org.eigenloom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eigenloom.formula.Expression;
import org.eigenloom.io.toml.Node;

/** Copies Java values into the tree of a problem file, so that one reader checks both. */
final class Nodes {

  private Nodes() {}

  private record Lambda(ToDoubleFunction<double[]> function) implements Expression.Function {
    @Override
    public double apply(double[] point) {
      return function.applyAsDouble(point);
    }
  }

  static Node lambda(ToDoubleFunction<double[]> function) {
    return new Node.Lambda(new Lambda(Objects.requireNonNull(function)), 0);
  }

  static Node of(Object value) {
    Objects.requireNonNull(value);
    if (value instanceof Node node) {
      return node;
    }
    if (value instanceof Number number) {
      return value instanceof Double
          ? new Node.Real(number.doubleValue(), 0)
          : new Node.Whole(number.longValue(), 0);
    }
    if (value instanceof Boolean flag) {
      return new Node.Flag(flag, 0);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(key.toString(), of(member)));
      return new Node.Table(Collections.unmodifiableMap(members), 0);
    }
    List<Node> items = new ArrayList<>();
    if (value instanceof double[] numbers) {
      for (double number : numbers) {
        items.add(of(number));
      }
    } else if (value instanceof Object[] array) {
      return of(List.of(array));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> items.add(of(item)));
    } else {
      return new Node.Text((String) value, 0);
    }
    return new Node.Items(List.copyOf(items), 0);
  }

  static Node list(Object... items) {
    return of(items);
  }

  /** Returns a table of keys and values that alternate. */
  static Node.Table table(Object... pairs) {
    Map<Object, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      members.put(pairs[i], pairs[i + 1]);
    }
    return (Node.Table) of(members);
  }
}

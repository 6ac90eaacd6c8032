package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eigenloom.io.toml.Node;

/** A table of the manifest that is being written. {@link Fields} reads it back. */
final class Draft {
  private final Map<String, Node> members = new LinkedHashMap<>();

  /** Starts a table that is one of several kinds. */
  static Draft of(String kind) {
    return new Draft().text("kind", kind);
  }

  Draft text(String key, String value) {
    return put(key, new Node.Text(value, 0));
  }

  Draft texts(String key, List<String> values) {
    List<Node> items = new ArrayList<>();
    for (String value : values) {
      items.add(new Node.Text(value, 0));
    }
    return put(key, new Node.Items(items, 0));
  }

  Draft whole(String key, long value) {
    return put(key, new Node.Whole(value, 0));
  }

  Draft flag(String key, boolean value) {
    return put(key, new Node.Flag(value, 0));
  }

  Draft real(String key, double value) {
    return put(key, new Node.Real(value, 0));
  }

  Draft real(String key, OptionalDouble value) {
    return value.isPresent() ? real(key, value.getAsDouble()) : this;
  }

  Draft reals(String key, double[] values) {
    return put(key, list(values));
  }

  Draft rows(String key, double[][] rows) {
    List<Node> items = new ArrayList<>();
    for (double[] row : rows) {
      items.add(list(row));
    }
    return put(key, new Node.Items(items, 0));
  }

  Draft table(String key, Draft table) {
    return put(key, table.node());
  }

  Draft tables(String key, List<Draft> tables) {
    List<Node> items = new ArrayList<>();
    for (Draft table : tables) {
      items.add(table.node());
    }
    return put(key, new Node.Items(items, 0));
  }

  Node.Table node() {
    return new Node.Table(members, 0);
  }

  private Draft put(String key, Node value) {
    members.put(key, value);
    return this;
  }

  private static Node list(double[] values) {
    List<Node> items = new ArrayList<>();
    for (double value : values) {
      items.add(new Node.Real(value, 0));
    }
    return new Node.Items(items, 0);
  }
}

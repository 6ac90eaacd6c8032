package org.eigenloom.io.saved;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.io.toml.TomlNode;

/** A table of the manifest that is being written. {@link ManifestFields} reads it back. */
final class ManifestDraft {
  private final Map<String, TomlNode> members = new LinkedHashMap<>();

  /** Starts a table that is one of several kinds. */
  static ManifestDraft of(String kind) {
    return new ManifestDraft().text("kind", kind);
  }

  ManifestDraft text(String key, String value) {
    return put(key, new TomlNode.Text(value, 0));
  }

  ManifestDraft texts(String key, List<String> values) {
    return items(key, values, value -> new TomlNode.Text(value, 0));
  }

  ManifestDraft whole(String key, long value) {
    return put(key, new TomlNode.Whole(value, 0));
  }

  ManifestDraft flag(String key, boolean value) {
    return put(key, new TomlNode.Flag(value, 0));
  }

  ManifestDraft flags(String key, boolean[] values) {
    List<Integer> indices = IntStream.range(0, values.length).boxed().toList();
    return items(key, indices, index -> new TomlNode.Flag(values[index], 0));
  }

  ManifestDraft real(String key, double value) {
    return put(key, new TomlNode.Real(value, 0));
  }

  ManifestDraft real(String key, OptionalDouble value) {
    return value.isPresent() ? real(key, value.getAsDouble()) : this;
  }

  ManifestDraft reals(String key, double[] values) {
    return put(key, list(values));
  }

  ManifestDraft rows(String key, double[][] rows) {
    return items(key, Arrays.asList(rows), ManifestDraft::list);
  }

  ManifestDraft table(String key, ManifestDraft table) {
    return put(key, table.node());
  }

  /** Adds an empty table, and returns it to be filled. */
  ManifestDraft newTable(String key) {
    ManifestDraft table = new ManifestDraft();
    table(key, table);
    return table;
  }

  ManifestDraft tables(String key, List<ManifestDraft> tables) {
    return items(key, tables, ManifestDraft::node);
  }

  TomlNode.Table node() {
    return new TomlNode.Table(members, 0);
  }

  private <T> ManifestDraft items(String key, List<T> values, Function<T, TomlNode> node) {
    return put(key, new TomlNode.Items(values.stream().map(node).toList(), 0));
  }

  private ManifestDraft put(String key, TomlNode value) {
    members.put(key, value);
    return this;
  }

  private static TomlNode list(double[] values) {
    Stream<TomlNode> items = Arrays.stream(values).mapToObj(value -> new TomlNode.Real(value, 0));
    return new TomlNode.Items(items.toList(), 0);
  }
}

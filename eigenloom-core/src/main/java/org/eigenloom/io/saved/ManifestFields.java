package org.eigenloom.io.saved;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eigenloom.io.toml.TomlNode;
import org.jspecify.annotations.Nullable;

/** A table of the manifest that is being read. A value of the wrong type or size is damage. */
record ManifestFields(TomlNode.Table node) {
  /** The length of a list whose length is free. */
  static final int ANY = -1;

  boolean has(String key) {
    return node.values().containsKey(key);
  }

  String text(String key) {
    return get(key, TomlNode.Text.class).value();
  }

  List<String> texts(String key) {
    Stream<TomlNode> items = items(key, ANY).stream();
    return items.map(item -> as(key, item, TomlNode.Text.class).value()).toList();
  }

  long whole(String key) {
    return get(key, TomlNode.Whole.class).value();
  }

  int whole(String key, int least, int most) {
    require(whole(key) >= least && whole(key) <= most, key);
    return (int) whole(key);
  }

  int count(String key) {
    return whole(key, 0, Integer.MAX_VALUE);
  }

  boolean flag(String key) {
    return get(key, TomlNode.Flag.class).value();
  }

  boolean[] flags(String key, int length) {
    List<TomlNode> items = items(key, length);
    boolean[] flags = new boolean[length];
    for (int i = 0; i < length; i++) {
      flags[i] = as(key, items.get(i), TomlNode.Flag.class).value();
    }
    return flags;
  }

  /** Returns any number, even one that is not finite. */
  double real(String key) {
    return get(key, TomlNode.Real.class).value();
  }

  double finite(String key) {
    require(Double.isFinite(real(key)), key);
    return real(key);
  }

  OptionalDouble optional(String key) {
    return has(key) ? OptionalDouble.of(real(key)) : OptionalDouble.empty();
  }

  /** Returns any numbers, even those that are not finite. */
  double[] reals(String key, int length) {
    return numbers(key, node.values().get(key), length, false);
  }

  double[] finites(String key, int length) {
    return numbers(key, node.values().get(key), length, true);
  }

  double[][] rows(String key, int count, int length) {
    Stream<TomlNode> items = items(key, count).stream();
    return items.map(item -> numbers(key, item, length, true)).toArray(double[][]::new);
  }

  ManifestFields table(String key) {
    return new ManifestFields(get(key, TomlNode.Table.class));
  }

  List<ManifestFields> tables(String key, int count) {
    Stream<TomlNode> items = items(key, count).stream();
    return items.map(item -> new ManifestFields(as(key, item, TomlNode.Table.class))).toList();
  }

  void require(boolean condition, String key) {
    if (!condition) {
      throw wrong(key);
    }
  }

  DamagedFile wrong(String key) {
    return new DamagedFile(
        "\"" + key + "\" is missing or wrong near line " + node.line() + " of its manifest");
  }

  private List<TomlNode> items(String key, int count) {
    List<TomlNode> items = get(key, TomlNode.Items.class).values();
    require(count == ANY || items.size() == count, key);
    return items;
  }

  private double[] numbers(String key, @Nullable TomlNode list, int length, boolean finite) {
    List<TomlNode> items = as(key, list, TomlNode.Items.class).values();
    double[] numbers = new double[items.size()];
    require(length == ANY || numbers.length == length, key);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = as(key, items.get(i), TomlNode.Real.class).value();
      require(!finite || Double.isFinite(numbers[i]), key);
    }
    return numbers;
  }

  private <T extends TomlNode> T get(String key, Class<T> type) {
    return as(key, node.values().get(key), type);
  }

  private <T extends TomlNode> T as(String key, @Nullable TomlNode value, Class<T> type) {
    if (value == null || !type.isInstance(value)) {
      throw wrong(key);
    }
    return type.cast(value);
  }
}

package org.eigenloom;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenloom.io.toml.TomlNode;

/**
 * Builds a part of a domain with coefficients of its own, as in {@code Region.of(Domain.disk(0, 0,
 * 1)).potential(-5)}. Those that it does not state are the problem's.
 */
public final class Region extends Terms<Region> {
  private final Map<String, TomlNode> shape;

  private Region(Map<String, TomlNode> shape) {
    this.shape = shape;
  }

  /** Starts a region with a shape, which may reach outside the domain. */
  public static Region of(Domain shape) {
    return new Region(shape.keys());
  }

  /** Starts a region that is a physical group of the domain's mesh. */
  public static Region named(String name) {
    return new Region(Map.of("name", JavaValues.of(name)));
  }

  @Override
  Region self() {
    return this;
  }

  TomlNode node() {
    Map<String, TomlNode> keys = new LinkedHashMap<>(shape);
    keys.putAll(terms);
    return JavaValues.of(keys);
  }
}

package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Parts of a discretisation, each with its own memory, that are kept from one round to the next for
 * as long as their keys recur.
 *
 * @param <T> the parts
 */
final class KeptParts<T> implements AutoCloseable {
  private final Map<Object, Arena> stores = new HashMap<>();
  private final Map<Object, T> parts = new HashMap<>();

  private static final class IdentityKey {
    private final Object item;

    IdentityKey(Object item) {
      this.item = item;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof IdentityKey identity && identity.item == item;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(item);
    }
  }

  /** Returns a key that stands for this very object, and for no equal one. */
  static Object identity(Object item) {
    return new IdentityKey(item);
  }

  /** Returns the part of each key. Missing ones are made from their index, and the rest freed. */
  List<T> of(List<Object> keys, BiFunction<Integer, Arena, T> make) {
    Set<Object> stale = new HashSet<>(stores.keySet());
    List<Integer> fresh = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (int index = 0; index < keys.size(); index++) {
      if (parts.containsKey(keys.get(index))) {
        stale.remove(keys.get(index));
      } else if (seen.add(keys.get(index))) {
        fresh.add(index);
      }
    }
    for (Object key : stale) {
      stores.remove(key).close();
      parts.remove(key);
    }
    List<Arena> arenas = new ArrayList<>();
    for (int index : fresh) {
      arenas.add(stores.computeIfAbsent(keys.get(index), key -> new Arena()));
    }
    List<T> made = Parallel.map(fresh.size(), i -> make.apply(fresh.get(i), arenas.get(i)));
    for (int i = 0; i < made.size(); i++) {
      parts.put(keys.get(fresh.get(i)), made.get(i));
    }
    List<T> all = new ArrayList<>();
    for (Object key : keys) {
      all.add(Objects.requireNonNull(parts.get(key)));
    }
    return all;
  }

  @Override
  public void close() {
    for (Arena store : stores.values()) {
      store.close();
    }
    stores.clear();
    parts.clear();
  }
}

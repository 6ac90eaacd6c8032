package org.eigenloom.space.pod;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Keeps reference bases' tables at quadrature points during a solve, since most patches have the
 * same basis and the same points. What is kept never changes a result.
 */
public final class TableCache implements AutoCloseable {
  /** No more entries than these, about 400 MB, are kept. */
  private static final long MOST_ENTRIES = 50_000_000;

  private final Arena store = new Arena();
  private final Map<Key, Slot> slots = new ConcurrentHashMap<>();
  private final AtomicLong entries = new AtomicLong();

  /** Returns a basis's table with derivatives, from a cache if there is one. */
  public static Matrix orFresh(
      @Nullable TableCache cache, ReferenceBasis basis, double[][] points, Arena arena) {
    return cache == null ? basis.table(points, true, arena) : cache.of(basis, points, arena);
  }

  /** Returns a basis's table with derivatives, which must not be changed. */
  public Matrix of(ReferenceBasis basis, double[][] points, Arena arena) {
    Key key = new Key(basis.weights(), points);
    Slot slot = slots.get(key);
    if (slot == null) {
      if (entries.get() > MOST_ENTRIES) {
        return basis.table(points, true, arena);
      }
      Slot fresh = new Slot();
      Slot raced = slots.putIfAbsent(key, fresh);
      slot = raced == null ? fresh : raced;
    }
    return slot.table(basis, points);
  }

  /** Frees the tables if they fill more than half the room. None may be in use. */
  public void trim() {
    if (entries.get() > MOST_ENTRIES / 2) {
      close();
    }
  }

  @Override
  public void close() {
    slots.clear();
    entries.set(0);
    store.close();
  }

  private final class Slot {
    private @Nullable Matrix table;

    synchronized Matrix table(ReferenceBasis basis, double[][] points) {
      if (table == null) {
        table = basis.table(points, true, store);
        entries.addAndGet((long) table.rows() * table.columns());
      }
      return table;
    }
  }

  private static final class Key {
    private final double[] weights;
    private final double[][] points;

    Key(double[] weights, double[][] points) {
      this.weights = weights;
      this.points = points;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && Arrays.equals(weights, key.weights)
          && Arrays.deepEquals(points, key.points);
    }

    @Override
    public int hashCode() {
      int last = points[0].length - 1;
      double ends = 0;
      for (double[] along : points) {
        ends = 3 * ends + along[0] + 7 * along[last];
      }
      return 31 * (31 * weights.length + last) + Double.hashCode(ends);
    }
  }
}

package org.eigenloom.space.product;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * A growing set of products, each of one function from every axis, and named by their indices.
 * Products keep the numbers with which they were added.
 *
 * <p>A product is found by a key, the sum of a random 64-bit number for each index (Zobrist, 1970).
 * So a neighbour's key takes one step, and among a million products two keys agree with a chance of
 * 3e-8.
 */
public final class ProductSet {
  /** The number of a product that is not in the set. */
  public static final int ABSENT = -1;

  private final long[][] codes;
  private final int[] reach;
  private short[] indices;
  private long[] keys = new long[16];

  /** An open-addressed table of each product's number plus one. */
  private int[] slots = new int[32];

  private int size;

  /** Makes an empty set, for axes with so many functions. */
  public ProductSet(int[] functions) {
    SplittableRandom random = new SplittableRandom(0);
    codes = new long[functions.length][];
    for (int axis = 0; axis < codes.length; axis++) {
      codes[axis] = new long[functions[axis]];
      for (int index = 1; index < functions[axis]; index++) {
        codes[axis][index] = random.split().nextLong();
      }
    }
    reach = new int[codes.length];
    indices = new short[keys.length * codes.length];
  }

  private ProductSet(long[][] codes) {
    this.codes = codes;
    reach = new int[codes.length];
    indices = new short[keys.length * codes.length];
  }

  /** A product that waits to be taken, with its energy above the lowest. */
  private record Candidate(int[] index, double energy) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return Double.compare(energy, other.energy);
    }
  }

  /**
   * Returns so many products with the least sums of the axes' ascending levels, the least first.
   */
  public static ProductSet lowest(List<double[]> levels, int count) {
    int[] functions = new int[levels.size()];
    Arrays.setAll(functions, axis -> levels.get(axis).length);
    ProductSet set = new ProductSet(functions);
    PriorityQueue<Candidate> waiting =
        new PriorityQueue<>(List.of(new Candidate(new int[functions.length], 0)));
    while (set.size < count && !waiting.isEmpty()) {
      Candidate next = waiting.remove();
      set.addWithLower(next.index);
      // Raising no axis before the last raised one reaches each product once.
      for (int axis = functions.length - 1; axis >= 0; axis--) {
        int index = next.index[axis];
        if (index + 1 < functions[axis]) {
          int[] raised = next.index.clone();
          raised[axis]++;
          waiting.add(
              new Candidate(
                  raised, next.energy + levels.get(axis)[index + 1] - levels.get(axis)[index]));
        }
        if (index > 0) {
          break;
        }
      }
    }
    return set;
  }

  /** Returns an empty set for the same axes. */
  public ProductSet empty() {
    return new ProductSet(codes);
  }

  /** Returns a set with the same products, in the same order. */
  public ProductSet copy() {
    ProductSet copy = empty();
    copy.indices = indices.clone();
    copy.keys = keys.clone();
    copy.slots = slots.clone();
    copy.size = size;
    System.arraycopy(reach, 0, copy.reach, 0, reach.length);
    return copy;
  }

  /** Returns the number of products. */
  public int size() {
    return size;
  }

  /** Returns the number of axes. */
  public int dimension() {
    return codes.length;
  }

  /** Returns how many of an axis's functions are in use. */
  public int reach(int axis) {
    return reach[axis];
  }

  /** Returns a product's index along an axis. */
  public int index(int product, int axis) {
    return indices[product * codes.length + axis];
  }

  /** Returns a new array of a product's indices. */
  public int[] indices(int product) {
    int[] own = new int[codes.length];
    for (int axis = 0; axis < own.length; axis++) {
      own[axis] = index(product, axis);
    }
    return own;
  }

  /** Returns a product's key. */
  public long key(int product) {
    return keys[product];
  }

  /** Returns the key of any indices. */
  public long key(int[] index) {
    long key = 0;
    for (int axis = 0; axis < index.length; axis++) {
      key += codes[axis][index[axis]];
    }
    return key;
  }

  /** Returns what a key gains when the index along an axis changes. */
  public long move(int axis, int from, int to) {
    return codes[axis][to] - codes[axis][from];
  }

  /** Returns the number of the product with a key, or {@link #ABSENT}. */
  public int find(long key) {
    return slots[slot(key)] - 1;
  }

  private int slot(long key) {
    int mask = slots.length - 1;
    int slot = (int) (key >>> Integer.SIZE) & mask;
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Adds a product with its key unless it is there, and returns its number. */
  public int add(int[] index, long key) {
    int slot = slot(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[size] = key;
    for (int axis = 0; axis < index.length; axis++) {
      indices[size * index.length + axis] = (short) index[axis];
      reach[axis] = Math.max(reach[axis], index[axis] + 1);
    }
    slots[slot] = ++size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    indices = Arrays.copyOf(indices, 2 * size * codes.length);
    slots = new int[4 * size];
    for (int product = 0; product < size; product++) {
      slots[slot(keys[product])] = product + 1;
    }
  }

  /** Adds a product after all that have no higher index, which keeps the set downward closed. */
  public void addWithLower(int[] index) {
    close(index.clone(), key(index));
  }

  /** Adds some products of another set in turn, with those below them, until this has a size. */
  public void addFrom(ProductSet other, int[] products, double most) {
    for (int k = 0; k < products.length && size < most; k++) {
      addWithLower(other.indices(products[k]));
    }
  }

  private void close(int[] index, long key) {
    if (find(key) != ABSENT) {
      return;
    }
    for (int axis = 0; axis < index.length; axis++) {
      int own = index[axis];
      if (own > 0) {
        index[axis]--;
        close(index, key + move(axis, own, own - 1));
        index[axis]++;
      }
    }
    add(index, key);
  }
}

package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.eigenloom.core.linalg.BlockPencil;

/**
 * The order in which the unknowns of a {@link BlockPencil} are eliminated: each block's interior by
 * itself, and then the traces by minimum degree (Tinney and Walker, 1967). A trace lies between
 * just two groups of blocks, so each step merges the two whose union has the fewest traces around
 * it, and eliminates all between them. The steps form a tree.
 */
public final class EliminationOrder {
  /**
   * A step of the elimination. The first ones are the blocks' interiors, in their order.
   *
   * @param children the two steps whose groups are merged, or none for an interior
   * @param own the links between those groups
   * @param boundary the links around the whole group, in the order of their elimination
   */
  record Front(int[] children, int[] own, int[] boundary) {}

  /** Two groups that touch, with the trace unknowns around both and the height of their step. */
  private record Merge(long degree, int height, int first, int second)
      implements Comparable<Merge> {
    @Override
    public int compareTo(Merge other) {
      // Among equals the lower step goes first, which keeps the tree shallow.
      int order = Long.compare(degree, other.degree);
      order = order != 0 ? order : Integer.compare(height, other.height);
      order = order != 0 ? order : Integer.compare(first, other.first);
      return order != 0 ? order : Integer.compare(second, other.second);
    }
  }

  private final int[] sizes;
  private final List<int[]> links;
  private final List<Front> fronts = new ArrayList<>();
  private final List<int[]> waves = new ArrayList<>();

  private EliminationOrder(int[] sizes, List<int[]> links) {
    this.sizes = sizes;
    this.links = links;
    List<int[]> merges = merges();
    listFronts(merges);
    List<List<Integer>> levels = new ArrayList<>();
    int[] heights = new int[fronts.size()];
    for (int step = 0; step < heights.length; step++) {
      for (int child : fronts.get(step).children()) {
        heights[step] = Math.max(heights[step], heights[child] + 1);
      }
      if (heights[step] == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(heights[step]).add(step);
    }
    for (List<Integer> level : levels) {
      waves.add(array(level));
    }
  }

  /**
   * Orders blocks of about the given sizes.
   *
   * @param links for each of the pencil's links, its two blocks and about its rank
   */
  public static EliminationOrder of(int[] sizes, List<int[]> links) {
    return new EliminationOrder(sizes, links);
  }

  /** Orders the unknowns of a pencil, and of any with the same links. */
  public static EliminationOrder of(BlockPencil pencil) {
    int[] sizes = new int[pencil.blocks()];
    Arrays.setAll(sizes, pencil::size);
    List<int[]> links = new ArrayList<>();
    for (BlockPencil.Link link : pencil.links()) {
      links.add(new int[] {link.row(), link.column(), link.rank()});
    }
    return of(sizes, links);
  }

  /** Returns the pairs of groups in the order of their merging. Each union is a new group. */
  private List<int[]> merges() {
    List<Map<Integer, Long>> shared = new ArrayList<>();
    long[] around = new long[2 * sizes.length];
    int[] heights = new int[2 * sizes.length];
    BitSet merged = new BitSet();
    for (int block = 0; block < sizes.length; block++) {
      shared.add(new HashMap<>());
    }
    for (int[] link : links) {
      for (int end = 0; end < 2; end++) {
        add(shared.get(link[end]), link[1 - end], link[2]);
        around[link[end]] += link[2];
      }
    }
    PriorityQueue<Merge> open = new PriorityQueue<>();
    List<int[]> merges = new ArrayList<>();
    for (int group = 0; group < shared.size(); group++) {
      for (Map.Entry<Integer, Long> other : shared.get(group).entrySet()) {
        if (other.getKey() < group) {
          long degree = around[group] + around[other.getKey()] - 2 * other.getValue();
          int height = Math.max(heights[group], heights[other.getKey()]);
          open.add(new Merge(degree, height, other.getKey(), group));
        }
      }
      while (group == shared.size() - 1 && !open.isEmpty()) {
        Merge next = open.remove();
        if (!merged.get(next.first) && !merged.get(next.second)) {
          merged.set(next.first);
          merged.set(next.second);
          merges.add(new int[] {next.first, next.second});
          around[shared.size()] = next.degree;
          heights[shared.size()] = next.height + 1;
          unite(shared, next.first, next.second);
        }
      }
    }
    return merges;
  }

  /** Adds the union of two groups, which takes their place among their neighbours. */
  private static void unite(List<Map<Integer, Long>> shared, int first, int second) {
    Map<Integer, Long> union = new HashMap<>();
    for (int part : new int[] {first, second}) {
      for (Map.Entry<Integer, Long> other : shared.get(part).entrySet()) {
        if (other.getKey() != first && other.getKey() != second) {
          add(union, other.getKey(), other.getValue());
          shared.get(other.getKey()).remove(part);
          add(shared.get(other.getKey()), shared.size(), other.getValue());
        }
      }
    }
    shared.add(union);
  }

  private static void add(Map<Integer, Long> shared, int group, long unknowns) {
    shared.put(group, shared.getOrDefault(group, 0L) + unknowns);
  }

  private void listFronts(List<int[]> merges) {
    List<BitSet> boundaries = new ArrayList<>();
    for (int block = 0; block < sizes.length; block++) {
      boundaries.add(new BitSet());
    }
    for (int link = 0; link < links.size(); link++) {
      boundaries.get(links.get(link)[0]).set(link);
      boundaries.get(links.get(link)[1]).set(link);
    }
    List<int[]> owned = new ArrayList<>();
    int[] places = new int[links.size()];
    int[] sequence = new int[links.size()];
    int next = 0;
    for (int[] merge : merges) {
      BitSet boundary = (BitSet) boundaries.get(merge[0]).clone();
      boundary.xor(boundaries.get(merge[1]));
      BitSet between = (BitSet) boundaries.get(merge[0]).clone();
      between.and(boundaries.get(merge[1]));
      boundaries.add(boundary);
      owned.add(members(between));
      for (int link : owned.get(owned.size() - 1)) {
        sequence[next] = link;
        places[link] = next++;
      }
    }
    for (int step = 0; step < boundaries.size(); step++) {
      int[] boundary = members(boundaries.get(step));
      for (int i = 0; i < boundary.length; i++) {
        boundary[i] = places[boundary[i]];
      }
      Arrays.sort(boundary);
      for (int i = 0; i < boundary.length; i++) {
        boundary[i] = sequence[boundary[i]];
      }
      int merge = step - sizes.length;
      fronts.add(
          merge < 0
              ? new Front(new int[0], new int[0], boundary)
              : new Front(merges.get(merge), owned.get(merge), boundary));
    }
  }

  /** Returns the steps, each after its children. */
  List<Front> fronts() {
    return fronts;
  }

  /** Returns the steps in waves, of which each needs only those before it. */
  List<int[]> waves() {
    return waves;
  }

  /** Returns the number of entries in the factor, at the sizes that were given. */
  public double entries() {
    double entries = 0;
    for (int step = 0; step < fronts.size(); step++) {
      entries += pivots(step) * (pivots(step) + unknowns(fronts.get(step).boundary()));
    }
    return entries;
  }

  /** Returns the number of entries of the largest front, which is held only while it is needed. */
  public double largestFront() {
    double largest = 0;
    for (int step = 0; step < fronts.size(); step++) {
      largest = Math.max(largest, pivots(step) + unknowns(fronts.get(step).boundary()));
    }
    return largest * largest;
  }

  /** Returns the number of arithmetic operations of a real factorisation. */
  public double operations() {
    double operations = 0;
    for (int step = 0; step < fronts.size(); step++) {
      double size = pivots(step);
      double degree = unknowns(fronts.get(step).boundary());
      operations += size * (size * size / 3 + size * degree + degree * degree);
    }
    return operations;
  }

  private double pivots(int step) {
    return step < sizes.length ? sizes[step] : unknowns(fronts.get(step).own());
  }

  private double unknowns(int[] chosen) {
    double unknowns = 0;
    for (int link : chosen) {
      unknowns += links.get(link)[2];
    }
    return unknowns;
  }

  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0; i < members.length; i++) {
      members[i] = set.nextSetBit(i == 0 ? 0 : members[i - 1] + 1);
    }
    return members;
  }

  private static int[] array(List<Integer> list) {
    int[] array = new int[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }
}

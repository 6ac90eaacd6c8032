package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.PencilSolver;
import org.eigenloom.algebra.WantedPairs;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.space.CellBasis;

/**
 * What a round will take, known before anything is allocated for it.
 *
 * @param order the order in which the patches are eliminated
 * @param size the number of functions
 * @param bytes the memory for matrices
 * @param operations the arithmetic, roughly
 */
record RoundCost(EliminationOrder order, int size, double bytes, double operations) {

  /** The most memory that one solve's matrices may take, unless the system property says. */
  private static final double DEFAULT_BYTES = 2.8e9;

  /** The system property that sets that limit, in gigabytes. */
  static final String MEMORY_PROPERTY = "eigenloom.memory";

  /** No more patches than these are ever assembled. */
  static final int MOST_PATCHES = 20_000;

  static RoundCost of(List<Patch> patches, WantedPairs wanted, boolean complex) {
    int[] sizes = new int[patches.size()];
    int size = 0;
    double entries = 0;
    double operations = 0;
    double largest = 0;
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = CellBasis.bound(patches.get(i));
      size += sizes[i];
      entries += 3.0 * sizes[i] * sizes[i];
      largest = Math.max(largest, sizes[i]);
      operations +=
          (patches.get(i).isMolecular()
                  ? 500
                  : patches.get(i).cell().isRound() ? 4 : 12.0 * patches.get(i).cell().dimension())
              * Math.pow(sizes[i], 3);
    }
    List<int[]> pairs = new ArrayList<>();
    for (PatchInterface pair : PatchInterface.find(patches)) {
      pairs.add(new int[] {pair.first().patch(), pair.second().patch()});
      entries += (double) sizes[pair.first().patch()] * sizes[pair.second().patch()];
    }
    EliminationOrder order = EliminationOrder.of(sizes, pairs);
    double factor = order.entries(sizes);
    entries += 12 * largest * largest + PencilSolver.workspace(size, factor, wanted);
    operations +=
        3 * order.operations(sizes)
            + wanted.block() * (100 * factor + 500.0 * wanted.block() * size);
    return new RoundCost(
        order, size, (complex ? 2 : 1) * Double.BYTES * entries, (complex ? 4 : 1) * operations);
  }

  static double memoryLimit() {
    String stated = System.getProperty(MEMORY_PROPERTY, "");
    return !stated.isEmpty() && stated.matches("\\d+(\\.\\d+)?")
        ? 1e9 * Double.parseDouble(stated)
        : DEFAULT_BYTES;
  }
}

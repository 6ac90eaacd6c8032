package org.eigenloom.assembly;

import java.util.BitSet;
import java.util.List;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.pod.TableCache;

/**
 * A problem on some patches.
 *
 * @param model the problem
 * @param elements in the order of the patches
 * @param faces the interfaces and the weakly imposed walls
 * @param pencil the matrices
 * @param tables the values of the reference bases that the patches share
 */
public record Discretisation(
    Model model,
    List<Element> elements,
    List<NitscheFace> faces,
    BlockPencil pencil,
    TableCache tables) {
  /**
   * Restricts matrices on these functions to the coarse subspace, which is two orders lower on
   * every patch.
   */
  public BlockPencil coarse(BlockPencil matrices) {
    int[] sizes = new int[elements.size()];
    for (int patch = 0; patch < sizes.length; patch++) {
      sizes[patch] = elements.get(patch).basis().coarse();
    }
    return matrices.leading(sizes);
  }

  /** Returns the number of faces between two patches. */
  public long interfaces() {
    return faces.stream().filter(face -> face.ends().size() == 2).count();
  }

  /** Returns whether the interfaces join all patches into one piece. */
  public boolean isConnected() {
    BitSet reached = new BitSet();
    reached.set(0);
    for (int before = 0; reached.cardinality() > before; ) {
      before = reached.cardinality();
      for (NitscheFace face : faces) {
        if (reached.get(face.first()) || reached.get(face.last())) {
          reached.set(face.first());
          reached.set(face.last());
        }
      }
    }
    return reached.cardinality() == elements.size();
  }
}

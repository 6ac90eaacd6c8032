package org.eigenloom.assembly;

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
}

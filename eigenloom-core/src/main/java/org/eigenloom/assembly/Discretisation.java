package org.eigenloom.assembly;

import java.util.List;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.space.pod.TableCache;

/**
 * A problem on some patches.
 *
 * @param elements in the order of the patches
 * @param faces the interfaces and the weakly imposed walls
 * @param pencil the matrices
 * @param tables the values of the reference bases that the patches share
 */
public record Discretisation(
    List<Element> elements, List<NitscheFace> faces, BlockPencil pencil, TableCache tables) {}

package org.eigenloom.io.gmsh;

import java.util.List;
import java.util.Set;
import org.eigenloom.problem.geometry.Point;

/**
 * What a mesh file holds, in any dimension.
 *
 * @param elements the elements; format 2.2 lists each once for every group that it is in
 * @param names the names that the file declares for physical groups
 * @param blocks whether it is in format 4.1
 */
record GmshMesh(List<MeshElement> elements, Set<String> names, boolean blocks) {
  /** A node is known by its tag, since the two sides of a crack have nodes at the same points. */
  record Node(long tag, Point point, double z) {}

  /** An element with its physical groups. One without a name goes by its number. */
  record MeshElement(GmshElementType type, List<Node> nodes, List<String> groups) {}
}

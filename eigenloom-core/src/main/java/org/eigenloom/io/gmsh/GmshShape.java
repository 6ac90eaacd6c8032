package org.eigenloom.io.gmsh;

import java.util.List;
import java.util.Map;
import org.eigenloom.problem.geometry.Figure;

/**
 * What a mesh says of a domain. A physical group without a name goes by its number.
 *
 * @param figure the set that the elements cover
 * @param boundaries for each physical curve on the boundary, the numbers of its faces in the figure
 * @param regions for each physical surface, its connected pieces
 */
public record GmshShape(
    Figure figure, Map<String, List<Integer>> boundaries, Map<String, List<Figure>> regions) {}

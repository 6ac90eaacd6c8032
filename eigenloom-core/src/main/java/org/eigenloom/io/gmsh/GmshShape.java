package org.eigenloom.io.gmsh;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;

/**
 * What a mesh says of a domain. A physical group without a name goes by its number.
 *
 * @param figure the set that the elements cover
 * @param boundaries for each physical curve on the boundary, the numbers of its faces in the figure
 * @param inner the other parts of physical curves, which need not lie inside
 * @param regions for each physical surface, its connected pieces
 * @param omissions for each group that is not wholly among these, a sentence on why
 */
public record GmshShape(
    Figure figure,
    Map<String, List<Integer>> boundaries,
    List<NamedCurve> inner,
    Map<String, List<Figure>> regions,
    Map<String, String> omissions) {
  /** A curve with the groups that it is in. */
  public record NamedCurve(Curve curve, Set<String> names) {}
}

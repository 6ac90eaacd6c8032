package org.eigenloom.io.gmsh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eigenloom.io.gmsh.GmshElements.DirectedEdge;
import org.eigenloom.io.gmsh.GmshElements.Facet;
import org.eigenloom.io.gmsh.GmshElements.Node;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;

/**
 * The boundary of a set of elements: the edges that only one of them has, joined into loops.
 * Anticlockwise loops are outlines, and each other loop is a hole of the smallest one about it.
 */
final class MeshBoundary {

  /** A connected figure, with the names on each of its faces. */
  record NamedFigure(Figure figure, List<Set<String>> names) {}

  /** An edge of an element, and the edge that follows it there. */
  private record HalfEdge(List<Node> nodes, DirectedEdge next) {}

  private final Map<DirectedEdge, HalfEdge> links = new LinkedHashMap<>();

  private MeshBoundary(Collection<Facet> facets) {
    for (Facet facet : facets) {
      List<List<Node>> edges = facet.edges();
      for (int i = 0; i < edges.size(); i++) {
        HalfEdge link = new HalfEdge(edges.get(i), side(edges.get((i + 1) % edges.size())));
        HalfEdge earlier = links.put(side(link.nodes()), link);
        if (earlier != null && !earlier.equals(link)) {
          String remedy = ". Cut inner surfaces out of the outer ones, or use BooleanFragments.";
          throw new BadShape(
              "Elements of the mesh overlap at " + link.nodes().get(0).point() + remedy);
        }
      }
    }
  }

  static List<NamedFigure> pieces(Collection<Facet> facets, Map<DirectedEdge, Set<String>> names) {
    List<EdgeLoop> loops = new MeshBoundary(facets).loops(names);
    loops.sort(Comparator.comparingDouble(loop -> loop.outline().signedArea()));
    List<List<EdgeLoop>> groups = new ArrayList<>();
    for (EdgeLoop loop : loops) {
      if (loop.outline().signedArea() > 0) {
        groups.add(new ArrayList<>(List.of(loop)));
      }
    }
    for (EdgeLoop hole : loops.subList(0, loops.size() - groups.size())) {
      Point on = hole.outline().curves().get(0).at(0.5);
      groups.stream()
          .filter(group -> group.get(0).outline().winding(on) != 0)
          .findFirst()
          .orElseThrow(() -> new BadShape("The mesh has an element with no area at " + on + "."))
          .add(hole);
    }
    return groups.stream().map(MeshBoundary::piece).toList();
  }

  static List<Figure> figures(Collection<Facet> facets) {
    return pieces(facets, Map.of()).stream().map(NamedFigure::figure).toList();
  }

  private static NamedFigure piece(List<EdgeLoop> loops) {
    List<Outline> outlines = loops.stream().map(EdgeLoop::outline).toList();
    Figure figure = new Figure(outlines.get(0), outlines.subList(1, outlines.size()));
    return new NamedFigure(figure, loops.stream().flatMap(loop -> loop.names().stream()).toList());
  }

  private List<EdgeLoop> loops(Map<DirectedEdge, Set<String>> names) {
    List<EdgeLoop> loops = new ArrayList<>();
    Set<DirectedEdge> seen = new HashSet<>();
    for (DirectedEdge first : links.keySet()) {
      List<List<Point>> edges = new ArrayList<>();
      List<Set<String>> labels = new ArrayList<>();
      for (DirectedEdge side = first; isFree(side) && seen.add(side); side = following(side)) {
        edges.add(link(side).nodes().stream().map(Node::point).toList());
        labels.add(names.getOrDefault(side, Set.of()));
      }
      if (!edges.isEmpty()) {
        loops.add(EdgeLoop.of(edges, labels));
      }
    }
    return loops;
  }

  /** Turns about the end of a free edge, through the elements there, to the next free edge. */
  private DirectedEdge following(DirectedEdge side) {
    DirectedEdge next = link(side).next();
    while (!isFree(next)) {
      next = link(next.reversed()).next();
    }
    return next;
  }

  private boolean isFree(DirectedEdge side) {
    return !links.containsKey(side.reversed());
  }

  private HalfEdge link(DirectedEdge side) {
    return Objects.requireNonNull(links.get(side));
  }

  private static DirectedEdge side(List<Node> edge) {
    return new DirectedEdge(edge.get(0).tag(), edge.get(edge.size() - 1).tag());
  }
}

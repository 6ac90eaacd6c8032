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
import org.eigenloom.io.gmsh.GmshMesh.Node;
import org.eigenloom.io.gmsh.GmshShape.NamedCurve;
import org.eigenloom.io.gmsh.PlaneMesh.DirectedEdge;
import org.eigenloom.io.gmsh.PlaneMesh.Facet;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Bounds;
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

  /** A closed chain of edges, with the names on each of its curves. */
  private record NamedOutline(Outline outline, List<Set<String>> names) {}

  /** An edge of an element, and the edge that follows it there. */
  private record HalfEdge(List<Node> nodes, DirectedEdge next) {}

  private final Map<DirectedEdge, HalfEdge> links = new LinkedHashMap<>();

  MeshBoundary(Collection<Facet> facets) {
    for (Facet facet : facets) {
      List<List<Node>> edges = facet.edges();
      for (int i = 0; i < edges.size(); i++) {
        HalfEdge link =
            new HalfEdge(edges.get(i), DirectedEdge.of(edges.get((i + 1) % edges.size())));
        HalfEdge earlier = links.put(DirectedEdge.of(link.nodes()), link);
        if (earlier != null && !earlier.equals(link)) {
          String remedy = ". Cut inner surfaces out of the outer ones, or use BooleanFragments.";
          throw new BadShape(
              "Elements of the mesh overlap at " + link.nodes().get(0).point() + remedy);
        }
      }
    }
  }

  /** Returns whether an edge, in either direction, is on the boundary. */
  boolean has(DirectedEdge side) {
    return isFree(side) != isFree(side.reversed());
  }

  List<NamedFigure> pieces(Map<DirectedEdge, Set<String>> names) {
    List<NamedOutline> loops = loops(names);
    loops.sort(Comparator.comparingDouble(loop -> loop.outline().signedArea()));
    List<List<NamedOutline>> groups = new ArrayList<>();
    for (NamedOutline loop : loops) {
      if (loop.outline().signedArea() > 0 && !loop.outline().isSlit()) {
        groups.add(new ArrayList<>(List.of(loop)));
      }
    }
    for (NamedOutline hole : loops.subList(0, loops.size() - groups.size())) {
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
    return new MeshBoundary(facets).pieces(Map.of()).stream().map(NamedFigure::figure).toList();
  }

  private static NamedFigure piece(List<NamedOutline> loops) {
    List<Outline> outlines = loops.stream().map(NamedOutline::outline).toList();
    Figure figure = new Figure(outlines.get(0), outlines.subList(1, outlines.size()));
    return new NamedFigure(figure, loops.stream().flatMap(loop -> loop.names().stream()).toList());
  }

  private List<NamedOutline> loops(Map<DirectedEdge, Set<String>> names) {
    List<NamedOutline> loops = new ArrayList<>();
    Set<DirectedEdge> seen = new HashSet<>();
    for (DirectedEdge first : links.keySet()) {
      List<List<Node>> edges = new ArrayList<>();
      for (DirectedEdge side = first; isFree(side) && seen.add(side); side = following(side)) {
        edges.add(link(side).nodes());
      }
      if (!edges.isEmpty()) {
        loops.add(loop(edges, names));
      }
    }
    return loops;
  }

  private static NamedOutline loop(List<List<Node>> edges, Map<DirectedEdge, Set<String>> names) {
    Bounds bounds = Bounds.of(edges.get(0).get(0).point());
    for (List<Node> edge : edges) {
      bounds = bounds.with(edge.get(0).point());
    }
    EdgeChain chain = new EdgeChain(bounds.resolution());
    edges.forEach(edge -> chain.add(edge, names.getOrDefault(DirectedEdge.of(edge), Set.of())));
    List<NamedCurve> curves = chain.closed();
    return new NamedOutline(
        new Outline(curves.stream().map(NamedCurve::curve).toList()),
        curves.stream().map(NamedCurve::names).toList());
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
}

package org.eigenloom.io.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;

/** The lines and surface elements of a mesh with their physical groups, and the shape they give. */
final class GmshElements {

  /** A node is known by its tag, since the two sides of a crack have nodes at the same points. */
  record Node(long tag, Point point) {}

  /** A directed edge between corner nodes. */
  record DirectedEdge(long from, long to) {
    DirectedEdge reversed() {
      return new DirectedEdge(to, from);
    }
  }

  /** A triangle or quadrangle: anticlockwise, the nodes along each edge with both its ends. */
  record Facet(List<List<Node>> edges) {}

  private final Map<List<Long>, Facet> facets = new LinkedHashMap<>();
  private final Map<String, List<Facet>> surfaces = new TreeMap<>();
  private final Map<DirectedEdge, Set<String>> curves = new HashMap<>();

  /** Adds an element. Format 2.2 lists it once for each group that it is in. */
  void add(GmshElementType type, Node[] nodes, List<String> groups) {
    if (type.corners() == 2) {
      DirectedEdge side = new DirectedEdge(nodes[0].tag(), nodes[1].tag());
      curves.computeIfAbsent(side, key -> new TreeSet<>()).addAll(groups);
      curves.computeIfAbsent(side.reversed(), key -> new TreeSet<>()).addAll(groups);
    } else if (type.corners() > 2) {
      List<Long> corners = Arrays.stream(nodes, 0, type.corners()).map(Node::tag).sorted().toList();
      Facet facet = facets.computeIfAbsent(corners, key -> facet(type, nodes));
      for (String group : groups) {
        surfaces.computeIfAbsent(group, key -> new ArrayList<>()).add(facet);
      }
    }
  }

  GmshShape shape() {
    if (facets.isEmpty()) {
      throw new BadShape(
          "The mesh has no triangles or quadrangles. Mesh with gmsh -2, and if there are physical"
              + " groups, put every surface into a Physical Surface.");
    }
    List<MeshBoundary.NamedFigure> pieces = MeshBoundary.pieces(facets.values(), curves);
    if (pieces.size() != 1) {
      throw new BadShape(
          ("The mesh falls into %s pieces that share no edge. Solve each by itself or, if"
                  + " they touch, join them with Coherence or BooleanFragments.")
              .formatted(pieces.size()));
    }
    Map<String, List<Integer>> boundaries = new TreeMap<>();
    List<Set<String>> names = pieces.get(0).names();
    for (int face = 0; face < names.size(); face++) {
      for (String name : names.get(face)) {
        boundaries.computeIfAbsent(name, key -> new ArrayList<>()).add(face);
      }
    }
    Map<String, List<Figure>> regions = new TreeMap<>();
    surfaces.forEach((name, members) -> regions.put(name, MeshBoundary.figures(members)));
    return new GmshShape(pieces.get(0).figure(), boundaries, regions);
  }

  private static Facet facet(GmshElementType type, Node[] nodes) {
    int corners = type.corners();
    int inner = type.order() - 1;
    double area = 0;
    for (int i = 2; i < corners; i++) {
      Point origin = nodes[0].point();
      area += nodes[i - 1].point().minus(origin).cross(nodes[i].point().minus(origin));
    }
    List<List<Node>> edges = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      List<Node> edge = new ArrayList<>(inner + 2);
      edge.add(nodes[i]);
      edge.addAll(Arrays.asList(nodes).subList(corners + i * inner, corners + (i + 1) * inner));
      edge.add(nodes[(i + 1) % corners]);
      if (area < 0) {
        Collections.reverse(edge);
      }
      edges.add(area < 0 ? 0 : i, edge);
    }
    return new Facet(edges);
  }
}

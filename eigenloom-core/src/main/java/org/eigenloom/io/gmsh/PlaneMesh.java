package org.eigenloom.io.gmsh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.gmsh.GmshMesh.MeshElement;
import org.eigenloom.io.gmsh.GmshMesh.Node;
import org.eigenloom.io.gmsh.GmshShape.NamedCurve;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;

/**
 * The shape of a mesh in the plane. Only the boundaries of the mesh and of its physical surfaces
 * and its physical curves are kept, exactly as the elements draw them, so the size of the elements
 * does not matter where the edges are straight.
 */
final class PlaneMesh {
  /** A rotated geometry leaves rounding in z: relative, and absolute for a node at the origin. */
  private static final double FLAT = 1e-9;

  private static final double FLAT_AT_ORIGIN = 1e-15;

  /** A directed edge between corner nodes. */
  record DirectedEdge(long from, long to) {
    static DirectedEdge of(List<Node> edge) {
      return new DirectedEdge(edge.get(0).tag(), edge.get(edge.size() - 1).tag());
    }

    DirectedEdge reversed() {
      return new DirectedEdge(to, from);
    }
  }

  /** A triangle or quadrangle: anticlockwise, the nodes along each edge with both its ends. */
  record Facet(List<List<Node>> edges) {}

  private final Map<List<Long>, Facet> facets = new LinkedHashMap<>();
  private final Map<String, List<Facet>> surfaces = new TreeMap<>();

  /** The groups of each line, in both of its directions, and its nodes in the order of the file. */
  private final Map<DirectedEdge, Set<String>> curves = new HashMap<>();

  private final List<List<Node>> lines = new ArrayList<>();
  private final Map<String, String> omissions = new TreeMap<>();

  PlaneMesh(GmshMesh mesh) {
    if (mesh.elements().stream().anyMatch(element -> element.type().dimension() == 3)) {
      throw new BadShape(
          "The mesh has tetrahedra, but only plane elements can be used. Mesh a surface in the x-y plane with gmsh -2.");
    }
    Set<String> empty = new TreeSet<>(mesh.names());
    for (MeshElement element : mesh.elements()) {
      requireFlat(element, mesh.elements().get(0).nodes().get(0).z());
      element.groups().forEach(empty::remove);
      add(element);
    }
    boolean savedAll = !mesh.blocks() && empty.equals(mesh.names());
    for (String name : empty) {
      omit(
          name,
          savedAll
              ? "has no elements, as Gmsh's SaveAll drops the groups in format 2.2. Save the mesh without it, or in format 4.1."
              : "has no elements.");
    }
  }

  private static void requireFlat(MeshElement element, double level) {
    for (Node node : element.nodes()) {
      if (Math.abs(node.z() - level)
          > FLAT * (node.point().norm() + Math.abs(node.z())) + FLAT_AT_ORIGIN) {
        throw new BadShape(
            "Node " + node.tag() + " has another z. The mesh must lie in the x-y plane.");
      }
    }
  }

  private void add(MeshElement element) {
    GmshElementType type = element.type();
    if (type.dimension() == 0) {
      element.groups().forEach(name -> omit(name, "is of points, which can have no condition."));
    } else if (type.dimension() == 1 && !element.groups().isEmpty()) {
      List<Node> line = edge(element, 0);
      DirectedEdge side = DirectedEdge.of(line);
      Set<String> groups = curves.get(side);
      if (groups == null) {
        groups = new TreeSet<>();
        curves.put(side, groups);
        curves.put(side.reversed(), groups);
        lines.add(line);
      }
      groups.addAll(element.groups());
    } else if (type.dimension() == 2) {
      List<Long> corners =
          element.nodes().stream().limit(type.corners()).map(Node::tag).sorted().toList();
      Facet facet = facets.computeIfAbsent(corners, key -> facet(element));
      for (String group : element.groups()) {
        surfaces.computeIfAbsent(group, key -> new ArrayList<>()).add(facet);
      }
    }
  }

  private void omit(String name, String predicate) {
    omissions.put(name, "The mesh's group " + Words.quote(name) + " " + predicate);
  }

  GmshShape shape() {
    if (facets.isEmpty()) {
      throw new BadShape(
          "The mesh has no triangles or quadrangles. Mesh with gmsh -2, and if there are physical"
              + " groups, put every surface into a Physical Surface.");
    }
    MeshBoundary boundary = new MeshBoundary(facets.values());
    List<MeshBoundary.NamedFigure> pieces = boundary.pieces(curves);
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
    Figure figure = pieces.get(0).figure();
    return new GmshShape(figure, boundaries, inner(boundary, figure), regions, omissions);
  }

  /** Returns the named lines that are not on the boundary, whether or not elements have them. */
  private List<NamedCurve> inner(MeshBoundary boundary, Figure figure) {
    EdgeChain chain = new EdgeChain(figure.bounds().resolution());
    for (List<Node> line : lines) {
      DirectedEdge side = DirectedEdge.of(line);
      if (!boundary.has(side) && !line.get(0).point().equals(line.get(line.size() - 1).point())) {
        chain.add(line, curves.getOrDefault(side, Set.of()));
      }
    }
    return chain.curves();
  }

  private static Facet facet(MeshElement element) {
    List<Node> nodes = element.nodes();
    int corners = element.type().corners();
    double area = 0;
    for (int i = 2; i < corners; i++) {
      Point origin = nodes.get(0).point();
      area += nodes.get(i - 1).point().minus(origin).cross(nodes.get(i).point().minus(origin));
    }
    List<List<Node>> edges = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      List<Node> edge = edge(element, i);
      if (area < 0) {
        Collections.reverse(edge);
      }
      edges.add(area < 0 ? 0 : i, edge);
    }
    return new Facet(edges);
  }

  /** Returns the nodes along the edge that starts at a corner, with both its ends. */
  private static List<Node> edge(MeshElement element, int corner) {
    int corners = element.type().corners();
    int inner = element.type().order() - 1;
    List<Node> edge = new ArrayList<>(inner + 2);
    edge.add(element.nodes().get(corner));
    edge.addAll(element.nodes().subList(corners + corner * inner, corners + (corner + 1) * inner));
    edge.add(element.nodes().get((corner + 1) % corners));
    return edge;
  }
}

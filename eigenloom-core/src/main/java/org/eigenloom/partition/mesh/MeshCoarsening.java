package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.problem.geometry.Point;

/**
 * Takes out the vertices that refinement added and a good mesh can do without, by contracting an
 * edge at each. Refinement halves sizes, while the tiles may grow fivefold from one to the next.
 */
final class MeshCoarsening {
  private final PlanarGraph graph;
  private final TriangleSet triangles;
  private final TileQuality quality;

  private MeshCoarsening(PlanarGraph graph, TriangleSet triangles, TileQuality quality) {
    this.graph = graph;
    this.triangles = triangles;
    this.quality = quality;
  }

  static void apply(PlanarGraph graph, TriangleSet triangles, TileQuality quality) {
    MeshCoarsening coarsening = new MeshCoarsening(graph, triangles, quality);
    boolean changed = true;
    while (changed) {
      Deadline.checkIfSet();
      changed = false;
      for (int vertex = graph.size() - 1; !graph.isGiven(vertex); vertex--) {
        if (!triangles.at(vertex).isEmpty()) {
          boolean free = graph.leaving(vertex).isEmpty();
          changed |= free ? coarsening.removeFree(vertex) : coarsening.removeFromSegment(vertex);
        }
      }
    }
  }

  private boolean removeFree(int vertex) {
    for (int target : neighbours(vertex)) {
      if (!graph.isGiven(target) && graph.leaving(target).isEmpty()) {
        Point home = graph.point(target);
        for (Point place :
            List.of(middle(vertex, target), home.towards(graph.point(vertex), 0.5))) {
          graph.move(target, place);
          if (contract(vertex, target)) {
            return true;
          }
        }
        graph.move(target, home);
      }
      if (contract(vertex, target)) {
        return true;
      }
    }
    return false;
  }

  private boolean removeFromSegment(int vertex) {
    Segment first = graph.leaving(vertex).get(0).reversed();
    Segment second = graph.leaving(vertex).get(1);
    Segment joined = first.joined(second);
    if (!first.whole().equals(second.whole())
        || !ChordDivision.isFlatEnough(joined)
        || neighbours(joined.from()).contains(joined.to())) {
      return false;
    }
    graph.add(joined);
    if (contract(vertex, joined.from()) || contract(vertex, joined.to())) {
      graph.remove(first);
      graph.remove(second);
      return true;
    }
    graph.remove(joined);
    return false;
  }

  /** Moves a vertex's triangles over to a neighbour, if all the triangles there are then good. */
  private boolean contract(int vertex, int target) {
    List<Triangle> old = new ArrayList<>(triangles.at(vertex));
    old.addAll(triangles.at(target).stream().filter(other -> !other.has(vertex)).toList());
    Set<Integer> singularities = new TreeSet<>();
    for (Triangle triangle : old) {
      singularities.addAll(triangle.singularities);
    }
    List<Triangle> fresh = new ArrayList<>();
    for (Triangle triangle : old) {
      int pivot = triangle.has(vertex) ? vertex : target;
      if (pivot == target || !triangle.has(target)) {
        Triangle moved = new Triangle(target, triangle.after(pivot), triangle.before(pivot));
        moved.material = triangle.material;
        boolean fixed = pivot == target && !graph.leaving(target).isEmpty();
        moved.singularities.addAll(fixed ? triangle.singularities : singularities);
        if (!quality.isGood(moved)) {
          return false;
        }
        fresh.add(moved);
      }
    }
    old.forEach(triangles::remove);
    fresh.forEach(triangles::add);
    return true;
  }

  /** Returns the mean of the vertices around an edge. */
  private Point middle(int one, int other) {
    Set<Integer> around = neighbours(one);
    around.addAll(neighbours(other));
    around.removeAll(List.of(one, other));
    Point sum = Point.ZERO;
    for (int vertex : around) {
      sum = sum.plus(graph.point(vertex));
    }
    return sum.times(1.0 / around.size());
  }

  private Set<Integer> neighbours(int vertex) {
    Set<Integer> neighbours = new LinkedHashSet<>();
    for (Triangle triangle : triangles.at(vertex)) {
      neighbours.add(triangle.after(vertex));
      neighbours.add(triangle.before(vertex));
    }
    return neighbours;
  }
}

package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of triangles that finds its members by vertex and by edge, in a reproducible order. */
final class TriangleSet {
  private final Set<Triangle> all = new LinkedHashSet<>();
  private final List<List<Triangle>> stars = new ArrayList<>();

  TriangleSet(int vertices) {
    for (int vertex = 0; vertex < vertices; vertex++) {
      stars.add(new ArrayList<>());
    }
  }

  List<Triangle> list() {
    return new ArrayList<>(all);
  }

  List<Triangle> at(int vertex) {
    return stars.get(vertex);
  }

  /** Returns the triangle to the left of an edge, if there is one. */
  @Nullable Triangle leftOf(int from, int to) {
    boolean fewer = stars.get(from).size() <= stars.get(to).size();
    for (Triangle triangle : stars.get(fewer ? from : to)) {
      if (fewer ? triangle.after(from) == to : triangle.before(to) == from) {
        return triangle;
      }
    }
    return null;
  }

  void add(Triangle triangle) {
    all.add(triangle);
    for (int vertex : triangle.vertices) {
      stars.get(vertex).add(triangle);
    }
  }

  void remove(Triangle triangle) {
    all.remove(triangle);
    for (int vertex : triangle.vertices) {
      stars.get(vertex).remove(triangle);
    }
  }
}

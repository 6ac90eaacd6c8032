package org.eigenloom.partition.mesh;

import java.util.Set;
import java.util.TreeSet;

/** Three vertices, anticlockwise. Two triangles are equal only if they are the same object. */
final class Triangle {
  final int[] vertices;

  /** The singular vertices and bends nearby, whose distance limits this triangle's size. */
  final Set<Integer> singularities = new TreeSet<>();

  /** The number of its material. */
  int material = SegmentSide.OUTSIDE.material();

  Triangle(int a, int b, int c) {
    vertices = new int[] {a, b, c};
  }

  /** Returns a vertex by its index, taken cyclically. */
  int vertex(int place) {
    return vertices[place % 3];
  }

  int after(int vertex) {
    return vertices[0] == vertex ? vertices[1] : vertices[1] == vertex ? vertices[2] : vertices[0];
  }

  int before(int vertex) {
    return after(after(vertex));
  }

  boolean has(int vertex) {
    return vertices[0] == vertex || vertices[1] == vertex || vertices[2] == vertex;
  }
}

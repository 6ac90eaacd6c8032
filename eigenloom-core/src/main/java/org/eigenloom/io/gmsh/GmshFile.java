package org.eigenloom.io.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.io.gmsh.GmshElements.Node;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Point;

/**
 * Reads a plane mesh in Gmsh's ASCII formats 2.2 and 4.1, with triangles and quadrangles of order 1
 * to 3. Only the boundaries of the mesh and of its physical surfaces are kept, exactly as the
 * elements draw them, so the size of the elements does not matter where the edges are straight.
 */
public final class GmshFile {

  /** Only the outline is used, so a finer mesh than this (about a million elements) is a waste. */
  private static final int LONGEST = 64 << 20;

  /** A rotated geometry leaves rounding in z: relative, and absolute for a node at the origin. */
  private static final double FLAT = 1e-9;

  private static final double FLAT_AT_ORIGIN = 1e-15;

  /** An entity or a physical group. Each dimension has its own tags. */
  private record Tag(long dimension, long number) {}

  private final GmshTokens tokens;
  private final Map<Tag, String> names = new HashMap<>();
  private final Map<Tag, List<String>> entityGroups = new HashMap<>();
  private final Map<Long, Node> nodes = new HashMap<>();
  private final GmshElements elements = new GmshElements();
  private double firstZ;

  private GmshFile(String text) {
    tokens = new GmshTokens(text);
  }

  /**
   * Returns the shape in the text of a mesh file.
   *
   * @throws BadShape if the text is not such a mesh, or the mesh is not one plane figure
   */
  public static GmshShape parse(String text) {
    if (text.length() > LONGEST) {
      throw new BadShape("The mesh is over 64 MB. Only its outline is used: mesh it coarsely.");
    }
    return new GmshFile(text).read();
  }

  private GmshShape read() {
    boolean blocks = readFormat();
    while (tokens.hasMore()) {
      String section = tokens.word();
      switch (section) {
        case "$PhysicalNames" -> readNames();
        case "$Entities" -> readEntities();
        case "$Nodes" -> readItems(blocks, this::readNodeBlock, () -> readNode(tokens.integer()));
        case "$Elements" -> readItems(blocks, this::readElementBlock, this::readTaggedElement);
        case "$PartitionedEntities", "$ParametricNodes" ->
            throw tokens.fault("save the mesh without partitions and parametric coordinates.");
        default -> {
          skipSection(section);
          continue;
        }
      }
      String end = tokens.word();
      if (!end.equals("$End" + section.substring(1))) {
        throw tokens.expected("the end of " + section + " after the items that it counts", end);
      }
    }
    return elements.shape();
  }

  /** Reads the header, and returns whether nodes and elements come in blocks. */
  private boolean readFormat() {
    String first = tokens.word();
    while (first.equals("$Comments")) {
      skipSection(first);
      first = tokens.word();
    }
    if (!first.equals("$MeshFormat")) {
      throw tokens.expected("$MeshFormat, as in a .msh file that gmsh -2 writes", first);
    }
    String version = tokens.word();
    if (!List.of("2", "2.0", "2.1", "2.2", "4.1").contains(version)) {
      throw tokens.expected("format 2.2 or 4.1 (save with -format msh41)", version);
    }
    if (tokens.integer() != 0) {
      throw tokens.fault("the file is binary. Save it as ASCII, without -bin.");
    }
    skipSection(first);
    return version.equals("4.1");
  }

  private void skipSection(String section) {
    if (!section.startsWith("$")) {
      throw tokens.expected("a section such as $Nodes", section);
    }
    String end = "$End" + section.substring(1);
    String word = tokens.word();
    while (!word.equals(end)) {
      word = tokens.word();
    }
  }

  private void readNames() {
    for (int left = tokens.count(); left > 0; left--) {
      Tag group = new Tag(tokens.integer(), tokens.integer());
      names.put(group, tokens.restOfLine().replaceAll("^\"|\"$", ""));
    }
  }

  private void readEntities() {
    int[] counts = {tokens.count(), tokens.count(), tokens.count(), tokens.count()};
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        List<String> groups = new ArrayList<>();
        entityGroups.put(new Tag(dimension, tokens.integer()), groups);
        tokens.skip(dimension == 0 ? 3 : 6);
        for (int left = tokens.count(); left > 0; left--) {
          groups.add(name(dimension, tokens.integer()));
        }
        tokens.skip(dimension == 0 ? 0 : tokens.count());
      }
    }
  }

  private void readItems(boolean blocks, Runnable block, Runnable single) {
    int count = tokens.count();
    tokens.skip(blocks ? 3 : 0);
    for (int i = 0; i < count; i++) {
      (blocks ? block : single).run();
    }
  }

  private void readNodeBlock() {
    int dimension = tokens.count();
    tokens.skip(1);
    boolean parametric = tokens.integer() != 0;
    long[] tags = new long[tokens.count()];
    for (int i = 0; i < tags.length; i++) {
      tags[i] = tokens.integer();
    }
    for (long tag : tags) {
      readNode(tag);
      tokens.skip(parametric ? dimension : 0);
    }
  }

  private void readNode(long tag) {
    Point point = new Point(tokens.real(), tokens.real());
    double z = tokens.real();
    if (nodes.isEmpty()) {
      firstZ = z;
    }
    if (Math.abs(z - firstZ) > FLAT * (point.norm() + Math.abs(z)) + FLAT_AT_ORIGIN) {
      throw tokens.fault("node " + tag + " has another z. The mesh must lie in the x-y plane.");
    }
    if (nodes.put(tag, new Node(tag, point)) != null) {
      throw tokens.fault("node " + tag + " is listed twice.");
    }
  }

  private void readElementBlock() {
    Tag entity = new Tag(tokens.integer(), tokens.integer());
    GmshElementType type = GmshElementType.read(tokens);
    for (int left = tokens.count(); left > 0; left--) {
      tokens.integer();
      readElement(type, entityGroups.getOrDefault(entity, List.of()));
    }
  }

  private void readTaggedElement() {
    tokens.integer();
    GmshElementType type = GmshElementType.read(tokens);
    int tags = tokens.count();
    long group = tags > 0 ? tokens.integer() : 0;
    tokens.skip(tags - 1);
    int dimension = Math.min(2, type.corners() - 1);
    readElement(type, group == 0 ? List.of() : List.of(name(dimension, group)));
  }

  private void readElement(GmshElementType type, List<String> groups) {
    Node[] members = new Node[type.nodes()];
    for (int i = 0; i < members.length; i++) {
      long tag = tokens.integer();
      Node node = nodes.get(tag);
      if (node == null) {
        throw tokens.fault("an element has node " + tag + ", which $Nodes does not list.");
      }
      members[i] = node;
    }
    elements.add(type, members, groups);
  }

  /** A negative number only says that the entity is reversed in its group. */
  private String name(int dimension, long group) {
    long number = Math.abs(group);
    return names.getOrDefault(new Tag(dimension, number), Long.toString(number));
  }
}

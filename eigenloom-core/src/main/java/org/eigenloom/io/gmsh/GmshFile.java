package org.eigenloom.io.gmsh;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.io.gmsh.GmshMesh.MeshElement;
import org.eigenloom.io.gmsh.GmshMesh.Node;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Point;

/**
 * Reads a mesh in Gmsh's formats 2.2 and 4.1, ASCII or binary, with triangles, quadrangles and
 * tetrahedra of order 1 to 3. The formats are those of the Gmsh reference manual, "MSH file
 * format".
 */
public final class GmshFile {
  /** Only the outline is used, so a finer mesh than this (about a million elements) is a waste. */
  public static final int MOST_MEBIBYTES = 64;

  private static final Pattern BINARY = Pattern.compile("\\$MeshFormat\\s+\\S+\\s+1\\s");

  /** The header lies within so many bytes, even after some comments. */
  private static final int HEAD = 4096;

  /** An entity or a physical group. Each dimension has its own tags. */
  private record Tag(long dimension, long number) {}

  private final GmshInput input;
  private final Map<Tag, String> names = new HashMap<>();
  private final Map<Tag, List<String>> entityGroups = new HashMap<>();
  private final Map<Long, Node> nodes = new HashMap<>();
  private final List<MeshElement> elements = new ArrayList<>();
  private boolean blocks;

  private GmshFile(byte[] content) {
    input = new GmshInput(content);
  }

  /** Returns the content of a mesh file. */
  public static byte[] bytes(Path path) {
    return TextFile.bytes(path, MOST_MEBIBYTES);
  }

  /**
   * Returns the shape in the content of the named file.
   *
   * @throws BadShape if it is not such a mesh, or the mesh is not one plane figure
   */
  public static GmshShape parse(String name, byte[] content) {
    String head =
        new String(content, 0, Math.min(HEAD, content.length), StandardCharsets.ISO_8859_1);
    byte[] plain =
        BINARY.matcher(head).find()
            ? content
            : TextFile.decode(name, content)
                .text()
                .replace('\u00a0', ' ')
                .getBytes(StandardCharsets.UTF_8);
    return new PlaneMesh(new GmshFile(plain).read()).shape();
  }

  private GmshMesh read() {
    readFormat();
    while (input.hasMore()) {
      String section = input.word();
      switch (section) {
        case "$PhysicalNames" -> readNames();
        case "$Entities" -> readEntities();
        case "$Nodes" -> readNodes();
        case "$Elements" -> readElements();
        case "$PartitionedEntities", "$ParametricNodes" ->
            throw input.fault("save the mesh without partitions and parametric coordinates.");
        default -> {
          skipSection(section);
          continue;
        }
      }
      input.endData();
      String end = input.word();
      if (!end.equals("$End" + section.substring(1))) {
        throw input.expected("the end of " + section + " after the items that it counts", end);
      }
    }
    return new GmshMesh(elements, new TreeSet<>(names.values()), blocks);
  }

  private void readFormat() {
    String first = input.word();
    while (first.equals("$Comments")) {
      skipSection(first);
      first = input.word();
    }
    if (!first.equals("$MeshFormat")) {
      throw input.expected("$MeshFormat, as in a .msh file that gmsh -2 writes", first);
    }
    String version = input.word();
    if (!List.of("2", "2.0", "2.1", "2.2", "4.1").contains(version)) {
      throw input.expected("format 2.2 or 4.1 (save with -format msh41)", version);
    }
    blocks = version.equals("4.1");
    if (input.integer() != 0) {
      String size = input.word();
      if (!size.equals("8") && !(blocks && size.equals("4"))) {
        throw input.expected("a data size of 8", size);
      }
      // Format 2.2 states the size of a double, and has an int wherever 4.1 has a size_t.
      input.declareBinary(blocks ? Integer.parseInt(size) : Integer.BYTES);
    }
    skipSection(first);
  }

  private void skipSection(String section) {
    if (!section.startsWith("$")) {
      throw input.expected("a section such as $Nodes", section);
    }
    String end = "$End" + section.substring(1);
    String word = input.word();
    while (!word.endsWith(end)) {
      word = input.word();
    }
  }

  private void readNames() {
    for (int left = input.count(); left > 0; left--) {
      Tag group = new Tag(input.integer(), input.integer());
      names.put(group, input.restOfLine().replaceAll("^\"|\"$", ""));
    }
  }

  private void readEntities() {
    input.beginData();
    int[] counts = {input.count(), input.count(), input.count(), input.count()};
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        List<String> groups = new ArrayList<>();
        entityGroups.put(new Tag(dimension, input.integer()), groups);
        input.skip(dimension == 0 ? 3 : 6, Double.BYTES);
        for (int left = input.count(); left > 0; left--) {
          groups.add(name(dimension, input.integer()));
        }
        input.skip(dimension == 0 ? 0 : input.count(), Integer.BYTES);
      }
    }
  }

  /** Reads the head of $Nodes or $Elements, and returns how many blocks or items follow. */
  private int readHead() {
    if (!blocks) {
      int count = input.count();
      input.beginData();
      return count;
    }
    input.beginData();
    int count = input.count();
    // The number of items, and their least and greatest tag.
    for (int i = 0; i < 3; i++) {
      input.size();
    }
    return count;
  }

  private void readNodes() {
    for (int left = readHead(); left > 0; left--) {
      if (blocks) {
        readNodeBlock();
      } else {
        readNode(input.size());
      }
    }
  }

  private void readNodeBlock() {
    int dimension = (int) input.integer();
    input.integer();
    boolean parametric = input.integer() != 0;
    List<Long> tags = new ArrayList<>();
    for (int left = input.count(); left > 0; left--) {
      tags.add(input.size());
    }
    for (long tag : tags) {
      readNode(tag);
      input.skip(parametric ? dimension : 0, Double.BYTES);
    }
  }

  private void readNode(long tag) {
    Node node = new Node(tag, new Point(input.real(), input.real()), input.real());
    if (nodes.put(tag, node) != null) {
      throw input.fault("node " + tag + " is listed twice.");
    }
  }

  private void readElements() {
    for (int left = readHead(); left > 0; ) {
      left -= blocks ? readElementBlock() : readTaggedElements();
    }
  }

  /** Reads a block of format 4.1, which counts as one item. */
  private int readElementBlock() {
    Tag entity = new Tag(input.integer(), input.integer());
    GmshElementType type = GmshElementType.read(input);
    for (int left = input.count(); left > 0; left--) {
      input.size();
      readElement(type, entityGroups.getOrDefault(entity, List.of()));
    }
    return 1;
  }

  /** Reads a line of format 2.2, or in binary the elements that share a head; returns how many. */
  private int readTaggedElements() {
    boolean shared = input.isBinary();
    input.skip(shared ? 0 : 1, Integer.BYTES);
    GmshElementType type = GmshElementType.read(input);
    int count = shared ? input.count() : 1;
    int tags = input.count();
    for (int i = 0; i < count; i++) {
      input.skip(shared ? 1 : 0, Integer.BYTES);
      long group = tags > 0 ? input.integer() : 0;
      input.skip(tags - 1, Integer.BYTES);
      readElement(type, group == 0 ? List.of() : List.of(name(type.dimension(), group)));
    }
    return count;
  }

  private void readElement(GmshElementType type, List<String> groups) {
    Node[] members = new Node[type.nodes()];
    for (int i = 0; i < members.length; i++) {
      long tag = input.size();
      Node node = nodes.get(tag);
      if (node == null) {
        throw input.fault("an element has node " + tag + ", which $Nodes does not list.");
      }
      members[i] = node;
    }
    elements.add(new MeshElement(type, List.of(members), groups));
  }

  /** A negative number only says that the entity is reversed in its group. */
  private String name(int dimension, long group) {
    long number = Math.abs(group);
    return names.getOrDefault(new Tag(dimension, number), Long.toString(number));
  }
}

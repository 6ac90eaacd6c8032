package org.eigenloom.io.gmsh;

/**
 * A kind of Gmsh element. Its nodes are the corners, then those inside each edge, then the rest.
 *
 * @param dimension 0 for a point, 1 for a line, 2 for a surface element and 3 for a solid one
 * @param corners how many corners it has
 * @param order the degree of its edges
 * @param nodes how many nodes it lists
 */
record GmshElementType(int dimension, int corners, int order, int nodes) {
  /** Reads the number by which the file format knows the type. */
  static GmshElementType read(GmshInput input) {
    String wanted = "the type of a plane element of order 1 to 3 (mesh with gmsh -2)";
    String number = Long.toString(input.integer());
    return switch (number) {
      case "15" -> new GmshElementType(0, 1, 1, 1);
      case "1" -> new GmshElementType(1, 2, 1, 2);
      case "8" -> new GmshElementType(1, 2, 2, 3);
      case "26" -> new GmshElementType(1, 2, 3, 4);
      case "2" -> new GmshElementType(2, 3, 1, 3);
      case "9" -> new GmshElementType(2, 3, 2, 6);
      case "20" -> new GmshElementType(2, 3, 3, 9);
      case "21" -> new GmshElementType(2, 3, 3, 10);
      case "3" -> new GmshElementType(2, 4, 1, 4);
      case "16" -> new GmshElementType(2, 4, 2, 8);
      case "10" -> new GmshElementType(2, 4, 2, 9);
      case "39" -> new GmshElementType(2, 4, 3, 12);
      case "36" -> new GmshElementType(2, 4, 3, 16);
      case "4" -> new GmshElementType(3, 4, 1, 4);
      case "11" -> new GmshElementType(3, 4, 2, 10);
      case "29" -> new GmshElementType(3, 4, 3, 20);
      default -> throw input.expected(wanted, number);
    };
  }
}

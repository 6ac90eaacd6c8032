package org.eigenloom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.io.toml.TomlNode;

/**
 * The set on which an equation holds, or a hole or a region in it. The ends of an interval, a
 * rectangle or a box may be infinite. A shape is checked when its problem is built.
 */
public final class Domain {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final TomlNode.Table shape;
  private final List<TomlNode> holes;

  private Domain(TomlNode.Table shape, List<TomlNode> holes) {
    this.shape = shape;
    this.holes = holes;
  }

  private Domain(Object... keysAndValues) {
    this(JavaValues.table(keysAndValues), List.of());
  }

  /** Returns a box from the low and the high end of each axis in turn. */
  private static Domain withEnds(Object... ends) {
    Map<String, TomlNode> axes = new LinkedHashMap<>();
    for (int axis = 0; 2 * axis < ends.length; axis++) {
      axes.put(
          "xyz".substring(axis, axis + 1), JavaValues.list(ends[2 * axis], ends[2 * axis + 1]));
    }
    return new Domain((TomlNode.Table) JavaValues.of(axes), List.of());
  }

  private static Domain centered(String shape, String sizeKey, Object size, Object... center) {
    return new Domain(shape, JavaValues.table("center", center, sizeKey, size));
  }

  /** Returns the whole line. */
  public static Domain line() {
    return interval(-INF, INF);
  }

  /** Returns the half-line of positive x. */
  public static Domain halfLine() {
    return interval(0, INF);
  }

  /** Returns the whole plane. */
  public static Domain plane() {
    return rectangle(-INF, INF, -INF, INF);
  }

  /** Returns the whole of space. */
  public static Domain space() {
    return box(-INF, INF, -INF, INF, -INF, INF);
  }

  /** Returns an interval. */
  public static Domain interval(double low, double high) {
    return withEnds(low, high);
  }

  /** Returns an interval given by formulas, which may use the problem's parameters. */
  public static Domain interval(String low, String high) {
    return withEnds(low, high);
  }

  /** Returns a rectangle or a strip. */
  public static Domain rectangle(double lowX, double highX, double lowY, double highY) {
    return withEnds(lowX, highX, lowY, highY);
  }

  /** Returns a rectangle given by formulas, which may use the problem's parameters. */
  public static Domain rectangle(String lowX, String highX, String lowY, String highY) {
    return withEnds(lowX, highX, lowY, highY);
  }

  /** Returns a box in space. */
  public static Domain box(
      double lowX, double highX, double lowY, double highY, double lowZ, double highZ) {
    return withEnds(lowX, highX, lowY, highY, lowZ, highZ);
  }

  /** Returns a box given by formulas, which may use the problem's parameters. */
  public static Domain box(
      String lowX, String highX, String lowY, String highY, String lowZ, String highZ) {
    return withEnds(lowX, highX, lowY, highY, lowZ, highZ);
  }

  /** Returns all of the space with these coordinates, of which there may be 64. */
  public static Domain axes(String... names) {
    Domain domain = new Domain("axes", Map.of());
    for (String name : names) {
      domain = domain.axis(name, -INF, INF);
    }
    return domain;
  }

  /** Returns this domain of {@link #axes} with other ends for an axis, or with one more. */
  public Domain axis(String name, double low, double high) {
    return withAxis(name, JavaValues.list(low, high));
  }

  /** Does the same with formulas, which may use the problem's parameters. */
  public Domain axis(String name, String low, String high) {
    return withAxis(name, JavaValues.list(low, high));
  }

  private Domain withAxis(String name, TomlNode ends) {
    if (!(shape.values().get("axes") instanceof TomlNode.Table known)) {
      throw new InvalidInputException("domain", "Only a domain from Domain.axes has named axes.");
    }
    Map<String, TomlNode> axes = new LinkedHashMap<>(known.values());
    axes.put(name, ends);
    return new Domain(JavaValues.table("axes", axes), holes);
  }

  /** Returns a disk. */
  public static Domain disk(double centerX, double centerY, double radius) {
    return centered("disk", "radius", radius, centerX, centerY);
  }

  /** Returns a disk given by formulas, which may use the problem's parameters. */
  public static Domain disk(String centerX, String centerY, String radius) {
    return centered("disk", "radius", radius, centerX, centerY);
  }

  /** Returns an ellipse with its axes along x and y. */
  public static Domain ellipse(double centerX, double centerY, double radiusX, double radiusY) {
    return centered("ellipse", "radii", JavaValues.list(radiusX, radiusY), centerX, centerY);
  }

  /** Returns an ellipse given by formulas, which may use the problem's parameters. */
  public static Domain ellipse(String centerX, String centerY, String radiusX, String radiusY) {
    return centered("ellipse", "radii", JavaValues.list(radiusX, radiusY), centerX, centerY);
  }

  /** Returns a ball in space. */
  public static Domain ball(double centerX, double centerY, double centerZ, double radius) {
    return centered("ball", "radius", radius, centerX, centerY, centerZ);
  }

  /** Returns a ball given by formulas, which may use the problem's parameters. */
  public static Domain ball(String centerX, String centerY, String centerZ, String radius) {
    return centered("ball", "radius", radius, centerX, centerY, centerZ);
  }

  /** Returns a polygon whose vertices, each {@code {x, y}}, run either way round. */
  public static Domain polygon(double[]... vertices) {
    return new Domain("polygon", vertices);
  }

  /** Returns a polygon given by formulas, which may use the problem's parameters. */
  public static Domain polygon(String[]... vertices) {
    return new Domain("polygon", vertices);
  }

  /** Returns the inside of a closed SVG path, with y up. Subpaths inside it are holes. */
  public static Domain path(String data) {
    return new Domain("path", data);
  }

  /** Returns the shape of a plane Gmsh mesh, with its named boundaries and regions. */
  public static Domain mesh(Path file) {
    return new Domain("mesh", file.toString());
  }

  /** Returns this shape with one more hole. */
  public Domain without(Domain hole) {
    List<TomlNode> more = new ArrayList<>(holes);
    more.add(JavaValues.of(hole.keys()));
    return new Domain(shape, List.copyOf(more));
  }

  Map<String, TomlNode> keys() {
    Map<String, TomlNode> keys = new LinkedHashMap<>(shape.values());
    if (!holes.isEmpty()) {
      keys.put("holes", JavaValues.of(holes));
    }
    return keys;
  }
}

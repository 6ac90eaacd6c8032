package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.gmsh.GmshFile;
import org.eigenloom.io.gmsh.GmshShape;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.PathFigure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Extent;

/** Reads the shape of a domain, a hole or a region. */
final class ShapeReader {
  private static final List<String> KINDS =
      List.of("polygon", "disk", "ellipse", "ball", "path", "mesh", "name", "axes");

  /** Powers of a length, and of its inverse, must stay within the range of a double. */
  private static final double LARGEST = 1e50;

  private ShapeReader() {}

  /** Reads [domain]. Which curves of a mesh are walls depends on [boundary]. */
  static NamedShape domain(ProblemEntry entry, ProblemEntry boundary, Attachments attachments) {
    ProblemSection section = new ProblemSection(entry, ProblemKeys.DOMAIN);
    String kind = kind(section);
    if (kind.equals("box")) {
      int dimension = section.has("z") ? 3 : section.has("y") ? 2 : 1;
      for (String axis : ProblemKeys.AXES.subList(0, dimension)) {
        if (!section.has(axis)) {
          throw section.fault(
              "The box lacks \"" + axis + "\". Its axes are x, or x and y, or x, y and z.");
        }
      }
      return new NamedShape(withHoles(box(section, dimension), section), true);
    }
    if (kind.equals("axes")) {
      return new NamedShape(withHoles(namedBox(section.get(kind)), section), true);
    }
    if (kind.equals("mesh")) {
      return mesh(section, boundary, attachments);
    }
    if (kind.equals("path")) {
      PathFigure path = path(section.get(kind));
      return new NamedShape(
          withHoles(new Extent.Plane(path.figure()), section), false, MeshParts.NONE, path.faces());
    }
    return new NamedShape(withHoles(plain(section, 0), section), false);
  }

  private static NamedShape mesh(
      ProblemSection section, ProblemEntry boundary, Attachments attachments) {
    ProblemEntry name = section.get("mesh");
    try {
      GmshShape mesh =
          attachments.once(
              name.text(),
              GmshShape.class,
              () ->
                  GmshFile.parse(
                      attachments.path(name),
                      attachments.bytes(name, GmshFile.MOST_MEBIBYTES, GmshFile::bytes)));
      Figure figure = figure(withHoles(new Extent.Plane(mesh.figure()), section), name);
      MeshParts parts = MeshParts.of(mesh, figure, boundary);
      if (!parts.walls().isEmpty()) {
        attachments.markRevised();
      }
      parts.omissions().values().forEach(name::warn);
      return new NamedShape(
          new Extent.Plane(figure.without(parts.walls())), false, parts, List.of());
    } catch (BadShape fault) {
      throw name.fault(Words.excerpt(name.text()) + ": " + fault.getMessage());
    }
  }

  private static PathFigure path(ProblemEntry entry) {
    try {
      PathFigure path = PathFigure.of(entry.text());
      path.warnings().forEach(entry::warn);
      return path;
    } catch (BadShape fault) {
      throw entry.fault("" + fault.getMessage());
    }
  }

  /** Returns the one key that states the shape, or "box". */
  static String kind(ProblemSection section) {
    String found = "";
    String foundKey = "";
    for (String key : section.keys()) {
      String kind = ProblemKeys.AXES.contains(key) ? "box" : key;
      if (kind.equals("box") || KINDS.contains(kind)) {
        if (!found.isEmpty() && !found.equals(kind)) {
          throw section.fault(
              key, "The shape is already given by \"" + foundKey + "\". Keep one of the two.");
        }
        found = kind;
        foundKey = key;
      }
    }
    if (found.isEmpty()) {
      throw section.fault(
          "No shape is given. Add x = [low, high], or axes, a polygon, disk, ellipse, ball or path.");
    }
    return found;
  }

  /** Reads a hole or a region without its holes. An axis that a box leaves out is unbounded. */
  static Extent plain(ProblemSection section, int dimension) {
    String kind = kind(section);
    if (kind.equals("box")) {
      for (String axis : ProblemKeys.AXES.subList(dimension, 3)) {
        if (section.has(axis)) {
          throw section.fault(axis, "The domain has no such axis. Leave it out.");
        }
      }
      return box(section, dimension);
    }
    ProblemEntry entry = section.get(kind);
    int own = kind.equals("ball") ? 3 : 2;
    if (dimension != 0 && dimension != own) {
      List<String> suited =
          List.of("x = [low, high]", "a plane shape, such as a disk", "a ball or a box");
      String cause = "This shape has " + own + " dimensions, but the domain has " + dimension;
      throw entry.fault(cause + ". Use " + suited.get(dimension - 1) + ".");
    }
    if (kind.equals("ball")) {
      ProblemSection ball = entry.section("center", "radius");
      double radius = ball.get("radius").positive();
      double[] center = ball.center(3);
      for (double middle : center) {
        requireInRange(entry, middle - radius, middle + radius);
      }
      return new Extent.Ball(center, radius, 0);
    }
    try {
      return new Extent.Plane(
          kind.equals("path") ? path(entry).figure() : Figure.of(outline(kind, entry)));
    } catch (BadShape fault) {
      throw entry.fault("" + fault.getMessage());
    }
  }

  private static Outline outline(String kind, ProblemEntry entry) {
    if (kind.equals("polygon")) {
      List<Point> vertices = new ArrayList<>();
      for (ProblemEntry vertex : entry.items()) {
        vertices.add(point(vertex.point(2)));
      }
      return Outline.polygon(vertices);
    }
    if (kind.equals("disk")) {
      ProblemSection disk = entry.section("center", "radius");
      return Outline.disk(point(disk.center(2)), disk.get("radius").positive());
    }
    ProblemSection ellipse = entry.section("center", "radii", "angle");
    List<ProblemEntry> radii = ellipse.get("radii").items(2, "[along x, along y]");
    Point center = point(ellipse.center(2));
    double[] lengths = {radii.get(0).positive(), radii.get(1).positive()};
    double angle = ellipse.has("angle") ? ellipse.get("angle").number() : 0;
    return Outline.ellipse(center, lengths[0], lengths[1], angle);
  }

  private static Extent.Box box(ProblemSection section, int dimension) {
    double[] low = Vectors.filled(dimension, Double.NEGATIVE_INFINITY);
    double[] high = Vectors.filled(dimension, Double.POSITIVE_INFINITY);
    for (int axis = 0; axis < dimension; axis++) {
      if (section.has(ProblemKeys.AXES.get(axis))) {
        readInterval(section.get(ProblemKeys.AXES.get(axis)), axis, low, high);
      }
    }
    return new Extent.Box(low, high);
  }

  private static Extent.Box namedBox(ProblemEntry table) {
    List<ProblemEntry.Member> axes = table.members();
    if (axes.isEmpty() || axes.size() > FormulaScope.MOST_AXES) {
      throw table.fault(
          "There are %s axes. Give 1 to %s, as in axes.q1 = [-inf, inf]."
              .formatted(axes.size(), FormulaScope.MOST_AXES));
    }
    double[] low = new double[axes.size()];
    double[] high = new double[axes.size()];
    for (int axis = 0; axis < low.length; axis++) {
      ProblemEntry.Member member = axes.get(axis);
      try {
        FormulaScope.requireAxisName(member.name());
      } catch (BadFormula fault) {
        throw member.value().fault("" + fault.getMessage());
      }
      if (List.of("default", "bloch").contains(ProblemKeys.canonical(member.name()))) {
        throw member.value().fault("This name is a key of [boundary]. Choose another.");
      }
      readInterval(member.value(), axis, low, high);
    }
    return new Extent.Box(low, high, axes.stream().map(ProblemEntry.Member::name).toList());
  }

  private static void readInterval(ProblemEntry interval, int axis, double[] low, double[] high) {
    List<ProblemEntry> ends = interval.items(2, "[low, high]");
    low[axis] = ends.get(0).extendedNumber();
    high[axis] = ends.get(1).extendedNumber();
    if (low[axis] >= high[axis]) {
      String flaw = low[axis] > high[axis] ? "reversed" : "empty";
      throw interval.fault(
          "The interval from %s to %s is %s. Write [low, high] with low below high."
              .formatted(Words.number(low[axis]), Words.number(high[axis]), flaw));
    }
    requireInRange(interval, low[axis], high[axis]);
  }

  private static void requireInRange(ProblemEntry entry, double low, double high) {
    for (double end : new double[] {low, high}) {
      if ((Double.isFinite(end) && Math.abs(end) > LARGEST) || high - low < 1 / LARGEST) {
        throw entry.fault(
            "A size must lie between 1e-50 and 1e50. Write inf for an infinite end, or choose"
                + " another unit of length.");
      }
    }
  }

  /** Returns a shape less the holes that its table lists. */
  static Extent withHoles(Extent extent, ProblemSection section) {
    if (section.list("holes").isEmpty()) {
      return extent;
    }
    ProblemEntry list = section.get("holes");
    if (section.has("axes")) {
      throw list.fault("Holes need the axes x and y. Write those in place of axes.");
    }
    if (extent instanceof Extent.Ball ball) {
      return shell(ball, list);
    }
    Figure figure = figure(extent, list);
    List<Outline> holes = new ArrayList<>();
    for (ProblemEntry entry : list.oneOrMore()) {
      Figure hole = figure(plain(new ProblemSection(entry, ProblemKeys.SHAPE), 2), entry);
      if (!hole.holes().isEmpty()) {
        throw entry.fault("A hole cannot have holes. Give its path one subpath.");
      }
      holes.add(hole.outline());
    }
    try {
      return new Extent.Plane(figure.without(holes));
    } catch (BadShape fault) {
      throw list.fault("" + fault.getMessage());
    }
  }

  private static Extent shell(Extent.Ball ball, ProblemEntry list) {
    List<ProblemEntry> holes = list.oneOrMore();
    if (holes.size() == 1
        && plain(new ProblemSection(holes.get(0), ProblemKeys.SHAPE), 3) instanceof Extent.Ball hole
        && Arrays.equals(hole.center(), ball.center())
        && hole.radius() < ball.radius()) {
      return new Extent.Ball(ball.center(), ball.radius(), hole.radius());
    }
    throw list.fault("A ball can have one hole only: a smaller ball with the same center.");
  }

  /** Returns a plane shape or a finite rectangle as a figure, and refuses every other. */
  static Figure figure(Extent extent, ProblemEntry place) {
    if (extent instanceof Extent.Plane plane) {
      return plane.figure();
    }
    if (extent.dimension() == 2 && isFiniteBox(extent)) {
      try {
        return Figure.of(Outline.rectangle(point(extent.low()), point(extent.high())));
      } catch (BadShape fault) {
        throw place.fault("" + fault.getMessage());
      }
    }
    throw place.fault(
        "Holes, and the shapes that have them, must be plane and bounded, or concentric balls."
            + " Give finite x and y, or use a [[region]] with a high potential.");
  }

  /** Returns whether a shape is a box with finite ends. */
  static boolean isFiniteBox(Extent extent) {
    return extent instanceof Extent.Box && extent.isBounded();
  }

  private static Point point(double[] coordinates) {
    return Point.of(coordinates);
  }
}

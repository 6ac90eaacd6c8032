package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Operator;

/**
 * The layout of boxes along the axes. A box around a singular centre becomes one pyramid on each of
 * its faces: in a pyramid's coordinates, the distance from the apex is smooth.
 */
final class BoxLayout {
  /** The box around a singular centre spans so many of its well's widths on each side. */
  private static final double CENTER_WIDTHS = 3;

  private BoxLayout() {}

  static Layout of(TruncatedDomain given) {
    TruncatedDomain domain = given.symmetric();
    int d = domain.model().dimension();
    Extent.Box whole = domain.window();
    Singularities singularities = domain.singularities();
    List<Well> wells = domain.wells();
    double[][] planes = new double[d][];
    for (int axis = 0; axis < d; axis++) {
      planes[axis] = planes(singularities, domain.model(), axis);
    }
    List<JumpCorner> corners = JumpCorner.of(domain.model(), planes, whole, domain.plan());
    for (double[] normal : domain.symmetry().mirrors()) {
      int axis = Symmetry.axis(normal);
      planes[axis] =
          LineScan.merge(
              planes[axis],
              List.of(domain.symmetry().center()[axis]),
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY);
    }
    List<GradingPoint> centers = new ArrayList<>();
    for (Well well : wells) {
      if (well.isSingular() && whole.contains(well.position())) {
        centers.add(center(well, wells, planes, domain));
      }
    }
    List<Patch> patches = new ArrayList<>();

    for (Extent.Box box : new BoxPartition(planes, domain.gradings(), centers, corners).of(whole)) {
      List<Side> sides = new ArrayList<>();
      for (int face = 0; face < 2 * d; face++) {
        sides.add(domain.side(box, face));
      }
      int before = patches.size();
      int material = material(domain.model(), box.middle());
      for (GradingPoint center : centers) {
        if (box.contains(center.position()) && patches.size() == before) {
          addPyramids(box, sides, center.position(), material, patches);
        }
      }
      if (patches.size() == before) {
        Placement placement =
            Placement.box(Cell.box(d), new Chart.Identity(), box.low(), box.high());
        Patch patch = Patch.of(placement, sides, material, null);
        patches.addAll(d == 1 ? graded(patch, domain.model().operator()) : List.of(patch));
      }
    }
    return domain.layout(patches, d == 1 ? "intervals" : "boxes", false).gradedTo(corners);
  }

  /** Returns the places of the jumps across an axis, and of the regions' sides. */
  private static double[] planes(Singularities singularities, Model model, int axis) {
    DoubleStream sides =
        model.regions().stream()
            .map(region -> region.figure().bounds())
            .flatMapToDouble(
                box -> DoubleStream.of(box.low().toArray()[axis], box.high().toArray()[axis]));
    return DoubleStream.concat(Arrays.stream(singularities.planes(axis)), sides)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the last region that holds a point, or -1. */
  static int material(Model model, double[] point) {
    int region = model.regions().size() - 1;
    while (region >= 0 && !model.regions().get(region).figure().contains(Point.of(point))) {
      region--;
    }
    return region;
  }

  /**
   * Marks the ends of an interval at which a coefficient is infinite, and parts them if both are.
   */
  private static List<Patch> graded(Patch patch, Operator material) {
    double[][] ends = {{patch.placement().vertices()[0][0], patch.placement().vertices()[1][0]}};
    boolean[] sharp = new boolean[2];
    for (Expression formula : material.formulas()) {
      double[] values = formula.evaluate(ends);
      sharp[0] |= !Double.isFinite(values[0]);
      sharp[1] |= !Double.isFinite(values[1]);
    }
    List<Patch> parts =
        new ArrayList<>(sharp[0] && sharp[1] ? PatchSplits.across(patch, 0, 0.5) : List.of(patch));
    for (int end = 0; end < 2; end++) {
      if (sharp[end]) {
        int index = end * (parts.size() - 1);
        parts.set(index, towards(parts.get(index), end));
      }
    }
    return parts;
  }

  /** Turns an interval so that a singular end has coordinate 0, which can be approached closely. */
  private static Patch towards(Patch patch, int end) {
    Placement placement =
        patch.placement().part(Cell.INTERVAL, new double[] {end}, new double[] {1 - end});
    List<Side> sides = List.of(patch.sides().get(end), patch.sides().get(1 - end));
    int[] depth = {-Patch.SINGULAR_DEPTH};
    return new Patch(placement, sides, patch.material(), null, patch.resolution(), depth);
  }

  /** The box keeps clear of the other centres, and of the walls and planes that miss this one. */
  private static GradingPoint center(
      Well well, List<Well> wells, double[][] planes, TruncatedDomain domain) {
    int d = planes.length;
    double[] position = well.position();
    double size = CENTER_WIDTHS * Frames.size(well.frame(), d);
    for (Well other : wells) {
      double apart = 0;
      for (int axis = 0; axis < d && other.isSingular(); axis++) {
        apart = Math.max(apart, Math.abs(other.position()[axis] - position[axis]));
      }
      size = apart > 0 ? Math.min(size, apart / 2) : size;
    }
    for (int axis = 0; axis < d; axis++) {
      double[] places = Arrays.copyOf(planes[axis], planes[axis].length + 2);
      places[places.length - 2] = domain.window().low()[axis];
      places[places.length - 1] = domain.window().high()[axis];
      for (double place : places) {
        size = place == position[axis] ? size : Math.min(size, Math.abs(place - position[axis]));
      }
    }
    double[] sizes = Vectors.filled(d, size);
    return new GradingPoint(position, sizes);
  }

  private static void addPyramids(
      Extent.Box box, List<Side> faces, double[] apex, int material, List<Patch> patches) {
    int d = apex.length;
    Object owner = new Object();
    for (int base = 0; base < 2 * d; base++) {
      if (box.position(base) == apex[base / 2]) {
        continue;
      }
      double[][] vertices = new double[1 << d][];
      List<Side> sides = new ArrayList<>(List.of(new Side.Collapsed(), faces.get(base)));
      for (int vertex = 0; vertex < vertices.length; vertex++) {
        vertices[vertex] = apex.clone();
        for (int axis = 0, bit = 1; axis < d && vertex % 2 == 1; axis++) {
          vertices[vertex][axis] =
              box.position(axis == base / 2 ? base : 2 * axis + (vertex >> bit++ & 1));
        }
      }
      for (int face = 0; face < 2 * d; face++) {
        if (face / 2 != base / 2) {
          boolean flat = box.position(face) == apex[face / 2];
          List<Object> key = List.of(owner, Math.min(base, face), Math.max(base, face));
          sides.add(
              flat ? flank(faces.get(face), box, base, apex) : Side.Interface.whole(key, d - 1));
        }
      }
      patches.add(
          Patch.of(
              new Placement(Cell.box(d), new Chart.Identity(), vertices), sides, material, null));
    }
  }

  /** Returns the side of a pyramid that lies in a face of its box, because the apex does. */
  private static Side flank(Side face, Extent.Box box, int base, double[] apex) {
    if (!(face instanceof Side.Interface shared)) {
      return face;
    }
    if (apex.length == 2) {
      double[] from = {apex[base / 2]};
      return new Side.Interface(
          shared.key(), from, new double[] {box.position(base)}, shared.phase());
    }
    List<Object> key =
        List.of(shared.key(), base, box.position(base), shared.from()[0], shared.from()[1]);
    return new Side.Interface(key, new double[2], new double[] {1, 1}, shared.phase());
  }
}

package org.eigenloom.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.geometry.Arc;
import org.eigenloom.geometry.Figure;
import org.eigenloom.geometry.Outline;
import org.eigenloom.geometry.Point;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Placement;
import org.eigenloom.patch.Side;
import org.eigenloom.patch.Small;
import org.eigenloom.patch.Spherical;
import org.eigenloom.survey.Features;
import org.eigenloom.survey.Frames;
import org.eigenloom.survey.Well;
import org.jspecify.annotations.Nullable;

/**
 * The layout of rings or shells about one centre. It suits disks, ellipses and balls, and single
 * wells in the plane or in space, and needs far fewer functions there than boxes do.
 */
final class Rings {
  /** The innermost shell at a Coulomb centre spans so many of its well's widths. */
  static final double CENTER_WIDTHS = 8;

  /** An ellipse longer than so many times its width needs too many angular functions. */
  private static final double MOST_ASPECT = 3;

  /** Other wells and features may lie so many of their widths off the centre; in 2D and 3D. */
  private static final double[] OFF_CENTER = {1.5, 3.5};

  private static final double SAME = 1e-11;

  private final Window window;
  private final Model model;
  private final Features features;
  private final List<Well> wells;
  private final int d;
  private final List<Double> jumps = new ArrayList<>();
  private double[] center = new double[0];
  private double[] axes = new double[0];

  private Rings(Window window, Features features, List<Well> wells) {
    this.window = window;
    this.model = window.survey().model();
    this.features = features;
    this.wells = wells;
    this.d = model.dimension();
  }

  /** Returns the patches, or null if the problem has no single centre. */
  static @Nullable List<Patch> of(Window window, Features features, List<Well> wells) {
    Rings rings = new Rings(window, features, wells);
    if (rings.model.extent() instanceof Extent.Ball ball) {
      return rings.ball(ball);
    }
    return rings.model.extent() instanceof Extent.Plane plane
        ? rings.ellipse(plane.figure())
        : rings.open();
  }

  /** A ball has no other layout: what is not concentric is left to the refinement. */
  private List<Patch> ball(Extent.Ball ball) {
    center = ball.center();
    axes = Frames.scalar(1, 3);
    adoptJumps();
    double[] drift = new double[3];
    for (Well well : wells) {
      if (well.isSingular()
          && jumps.isEmpty()
          && ball.innerRadius() == 0
          && Small.distance(well.position(), ball.center()) < ball.radius()) {
        center = well.position();
        drift = Small.step(new double[3], 1 / ball.radius(), Small.step(ball.center(), -1, center));
      }
    }
    Side inner =
        ball.innerRadius() > 0 ? new Side.Wall(model.conditions().get(1)) : new Side.Pole();
    return patches(
        drift, ball.innerRadius(), ball.radius(), inner, new Side.Wall(model.conditions().get(0)));
  }

  private @Nullable List<Patch> ellipse(Figure figure) {
    double outer = radius(figure.outline());
    double inner = figure.holes().size() == 1 ? radius(figure.holes().get(0)) : 0;
    if (Double.isNaN(outer + inner)
        || figure.holes().size() > 1
        || !adoptJumps()
        || !adoptRegions()
        || !isCentral(outer)) {
      return null;
    }
    double squares = Small.dot(axes, axes);
    if (squares > MOST_ASPECT + 1 / MOST_ASPECT) {
      return null;
    }
    Side hole = inner > 0 ? new Side.Wall(model.conditions().get(1)) : new Side.Pole();
    return patches(new double[2], inner, outer, hole, new Side.Wall(model.conditions().get(0)));
  }

  private @Nullable List<Patch> open() {
    for (int face = 0; face < 2 * d; face++) {
      if (d == 1 || !window.isCut(face)) {
        return null;
      }
    }
    if (!adoptJumps() || !adoptRegions()) {
      return null;
    }
    if (center.length == 0) {
      chooseCenter();
    }
    double outer = 0;
    for (double[] point : window.outskirts()) {
      outer = Math.max(outer, Frames.norm(axes, Small.step(point, -1, center)));
    }
    double[] extents = Frames.extents(axes, d);
    boolean fits =
        window.survey().terrain().contains(Small.step(center, outer, extents))
            && window.survey().terrain().contains(Small.step(center, -outer, extents));
    return fits && isCentral(outer)
        ? patches(new double[d], 0, outer, new Side.Pole(), new Side.Cut())
        : null;
  }

  private void chooseCenter() {
    Well first = wells.get(0);
    for (Well well : wells) {
      first = well.isSingular() ? well : first;
    }
    center = first.position();
    axes = Frames.normalised(first.frame(), d);
    if (!first.isSingular() && wells.size() > 1) {
      axes = Frames.scalar(1, d);
      center = new double[d];
      for (Well well : wells) {
        center = Small.step(center, 1.0 / wells.size(), well.position());
      }
    }
    // A ring-shaped well shows as minima off the centre that its formula names.
    double size = Small.distance(window.low(), window.high());
    for (double[] hub : window.survey().hubs()) {
      if (!first.isSingular()
          && window.survey().isRadial(hub, new double[] {size / 50, size / 11, size / 5})) {
        center = hub;
        axes = Frames.scalar(1, d);
      }
    }
  }

  /**
   * Returns the radius of a sphere that has the layout's centre and shape, or the first's, or NaN.
   */
  private double radius(double[] middle, double[] frame) {
    double size = Frames.size(frame, d);
    if (center.length == 0) {
      center = middle;
      axes = Frames.normalised(frame, d);
    }
    boolean same = Small.distance(center, middle) <= SAME * size;
    double[][] columns = new double[d][];
    for (int j = 0; j < d; j++) {
      double[] unit = new double[d];
      unit[j] = 1 / size;
      columns[j] = Frames.local(axes, Small.apply(frame, unit));
      for (int k = 0; k <= j; k++) {
        same &= Math.abs(Small.dot(columns[j], columns[k]) - (j == k ? 1 : 0)) <= SAME;
      }
    }
    return same ? size : Double.NaN;
  }

  private double radius(Outline outline) {
    if (outline.curves().size() != 1 || !(outline.curves().get(0) instanceof Arc arc)) {
      return Double.NaN;
    }
    Point middle = arc.start().minus(arc.radial());
    return radius(
        new double[] {middle.x(), middle.y()},
        new double[] {arc.radial().x(), arc.forward().x(), arc.radial().y(), arc.forward().y()});
  }

  /** Takes the concentric jumps, and returns whether all were. */
  private boolean adoptJumps() {
    boolean all = true;
    for (Features.Surface jump : features.jumps()) {
      boolean concentric =
          jump.course().isRound()
              && !Double.isNaN(
                  radius(
                      jump.course().origin(),
                      Small.step(new double[d * d], jump.place(), jump.course().axes())));
      if (concentric) {
        jumps.add(jump.place());
      }
      all &= concentric;
    }
    return all;
  }

  private boolean adoptRegions() {
    for (int region = 0; region < model.regions().size(); region++) {
      for (Outline outline : model.regions().get(region).figure().outlines()) {
        jumps.add(radius(outline));
      }
    }
    return !jumps.contains(Double.NaN);
  }

  /** Returns whether no singular point, well or narrow feature lies too far off the centre. */
  private boolean isCentral(double outer) {
    for (double[] point : features.centers()) {
      double distance = Frames.norm(axes, Small.step(point, -1, center));
      if (distance > SAME * outer && distance < 1.1 * outer) {
        return false;
      }
    }
    boolean central = true;
    for (Well well : wells) {
      central &=
          Frames.norm(well.frame(), Small.step(well.position(), -1, center)) <= OFF_CENTER[d - 2]
              || window.survey().isOnRing(center, well.position());
    }
    for (Features.Surface mark : features.marks()) {
      double off =
          mark.course().isRound()
              ? Small.distance(mark.course().origin(), center)
              : mark.width() > outer / 4 ? 0 : Double.POSITIVE_INFINITY;
      if (off > OFF_CENTER[d - 2] * mark.width()) {
        return false;
      }
    }
    return central;
  }

  private List<Patch> patches(double[] drift, double inner, double outer, Side first, Side last) {
    List<Anchor> anchors = new ArrayList<>();
    for (Well well : wells) {
      double radius = Frames.norm(axes, Small.step(well.position(), -1, center));
      double size =
          (well.isSingular() ? CENTER_WIDTHS : Anchor.WELL_WIDTHS) * Frames.size(well.frame(), d);
      // From the pole a patch spans one side of the anchor only.
      anchors.add(
          new Anchor(new double[] {radius}, new double[] {radius < size ? size / 2 : size}));
    }
    for (Features.Surface mark : features.marks()) {
      if (mark.course().isRound()) {
        anchors.add(
            new Anchor(
                new double[] {mark.place()},
                new double[] {Anchor.MARK_WIDTHS * mark.width() / (mark.place() == 0 ? 2 : 1)}));
      }
    }
    double[][] planes = {new double[jumps.size()]};
    jumps.sort(null);
    for (int i = 0; i < jumps.size(); i++) {
      planes[0][i] = jumps.get(i);
    }
    List<Double> radii = new ArrayList<>(List.of(inner));
    for (Partition.Box box :
        new Partition(planes, anchors, List.of())
            .of(new Partition.Box(new double[] {inner}, new double[] {outer}))) {
      radii.add(box.high()[0]);
    }
    List<double[]> spindles = new ArrayList<>();
    if (d == 3) {
      double off = Math.sqrt(Small.dot(drift, drift));
      spindles.addAll(
          List.of(
              off > 0 ? Small.step(new double[3], 1 / off, drift) : new double[] {0, 0, 1},
              new double[] {1, 0, 0},
              new double[] {0, 1, 0}));
    }
    for (double[] spindle : spindles) {
      double[] turned = new double[9];
      Small.multiply(axes, Axial.axes(spindle), turned, 3);
      List<Patch> shells =
          stack(model, new Spherical(center, turned, drift, false), radii, first, last);
      if (shells.get(0).level().azimuthal() == 0) {
        return shells;
      }
    }
    return stack(model, new Spherical(center, axes, drift, false), radii, first, last);
  }

  /** Returns the rings or shells between successive values of a chart's first parameter. */
  static List<Patch> stack(
      Model model, Spherical chart, List<Double> radii, Side first, Side last) {
    int d = model.dimension();
    List<Patch> patches = new ArrayList<>();
    Side below = first;
    for (int i = 1; i < radii.size(); i++) {
      Side above = i + 1 == radii.size() ? last : Side.Seam.whole(new Object(), d - 1);
      double[] low = new double[d];
      double[] high = Arrays.copyOf(new double[] {radii.get(i), 1, 1}, d);
      low[0] = radii.get(i - 1);
      Placement placement = Placement.box(d == 2 ? Cell.RING : Cell.SHELL, chart, low, high);
      int material = -1;
      for (int region = 0; region < model.regions().size(); region++) {
        double[] point = placement.position(0.5, 0.1);
        material =
            model.regions().get(region).figure().contains(new Point(point[0], point[1]))
                ? region
                : material;
      }
      patches.add(Patch.of(placement, List.of(below, above), material, null));
      below = above;
    }
    return Axial.limited(patches, model);
  }
}

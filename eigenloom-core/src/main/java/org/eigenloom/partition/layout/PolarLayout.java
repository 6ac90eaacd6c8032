package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.singularities.FluxLine;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.partition.patch.SphericalChart;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * The layout of rings or shells about one centre. It suits disks, ellipses and balls, and single
 * wells in the plane or in space, and needs far fewer functions there than boxes do.
 */
final class PolarLayout {
  /** The innermost shell at a Coulomb centre spans so many of its well's widths. */
  private static final double CENTER_WIDTHS = 8;

  /** An ellipse longer than so many times its width needs too many angular functions. */
  private static final double MOST_ASPECT = 3;

  /** Other wells and features may lie so many of their widths off the centre; in 2D and 3D. */
  private static final double[] OFF_CENTER = {1.5, 3.5};

  /** Centres and shapes that agree to this share are the same, written with other roundings. */
  private static final double SAME = 1e-11;

  /** A singular point within so many outer radii would spoil the angular convergence. */
  private static final double NEARBY = 1.1;

  /** A flat layer that is wider than this share of the outer radius needs few angular orders. */
  private static final double WIDE_LAYER = 0.25;

  /** Radial symmetry is tried at these shares of the window: near the centre, and well out. */
  private static final double[] PROBES = {1.0 / 50, 1.0 / 11, 1.0 / 5};

  private final TruncatedDomain domain;
  private final Model model;
  private final Singularities singularities;
  private final List<Well> wells;
  private final int d;
  private final List<Double> jumps = new ArrayList<>();
  private double[] center = new double[0];
  private double[] axes = new double[0];

  private PolarLayout(TruncatedDomain domain) {
    this.domain = domain;
    this.model = domain.model();
    this.singularities = domain.singularities();
    this.wells = domain.wells();
    this.d = model.dimension();
  }

  /** Returns the layout, or null if the problem has no single centre. */
  static @Nullable Layout of(TruncatedDomain domain) {
    PolarLayout polar = new PolarLayout(domain);
    List<Patch> patches = null;
    if (polar.model.extent() instanceof Extent.Ball ball) {
      patches = polar.ball(ball);
    } else if (domain.plan().centred() && domain.contours().isEmpty()) {
      patches =
          polar.model.extent() instanceof Extent.Plane plane
              ? polar.ellipse(plane.figure())
              : polar.open();
    }
    return patches == null
        ? null
        : domain.layout(patches, polar.d == 2 ? "rings" : "shells", false);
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
          && Vectors.distance(well.position(), ball.center()) < ball.radius()) {
        center = well.position();
        drift = Vectors.scaled(1 / ball.radius(), Vectors.step(ball.center(), -1, center));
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
    // With determinant 1, the squares of the axes sum to aspect + 1 / aspect.
    if (Vectors.dot(axes, axes) > MOST_ASPECT + 1 / MOST_ASPECT) {
      return null;
    }
    Side hole = inner > 0 ? new Side.Wall(model.conditions().get(1)) : new Side.Pole();
    return patches(new double[2], inner, outer, hole, new Side.Wall(model.conditions().get(0)));
  }

  private @Nullable List<Patch> open() {
    for (int face = 0; face < 2 * d; face++) {
      if (d == 1 || !domain.isTruncated(face)) {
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
    for (double[] point : domain.decayPoints()) {
      outer = Math.max(outer, Frames.norm(axes, Vectors.step(point, -1, center)));
    }
    double[] extents = Frames.extents(axes, d);
    boolean fits =
        domain.model().extent().contains(Vectors.step(center, outer, extents))
            && domain.model().extent().contains(Vectors.step(center, -outer, extents));
    return fits && isCentral(outer)
        ? patches(new double[d], 0, outer, new Side.Pole(), new Side.Truncation())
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
        center = Vectors.step(center, 1.0 / wells.size(), well.position());
      }
    }
    // A ring-shaped well shows as minima off the centre that its formula names.

    for (double[] origin : domain.survey().radialCenters()) {
      if (!first.isSingular()
          && domain.survey().isRadial(origin, Vectors.scaled(domain.diameter(), PROBES))) {
        center = origin;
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
    boolean same = Vectors.distance(center, middle) <= SAME * size;
    double[][] columns = new double[d][];
    for (int j = 0; j < d; j++) {
      double[] unit = new double[d];
      unit[j] = 1 / size;
      columns[j] = Frames.local(axes, SmallMatrices.apply(frame, unit));
      for (int k = 0; k <= j; k++) {
        same &= Math.abs(Vectors.dot(columns[j], columns[k]) - (j == k ? 1 : 0)) <= SAME;
      }
    }
    return same ? size : Double.NaN;
  }

  private double radius(Outline outline) {
    if (outline.curves().size() != 1 || !(outline.curves().get(0) instanceof Arc arc)) {
      return Double.NaN;
    }
    Point middle = arc.center();
    return radius(
        new double[] {middle.x(), middle.y()},
        new double[] {arc.radial().x(), arc.forward().x(), arc.radial().y(), arc.forward().y()});
  }

  /** Takes the concentric jumps, and returns whether all were. */
  private boolean adoptJumps() {
    boolean all = true;
    for (Singularities.Surface jump : singularities.jumps()) {
      LevelSurfaces family = jump.family();
      double[] frame = Vectors.scaled(jump.place(), family.axes());
      boolean concentric = family.isRound() && !Double.isNaN(radius(family.origin(), frame));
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
    // A fraction of a flux quantum gives each angular order a power of its own, as at a corner.
    for (FluxLine line : FluxLine.of(model.comparison(), singularities.centers())) {
      if (line.flux() != Math.rint(line.flux()) && model.extent().contains(line.center())) {
        return false;
      }
    }
    for (double[] point : singularities.centers()) {
      double distance = Frames.norm(axes, Vectors.step(point, -1, center));
      if (distance > SAME * outer && distance < NEARBY * outer) {
        return false;
      }
    }
    boolean central = true;
    for (Well well : wells) {
      central &=
          Frames.norm(well.frame(), Vectors.step(well.position(), -1, center)) <= OFF_CENTER[d - 2]
              || domain.survey().isOnRing(center, well.position());
    }
    for (Singularities.Surface layer : singularities.layers()) {
      double off =
          layer.family().isRound()
              ? Vectors.distance(layer.family().origin(), center)
              : layer.width() > WIDE_LAYER * outer ? 0 : Double.POSITIVE_INFINITY;
      if (off > OFF_CENTER[d - 2] * layer.width()) {
        return false;
      }
    }
    return central;
  }

  private List<Patch> patches(double[] drift, double inner, double outer, Side first, Side last) {
    List<GradingPoint> gradings = new ArrayList<>();
    for (Well well : wells) {
      double radius = Frames.norm(axes, Vectors.step(well.position(), -1, center));
      double size =
          (well.isSingular() ? CENTER_WIDTHS : GradingPoint.WELL_WIDTHS)
              * Frames.size(well.frame(), d);
      // From the pole a patch spans one side of the grading point only.
      gradings.add(
          new GradingPoint(new double[] {radius}, new double[] {radius < size ? size / 2 : size}));
    }
    for (Singularities.Surface layer : singularities.layers()) {
      if (layer.family().isRound()) {
        double size = GradingPoint.LAYER_WIDTHS * layer.width() / (layer.place() == 0 ? 2 : 1);
        gradings.add(new GradingPoint(new double[] {layer.place()}, new double[] {size}));
      }
    }
    if (inner > 0) {
      // Beside a hole the modes vary as powers or the logarithm of the radius.
      gradings.add(new GradingPoint(new double[] {0}, new double[] {inner}));
    }
    double[][] planes = {new double[jumps.size()]};
    jumps.sort(null);
    for (int i = 0; i < jumps.size(); i++) {
      planes[0][i] = jumps.get(i);
    }
    List<Double> radii = new ArrayList<>(List.of(inner));
    for (Extent.Box box :
        new BoxPartition(planes, gradings, List.of(), List.of())
            .of(new Extent.Box(new double[] {inner}, new double[] {outer}))) {
      radii.add(box.high()[0]);
    }
    // Shells are tried about the line of the drift and each axis, for a symmetry about it.
    double off = Vectors.norm(drift);
    double[][] candidates = {
      off > 0 ? Vectors.scaled(1 / off, drift) : new double[] {0, 0, 1}, {1, 0, 0}, {0, 1, 0}
    };
    for (int i = 0; d == 3 && i < candidates.length; i++) {
      double[] turned = new double[9];
      SmallMatrices.multiply(axes, AxialSymmetry.axes(candidates[i]), turned, 3);
      List<Patch> shells =
          stack(model, new SphericalChart(center, turned, drift, false), radii, first, last);
      if (shells.get(0).resolution().azimuthal() == 0) {
        return shells;
      }
    }
    return stack(model, new SphericalChart(center, axes, drift, false), radii, first, last);
  }

  /** Returns the rings or shells between successive values of a chart's first parameter. */
  static List<Patch> stack(
      Model model, SphericalChart chart, List<Double> radii, Side first, Side last) {
    int d = model.dimension();
    List<Patch> patches = new ArrayList<>();
    Side below = first;
    for (int i = 1; i < radii.size(); i++) {
      Side above = i + 1 == radii.size() ? last : Side.Interface.whole(new Object(), d - 1);
      double[] low = new double[d];
      double[] high = Arrays.copyOf(new double[] {radii.get(i), 1, 1}, d);
      low[0] = radii.get(i - 1);
      Placement placement = Placement.box(d == 2 ? Cell.RING : Cell.SHELL, chart, low, high);
      int material = -1;
      for (int region = 0; region < model.regions().size(); region++) {
        // The regions are concentric, so any point within the ring tells its material.
        double[] point = placement.position(0.5, 0.1);
        Figure figure = model.regions().get(region).figure();
        material = figure.contains(Point.of(point)) ? region : material;
      }
      patches.add(Patch.of(placement, List.of(below, above), material, null));
      below = above;
    }
    return AxialSymmetry.limited(patches, model);
  }
}

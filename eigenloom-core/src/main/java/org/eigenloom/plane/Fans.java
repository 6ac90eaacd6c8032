package org.eigenloom.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.corner.Expansion;
import org.eigenloom.corner.Junction;
import org.eigenloom.corner.Junction.End;
import org.eigenloom.corner.Junction.Variation;
import org.eigenloom.corner.Sector;
import org.eigenloom.geometry.Affine;
import org.eigenloom.geometry.Bezier;
import org.eigenloom.geometry.Curve;
import org.eigenloom.geometry.Point;
import org.eigenloom.mesh.Bank;
import org.eigenloom.mesh.Segment;
import org.eigenloom.mesh.Sketch;
import org.eigenloom.model.Condition;
import org.eigenloom.patch.Corner;
import org.eigenloom.patch.Side;
import org.jspecify.annotations.Nullable;

/**
 * The junctions at one vertex. The segments there divide the turn into wedges, and each run of
 * wedges from one boundary to the next is a junction of its own, as on the two sides of a slit.
 */
final class Fans {

  /** Headings, and curvatures times length, that agree this well belong to one smooth curve. */
  private static final double SMOOTH = 1e-9;

  /** The wedge to the left of a segment, as a sector of a singular junction. */
  private record Wedge(Segment first, Expansion expansion, int sector) {}

  private final Scene scene;
  private final Sketch sketch;
  private final Affine back;
  private final int vertex;
  private final List<Segment> rays;
  private final List<Wedge> wedges = new ArrayList<>();

  /** Analyses a vertex of a sketch that the given map takes back to the problem's coordinates. */
  Fans(Scene scene, Sketch sketch, Affine back, int vertex, boolean coulomb) {
    this.scene = scene;
    this.sketch = sketch;
    this.back = back;
    this.vertex = vertex;
    rays = new ArrayList<>(sketch.leaving(vertex));
    rays.sort(Comparator.comparingDouble(ray -> bearing(ray.to())));
    if (rays.isEmpty() || isSmooth()) {
      return;
    }
    if (rays.stream().allMatch(ray -> ray.left().isInside() && ray.left().face() == Bank.OPEN)) {
      addJunction(0, rays.size(), coulomb);
    }
    for (int first = 0; first < rays.size(); first++) {
      if (ray(first).left().face() != Bank.OPEN) {
        int last = first + 1;
        while (last < first + rays.size() && ray(last).right().face() == Bank.OPEN) {
          last++;
        }
        addJunction(first, last, coulomb);
      }
    }
  }

  /** Returns the lowest power that needs corner functions, or infinity. */
  double exponent() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Wedge wedge : wedges) {
      lowest = Math.min(lowest, wedge.expansion().exponent());
    }
    return lowest;
  }

  /** Returns the functions for the tile to the left of the edge to a vertex, if it needs any. */
  @Nullable Corner corner(int next, Point middle) {
    Segment first = null;
    double nearest = Double.POSITIVE_INFINITY;
    // The segments may have been divided since they were analysed, and their chords have moved.
    for (Segment ray : sketch.leaving(vertex)) {
      double turn = bearing(next) - bearing(ray.to());
      turn += turn < 0 ? 2 * Math.PI : 0;
      if (turn < nearest) {
        first = ray;
        nearest = turn;
      }
    }
    for (Wedge wedge : wedges) {
      Segment ray = wedge.first();
      if (first != null && first.start() == ray.start() && first.whole().equals(ray.whole())) {
        return wedge.expansion().corner(wedge.sector(), middle);
      }
    }
    return null;
  }

  private void addJunction(int first, int last, boolean coulomb) {
    List<Sector> sectors = new ArrayList<>();
    Variation variation = Variation.NONE;
    for (int i = first; i < last; i++) {
      Curve from = ray(i).curve().mapped(back);
      Curve to = ray(i + 1).curve().mapped(back);
      double turn = turn(i);
      double reach = Math.min(chord(from).norm(), chord(to).norm());
      Point inwards = Point.direction(Point.direction(0).angleTo(from.heading(0)) + turn / 2);
      Probe probe =
          new Probe(
              scene.model().material(ray(i).left().zone()),
              from.start(),
              inwards.times(reach),
              inwards.left().times(reach * Math.min(1, turn / 4)));
      sectors.add(Sector.between(from.heading(0), to.heading(0), turn, probe.diffusion()));
      boolean curved = ray(i).isCurved() || ray(i + 1).isCurved();
      variation = stronger(variation, probe.variation());
      variation = isAtRest(from) || isAtRest(to) ? Variation.HALF_POWERS : variation;
      variation = stronger(variation, curved ? Variation.SIDES : Variation.NONE);
    }
    Bank start = ray(first).left();
    Bank finish = ray(last).right();
    if (isCut(start) || isCut(finish)) {
      return;
    }
    Expansion expansion =
        new Expansion(new Junction(sectors, end(start), end(finish), variation, coulomb));
    for (int i = first; i < last && expansion.isSingular(); i++) {
      wedges.add(new Wedge(ray(i), expansion, i - first));
    }
  }

  /** Returns the angle of a wedge. Only the chords can tell a cusp from a full turn. */
  private double turn(int index) {
    Curve from = ray(index).curve().mapped(back);
    Curve to = ray(index + 1).curve().mapped(back);
    double between = rays.size() == 1 ? 0 : chord(from).angleTo(chord(to));
    return between
        + (between <= 0 ? 2 * Math.PI : 0)
        + from.heading(0).angleTo(chord(from))
        - to.heading(0).angleTo(chord(to));
  }

  /** Returns whether one curve passes through, with the same things beside it before and after. */
  private boolean isSmooth() {
    if (rays.size() != 2
        || !ray(0).left().equals(ray(1).right())
        || !ray(0).right().equals(ray(1).left())) {
      return false;
    }
    Curve one = ray(0).curve();
    Curve other = ray(1).curve();
    double length = chord(one).norm() + chord(other).norm();
    return one.heading(0).plus(other.heading(0)).norm() < SMOOTH
        && Math.abs(one.curvature(0) + other.curvature(0)) * length < SMOOTH;
  }

  private boolean isCut(Bank bank) {
    return bank.face() != Bank.OPEN && scene.faces().get(bank.face()) instanceof Side.Cut;
  }

  /** A periodic face counts as a mirror, which it is when the cell is symmetric. */
  private End end(Bank bank) {
    if (bank.face() == Bank.OPEN) {
      return End.NONE;
    }
    Side side = scene.faces().get(bank.face());
    if (side instanceof Side.Wall wall && wall.condition() instanceof Condition.Robin) {
      return End.ROBIN;
    }
    return side.isDirichlet() ? End.DIRICHLET : End.NEUMANN;
  }

  private Segment ray(int index) {
    return rays.get(index % rays.size());
  }

  private double bearing(int other) {
    Point offset = sketch.point(other).minus(sketch.point(vertex));
    return Math.atan2(offset.y(), offset.x());
  }

  private static boolean isAtRest(Curve curve) {
    return curve instanceof Bezier bezier && bezier.startsAtRest();
  }

  private static Point chord(Curve curve) {
    return curve.end().minus(curve.start());
  }

  private static Variation stronger(Variation one, Variation other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}

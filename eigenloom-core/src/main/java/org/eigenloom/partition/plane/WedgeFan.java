package org.eigenloom.partition.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.analysis.singularities.FluxLine;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.corner.Junction;
import org.eigenloom.partition.corner.Junction.SectorEnd;
import org.eigenloom.partition.corner.Junction.Variation;
import org.eigenloom.partition.corner.Sector;
import org.eigenloom.partition.mesh.SegmentSide;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/**
 * Wedges that follow each other about one point, from wall to wall or all the way round.
 *
 * @param problem the problem
 * @param sectors the wedges, in runs of one material; a run goes on across a periodic face
 */
record WedgeFan(PlaneProblem problem, List<List<Wedge>> sectors) {

  /** Headings, and curvatures times length, that agree this well belong to one smooth curve. */
  private static final double SMOOTH = 1e-6;

  static WedgeFan of(PlaneProblem problem, List<Wedge> chain) {
    List<Wedge> wedges = new ArrayList<>(chain);
    boolean closed = !problem.isWall(wedges.get(0).first().left());
    for (int turns = 0; closed && turns < wedges.size(); turns++) {
      if (isSameMaterial(wedges.get(wedges.size() - 1), wedges.get(0))) {
        Collections.rotate(wedges, 1);
      }
    }
    List<List<Wedge>> sectors = new ArrayList<>();
    for (int i = 0; i < wedges.size(); i++) {
      if (i == 0 || !isSameMaterial(wedges.get(i - 1), wedges.get(i))) {
        sectors.add(new ArrayList<>());
      }
      sectors.get(sectors.size() - 1).add(wedges.get(i));
    }
    return new WedgeFan(problem, sectors);
  }

  /** Returns the junction of a flux line that the fan goes all the way round, or null. */
  @Nullable Junction fluxLine(double[] center) {
    Wedge first = sectors.get(0).get(0);
    ScalarOperator material = first.probe().material();
    FluxLine line = FluxLine.at(material, center);
    if (line == null || problem.isWall(first.first().left())) {
      return null;
    }
    double strength = line.inverseSquare(material);
    if (line.flux() == Math.rint(line.flux()) && strength == 0) {
      return null;
    }
    List<Expression> others = material.withVectorPotential(List.of()).formulas();
    Bounds bounds = problem.figure().bounds();
    boolean pole =
        Singularities.of(problem.model(), others, bounds.low().toArray(), bounds.high().toArray())
            .centers()
            .stream()
            .anyMatch(other -> Vectors.distance(other, center) <= problem.resolution());
    Junction plain = junction(pole);
    return new Junction(
        plain.sectors(),
        plain.first(),
        plain.last(),
        plain.variation(),
        pole,
        line.flux(),
        strength,
        false);
  }

  /** Returns whether the point is regular, or on a truncation boundary, where modes are tiny. */
  boolean isRegular() {
    Wedge first = sectors.get(0).get(0);
    Wedge last = last(sectors.get(sectors.size() - 1));
    SegmentSide start = first.first().left();
    SegmentSide end = last.last().right();
    if (!problem.isWall(start)) {
      return isSameMaterial(last, first)
          || (sectors.size() == 2 && isSmooth(first.from(), sectors.get(1).get(0).from()));
    }
    return problem.face(start) instanceof Side.Truncation
        || problem.face(end) instanceof Side.Truncation
        || (sectors.size() == 1 && start.face() == end.face() && isSmooth(first.from(), last.to()));
  }

  Junction junction(boolean coulomb) {
    List<Sector> parts = new ArrayList<>();
    Variation variation = Variation.NONE;
    for (List<Wedge> run : sectors) {
      double angle = 0;
      for (Wedge wedge : run) {
        angle += wedge.angle();
        variation = variation.or(wedge.variation());
      }
      Wedge first = run.get(0);
      Point end = last(run).to().heading(0);
      parts.add(Sector.between(first.from().heading(0), end, angle, first.probe().diffusion()));
    }
    SectorEnd start = end(sectors.get(0).get(0).first().left());
    SectorEnd finish = end(last(sectors.get(sectors.size() - 1)).last().right());
    return new Junction(parts, start, finish, variation, coulomb, 0, 0, problem.model().isForced());
  }

  private SectorEnd end(SegmentSide wall) {
    if (!problem.isWall(wall)) {
      return SectorEnd.NONE;
    }
    Side side = problem.face(wall);
    if (side instanceof Side.Wall boundary && boundary.condition() instanceof Condition.Robin) {
      return SectorEnd.ROBIN;
    }
    return side.isDirichlet() ? SectorEnd.DIRICHLET : SectorEnd.NEUMANN;
  }

  /**
   * An interface always parts materials, a periodic face or a cut only if the coefficients jump
   * there.
   */
  private static boolean isSameMaterial(Wedge one, Wedge next) {
    return next.first().left().face() != SegmentSide.OPEN && one.probe().agrees(next.probe());
  }

  private static boolean isSmooth(Curve one, Curve other) {
    double length = one.start().distance(one.end()) + other.start().distance(other.end());
    return one.heading(0).plus(other.heading(0)).norm() < SMOOTH
        && Math.abs(one.curvature(0) + other.curvature(0)) * length < SMOOTH;
  }

  private static Wedge last(List<Wedge> run) {
    return run.get(run.size() - 1);
  }
}

package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.analysis.symmetry.SymmetrySearch;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;

/**
 * The part of a domain in which the states live, and all that a layout must follow there.
 *
 * @param survey the problem
 * @param plan what the layout must provide for
 * @param window the box around that part; it has a truncation boundary where the domain's is larger
 * @param decayPoints the points at which states have died away
 * @param singularities those within the window
 * @param contours the jumps of a plane problem that are neither lines nor ellipses
 * @param symmetry a group that leaves the problem and the window as they are
 */
record TruncatedDomain(
    Survey survey,
    LayoutPlan plan,
    Extent.Box window,
    List<double[]> decayPoints,
    Singularities singularities,
    List<Curve> contours,
    Symmetry symmetry) {
  /** Room for the outline to bulge between two rays, as a share of the window. */
  private static final double BULGE = 0.02;

  /** A real wall is kept if truncation would save less than this share of the way to it. */
  private static final double SAVING = 0.15;

  static TruncatedDomain of(Survey survey, LayoutPlan plan) {
    Model model = survey.model();
    Extent.Box window = new Extent.Box(model.extent().low().clone(), model.extent().high().clone());
    List<double[]> decayPoints = survey.decayPoints(plan.energy(), plan.depth(), plan.widening());
    List<double[]> wells = new ArrayList<>();
    for (Well well : survey.wells(plan.energy())) {
      wells.add(well.position());
    }
    for (int face = 0;
        face < 2 * model.dimension() && model.extent() instanceof Extent.Box;
        face++) {
      // Distances are measured outwards, so that both ends of an axis are treated alike.
      int sign = face % 2 == 0 ? -1 : 1;
      double wall = sign * window.position(face);
      double edge = furthest(decayPoints, face);
      boolean outOfReach = survey.truncation().isOutOfReach(face);
      double bulge =
          model.dimension() == 1 || outOfReach
              ? 0
              : BULGE * (edge + furthest(decayPoints, face ^ 1));
      // A Robin wall can bind states of its own, far from any well.
      Condition condition = model.conditions().get(face);
      boolean free =
          plan.mayTruncateWalls()
              && survey.knowsAllWells()
              && !hasEdgeStates(model)
              && !(condition instanceof Condition.Periodic || condition instanceof Condition.Robin);
      if (Double.isInfinite(wall)
          || outOfReach
          || (free && wall - edge - bulge > SAVING * (wall - furthest(wells, face)))) {
        (sign < 0 ? window.low() : window.high())[face / 2] = sign * edge + sign * bulge;
      }
    }
    return within(survey, plan, window, decayPoints, Symmetry.NONE);
  }

  private static TruncatedDomain within(
      Survey survey,
      LayoutPlan plan,
      Extent.Box window,
      List<double[]> decayPoints,
      Symmetry symmetry) {
    Singularities found =
        isWhole(window, survey.model())
            ? survey.singularities()
            : Singularities.of(survey.model(), window.low(), window.high());
    Singularities within = found.within(window.low(), window.high());
    List<Curve> contours = MeshLayout.contours(window, within);
    return new TruncatedDomain(survey, plan, window, decayPoints, within, contours, symmetry);
  }

  /**
   * Returns this domain with the problem's symmetry, if the plan allows that, and a window to
   * match.
   */
  TruncatedDomain symmetric() {
    Symmetry group =
        plan.folded() ? SymmetrySearch.of(model(), survey.singularities()) : Symmetry.NONE;
    Extent.Box wider = new Extent.Box(window.low().clone(), window.high().clone());
    for (double[] normal :
        model().extent() instanceof Extent.Box ? group.mirrors() : List.<double[]>of()) {
      int axis = Symmetry.axis(normal);
      boolean open = isTruncated(2 * axis) && isTruncated(2 * axis + 1);
      double middle = group.center()[axis];
      double half = Math.max(window.high()[axis] - middle, middle - window.low()[axis]);
      wider.low()[axis] = open ? middle - half : model().extent().low()[axis];
      wider.high()[axis] = open ? middle + half : model().extent().high()[axis];
    }
    return isWhole(window, model()) || group.order() == 1
        ? new TruncatedDomain(survey, plan, window, decayPoints, singularities, contours, group)
        : within(survey, plan, wider, decayPoints, group);
  }

  /** In a magnetic field, a free wall binds states all along it. */
  private static boolean hasEdgeStates(Model model) {
    boolean free = false;
    for (int face = 0; face < 2 * model.dimension(); face++) {
      Condition condition = model.conditions().get(face);
      free |=
          Double.isFinite((face % 2 == 0 ? model.extent().low() : model.extent().high())[face / 2])
              && (condition instanceof Condition.Neumann || condition instanceof Condition.Robin);
    }
    return free && model.comparison().isComplex();
  }

  /** Returns the largest coordinate of some points in the outward direction of a face. */
  private static double furthest(List<double[]> points, int face) {
    double furthest = Double.NEGATIVE_INFINITY;
    for (double[] point : points) {
      furthest = Math.max(furthest, face % 2 == 0 ? -point[face / 2] : point[face / 2]);
    }
    return furthest;
  }

  private static boolean isWhole(Extent.Box window, Model model) {
    return Arrays.equals(window.low(), model.extent().low())
        && Arrays.equals(window.high(), model.extent().high());
  }

  Model model() {
    return survey.model();
  }

  /** Returns the wells that can hold a state. */
  List<Well> wells() {
    return survey.wells(plan.energy());
  }

  /** Returns the length of the window's diagonal. */
  double diameter() {
    return Vectors.distance(window.low(), window.high());
  }

  /**
   * Returns whether the domain is all of space without jumps, and may be laid out about centres.
   */
  boolean isSmoothSpace() {
    boolean space = plan.centred() && model().dimension() == 3 && singularities.jumps().isEmpty();
    for (int axis = 0; space && axis < 3; axis++) {
      space =
          Double.isInfinite(model().extent().low()[axis])
              && Double.isInfinite(model().extent().high()[axis]);
    }
    return space;
  }

  /** Returns the places that need small patches, the walls that were cut off among them. */
  List<GradingPoint> gradings() {
    List<GradingPoint> gradings = GradingPoint.of(survey, plan.energy(), singularities);
    for (int face = 0; face < 2 * model().dimension(); face++) {
      if (survey.truncation().isOutOfReach(face)) {
        double wall = survey.walls().ends()[face / 2][face % 2].origin();
        gradings.add(
            GradingPoint.plane(
                model().dimension(), face / 2, wall, 2 * Math.abs(window.position(face) - wall)));
      }
    }
    return gradings;
  }

  /** Returns whether a face of the window is a truncation boundary. */
  boolean isTruncated(int face) {
    return face % 2 == 0
        ? window.position(face) > model().extent().low()[face / 2]
        : window.position(face) < model().extent().high()[face / 2];
  }

  /**
   * Returns the layout of some patches, given their kind in the plural; see {@link Layout#tuned}.
   */
  Layout layout(List<Patch> patches, String kind, boolean tuned) {
    String around = wells().isEmpty() ? "" : " around " + Words.count(wells().size(), "well");
    String truncated =
        isWhole(window, model())
            ? ""
            : ", cut off where states up to " + Words.brief(plan.energy()) + " have died away";
    double[] hardy = new double[2 * model().dimension()];
    Arrays.setAll(hardy, face -> survey.truncation().hardy(face, window.position(face)));
    Exterior exterior = new Exterior(window, diameter() / 2, survey.hasLimit(), hardy);
    String part = symmetry.order() == 1 ? "" : ", on " + symmetry.describe();
    return new Layout(
        FundamentalDomain.of(patches, symmetry),
        exterior,
        tuned,
        "Laid out " + kind + around + part + truncated,
        List.of(),
        symmetry);
  }

  /**
   * Returns what lies beyond the side of a box; interfaces have the other coordinates as
   * parameters.
   */
  Side side(Extent.Box box, int face) {
    int axis = face / 2;
    double place = box.position(face);
    boolean outer = place == window.position(face);
    if (outer && isTruncated(face)) {
      return new Side.Truncation();
    }
    Side wall = survey.walls().at(axis, place, face % 2);
    if (wall != null) {
      return wall;
    }
    double phase = 0;
    if (outer
        && face % 2 == 1
        && survey.model().conditions().get(face) instanceof Condition.Periodic periodic) {
      phase = -periodic.waveNumber() * (window.high()[axis] - window.low()[axis]) + 0.0;
      place = window.low()[axis];
    }
    return new Side.Interface(
        List.of(axis, place + 0.0), without(box.low(), axis), without(box.high(), axis), phase);
  }

  private static double[] without(double[] point, int axis) {
    double[] rest = new double[point.length - 1];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = point[i < axis ? i : i + 1];
    }
    return rest;
  }
}

package org.eigenloom.partition.plane;

import java.util.List;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.partition.corner.CornerPowers;
import org.eigenloom.partition.mesh.BlendingChart;
import org.eigenloom.partition.mesh.MeshTile;
import org.eigenloom.partition.mesh.Mesher;
import org.eigenloom.partition.mesh.PlanarGraph;
import org.eigenloom.partition.mesh.Segment;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;

/**
 * The first patches of a problem on a plane figure: few, conforming, with exact curved sides, and
 * with the functions of each singular corner on the triangles that meet there.
 *
 * <p>The mesh is made in the coordinates in which the diffusion in the middle is a scalar, since
 * distances and angles count there.
 */
public final class PlanePatches {

  /** The clearance from a pole. No functions help there, so its angles stay below 70 degrees. */
  private static final double POLE_CLEARANCE = 1.7;

  /** The clearance from a corner with an exponent below 2. A right angle at it just passes. */
  private static final double STRONG_CLEARANCE = 1.35;

  /** The clearance from any other singular corner. */
  private static final double WEAK_CLEARANCE = 1.25;

  /** A nearly straight corner is faint, and a polygon that stands for a curve has many. */
  private static final double FAINT_CLEARANCE = 1.12;

  /** A cusp holds too little to need functions, but its fluxes need the rules of a corner. */
  private static final Corner CUSP = new CornerPowers(2, new double[4], new double[0][]);

  private final PlaneProblem problem;
  private final List<Curve> faces;
  private final PlaneArrangement arrangement;
  private final PlanarGraph graph;
  private final AffineMap back;
  private final SingularCorners corners;

  /** The key of the edge between two vertices, the lower first. */
  private record EdgeKey(int low, int high) {}

  private PlanePatches(PlaneProblem problem) {
    this.problem = problem;
    faces = problem.figure().faces();
    Point middle = problem.figure().bounds().center();
    double[] diffusion =
        new MaterialProbe(problem.model().comparison(), middle, Point.ZERO, Point.ZERO).diffusion();
    boolean scalar = problem.model().comparison().diffusion().size() == 1;
    AffineMap map =
        scalar ? AffineMap.IDENTITY : AffineMap.isotropic(diffusion[0], diffusion[1], diffusion[2]);
    back = map.inverse();
    arrangement = new PlaneArrangement(problem);
    graph = arrangement.graph(map);
    corners = new SingularCorners(problem, graph, back, arrangement.corners());
    for (int vertex = 0; vertex < arrangement.corners().size(); vertex++) {
      double exponent = corners.exponent(vertex);
      if (isCenter(vertex) || Double.isFinite(exponent)) {
        graph.setSingular(vertex, isCenter(vertex) ? POLE_CLEARANCE : clearance(exponent));
      }
    }
  }

  /**
   * Lays out a figure.
   *
   * @param model gives the coefficients and the regions
   * @param figure the domain, or the part of it that is kept
   * @param faces what lies beyond each face of the figure. Only opposite faces of a rectangle may
   *     be interfaces.
   * @param interfaces further curves that patches must follow; they may reach outside the figure
   * @param cuts more such curves, across which the problem is smooth
   * @param centers the poles of the potential
   */
  public static List<Patch> of(
      Model model,
      Figure figure,
      List<Side> faces,
      List<Curve> interfaces,
      List<Curve> cuts,
      List<double[]> centers) {
    List<Point> points = centers.stream().map(at -> Point.of(at)).toList();
    try {
      double resolution = PlaneProblem.resolution(figure, model);
      PlanePatches layout =
          new PlanePatches(
              new PlaneProblem(model, figure, faces, interfaces, cuts, points, resolution));
      return Mesher.tiles(layout.graph).stream().map(layout::patch).toList();
    } catch (BadShape fault) {
      BadInput input = new BadInput("domain", String.valueOf(fault.getMessage()));
      input.initCause(fault);
      throw input;
    }
  }

  /** Returns a segment of the line a x + b y = c that covers its part within the bounds. */
  public static Curve line(double a, double b, double c, Bounds bounds) {
    Point normal = new Point(a, b);
    Point foot =
        bounds.center().plus((c - normal.dot(bounds.center())) / normal.dot(normal), normal);
    Point along = normal.left().unit().times(bounds.width(normal.left().unit()));
    return new Line(foot.minus(along), foot.plus(along));
  }

  private static double clearance(double exponent) {
    // An exponent within 0.06 of 1 belongs to an angle within about 10 degrees of straight.
    double offset = Math.abs(exponent - 1);
    if (offset > 1e-6 && offset < 0.06) {
      return FAINT_CLEARANCE;
    }
    return exponent < 2 - 1e-6 ? STRONG_CLEARANCE : WEAK_CLEARANCE;
  }

  private boolean isCenter(int vertex) {
    return vertex < arrangement.corners().size()
        && problem.isCenter(arrangement.corners().get(vertex));
  }

  private Patch patch(MeshTile tile) {
    BlendingChart blend = tile.blend(graph, back);
    boolean curved = tile.isCurved(graph);
    Chart chart = curved ? blend : new Chart.Identity();
    if (tile.vertices().length == 4) {
      double[][] at = curved ? new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}} : blend.corners();
      List<Side> sides =
          List.of(
              side(tile, 3, true), side(tile, 1, false), side(tile, 0, false), side(tile, 2, true));
      Placement square =
          new Placement(Cell.SQUARE, chart, new double[][] {at[0], at[1], at[3], at[2]});
      return Patch.of(square, sides, tile.material(), null);
    }
    double[][] at = curved ? new double[][] {{0, 0}, {1, 0}, {0, 1}} : blend.corners();
    List<Side> sides = List.of(side(tile, 0, false), side(tile, 1, false), side(tile, 2, true));
    int apex = tile.vertex(0);
    Point middle = back.vector(tile.side(graph, 1).at(0.5).minus(graph.point(apex)));
    Corner corner = corners.corner(apex, tile.vertex(1), middle);
    if (corner == null && isCenter(apex)) {
      // Duffy's map: on a square with one side collapsed to the pole, r is smooth.
      double[][] corners = {at[0], at[1], at[0], at[2]};
      List<Side> faces = List.of(new Side.Collapsed(), sides.get(1), sides.get(0), sides.get(2));
      return Patch.of(new Placement(Cell.SQUARE, chart, corners), faces, tile.material(), null);
    }
    Placement triangle = new Placement(Cell.TRIANGLE, chart, at);
    return Patch.of(triangle, sides, tile.material(), tile.isCusp(graph) ? CUSP : corner);
  }

  /** Returns what lies beyond the side after a place, whose parameter may run clockwise. */
  private Side side(MeshTile tile, int place, boolean clockwise) {
    int from = tile.vertex(clockwise ? place + 1 : place);
    int to = tile.vertex(clockwise ? place : place + 1);
    Segment segment = graph.segment(tile.vertex(place), tile.vertex(place + 1));
    if (segment == null || !segment.left().isFace()) {
      EdgeKey key = new EdgeKey(Math.min(from, to), Math.max(from, to));
      return from < to ? Side.Interface.edge(key, 0, 1) : Side.Interface.edge(key, 1, 0);
    }
    int face = segment.left().face();
    Side side = problem.faces().get(face);
    return side instanceof Side.Interface ? side.part(0, along(face, from), along(face, to)) : side;
  }

  private double along(int face, int vertex) {
    return faces.get(face).nearest(back.point(graph.point(vertex)));
  }
}

package org.eigenloom.partition.plane;

import static org.eigenloom.problem.geometry.Shapes.disk;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.PathFigure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarOperator;

/** Drums that are hard to cut into patches, by name. */
final class Gallery {
  private static final Outline SQUARE = polygon(-1, -1, 1, -1, 1, 1, -1, 1);

  private Gallery() {}

  static Map<String, Model> all() {
    Map<String, Model> all = new LinkedHashMap<>();
    all.put("L", drum(polygon(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 0, -1)));
    all.put("drum", drum(polygon(1, -3, 3, -1, 3, 1, -1, 1, -1, 3, -3, 1, -1, -1, 1, -1)));
    all.put("hexagon", drum(regular(6)));
    all.put("40-gon", drum(regular(40)));
    all.put("comb", drum(comb(4)));
    all.put("slit", drum(polygon(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 1, -1, 1, 0)));
    all.put("strip", drum(polygon(0, 0, 1000, 0, 1000.7, 1, 0.3, 1)));
    all.put("needle", drum(polygon(0, 0, 1, 0, 0.7, 1e-3)));
    all.put("tiny edge", drum(polygon(0, 0, 1, 0, 1, 1, 1e-6, 1, 0, 1 - 1e-6)));
    all.put("nearly straight", drum(polygon(0, 0, 1, 1e-4, 2, 0, 2, 1, 0, 1)));
    all.put("neck", drum(polygon(0, 0, 1, 0.499, 2, 0, 2, 1, 1, 0.501, 0, 1)));
    all.put("disk", drum(disk(0, 0, 1)));
    all.put("ellipse", drum(Outline.ellipse(Point.ZERO, 20, 1, 0.3)));
    all.put("three quarters", drum(PathFigure.of("M0 0L1 0A1 1 0 1 1 0-1Z").figure()));
    all.put("stadium", drum(PathFigure.of("M0 0h2a1 1 0 0 1 0 2h-2a1 1 0 0 1 0-2").figure()));
    all.put("lens", drum(PathFigure.of("M0 0A9 9 0 0 1 1 0A9 9 0 0 1 0 0").figure()));
    all.put(
        "arbelos",
        drum(PathFigure.of("M0 0A2 2 0 0 0 4 0A1 1 0 0 1 1 0A.5 .5 0 0 1 0 0").figure()));
    all.put("heart", drum(PathFigure.of("M0 0C0 1 2 1 2 0S0-2 0-3C0-2-2-1-2 0S0 1 0 0").figure()));
    all.put("at rest", drum(PathFigure.of("M0 0S2 0 2 1C2 2 0 1 0 1Z").figure()));
    all.put("cusp at rest", drum(PathFigure.of("M0 0V4S0 3 4 1Z").figure()));
    all.put("cubic cusp", drum(PathFigure.of("M0 0C1 0 1 0 1 3H4V0Z").figure()));
    all.put("drop", drum(PathFigure.of("M0 0C3 2-3 2 0 0").figure()));
    all.put("thin ring", drum(Figure.of(disk(0, 0, 1)).without(List.of(disk(0.003, 0, 0.99)))));
    all.put("crescent", drum(Figure.of(disk(0, 0, 1)).without(List.of(disk(0.06, 0.08, 0.9)))));
    all.put("pinhole", drum(Figure.of(SQUARE).without(List.of(disk(0.3, 0.2, 1e-4)))));
    all.put("dot", drum(Figure.of(SQUARE), disk(0, 0, 0.5)));
    all.put("inscribed", drum(Figure.of(SQUARE), disk(0, 0, 1)));
    all.put("overlaps", drum(Figure.of(SQUARE), disk(0, 0, 0.6), disk(0.7, 0.3, 0.6)));
    all.put("touching dots", drum(Figure.of(SQUARE), disk(-0.3, 0, 0.3), disk(0.4, 0, 0.4)));
    all.put(
        "checkerboard",
        drum(
            Figure.of(SQUARE),
            polygon(0, 0, 1, 0, 1, 1, 0, 1),
            polygon(0, 0, -2, 0, -2, -2, 0, -2)));
    all.put("layer", drum(Figure.of(SQUARE), polygon(-2, 0, 2, 0, 2, 1e-3, -2, 1e-3)));
    all.put(
        "half",
        drum(Figure.of(disk(0, 0, 1)), PathFigure.of("M0 1A1 1 0 0 1 0-1Z").figure().outline()));
    return all;
  }

  static Outline regular(int count) {
    List<Point> vertices = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      vertices.add(Point.direction(2 * Math.PI * i / count));
    }
    return Outline.polygon(vertices);
  }

  static Outline comb(int teeth) {
    return PathFigure.of("M0 0v3h1" + "v-2h1v2h1".repeat(teeth - 1) + "V0z").figure().outline();
  }

  static Model drum(Outline outline) {
    return drum(Figure.of(outline));
  }

  /** Returns a drum with a fixed rim, whose regions have diffusion 5. */
  static Model drum(Figure figure, Outline... regions) {
    List<MaterialRegion> parts = new ArrayList<>();
    for (Outline region : regions) {
      parts.add(new MaterialRegion(Figure.of(region), material(5)));
    }
    List<Condition> rim = Collections.nCopies(figure.faces().size(), new Condition.Dirichlet());
    return new Model(new Extent.Plane(figure), rim, material(1), parts, List.of(), List.of());
  }

  static Figure figure(Model model) {
    return ((Extent.Plane) model.extent()).figure();
  }

  static List<Patch> layout(Model model) {
    List<Side> faces = model.conditions().stream().<Side>map(Side.Wall::new).toList();
    return PlanePatches.of(model, figure(model), faces, List.of(), List.of(), List.of());
  }

  private static ScalarOperator material(double diffusion) {
    return new ScalarOperator(
        "equation",
        List.of(new Expression.Constant(diffusion)),
        new Expression.Constant(0),
        new Expression.Constant(1),
        List.of());
  }
}

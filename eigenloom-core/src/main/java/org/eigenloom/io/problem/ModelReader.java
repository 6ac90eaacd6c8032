package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Joins [equation], [[region]] and [boundary] into a model. In a plane domain the regions stay
 * shapes, which patches can follow. Elsewhere they become terms of the coefficients.
 */
final class ModelReader {

  /** The most regions, declared jumps and declared centers. */
  static final int MOST_PARTS = 400;

  private ModelReader() {}

  static Model read(ProblemSection root, NamedShape shape, Units units, Consumer<String> warnings) {
    Extent extent = shape.extent();
    int dimension = extent.dimension();
    ProblemSection equation = new ProblemSection(root.table("equation"), ProblemKeys.EQUATION);
    ScalarOperator base = MaterialReader.read(equation, ScalarOperator.LAPLACIAN, dimension, units);
    if (units.isComplete() && !equation.has("mass") && !equation.has("diffusion")) {
      warnings.accept(
          "[equation] has no mass, so the diffusion is 1 in the stated units. For an electron,"
              + " add mass = 1.");
    }
    List<Condition> conditions = BoundaryReader.read(root.table("boundary"), shape, warnings);
    List<ProblemEntry> parts = list(root, "region");
    if (!parts.isEmpty()
        && extent instanceof Extent.Box box
        && ShapeReader.isRectangle(box)
        && conditions.stream().noneMatch(Condition.Periodic.class::isInstance)) {
      extent = new Extent.Plane(rectangle(box, root.get("domain")));
      conditions = List.of(2, 1, 3, 0).stream().map(conditions::get).toList();
    }

    ScalarOperator folded = base;
    List<MaterialRegion> regions = new ArrayList<>();
    for (ProblemEntry part : parts) {
      ProblemSection section = new ProblemSection(part, ProblemKeys.REGION);
      ScalarOperator material = MaterialReader.read(section, base, dimension, units);
      for (Extent piece : pieces(section, shape)) {
        if (!overlap(piece, extent)) {
          warnings.accept(part.key() + " lies outside the domain, so it has no effect.");
        } else if (dimension == 2 && isPatchable(piece, extent)) {
          regions.add(new MaterialRegion(figure(piece, extent, part), material));
        } else {
          Expression test = RegionFolding.inside(piece);
          folded = RegionFolding.fold(test, material, folded, dimension);
          regions.replaceAll(
              under ->
                  new MaterialRegion(
                      under.figure(),
                      RegionFolding.fold(
                          test, material, under.operator().comparison(), dimension)));
        }
      }
    }
    return new Model(
        extent,
        conditions,
        folded,
        List.copyOf(regions),
        jumps(equation, dimension),
        centers(equation, dimension));
  }

  private static List<Extent> pieces(ProblemSection region, NamedShape shape) {
    if (ShapeReader.kind(region).equals("name")) {
      ProblemEntry name = region.get("name");
      return MeshReader.part(shape.regions(), name.text(), "region", name).stream()
          .map(figure -> ShapeReader.withHoles(new Extent.Plane(figure), region))
          .toList();
    }
    return List.of(
        ShapeReader.withHoles(ShapeReader.plain(region, shape.extent().dimension()), region));
  }

  private static boolean overlap(Extent first, Extent second) {
    Extent a = first;
    Extent b = second;
    for (int axis = 0; axis < a.dimension(); axis++) {
      if (a.high()[axis] <= b.low()[axis] || b.high()[axis] <= a.low()[axis]) {
        return false;
      }
    }
    return true;
  }

  /** In an infinite or periodic box, a layer or a quadrant is better off as a formula. */
  private static boolean isPatchable(Extent piece, Extent domain) {
    if (!(piece instanceof Extent.Box box && domain instanceof Extent.Box around)) {
      return true;
    }
    boolean spans = false;
    for (int axis = 0; axis < 2; axis++) {
      spans |= box.low()[axis] <= around.low()[axis] && box.high()[axis] >= around.high()[axis];
    }
    return !spans && ShapeReader.isRectangle(clipped(box, around));
  }

  private static Figure figure(Extent piece, Extent domain, ProblemEntry place) {
    return piece instanceof Extent.Plane plane
        ? plane.figure()
        : rectangle(clipped((Extent.Box) piece, domain), place);
  }

  /** Cuts a box off where it is well outside the domain. */
  private static Extent.Box clipped(Extent.Box box, Extent domain) {
    double[] low = new double[2];
    double[] high = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      double width = domain.high()[axis] - domain.low()[axis];
      double margin = Double.isFinite(width) ? width : 0;
      low[axis] = Math.max(box.low()[axis], domain.low()[axis] - margin);
      high[axis] = Math.min(box.high()[axis], domain.high()[axis] + margin);
    }
    return new Extent.Box(low, high);
  }

  private static Figure rectangle(Extent.Box box, ProblemEntry place) {
    try {
      return ShapeReader.rectangle(box);
    } catch (BadShape fault) {
      throw place.fault("" + fault.getMessage());
    }
  }

  /** Reads functions that vanish at a jump. On a line, a number stands for its position. */
  private static List<Expression> jumps(ProblemSection equation, int dimension) {
    List<Expression> jumps = new ArrayList<>();
    for (ProblemEntry entry : list(equation, "jumps")) {
      Expression jump = entry.expression();
      if (jump instanceof Expression.Constant) {
        if (dimension > 1) {
          throw entry.fault("Give a formula that is zero on the jump, such as \"x - 1\".");
        }
        jump = Simplifier.apply(Operation.SUBTRACT, new Expression.Coordinate(0), jump);
      }
      jumps.add(jump);
    }
    return List.copyOf(jumps);
  }

  private static List<double[]> centers(ProblemSection equation, int dimension) {
    List<double[]> centers = new ArrayList<>();
    for (ProblemEntry entry : list(equation, "centers")) {
      centers.add(entry.point(dimension));
    }
    return List.copyOf(centers);
  }

  private static List<ProblemEntry> list(ProblemSection section, String key) {
    List<ProblemEntry> entries = section.has(key) ? section.get(key).oneOrMore() : List.of();
    if (entries.size() > MOST_PARTS) {
      throw section.get(key).fault("There are more than the limit of " + MOST_PARTS + ".");
    }
    return entries;
  }
}

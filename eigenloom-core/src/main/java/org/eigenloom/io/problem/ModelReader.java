package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.io.table.ForceField;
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
  private static final int MOST_PARTS = 400;

  private ModelReader() {}

  static Model read(ProblemSection root, NamedShape shape, Units units, Attachments attachments) {
    Extent extent = shape.extent();
    int dimension = extent.dimension();
    ProblemSection equation = root.section("equation", ProblemKeys.EQUATION);
    ScalarOperator base = MaterialReader.read(equation, ScalarOperator.LAPLACIAN, dimension, units);
    boolean kinetic = equation.has("mass") || equation.has("diffusion");
    if (equation.has("force_field")) {
      ForceField field = ForceFieldReader.read(equation.get("force_field"), dimension, attachments);
      base = ForceFieldReader.added(field, base, kinetic);
      kinetic |= field.frequencies().length > 0;
    }
    if (units.isComplete() && !kinetic) {
      String doubt = "[equation] has no mass, so the diffusion is 1 in the stated units.";
      root.table("equation").warn(doubt + " For an electron, add mass = 1.");
    }
    List<Condition> conditions = new BoundaryReader(root.table("boundary"), shape).conditions();
    List<ProblemEntry> parts = list(root, "region");
    if (!parts.isEmpty()
        && !extent.axes().equals(ProblemKeys.AXES.stream().limit(dimension).toList())) {
      throw parts
          .get(0)
          .fault(
              "A region needs the axes x, y and z. Write if(test, a, b) in a coefficient instead.");
    }
    if (!parts.isEmpty()
        && dimension == 2
        && ShapeReader.isFiniteBox(extent)
        && conditions.stream().noneMatch(Condition.Periodic.class::isInstance)) {
      extent = new Extent.Plane(ShapeReader.figure(extent, root.get("domain")));
      conditions = Extent.Box.EDGE_FACES.stream().map(conditions::get).toList();
    }

    ScalarOperator folded = base;
    List<MaterialRegion> regions = new ArrayList<>();
    for (ProblemEntry part : parts) {
      ProblemSection section = new ProblemSection(part, ProblemKeys.REGION);
      ScalarOperator material = MaterialReader.read(section, base, dimension, units);
      for (Extent piece : pieces(section, shape)) {
        if (!overlap(piece, extent)) {
          part.warn(part.key() + " lies outside the domain, so it has no effect.");
        } else if (dimension == 2 && isPatchable(piece, extent)) {
          regions.add(
              new MaterialRegion(ShapeReader.figure(clipped(piece, extent), part), material));
        } else {
          Expression test = inside(piece);
          folded = MaterialReader.fold(test, material, folded, dimension);
          for (int i = 0; i < regions.size(); i++) {
            ScalarOperator under = (ScalarOperator) regions.get(i).operator();
            ScalarOperator covered = MaterialReader.fold(test, material, under, dimension);
            regions.set(i, new MaterialRegion(regions.get(i).figure(), covered));
          }
        }
      }
    }
    List<Expression> jumps = jumps(equation, dimension);
    List<double[]> centers = new ArrayList<>();
    for (ProblemEntry entry : list(equation, "centers")) {
      centers.add(entry.point(dimension));
    }
    return new Model(extent, conditions, folded, List.copyOf(regions), jumps, List.copyOf(centers));
  }

  private static List<Extent> pieces(ProblemSection region, NamedShape shape) {
    if (ShapeReader.kind(region).equals("name")) {
      ProblemEntry name = region.get("name");
      return shape.parts().region(name.text(), name).stream()
          .map(figure -> ShapeReader.withHoles(new Extent.Plane(figure), region))
          .toList();
    }
    return List.of(
        ShapeReader.withHoles(ShapeReader.plain(region, shape.extent().dimension()), region));
  }

  /** Returns whether the bounding boxes of two shapes overlap. */
  private static boolean overlap(Extent a, Extent b) {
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
    return !spans && ShapeReader.isFiniteBox(clipped(box, around));
  }

  /** Clips a box where it is well outside the domain. A figure stays as it is. */
  private static Extent clipped(Extent piece, Extent domain) {
    if (piece instanceof Extent.Plane) {
      return piece;
    }
    double[] low = new double[2];
    double[] high = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      double width = domain.high()[axis] - domain.low()[axis];
      double margin = Double.isFinite(width) ? width : 0;
      low[axis] = Math.max(piece.low()[axis], domain.low()[axis] - margin);
      high[axis] = Math.min(piece.high()[axis], domain.high()[axis] + margin);
    }
    return new Extent.Box(low, high);
  }

  /** Returns the test that a point lies in a box or a ball. */
  private static Expression inside(Extent piece) {
    if (piece instanceof Extent.Ball ball) {
      double inner = ball.innerRadius() > 0 ? ball.innerRadius() : Double.NEGATIVE_INFINITY;
      return between(inner, Simplifier.distance(ball.center()), ball.radius());
    }
    Expression test = new Expression.Constant(1);
    for (int axis = 0; axis < piece.dimension(); axis++) {
      Expression x = new Expression.Coordinate(axis);
      test = and(test, between(piece.low()[axis], x, piece.high()[axis]));
    }
    return test;
  }

  private static Expression between(double low, Expression value, double high) {
    return and(compare(Operation.GREATER, value, low), compare(Operation.LESS, value, high));
  }

  /** An infinite bound always holds. */
  private static Expression compare(Operation relation, Expression value, double bound) {
    return Double.isFinite(bound)
        ? Expression.call(relation, value, new Expression.Constant(bound))
        : new Expression.Constant(1);
  }

  private static Expression and(Expression a, Expression b) {
    return Simplifier.is(a, 1)
        ? b
        : Simplifier.is(b, 1) ? a : Simplifier.apply(Operation.AND, a, b);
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

  private static List<ProblemEntry> list(ProblemSection section, String key) {
    List<ProblemEntry> entries = section.list(key);
    if (entries.size() > MOST_PARTS) {
      throw section.fault(key, "There are more than the limit of " + MOST_PARTS + ".");
    }
    return entries;
  }
}

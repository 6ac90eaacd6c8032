package org.eigenloom.io.problem;

import java.util.List;
import java.util.Optional;
import org.eigenloom.formula.Expression;
import org.eigenloom.model.Condition;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.model.Request;
import org.eigenloom.source.Load;

/** Reads the source and the boundary values, and refuses what a source problem cannot have. */
final class Sources {
  /** The error of a function is about the root of an eigenvalue's, and its bound is cautious. */
  private static final double TOLERANCE = 1e-9;

  private Sources() {}

  static Optional<Load> read(Section root, Shape shape, Model model) {
    Section equation = new Section(root.table("equation"), Keys.EQUATION);
    List<Optional<Entry>> values = Conditions.values(root.table("boundary"), shape);
    if (!equation.has("source")) {
      for (Entry value : values.stream().flatMap(Optional::stream).toList()) {
        if (!value.expression().equals(new Expression.Constant(0))) {
          throw value.fault(
              "An eigenvalue problem has zero boundary values. For a source problem, add a source"
                  + " to [equation], if only source = 0.");
        }
      }
      return Optional.empty();
    }
    Entry source = equation.get("source");
    if (!(model.extent() instanceof Extent.Box box)
        || !isFinite(box)
        || model.conditions().stream().anyMatch(Condition.Periodic.class::isInstance)) {
      throw source.fault(
          "A source problem needs a finite box, without holes, periodic faces or (in two"
              + " dimensions) regions.");
    }
    refuse(equation, "density", "vector_potential");
    refuse(new Section(root.table("solve"), Keys.SOLVE), "count", "near");
    for (Entry region : root.find("region").map(Entry::oneOrMore).orElse(List.of())) {
      refuse(new Section(region, Keys.REGION), "density", "vector_potential");
    }
    Expression zero = new Expression.Constant(0);
    return Optional.of(
        new Load(
            source.expression(),
            values.stream().map(value -> value.map(Entry::expression).orElse(zero)).toList()));
  }

  /** Gives a source problem its own default tolerance. */
  static Request request(Section solve) {
    Request stated = Requests.read(solve);
    double tolerance = solve.has("tolerance") ? stated.tolerance() : TOLERANCE;
    return new Request(1, tolerance, stated.near(), stated.seed(), stated.timeLimit());
  }

  private static boolean isFinite(Extent.Box box) {
    for (int face = 0; face < 2 * box.dimension(); face++) {
      if (Double.isInfinite(box.position(face))) {
        return false;
      }
    }
    return true;
  }

  private static void refuse(Section table, String... keys) {
    for (String key : keys) {
      if (table.has(key)) {
        throw table
            .get(key)
            .fault("A source problem does not take this key. Remove it, or the source.");
      }
    }
  }
}

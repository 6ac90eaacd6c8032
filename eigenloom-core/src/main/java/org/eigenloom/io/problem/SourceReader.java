package org.eigenloom.io.problem;

import java.util.List;
import java.util.Optional;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.problem.request.SourceData;

/** Reads the source and the boundary values, and refuses what a source problem cannot have. */
final class SourceReader {
  /** The error of a function is about the root of an eigenvalue's, and its bound is cautious. */
  private static final double TOLERANCE = 1e-9;

  private SourceReader() {}

  static Optional<SourceData> read(ProblemSection root, NamedShape shape, Model model) {
    ProblemSection equation = new ProblemSection(root.table("equation"), ProblemKeys.EQUATION);
    List<Optional<ProblemEntry>> values = BoundaryReader.values(root.table("boundary"), shape);
    if (!equation.has("source")) {
      for (ProblemEntry value : values.stream().flatMap(Optional::stream).toList()) {
        if (!value.expression().equals(new Expression.Constant(0))) {
          throw value.fault(
              "An eigenvalue problem has zero boundary values. For a source problem, add a source"
                  + " to [equation], if only source = 0.");
        }
      }
      return Optional.empty();
    }
    ProblemEntry source = equation.get("source");
    if (!(model.extent() instanceof Extent.Box box)
        || !isFinite(box)
        || model.conditions().stream().anyMatch(Condition.Periodic.class::isInstance)) {
      throw source.fault(
          "A source problem needs a finite box, without holes, periodic faces or (in two"
              + " dimensions) regions.");
    }
    refuse(equation, "density", "vector_potential");
    refuse(new ProblemSection(root.table("solve"), ProblemKeys.SOLVE), "count", "near");
    for (ProblemEntry region : root.find("region").map(ProblemEntry::oneOrMore).orElse(List.of())) {
      refuse(new ProblemSection(region, ProblemKeys.REGION), "density", "vector_potential");
    }
    Expression zero = new Expression.Constant(0);
    return Optional.of(
        new SourceData(
            source.expression(),
            values.stream()
                .map(value -> value.map(ProblemEntry::expression).orElse(zero))
                .toList()));
  }

  /** Gives a source problem its own default tolerance. */
  static Request request(ProblemSection solve) {
    Request stated = RequestReader.read(solve);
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

  private static void refuse(ProblemSection table, String... keys) {
    for (String key : keys) {
      if (table.has(key)) {
        throw table
            .get(key)
            .fault("A source problem does not take this key. Remove it, or the source.");
      }
    }
  }
}

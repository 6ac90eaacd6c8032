package org.eigenloom.io.problem;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.SourceData;

/** Reads the source and the boundary values, and refuses what a source problem cannot have. */
final class SourceReader {

  private static final Expression ZERO = new Expression.Constant(0);

  private SourceReader() {}

  static Optional<SourceData> read(ProblemSection root, NamedShape shape, Model model) {
    ProblemSection equation = root.section("equation", ProblemKeys.EQUATION);
    BoundaryReader boundary = new BoundaryReader(root.table("boundary"), shape);
    if (!equation.has("source")) {
      for (int face = 0; face < shape.faces(); face++) {
        ProblemEntry value = boundary.value(face).orElse(null);
        if (value != null && !value.expression().equals(ZERO)) {
          throw value.fault(
              "An eigenvalue problem has zero boundary values. For a source problem, add a source"
                  + " to [equation], if only source = 0.");
        }
      }
      return Optional.empty();
    }
    ProblemEntry source = equation.get("source");
    if (!ShapeReader.isFiniteBox(model.extent())
        || model.conditions().stream().anyMatch(Condition.Periodic.class::isInstance)) {
      throw source.fault(
          "A source problem needs a finite box, without holes, periodic faces or (in two"
              + " dimensions) regions.");
    }
    refuse(equation, "density", "vector_potential");
    refuse(root.section("solve", ProblemKeys.SOLVE), "count", "near");
    for (ProblemEntry region : root.list("region")) {
      refuse(new ProblemSection(region, ProblemKeys.REGION), "density", "vector_potential");
    }
    Stream<Expression> faces =
        IntStream.range(0, shape.faces())
            .mapToObj(face -> boundary.value(face).map(ProblemEntry::expression).orElse(ZERO));
    return Optional.of(new SourceData(source.expression(), faces.toList()));
  }

  private static void refuse(ProblemSection table, String... keys) {
    for (String key : keys) {
      if (table.has(key)) {
        throw table.fault(
            key, "A source problem does not take this key. Remove it, or the source.");
      }
    }
  }
}

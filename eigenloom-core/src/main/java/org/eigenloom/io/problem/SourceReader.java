package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;

/** Tells a source problem from an eigenvalue problem, and refuses what only the other can have. */
final class SourceReader {
  private SourceReader() {}

  /** Returns whether [equation] or a region states a source. */
  static boolean read(ProblemSection root, NamedShape shape, Model model) {
    List<ProblemSection> materials = new ArrayList<>();
    materials.add(root.section("equation", ProblemKeys.EQUATION));
    for (ProblemEntry region : root.list("region")) {
      materials.add(new ProblemSection(region, ProblemKeys.REGION));
    }
    if (materials.stream().noneMatch(material -> material.has("source"))) {
      requireHomogeneous(new BoundaryReader(root.table("boundary"), shape));
      return false;
    }
    for (ProblemSection material : materials) {
      refuse(material, "density", "vector_potential");
    }
    refuse(root.section("solve", ProblemKeys.SOLVE), "count", "near", "first", "well");
    if (model.isComplex()) {
      throw root.table("boundary")
          .fault("A source problem is real, so it does not take bloch. Remove it, or the source.");
    }
    boolean plainBox =
        ShapeReader.isFiniteBox(model.extent())
            && model.conditions().stream().noneMatch(Condition.Periodic.class::isInstance);
    if (!model.extent().isBounded()) {
      throw root.get("domain")
          .fault(
              "A source problem needs a finite box or shape. Let the domain end where the solution has died away.");
    }
    if (root.has("method") && !plainBox) {
      throw root.get("method")
          .fault(
              "With [method], a source problem needs a finite box, without holes, periodic faces"
                  + " or (in two dimensions) regions. Remove [method].");
    }
    return true;
  }

  private static void requireHomogeneous(BoundaryReader boundary) {
    List<Condition> conditions = boundary.conditions();
    for (int face = 0; face < conditions.size(); face++) {
      if (!conditions.get(face).isHomogeneous()) {
        throw boundary
            .value(face)
            .orElseThrow()
            .fault(
                "An eigenvalue problem has zero boundary values. For a source problem, add a source"
                    + " to [equation], if only source = 0.");
      }
    }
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

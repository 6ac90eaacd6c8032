package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.numbers.gamma.Gamma;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.table.ForceField;
import org.eigenloom.io.table.ForceField.ForceConstant;
import org.eigenloom.io.table.TableLimits;
import org.eigenloom.problem.operator.ScalarOperator;

/** Reads {@code force_field} of [equation], and adds it to an operator. */
final class ForceFieldReader {
  private static final String CONVENTIONS =
      "Add factorials = \"none\" if a row's number is the coefficient of its product, \"repeated\" if it is a derivative that is listed once, or \"order\" if it is a derivative that is listed for every order of its indices.";

  private ForceFieldReader() {}

  /** Returns the force field with the factorials divided out of its constants. */
  static ForceField read(ProblemEntry entry, int dimension, Attachments attachments) {
    ProblemSection section = entry.isSection() ? entry.section("file", "factorials") : null;
    if (section == null || !section.has("factorials")) {
      throw entry.fault("Write { file = \"...\", factorials = \"...\" }. " + CONVENTIONS);
    }
    String convention = section.get("factorials").word("none", "repeated", "order");
    ProblemEntry file = section.get("file");
    String path = attachments.path(file);
    ForceField table =
        attachments.once(
            file.text(),
            ForceField.class,
            () ->
                ForceField.parse(
                    path,
                    attachments.bytes(file, TableLimits.MOST_MEBIBYTES, TableLimits::read),
                    dimension));
    table.warnings().forEach(entry::warn);
    Map<List<Integer>, ForceConstant> seen = new HashMap<>();
    List<ForceConstant> constants = new ArrayList<>();
    for (ForceConstant row : table.constants()) {
      List<Integer> sorted = row.axes().stream().sorted().toList();
      ForceConstant earlier =
          seen.putIfAbsent(convention.equals("repeated") ? sorted : row.axes(), row);
      if (earlier != null) {
        throw new BadFile(
            path,
            row.line(),
            "Line %s has the same indices. Keep one row, or check factorials."
                .formatted(earlier.line()));
      }
      double divisor =
          convention.equals("none")
              ? 1
              : convention.equals("order") ? Gamma.value(1.0 + sorted.size()) : repeats(sorted);
      constants.add(new ForceConstant(sorted, row.value() / divisor, row.line()));
    }
    if (convention.equals("order")) {
      requireAllOrders(constants, path);
    }
    return new ForceField(table.frequencies(), constants, List.of());
  }

  /** Returns the product of the factorials of how often each index occurs. */
  private static double repeats(List<Integer> axes) {
    return axes.stream()
        .distinct()
        .mapToDouble(axis -> Gamma.value(1.0 + Collections.frequency(axes, axis)))
        .reduce(1, (a, b) -> a * b);
  }

  private static void requireAllOrders(List<ForceConstant> constants, String path) {
    Map<List<Integer>, Long> counts =
        constants.stream()
            .collect(Collectors.groupingBy(ForceConstant::axes, Collectors.counting()));
    for (ForceConstant row : constants) {
      if (counts.getOrDefault(row.axes(), 0L)
          < Gamma.value(1.0 + row.axes().size()) / repeats(row.axes())) {
        throw new BadFile(
            path,
            row.line(),
            "These indices are not listed in every order. If each derivative is listed once, write factorials = \"repeated\".");
      }
    }
  }

  /**
   * Adds the constants to the potential. Frequencies w add w q^2 / 2, and unless a kinetic energy
   * is stated they make it w p^2 / 2, as in dimensionless normal coordinates.
   */
  static ScalarOperator added(ForceField field, ScalarOperator operator, boolean kineticStated) {
    int d = field.frequencies().length;
    List<Expression> terms = new ArrayList<>(List.of(operator.potential()));
    List<Expression> diffusion = new ArrayList<>(Collections.nCopies(d * d, Formulas.number(0)));
    for (int axis = 0; axis < d; axis++) {
      diffusion.set(axis * d + axis, Formulas.number(field.frequencies()[axis] / 2));
      terms.add(product(field.frequencies()[axis] / 2, List.of(axis, axis)));
    }
    field.constants().forEach(row -> terms.add(product(row.value(), row.axes())));
    return new ScalarOperator(
        operator.key(),
        d == 0 || kineticStated ? operator.diffusion() : List.copyOf(diffusion),
        Simplifier.sum(terms),
        operator.density(),
        operator.vectorPotential(),
        operator.source());
  }

  private static Expression product(double coefficient, List<Integer> axes) {
    Expression product = Formulas.number(coefficient);
    for (int axis : new TreeSet<>(axes)) {
      product =
          Formulas.times(
              product,
              Formulas.power(new Expression.Coordinate(axis), Collections.frequency(axes, axis)));
    }
    return product;
  }
}

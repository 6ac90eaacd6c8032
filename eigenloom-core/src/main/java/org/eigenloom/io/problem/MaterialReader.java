package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.operator.ScalarOperator;

/** Makes the operator of [equation] or of a [[region]]. No other reader knows its coefficients. */
final class MaterialReader {

  /** Two spellings of one constant may differ by this much in rounding. */
  private static final double ROUNDING = 1e-13;

  private static final Expression ZERO = new Expression.Constant(0);

  private MaterialReader() {}

  static ScalarOperator read(
      ProblemSection section, ScalarOperator inherited, int dimension, Units units) {
    List<Expression> diffusion = inherited.diffusion();
    if (section.has("mass")) {
      if (section.has("diffusion")) {
        throw section.fault("mass", "A mass sets the diffusion. Keep one of the two keys.");
      }
      diffusion = kinetic(section.get("mass"), dimension, units);
    } else if (section.has("diffusion")) {
      diffusion = tensor(section.get("diffusion"), dimension);
    }
    Expression potential = section.expression("potential", inherited.potential());
    Expression density = section.expression("density", inherited.density());
    List<Expression> vector = inherited.vectorPotential();
    if (section.has("vector_potential")) {
      vector = vector(section.get("vector_potential"), dimension);
    }
    Expression source = section.expression("source", inherited.source());
    return new ScalarOperator(section.key(), diffusion, potential, density, vector, source);
  }

  /** Returns the coefficients that are the inner ones where a test holds, and else the outer. */
  static ScalarOperator fold(
      Expression test, ScalarOperator inner, ScalarOperator outer, int dimension) {
    int entries = Math.max(inner.diffusion().size(), outer.diffusion().size());
    List<Expression> diffusion = new ArrayList<>();
    for (int k = 0; k < entries; k++) {
      diffusion.add(
          choose(
              test,
              inner.diffusion(k / dimension, k % dimension, dimension),
              outer.diffusion(k / dimension, k % dimension, dimension)));
    }
    int components = Math.max(inner.vectorPotential().size(), outer.vectorPotential().size());
    List<Expression> vector = new ArrayList<>();
    for (int axis = 0; axis < components; axis++) {
      vector.add(choose(test, component(inner, axis), component(outer, axis)));
    }
    Expression potential = choose(test, inner.potential(), outer.potential());
    Expression density = choose(test, inner.density(), outer.density());
    Expression source = choose(test, inner.source(), outer.source());
    return new ScalarOperator(
        outer.key(), List.copyOf(diffusion), potential, density, List.copyOf(vector), source);
  }

  private static Expression choose(Expression test, Expression inner, Expression outer) {
    return inner.equals(outer) ? outer : Simplifier.apply(Operation.IF, test, inner, outer);
  }

  private static Expression component(ScalarOperator material, int axis) {
    return material.vectorPotential().isEmpty() ? ZERO : material.vectorPotential().get(axis);
  }

  /** Reads a vector. One that is zero is dropped, which keeps the problem real. */
  private static List<Expression> vector(ProblemEntry entry, int dimension) {
    List<Expression> components = new ArrayList<>();
    boolean zero = true;
    for (ProblemEntry item : entry.items(dimension, "a list with one component for each axis")) {
      Expression component = item.expression();
      components.add(component);
      zero &= Simplifier.is(component, 0);
    }
    return zero ? List.of() : List.copyOf(components);
  }

  private static List<Expression> tensor(ProblemEntry entry, int d) {
    if (!entry.isList()) {
      return List.of(entry.expression());
    }
    if (entry.items().size() == d && entry.items().stream().noneMatch(ProblemEntry::isList)) {
      List<Expression> diagonal = new ArrayList<>(Collections.nCopies(d * d, ZERO));
      for (int axis = 0; axis < d; axis++) {
        diagonal.set(axis * d + axis, entry.items().get(axis).expression());
      }
      return List.copyOf(diagonal);
    }
    String form =
        "a number, a formula, a list of the "
            + d
            + " entries of a diagonal, or a "
            + d
            + " x "
            + d
            + " matrix as a list of rows";
    List<ProblemEntry> cells = new ArrayList<>();
    for (ProblemEntry row : entry.items(d, form)) {
      cells.addAll(row.items(d, form));
    }
    List<Expression> matrix = new ArrayList<>();
    for (ProblemEntry cell : cells) {
      matrix.add(cell.expression());
    }
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < i; j++) {
        if (!agree(matrix.get(i * d + j), matrix.get(j * d + i), d)) {
          String cause = "The matrix is not symmetric: this entry differs from ";
          String mirror = cells.get(j * d + i).key();
          throw cells.get(i * d + j).fault(cause + mirror + ". Write the same in both.");
        }
        matrix.set(i * d + j, matrix.get(j * d + i));
      }
    }
    return List.copyOf(matrix);
  }

  /** Compares two spellings, such as x*y and y*x, at points of every sign and of many sizes. */
  private static boolean agree(Expression a, Expression b, int dimension) {
    if (a instanceof Expression.Opaque first && b instanceof Expression.Opaque second) {
      return first.function().equals(second.function())
          && first.arguments().equals(second.arguments());
    }
    if (a.equals(b)) {
      return true;
    }
    // The sizes run from 2^-44 to 2^19, to suit any unit of length.
    double[][] points = new double[dimension][1024];
    for (int axis = 0; axis < dimension; axis++) {
      for (int i = 0; i < points[axis].length; i++) {
        points[axis][i] = Math.sin((i + 1) * (axis + Math.E)) * Math.pow(2, i % 64 - 44);
      }
    }
    double[] first = a.evaluate(points);
    double[] second = b.evaluate(points);
    for (int i = 0; i < first.length; i++) {
      if (Math.abs(first[i] - second[i]) > ROUNDING * Math.abs(first[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns hbar^2 / 2 times the inverse of a mass; that of a tensor comes by Cramer's rule. */
  private static List<Expression> kinetic(ProblemEntry entry, int d, Units units) {
    if (units.isStated() && !units.isComplete()) {
      throw entry.fault("A mass needs both units. Give length and energy under [units].");
    }
    Expression factor = new Expression.Constant(units.kinetic());
    List<Expression> mass = tensor(entry, d);
    if (mass.size() == 1) {
      if (mass.get(0) instanceof Expression.Constant constant && constant.value() <= 0) {
        ProblemEntry cell = entry.oneOrMore().get(0).oneOrMore().get(0);
        throw cell.fault("The mass is not positive. Give a number above zero.");
      }
      return List.of(Simplifier.apply(Operation.DIVIDE, factor, mass.get(0)));
    }
    if (d > ProblemKeys.AXES.size()) {
      return overDiagonal(factor, mass, d, entry);
    }
    List<Expression> terms = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      terms.add(times(mass.get(j), cofactor(mass, d, 0, j)));
    }
    Expression scale = Simplifier.apply(Operation.DIVIDE, factor, Simplifier.sum(terms));
    List<Expression> inverse = new ArrayList<>();
    for (int k = 0; k < d * d; k++) {
      int row = Math.min(k / d, k % d);
      inverse.add(times(scale, cofactor(mass, d, row, Math.max(k / d, k % d))));
    }
    return List.copyOf(inverse);
  }

  private static List<Expression> overDiagonal(
      Expression factor, List<Expression> mass, int d, ProblemEntry entry) {
    List<Expression> inverse = new ArrayList<>(mass);
    for (int k = 0; k < d * d; k++) {
      if (k % (d + 1) == 0) {
        inverse.set(k, Simplifier.apply(Operation.DIVIDE, factor, mass.get(k)));
      } else if (!Simplifier.is(mass.get(k), 0)) {
        throw entry.fault(
            "Beyond three axes a mass must be diagonal. Give the kinetic matrix as diffusion.");
      }
    }
    return List.copyOf(inverse);
  }

  private static Expression cofactor(List<Expression> matrix, int d, int i, int j) {
    if (d == 2) {
      Expression opposite = matrix.get(2 * (1 - i) + 1 - j);
      return i == j ? opposite : Simplifier.apply(Operation.NEGATE, opposite);
    }
    int up = 3 * ((i + 1) % 3);
    int down = 3 * ((i + 2) % 3);
    int left = (j + 1) % 3;
    int right = (j + 2) % 3;
    Expression diagonal = times(matrix.get(up + left), matrix.get(down + right));
    Expression antidiagonal = times(matrix.get(up + right), matrix.get(down + left));
    return Simplifier.apply(Operation.SUBTRACT, diagonal, antidiagonal);
  }

  private static Expression times(Expression a, Expression b) {
    return Simplifier.apply(Operation.MULTIPLY, a, b);
  }
}

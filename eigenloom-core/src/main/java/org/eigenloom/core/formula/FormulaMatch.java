package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Shows from their trees that two formulas are the same function, or opposite ones. Sums and
 * products may be in any order, the parity of each built-in function is known, and polynomials may
 * be arranged in any way. Each term is held to the rounding of its own constants, or in a
 * polynomial to that of its degree, so a small one is not lost beside large ones. Nothing is
 * sampled, and a match may be missed.
 */
public final class FormulaMatch {
  /** Numbers that differ by this share are one, computed in two ways. */
  public static final double ROUNDING = 4e-15;

  /** The search gives up after so many comparisons, a few milliseconds' worth. */
  private static final int MOST_STEPS = 200_000;

  /** No polynomial of a higher degree is multiplied out. */
  private static final int HIGHEST_DEGREE = 8;

  private static final Set<Operation> EVEN =
      EnumSet.of(Operation.ABS, Operation.COS, Operation.COSH, Operation.SECH);

  private static final Set<Operation> ODD =
      EnumSet.of(
          Operation.SIGN,
          Operation.ERF,
          Operation.SIN,
          Operation.TAN,
          Operation.ASIN,
          Operation.ATAN,
          Operation.SINH,
          Operation.TANH,
          Operation.ASINH,
          Operation.ATANH);

  private int steps;

  private record ScaledPart(double coefficient, Expression part) {}

  /** A formula as a constant, with the size of what went into that, and other terms. */
  private static final class FlatSum {
    private final List<ScaledPart> terms = new ArrayList<>();
    private double constant;
    private double size;

    FlatSum(Expression formula) {
      add(1, formula);
    }

    private void add(double factor, Expression formula) {
      List<Expression> parts = ExpressionTrees.arguments(formula);
      if (formula instanceof Expression.Constant number) {
        constant += factor * number.value();
        size = Math.max(size, Math.abs(factor * number.value()));
      } else if (is(formula, Operation.ADD) || is(formula, Operation.SUBTRACT)) {
        add(factor, parts.get(0));
        add(is(formula, Operation.ADD) ? factor : -factor, parts.get(1));
      } else {
        List<ScaledPart> factors = new ArrayList<>();
        double scale = factor * factors(formula, 1, factors);
        boolean single = factors.size() == 1 && factors.get(0).coefficient == 1;
        Expression part = single ? factors.get(0).part : formula;
        if (is(part, Operation.ADD) || is(part, Operation.SUBTRACT)) {
          add(scale, part);
        } else {
          terms.add(new ScaledPart(single ? scale : factor, part));
        }
      }
    }
  }

  private FormulaMatch() {}

  /** Returns 1 if two formulas are shown to be equal, -1 if opposite, and otherwise 0. */
  public static int sign(Expression one, Expression two) {
    return new FormulaMatch().sums(one, two);
  }

  private static boolean is(Expression formula, Operation operation) {
    return formula instanceof Expression.Call call && call.operator() == operation;
  }

  /** Lists the factors of a product with their powers, 1 or -1, and returns its constant. */
  private static double factors(Expression formula, int power, List<ScaledPart> factors) {
    List<Expression> parts = ExpressionTrees.arguments(formula);
    if (formula instanceof Expression.Constant number) {
      return power > 0 ? number.value() : 1 / number.value();
    }
    if (is(formula, Operation.NEGATE)) {
      return -factors(parts.get(0), power, factors);
    }
    if (is(formula, Operation.MULTIPLY) || is(formula, Operation.DIVIDE)) {
      int second = is(formula, Operation.DIVIDE) ? -power : power;
      return factors(parts.get(0), power, factors) * factors(parts.get(1), second, factors);
    }
    factors.add(new ScaledPart(power, formula));
    return 1;
  }

  private static boolean agree(double one, double two, double size) {
    return one == two || (Math.abs(one - two) <= ROUNDING * size && Double.isFinite(size));
  }

  private int sums(Expression one, Expression two) {
    FlatSum first = new FlatSum(one);
    FlatSum second = new FlatSum(two);
    double[][] ratios = new double[first.terms.size()][];
    for (int sign = 1; sign >= -1; sign -= 2) {
      if (agree(first.constant, sign * second.constant, Math.max(first.size, second.size))
          && areTermsEqual(first.terms, second.terms, sign, ratios)) {
        return sign;
      }
    }
    return 0;
  }

  /** Pairs the terms off. Those that are left must add up to one polynomial on both sides. */
  private boolean areTermsEqual(
      List<ScaledPart> first, List<ScaledPart> second, int sign, double[][] ratios) {
    List<ScaledPart> left = new ArrayList<>();
    BitSet paired = new BitSet();
    for (int i = 0; i < first.size(); i++) {
      ratios[i] = ratios[i] != null ? ratios[i] : Vectors.filled(second.size(), Double.NaN);
      double wanted = first.get(i).coefficient;
      int j = paired.nextClearBit(0);
      for (; j < second.size(); j = paired.nextClearBit(j + 1)) {
        if (Double.isNaN(ratios[i][j])) {
          ratios[i][j] = products(first.get(i).part, second.get(j).part);
        }
        if (agree(
            wanted * ratios[i][j],
            sign * second.get(j).coefficient,
            Math.abs(wanted * ratios[i][j]))) {
          break;
        }
      }
      if (j < second.size()) {
        paired.set(j);
      } else if (expanded(first.get(i).part) == null) {
        return false;
      } else {
        left.add(first.get(i));
      }
    }
    List<ScaledPart> right = new ArrayList<>();
    for (int j = paired.nextClearBit(0); j < second.size(); j = paired.nextClearBit(j + 1)) {
      right.add(new ScaledPart(sign * second.get(j).coefficient, second.get(j).part));
    }
    return areEqual(expanded(left), expanded(right));
  }

  /** Returns the constant ratio of two products, or 0 if none is shown. */
  private double products(Expression one, Expression two) {
    List<ScaledPart> first = new ArrayList<>();
    List<ScaledPart> second = new ArrayList<>();
    double ratio = factors(one, 1, first) / factors(two, 1, second);
    if (++steps > MOST_STEPS || first.size() != second.size() || !Double.isFinite(ratio)) {
      return 0;
    }
    return first.size() == 1 && first.get(0).coefficient == 1 && second.get(0).coefficient == 1
        ? ratio * calls(first.get(0).part, second.get(0).part)
        : ratio * pairs(first, second, true);
  }

  /** Pairs off the parts of two lists, and returns the product of their signs, or 0. */
  private int pairs(List<ScaledPart> first, List<ScaledPart> second, boolean signed) {
    int product = first.size() == second.size() ? 1 : 0;
    List<ScaledPart> open = new ArrayList<>(second);
    for (int i = 0; i < first.size() && product != 0; i++) {
      int sign = 0;
      for (int j = 0; j < open.size() && sign == 0; j++) {
        ScaledPart other = open.get(j);
        sign =
            other.coefficient == first.get(i).coefficient ? sums(first.get(i).part, other.part) : 0;
        sign = signed ? sign : Math.max(0, sign);
        if (sign != 0) {
          open.remove(j);
        }
      }
      product *= sign;
    }
    return product;
  }

  private int calls(Expression one, Expression two) {
    if (difference(one) != null) {
      return difference(two) == null ? 0 : Math.max(0, tests(one, two));
    }
    if (!ExpressionTrees.head(one).equals(ExpressionTrees.head(two))) {
      return 0;
    }
    List<Expression> first = ExpressionTrees.arguments(one);
    List<Expression> second = ExpressionTrees.arguments(two);
    if (!(one instanceof Expression.Call call)) {
      return arguments(first, second);
    }
    Operation operation = call.operator();
    if (operation == Operation.POWER
        && first.get(1) instanceof Expression.Constant power
        && power.value() % 1 == 0) {
      int sign =
          Simplifier.is(second.get(1), power.value()) ? sums(first.get(0), second.get(0)) : 0;
      return power.value() % 2 == 0 ? sign * sign : sign;
    }
    if (EVEN.contains(operation) || ODD.contains(operation)) {
      int sign = sums(first.get(0), second.get(0));
      return EVEN.contains(operation) ? sign * sign : sign;
    }
    return switch (operation) {
      case AND, OR, MIN, MAX -> pairs(operands(one, operation), operands(two, operation), false);
      case IF -> choices(first, second);
      default -> arguments(first, second);
    };
  }

  private int arguments(List<Expression> first, List<Expression> second) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = sums(first.get(i), second.get(i)) > 0;
    }
    return same ? 1 : 0;
  }

  private static List<ScaledPart> operands(Expression formula, Operation operation) {
    List<ScaledPart> operands = new ArrayList<>();
    if (!is(formula, operation)) {
      operands.add(new ScaledPart(1, formula));
      return operands;
    }
    for (Expression argument : ExpressionTrees.arguments(formula)) {
      operands.addAll(operands(argument, operation));
    }
    return operands;
  }

  /** Returns the formula that is positive where a comparison holds, or null if it is none. */
  private static @Nullable Expression difference(Expression test) {
    boolean less = is(test, Operation.LESS) || is(test, Operation.LESS_EQUAL);
    if (!less && !is(test, Operation.GREATER) && !is(test, Operation.GREATER_EQUAL)) {
      return null;
    }
    List<Expression> sides = ExpressionTrees.arguments(test);
    return Expression.call(Operation.SUBTRACT, sides.get(less ? 1 : 0), sides.get(less ? 0 : 1));
  }

  /**
   * Returns 1 if two tests hold together, -1 if just one does, and otherwise 0. Whether a test is
   * strict matters only if its sides can be equal on more than a surface.
   */
  private int tests(Expression one, Expression two) {
    Expression first = difference(one);
    Expression second = difference(two);
    if (first == null || second == null) {
      return Math.abs(sums(one, two));
    }
    int sign = sums(first, second);
    Polynomial polynomial = expanded(first);
    boolean surface = polynomial != null && !polynomial.isConstant();
    return surface || (isStrict(one) == isStrict(two)) == (sign > 0) ? sign : 0;
  }

  private static boolean isStrict(Expression test) {
    return is(test, Operation.LESS) || is(test, Operation.GREATER);
  }

  private int choices(List<Expression> first, List<Expression> second) {
    int test = tests(first.get(0), second.get(0));
    int yes = test == 0 ? 0 : sums(first.get(1), second.get(test > 0 ? 1 : 2));
    return yes != 0 && yes == sums(first.get(2), second.get(test > 0 ? 2 : 1)) ? yes : 0;
  }

  private static @Nullable Polynomial expanded(List<ScaledPart> terms) {
    Polynomial sum = new Polynomial();
    for (ScaledPart term : terms) {
      Polynomial part = expanded(term.part);
      if (part == null) {
        return null;
      }
      sum.add(term.coefficient, part);
    }
    return sum;
  }

  private static @Nullable Polynomial expanded(Expression formula) {
    return Polynomial.of(formula, HIGHEST_DEGREE);
  }

  /** Each coefficient is held to the rounding of the largest one of its degree. */
  private static boolean areEqual(@Nullable Polynomial one, @Nullable Polynomial two) {
    if (one == null || two == null) {
      return false;
    }
    double[] sizes = new double[HIGHEST_DEGREE + 1];
    for (Map.Entry<List<Integer>, Double> term : one.terms().entrySet()) {
      int degree = term.getKey().size();
      sizes[degree] = Math.max(sizes[degree], Math.abs(term.getValue()));
    }
    for (Map.Entry<List<Integer>, Double> term : one.add(-1, two).terms().entrySet()) {
      if (!agree(term.getValue(), 0, sizes[term.getKey().size()])) {
        return false;
      }
    }
    return true;
  }
}

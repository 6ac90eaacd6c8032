package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eigenloom.core.formula.ProductSum.Factor;
import org.eigenloom.core.formula.ProductSum.ProductTerm;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Expands formulas into {@link ProductSum}s. Sums, products, quotients and whole powers are
 * multiplied out, and the addition theorems take apart the exponential, circular and hyperbolic
 * functions of a sum. Any other part becomes an unknown of the polynomial, as does a sum in one
 * axis, so that (x - 1000) keeps its digits. Equal factors of all formulas share one number.
 */
public final class ProductExpansion {
  /** A product with more terms than this is left whole. */
  public static final int MOST_TERMS = 50_000;

  /** A formula of up to so many axes can be sampled on a grid. */
  public static final int MOST_GRID_AXES = 3;

  /** Multiplying out so many pairs of terms takes about a second. */
  private static final long MOST_PAIRS = 2_000_000;

  /**
   * Factors of an exponential are scaled only beyond this, so that most can be shared among terms.
   */
  private static final double LARGE_EXPONENT = 30;

  /** Higher powers are left whole. */
  private static final int HIGHEST_POWER = 32;

  /** The sine of a sum over n axes has 2^(n - 1) terms. */
  private static final int MOST_ANGLES = 10;

  /** The keys are nested lists, since a record's hashCode is slow on its first use. */
  private final Map<Object, Factor> known = new HashMap<>();

  private final List<Factor> factors = new ArrayList<>();

  private final double[] reference;

  /**
   * Takes a point of the domain, at which the factors of an exponential are made alike lest they
   * overflow.
   */
  public ProductExpansion(double[] reference) {
    this.reference = reference;
  }

  /** Returns how many factors have been given a number. */
  public int size() {
    return factors.size();
  }

  /** Expands a formula. The terms of a single axis are joined into one. */
  public ProductSum expand(Expression formula) {
    List<ProductTerm> terms = new ArrayList<>();
    Map<Integer, List<ProductTerm>> single = new TreeMap<>();
    for (ProductTerm term : products(polynomial(formula))) {
      if (Long.bitCount(term.axes()) == 1) {
        single.computeIfAbsent(term.factors().get(0).axis(), axis -> new ArrayList<>()).add(term);
      } else {
        terms.add(term);
      }
    }
    for (List<ProductTerm> own : single.values()) {
      terms.add(
          own.size() == 1
              ? own.get(0)
              : new ProductTerm(1, List.of(factor(new ProductSum(own).formula(Factor::formula)))));
    }
    return new ProductSum(terms);
  }

  private List<ProductTerm> products(Polynomial polynomial) {
    List<ProductTerm> products = new ArrayList<>();
    for (Map.Entry<List<Integer>, Double> term : polynomial.terms().entrySet()) {
      Map<Long, Expression> joined = new LinkedHashMap<>();
      for (int id : new LinkedHashSet<>(term.getKey())) {
        Expression power =
            Formulas.power(factors.get(id).formula(), Collections.frequency(term.getKey(), id));
        joined.merge(factors.get(id).axes(), power, Formulas::times);
      }
      List<Factor> own = new ArrayList<>();
      for (Expression part : joined.values()) {
        own.add(factor(part));
      }
      products.add(new ProductTerm(term.getValue(), own));
    }
    return products;
  }

  private Factor factor(Expression formula) {
    Object key = key(formula);
    Factor factor = known.get(key);
    if (factor == null) {
      factor = new Factor(factors.size(), ExpressionTrees.axes(formula), formula);
      known.put(key, factor);
      factors.add(factor);
    }
    return factor;
  }

  private static Object key(Expression formula) {
    List<Object> key = new ArrayList<>(List.of(ExpressionTrees.head(formula)));
    for (Expression argument : ExpressionTrees.arguments(formula)) {
      key.add(key(argument));
    }
    return key;
  }

  private Polynomial whole(Expression formula) {
    return formula instanceof Expression.Constant constant
        ? Polynomial.of(constant.value())
        : Polynomial.of(1, factor(formula).id());
  }

  private Polynomial polynomial(Expression formula) {
    Deadline.checkIfSet();
    if (!(formula instanceof Expression.Call call)) {
      return whole(formula);
    }
    int axes = Long.bitCount(ExpressionTrees.axes(call));
    Polynomial result =
        axes > 1 || isMonomial(call) ? expanded(call, axes <= MOST_GRID_AXES) : null;
    return result == null ? whole(call) : result;
  }

  private static boolean isMonomial(Expression.Call call) {
    return switch (call.operator()) {
      case MULTIPLY, NEGATE -> true;
      case DIVIDE, POWER -> call.arguments().get(1) instanceof Expression.Constant;
      default -> false;
    };
  }

  private @Nullable Polynomial expanded(Expression.Call call, boolean griddable) {
    Expression first = call.arguments().get(0);
    Expression last = call.arguments().get(call.arguments().size() - 1);
    return switch (call.operator()) {
      case ADD -> polynomial(first).add(1, polynomial(last));
      case SUBTRACT -> polynomial(first).add(-1, polynomial(last));
      case NEGATE -> new Polynomial().add(-1, polynomial(first));
      case MULTIPLY -> product(polynomial(first), polynomial(last), griddable);
      case DIVIDE -> product(polynomial(first), reciprocal(polynomial(last)), griddable);
      case POWER -> power(first, last, griddable);
      case EXP -> exponential(first);
      case EXPM1 -> sum(exponential(first), -1, Polynomial.of(1));
      case COSH -> hyperbolic(first, 1);
      case SINH -> hyperbolic(first, -1);
      case COS -> circular(first, true);
      case SIN -> circular(first, false);
      default -> null;
    };
  }

  private static @Nullable Polynomial sum(
      @Nullable Polynomial one, double factor, @Nullable Polynomial two) {
    return one == null || two == null ? null : one.add(factor, two);
  }

  /** A product of two parts that need a grid each is better off on one grid. */
  private @Nullable Polynomial product(
      @Nullable Polynomial one, @Nullable Polynomial two, boolean griddable) {
    if (one == null
        || two == null
        || (long) one.terms().size() * two.terms().size() > MOST_PAIRS
        || (griddable && isInseparable(one) && isInseparable(two))) {
      return null;
    }
    Polynomial product = one.times(two);
    return product.terms().size() > MOST_TERMS ? null : product;
  }

  private boolean isInseparable(Polynomial polynomial) {
    for (List<Integer> monomial : polynomial.terms().keySet()) {
      for (int id : monomial) {
        if (!factors.get(id).isUnivariate()) {
          return true;
        }
      }
    }
    return false;
  }

  private Polynomial reciprocal(Polynomial divisor) {
    List<ProductTerm> terms = products(divisor);
    if (terms.size() != 1) {
      return whole(
          Formulas.over(Formulas.number(1), new ProductSum(terms).formula(Factor::formula)));
    }
    Polynomial result = Polynomial.of(1 / terms.get(0).coefficient());
    for (Factor factor : terms.get(0).factors()) {
      result = result.times(whole(Formulas.over(Formulas.number(1), factor.formula())));
    }
    return result;
  }

  private @Nullable Polynomial power(Expression base, Expression exponent, boolean griddable) {
    if (base instanceof Expression.Constant constant && constant.value() > 0) {
      return exponential(Formulas.times(Formulas.number(Math.log(constant.value())), exponent));
    }
    double power = exponent instanceof Expression.Constant constant ? constant.value() : Double.NaN;
    if (power != Math.rint(power) || Math.abs(power) > HIGHEST_POWER) {
      return null;
    }
    Polynomial factor = power < 0 ? reciprocal(polynomial(base)) : polynomial(base);
    Polynomial result = Polynomial.of(1);
    for (int i = 0; i < Math.abs(power); i++) {
      result = product(result, factor, griddable);
    }
    return result;
  }

  /**
   * Returns the parts of a sum that has one for each axis or grid, or null if there is one only.
   */
  private @Nullable List<Expression> summands(Expression argument) {
    Map<Long, Expression> parts = new LinkedHashMap<>();
    Expression constant = Formulas.number(0);
    for (ProductTerm term : products(polynomial(argument))) {
      if (term.axes() == 0) {
        constant = Formulas.number(term.coefficient());
      } else {
        parts.merge(term.axes(), term.formula(Factor::formula), Formulas::plus);
      }
    }
    boolean coupled = parts.keySet().stream().anyMatch(axes -> Long.bitCount(axes) > 1);
    if (parts.size() < 2
        || (coupled && Long.bitCount(ExpressionTrees.axes(argument)) <= MOST_GRID_AXES)) {
      return null;
    }
    List<Expression> summands = new ArrayList<>(parts.values());
    summands.set(0, Formulas.plus(summands.get(0), constant));
    return summands;
  }

  private @Nullable Polynomial exponential(Expression argument) {
    List<Expression> summands = summands(argument);
    if (summands == null) {
      return null;
    }
    double[] offsets = summands.stream().mapToDouble(summand -> summand.at(reference)).toArray();
    boolean large =
        Vectors.largest(offsets) > LARGE_EXPONENT && Double.isFinite(Vectors.sum(offsets));
    Polynomial result = Polynomial.of(1);
    for (int k = 0; k < offsets.length; k++) {
      double shift = large ? Vectors.sum(offsets) / offsets.length - offsets[k] : 0;
      result =
          result.times(
              whole(
                  Simplifier.apply(
                      Operation.EXP, Formulas.plus(summands.get(k), Formulas.number(shift)))));
    }
    return result;
  }

  private @Nullable Polynomial hyperbolic(Expression argument, int sign) {
    Polynomial twice =
        sum(exponential(argument), sign, exponential(Simplifier.apply(Operation.NEGATE, argument)));
    return sum(new Polynomial(), 0.5, twice);
  }

  private @Nullable Polynomial circular(Expression argument, boolean cosine) {
    List<Expression> summands = summands(argument);
    if (summands == null || summands.size() > MOST_ANGLES) {
      return null;
    }
    Polynomial cos = Polynomial.of(1);
    Polynomial sin = new Polynomial();
    for (Expression summand : summands) {
      Polynomial ownCos = whole(Simplifier.apply(Operation.COS, summand));
      Polynomial ownSin = whole(Simplifier.apply(Operation.SIN, summand));
      Polynomial next = cos.times(ownCos).add(-1, sin.times(ownSin));
      sin = sin.times(ownCos).add(1, cos.times(ownSin));
      cos = next;
    }
    return cosine ? cos : sin;
  }
}

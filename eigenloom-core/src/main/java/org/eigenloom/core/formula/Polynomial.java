package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sparse polynomial in numbered unknowns. A monomial is the ascending list of its unknowns, each
 * as often as its power.
 */
public final class Polynomial {
  private final Map<List<Integer>, Double> terms = new LinkedHashMap<>();

  /** Returns a number times some unknowns. */
  public static Polynomial of(double coefficient, Integer... unknowns) {
    Polynomial polynomial = new Polynomial();
    polynomial.add(coefficient, new ArrayList<>(List.of(unknowns)));
    return polynomial;
  }

  /**
   * Multiplies out a formula, or returns null if it is no polynomial up to a degree in its
   * coordinates.
   */
  static @Nullable Polynomial of(Expression formula, int highest) {
    if (formula instanceof Expression.Constant constant) {
      return of(constant.value());
    }
    if (formula instanceof Expression.Coordinate coordinate) {
      return of(1, coordinate.axis());
    }
    if (!(formula instanceof Expression.Call call)) {
      return null;
    }
    Expression last = call.arguments().get(call.arguments().size() - 1);
    double number = last instanceof Expression.Constant constant ? constant.value() : Double.NaN;
    Polynomial first = of(call.arguments().get(0), highest);
    Polynomial second = first == null || call.arguments().size() == 1 ? first : of(last, highest);
    if (first == null || second == null) {
      return null;
    }
    return switch (call.operator()) {
      case ADD -> first.add(1, second);
      case SUBTRACT -> first.add(-1, second);
      case NEGATE -> new Polynomial().add(-1, first);
      case MULTIPLY -> first.degree() + second.degree() <= highest ? first.times(second) : null;
      case DIVIDE -> Double.isNaN(number) ? null : new Polynomial().add(1 / number, first);
      case POWER ->
          number >= 0 && number % 1 == 0 && number * Math.max(1, first.degree()) <= highest
              ? first.power((int) number)
              : null;
      default -> null;
    };
  }

  private int degree() {
    int degree = 0;
    for (List<Integer> unknowns : terms.keySet()) {
      degree = Math.max(degree, unknowns.size());
    }
    return degree;
  }

  private Polynomial power(int exponent) {
    return exponent == 0 ? of(1) : times(power(exponent - 1));
  }

  /** Returns the coefficients that are not zero, in the order in which they arose. */
  public Map<List<Integer>, Double> terms() {
    return Collections.unmodifiableMap(terms);
  }

  /** Returns whether no term has an unknown. */
  public boolean isConstant() {
    return terms.size() == (terms.containsKey(List.of()) ? 1 : 0);
  }

  /** Adds a monomial, whose list is sorted and kept. */
  public void add(double coefficient, List<Integer> unknowns) {
    unknowns.sort(null);
    double sum = terms.getOrDefault(unknowns, 0.0) + coefficient;
    if (sum == 0) {
      terms.remove(unknowns);
    } else {
      terms.put(unknowns, sum);
    }
  }

  /** Adds a multiple of another polynomial, and returns this one. */
  public Polynomial add(double factor, Polynomial other) {
    for (Map.Entry<List<Integer>, Double> term : other.terms.entrySet()) {
      add(factor * term.getValue(), new ArrayList<>(term.getKey()));
    }
    return this;
  }

  /** Returns the product with another polynomial. */
  public Polynomial times(Polynomial other) {
    Polynomial product = new Polynomial();
    for (Map.Entry<List<Integer>, Double> one : terms.entrySet()) {
      for (Map.Entry<List<Integer>, Double> two : other.terms.entrySet()) {
        List<Integer> unknowns = new ArrayList<>(one.getKey());
        unknowns.addAll(two.getKey());
        product.add(one.getValue() * two.getValue(), unknowns);
      }
    }
    return product;
  }
}

package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

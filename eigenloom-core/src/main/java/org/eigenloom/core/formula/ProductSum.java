package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A formula as a sum of products. A product has at most one factor of each single axis, and may
 * have factors of several axes, which could not be taken apart.
 */
public record ProductSum(List<ProductTerm> terms) {
  /**
   * A function that is not constant.
   *
   * @param id its number among those of its {@link ProductExpansion}, from 0
   * @param axes those on which it depends, as the bits of a number
   * @param formula the function
   */
  public record Factor(int id, long axes, Expression formula) {
    /** Returns whether it depends on one axis only. */
    public boolean isUnivariate() {
      return Long.bitCount(axes) == 1;
    }

    /** Returns its first axis. */
    public int axis() {
      return Long.numberOfTrailingZeros(axes);
    }

    /** Returns its axes, ascending. */
    public int[] axisList() {
      int[] list = new int[Long.bitCount(axes)];
      long left = axes;
      for (int k = 0; k < list.length; k++, left &= left - 1) {
        list[k] = Long.numberOfTrailingZeros(left);
      }
      return list;
    }

    /** Returns its formula with those axes as the first coordinates. */
    public Expression ofOwnAxes() {
      int[] list = axisList();
      return ExpressionTrees.substituted(
          formula, axis -> new Expression.Coordinate(Arrays.binarySearch(list, axis)));
    }

    /** Returns whether it depends on an axis. */
    public boolean has(int axis) {
      return (axes >>> axis & 1) == 1;
    }
  }

  /** A number times some factors. */
  public record ProductTerm(double coefficient, List<Factor> factors) {
    /** Returns the axes on which it depends, as the bits of a number. */
    public long axes() {
      long axes = 0;
      for (Factor factor : factors) {
        axes |= factor.axes();
      }
      return axes;
    }

    /** Returns its formula, with each factor replaced by what a function makes of it. */
    public Expression formula(Function<Factor, Expression> replacement) {
      Expression product = Formulas.number(coefficient);
      for (Factor factor : factors) {
        product = Formulas.times(product, replacement.apply(factor));
      }
      return product;
    }
  }

  /** Returns the formula, with each factor replaced by what a function makes of it. */
  public Expression formula(Function<Factor, Expression> replacement) {
    List<Expression> parts = new ArrayList<>(List.of(Formulas.number(0)));
    for (ProductTerm term : terms) {
      parts.add(term.formula(replacement));
    }
    return Simplifier.sum(parts);
  }

  /** Returns the terms that depend on more than one axis. */
  public ProductSum coupling() {
    List<ProductTerm> coupled = new ArrayList<>(terms);
    coupled.removeIf(term -> Long.bitCount(term.axes()) < 2);
    return new ProductSum(coupled);
  }

  /** Returns the factors of several axes, each as often as it occurs. */
  public List<Factor> inseparable() {
    List<Factor> factors = new ArrayList<>();
    for (ProductTerm term : terms) {
      for (Factor factor : term.factors()) {
        if (!factor.isUnivariate()) {
          factors.add(factor);
        }
      }
    }
    return factors;
  }
}

package org.eigenloom.problem.operator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.problem.operator.AxisForm.FormKind;
import org.jspecify.annotations.Nullable;

/**
 * A problem's stiffness and mass as sums of products of {@link AxisForm}s. An axis that a term
 * leaves out has the plain scalar product there. That is form 0, which is never left out on an axis
 * along which the density varies.
 *
 * @param axes the distinct forms of each axis
 * @param stiffness the terms of the stiffness
 * @param mass the terms of the mass
 * @param stiffnessSlack terms whose magnitudes bound the error of the stiffness's functions
 * @param massSlack those of the mass
 */
public record ProductForms(
    List<List<AxisForm>> axes,
    List<FormTerm> stiffness,
    List<FormTerm> mass,
    List<FormTerm> stiffnessSlack,
    List<FormTerm> massSlack) {
  /** A coefficient times, for each k, the form {@code forms[k]} of the axis {@code axes[k]}. */
  public record FormTerm(double coefficient, int[] axes, int[] forms) {}

  /**
   * A function in a form, with the axes along which it meets derivatives or a wall.
   *
   * @param key the problem-file key that states the function
   * @param function the function
   * @param kinds the axes whose form is not that of the values
   * @param slack how far the function may be from the one that was stated
   */
  public record FormPart(
      String key, ProductSum function, Map<Integer, FormKind> kinds, double slack) {
    private FormPart ofSlack() {
      return new FormPart(
          key,
          new ProductSum(
              slack > 0 ? List.of(new ProductSum.ProductTerm(slack, List.of())) : List.of()),
          kinds,
          0);
    }
  }

  /** Collects the terms of parts whose factors have one axis each. */
  public static ProductForms of(int dimension, List<FormPart> stiffness, FormPart mass) {
    Collector collector = new Collector(dimension, mass.function());
    List<FormTerm> terms = new ArrayList<>();
    List<FormTerm> slack = new ArrayList<>();
    for (FormPart part : stiffness) {
      terms.addAll(collector.terms(part));
      slack.addAll(collector.terms(part.ofSlack()));
    }
    return new ProductForms(
        collector.axes, terms, collector.terms(mass), slack, collector.terms(mass.ofSlack()));
  }

  /** Gives each distinct form a number on its axis. */
  private static final class Collector {
    private static final Expression ONE = new Expression.Constant(1);

    /** Stands for the factor 1. */
    private static final int NO_FACTOR = -1;

    private final List<List<AxisForm>> axes = new ArrayList<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private long weighted;

    Collector(int dimension, ProductSum density) {
      for (int axis = 0; axis < dimension; axis++) {
        axes.add(new ArrayList<>());
        number(axis, FormKind.VALUE, null);
      }
      for (ProductSum.ProductTerm term : density.terms()) {
        weighted |= term.axes();
      }
    }

    List<FormTerm> terms(FormPart part) {
      List<FormTerm> terms = new ArrayList<>();
      for (ProductSum.ProductTerm term : part.function().terms()) {
        Map<Integer, ProductSum.Factor> factors = new HashMap<>();
        for (ProductSum.Factor factor : term.factors()) {
          factors.put(factor.axis(), factor);
        }
        long used = weighted | term.axes();
        for (int axis : part.kinds().keySet()) {
          used |= 1L << axis;
        }
        int[] own = new int[Long.bitCount(used)];
        int[] forms = new int[own.length];
        for (int k = 0; k < own.length; k++, used &= used - 1) {
          own[k] = Long.numberOfTrailingZeros(used);
          forms[k] =
              number(
                  own[k], part.kinds().getOrDefault(own[k], FormKind.VALUE), factors.get(own[k]));
        }
        terms.add(new FormTerm(term.coefficient(), own, forms));
      }
      return terms;
    }

    private int number(int axis, FormKind kind, ProductSum.@Nullable Factor factor) {
      List<AxisForm> forms = axes.get(axis);
      Integer known =
          numbers.putIfAbsent(
              List.of(axis, kind, factor == null ? NO_FACTOR : factor.id()), forms.size());
      if (known != null) {
        return known;
      }
      forms.add(new AxisForm(kind, factor == null ? ONE : factor.formula()));
      return forms.size() - 1;
    }
  }
}

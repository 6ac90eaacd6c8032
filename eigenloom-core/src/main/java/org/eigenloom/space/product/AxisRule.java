package org.eigenloom.space.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.FormulaText;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.operator.AxisForm;

/**
 * A composite Gauss rule on a window that resolves a network and the weights of some forms. Its
 * panels begin as Chebyshev's points divide the window, with edges at the jumps and layers that the
 * formulas show. The panel on which a weight's Legendre series ends highest is then halved, again
 * and again.
 *
 * @param shares the nodes, from 0 to 1 across the window
 * @param weights those of the integral in x
 * @param functions each form's weight at the nodes
 * @param error the largest share of a weight's integral that is left unresolved
 */
public record AxisRule(double[] shares, double[] weights, double[][] functions, double error) {
  /** A panel has so many nodes, and there is one for each so many functions of the network. */
  private static final int NODES = 40;

  private static final double ORDER_PER_PANEL = 9;

  /** A weight is resolved on a panel if its Legendre series has ended before this degree. */
  private static final int DEGREE = 24;

  /** Enough for some tens of jumps or singular points. */
  private static final int MOST_SPLITS = 400;

  /** The nodes of a panel that is a smaller share of t, or of x, would round to its edges. */
  private static final double NARROWEST = 1e-12;

  /** Where a weight is small, it is measured against this share of its mean on the window. */
  private static final double SMALL = 1e-3;

  /** A Legendre series of rounded values ends at about this share of them. */
  private static final double NOISE = 3e-14;

  /** Edges about a layer are so many times further from it, each than the one before. */
  private static final double LAYER_GROWTH = 4;

  private static final Rule GAUSS = Gauss.legendre(NODES);

  /** The rows that give the last two of those coefficients from values at the nodes. */
  private static final double[][] LAST_TERMS = lastTerms();

  private static double[][] lastTerms() {
    double[][] rows = new double[2][NODES];
    for (int i = 0; i < NODES; i++) {
      double x = GAUSS.points()[0][i];
      double before = 1;
      double last = x;
      for (int n = 2; n < DEGREE; n++) {
        double next = ((2 * n - 1) * x * last - (n - 1) * before) / n;
        before = last;
        last = next;
      }
      rows[0][i] = DEGREE * GAUSS.weights()[i] * before;
      rows[1][i] = DEGREE * GAUSS.weights()[i] * last;
    }
    return rows;
  }

  /** The rule on one panel, with each form's integral and what is unresolved of it. */
  private record AxisPanel(
      double from, double to, Rule rule, double[][] functions, double[] sizes, double[] tails) {}

  /**
   * Makes the rule for the forms of an axis.
   *
   * @param accuracy the share of each weight that may be left unresolved
   * @throws BadInput if a weight is not finite
   */
  public static AxisRule of(
      AxisNetwork network, int axis, String name, List<AxisForm> forms, double accuracy) {
    BiFunction<Double, Double, AxisPanel> sampled =
        (from, to) -> panel(network, axis, name, forms, from, to);
    List<AxisPanel> panels = new ArrayList<>();
    double[] edges = edges(network, forms);
    double[] totals = new double[forms.size()];
    for (int i = 1; i < edges.length; i++) {
      panels.add(sampled.apply(edges[i - 1], edges[i]));
      totals = Vectors.step(totals, 1, panels.get(i - 1).sizes);
    }
    List<Double> errors = new ArrayList<>();
    for (AxisPanel panel : panels) {
      errors.add(error(panel, totals));
    }
    double left = 0;
    for (int split = 0; split < MOST_SPLITS && Collections.max(errors) > accuracy; split++) {
      int worst = errors.indexOf(Collections.max(errors));
      AxisPanel whole = panels.get(worst);
      double position = network.positions(new double[] {whole.to})[0];
      // Beside the origin a panel can be far narrower, unless its integral seems to diverge.
      double scale =
          errors.get(worst) > SMALL ? 1 : Math.max(whole.to, Math.abs(position) / network.length());
      if (whole.to - whole.from < NARROWEST * scale) {
        left += errors.set(worst, 0.0);
        continue;
      }
      double middle = (whole.from + whole.to) / 2;
      panels.set(worst, sampled.apply(whole.from, middle));
      panels.add(worst + 1, sampled.apply(middle, whole.to));
      errors.set(worst, error(panels.get(worst), totals));
      errors.add(worst + 1, error(panels.get(worst + 1), totals));
    }
    for (double error : errors) {
      left += error > accuracy ? error : 0;
    }
    return joined(panels, network.length(), left);
  }

  private static double[] edges(AxisNetwork network, List<AxisForm> forms) {
    int count = 1 + (int) (network.basis().size() / ORDER_PER_PANEL);
    TreeSet<Double> edges = new TreeSet<>();
    for (int i = 0; i <= count; i++) {
      edges.add(
          network.isPeriodic() ? i / (double) count : (1 - Math.cos(Math.PI * i / count)) / 2);
    }
    List<Expression> formulas = new ArrayList<>();
    for (AxisForm form : forms) {
      formulas.add(
          ExpressionTrees.substituted(form.function(), axis -> new Expression.Coordinate(0)));
    }
    double low = network.ends()[0];
    Singularities found =
        Singularities.of(
            formulas, new Extent.Box(new double[] {low}, new double[] {network.ends()[1]}));
    List<Double> places = new ArrayList<>();
    for (double jump : found.planes(0)) {
      places.add(jump);
    }
    for (Singularities.Surface layer : found.layers()) {
      double center = layer.family().points(layer.place())[0][0];
      double width = Math.abs(layer.family().points(layer.place() + layer.width())[0][0] - center);
      for (double reach = width;
          reach > 0 && reach * count * LAYER_GROWTH < network.length();
          reach *= LAYER_GROWTH) {
        places.addAll(List.of(center - reach, center + reach));
      }
    }
    for (double place : places.subList(0, Math.min(places.size(), MOST_SPLITS))) {
      double share = (place - low) / network.length();
      if (share > 2 * NARROWEST && share < 1 - 2 * NARROWEST) {
        edges.subSet(share - NARROWEST, share + NARROWEST).clear();
        edges.add(share);
      }
    }
    return Vectors.of(edges);
  }

  private static AxisPanel panel(
      AxisNetwork network, int axis, String name, List<AxisForm> forms, double from, double to) {
    Parallel.checkInterrupted();
    Rule rule = GAUSS.on(from, to);
    double[] positions = network.positions(rule.points()[0]);
    double[][] envelope = network.envelope(rule.points()[0]);
    AxisPanel panel =
        new AxisPanel(
            from,
            to,
            rule,
            new double[forms.size()][],
            new double[forms.size()],
            new double[forms.size()]);
    for (int form = 0; form < forms.size(); form++) {
      panel.functions[form] = forms.get(form).at(axis, positions);
      double[] integrand =
          Vectors.product(panel.functions[form], carrier(forms.get(form).kind(), envelope));
      for (int i = 0; i < NODES; i++) {
        if (!Double.isFinite(integrand[i])) {
          throw new BadInput(
              "equation",
              "The factor %s is not finite at %s = %s. Change the formula, or let the domain end where it stops being finite."
                  .formatted(
                      Words.quote(
                          FormulaText.of(
                              forms.get(form).function(), Collections.nCopies(axis + 1, name))),
                      name,
                      Words.brief(positions[i])));
        }
        panel.sizes[form] += rule.weights()[i] * Math.abs(integrand[i]);
      }
      double tail =
          Math.abs(Vectors.dot(LAST_TERMS[0], integrand))
              + Math.abs(Vectors.dot(LAST_TERMS[1], integrand));
      double blur =
          Math.max(NOISE, DEGREE * Math.ulp(Vectors.largest(network.ends())) / network.length());
      panel.tails[form] = Math.max(0, tail - blur * Vectors.largest(integrand)) * (to - from);
    }
    return panel;
  }

  /** Returns what the envelope adds to the integrand of a form. */
  private static double[] carrier(AxisForm.FormKind kind, double[][] envelope) {
    double[] square = Vectors.product(envelope[0], envelope[0]);
    return switch (kind) {
      case STIFFNESS -> Vectors.step(square, 1, Vectors.product(envelope[1], envelope[1]));
      case SYMMETRIC -> Vectors.step(square, 1, Vectors.product(envelope[0], envelope[1]));
      default -> square;
    };
  }

  private static double error(AxisPanel panel, double[] totals) {
    double error = 0;
    for (int form = 0; form < totals.length; form++) {
      error =
          panel.tails[form] > 0
              ? Math.max(
                  error, panel.tails[form] / Math.max(panel.sizes[form], SMALL * totals[form]))
              : error;
    }
    return error;
  }

  private static AxisRule joined(List<AxisPanel> panels, double length, double error) {
    List<Rule> rules = new ArrayList<>();
    double[][] functions = new double[panels.get(0).functions.length][panels.size() * NODES];
    for (AxisPanel panel : panels) {
      for (int form = 0; form < functions.length; form++) {
        System.arraycopy(panel.functions[form], 0, functions[form], rules.size() * NODES, NODES);
      }
      rules.add(panel.rule);
    }
    Rule rule = Rule.join(rules);
    return new AxisRule(rule.points()[0], Vectors.scaled(length, rule.weights()), functions, error);
  }
}

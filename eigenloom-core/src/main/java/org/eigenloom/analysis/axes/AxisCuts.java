package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/**
 * Evaluates an expanded problem on lines along the axes, at a cost that grows with its terms alone.
 */
public final class AxisCuts {
  /** Offsets from a point grow by this factor, which finds a minimum to a fifth of its distance. */
  private static final double LADDER = Math.sqrt(2);

  /** The offsets where no length is known, which suit any unit. */
  private static final double[] ANY_SCALE = {1e-18, 1e18};

  /** The offsets in units of a known length. */
  private static final double[] KNOWN_SCALE = {1e-4, 1e7};

  /** No node is closer to a wall than this share of the point's distance from it. */
  private static final double CLOSEST = 1e-6;

  /** A smaller share of a coordinate is lost in its rounding. */
  private static final double FINEST = 1e-13;

  /** So many nodes are spaced evenly, over a finite axis or so many lengths about the point. */
  private static final int EVEN = 96;

  private static final double EVEN_REACH = 8;

  /** The rounding of a term, as a share of its size; an exponential's grows with its argument. */
  private static final double ROUNDING = 1e-13;

  private final ExpandedProblem problem;
  private final Extent.Box box;

  /** Prepares a problem. */
  public AxisCuts(ExpandedProblem problem) {
    this.problem = problem;
    box = (Extent.Box) problem.model().extent();
  }

  /** Returns the domain. */
  Extent.Box box() {
    return box;
  }

  /**
   * Returns V / rho at a point, or infinity where that is not defined. V is raised by its rounding,
   * since far along a valley the terms of an expanded square cancel, and their noise is no well.
   */
  public double value(double[] point) {
    double[] known = Vectors.filled(problem.expansion().size(), Double.NaN);
    double[] potential = {sum(problem.potential(), point, known, ROUNDING)};
    return ratio(potential, new double[] {sum(problem.density(), point, known, 0)})[0];
  }

  /** Sums the terms at a point, each raised by a share of its size. */
  private static double sum(ProductSum sum, double[] point, double[] known, double share) {
    double total = 0;
    for (ProductSum.ProductTerm term : sum.terms()) {
      double product = term.coefficient();
      for (ProductSum.Factor factor : term.factors()) {
        product *= valueOf(factor, point, known);
      }
      total += product * (1 + Math.copySign(share, product));
    }
    return total;
  }

  private static double valueOf(ProductSum.Factor factor, double[] point, double[] known) {
    if (Double.isNaN(known[factor.id()])) {
      known[factor.id()] = factor.formula().at(point);
    }
    return known[factor.id()];
  }

  /** Returns the cut along an axis through a point, given a length on it or NaN. */
  AxisProfile profile(int axis, double[] point, double length) {
    double[] nodes = nodes(axis, point[axis], length);
    double[] known = Vectors.filled(problem.expansion().size(), Double.NaN);
    double[] density = along(problem.density(), axis, point, nodes, known);
    double[] potential = ratio(along(problem.potential(), axis, point, nodes, known), density);
    double[] inertia = ratio(density, along(problem.diffusion(axis), axis, point, nodes, known));
    return new AxisProfile(nodes, potential, density, inertia, box.low()[axis], box.high()[axis])
        .withoutInverseSquares();
  }

  private static double[] ratio(double[] numerators, double[] denominators) {
    double[] ratios = new double[numerators.length];
    for (int i = 0; i < ratios.length; i++) {
      double ratio = numerators[i] / denominators[i];
      ratios[i] = denominators[i] > 0 && !Double.isNaN(ratio) ? ratio : Double.POSITIVE_INFINITY;
    }
    return ratios;
  }

  private double[] nodes(int axis, double center, double length) {
    double low = box.low()[axis];
    double high = box.high()[axis];
    double size = Double.isFinite(length) ? length : high - low;
    boolean sized = Double.isFinite(size);
    List<Double> nodes = new ArrayList<>(List.of(center));
    double least =
        Math.max(sized ? KNOWN_SCALE[0] * size : ANY_SCALE[0], FINEST * Math.abs(center));
    for (double offset = least;
        offset < (sized ? KNOWN_SCALE[1] * size : ANY_SCALE[1]);
        offset *= LADDER) {
      nodes.add(center - offset);
      nodes.add(center + offset);
    }
    if (sized) {
      double from = Math.max(low, center - EVEN_REACH * size);
      double to = Math.min(high, center + EVEN_REACH * size);
      for (int i = 0; i < EVEN; i++) {
        nodes.add(from + (i + 0.5) / EVEN * (to - from));
      }
    }
    for (double share = 1 / LADDER; share > CLOSEST; share *= share < 0.1 ? 0.1 : 1 / LADDER) {
      nodes.add(low + share * (center - low));
      nodes.add(high - share * (high - center));
    }
    double[] inside = new double[nodes.size()];
    int count = 0;
    for (double node : nodes) {
      if (node > low && node < high) {
        inside[count++] = node;
      }
    }
    inside = Arrays.copyOf(inside, count);
    Arrays.sort(inside);
    return inside;
  }

  /**
   * Sums the terms on a line. The values of factors off it are kept in an array, or are NaN there.
   */
  private static double[] along(
      ProductSum sum, int axis, double[] point, double[] nodes, double[] known) {
    Map<List<Integer>, Double> coefficients = new LinkedHashMap<>();
    Map<Integer, double[]> values = new HashMap<>();
    double constant = 0;
    for (ProductSum.ProductTerm term : sum.terms()) {
      double coefficient = term.coefficient();
      List<Integer> varying = new ArrayList<>(0);
      for (ProductSum.Factor factor : term.factors()) {
        if (factor.has(axis)) {
          varying.add(factor.id());
          values.computeIfAbsent(
              factor.id(), id -> factor.formula().evaluate(line(factor, axis, point, nodes)));
        } else {
          coefficient *= valueOf(factor, point, known);
        }
      }
      if (varying.isEmpty()) {
        constant += coefficient;
      } else {
        coefficients.merge(varying, coefficient, Double::sum);
      }
    }
    double[] total = Vectors.filled(nodes.length, constant);
    for (Map.Entry<List<Integer>, Double> term : coefficients.entrySet()) {
      double[] product = Vectors.filled(nodes.length, term.getValue());
      for (int id : term.getKey()) {
        product = Vectors.product(product, Objects.requireNonNull(values.get(id)));
      }
      total = Vectors.step(total, 1, product);
    }
    return total;
  }

  private static double[][] line(
      ProductSum.Factor factor, int axis, double[] point, double[] nodes) {
    double[][] points = new double[point.length][];
    for (int other = 0; other < points.length; other++) {
      points[other] =
          other != axis && factor.has(other) ? Vectors.filled(nodes.length, point[other]) : nodes;
    }
    return points;
  }
}

package org.eigenloom.core.quadrature;

import java.util.Arrays;
import java.util.List;

/**
 * Points and weights whose weighted sum approximates an integral. Rules are shared, so nobody may
 * write to the arrays.
 *
 * @param points the coordinates as {@code points[axis][index]}
 * @param weights one for each point
 */
public record Rule(double[][] points, double[] weights) {

  /** Returns the product of the rules, with their axes in order. The last one varies fastest. */
  public static Rule tensor(Rule... factors) {
    Rule product = factors[0];
    for (int i = 1; i < factors.length; i++) {
      product = product.times(factors[i]);
    }
    return product;
  }

  /** Returns the points of all the rules, which have one dimension, one after another. */
  public static Rule join(List<Rule> parts) {
    int size = 0;
    for (Rule part : parts) {
      size += part.size();
    }
    Rule joined = new Rule(new double[parts.get(0).dimension()][size], new double[size]);
    int start = 0;
    for (Rule part : parts) {
      for (int axis = 0; axis < joined.dimension(); axis++) {
        System.arraycopy(part.points[axis], 0, joined.points[axis], start, part.size());
      }
      System.arraycopy(part.weights, 0, joined.weights, start, part.size());
      start += part.size();
    }
    return joined;
  }

  /** Returns the number of points. */
  public int size() {
    return weights.length;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return points.length;
  }

  /** Returns this rule on [-1, 1] carried over to [low, high], weights scaled by the length. */
  public Rule on(double low, double high) {
    double half = (high - low) / 2;
    double middle = low + half;
    Rule mapped = new Rule(new double[1][size()], new double[size()]);
    for (int i = 0; i < size(); i++) {
      mapped.points[0][i] = middle + half * points[0][i];
      mapped.weights[i] = half * weights[i];
    }
    return mapped;
  }

  /** Returns this rule on [-1, 1] repeated between each pair of neighbouring edges. */
  public Rule panels(double... edges) {
    Rule[] parts = new Rule[edges.length - 1];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = on(edges[i], edges[i + 1]);
    }
    return join(Arrays.asList(parts));
  }

  /** Returns the points from index {@code from} up to, but without, {@code to}. */
  public Rule slice(int from, int to) {
    double[][] part = new double[dimension()][];
    for (int axis = 0; axis < part.length; axis++) {
      part[axis] = Arrays.copyOfRange(points[axis], from, to);
    }
    return new Rule(part, Arrays.copyOfRange(weights, from, to));
  }

  private Rule times(Rule inner) {
    int run = inner.size();
    int size = Math.multiplyExact(size(), run);
    Rule product = new Rule(new double[dimension() + inner.dimension()][size], new double[size]);
    for (int i = 0; i < size(); i++) {
      for (int axis = 0; axis < dimension(); axis++) {
        Arrays.fill(product.points[axis], i * run, (i + 1) * run, points[axis][i]);
      }
      for (int axis = 0; axis < inner.dimension(); axis++) {
        System.arraycopy(inner.points[axis], 0, product.points[dimension() + axis], i * run, run);
      }
      for (int j = 0; j < run; j++) {
        product.weights[i * run + j] = weights[i] * inner.weights[j];
      }
    }
    return product;
  }
}

package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;

/**
 * The identity chart of a single patch that holds several centres in space. Its basis lives about
 * the centres, and so does its quadrature: a spherical rule at each, weighted by the smooth
 * partition of Becke (1988).
 *
 * @param centers the singular points
 * @param scale half the radial points lie within this distance of their centre
 * @param rate the basis decays as exp(-rate r)
 * @param reach the states have died away at this distance from every centre
 */
public record Molecular(double[][] centers, double scale, double rate, double reach)
    implements Chart {

  /**
   * Becke's step is smoothed so many times; two, or four, leave errors a hundred times as large.
   */
  private static final int SMOOTHINGS = 3;

  /** Within this share of the way to the next centre, fewer angles suffice. */
  private static final double CORE = 0.15;

  @Override
  public void map(double[] parameters, double[] position, double[] jacobian) {
    new Identity().map(parameters, position, jacobian);
  }

  @Override
  public boolean invert(double[] position, double[] parameters) {
    return new Identity().invert(position, parameters);
  }

  /** Returns the cube that holds all within reach. */
  public Placement placement() {
    double half = reach;
    for (double[] center : centers) {
      half = Math.max(half, reach + Vectors.distance(center, centers[0]));
    }
    double[] ones = {1, 1, 1};
    return Placement.box(
        Cell.CUBE,
        this,
        Vectors.step(centers[0], -half, ones),
        Vectors.step(centers[0], half, ones));
  }

  private double radius(double share) {
    double t = share * reach / (reach + scale);
    return scale * t / (1 - t);
  }

  /** Carries a rule on a shell's cell to space, as one centre's part of the integral. */
  public Rule around(int center, Rule shell) {
    Rule rule = new Rule(new double[3][shell.size()], new double[shell.size()]);
    double[] point = new double[3];
    for (int i = 0; i < shell.size(); i++) {
      double radius = radius(shell.points()[0][i]);
      double across = radius * Math.sin(Math.PI * shell.points()[1][i]);
      point[0] = centers[center][0] + across * Math.cos(2 * Math.PI * shell.points()[2][i]);
      point[1] = centers[center][1] + across * Math.sin(2 * Math.PI * shell.points()[2][i]);
      point[2] = centers[center][2] + radius * Math.cos(Math.PI * shell.points()[1][i]);
      for (int axis = 0; axis < 3; axis++) {
        rule.points()[axis][i] = point[axis];
      }
      double stretch = (radius + scale) * (radius + scale) / scale * reach / (reach + scale);
      rule.weights()[i] =
          shell.weights()[i]
              * stretch
              * 2
              * Math.PI
              * Math.PI
              * radius
              * across
              * share(center, point);
    }
    return rule;
  }

  private double share(int center, double[] point) {
    double[] distances = new double[centers.length];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Vectors.distance(point, centers[i]);
    }
    double own = 0;
    double sum = 0;
    for (int one = 0; one < centers.length; one++) {
      double cell = 1;
      for (int two = 0; two < centers.length; two++) {
        double step =
            two == one
                ? -1
                : (distances[one] - distances[two]) / Vectors.distance(centers[one], centers[two]);
        for (int pass = 0; pass < SMOOTHINGS; pass++) {
          step *= 1.5 - 0.5 * step * step;
        }
        cell *= Math.max(0, 1 - step) / 2;
      }
      sum += cell;
      own = one == center ? cell : own;
    }
    return own / sum;
  }

  /** Returns the whole rule in the cube's reference coordinates. */
  Rule rule(int radii, int angles) {
    Rule line = Rules.unit(radii);
    List<Rule> parts = new ArrayList<>();
    for (int center = 0; center < centers.length; center++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int other = 0; other < centers.length; other++) {
        nearest =
            other == center
                ? nearest
                : Math.min(nearest, Vectors.distance(centers[other], centers[center]));
      }
      int core = 0;
      while (core + 1 < radii && radius(line.points()[0][core]) < CORE * nearest) {
        core++;
      }
      parts.add(
          around(
              center, Rule.tensor(line.slice(0, core), Rules.round(Cell.SHELL, angles / 2 + 1))));
      parts.add(
          around(center, Rule.tensor(line.slice(core, radii), Rules.round(Cell.SHELL, angles))));
    }
    Rule rule = Rule.join(parts);
    double[][] corners = placement().vertices();
    double side = corners[1][0] - corners[0][0];
    for (int i = 0; i < rule.size(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        rule.points()[axis][i] = (rule.points()[axis][i] - corners[0][axis]) / side;
      }
      rule.weights()[i] /= side * side * side;
    }
    return rule;
  }
}

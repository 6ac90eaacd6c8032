package org.eigenloom.space.molecular;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.ReferenceRules;

/**
 * Integrals about several nuclei: a spherical rule at each, weighted by the smooth partition of
 * unity of Becke (1988). Rules are in the reference coordinates of the nuclei's cube.
 */
record BeckeQuadrature(Nuclei nuclei) {
  /**
   * Becke's step is smoothed so many times; two, or four, leave errors a hundred times as large.
   */
  private static final int SMOOTHINGS = 3;

  /** Within this share of the way to the next centre, fewer angles suffice. */
  private static final double CORE = 0.15;

  /** Returns the whole rule, with so many radii and the angles for an order. */
  Rule rule(int radii, int angles) {
    double[][] centers = nuclei.centers();
    Rule line = ReferenceRules.unit(radii);
    List<Rule> parts = new ArrayList<>();
    for (int center = 0; center < centers.length; center++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int other = 0; other < centers.length; other++) {
        double distance = Vectors.distance(centers[other], centers[center]);
        nearest = other == center ? nearest : Math.min(nearest, distance);
      }
      int core = 0;
      while (core + 1 < radii && radius(line.points()[0][core]) < CORE * nearest) {
        core++;
      }
      Rule inner =
          Rule.tensor(line.slice(0, core), ReferenceRules.round(Cell.SHELL, angles / 2 + 1));
      Rule outer = Rule.tensor(line.slice(core, radii), ReferenceRules.round(Cell.SHELL, angles));
      parts.add(around(center, Rule.join(List.of(inner, outer))));
    }
    return Rule.join(parts);
  }

  /** Carries a rule on a shell's cell to the cube, as one centre's part of the integral. */
  Rule around(int center, Rule shell) {
    double scale = nuclei.scale();
    double[][] corners = nuclei.placement().vertices();
    double side = corners[1][0] - corners[0][0];
    Rule rule = new Rule(new double[3][shell.size()], new double[shell.size()]);
    for (int i = 0; i < shell.size(); i++) {
      double radius = radius(shell.points()[0][i]);
      double polar = Math.PI * shell.points()[1][i];
      double azimuth = 2 * Math.PI * shell.points()[2][i];
      double across = radius * Math.sin(polar);
      double[] offset = {
        across * Math.cos(azimuth), across * Math.sin(azimuth), radius * Math.cos(polar)
      };
      double[] point = Vectors.step(nuclei.centers()[center], 1, offset);
      for (int axis = 0; axis < 3; axis++) {
        rule.points()[axis][i] = (point[axis] - corners[0][axis]) / side;
      }
      double slope =
          (radius + scale) * (radius + scale) / scale * nuclei.reach() / (nuclei.reach() + scale);
      double volume = shell.weights()[i] * slope * 2 * Math.PI * Math.PI * radius * across;
      rule.weights()[i] = volume * share(center, point) / (side * side * side);
    }
    return rule;
  }

  /** Maps [0, 1] to the distances within reach, by r = scale t / (1 - t). */
  private double radius(double share) {
    double t = share * nuclei.reach() / (nuclei.reach() + nuclei.scale());
    return nuclei.scale() * t / (1 - t);
  }

  private double share(int center, double[] point) {
    double[][] centers = nuclei.centers();
    double[] distances = new double[centers.length];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Vectors.distance(point, centers[i]);
    }
    double own = 0;
    double sum = 0;
    for (int one = 0; one < centers.length; one++) {
      double cell = 1;
      for (int two = 0; two < centers.length; two++) {
        double apart = Vectors.distance(centers[one], centers[two]);
        double step = two == one ? -1 : (distances[one] - distances[two]) / apart;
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
}

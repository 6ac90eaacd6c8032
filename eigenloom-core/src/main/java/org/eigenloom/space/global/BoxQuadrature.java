package org.eigenloom.space.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;

/** A quadrature rule on a box, which can be had in any fineness. */
public sealed interface BoxQuadrature {

  /** Returns the rule with so many times the points in each direction. */
  Rule rule(double fineness);

  /** Returns a rule on the face of the box where an axis has the given position. */
  default Rule face(int axis, double position, double fineness) {
    throw new IllegalStateException(this + " covers no box with faces");
  }

  /** Gauss-Legendre points between each pair of edges, in one dimension. */
  record Panels(double[] edges, int points) implements BoxQuadrature {
    @Override
    public Rule rule(double fineness) {
      return Gauss.legendre(scaled(points, fineness)).panels(edges);
    }
  }

  /** Gauss-Hermite points on the whole line, for the square of a Gaussian of this width. */
  record Hermite(double center, double width, int points) implements BoxQuadrature {
    @Override
    public Rule rule(double fineness) {
      Rule unit = Gauss.hermite(scaled(points, fineness));
      double[] nodes = Vectors.step(Vectors.filled(unit.size(), center), width, unit.points()[0]);
      return new Rule(new double[][] {nodes}, Vectors.scaled(width, unit.weights()));
    }
  }

  /** The product of one grid for each axis. */
  record Tensor(List<BoxQuadrature> axes) implements BoxQuadrature {
    @Override
    public Rule rule(double fineness) {
      return Rule.tensor(axes.stream().map(axis -> axis.rule(fineness)).toArray(Rule[]::new));
    }

    @Override
    public Rule face(int axis, double position, double fineness) {
      Rule[] sides = axes.stream().map(side -> side.rule(fineness)).toArray(Rule[]::new);
      sides[axis] = point(position);
      return Rule.tensor(sides);
    }
  }

  /** Polar or spherical coordinates in the whole plane or space, with equal steps in longitude. */
  record Polar(double[] center, Panels radii, int angles) implements BoxQuadrature {
    @Override
    public Rule rule(double fineness) {
      int steps = scaled(angles, fineness);
      Rule cosines = center.length == 3 ? Gauss.legendre((steps + 1) / 2) : point(0);
      int size = steps * cosines.size();
      Rule rays = new Rule(new double[center.length][size], new double[size]);
      for (int i = 0; i < size; i++) {
        double cosine = cosines.points()[0][i / steps];
        double angle = 2 * Math.PI * (i % steps + 0.5) / steps;
        double sine = Math.sqrt(1 - cosine * cosine);
        double[] ray = {sine * Math.cos(angle), sine * Math.sin(angle), cosine};
        for (int axis = 0; axis < center.length; axis++) {
          rays.points()[axis][i] = ray[axis];
        }
        rays.weights()[i] = cosines.weights()[i / steps] * 2 * Math.PI / steps;
      }
      return radial(center, radii.rule(fineness), rays);
    }
  }

  /** Duffy's pyramids from a center to each face of a finite box; the radii run from 0 to 1. */
  record Star(double[] center, double[] low, double[] high, Panels radii, int across)
      implements BoxQuadrature {
    @Override
    public Rule rule(double fineness) {
      Rule unit = Gauss.legendre(scaled(across, fineness));
      List<Rule> pyramids = new ArrayList<>();
      for (int face = 0; face < 2 * center.length; face++) {
        Rule[] sides = new Rule[center.length];
        Arrays.setAll(sides, axis -> unit.on(low[axis] - center[axis], high[axis] - center[axis]));
        double offset = (face % 2 == 0 ? low : high)[face / 2] - center[face / 2];
        sides[face / 2] = new Rule(new double[][] {{offset}}, new double[] {Math.abs(offset)});
        if (offset != 0) {
          pyramids.add(radial(center, radii.rule(fineness), Rule.tensor(sides)));
        }
      }
      return Rule.join(pyramids);
    }

    @Override
    public Rule face(int axis, double position, double fineness) {
      BoxQuadrature[] sides = new BoxQuadrature[center.length];
      Arrays.setAll(sides, side -> new Panels(new double[] {low[side], high[side]}, across));
      return new Tensor(List.of(sides)).face(axis, position, fineness);
    }
  }

  /** Returns the rule of one point with weight 1. */
  private static Rule point(double position) {
    return new Rule(new double[][] {{position}}, new double[] {1});
  }

  private static int scaled(int points, double fineness) {
    return (int) Math.ceil(points * fineness);
  }

  /** Places the radii along each ray from the center, with the Jacobian r^(d - 1). */
  private static Rule radial(double[] center, Rule radii, Rule rays) {
    Rule both = Rule.tensor(radii, rays);
    Rule rule = new Rule(new double[center.length][both.size()], new double[both.size()]);
    for (int i = 0; i < both.size(); i++) {
      double radius = both.points()[0][i];
      for (int axis = 0; axis < center.length; axis++) {
        rule.points()[axis][i] = center[axis] + radius * both.points()[1 + axis][i];
      }
      rule.weights()[i] = both.weights()[i] * Math.pow(radius, center.length - 1);
    }
    return rule;
  }
}

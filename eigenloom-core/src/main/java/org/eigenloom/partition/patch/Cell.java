package org.eigenloom.partition.patch;

import java.util.Collections;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;

/**
 * A reference cell, of which every patch is an image. Its coordinates lie in [0, 1].
 *
 * <p>Side 2 i is where coordinate i is 0 and side 2 i + 1 where it is 1; a side's parameters are
 * the other coordinates, in order. The triangle has vertices (0, 0), (1, 0) and (0, 1), and its
 * sides 0, 1 and 2 run from vertex 0 to 1, from 1 to 2, and from 0 to 2. Ring and shell have a
 * radial coordinate, with sides 0 and 1, and then the polar angle over pi (shell only) and the
 * azimuth over 2 pi.
 */
public enum Cell {
  INTERVAL(1, 2),
  SQUARE(2, 4),
  CUBE(3, 6),
  TRIANGLE(2, 3),
  RING(2, 2),
  SHELL(3, 2);

  private final int dimension;
  private final int sides;

  Cell(int dimension, int sides) {
    this.dimension = dimension;
    this.sides = sides;
  }

  /** Returns the interval, square or cube. */
  public static Cell box(int dimension) {
    return dimension == 1 ? INTERVAL : dimension == 2 ? SQUARE : CUBE;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of sides. */
  public int sides() {
    return sides;
  }

  /** Returns whether the cell closes on itself in all coordinates but the first. */
  public boolean isRound() {
    return this == RING || this == SHELL;
  }

  /** Returns how many of the unit box's axes end at sides, and do not close on themselves. */
  public int boundedAxes() {
    return isRound() ? 1 : dimension;
  }

  /** Returns the gradient of the affine function that is zero on a side and at most 1 inside. */
  public double[] inward(int side) {
    if (this == TRIANGLE) {
      return new double[] {side == 0 ? 0 : side == 1 ? -1 : 1, side == 0 ? 1 : side == 1 ? -1 : 0};
    }
    double[] gradient = new double[dimension];
    gradient[side / 2] = side % 2 == 0 ? 1 : -1;
    return gradient;
  }

  /** Returns that affine function at points given as {@code points[axis][index]}. */
  public double[] depth(int side, double[][] points) {
    double[] gradient = inward(side);
    double[] depth = new double[points[0].length];
    for (int i = 0; i < depth.length; i++) {
      double sum = side % 2;
      for (int axis = 0; axis < dimension; axis++) {
        sum += gradient[axis] * points[axis][i];
      }
      depth[i] = sum;
    }
    return depth;
  }

  /** Returns the points of a side with the given parameters; in one dimension there are none. */
  public double[][] onSide(int side, double[][] parameters) {
    int count = dimension == 1 ? 1 : parameters[0].length;
    double[][] points = new double[dimension][count];
    for (int i = 0; i < count; i++) {
      if (this == TRIANGLE) {
        double along = parameters[0][i];
        points[0][i] = side == 0 ? along : side == 1 ? 1 - along : 0;
        points[1][i] = side == 0 ? 0 : along;
      } else {
        int next = 0;
        for (int axis = 0; axis < dimension; axis++) {
          points[axis][i] = axis == side / 2 ? side % 2 : parameters[next++][i];
        }
      }
    }
    return points;
  }

  /** Returns the number of directions in which the edges run; a triangle's third is its side 1. */
  public int directions() {
    return this == TRIANGLE ? 3 : dimension;
  }

  /** Carries a rule from the unit box, which Duffy's map collapses onto a triangle's vertex 0. */
  public Rule fromBox(Rule box) {
    if (this != TRIANGLE) {
      return box;
    }
    double[] distances = box.points()[0];
    double[] rest = Vectors.step(Vectors.filled(box.size(), 1), -1, box.points()[1]);
    return new Rule(
        new double[][] {
          Vectors.product(distances, rest), Vectors.product(distances, box.points()[1])
        },
        Vectors.product(distances, box.weights()));
  }

  /** Returns the rule that has a given one on [0, 1] along every axis of the box. */
  public Rule grid(Rule line) {
    return fromBox(Rule.tensor(Collections.nCopies(dimension, line).toArray(new Rule[0])));
  }

  /** Returns a rule's weights scaled to sum 1, with the sphere's measure in a shell. */
  public double[] mean(Rule rule) {
    double[] shares = rule.weights().clone();
    for (int i = 0; this == SHELL && i < shares.length; i++) {
      shares[i] *= Math.sin(Math.PI * rule.points()[rule.dimension() - 2][i]);
    }
    double sum = Vectors.sum(shares);
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= sum;
    }
    return shares;
  }
}

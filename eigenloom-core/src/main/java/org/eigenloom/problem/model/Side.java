package org.eigenloom.problem.model;

import org.eigenloom.core.linalg.Vectors;

/** What lies beyond one side of a patch. */
public sealed interface Side {

  /** A boundary of the domain, with a Dirichlet, Neumann or Robin condition. */
  record Wall(Condition condition) implements Side {}

  /** A truncation boundary: a Dirichlet wall, placed where the wanted states have died away. */
  record Truncation() implements Side {}

  /** A side that is collapsed to a point or a line, and needs no condition. */
  record Collapsed() implements Side {}

  /** A side with no terms: one that the basis has died away before, or a regular one as saved. */
  record Open() implements Side {}

  /** A mirror of the problem, by its number. Each class of modes is even or odd about it. */
  record Mirror(int number) implements Side {}

  /** The centre of a ring or shell, where the basis has a single value. */
  record Pole() implements Side {}

  /**
   * A boundary at which the equation is singular, and which takes no condition.
   *
   * @param exponent the basis carries this power of the distance
   * @param power the integrands are this power of the distance, above -1, times a smooth function
   * @param critical whether the two solutions' exponents coincide, which leaves a boundary term
   */
  record Singular(double exponent, double power, boolean critical) implements Side {}

  /**
   * A side that other patches share. Sides are joined wherever their keys are equal and their boxes
   * of shared parameters overlap, so patches need not meet vertex to vertex. Equal shared
   * parameters must mean the same point in space, or its periodic image.
   *
   * @param key any object that names the shared face
   * @param from the shared parameters where all of the side's own are 0; empty in one dimension
   * @param to the shared parameters where all of the side's own are 1, above or below {@code from}
   * @param phase exp(i phase) u is what is continuous across the face. On the fundamental domain of
   *     a rotation it counts turns, and each class multiplies it by its own angle.
   */
  record Interface(Object key, double[] from, double[] to, double phase) implements Side {

    /** Returns a whole face with so many parameters, which run as the side's own do. */
    public static Interface whole(Object key, int parameters) {
      double[] ones = Vectors.filled(parameters, 1);
      return new Interface(key, new double[parameters], ones, 0);
    }

    /** Returns an edge in the plane. */
    public static Interface edge(Object key, double from, double to) {
      return new Interface(key, new double[] {from}, new double[] {to}, 0);
    }
  }

  /** Returns the part of this side between two values of one of its own parameters. */
  default Side part(int parameter, double start, double end) {
    if (!(this instanceof Interface shared)) {
      return this;
    }
    double[] from = shared.from().clone();
    double[] to = shared.to().clone();
    from[parameter] = (1 - start) * shared.from()[parameter] + start * shared.to()[parameter];
    to[parameter] = (1 - end) * shared.from()[parameter] + end * shared.to()[parameter];
    return new Interface(shared.key(), from, to, shared.phase());
  }

  /** Returns whether the solution vanishes on this side. */
  default boolean isVanishing() {
    return isDirichlet() && !(this instanceof Wall wall && !wall.condition().isHomogeneous());
  }

  /** Returns whether the value of the solution is given on this side. */
  default boolean isDirichlet() {
    return this instanceof Truncation
        || (this instanceof Wall wall && wall.condition() instanceof Condition.Dirichlet);
  }

  /** Returns whether the equation or the map of a patch is singular on this side. */
  default boolean isSingular() {
    return this instanceof Singular || this instanceof Pole || this instanceof Collapsed;
  }

  /** Returns whether this is a wall with Robin's condition. */
  default boolean isRobin() {
    return this instanceof Wall wall && wall.condition() instanceof Condition.Robin;
  }
}

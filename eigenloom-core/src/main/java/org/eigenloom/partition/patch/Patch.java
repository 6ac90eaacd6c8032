package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * A part of the domain on which the coefficients are smooth, and which has a space of its own.
 *
 * @param placement where it lies
 * @param sides what lies beyond each side of its cell
 * @param material the region whose operator holds here, or -1
 * @param singularPoints those that its space has functions for, if there are any
 * @param resolution the orders of its space
 * @param gradingDepth for each axis, how many splits in a row have kept the high end (positive) or
 *     the low end (negative). A long run points to a singularity at that end.
 */
public record Patch(
    Placement placement,
    List<Side> sides,
    int material,
    @Nullable SingularPoints singularPoints,
    Resolution resolution,
    int[] gradingDepth) {
  /** The grading depth from which an end counts as singular. */
  public static final int SINGULAR_DEPTH = 3;

  /** Returns a patch that the solver has still to size. A side known to be singular starts deep. */
  public static Patch of(
      Placement placement, List<Side> sides, int material, @Nullable SingularPoints points) {
    int[] depth = new int[placement.cell().dimension()];
    for (int side = 0; side < sides.size(); side++) {
      if (sides.get(side) instanceof Side.Singular || sides.get(side) instanceof Side.Collapsed) {
        depth[side / 2] = (side % 2 == 0 ? -1 : 1) * (SINGULAR_DEPTH - 1);
      }
    }
    return new Patch(placement, List.copyOf(sides), material, points, Resolution.LOWEST, depth);
  }

  /** Returns whether two lists hold the very same patches. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean areSame(List<Patch> one, List<Patch> two) {
    boolean same = one.size() == two.size();
    for (int i = 0; same && i < one.size(); i++) {
      same = one.get(i) == two.get(i);
    }
    return same;
  }

  /** Returns the reference cell. */
  public Cell cell() {
    return placement.cell();
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return cell().dimension();
  }

  /** Returns whether a side begins at a singular corner, as two sides of its triangle do. */
  public boolean beginsAtCorner(int side) {
    return corner() != null && side != 1;
  }

  /** Returns the singular corner at vertex 0 of a triangle, if there is one. */
  public @Nullable Corner corner() {
    return singularPoints instanceof Corner corner ? corner : null;
  }

  /** Returns this patch at another resolution. */
  public Patch at(Resolution other) {
    return new Patch(placement, sides, material, singularPoints, other, gradingDepth);
  }

  /** Returns this patch at another order. */
  public Patch atOrder(int order) {
    return at(resolution.withOrder(order));
  }

  /** Returns this patch with each side replaced. */
  public Patch withSides(UnaryOperator<Side> change) {
    List<Side> changed = new ArrayList<>(sides);
    changed.replaceAll(change);
    return withSides(changed);
  }

  /** Returns this patch with other sides. */
  public Patch withSides(List<Side> changed) {
    return new Patch(placement, changed, material, singularPoints, resolution, gradingDepth);
  }

  /** Returns this patch without its walls and interfaces: numbers only, which can be saved. */
  public Patch detached() {
    return withSides(side -> side.isSingular() ? side : new Side.Open())
        .at(resolution.withAzimuthal(Resolution.UNLIMITED));
  }

  /** Returns the power of the depth from each side that multiplies the basis. */
  public double[] exponents() {
    Corner corner = corner();
    double[] exponents = new double[sides.size()];
    for (int side = 0; side < exponents.length; side++) {
      if (sides.get(side) instanceof Side.Singular singular) {
        exponents[side] = singular.exponent();
      } else if ((corner == null || corner.size() == 0) && sides.get(side).isVanishing()) {
        exponents[side] = 1;
      }
    }
    return exponents;
  }

  /** Returns whether a side is of the given kind. */
  public boolean has(Class<? extends Side> kind) {
    for (Side side : sides) {
      if (kind.isInstance(side)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the equation or the patch's map is singular on a side. */
  public boolean hasSingularSide() {
    return has(Side.Singular.class) || has(Side.Pole.class) || has(Side.Collapsed.class);
  }

  /** Returns whether the grading along some axis has reached a depth. */
  public boolean isGraded(int depth) {
    for (int own : gradingDepth) {
      if (Math.abs(own) >= depth) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether this is a quadrilateral with walls on two sides that meet. */
  public boolean isInCorner() {
    return cell() == Cell.SQUARE
        && sides.subList(0, 2).stream().anyMatch(Side.Wall.class::isInstance)
        && sides.subList(2, 4).stream().anyMatch(Side.Wall.class::isInstance);
  }

  /** Returns the image of this patch, on which each function has the values that it has here. */
  public Patch image(Isometry map) {
    Corner corner = corner();
    return new Patch(
        placement.image(map),
        sides,
        material,
        corner == null ? singularPoints : corner.image(map),
        resolution,
        gradingDepth);
  }
}

package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * A part of the domain on which the coefficients are smooth, and which has a basis of its own.
 *
 * @param placement where it lies
 * @param sides what lies beyond each side of its cell
 * @param material the region whose coefficients hold here, or -1
 * @param corner the singular corner at vertex 0 of a triangle, if there is one
 * @param resolution its resolution
 * @param gradingDepth for each axis, how many splits in a row have kept the high end (positive) or
 *     the low end (negative). A long run points to a singularity at that end.
 */
public record Patch(
    Placement placement,
    List<Side> sides,
    int material,
    @Nullable Corner corner,
    Resolution resolution,
    int[] gradingDepth) {

  /** The run of splits from which an end counts as singular. */
  public static final int SINGULAR_DEPTH = 3;

  /** Returns a patch that the solver has still to size. */
  public static Patch of(
      Placement placement, List<Side> sides, int material, @Nullable Corner corner) {
    int[] gradingDepth = new int[placement.cell().dimension()];
    for (int side = 0; side < sides.size() && placement.cell() != Cell.TRIANGLE; side++) {
      if (sides.get(side) instanceof Side.Singular || sides.get(side) instanceof Side.Collapsed) {
        gradingDepth[side / 2] = (side % 2 == 0 ? -1 : 1) * (SINGULAR_DEPTH - 1);
      }
    }
    return new Patch(
        placement, List.copyOf(sides), material, corner, Resolution.LOWEST, gradingDepth);
  }

  /** Returns the reference cell. */
  public Cell cell() {
    return placement.cell();
  }

  /** Returns whether this is the one patch of several centres; see {@link Molecular}. */
  public boolean isMolecular() {
    return placement.chart() instanceof Molecular;
  }

  /** Returns this patch at another level. */
  public Patch at(Resolution other) {
    return new Patch(placement, sides, material, corner, other, gradingDepth);
  }

  /** Returns this patch without its walls and interfaces: numbers only, which can be saved. */
  public Patch detached() {
    List<Side> kept = new ArrayList<>();
    for (Side side : sides) {
      kept.add(
          side instanceof Side.Wall
                  || side instanceof Side.Interface
                  || side instanceof Side.Truncation
              ? new Side.Open()
              : side);
    }
    return new Patch(
        placement,
        List.copyOf(kept),
        material,
        corner,
        resolution.withAzimuthal(Resolution.UNLIMITED),
        gradingDepth);
  }

  /** Returns the power of the depth from each side that multiplies the basis. */
  public double[] exponents() {
    double[] exponents = new double[sides.size()];
    for (int side = 0; side < exponents.length; side++) {
      if (sides.get(side) instanceof Side.Singular singular) {
        exponents[side] = singular.exponent();
      } else if ((corner == null || corner.size() == 0) && sides.get(side).isDirichlet()) {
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
}

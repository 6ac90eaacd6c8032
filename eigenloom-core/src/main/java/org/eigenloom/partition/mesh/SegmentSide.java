package org.eigenloom.partition.mesh;

/**
 * What lies on one side of a segment.
 *
 * @param material the caller's number for the material there
 * @param face the caller's number for the boundary face there, or {@link #OPEN}
 */
public record SegmentSide(int material, int face) {

  /** The face of a side whose segment is no boundary. */
  public static final int OPEN = -1;

  /** The face of a segment that is no boundary, and across which the problem is smooth. */
  public static final int SMOOTH = -2;

  /** The side that is not part of the domain. */
  public static final SegmentSide OUTSIDE = new SegmentSide(Integer.MIN_VALUE, OPEN);

  /** Returns whether the segment is a boundary face on this side. */
  public boolean isFace() {
    return face >= 0;
  }

  /** Returns whether the domain lies on this side. */
  public boolean isInside() {
    return material != OUTSIDE.material;
  }
}

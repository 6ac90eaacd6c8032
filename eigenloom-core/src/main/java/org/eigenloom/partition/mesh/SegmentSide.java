package org.eigenloom.partition.mesh;

/**
 * What lies on one side of a segment.
 *
 * @param zone the caller's number for the part of the domain there
 * @param face the caller's number for the boundary that the zone ends at, or {@link #OPEN}
 */
public record SegmentSide(int zone, int face) {

  /** The face of a bank whose segment is no boundary. */
  public static final int OPEN = -1;

  /** The side that is not part of the domain. */
  public static final SegmentSide OUTSIDE = new SegmentSide(Integer.MIN_VALUE, OPEN);

  /** Returns whether the domain lies on this side. */
  public boolean isInside() {
    return zone != OUTSIDE.zone;
  }
}

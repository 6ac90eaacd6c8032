package org.eigenloom.partition.corner;

import java.util.List;

/**
 * The neighbourhood of a point where boundaries or interfaces meet.
 *
 * @param sectors the materials, anticlockwise
 * @param first what precedes the first sector
 * @param last what follows the last
 * @param variation how far the problem departs from straight sides and constant coefficients
 * @param coulomb whether the potential has a pole there
 * @param flux that of a flux line there, in quanta, if the sectors go all the way round
 * @param inverseSquare c, if beside such a line the potential is c a / r^2
 * @param forced whether there is a source or a boundary value
 */
public record Junction(
    List<Sector> sectors,
    SectorEnd first,
    SectorEnd last,
    Variation variation,
    boolean coulomb,
    double flux,
    double inverseSquare,
    boolean forced) {
  /** Makes a junction of an eigenproblem, without a flux line. */
  public Junction(
      List<Sector> sectors, SectorEnd first, SectorEnd last, Variation variation, boolean coulomb) {
    this(sectors, first, last, variation, coulomb, 0, 0, false);
  }

  /** What bounds the sectors at one end. */
  public enum SectorEnd {
    DIRICHLET,
    NEUMANN,
    ROBIN,
    /** Nothing: the sectors go all the way round. */
    NONE
  }

  /** The strongest departure from straight sides and constant coefficients, weakest first. */
  public enum Variation {
    NONE,
    /** The potential or the density varies. */
    POTENTIAL,
    /** A side is curved, or there is a vector potential. */
    SIDES,
    /** The diffusion varies. */
    DIFFUSION,
    /** A side departs from its tangent as the distance to the power 3/2. */
    HALF_POWERS;

    /** Returns the stronger of the two. */
    public Variation or(Variation other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** Returns whether an interface meets a straight wall squarely, so that reflection removes it. */
  boolean isMirror() {
    return first == last
        && !forced
        && (first == SectorEnd.DIRICHLET || first == SectorEnd.NEUMANN)
        && variation.compareTo(Variation.SIDES) < 0
        && sectors.size() == 2
        && sectors.stream().allMatch(sector -> Math.abs(sector.angle() - 0.5 * Math.PI) < 1e-9);
  }

  boolean has(SectorEnd end) {
    return first == end || last == end;
  }
}

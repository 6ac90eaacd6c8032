package org.eigenloom.problem.model;

import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * A problem as the numerical packages see it. It holds no title and no exact answer.
 *
 * @param extent the domain
 * @param conditions one for each face of the extent; those at infinity are not used
 * @param coefficients the coefficients outside every region
 * @param regions parts of a plane domain with other coefficients; later ones win. In one and three
 *     dimensions the list is empty, and regions are {@code if} terms of the coefficients.
 * @param jumps declared functions across whose zeros a coefficient is not smooth
 * @param centers declared points where a coefficient is singular
 */
public record Model(
    Extent extent,
    List<Condition> conditions,
    ScalarOperator coefficients,
    List<MaterialRegion> regions,
    List<Expression> jumps,
    List<double[]> centers) {

  /** Returns the number of coordinates. */
  public int dimension() {
    return extent.dimension();
  }

  /** Returns the coefficients of a region, or for index -1 those outside every region. */
  public ScalarOperator material(int region) {
    return region < 0 ? coefficients : regions.get(region).coefficients();
  }

  /** Returns Bloch's wave number along an axis, or 0. A periodic figure is a box with holes. */
  public double waveNumber(int axis) {
    int face = extent instanceof Extent.Box ? 2 * axis : 1 - axis;
    return face >= 0
            && face < conditions.size()
            && conditions.get(face) instanceof Condition.Periodic periodic
        ? periodic.waveNumber()
        : 0;
  }

  /** Returns whether the eigenfunctions are complex. */
  public boolean isComplex() {
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Periodic periodic && periodic.waveNumber() != 0) {
        return true;
      }
    }
    for (int region = -1; region < regions.size(); region++) {
      if (!material(region).vectorPotential().isEmpty()) {
        return true;
      }
    }
    return false;
  }
}

package org.eigenloom.problem.model;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * A problem as the numerical packages see it. It holds no title and no exact answer.
 *
 * @param extent the domain
 * @param conditions one for each face of the extent; those at infinity are not used
 * @param operator the operator outside every region
 * @param regions parts of a plane domain with other coefficients; later ones win. In one and three
 *     dimensions the list is empty, and regions are {@code if} terms of the coefficients.
 * @param jumps declared functions across whose zeros a coefficient is not smooth
 * @param centers declared points where a coefficient is singular
 */
public record Model(
    Extent extent,
    List<Condition> conditions,
    Operator operator,
    List<MaterialRegion> regions,
    List<Expression> jumps,
    List<double[]> centers) {

  /** Returns the number of coordinates. */
  public int dimension() {
    return extent.dimension();
  }

  /** Returns the operator of a region, or for index -1 the one outside every region. */
  public Operator material(int region) {
    return region < 0 ? operator : regions.get(region).operator();
  }

  /** Returns the operators of all materials, the one outside every region first. */
  public List<Operator> materials() {
    List<Operator> materials = new ArrayList<>(List.of(operator));
    for (MaterialRegion region : regions) {
      materials.add(region.operator());
    }
    return materials;
  }

  /** Returns the formulas of all materials, and then those of the conditions. */
  public List<Expression> formulas() {
    List<Expression> formulas = new ArrayList<>();
    for (Operator material : materials()) {
      formulas.addAll(material.formulas());
    }
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Robin robin) {
        formulas.add(robin.coefficient());
      }
      if (!condition.isHomogeneous()) {
        formulas.add(condition.value());
      }
    }
    return formulas;
  }

  /** Returns the {@link Operator#comparison} operator outside every region. */
  public ScalarOperator comparison() {
    return operator.comparison();
  }

  /** Returns the operator of a {@link #material}, for code that knows the scalar equation only. */
  public ScalarOperator scalar(int region) {
    return (ScalarOperator) material(region);
  }

  /** Returns that operator outside every region. */
  public ScalarOperator scalar() {
    return scalar(-1);
  }

  /** Returns whether the equation is the scalar one in every material. */
  public boolean isScalar() {
    return materials().stream().allMatch(ScalarOperator.class::isInstance);
  }

  /** Returns this problem with another operator outside its regions. */
  public Model with(Operator other) {
    return new Model(extent, conditions, other, regions, jumps, centers);
  }

  /** Returns whether there is a source or a boundary value. */
  public boolean isForced() {
    return !conditions.stream().allMatch(Condition::isHomogeneous)
        || (isScalar()
            && materials().stream()
                .anyMatch(material -> !Simplifier.is(((ScalarOperator) material).source(), 0)));
  }

  /**
   * Returns this scalar problem without its source outside the regions, and its boundary values.
   */
  public Model homogeneous() {
    List<Condition> plain = conditions.stream().map(Condition::homogeneous).toList();
    return new Model(extent, plain, scalar().withoutSource(), regions, jumps, centers);
  }

  /** Returns Bloch's wave number along an axis, or 0. A periodic figure is a box with holes. */
  public double waveNumber(int axis) {
    int face = extent.face(axis, false);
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
    for (Operator material : materials()) {
      if (material.isComplex()) {
        return true;
      }
    }
    return false;
  }
}

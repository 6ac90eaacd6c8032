package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Restates problems for the patches of one of them. Bloch's wave numbers become those of the
 * patches' interfaces: the rest, q, goes into the vector potential, by u = exp(i q x) w and A - q.
 */
final class GaugeTransform {
  private GaugeTransform() {}

  /** Returns whether two problems have the same domain, regions and kinds of walls. */
  static boolean isSameShape(Model one, Model two) {
    boolean same =
        isSame(one.extent(), two.extent()) && one.regions().size() == two.regions().size();
    for (int i = 0; same && i < one.regions().size(); i++) {
      same = one.regions().get(i).figure().equals(two.regions().get(i).figure());
    }
    for (int i = 0; same && i < one.conditions().size(); i++) {
      same = one.conditions().get(i).getClass().equals(two.conditions().get(i).getClass());
    }
    return same;
  }

  private static boolean isSame(Extent one, Extent two) {
    if (one instanceof Extent.Box && two instanceof Extent.Box) {
      return Arrays.equals(one.low(), two.low()) && Arrays.equals(one.high(), two.high());
    }
    if (one instanceof Extent.Ball first && two instanceof Extent.Ball second) {
      return Arrays.equals(first.center(), second.center())
          && first.radius() == second.radius()
          && first.innerRadius() == second.innerRadius();
    }
    return one.equals(two);
  }

  /** Returns whether the problem's wave numbers differ from the base's. */
  static boolean isShifted(Model model, Model base) {
    return Arrays.stream(rest(model, base)).anyMatch(q -> q != 0);
  }

  /** Returns whether the problem can be restated, and then has a vector potential. */
  static boolean isMagnetic(Model model, Model base) {
    return isSameShape(base, model)
        && (isShifted(model, base) || model.materials().stream().anyMatch(Operator::isComplex));
  }

  /** Restates a problem, with a vector potential in every material if it is to be magnetic. */
  static Model restate(Model model, Model base, boolean magnetic) {
    if (!magnetic) {
      return model;
    }
    double[] rest = rest(model, base);
    List<Condition> conditions = new ArrayList<>(model.conditions());
    for (int face = 0; face < conditions.size(); face++) {
      if (conditions.get(face) instanceof Condition.Periodic) {
        conditions.set(face, base.conditions().get(face));
      }
    }
    List<MaterialRegion> regions = new ArrayList<>();
    for (MaterialRegion region : model.regions()) {
      regions.add(
          new MaterialRegion(region.figure(), shifted((ScalarOperator) region.operator(), rest)));
    }
    return new Model(
        model.extent(),
        conditions,
        shifted(model.scalar(), rest),
        regions,
        model.jumps(),
        model.centers());
  }

  /** Returns the patches of the base with the Robin coefficients of another problem. */
  static List<Patch> withWalls(List<Patch> patches, Model base, Model model) {
    UnaryOperator<Side> change =
        side ->
            side.isRobin() ? new Side.Wall(model.conditions().get(robinFace(side, base))) : side;
    return patches.stream().map(patch -> patch.withSides(change)).toList();
  }

  /** A patch knows its wall only by the condition, so those that are equal must stay equal. */
  static boolean hasLikeWalls(List<Patch> patches, Model base, Model model) {
    List<Condition> before = base.conditions();
    for (int face = 0; face < before.size(); face++) {
      Condition twin = model.conditions().get(before.indexOf(before.get(face)));
      if (before.get(face) instanceof Condition.Robin
          && !model.conditions().get(face).equals(twin)) {
        return false;
      }
    }
    Stream<Side> sides = patches.stream().flatMap(patch -> patch.sides().stream());
    return sides.allMatch(side -> !side.isRobin() || robinFace(side, base) >= 0);
  }

  private static double[] rest(Model model, Model base) {
    double[] rest = new double[model.dimension()];
    for (int axis = 0; axis < rest.length; axis++) {
      rest[axis] = model.waveNumber(axis) - base.waveNumber(axis);
    }
    return rest;
  }

  private static ScalarOperator shifted(ScalarOperator material, double[] rest) {
    List<Expression> potential = new ArrayList<>();
    for (int axis = 0; axis < rest.length; axis++) {
      Expression shift = new Expression.Constant(-rest[axis]);
      potential.add(
          material.vectorPotential().isEmpty()
              ? shift
              : Simplifier.sum(List.of(material.vectorPotential().get(axis), shift)));
    }
    return material.withVectorPotential(potential);
  }

  /** Returns the first face of a problem that has the condition of a Robin wall, or -1. */
  static int robinFace(Side wall, Model model) {
    return model.conditions().indexOf(((Side.Wall) wall).condition());
  }
}

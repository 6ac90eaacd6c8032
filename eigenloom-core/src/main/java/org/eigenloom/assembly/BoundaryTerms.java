package org.eigenloom.assembly;

import java.util.Arrays;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.FiniteValues;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.PatchFunctions;

/** The terms that the domain's boundary adds to a patch's potential energy. */
public final class BoundaryTerms {
  /** The depth at which a limit towards a singular side is taken; 1 minus it is exact. */
  private static final double LIMIT = 0x1p-50;

  private BoundaryTerms() {}

  /** Adds the terms of Robin walls and of critical singular sides to the upper triangle. */
  public static void add(
      Dense potential,
      Patch patch,
      ScalarOperator coefficients,
      PatchFunctions functions,
      Rules rules) {
    for (int side = 0; side < patch.sides().size(); side++) {
      Side kind = patch.sides().get(side);
      if (kind instanceof Side.Wall wall && wall.condition() instanceof Condition.Robin robin) {
        addRobin(potential, robin.coefficient(), patch, coefficients, functions, side, rules);
      } else if (kind instanceof Side.Singular singular
          && singular.critical()
          && singular.exponent() != 0) {
        addCritical(potential, singular.exponent(), patch, coefficients, functions, side, rules);
      }
    }
  }

  /** Returns functions on a whole side. */
  public static FaceTrace trace(
      Patch patch,
      ScalarOperator coefficients,
      PatchFunctions functions,
      int side,
      Rules rules,
      Arena arena) {
    PatchInterface.End end = PatchInterface.End.whole(0, side, patch.cell());
    return FaceTrace.of(
        patch, coefficients, functions, end, rules.face(patch, end, patch, end), arena);
  }

  private static void addRobin(
      Dense potential,
      Expression robin,
      Patch patch,
      ScalarOperator coefficients,
      PatchFunctions functions,
      int side,
      Rules rules) {
    try (Arena arena = new Arena()) {
      FaceTrace trace = trace(patch, coefficients, functions, side, rules, arena);
      double[] weights = FiniteValues.of(robin, trace.inside(), "boundary", "Robin coefficient");
      for (int i = 0; i < weights.length; i++) {
        weights[i] *= trace.area()[i];
      }
      Forms.addWeighted(potential, weights, trace.values());
    }
  }

  /** With u = depth^s f, integration by parts leaves s a u^2 / distance, which has a limit. */
  private static void addCritical(
      Dense potential,
      double exponent,
      Patch patch,
      ScalarOperator coefficients,
      PatchFunctions functions,
      int side,
      Rules rules) {
    PatchInterface.End end = PatchInterface.End.whole(0, side, patch.cell());
    Rule rule = rules.face(patch, end, patch, end);
    double[][] points = patch.cell().onSide(side, rule.points());
    Arrays.fill(points[side / 2], side % 2 == 0 ? LIMIT : 1 - LIMIT);
    Frame frame = patch.placement().frame(points);
    double[] weights = frame.weigh(rule.weights());
    double[] across =
        coefficients.onFace(frame.positions()).symbol(frame.gradient(patch.cell().inward(side)));
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= exponent * across[i] / LIMIT;
    }
    try (Arena arena = new Arena()) {
      Forms.addWeighted(potential, weights, functions.at(frame, arena).rowBlock(0, weights.length));
    }
  }
}

package org.eigenloom.assembly;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.PatchSpace;

/**
 * Some functions on the sides of one patch, and the terms that the domain's boundary gives them.
 */
public record BoundaryTerms(
    PatchSpace space, Operator operator, PatchFunctions functions, Fineness fineness) {
  /** The depth at which a limit towards a singular side is taken; 1 minus it is exact. */
  private static final double LIMIT = 0x1p-50;

  /** Adds the terms of Robin walls and of critical singular sides to the upper triangle. */
  public void addTo(Dense potential) {
    List<Side> sides = space.patch().sides();
    for (int side = 0; side < sides.size(); side++) {
      try (Arena arena = new Arena()) {
        if (sides.get(side) instanceof Side.Wall wall
            && wall.condition() instanceof Condition.Robin robin) {
          FaceTrace trace = trace(side, arena);
          add(potential, Vectors.product(robin.at(trace.inside()), trace.area()), trace.values());
        } else if (sides.get(side) instanceof Side.Singular singular
            && singular.critical()
            && singular.exponent() != 0) {
          addCritical(potential, singular.exponent(), side, arena);
        }
      }
    }
  }

  /** Returns the functions on a whole side. */
  public FaceTrace trace(int side, Arena arena) {
    PatchInterface.End end = PatchInterface.End.whole(0, side, space.patch().cell());
    return FaceTrace.of(space.patch(), operator, functions, end, space.side(fineness, side), arena);
  }

  /** With u = depth^s f, integration by parts leaves s a u^2 / distance, which has a limit. */
  private void addCritical(Dense potential, double exponent, int side, Arena arena) {
    Patch patch = space.patch();
    Rule rule = space.side(fineness, side);
    double[][] points = patch.cell().onSide(side, rule.points());
    Arrays.fill(points[side / 2], side % 2 == 0 ? LIMIT : 1 - LIMIT);
    Frame frame = patch.placement().frame(points);
    double[] across =
        operator.onFace(frame.positions()).symbol(frame.gradient(patch.cell().inward(side)));
    add(
        potential,
        Vectors.product(frame.weigh(rule.weights()), Vectors.scaled(exponent / LIMIT, across)),
        functions.at(frame, arena));
  }

  /** Adds the weighted products of values, alike in every component. */
  private void add(Dense form, double[] weights, Dense table) {
    double[] all = Vectors.repeated(weights, operator.components());
    Forms.addWeighted(form, all, table.rowBlock(0, all.length));
  }
}

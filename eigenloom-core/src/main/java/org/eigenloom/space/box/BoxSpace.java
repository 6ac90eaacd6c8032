package org.eigenloom.space.box;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.HpSpace;
import org.eigenloom.space.PatchSolution;

/** The POD of one network on an image of the unit interval, square or cube, with a product rule. */
public final class BoxSpace extends HpSpace {

  /** Each panel of a rule towards a singular end is this share of the one before. */
  private static final double SHRINK = 0.15;

  /** So many panels reach to 1e-33 of the interval. */
  private static final int MOST_PANELS = 40;

  /** No graded panel is smaller than so many roundings of its position. */
  private static final double ROUNDINGS = 1e4;

  /** Views a patch. */
  public BoxSpace(Patch patch) {
    super(patch);
  }

  @Override
  public Rule interior(Fineness fineness) {
    int points = points(fineness, patch.resolution());
    if (patch.dimension() == 1 && hasSingularIntegrands() && !patch.has(Side.Singular.class)) {
      return graded(points);
    }
    Rule[] axes = new Rule[patch.dimension()];
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis] = ReferenceRules.weighted(points, power(2 * axis), power(2 * axis + 1));
    }
    return Rule.tensor(axes);
  }

  /** On a line, where points are cheap, the rule is graded towards a singular end. */
  private Rule graded(int points) {
    boolean low = patch.gradingDepth()[0] < 0;
    double[][] ends = patch.placement().vertices();
    double rounding = Math.ulp(ends[low ? 0 : 1][0]) / Math.abs(ends[1][0] - ends[0][0]);
    double smallest = ROUNDINGS * Math.max(rounding, low ? 0 : Math.ulp(0.5));
    List<Rule> panels = new ArrayList<>();
    double outer = 1;
    while (outer > 0) {
      double inner = outer * SHRINK < smallest || panels.size() == MOST_PANELS ? 0 : outer * SHRINK;
      panels.add(Gauss.legendre(points).on(low ? inner : 1 - outer, low ? outer : 1 - inner));
      outer = inner;
    }
    return Rule.join(panels);
  }

  @Override
  protected Rule smoothFace(int points, PatchInterface.End own) {
    Rule[] axes = new Rule[patch.dimension() - 1];
    for (int i = 0; i < axes.length; i++) {
      int axis = i < own.side() / 2 ? i : i + 1;
      double low = own.from()[i] == 0 ? power(2 * axis) : 0;
      axes[i] = ReferenceRules.weighted(points, low, own.to()[i] == 1 ? power(2 * axis + 1) : 0);
    }
    return axes.length == 0 ? new Rule(new double[0][], new double[] {1}) : Rule.tensor(axes);
  }

  /** Returns the squared norm of each derivative of the modes' last two orders. */
  @Override
  protected double[] roughness(PatchSolution modes) {
    CellBasis basis = modes.basis().cellBasis();
    Rule rule = patch.cell().grid(ReferenceRules.unit(patch.resolution().order() + 1));
    double[] squares = new double[patch.dimension()];
    try (Arena arena = new Arena()) {
      Matrix tail = modes.columns(arena);
      tail.rowBlock(0, basis.coarse()).fill(0);
      Dense table = Dense.of(basis.combine(rule.points(), tail, true, null, arena));
      for (int axis = 0; axis < squares.length; axis++) {
        Dense slopes = table.rowBlock((1 + axis) * rule.size(), rule.size());
        squares[axis] = Vectors.sum(slopes.dots(slopes.scaledRows(rule.weights(), arena)));
      }
    }
    return squares;
  }
}

package org.eigenloom.assembly;

import java.util.Arrays;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.operator.Coefficients;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.space.PatchFunctions;

/**
 * Functions on a face, seen from one patch. All but the values include the quadrature weights.
 *
 * @param values the functions, with a row for each point of each component
 * @param flux their outward flux
 * @param penaltyWeight the diffusion across the face over the patch's local thickness, for each row
 * @param area the points' shares of the face
 * @param normals the inward unit normals
 * @param positions the points
 * @param inside the points, moved just into the patch so that they take its side of a jump
 */
public record FaceTrace(
    Dense values,
    Dense flux,
    double[] penaltyWeight,
    double[] area,
    double[][] normals,
    double[][] positions,
    double[][] inside) {
  /** A power of the distance that is this close to a whole one does what that does. */
  private static final double LEAST_POWER = 0.02;

  /** How far into the patch the coefficients are read; the effect on eigenvalues is its square. */
  private static final double NUDGE = 1e-10;

  /** The nudge is at least so many roundings of the position. */
  private static final double ROUNDINGS = 32;

  static FaceTrace of(
      Patch patch,
      Operator operator,
      PatchFunctions functions,
      PatchInterface.End end,
      Rule rule,
      Arena arena) {
    double scale = 1;
    for (int axis = 0; axis < rule.dimension(); axis++) {
      scale *= Math.abs(end.to()[axis] - end.from()[axis]);
    }
    double[][] parameters = parameters(end, rule);
    Frame frame = patch.placement().frame(patch.cell().onSide(end.side(), parameters));
    double[][] inward = frame.gradient(patch.cell().inward(end.side()));
    double[] outward = frame.weigh(rule.weights());
    double[] area = new double[rule.size()];
    double[] thickness = new double[rule.size()];
    for (int i = 0; i < area.length; i++) {
      thickness[i] = 1 / Vectors.norm(Vectors.point(inward, i));
      area[i] = scale * outward[i] / thickness[i];
      outward[i] *= -scale;
    }
    double[][] inside = nudge(frame.positions(), inward, thickness);
    Coefficients sampled = operator.onFace(inside);
    double[] penaltyWeight = sampled.symbol(inward);
    // At a singular corner the flux is square-integrable only with the distance as its weight.
    boolean graded = patch.beginsAtCorner(end.side());
    for (int i = 0; i < area.length; i++) {
      penaltyWeight[i] =
          Math.max(0, -outward[i] * penaltyWeight[i]) / (graded ? parameters[0][i] : 1);
    }
    double[][] normals = new double[inward.length][];
    for (int axis = 0; axis < normals.length; axis++) {
      normals[axis] = Vectors.product(inward[axis], thickness);
    }
    try (Arena scratch = new Arena()) {
      Dense table = functions.at(frame, scratch);
      Dense flux = sampled.flux(inward, outward, table, arena);
      Dense values = table.rowBlock(0, flux.rows()).copy(arena).turned(end.phase(), arena);
      double[] weights = Vectors.repeated(penaltyWeight, operator.components());
      return new FaceTrace(
          values,
          flux.turned(end.phase(), arena),
          weights,
          area,
          normals,
          frame.positions(),
          inside);
    }
  }

  /** Returns the points of a face's rule in the parameters of one patch's side. */
  static double[][] parameters(PatchInterface.End end, Rule rule) {
    double[][] parameters = new double[rule.dimension()][rule.size()];
    for (int axis = 0; axis < parameters.length; axis++) {
      double length = end.to()[axis] - end.from()[axis];
      for (int i = 0; i < rule.size(); i++) {
        parameters[axis][i] = end.from()[axis] + length * rule.points()[axis][i];
      }
    }
    return parameters;
  }

  /** Returns the trace of these functions times exp(i phase), with a phase for each point. */
  FaceTrace turned(double[] phases, Arena arena) {
    return with(values.turnedRows(phases, arena), flux.turnedRows(phases, arena));
  }

  private FaceTrace with(Dense otherValues, Dense otherFlux) {
    return new FaceTrace(otherValues, otherFlux, penaltyWeight, area, normals, positions, inside);
  }

  /**
   * Refuses an interface at which the diffusion vanishes as a power below 1 of the distance. States
   * pass there, but the penalty would all but cut them apart, and no estimate would show it.
   */
  void requireConducting(Operator operator) {
    if (ExpressionTrees.areConstant(operator.formulas())) {
      return;
    }
    double[] near = operator.onFace(inside).symbol(normals);
    double[] far = operator.onFace(deeper()).symbol(normals);
    for (int i = 0; i < near.length; i++) {
      double power = Math.log(far[i] / near[i]) / Math.log(2);
      if (!(power > LEAST_POWER && power < 1 - LEAST_POWER)) {
        return;
      }
    }
    throw new BadInput(
        "equation.diffusion",
        "The diffusion vanishes at %s, inside the domain, but not so fast that it parts the two sides. Take the integral of 1 / diffusion as the coordinate across that place or, if the problem is symmetric about it, solve one half with a Neumann and then a Dirichlet wall."
            .formatted(Words.point(Vectors.point(positions, 0))));
  }

  /** Returns the points at twice the depth of those inside. */
  double[][] deeper() {
    double[][] deeper = new double[inside.length][];
    Arrays.setAll(
        deeper, axis -> Vectors.step(Vectors.scaled(2, inside[axis]), -1, positions[axis]));
    return deeper;
  }

  /** Returns the trace of combinations of these functions. */
  FaceTrace combine(Dense weights, Arena arena) {
    return with(values.times(weights, arena), flux.times(weights, arena));
  }

  private static double[][] nudge(double[][] positions, double[][] inward, double[] thickness) {
    double[][] inside = new double[positions.length][thickness.length];
    for (int i = 0; i < thickness.length; i++) {
      double rounding = ROUNDINGS * Math.ulp(Vectors.largest(Vectors.point(positions, i)));
      double step = Math.min(thickness[i] / 4, Math.max(NUDGE * thickness[i], rounding));
      for (int axis = 0; axis < positions.length; axis++) {
        inside[axis][i] = positions[axis][i] + step * thickness[i] * inward[axis][i];
      }
    }
    return inside;
  }
}

package org.eigenloom.space;

import java.util.Arrays;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * What states up to an energy do on one patch, as far as a few samples show.
 *
 * @param phases half the phase that a wave gains along each reference axis
 * @param fades by how much, as a logarithm, a state decays along each
 * @param lengths the patch's length along each
 * @param turns the highest angular order that is allowed in a ring or shell
 * @param spin the highest order around the axis of a shell that is allowed
 * @param decay by how much, as a logarithm, the states have decayed before they reach the patch
 * @param contrast the largest ratio between two values of the diffusion
 * @param plain whether the modes are plain waves, because nothing else varies or is singular
 * @param low the lowest corner of a box around the samples
 * @param high its highest corner
 */
public record LocalWaves(
    double[] phases,
    double[] fades,
    double[] lengths,
    int turns,
    int spin,
    double decay,
    double contrast,
    boolean plain,
    double[] low,
    double[] high) {

  /** Samples along each axis, by dimension; the radius of a ring or shell counts as the first. */
  private static final int[] SAMPLES = {12, 5, 4};

  /** The samples may miss the widest allowed circle by this factor. */
  private static final double SPIN_MARGIN = 1.05;

  /** A magnetic state's phase counts on a patch that it reaches with less decay than this. */
  private static final double ALIVE = 3;

  public static LocalWaves of(Patch patch, Survey survey, double energy) {
    Cell cell = patch.cell();
    int d = cell.dimension();
    Rule rule = rule(cell);
    Frame frame = patch.placement().frame(rule.points());
    ScalarOperator material = survey.model().material(patch.material()).comparison();
    EffectivePotential.Samples samples = EffectivePotential.at(material, frame.positions());
    int lowest = lowest(samples, energy);
    double decay = decay(survey, energy, frame, lowest);
    double[][] drift = new double[material.vectorPotential().size()][];
    for (int axis = 0; axis < drift.length; axis++) {
      drift[axis] = material.vectorPotential().get(axis).evaluate(frame.positions());
    }
    int axes = cell == Cell.TRIANGLE ? 3 : d;
    double[][] local = new double[axes][frame.size()];
    double[] phases = new double[axes];
    double[] fades = new double[axes];
    double[] lengths = new double[axes];
    double[] mean = CellBasis.mean(cell, rule);
    for (int axis = 0; axis < axes; axis++) {
      for (int i = 0; i < frame.size(); i++) {
        double[] step = step(frame, axis, i);
        double room =
            (energy - survey.walls().confinement(step)) * samples.density()[i]
                - samples.potential()[i];
        double root = Math.sqrt(Math.abs(room) / samples.along(step, i));
        if (Double.isFinite(root)) {
          boolean alive = room > 0 || (i == lowest && decay < ALIVE);
          double gauge =
              alive && drift.length > 0 ? Math.abs(Vectors.dot(Vectors.point(drift, i), step)) : 0;
          local[axis][i] = ((room > 0 ? root : 0) + (Double.isFinite(gauge) ? gauge : 0)) / 2;
          fades[axis] += room > 0 ? 0 : mean[i] * root;
        }
        lengths[axis] = Math.max(lengths[axis], Vectors.norm(step));
      }
      // A wave that fills only part of the patch needs fewer functions, but not in proportion.
      phases[axis] = Math.sqrt(Vectors.largest(local[axis]) * Vectors.dot(mean, local[axis]));
    }
    double turns = cell.isRound() ? turns(patch, rule, local) : 0;
    double spin = cell == Cell.SHELL ? SPIN_MARGIN * Vectors.largest(local[2]) / Math.PI : 0;
    double[] low = new double[d];
    double[] high = new double[d];
    for (int axis = 0; axis < d; axis++) {
      double[] sorted = frame.positions()[axis].clone();
      Arrays.sort(sorted);
      low[axis] = sorted[0];
      high[axis] = sorted[sorted.length - 1];
    }
    boolean plain =
        isUniform(material)
            && survey.model().regions().isEmpty()
            && (survey.model().extent() instanceof Extent.Box || cell.isRound());
    double contrast = contrast(samples.diffusion()[0]);
    return new LocalWaves(
        phases,
        fades,
        lengths,
        (int) Math.min(1e6, turns),
        (int) Math.min(1e6, spin),
        decay,
        contrast,
        plain,
        low,
        high);
  }

  /** In stretched coordinates, motion along the radius has angular orders too. */
  private static double turns(Patch patch, Rule rule, double[][] phases) {
    int d = phases.length;
    double turns =
        Math.max(Vectors.largest(phases[d - 1]), d == 3 ? 2 * Vectors.largest(phases[1]) : 0)
            / Math.PI;
    double inner = patch.placement().vertices()[0][0];
    double thickness = patch.placement().vertices()[1][0] - inner;
    for (int i = 0; i < rule.size() && !patch.has(Side.Collapsed.class); i++) {
      turns =
          Math.max(
              turns, 2 * phases[0][i] * (inner / thickness + rule.points()[0][i]) - (d - 1) / 2.0);
    }
    return turns;
  }

  private static Rule rule(Cell cell) {
    Rule line = Rules.unit(SAMPLES[cell.isRound() ? 0 : cell.dimension() - 1]);
    if (cell.isRound()) {
      return Rule.tensor(line, Rules.round(cell, 7, cell == Cell.RING ? 6 : 2));
    }
    Rule[] axes = new Rule[cell.dimension()];
    Arrays.fill(axes, line);
    return cell == Cell.TRIANGLE ? Rules.triangle(line, line) : Rule.tensor(axes);
  }

  /** Returns the image of a reference axis; a triangle's third runs along its middle side. */
  private static double[] step(Frame frame, int axis, int index) {
    int d = frame.dimension();
    double[] step = new double[d];
    for (int i = 0; i < d; i++) {
      double[][] jacobian = frame.jacobian();
      step[i] =
          axis < d
              ? jacobian[i * d + axis][index]
              : jacobian[i * d + 1][index] - jacobian[i * d][index];
    }
    return step;
  }

  private static int lowest(EffectivePotential.Samples samples, double energy) {
    int lowest = 0;
    for (int i = 0; i < samples.density().length; i++) {
      double barrier = samples.potential()[i] - energy * samples.density()[i];
      lowest =
          barrier < samples.potential()[lowest] - energy * samples.density()[lowest] ? i : lowest;
    }
    return lowest;
  }

  private static double decay(Survey survey, double energy, Frame frame, int lowest) {
    double least = Double.POSITIVE_INFINITY;
    for (Well well : survey.wells(energy)) {
      int nearest = 0;
      for (int i = 1; i < frame.size(); i++) {
        boolean nearer =
            Vectors.distance(Vectors.point(frame.positions(), i), well.position())
                < Vectors.distance(Vectors.point(frame.positions(), nearest), well.position());
        nearest = nearer ? i : nearest;
      }
      least =
          Math.min(least, survey.decay(well, Vectors.point(frame.positions(), nearest), energy));
      least = Math.min(least, survey.decay(well, Vectors.point(frame.positions(), lowest), energy));
    }
    return Double.isFinite(least) ? least : 0;
  }

  private static double contrast(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double value : values) {
      least = value > 0 ? Math.min(least, value) : least;
      most = Math.max(most, value);
    }
    return most / least;
  }

  private static boolean isUniform(ScalarOperator material) {
    boolean uniform =
        material.potential() instanceof Expression.Constant
            && material.density() instanceof Expression.Constant
            && material.vectorPotential().isEmpty();
    for (Expression entry : material.diffusion()) {
      uniform &= entry instanceof Expression.Constant;
    }
    return uniform;
  }
}

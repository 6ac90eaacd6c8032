package org.eigenloom.space;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * What states up to an energy do on one patch by the WKB approximation, as far as a few samples
 * show.
 *
 * @param sampled half the phase that a wave would gain along each direction of the cell, at the
 *     rate of each sample
 * @param phases half the phase that it gains across the patch
 * @param decays by how much, as a logarithm, a state decays along each direction
 * @param lengths the patch's length along each
 * @param decay by how much, as a logarithm, the states have decayed before they reach the patch
 * @param contrast the largest ratio between two values of the diffusion
 * @param uniform whether the problem has one material, with constant and real coefficients
 * @param low the lowest corner of a box around the samples
 * @param high its highest corner
 */
public record LocalWaves(
    double[][] sampled,
    double[] phases,
    double[] decays,
    double[] lengths,
    double decay,
    double contrast,
    boolean uniform,
    double[] low,
    double[] high) {
  /** Samples along each axis, by dimension. */
  private static final int[] SAMPLES = {12, 5, 4};

  /** A magnetic state's phase counts on a patch that it reaches with less decay than this. */
  private static final double ALIVE = 3;

  /** Returns how many samples each axis needs. */
  public static int samples(int dimension) {
    return SAMPLES[dimension - 1];
  }

  /** Samples a patch at the points of a rule. */
  public static LocalWaves of(Patch patch, Rule rule, ResolutionTarget target) {
    Survey survey = target.survey();
    double energy = target.energy();
    Frame frame = patch.placement().frame(rule.points());
    Operator operator = survey.model().material(patch.material());
    // Along a free wall, and in its corners, states lie below the lowest Landau level.
    boolean edge =
        operator.isComplex()
            && patch.sides().stream()
                .anyMatch(side -> side instanceof Side.Wall && !side.isDirichlet());
    ScalarOperator binding = survey.semiclassical().material(patch.material()).comparison();
    binding = edge ? binding.withVectorPotential(List.of()) : binding;
    EffectivePotential.Samples samples = EffectivePotential.at(binding, frame.positions());
    Gauge gauge = GaugeFit.of(patch, operator, survey.singularities().centers());
    double[][] field =
        operator.isComplex()
            ? gauge.transform(operator).comparison().sample(frame.positions()).vectorPotential()
            : new double[0][];
    int lowest = lowest(samples, energy);
    double decay = edge ? 0 : decay(survey, energy, frame, lowest);
    int axes = patch.cell().directions();
    double[][] local = new double[axes][frame.size()];
    double[] phases = new double[axes];
    double[] decays = new double[axes];
    double[] lengths = new double[axes];
    double[] mean = patch.cell().mean(rule);
    for (int axis = 0; axis < axes; axis++) {
      for (int i = 0; i < frame.size(); i++) {
        double[] step = step(frame, axis, i);
        double kinetic =
            (energy - survey.walls().confinement(step)) * samples.density()[i]
                - samples.potential()[i];
        double root = Math.sqrt(Math.abs(kinetic) / samples.along(step, i));
        if (Double.isFinite(root)) {
          boolean alive = kinetic > 0 || (i == lowest && decay < ALIVE);
          double turn =
              alive && field.length > 0 ? Math.abs(Vectors.dot(Vectors.point(field, i), step)) : 0;
          local[axis][i] = ((kinetic > 0 ? root : 0) + (Double.isFinite(turn) ? turn : 0)) / 2;
          decays[axis] += kinetic > 0 ? 0 : mean[i] * root;
        }
        lengths[axis] = Math.max(lengths[axis], Vectors.norm(step));
      }
      // A wave that fills only part of the patch needs fewer functions, but not in proportion.
      phases[axis] = Math.sqrt(Vectors.largest(local[axis]) * Vectors.dot(mean, local[axis]));
    }
    double[] low = new double[frame.dimension()];
    double[] high = new double[frame.dimension()];
    for (int axis = 0; axis < low.length; axis++) {
      double[] sorted = frame.positions()[axis].clone();
      Arrays.sort(sorted);
      low[axis] = sorted[0];
      high[axis] = sorted[sorted.length - 1];
    }
    boolean uniform =
        ExpressionTrees.areConstant(operator.formulas())
            && !operator.isComplex()
            && survey.model().regions().isEmpty();
    double contrast = contrast(samples.diffusion()[0]);
    return new LocalWaves(local, phases, decays, lengths, decay, contrast, uniform, low, high);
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

  /** Returns the least Agmon distance from a well to the nearest or the lowest sample. */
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
}

package org.eigenloom.layout;

import java.util.Arrays;
import org.eigenloom.formula.Expression;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Extent;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Frame;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Rules;
import org.eigenloom.patch.Side;
import org.eigenloom.patch.Small;
import org.eigenloom.quadrature.Rule;
import org.eigenloom.survey.Survey;
import org.eigenloom.survey.Terrain;
import org.eigenloom.survey.Well;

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
record Waves(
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

  private static final double SPIN_MARGIN = 1.05;

  static Waves of(Patch patch, Survey survey, double energy) {
    Cell cell = patch.cell();
    int d = cell.dimension();
    Rule rule = rule(cell);
    Frame frame = patch.placement().frame(rule.points());
    Coefficients material = survey.model().material(patch.material());
    Terrain.Samples samples = Terrain.at(material, frame.positions());
    int axes = cell == Cell.TRIANGLE ? 3 : d;
    double[] phases = new double[axes];
    double[] fades = new double[axes];
    double[] lengths = new double[axes];
    double turns = 0;
    double spin = 0;
    for (int axis = 0; axis < axes; axis++) {
      double most = 0;
      double mean = 0;
      double total = 0;
      for (int i = 0; i < frame.size(); i++) {
        double[] step = step(frame, axis, i);
        double room =
            (energy - survey.faces().confinement(step)) * samples.density()[i]
                - samples.potential()[i];
        double phase =
            room > 0 && samples.along(step, i) > 0
                ? Math.sqrt(room / samples.along(step, i)) / 2
                : 0;
        most = Math.max(most, Double.isFinite(phase) ? phase : 0);
        mean += Double.isFinite(phase) ? rule.weights()[i] * phase : 0;
        total += rule.weights()[i];
        double fade = Math.sqrt(-room / samples.along(step, i));
        fades[axis] += Double.isFinite(fade) ? rule.weights()[i] * fade : 0;
        if (axis == 0
            && cell.isRound()
            && Double.isFinite(phase)
            && !patch.has(Side.Collapsed.class)) {
          // In stretched coordinates, motion along the radius has angular orders too.
          double inner = patch.placement().vertices()[0][0];
          turns =
              Math.max(
                  turns,
                  2
                          * phase
                          * (inner / (patch.placement().vertices()[1][0] - inner)
                              + rule.points()[0][i])
                      - (d - 1) / 2.0);
        }
        lengths[axis] = Math.max(lengths[axis], Math.sqrt(Small.dot(step, step)));
      }
      // A wave that fills only part of the patch needs fewer functions, but not in proportion.
      phases[axis] = Math.sqrt(most * mean / total);
      fades[axis] /= total;
      // The samples may miss the widest allowed circle by a little.
      spin = cell == Cell.SHELL ? SPIN_MARGIN * most / Math.PI : 0;
      turns = axis == 0 ? turns : Math.max(turns, most / Math.PI * (axis == d - 1 ? 1 : 2));
    }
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
    return new Waves(
        phases,
        fades,
        lengths,
        (int) Math.min(1e6, turns),
        (int) Math.min(1e6, spin),
        decay(survey, energy, frame, samples),
        contrast,
        plain,
        low,
        high);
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

  private static double decay(Survey survey, double energy, Frame frame, Terrain.Samples samples) {
    int lowest = 0;
    for (int i = 0; i < frame.size(); i++) {
      double barrier = samples.potential()[i] - energy * samples.density()[i];
      lowest =
          barrier < samples.potential()[lowest] - energy * samples.density()[lowest] ? i : lowest;
    }
    double least = Double.POSITIVE_INFINITY;
    for (Well well : survey.wells(energy)) {
      int nearest = 0;
      for (int i = 1; i < frame.size(); i++) {
        boolean nearer =
            Small.distance(Small.point(frame.positions(), i), well.position())
                < Small.distance(Small.point(frame.positions(), nearest), well.position());
        nearest = nearer ? i : nearest;
      }
      least = Math.min(least, survey.decay(well, Small.point(frame.positions(), nearest), energy));
      least = Math.min(least, survey.decay(well, Small.point(frame.positions(), lowest), energy));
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

  private static boolean isUniform(Coefficients material) {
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

package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Symmetry of shells about their chart's axis. Each azimuthal order is then a problem of its own,
 * and those whose centrifugal barrier exceeds the energy can be left out. The symmetry is judged on
 * samples; if they mislead, the coefficients' oscillation shows it.
 */
final class AxialSymmetry {
  /** The samples lie on so many radii and latitudes, and on twice so many meridians. */
  private static final int CIRCLES = 6;

  private static final int TURNS = 4;

  /** Samples that agree to this share of their size differ by rounding alone. */
  private static final double SAME = 1e-10;

  private AxialSymmetry() {}

  /** Returns the shells limited to the lowest azimuthal order if they are symmetric, else as is. */
  static List<Patch> limited(List<Patch> shells, Model model) {
    List<Patch> limited = new ArrayList<>();
    for (Patch shell : shells) {
      if (model.dimension() != 3 || !isSymmetric(shell, model)) {
        return shells;
      }
      limited.add(shell.at(shell.resolution().withAzimuthal(0)));
    }
    return limited;
  }

  private static boolean isSymmetric(Patch shell, Model model) {
    if (!(model.operator() instanceof ScalarOperator material)
        || !material.isIsotropic()
        || material.isComplex()) {
      return false;
    }
    Rule rule =
        Rule.tensor(ReferenceRules.unit(CIRCLES), ReferenceRules.round(Cell.SHELL, CIRCLES, TURNS));
    Frame frame = shell.placement().frame(rule.points());
    List<double[]> fields = new ArrayList<>(List.of(frame.volumes()));
    for (Expression formula : model.formulas()) {
      fields.add(formula.evaluate(frame.positions()));
    }
    for (int axis = 0; axis < 3; axis++) {
      double[] lengths = new double[frame.size()];
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] = frame.length(axis, i);
      }
      fields.add(lengths);
    }
    for (double[] field : fields) {
      double size = Math.sqrt(Vectors.dot(field, field) / field.length);
      for (int i = 0; i < field.length; i++) {
        if (!(Math.abs(field[i] - field[i - i % (2 * TURNS)]) <= SAME * size)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns orthogonal axes as long as a vector, which is the last of them. */
  static double[] axes(double[] last) {
    double length = Vectors.norm(last);
    int across = 0;
    for (int axis = 1; axis < 3; axis++) {
      across = Math.abs(last[axis]) < Math.abs(last[across]) ? axis : across;
    }
    double[] first = Vectors.scaled(-last[across] / (length * length), last);
    first[across] += 1;
    first = Vectors.scaled(length / Vectors.norm(first), first);
    double[] axes = new double[9];
    for (int i = 0; i < 3; i++) {
      axes[3 * i] = first[i];
      axes[3 * i + 1] =
          (last[(i + 1) % 3] * first[(i + 2) % 3] - last[(i + 2) % 3] * first[(i + 1) % 3])
              / length;
      axes[3 * i + 2] = last[i];
    }
    return axes;
  }
}

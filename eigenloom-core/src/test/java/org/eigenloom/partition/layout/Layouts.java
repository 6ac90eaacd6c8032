package org.eigenloom.partition.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.selection.PatchSpaces;

/** First patches of problems, and integrals over them. */
public final class Layouts {

  private Layouts() {}

  /** Lays out a problem for states up to an energy, and a tolerance of 1e-8. */
  public static Layout of(Survey survey, double energy) {
    return Layout.of(survey, LayoutPlan.first(energy, 1e-8));
  }

  /** Integrates a function of position over some patches, by their own rules. */
  public static double integral(
      List<Patch> patches, Fineness fineness, ToDoubleFunction<double[]> function) {
    double sum = 0;
    for (Patch patch : patches) {
      sum += integral(patch, PatchSpaces.of(patch).interior(fineness), function);
    }
    return sum;
  }

  /** Integrates a function of position by a rule in a patch's reference coordinates. */
  public static double integral(Patch patch, Rule rule, ToDoubleFunction<double[]> function) {
    Frame frame = patch.placement().frame(rule.points());
    double[] values = new double[rule.size()];
    Arrays.setAll(values, i -> function.applyAsDouble(Vectors.point(frame.positions(), i)));
    return Vectors.dot(values, frame.weigh(rule.weights()));
  }
}

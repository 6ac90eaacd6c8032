package org.eigenloom.estimate;

import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.VolumeIntegral;

/**
 * What one patch shows about each mode on the finer rule, in units of the eigenvalue.
 *
 * @param energy the sum of the sizes of the mode's kinetic, potential and mass terms here
 * @param change how much the patch's part of the Rayleigh quotient changed with the rule
 * @param oscillation what varying coefficients cause beyond the basis
 */
record QuadratureCheck(double[] energy, double[] change, DataOscillation oscillation) {
  /** Checks some modes, given by their coefficients and as functions, and adds their forms. */
  static QuadratureCheck of(
      Element element, Dense coefficients, double[] values, PatchFunctions modes, Forms forms) {
    Rule rule = element.space().interior(Fineness.CHECK);
    int threads = element.patch().dimension() == 1 ? 1 : Parallel.threads();
    VolumeIntegral.of(element.space(), modes, rule).addTo(forms, element.operator(), threads);
    element.boundary(modes, Fineness.CHECK).addTo(forms.potential());
    double[] kinetic = forms.kinetic().diagonal();
    double[] potential = forms.potential().diagonal();
    double[] mass = forms.mass().diagonal();
    double[] energy = new double[values.length];
    double[] change = new double[values.length];
    try (Arena arena = new Arena()) {
      double[] stiff = coefficients.dots(element.stiffness().times(coefficients, arena));
      double[] heavy = coefficients.dots(element.mass().times(coefficients, arena));
      for (int i = 0; i < values.length; i++) {
        energy[i] = kinetic[i] + Math.abs(potential[i]) + Math.abs(values[i]) * mass[i];
        change[i] =
            Math.abs(kinetic[i] + potential[i] - stiff[i] - values[i] * (mass[i] - heavy[i]));
      }
    }
    return new QuadratureCheck(
        energy, change, DataOscillation.of(element, rule, coefficients, values, kinetic));
  }
}

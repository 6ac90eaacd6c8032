package org.eigenloom.estimate;

import org.eigenloom.assembly.BoundaryTerms;
import org.eigenloom.assembly.Element;
import org.eigenloom.assembly.FaceTrace;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.VolumeIntegral;

/**
 * What one patch shows about each mode on the finer rule, in units of the eigenvalue.
 *
 * @param energy the sum of the sizes of the mode's kinetic, potential and mass terms here
 * @param quadrature how much the patch's part of the Rayleigh quotient changed with the rule
 * @param oscillation see {@link DataOscillation}
 * @param wall how much an artificial wall of this patch raises the eigenvalue
 */
public record QuadratureCheck(
    double[] energy, double[] quadrature, DataOscillation oscillation, double[] wall) {

  /**
   * Checks the modes on one patch, and adds their forms.
   *
   * @param fine the same modes in the larger subspace, whose flux at a wall is less noisy
   */
  static QuadratureCheck of(
      Element element,
      Dense coefficients,
      double[] values,
      PatchFunctions modes,
      Dense fine,
      Exterior exterior,
      Forms forms) {
    Patch patch = element.patch();
    Rule rule = Rules.CHECK.interior(patch);
    int threads = patch.cell().dimension() == 1 ? 1 : Parallel.threads();
    VolumeIntegral.add(forms, patch.placement(), element.coefficients(), modes, rule, threads);
    BoundaryTerms.add(forms.potential(), patch, element.coefficients(), modes, Rules.CHECK);
    double[] kinetic = forms.kinetic().diagonal();
    double[] potential = forms.potential().diagonal();
    double[] mass = forms.mass().diagonal();
    double[] energy = new double[values.length];
    double[] quadrature = new double[values.length];
    double[] wall = new double[values.length];
    try (Arena arena = new Arena()) {
      double[] stiff =
          coefficients.dots(Dense.product(element.stiffness(), Op.N, coefficients, Op.N, arena));
      double[] heavy =
          coefficients.dots(Dense.product(element.mass(), Op.N, coefficients, Op.N, arena));
      for (int i = 0; i < values.length; i++) {
        energy[i] = kinetic[i] + Math.abs(potential[i]) + Math.abs(values[i]) * mass[i];
        quadrature[i] =
            Math.abs(kinetic[i] + potential[i] - stiff[i] - values[i] * (mass[i] - heavy[i]));
      }
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Truncation) {
          PatchFunctions better =
              (frame, scratch) -> element.basis().combine(frame, fine, null, scratch);
          addWall(
              element,
              BoundaryTerms.trace(patch, element.coefficients(), better, side, Rules.CHECK, arena),
              values,
              exterior,
              wall);
        }
      }
    }
    return new QuadratureCheck(
        energy, quadrature, DataOscillation.of(element, rule, coefficients, values, kinetic), wall);
  }

  /**
   * By Hadamard's formula, moving a wall out lowers an eigenvalue at the rate flux^2 / diffusion.
   * That rate dies away over half the mode's decay length, or at worst over the domain's reach.
   */
  private static void addWall(
      Element element, FaceTrace trace, double[] values, Exterior exterior, double[] wall) {
    double[] potential = element.coefficients().potential().evaluate(trace.inside());
    double[] density = element.coefficients().density().evaluate(trace.inside());
    for (int point = 0; point < potential.length; point++) {
      double area = trace.area()[point];
      double diffusion = trace.penaltyWeight()[point] * trace.thickness()[point] / area;
      Dense flux = trace.flux().rowBlock(point, 1);
      double[] squares = flux.dots(flux);
      for (int i = 0; i < values.length && diffusion > 0; i++) {
        double barrier = potential[point] - values[i] * density[point];
        double length =
            barrier > 0 && exterior.hasLimit()
                ? Math.min(exterior.size(), Math.sqrt(diffusion / barrier) / 2)
                : exterior.size();
        wall[i] += squares[i] / area / diffusion * length;
      }
    }
  }
}

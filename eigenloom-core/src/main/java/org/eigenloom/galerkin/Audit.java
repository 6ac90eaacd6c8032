package org.eigenloom.galerkin;

import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Rules;
import org.eigenloom.patch.Side;
import org.eigenloom.quadrature.Rule;

/**
 * What one patch shows about each mode on the finer rule, in units of the eigenvalue.
 *
 * @param energy the sum of the sizes of the mode's kinetic, potential and mass terms here
 * @param quadrature how much the patch's part of the Rayleigh quotient changed with the rule
 * @param oscillation see {@link Oscillation}
 * @param wall how much an artificial wall of this patch raises the eigenvalue
 */
public record Audit(double[] energy, double[] quadrature, Oscillation oscillation, double[] wall) {

  /**
   * Checks the modes on one patch, and adds their forms.
   *
   * @param fine the same modes in the larger subspace, whose flux at a wall is less noisy
   */
  static Audit of(
      Element element,
      Dense coefficients,
      double[] values,
      Functions modes,
      Dense fine,
      Reach reach,
      Forms forms) {
    Patch patch = element.patch();
    Rule rule = Rules.CHECK.interior(patch);
    int threads = patch.cell().dimension() == 1 ? 1 : Parallel.threads();
    Interior.add(forms, patch.placement(), element.coefficients(), modes, rule, threads);
    Walls.add(forms.potential(), patch, element.coefficients(), modes, Rules.CHECK);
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
        if (patch.sides().get(side) instanceof Side.Cut) {
          Functions better =
              (frame, scratch) -> element.space().combine(frame, fine, null, scratch);
          addWall(
              element,
              Walls.trace(patch, element.coefficients(), better, side, Rules.CHECK, arena),
              values,
              reach,
              wall);
        }
      }
    }
    return new Audit(
        energy, quadrature, Oscillation.of(element, rule, coefficients, values, kinetic), wall);
  }

  /**
   * By Hadamard's formula, moving a wall out lowers an eigenvalue at the rate flux^2 / diffusion.
   * That rate dies away over half the mode's decay length, or at worst over the domain's reach.
   */
  private static void addWall(
      Element element, Trace trace, double[] values, Reach reach, double[] wall) {
    double[] potential = element.coefficients().potential().evaluate(trace.inside());
    double[] density = element.coefficients().density().evaluate(trace.inside());
    for (int point = 0; point < potential.length; point++) {
      double area = trace.area()[point];
      double diffusion = trace.conductance()[point] * trace.thickness()[point] / area;
      Dense flux = trace.flux().rowBlock(point, 1);
      double[] squares = flux.dots(flux);
      for (int i = 0; i < values.length && diffusion > 0; i++) {
        double barrier = potential[point] - values[i] * density[point];
        double length =
            barrier > 0 && reach.settled()
                ? Math.min(reach.size(), Math.sqrt(diffusion / barrier) / 2)
                : reach.size();
        wall[i] += squares[i] / area / diffusion * length;
      }
    }
  }
}

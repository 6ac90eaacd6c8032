package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.ProductModes;

/**
 * The integrals of density conj(u_i) f u_j, for a formula f that may jump or be singular.
 *
 * <p>The solve's own rules know nothing of f, so each patch is integrated anew. A box's error along
 * an axis is the change that more points along that axis make, and the worst boxes are halved along
 * their worst axes. {@link ImplicitQuadrature} puts the formula's jumps between panels.
 *
 * @param real the real parts, which are symmetric
 * @param imaginary the imaginary parts, which are antisymmetric
 * @param error an estimate of the quadrature's absolute error in any entry, without the modes' own
 * @param squares the integral of density |f u|^2 for each mode
 */
public record ModeIntegrals(double[][] real, double[][] imaginary, double error, double[] squares) {
  /** The error aimed at, relative to the largest mean of |f|. The modes are seldom better. */
  private static final double TARGET = 1e-10;

  /** With a larger error left, the integral is taken to diverge. */
  private static final double USELESS = 1e-4;

  /** Halving stops after so many points beyond the first pass: some seconds of work. */
  private static final long MOST_POINTS = 6_000_000;

  /** After a sixth of that work, this error will do. */
  private static final double MODEST = 1e-7;

  /** Where two jumps cross next to the edge of a box, so much can escape the estimate. */
  private static final double HIDDEN = 1e-8;

  /** Next to a singularity the change between rules understates the error up to so many times. */
  private static final double SAFETY = 10;

  /** A box, with its error, the axis that most of it comes from, and the work that it took. */
  private record MeasuredBox(
      ImplicitQuadrature quadrature,
      double error,
      int axis,
      double[] sizes,
      long points,
      boolean isDivisible) {
    ImplicitQuadrature half(boolean first) {
      return quadrature.half(axis, first);
    }
  }

  /**
   * Integrates a formula between all modes.
   *
   * @throws BadInput if the formula is undefined somewhere, or the integrals do not converge
   */
  public static ModeIntegrals of(Modes modes, Model model, Expression formula) {
    if (modes.count() == 0) {
      return new ModeIntegrals(new double[0][], new double[0][], 0, new double[0]);
    }
    if (!(modes instanceof ProductModes products)) {
      return onCells(modes, model, formula);
    }
    ProductIntegrals factored = new ProductIntegrals(products, model);
    if (model.dimension() > ProductExpansion.MOST_GRID_AXES) {
      ModeIntegrals integrals = factored.of(formula);
      if (!(SAFETY * factored.share() <= USELESS)) {
        throw divergence();
      }
      return integrals;
    }
    return factored.isSmoothAndSeparable(formula)
        ? factored.of(formula)
        : onCells(modes, model, formula);
  }

  private static BadInput divergence() {
    return new BadInput(
        "",
        "The integrals do not converge. The formula is too singular for these eigenfunctions, or varies too fast.");
  }

  private static ModeIntegrals onCells(Modes modes, Model model, Expression formula) {
    Integrand integrand = new Integrand(model, formula, modes.count());
    List<Expression> switches = ImplicitQuadrature.switches(formula);
    List<IntegrationCell> cells = IntegrationCell.of(modes, model);
    double[] low = new double[model.dimension()];
    double[] high = Vectors.filled(model.dimension(), 1);
    Function<IntegrationCell, MeasuredBox> whole =
        cell -> measure(integrand, new ImplicitQuadrature(cell, switches, low, high));
    List<MeasuredBox> boxes = new ArrayList<>(Parallel.map(cells, whole));
    for (long spent = 0; spent < MOST_POINTS; ) {
      List<MeasuredBox> worst =
          removeWorst(boxes, 6 * spent < MOST_POINTS ? TARGET : MODEST, MOST_POINTS - spent);
      List<MeasuredBox> halves =
          Parallel.map(
              2 * worst.size(), i -> measure(integrand, worst.get(i / 2).half(i % 2 == 0)));
      boxes.addAll(halves);
      spent +=
          halves.isEmpty() ? MOST_POINTS : halves.stream().mapToLong(MeasuredBox::points).sum();
    }
    double error = SAFETY * boxes.stream().mapToDouble(MeasuredBox::error).sum();
    if (!(error <= USELESS * scale(boxes))) {
      throw divergence();
    }
    double least = switches.size() > 1 && model.dimension() > 1 ? HIDDEN : 1e-14;
    return sum(integrand, boxes, modes.count(), Math.max(error, least * scale(boxes)));
  }

  /**
   * Returns an estimate of each entry's whole error, given the L2 errors e of the modes. By the
   * Cauchy-Schwarz inequality these add e_i |f u_j| + e_j |f u_i|.
   */
  public double[][] errors(double[] modeErrors) {
    double[][] errors = new double[squares.length][squares.length];
    for (int i = 0; i < errors.length; i++) {
      for (int j = 0; j < errors.length; j++) {
        errors[i][j] =
            error + modeErrors[i] * Math.sqrt(squares[j]) + modeErrors[j] * Math.sqrt(squares[i]);
      }
    }
    return errors;
  }

  /** Takes out the boxes to halve next, and none once halving can gain no more. */
  private static List<MeasuredBox> removeWorst(
      List<MeasuredBox> boxes, double target, long budget) {
    double open =
        boxes.stream().filter(MeasuredBox::isDivisible).mapToDouble(MeasuredBox::error).sum();
    double stuck =
        boxes.stream().filter(box -> !box.isDivisible()).mapToDouble(MeasuredBox::error).sum();
    List<MeasuredBox> worst = new ArrayList<>();
    if (SAFETY * open <= target * scale(boxes) || open <= stuck) {
      return worst;
    }
    boxes.sort(Comparator.comparingDouble(box -> box.isDivisible() ? box.error() : -1));
    long points = 0;
    // Doerfler's bulk criterion: take the worst boxes, up to 70% of the error.
    for (double left = 0.7 * open; left > 0 && points < budget && !boxes.isEmpty(); ) {
      MeasuredBox box = boxes.remove(boxes.size() - 1);
      worst.add(box);
      left -= box.error();
      points += 2 * box.points();
    }
    return worst;
  }

  private static double scale(List<MeasuredBox> boxes) {
    double[] sums = new double[boxes.get(0).sizes().length];
    for (MeasuredBox box : boxes) {
      Arrays.setAll(sums, mode -> sums[mode] + box.sizes()[mode]);
    }
    return Arrays.stream(sums).max().orElseThrow();
  }

  private static MeasuredBox measure(Integrand integrand, ImplicitQuadrature quadrature) {
    Integrand.Probe plain = integrand.probe(quadrature.cell, quadrature.rule(0));
    double[] changes = new double[quadrature.dimension()];
    long points = plain.points();
    int worst = 0;
    for (int axis = 0; axis < changes.length; axis++) {
      Integrand.Probe finer = integrand.probe(quadrature.cell, quadrature.rule(1 << axis));
      changes[axis] = finer.distance(plain);
      points += finer.points();
      worst = changes[axis] > changes[worst] ? axis : worst;
    }
    points += quadrature.effort();
    double error = Arrays.stream(changes).sum();
    return new MeasuredBox(
        quadrature, error, worst, plain.sizes(), points, quadrature.isDivisible(worst));
  }

  private static ModeIntegrals sum(
      Integrand integrand, List<MeasuredBox> boxes, int count, double error) {
    ModeIntegrals elements =
        new ModeIntegrals(
            new double[count][count], new double[count][count], error, new double[count]);
    try (Arena arena = new Arena()) {
      Matrix real = arena.zeros(count, count);
      Matrix imaginary = arena.zeros(count, count);
      for (MeasuredBox box : boxes) {
        integrand.add(
            box.quadrature().cell,
            box.quadrature().rule(~0),
            new Dense(real, imaginary),
            elements.squares);
      }
      elements.fill(new Dense(real, imaginary));
    }
    return elements;
  }

  /** Takes the Hermitian part of a complex matrix as the integrals. */
  void fill(Dense sums) {
    for (int i = 0; i < real.length; i++) {
      for (int j = 0; j < real.length; j++) {
        real[i][j] = (sums.real().get(i, j) + sums.real().get(j, i)) / 2;
        imaginary[i][j] =
            (sums.requireImaginary().get(i, j) - sums.requireImaginary().get(j, i)) / 2;
      }
    }
  }
}

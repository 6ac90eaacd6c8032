package org.eigenloom.corner;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.corner.Junction.End;
import org.eigenloom.corner.Junction.Variation;
import org.eigenloom.geometry.Affine;
import org.eigenloom.geometry.Point;
import org.eigenloom.patch.Corner;

/**
 * The terms of a solution at a junction that no smooth basis holds.
 *
 * <p>With one material, straight sides and constant coefficients they are r^(mu + 2j) sin(mu angle)
 * for each exponent mu, or the cosine after a free edge. Otherwise each exponent starts a series in
 * the real and imaginary parts of z^(mu + a) conj(z)^b, and a series that runs into a later
 * exponent gives that one a further power of log z. Terms that are polynomials are left out.
 */
public final class Expansion {

  /** The error that a term r^p leaves falls as the order to the power -4 p: ample from here on. */
  private static final double SMOOTH_ENOUGH = 3 - 1e-6;

  /** Plain terms are few, so they are kept up to this power. */
  private static final double HIGHEST_PLAIN = 6;

  /** The terms of the general series multiply with the power, so they stop sooner. */
  private static final double HIGHEST_GENERAL = 4 - 1e-6;

  /**
   * A power this close to a whole number departs from a polynomial by less than 1e-14 in energy.
   */
  private static final double WHOLE = 1e-7;

  /** Two powers this close differ too little for POD, which needs the logarithm instead. */
  private static final double RESONANT = 1e-4;

  /** Higher powers of the logarithm come only with high powers of r. */
  private static final int MOST_LOGS = 2;

  private static final int NEVER = 100;

  /** The real part of exp(i phase) r^power exp(i order angle) (log z)^logs. */
  private record Term(double power, double order, int logs, double phase) {}

  private final Junction junction;
  private final List<Term> terms = new ArrayList<>();

  /** Finds the terms of a junction. */
  public Expansion(Junction junction) {
    this.junction = junction;
    List<Double> exponents = Exponents.below(HIGHEST_PLAIN, junction);
    int[] logs = new int[exponents.size()];
    for (int k = 0; k < logs.length; k++) {
      double mu = exponents.get(k);
      logs[k] = !junction.has(End.DIRICHLET) && resonates(mu, firstStepOfConstant()) ? 1 : 0;
      for (int earlier = 0; earlier < k; earlier++) {
        if (resonates(mu - exponents.get(earlier), firstGeneralStep())) {
          logs[k] = Math.max(logs[k], Math.min(MOST_LOGS, logs[earlier] + 1));
        }
      }
      addSeries(mu, logs[k]);
    }
    if (junction.coulomb() && isSingular() && !junction.has(End.DIRICHLET)) {
      addSeries(0, 0);
    }
  }

  /** Returns the lowest power among the terms, or infinity if there are none. */
  public double exponent() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Term term : terms) {
      lowest = Math.min(lowest, term.power());
    }
    return lowest;
  }

  /** Returns whether the terms are worth adding to the basis. */
  public boolean isSingular() {
    return exponent() < SMOOTH_ENOUGH;
  }

  /**
   * Returns the terms as functions on one patch.
   *
   * @param index the sector that the patch lies in
   * @param middle the offset of a point in the middle of the patch's far side
   */
  public Corner corner(int index, Point middle) {
    Sector sector = junction.sectors().get(index);
    double angle = sector.angleTo(middle);
    // The patch's own coordinate is 1 at that point, so that the branch cut is opposite.
    Affine frame = sector.frame();
    Point unit = frame.vector(middle);
    unit = unit.times(1 / unit.dot(unit));
    double[] map = {
      unit.dot(frame.first()), unit.dot(frame.second()),
      unit.cross(frame.first()), unit.cross(frame.second())
    };
    double[][] rows = new double[terms.size()][];
    for (int i = 0; i < rows.length; i++) {
      Term term = terms.get(i);
      double phase = term.phase() + term.order() * angle;
      rows[i] = new double[] {term.power(), term.order(), term.logs(), phase};
    }
    return new Powers(exponent(), map, rows);
  }

  private void addSeries(double mu, int logs) {
    for (int step = 0; mu + step < HIGHEST_PLAIN; step++) {
      boolean plain = step < firstGeneralStep() && junction.sectors().size() == 1;
      if (mu + step < HIGHEST_GENERAL && (!plain || logs > 0)) {
        addGeneral(mu, step, logs);
      } else if (junction.sectors().size() == 1 && (step % 2 == 0 || junction.coulomb())) {
        add(new Term(mu + step, mu, 0, junction.first() == End.DIRICHLET ? 0.5 * Math.PI : 0));
      }
    }
  }

  private void addGeneral(double mu, int step, int logs) {
    if (step % 2 == 1 && step < firstGeneralStep() && !junction.coulomb()) {
      return;
    }
    // A varying diffusion multiplies second derivatives, which raises the angular order further.
    int highest = junction.variation() == Variation.DIFFUSION ? 3 * step : step;
    for (int shift = -step; shift <= highest; shift += junction.coulomb() ? 1 : 2) {
      for (int power = 0; power <= logs; power++) {
        add(new Term(mu + step, mu + shift, power, 0));
        add(new Term(mu + step, mu + shift, power, 0.5 * Math.PI));
      }
    }
  }

  private void add(Term term) {
    double order = Math.abs(term.order());
    boolean vanishes = order < WHOLE && term.phase() != 0;
    boolean polynomial =
        isWhole(order, WHOLE)
            && isWhole(0.5 * (term.power() - order), WHOLE)
            && term.power() > order - WHOLE;
    if (term.logs() == 0 && (vanishes || polynomial)) {
      return;
    }
    for (Term other : terms) {
      if (Math.abs(other.power() - term.power()) + Math.abs(other.order() - term.order()) < WHOLE
          && other.logs() == term.logs()
          && other.phase() == term.phase()) {
        return;
      }
    }
    terms.add(term);
  }

  /** Returns how many powers of r above its exponent a series first needs more than plain terms. */
  private int firstGeneralStep() {
    if (junction.has(End.ROBIN) || junction.variation().compareTo(Variation.SIDES) >= 0) {
      return 1;
    }
    if (junction.sectors().size() > 1) {
      return 2;
    }
    return junction.variation() == Variation.POTENTIAL ? 3 : NEVER;
  }

  /** The same for the solution's value at the corner, which has no gradient to be bent. */
  private int firstStepOfConstant() {
    if (junction.has(End.ROBIN)) {
      return 1;
    }
    return junction.sectors().size() > 1 ? 2 : Math.max(3, firstGeneralStep());
  }

  private static boolean resonates(double gap, int firstStep) {
    return gap > firstStep - 0.5 && isWhole(gap, RESONANT);
  }

  private static boolean isWhole(double value, double tolerance) {
    return Math.abs(value - Math.rint(value)) < tolerance;
  }
}

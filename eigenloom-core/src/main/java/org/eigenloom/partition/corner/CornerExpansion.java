package org.eigenloom.partition.corner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.eigenloom.partition.corner.Junction.SectorEnd;
import org.eigenloom.partition.corner.Junction.Variation;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Point;

/**
 * The terms of a solution at a junction that no smooth basis holds.
 *
 * <p>With one material, straight sides and constant coefficients they are r^(mu + 2j) sin(mu angle)
 * for each exponent mu, or the cosine after a free edge. Otherwise each exponent starts a series in
 * the real and imaginary parts of z^(mu + a) conj(z)^b, and a series that runs into a later
 * exponent gives that one a further power of log z. Terms that are polynomials are left out. See
 * Kondratiev (1967), and Grisvard, Elliptic Problems in Nonsmooth Domains (1985).
 */
public final class CornerExpansion {

  /** The error that a term r^p leaves falls as the order to the power -4 p: ample from here on. */
  private static final double SMOOTH_ENOUGH = 3.3;

  /** Terms are kept up to this power, since short waves make even the high ones large. */
  private static final double HIGHEST = 6;

  /** The terms of the general series multiply with the power, so only so many are kept. */
  private static final int MOST_TERMS = 48;

  /** Those below this power are kept however many they are. */
  private static final double NEEDED = 3.5;

  /** A power this close to a whole number is within 1e-14, in energy, of a polynomial. */
  private static final double WHOLE = 1e-7;

  /** Two powers this close differ too little for POD, which needs the logarithm instead. */
  private static final double RESONANT = 1e-4;

  /** Higher powers of the logarithm come only with high powers of r. */
  private static final int MOST_LOGS = 2;

  /** A step that no series reaches. */
  private static final int NEVER = 100;

  /** The real part of exp(i phase) r^power exp(i order angle) z^(i twist) (log z)^logs. */
  private record Term(double power, double order, int logs, double phase, double twist) {}

  private final Junction junction;
  private final List<Term> terms = new ArrayList<>();

  /** Finds the terms of a junction. */
  public CornerExpansion(Junction junction) {
    this.junction = junction;
    if (junction.flux() != 0) {
      addFluxLine();
    } else {
      addWedges();
    }
    terms.sort(Comparator.comparingDouble(Term::power));
    if (terms.size() > MOST_TERMS) {
      double limit = Math.max(NEEDED, terms.get(MOST_TERMS).power()) - WHOLE;
      terms.removeIf(term -> term.power() >= limit);
    }
  }

  /**
   * In the gauge that removes a flux line from a patch, the angular orders are the whole numbers
   * less the flux (Aharonov and Bohm, 1959). Each has the power sqrt(order^2 + c).
   */
  private void addFluxLine() {
    double fraction = junction.flux() - Math.floor(junction.flux());
    for (int turns = (int) -HIGHEST; turns <= HIGHEST; turns++) {
      double order = Math.abs(turns - fraction);
      double mu = Math.sqrt(order * order + junction.inverseSquare());
      for (int step = 0; mu + step < HIGHEST - WHOLE; step++) {
        addGeneral(mu, order, 0, step, 0);
      }
    }
  }

  private void addWedges() {
    List<Double> exponents = CornerExponents.below(HIGHEST, junction);
    int[] logs = new int[exponents.size()];
    for (int k = 0; k < logs.length; k++) {
      double mu = exponents.get(k);
      logs[k] = !junction.has(SectorEnd.DIRICHLET) && resonates(mu, firstStepOfConstant()) ? 1 : 0;
      // Smooth data drive the whole powers, and resonate with an exponent that is one of them.
      logs[k] = junction.forced() && resonates(mu, 1) ? 1 : logs[k];
      for (int earlier = 0; earlier < k; earlier++) {
        if (resonates(mu - exponents.get(earlier), firstGeneralStep())) {
          logs[k] = Math.max(logs[k], Math.min(MOST_LOGS, logs[earlier] + 1));
        }
      }
      addSeries(mu, 0, logs[k]);
      if (junction.variation() == Variation.HALF_POWERS) {
        addSeries(mu + 0.5, 0, 0);
      }
    }
    if (junction.variation() == Variation.HALF_POWERS) {
      addPolynomials();
    }
    if (junction.first() == SectorEnd.NONE) {
      for (Complex mu : ComplexExponents.below(HIGHEST, junction.sectors())) {
        addSeries(mu.getReal(), mu.getImaginary(), 0);
        addSeries(mu.getReal(), -mu.getImaginary(), 0);
      }
    }
    if (junction.coulomb() && isSingular() && !junction.has(SectorEnd.DIRICHLET)) {
      addSeries(0, 0, 0);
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
    return exponent() < SMOOTH_ENOUGH && !junction.isMirror();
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
    AffineMap frame = sector.frame();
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
      rows[i] = new double[] {term.power(), term.order(), term.logs(), phase, term.twist()};
    }
    return new CornerPowers(exponent(), map, rows);
  }

  private void addSeries(double mu, double twist, int logs) {
    for (int step = 0; mu + step < HIGHEST - WHOLE; step++) {
      if (step % 2 == 1 && step < firstGeneralStep() && !junction.coulomb()) {
        continue;
      }
      boolean plain =
          junction.sectors().size() == 1 && junction.variation() != Variation.HALF_POWERS;
      if (step < firstGeneralStep() && plain && logs == 0) {
        add(
            new Term(
                mu + step, mu, 0, junction.first() == SectorEnd.DIRICHLET ? 0.5 * Math.PI : 0, 0));
      } else {
        addGeneral(mu, mu, twist, step, logs);
      }
    }
  }

  /** A side with half powers puts them in the patch's map, whose basis then lacks polynomials. */
  private void addPolynomials() {
    terms.add(new Term(2, 0, 0, 0, 0));
    for (int degree = 1; degree <= 2; degree++) {
      terms.add(new Term(degree, degree, 0, 0, 0));
      terms.add(new Term(degree, degree, 0, 0.5 * Math.PI, 0));
    }
  }

  private void addGeneral(double mu, double order, double twist, int step, int logs) {
    // A varying diffusion multiplies second derivatives, which raises the angular order further.
    int highest = junction.variation() == Variation.DIFFUSION ? 3 * step : step;
    for (int shift = -step; shift <= highest; shift += junction.coulomb() ? 1 : 2) {
      for (int power = 0; power <= logs; power++) {
        add(new Term(mu + step, order + shift, power, 0, twist));
        add(new Term(mu + step, order + shift, power, 0.5 * Math.PI, twist));
      }
    }
  }

  private void add(Term term) {
    double order = Math.abs(term.order());
    boolean vanishes = order < WHOLE && term.phase() != 0;
    boolean evenExcess = isWhole(0.5 * (term.power() - order), WHOLE);
    boolean polynomial = isWhole(order, WHOLE) && evenExcess && term.power() > order - WHOLE;
    if (term.logs() == 0 && term.twist() == 0 && (vanishes || polynomial)) {
      return;
    }
    for (Term other : terms) {
      if (Math.abs(other.power() - term.power()) + Math.abs(other.order() - term.order()) < WHOLE
          && other.logs() == term.logs()
          && other.twist() == term.twist()
          && other.phase() == term.phase()) {
        return;
      }
    }
    terms.add(term);
  }

  /** Returns how many powers of r above its exponent a series first needs more than plain terms. */
  private int firstGeneralStep() {
    if (junction.has(SectorEnd.ROBIN) || junction.variation().compareTo(Variation.SIDES) >= 0) {
      return 1;
    }
    if (junction.sectors().size() > 1) {
      return 2;
    }
    return junction.variation() == Variation.POTENTIAL ? 3 : NEVER;
  }

  /** The same for the series of the constant term, which starts later as it has no gradient. */
  private int firstStepOfConstant() {
    if (junction.has(SectorEnd.ROBIN)) {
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

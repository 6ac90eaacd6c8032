package org.eigenloom.space;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.singularities.FluxLine;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Chooses the {@link Gauge} of a patch. The flux lines are taken out first. The polynomial then
 * makes the mean square of A - grad chi least, which approaches the Coulomb gauge of the patch:
 * what is left is about the field times the patch's radius, however the vector potential was
 * written.
 */
public final class GaugeFit {
  /** The degrees that are tried, by dimension. Degree 2 serves any gauge that is linear. */
  private static final int[][] DEGREES = {{1, 2, 4, 8}, {1, 2, 3, 5, 7}, {1, 2, 4}};

  /** Samples along each axis, by dimension: more than the highest degree. */
  private static final int[] SAMPLES = {12, 8, 5};

  /** A fit is taken if it leaves at most this share; the symmetric gauge has 0.71 of Landau's. */
  private static final double GAIN = 0.85;

  /** It must also save so many radians over the patch's radius, which is about one order. */
  private static final double LEAST_SAVING = 0.5;

  /** Tikhonov's term, relative to the diagonal; it bounds the coefficients on a thin patch. */
  private static final double RIDGE = 1e-12;

  /** An angle is single-valued on a patch whose samples are within this of their middle. */
  private static final double WIDEST_ANGLE = 0.7 * Math.PI;

  /** A corner this close to a flux line, relative to its patch, is that line. */
  private static final double COINCIDENT = 1e-6;

  private final Patch patch;
  private final double[][] points;
  private final double[] mean;
  private final double[] center;
  private final double[] lengths;

  private GaugeFit(Patch patch) {
    this.patch = patch;
    int d = patch.dimension();
    Rule rule = ReferenceRules.over(patch.cell(), SAMPLES[d - 1]);
    Frame frame = patch.placement().frame(rule.points());
    points = frame.positions();
    double[] weights = frame.weigh(rule.weights());
    mean = Vectors.scaled(1 / Vectors.sum(weights), weights);
    center = new double[d];
    lengths = new double[d];
    for (int axis = 0; axis < d; axis++) {
      center[axis] = Vectors.dot(mean, points[axis]);
      lengths[axis] =
          Vectors.largest(
              Vectors.step(points[axis], -center[axis], Vectors.filled(mean.length, 1)));
    }
  }

  /**
   * Returns the gauge of a patch. A constant vector potential keeps its own, since sweeps put
   * Bloch's wave number there.
   *
   * @param centers singular points, among which are the flux lines
   */
  public static Gauge of(Patch patch, Operator operator, List<double[]> centers) {
    return operator instanceof ScalarOperator material
            && !ExpressionTrees.areConstant(material.vectorPotential())
        ? new GaugeFit(patch).fit(material, FluxLine.of(material, centers))
        : Gauge.STATED;
  }

  /** Returns about how many radians a vector potential turns a phase by over a patch's radius. */
  public static double radians(Patch patch, Operator operator) {
    GaugeFit fit = new GaugeFit(patch);
    return fit.radians(operator.comparison().sample(fit.points).vectorPotential());
  }

  private double radians(double[][] field) {
    double squares = 0;
    for (double[] entry : field) {
      squares += Vectors.dot(Vectors.product(mean, entry), entry);
    }
    return Math.sqrt(squares) * Vectors.largest(lengths);
  }

  private Gauge fit(ScalarOperator material, List<FluxLine> lines) {
    List<Gauge.Winding> windings = new ArrayList<>();
    for (FluxLine line : lines) {
      Gauge.Winding winding = winding(line);
      if (winding.line().flux() != 0) {
        windings.add(winding);
      }
    }
    Gauge best = new Gauge(center, lengths, new double[0][], windings);
    double[][] field = rest(best, material);
    double least = radians(field);
    for (int degree : DEGREES[center.length - 1]) {
      if (least > LEAST_SAVING && Double.isFinite(least)) {
        Gauge gauge = new Gauge(center, lengths, leastSquares(field, degree), windings);
        double left = radians(rest(gauge, material));
        if (left < Math.min(GAIN * least, least - LEAST_SAVING)) {
          best = gauge;
          least = left;
        }
      }
    }
    return best.isStated() ? Gauge.STATED : best;
  }

  private double[][] rest(Gauge gauge, ScalarOperator material) {
    return gauge.transform(material).comparison().sample(points).vectorPotential();
  }

  /** A patch that goes around a line can be rid of whole flux quanta only. */
  private Gauge.Winding winding(FluxLine line) {
    double[] origin = line.center();
    double apart = Vectors.distance(patch.placement().position(0, 0), origin);
    boolean atCorner = patch.corner() != null && apart < COINCIDENT * Vectors.largest(lengths);
    var whole = new Gauge.Winding(line, Vectors.step(center, -1, origin), atCorner);
    boolean around = false;
    for (int i = 0; i < mean.length; i++) {
      around |=
          Math.abs(whole.angle(points[0][i] - origin[0], points[1][i] - origin[1])) > WIDEST_ANGLE;
    }
    FluxLine quanta = new FluxLine(origin, Math.rint(line.flux()));
    return around ? new Gauge.Winding(quanta, new double[] {1, 0}, atCorner) : whole;
  }

  /** Returns the terms of the polynomial whose gradient is nearest to a field. */
  private double[][] leastSquares(double[][] field, int degree) {
    double[][] terms = monomials(degree);
    int d = center.length;
    double[] roots = Vectors.roots(mean);
    try (Arena arena = new Arena()) {
      Matrix slopes = arena.blank(d * mean.length, terms.length);
      Matrix target = arena.blank(d * mean.length, 1);
      for (int axis = 0; axis < d; axis++) {
        target.write(axis * mean.length, 0, Vectors.product(roots, field[axis]), mean.length);
        for (int k = 0; k < terms.length; k++) {
          slopes.write(axis * mean.length, k, slope(terms[k], axis, roots), mean.length);
        }
      }
      Dense normal = Dense.of(slopes).adjointTimes(Dense.of(slopes), arena);
      for (int k = 0; k < terms.length; k++) {
        normal.real().set(k, k, normal.real().get(k, k) * (1 + RIDGE));
      }
      Dense solution = Dense.of(slopes).adjointTimes(Dense.of(target), arena);
      HermitianFactor factor = HermitianFactor.definite(normal);
      if (factor == null) {
        return new double[0][];
      }
      factor.forward(solution);
      factor.backward(solution);
      for (int k = 0; k < terms.length; k++) {
        terms[k][0] = solution.real().get(k, 0);
      }
    }
    return terms;
  }

  /** Returns the monomials of degree 1 and up, as terms whose coefficients are still 0. */
  private double[][] monomials(int degree) {
    List<double[]> terms = new ArrayList<>();
    for (int code = 1; code < Math.pow(degree + 1, center.length); code++) {
      double[] term = new double[1 + center.length];
      for (int axis = 0, rest = code; axis < center.length; axis++, rest /= degree + 1) {
        term[1 + axis] = rest % (degree + 1);
      }
      if (Vectors.sum(term) <= degree) {
        terms.add(term);
      }
    }
    return terms.toArray(new double[0][]);
  }

  /** Returns a monomial's derivative at the samples, times some factors. */
  private double[] slope(double[] term, int along, double[] factors) {
    double[] slope = Vectors.scaled(term[1 + along] / lengths[along], factors);
    for (int axis = 0; axis < center.length; axis++) {
      for (int power = axis == along ? 1 : 0; power < term[1 + axis]; power++) {
        for (int i = 0; i < slope.length; i++) {
          slope[i] *= (points[axis][i] - center[axis]) / lengths[axis];
        }
      }
    }
    return slope;
  }
}

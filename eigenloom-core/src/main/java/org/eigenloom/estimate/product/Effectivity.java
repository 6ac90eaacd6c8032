package org.eigenloom.estimate.product;

import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * How far the sums over a margin can be trusted, from how the values fell when the set last grew.
 *
 * <p>Perturbation theory holds for a state whose correction is small, and which fell about as
 * foreseen. Any other state has a soft mode or a displaced well that the products follow poorly.
 * Its estimate is hierarchical: the fall of its value when the set was doubled.
 */
public final class Effectivity {
  /** The sum over the margin misses what lies beyond it, and the coupling within it. */
  public static final double MARGIN_SAFETY = 3;

  /** The factor on that, until a round has shown how far such sums are from the true falls. */
  public static final double UNTRIED = 10;

  /** A set has to grow so many times for the fall of a value to measure its error. */
  public static final double DOUBLING = 2;

  /** That fall is taken so many times, which covers an error that goes as size^-0.6. */
  private static final double FALL_SAFETY = 2;

  /** Beyond this, values fell because new states came down, and not because sums were too low. */
  private static final double MOST_RATIO = 30;

  /**
   * The squared norm of a small correction, and the most that a value may fall over what was
   * foreseen.
   */
  private static final double SMALL_CORRECTION = 1e-3;

  private static final double AS_FORESEEN = 2;

  private double ratio = Double.NaN;
  private @Nullable Expectation expectation;
  private final double[] falls;
  private final boolean[] surprising;
  private boolean doubled;

  /** The values and their noise before the set grew, and how far they should fall. */
  private record Expectation(double[] values, double[] noise, double[] drops) {}

  /** Knows nothing yet of so many states. */
  public Effectivity(int states) {
    falls = new double[states];
    surprising = new boolean[states];
  }

  /** Notes what is foreseen for a set that has grown so many times. */
  public void expect(double[] values, double[] noise, double[] drops, double growth) {
    expectation = new Expectation(values, noise, drops);
    doubled = growth >= DOUBLING;
  }

  /** Notes that the set has changed in a way for which nothing is foreseen. */
  public void forget() {
    expectation = null;
    doubled = false;
  }

  /**
   * Compares the falls with those foreseen; for the first so many states in sum, each against its
   * allowed error.
   */
  public void observe(double[] values, double[] allowed, int count) {
    if (expectation == null) {
      return;
    }
    double fallen = 0;
    double foreseen = 0;
    for (int i = 0; i < values.length; i++) {
      falls[i] = Math.max(0, expectation.values[i] - values[i] - expectation.noise[i]);
      surprising[i] = falls[i] > AS_FORESEEN * expectation.drops[i];
      fallen += i < count ? falls[i] / allowed[i] : 0;
      foreseen += i < count ? expectation.drops[i] / allowed[i] : 0;
    }
    ratio = foreseen > 0 ? Math.max(1, Math.min(MOST_RATIO, fallen / foreseen)) : ratio;
    expectation = null;
  }

  /**
   * Returns how many times further than foreseen the values fall, or a guess until that is known.
   */
  public double ratio(double guess) {
    return Double.isNaN(ratio) ? guess : ratio;
  }

  /** Returns whether perturbation theory cannot be trusted for a state. */
  public boolean doubts(MarginResiduals residuals, int state) {
    return surprising[state] || residuals.corrections()[state] > SMALL_CORRECTION;
  }

  /** Returns the estimate of what each state loses by the products that its set lacks. */
  double[] errors(MarginResiduals residuals) {
    double[] errors = Vectors.scaled(MARGIN_SAFETY * ratio(UNTRIED), residuals.sums());
    for (int i = 0; i < errors.length; i++) {
      if (doubts(residuals, i)) {
        double untried = doubled ? 0 : MARGIN_SAFETY * UNTRIED * residuals.sums()[i];
        errors[i] = Math.max(errors[i], Math.max(untried, FALL_SAFETY * falls[i]));
      }
    }
    return errors;
  }
}

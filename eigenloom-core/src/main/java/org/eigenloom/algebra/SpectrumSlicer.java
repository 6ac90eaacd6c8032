package org.eigenloom.algebra;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleToIntFunction;

/**
 * Spectrum slicing: finds a short interval that holds the eigenvalues of some given numbers, from
 * counts of the eigenvalues below trial shifts. Each count costs a factorisation, so the shifts are
 * interpolated, and an interval may hold a few eigenvalues more than were asked for.
 */
final class SpectrumSlicer {
  /** Each end of a slice may take in so many more eigenvalues, which cost less than a count. */
  static final int SLACK = 3;

  /** Each end of a long slice may take in this share of its eigenvalues. */
  private static final double SLACK_SHARE = 0.05;

  /**
   * A jump in the count is taken for a multiple eigenvalue once so many shifts have not split it.
   */
  private static final int UNSPLIT = 3;

  /** Each so many eigenvalues in the jump earn one more try, as they would all have to be found. */
  private static final int EIGENVALUES_A_TRY = 16;

  /** A shift keeps this share of its bracket from either end, so that the bracket does shrink. */
  private static final double MARGIN = 0.02;

  /** A search upwards multiplies the height above the floor by this at most. */
  private static final double MOST_GROWTH = 4;

  /** A safeguard: so many shifts span all of a double's digits, or 36 powers of ten. */
  private static final int MOST_SHIFTS = 60;

  private final DoubleToIntFunction inertia;
  private final double floor;
  private final double continuum;
  private final NavigableMap<Double, Integer> counts = new TreeMap<>();
  private final NavigableSet<Double> guesses = new TreeSet<>();

  /**
   * An interval of the spectrum.
   *
   * @param below how many eigenvalues lie below it
   * @param size how many lie in it
   */
  record Slice(double low, double high, int below, int size) {
    double middle() {
      return (low + high) / 2;
    }

    /** Returns the parts below and above a shift, given the count of all eigenvalues below that. */
    List<Slice> parts(double shift, int count) {
      return List.of(
          new Slice(low, shift, below, count - below),
          new Slice(shift, high, count, below + size - count));
    }
  }

  /**
   * Prepares to slice one spectrum.
   *
   * @param inertia counts the eigenvalues below a shift
   * @param floor a guess at a value below all of them; a slice from there takes in any that are
   *     lower
   * @param continuum the value towards which they may crowd, or infinity
   */
  SpectrumSlicer(DoubleToIntFunction inertia, double floor, double continuum) {
    this.inertia = inertia;
    this.floor = floor;
    this.continuum = continuum;
    counts.put(floor, 0);
  }

  /** Takes note of a count that is known already. */
  void record(double shift, int count) {
    counts.put(shift, count);
  }

  /** Takes note of a guess at one end of the slice, which is tried before any shift near it. */
  void propose(double shift) {
    if (shift > floor && shift < continuum) {
      guesses.add(shift);
    }
  }

  /**
   * Returns a slice with the eigenvalues from one index up to another, or as many as there are. A
   * guess must have been proposed or, below a continuum, the count of all bound states be known.
   */
  Slice slice(int from, int to) {
    int slack = Math.max(SLACK, (int) (SLACK_SHARE * (to - from)));
    int most = Double.isFinite(continuum) ? 0 : MOST_SHIFTS;
    for (int i = 0; i < most && counts.lastEntry().getValue() < to; i++) {
      // By Weyl's law the height grows as the square of the count at most.
      double ratio = (to + slack / 2.0) / counts.lastEntry().getValue();
      Double guess = guesses.higher(counts.lastKey());
      count(
          guess != null
              ? guess
              : floor + Math.min(MOST_GROWTH, ratio * ratio) * (counts.lastKey() - floor));
    }
    int end = Math.min(to, counts.lastEntry().getValue());
    Map.Entry<Double, Integer> low = narrow(Math.min(from, end - 1), true, slack);
    Map.Entry<Double, Integer> high = narrow(end - 1, false, slack);
    return new Slice(low.getKey(), high.getKey(), low.getValue(), high.getValue() - low.getValue());
  }

  /**
   * Returns a shift a little below or a little above the eigenvalue of an index, with its count.
   */
  private Map.Entry<Double, Integer> narrow(int index, boolean under, int slack) {
    int unsplit = 0;
    int jump = Integer.MAX_VALUE;
    for (int tries = 0; ; tries++) {
      Map.Entry<Double, Integer> low = counts.firstEntry();
      Map.Entry<Double, Integer> high = low;
      for (Map.Entry<Double, Integer> entry : counts.entrySet()) {
        low = high;
        high = entry;
        if (entry.getValue() > index) {
          break;
        }
      }
      int between = high.getValue() - low.getValue();
      unsplit = between < jump ? 0 : unsplit + 1;
      int extra = under ? index - low.getValue() : high.getValue() - index - 1;
      Double guess = under ? guesses.higher(low.getKey()) : guesses.lower(high.getKey());
      boolean guessed = guess != null && guess > low.getKey() && guess < high.getKey();
      // The last bound states converge slowly, so none is taken in if a guess might avoid it.
      boolean edge =
          guessed && !under && Double.isFinite(continuum) && high.equals(counts.lastEntry());
      if (extra <= (edge ? 0 : slack)
          || unsplit >= UNSPLIT + extra / EIGENVALUES_A_TRY
          || tries == MOST_SHIFTS) {
        return under ? low : high;
      }
      double aim = under ? index - slack / 2.0 : index + 1 + slack / 2.0;
      // Interpolation that has not halved the bracket is followed by a bisection.
      boolean bisect = tries % 2 == 1 && between > jump / 2;
      double share = bisect ? 0.5 : (aim - low.getValue()) / between;
      double margin = Math.min(MARGIN, (double) slack / between);
      count(
          guessed
              ? Objects.requireNonNull(guess)
              : between(
                  low.getKey(), high.getKey(), Math.max(margin, Math.min(1 - margin, share))));
      jump = between;
    }
  }

  /** Levels crowd towards a continuum, so there the distance from it is divided geometrically. */
  private double between(double low, double high, double share) {
    return Double.isFinite(continuum)
        ? continuum - (continuum - low) * Math.pow((continuum - high) / (continuum - low), share)
        : low + share * (high - low);
  }

  private void count(double shift) {
    counts.put(shift, inertia.applyAsInt(shift));
  }
}

package org.eigenloom.core.linalg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * When the work of a thread must end. {@link Parallel} hands it on to the threads that help, so
 * solves that run side by side each have their own.
 *
 * <p>Work is planned to end at the limit. What is still running a short grace later is cut off by
 * {@link LimitReached}, from {@link Parallel#checkInterrupted}. Every parallel task, every matrix
 * that is allocated and every evaluation of a formula makes that check, so only a loop that does
 * none of these needs its own.
 */
public final class Deadline {
  /** A round that is nearly done may run so many seconds over, which leaves time to report it. */
  private static final double GRACE_SECONDS = 0.8;

  /** Or this share of the limit, if that is more. */
  private static final double GRACE_SHARE = 0.04;

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Deadline NONE = onClock(() -> 1e-9 * System.nanoTime());
  private static final ThreadLocal<Deadline> CURRENT = ThreadLocal.withInitial(() -> NONE);

  private final DoubleSupplier clock;
  private final double limit;
  private final double cutOff;

  /** The seconds that the user allowed, of which this deadline may be a share. */
  private final double stated;

  private Deadline(DoubleSupplier clock, double limit, double cutOff, double stated) {
    this.clock = clock;
    this.limit = limit;
    this.cutOff = cutOff;
    this.stated = stated;
  }

  /** Returns no deadline, on a clock in seconds that those set within it read too. */
  public static Deadline onClock(DoubleSupplier clock) {
    return new Deadline(clock, NEVER, NEVER, NEVER);
  }

  /** Returns this thread's deadline. */
  public static Deadline current() {
    return CURRENT.get();
  }

  /** Returns the deadline so many seconds from now, or this thread's if that comes first. */
  public static Deadline after(double seconds) {
    Deadline outer = current();
    double end = outer.now() + seconds;
    return new Deadline(
        outer.clock,
        Math.min(outer.limit, end),
        Math.min(outer.cutOff, end + Math.max(GRACE_SECONDS, GRACE_SHARE * seconds)),
        outer.stated == NEVER ? seconds : outer.stated);
  }

  /** Returns a deadline so many seconds from now that has no grace, whatever this thread's is. */
  public static Deadline exactly(double seconds) {
    double end = current().now() + seconds;
    return new Deadline(current().clock, end, end, seconds);
  }

  /** Does short work that must not be cut off, such as putting a result together. */
  public static <T> T exempt(Supplier<T> work) {
    return onClock(current().clock).run(work);
  }

  /** Does work on this thread under this deadline. */
  public <T> T run(Supplier<T> work) {
    Deadline outer = current();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      // A thread of the caller's must not keep this class loaded.
      if (outer == NONE) {
        CURRENT.remove();
      } else {
        CURRENT.set(outer);
      }
    }
  }

  /** Returns the clock's seconds, from an arbitrary start. */
  public double now() {
    return clock.getAsDouble();
  }

  /** Returns the seconds until the limit, which are negative after it. */
  public double remaining() {
    return limit - now();
  }

  /** Returns the subject of a sentence, as in "The time limit of 5 s". */
  public String subject() {
    if (stated == NEVER) {
      return "The time limit";
    }
    BigDecimal seconds = new BigDecimal(stated, new MathContext(6)).stripTrailingZeros();
    return "The time limit of " + seconds.toPlainString() + " s";
  }

  /** As {@link Parallel#checkInterrupted}, for code that also runs outside any solve. */
  public static void checkIfSet() {
    if (current().isSet()) {
      Parallel.checkInterrupted();
    }
  }

  boolean isSet() {
    return cutOff != NEVER;
  }

  /** Refuses to start work of so many seconds, which cannot be stopped, if it would be cut off. */
  void require(double seconds) {
    if (isSet() && now() + seconds > cutOff) {
      throw new LimitReached(
          subject() + (seconds > 0 ? " does not allow the next factorisation." : " was reached."));
    }
  }
}

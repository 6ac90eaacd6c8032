package org.eigenloom.core.linalg;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that matrices may take: half of what the machine, its container or a limit on virtual
 * memory leaves, unless a system property says otherwise.
 *
 * <p>Each solve plans as if it were alone, so its result does not depend on its neighbours. Solves
 * that run side by side reserve what a round will need, and take turns where that does not fit.
 */
public final class MemoryBudget {
  /** The system property that sets the limit of one solve, in gigabytes. */
  private static final String PROPERTY = "eigenloom.memory";

  /** The rest is for the Java heap, for errors in the plan, and for other programs. */
  private static final double MACHINE_SHARE = 0.5;

  /** Allocation fails at so many times the limit, where a plan was wrong or none was made. */
  private static final double OVERDRAFT = 1.5;

  /** So many bytes fit on any machine, which spares small solves the slow question of its size. */
  private static final double ALWAYS_THERE = 1e8;

  /** A solve that waits for memory looks at its deadline so often. */
  private static final long WAIT_MILLIS = 50;

  private static final AtomicLong ALLOCATED = new AtomicLong();
  private static final Object LEDGER = new Object();
  private static long reserved;

  private MemoryBudget() {}

  /** Memory that is set aside until this is closed. */
  public interface Reservation extends AutoCloseable {
    @Override
    void close();
  }

  /** Asks once, and only when the answer is needed. */
  private static final class Machine {
    static final double BYTES =
        Math.min(
            (double)
                ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
                    .getTotalMemorySize(),
            AddressSpace.room(ALLOCATED.doubleValue()));
  }

  /** Returns the bytes that the matrices of one solve may take. */
  public static double limit() {
    double stated = stated();
    return stated > 0 ? stated : MACHINE_SHARE * Machine.BYTES;
  }

  private static double stated() {
    String text = System.getProperty(PROPERTY, "");
    return !text.isEmpty() && text.matches("\\d+(\\.\\d+)?") ? 1e9 * Double.parseDouble(text) : 0;
  }

  /** Returns whether one solve may take so many bytes. */
  public static boolean allows(double bytes) {
    return (bytes <= ALWAYS_THERE && stated() == 0) || bytes <= limit();
  }

  /** Returns whether all solves together may. */
  private static boolean holds(double bytes) {
    return bytes <= ALWAYS_THERE || bytes <= Math.max(stated(), MACHINE_SHARE * Machine.BYTES);
  }

  /** Returns the end of a sentence on a need that is not allowed. */
  public static String shortfall(double bytes) {
    return "%s of memory, and the limit is %s (%s sets it)."
        .formatted(
            gigabytes(bytes),
            gigabytes(limit()),
            AddressSpace.isLimited() && stated() == 0
                ? "ulimit -v"
                : "the system property " + PROPERTY);
  }

  /** Writes a size for a message. */
  private static String gigabytes(double bytes) {
    return String.format(Locale.ROOT, bytes < 1e9 ? "%.2g GB" : "%.1f GB", bytes / 1e9);
  }

  /**
   * Sets memory aside, once other solves have left room for it. A thread must hold one reservation
   * at a time.
   *
   * @throws LimitReached if the deadline comes first
   */
  public static Reservation reserve(double bytes) {
    // A small round never waits, so a listener or a coefficient may make a solve of its own.
    long share = bytes <= ALWAYS_THERE ? 0 : (long) bytes;
    synchronized (LEDGER) {
      while (share > 0 && reserved > 0 && !holds((double) reserved + share)) {
        awaitRelease();
      }
      reserved += share;
    }
    return () -> {
      synchronized (LEDGER) {
        reserved -= share;
        LEDGER.notifyAll();
      }
    };
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private static void awaitRelease() {
    Deadline deadline = Deadline.current();
    if (deadline.remaining() <= 0) {
      throw new LimitReached(
          deadline.subject() + " was reached while other solves held the memory.");
    }
    try {
      LEDGER.wait(WAIT_MILLIS);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The solve was interrupted.");
    }
  }

  /** Refuses a solve a matrix that would take the process far beyond what was planned. */
  static void requireRoom(long bytes) {
    double total = (double) ALLOCATED.get() + bytes;
    if (!holds(total / OVERDRAFT) && Deadline.current().isSet()) {
      throw new LimitReached("The matrices came to need " + shortfall(total));
    }
  }

  /** Counts bytes that were allocated, or freed if they are negative. */
  static void count(long bytes) {
    ALLOCATED.addAndGet(bytes);
  }
}

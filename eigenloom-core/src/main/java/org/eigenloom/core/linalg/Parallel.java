package org.eigenloom.core.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Loops over all cores on one bounded pool. The caller works too, so loops may nest and several
 * threads may call at once. No loop returns or throws while one of its tasks runs, which makes it
 * safe to close an {@link Arena} around it.
 */
public final class Parallel {
  /** Native routines keep sizeable work arrays on the stack. */
  private static final long STACK_BYTES = 16L << 20;

  /** Fewer operations in Java than this take less time than waking another thread. */
  private static final double SHARED_WORK = 5e4;

  /** OpenBLAS is built for at most this many concurrent callers. */
  private static final int MOST_THREADS = 32;

  private static final int THREADS =
      Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  private static final Executor POOL =
      Executors.newFixedThreadPool(Math.max(1, THREADS - 1), Parallel::worker);

  private Parallel() {}

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(null, work, "eigenloom-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Returns how many tasks run at once. */
  public static int threads() {
    return THREADS;
  }

  /**
   * Ends work that should not go on.
   *
   * @throws CancellationException if this thread is interrupted, which it then still is
   * @throws LimitReached if its {@link Deadline} has passed
   */
  public static void checkInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The solve was interrupted.");
    }
    Deadline.current().require(0);
  }

  /** Runs the task for each index below the count, and throws the failure of the lowest index. */
  public static void forEach(int count, IntConsumer task) {
    Loop loop = new Loop(count, task);
    for (int helper = 1; helper < Math.min(THREADS, count); helper++) {
      POOL.execute(() -> loop.deadline.run(loop::work));
    }
    loop.work();
    loop.finish();
  }

  /** Does the same, but on the calling thread alone if all tasks together take few operations. */
  public static void forEach(int count, double operations, IntConsumer task) {
    if (operations >= SHARED_WORK) {
      forEach(count, task);
      return;
    }
    for (int index = 0; index < count; index++) {
      task.accept(index);
    }
  }

  /** Returns among how many threads so many operations are worth sharing. */
  public static int threads(double operations) {
    return operations < SHARED_WORK ? 1 : THREADS;
  }

  /** Returns the task's results in the order of the indices. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, index -> results.set(index, task.apply(index)));
    return results;
  }

  /** Returns the results of a task for each item, in their order. */
  public static <S, T> List<T> map(List<S> items, Function<S, T> task) {
    return map(items.size(), index -> task.apply(items.get(index)));
  }

  private record Failure(int index, Throwable cause) {}

  private static final class Loop {
    private final int count;
    private final IntConsumer task;
    private final Deadline deadline = Deadline.current();
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore done = new Semaphore(0);
    private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

    Loop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    /** Takes tasks until none is left, and returns this loop. */
    Loop work() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          Failure first = failure.get();
          if (first == null || first.index() > index) {
            checkInterrupted();
            task.accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          Failure mine = new Failure(index, thrown);
          failure.updateAndGet(old -> old == null || old.index() > mine.index() ? mine : old);
        } finally {
          done.release();
        }
      }
      return this;
    }

    void finish() {
      done.acquireUninterruptibly(count);
      Failure first = failure.get();
      if (first != null) {
        if (first.cause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) first.cause();
      }
    }
  }
}

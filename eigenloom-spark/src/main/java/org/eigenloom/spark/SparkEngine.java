package org.eigenloom.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.eigenloom.Sweep;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Gives each run of neighbouring points to an executor as one Spark task. A task carries the
 * problem's text and its files, so executors need no shared disk, and Spark repeats the task of one
 * that is lost. The driver records each run as it arrives.
 *
 * <pre>{@code
 * Sweep.of(dot).range("B", 0, 2, 1001).on(new SparkEngine(context)).run();
 * }</pre>
 */
public final class SparkEngine implements Sweep.Engine {
  private final Supplier<JavaSparkContext> context;

  /** Makes an engine on a context, which stays the caller's to close. */
  public SparkEngine(JavaSparkContext context) {
    this(() -> context);
  }

  SparkEngine(Supplier<JavaSparkContext> context) {
    this.context = context;
  }

  /** Returns Spark's default parallelism, which spark.default.parallelism sets. */
  @Override
  public int parallelism() {
    return context.get().defaultParallelism();
  }

  @Override
  public void run(List<byte[]> tasks, Consumer<byte[]> results) {
    JavaRDD<byte[]> work = context.get().parallelize(tasks, tasks.size());
    Receiver receiver = new Receiver(results);
    try {
      context
          .get()
          .sc()
          .runJob(work.rdd(), new Execution(), receiver, ClassTag.apply(byte[].class));
    } catch (Exception failure) {
      // Scala throws checked exceptions without declaring them.
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The sweep was interrupted.");
      }
      RuntimeException own = receiver.failure.get();
      throw own != null
          ? own
          : new IllegalStateException(
              "Spark could not finish the sweep: " + failure.getMessage(), failure);
    }
  }

  /** Runs on an executor, where a partition holds one task. */
  private static final class Execution extends AbstractFunction1<Iterator<byte[]>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
      return Sweep.execute(partition.next());
    }
  }

  /** Runs on the driver, and keeps a fault that Spark would wrap in its own. */
  private static final class Receiver extends AbstractFunction2<Object, byte[], BoxedUnit> {
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    private final Consumer<byte[]> results;

    Receiver(Consumer<byte[]> results) {
      this.results = results;
    }

    @Override
    public BoxedUnit apply(Object partition, byte[] result) {
      try {
        results.accept(result);
        return BoxedUnit.UNIT;
      } catch (RuntimeException fault) {
        failure.set(fault);
        throw fault;
      }
    }
  }
}

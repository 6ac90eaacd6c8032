package org.eigenloom.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.eigenloom.Problem;
import org.eigenloom.Sweep;
import org.eigenloom.SweepPoint;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 10, unit = TimeUnit.MINUTES)
class SparkSweepTest {
  private static final Path LATTICE =
      Path.of("..", "examples", "cosine-lattice.toml").toAbsolutePath();

  @TempDir static Path home;
  private static Cluster cluster;

  @BeforeAll
  static void startCluster() throws IOException, InterruptedException {
    cluster = new Cluster(home);
    cluster.start();
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  /** Kills the executor that gets the first task, and notes what Spark makes of that. */
  private static final class Loss extends SparkListener {
    private final AtomicBoolean struck = new AtomicBoolean();
    private final List<Object> endings = new CopyOnWriteArrayList<>();

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
      try {
        if (!struck.getAndSet(true)) {
          cluster.executor(start.taskInfo().executorId()).destroyForcibly();
        }
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      endings.add(end.reason());
    }
  }

  @Test
  void givesTheLocalLevelsAndBranchesAlthoughAnExecutorIsLost() {
    Sweep sweep = Sweep.of(Problem.read(LATTICE)).range("k", -1, 1, 81);
    Loss loss = new Loss();
    List<SweepPoint> remote;
    try (JavaSparkContext context = new JavaSparkContext(cluster.settings())) {
      context.sc().addSparkListener(loss);
      remote = sweep.on(new SparkEngine(context)).run();
    }
    assertThat(loss.endings).hasAtLeastOneElementOfType(ExecutorLostFailure.class);
    List<SweepPoint> local = sweep.run();
    assertThat(remote)
        .hasSameSizeAs(local)
        .allMatch(SweepPoint::converged)
        .anyMatch(SweepPoint::reused);
    for (SweepPoint point : local) {
      assertThat(remote.get(point.index()).eigenvalues())
          .containsExactly(point.eigenvalues(), within(1e-9));
      assertThat(remote.get(point.index()).branches()).isEqualTo(point.branches());
    }
  }

  @Test
  void entryPointWritesTheTableAndRecordsAFailedPoint() throws IOException, InterruptedException {
    Files.writeString(
        home.resolve("rod.toml"),
        "[parameters]\nL = 1\n[domain]\nx = [0, \"L\"]\n[solve]\ncount = 1");
    Path log = home.resolve("driver.log");
    Process driver =
        cluster
            .submit("rod.toml", "--vary", "L=-1,pi")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(driver.waitFor()).as(Files.readString(log)).isEqualTo(3);
    } finally {
      driver.destroyForcibly();
    }
    List<String> table = Files.readAllLines(home.resolve("rod-sweep/sweep.csv"));
    assertThat(table.get(1)).contains(",failed,");
    assertThat(Double.parseDouble(table.get(2).split(",", -1)[4])).isCloseTo(1, within(1e-10));
  }
}

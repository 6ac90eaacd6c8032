package org.eigenloom.io.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Sweep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepScheduleTest {
  /** Spark's default for spark.driver.maxResultSize. */
  private static final long DRIVER_BYTES = 1L << 30;

  @ParameterizedTest
  @CsvSource({"1, 400", "16, 100", "500, 6"})
  void waveReturnsLessThanADriverTakesAndKeepsEverySlotBusy(int parallelism, int count) {
    List<Integer> points = new ArrayList<>();
    List<Integer> tasks = new ArrayList<>();
    Sweep.Engine counting =
        new Engine(
            parallelism,
            wave -> {
              tasks.add(wave.size());
              points.add(wave.stream().mapToInt(task -> SweepTask.of(task).jobs().size()).sum());
            });
    Problem drum = Problem.parse("parameters.a = 1\ndomain = { x = [0, 'a'], y = [0, 1] }");
    Sweep.of(drum, Solver.lowest(count)).range("a", 1, 2, 3000).on(counting).run();

    assertThat(points.stream().mapToInt(wave -> wave).sum()).isEqualTo(3000);
    assertThat(points).allMatch(wave -> wave * JournalEntry.mostBytes(2, count) < DRIVER_BYTES);
    assertThat(tasks.get(0)).isGreaterThanOrEqualTo(parallelism);
  }

  @ParameterizedTest
  @CsvSource({"1, 40", "2, 12"})
  void boundHoldsForComplexModes(int dimension, int count) {
    String box = dimension == 1 ? "" : "\ndomain.y = [0, 1]";
    Problem tube =
        Problem.parse(
            "parameters.k = 1\ndomain.x = [0, 1]"
                + box
                + "\nboundary = { x = 'periodic', bloch = ['k'] }");
    List<Integer> sizes = new ArrayList<>();
    Sweep.Engine local = new Engine(1, wave -> sizes.add(Sweep.execute(wave.get(0)).length));
    Sweep.of(tube, Solver.lowest(count).tolerance(1e-4)).values("k", 1).on(local).run();

    long bound = JournalEntry.mostBytes(dimension, count);
    assertThat((long) sizes.get(0)).isBetween(bound / 2, bound);
  }

  private record Engine(int parallelism, Consumer<List<byte[]>> observer) implements Sweep.Engine {
    @Override
    public void run(List<byte[]> tasks, Consumer<byte[]> results) {
      observer.accept(tasks);
    }
  }
}

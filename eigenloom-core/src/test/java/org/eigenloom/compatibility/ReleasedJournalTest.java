package org.eigenloom.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.InvalidInputException;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Sweep;
import org.eigenloom.SweepPoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A journal of format 1 still opens and resumes. Its points.txt says how it was written. */
class ReleasedJournalTest {
  private static final Path FIXTURE =
      Path.of("src/test/resources/org/eigenloom/io/journal/version-1");
  private static final int POINTS = 22;
  private static final Set<Integer> MISSING = Set.of(5, 6);
  private static final int FAILED = 11;
  private static final double SHIFT = 3;
  private static final Solver SOLVER = Solver.asStated().seed(7);

  @TempDir Path folder;

  /** The columns of points.txt, for each point. */
  private List<String[]> recorded;

  /** Drops its tasks, so that a sweep can return only what its journal holds. */
  private static final class IdleEngine implements Sweep.Engine {
    int tasks;

    @Override
    public int parallelism() {
      return 1;
    }

    @Override
    public void run(List<byte[]> given, Consumer<byte[]> results) {
      tasks += given.size();
    }
  }

  @BeforeEach
  void copyFixture() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURE)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    recorded =
        Files.readAllLines(folder.resolve("points.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\\|", -1))
            .toList();
  }

  @Test
  void everyRecordedPointOpensToTheBit() {
    List<SweepPoint> points = sweep(SOLVER).on(new IdleEngine()).run();

    assertThat(points).hasSize(POINTS).hasSameSizeAs(recorded).anyMatch(SweepPoint::reused);
    for (SweepPoint point : points) {
      if (MISSING.contains(point.index())) {
        assertThat(point.eigenvalues()).isEmpty();
      } else {
        assertAsRecorded(point);
      }
    }
  }

  @Test
  void finishedShardIsNeitherSolvedNorWrittenAgain() {
    IdleEngine engine = new IdleEngine();

    assertThat(sweep(SOLVER).shard(3, 3).on(engine).record()).isTrue();

    assertThat(engine.tasks).isZero();
    assertUnchanged("points-3-of-3.journal");
  }

  @Test
  void partFinishedShardResumesAfterItsLastWholeRecord() {
    List<Integer> done = new ArrayList<>();
    Sweep shard = sweep(SOLVER).shard(1, 3);

    List<SweepPoint> points = shard.onProgress((count, total) -> done.add(count)).run();

    assertThat(done).containsExactly(5, 6, 7);
    assertThat(points).hasSize(7).allSatisfy(this::assertResumed);
    IdleEngine engine = new IdleEngine();
    assertThat(shard.on(engine).run()).hasToString(points.toString());
    assertThat(engine.tasks).isZero();
  }

  @Test
  void wholeSweepSolvesOnlyTheMissingPointsAndTheFailedOne() {
    List<Integer> done = new ArrayList<>();

    List<SweepPoint> points = sweep(SOLVER).onProgress((count, total) -> done.add(count)).run();

    assertThat(done).containsExactly(19, 20, 21, 22);
    assertThat(points).hasSize(POINTS).allSatisfy(this::assertResumed);
    for (int shard = 1; shard <= 3; shard++) {
      assertUnchanged("points-" + shard + "-of-3.journal");
    }
  }

  @Test
  void partialPointIsOpenAgainOnlyWithMoreTime() {
    List<Integer> done = new ArrayList<>();
    for (Solver solver : List.of(SOLVER, SOLVER.timeLimit(Duration.ofDays(1)))) {
      sweep(solver)
          .shard(2, 3)
          .on(new IdleEngine())
          .onProgress((count, total) -> done.add(count))
          .record();
    }

    assertThat(done).containsExactly(6, 5);
  }

  @Test
  void anotherSweepIsRefused() throws IOException {
    assertThatThrownBy(sweep(SOLVER.seed(8))::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("as the count, tolerance, near or seed changed.");

    Files.writeString(folder.resolve("one.csv"), "x,one\n0,2\n0.25,2\n0.5,2\n0.75,2\n1,2\n");
    assertThatThrownBy(sweep(SOLVER)::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("as a table or mesh changed.");
  }

  private Sweep sweep(Solver solver) {
    return Sweep.of(Problem.read(folder.resolve("ring.toml"), Map.of("shift", SHIFT)), solver)
        .values("a", 2, 1)
        .range("k", -1.125, 1.375, 11)
        .journal(folder);
  }

  private void assertUnchanged(String name) {
    assertThat(folder.resolve(name)).hasSameBinaryContentAs(FIXTURE.resolve(name));
  }

  private void assertAsRecorded(SweepPoint point) {
    String[] columns = recorded.get(point.index());
    assertThat(point.parameters())
        .isEqualTo(Map.of("a", Double.valueOf(columns[1]), "k", Double.valueOf(columns[2])));
    assertThat(point.converged()).isEqualTo(columns[3].equals("converged"));
    assertThat(point.reused()).isEqualTo(Boolean.parseBoolean(columns[4]));
    assertThat(point.eigenvalues()).isEqualTo(numbers(columns[5]));
    assertThat(point.errorEstimates()).isEqualTo(numbers(columns[6]));
    assertThat(point.branches()).isEqualTo(branches(point));
    assertThat(point.message()).isEqualTo(columns[8]);
  }

  /** The missing points lie past a crossing, so their branches need the recorded eigenfunctions. */
  private void assertResumed(SweepPoint point) {
    if (point.index() == FAILED) {
      assertThat(point.eigenvalues()).isEmpty();
      assertThat(point.message()).contains("equation.diffusion");
    } else if (MISSING.contains(point.index())) {
      double a = point.parameters().get("a");
      double k = point.parameters().get("k");
      double[] exact =
          IntStream.of(0, -1, 1)
              .mapToDouble(n -> (a + k) * Math.pow(k + 2 * Math.PI * n, 2) + SHIFT)
              .toArray();
      assertThat(point.converged()).isTrue();
      assertThat(point.eigenvalues()).containsExactly(exact, within(1e-6));
      assertThat(point.branches()).isEqualTo(branches(point));
    } else {
      assertAsRecorded(point);
    }
  }

  private int[] branches(SweepPoint point) {
    return words(recorded.get(point.index())[7]).mapToInt(Integer::parseInt).toArray();
  }

  private static double[] numbers(String column) {
    return words(column).mapToDouble(Double::parseDouble).toArray();
  }

  private static Stream<String> words(String column) {
    return column.isEmpty() ? Stream.empty() : Arrays.stream(column.split(" "));
  }
}

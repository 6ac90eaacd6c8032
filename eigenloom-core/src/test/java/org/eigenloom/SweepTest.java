package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points, branches, signs and journals. */
class SweepTest {
  private static final String ROD =
      "[parameters]\nL = 1\nV = 0\n[domain]\nx = [0, \"L\"]\n[equation]\npotential = \"V\"\n[solve]\ncount = 2\n";
  private static final Problem RECTANGLE =
      Problem.parse(
          "[parameters]\na = 1\n[domain]\nx = [0, \"a\"]\ny = [0, 1]\n[solve]\ncount = 4");

  @TempDir Path folder;

  private Sweep rod(String source) {
    return Sweep.of(Problem.parse(source)).range("L", 1, 2, 11).journal(folder);
  }

  private static int resumed(Sweep sweep) {
    List<Integer> done = new ArrayList<>();
    List<SweepPoint> points = sweep.onProgress((count, total) -> done.add(count)).run();
    for (SweepPoint point : points) {
      assertThat(point.eigenvalues()[0])
          .isCloseTo(Math.pow(Math.PI / point.parameters().get("L"), 2), within(1e-9));
      assertThat(point.branches()).containsExactly(0, 1);
    }
    return done.get(0);
  }

  /** With 5 points, one lies on the crossing. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void modesOfARectangleKeepTheirBranchesAndSignsThroughACrossing(int count) {
    for (SweepPoint point : Sweep.of(RECTANGLE).range("a", 0.9, 1.1, count).run()) {
      double a = point.parameters().get("a");
      int level = point.branches()[1] == 1 ? 1 : 2;
      assertThat(point.branches()[3 - level]).isEqualTo(2);
      assertThat(point.eigenvalues()[level])
          .isCloseTo(Math.PI * Math.PI * (1 / (a * a) + 4), within(1e-8));
      Eigenfunction mode = point.spectrum().eigenfunction(level);
      double sign =
          Math.signum(
              Solver.asStated()
                  .solve(RECTANGLE.with("a", 0.9))
                  .eigenfunction(1)
                  .valueAt(0.45, 0.25));
      assertThat(sign * mode.valueAt(a / 4, 0.25)).isCloseTo(Math.sqrt(2 / a), within(0.02));
    }
  }

  /** A solve's own sign rule looks at the outer lobe, which here fades away. */
  @Test
  void signsStayWhereASolveFlipsThem() {
    Problem wells =
        Problem.parse(
            "[parameters]\np = 0\n[domain]\nx = [-inf, inf]\n[equation]\npotential = \"x^4 - 6*x^2 + p*x\"\n[solve]\ncount = 2");
    List<Double> signs = new ArrayList<>();
    List<Double> own = new ArrayList<>();
    for (SweepPoint point : Sweep.of(wells).range("p", -0.03, 0.03, 21).run()) {
      signs.add(Math.signum(point.spectrum().eigenfunction(1).valueAt(1.7)));
      own.add(
          Math.signum(
              Solver.asStated()
                  .solve(wells.with(point.parameters()))
                  .eigenfunction(1)
                  .valueAt(1.7)));
    }
    assertThat(own).contains(1.0, -1.0);
    assertThat(signs).containsOnly(signs.get(0));
  }

  @Test
  void linesOfAGridContinueTheirBranches() {
    Problem problem =
        Problem.parse(
            RECTANGLE.source().replace("a = 1", "a = 1\nb = 1").replace("[0, 1]", "[0, \"b\"]"));
    List<SweepPoint> points = Sweep.of(problem).values("b", 1, 0.8).values("a", 0.9, 1.1).run();
    assertThat(points.get(2).parameters())
        .containsExactly(Map.entry("b", 0.8), Map.entry("a", 0.9));
    assertThat(points).extracting(point -> point.branches()[1]).containsExactly(1, 2, 2, 2);
  }

  @Test
  void aFailingPointStopsNoOther() {
    List<SweepPoint> points = Sweep.of(Problem.parse(ROD)).values("L", 1, -1, 2).run();
    assertThat(points).extracting(SweepPoint::converged).containsExactly(true, false, true);
    assertThat(points.get(1).message()).contains("domain.x");
    assertThat(points.get(1).eigenvalues()).isEmpty();
    assertThat(points.get(2).branches()).containsExactly(0, 1);
  }

  @Test
  void anInterruptedSweepResumes() {
    Sweep stopping =
        rod(ROD)
            .onProgress(
                (done, total) -> {
                  if (done == 4) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(stopping::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(resumed(rod(ROD))).isEqualTo(4);
    assertThat(resumed(rod(ROD))).isEqualTo(11);
  }

  @Test
  void aJournalThatIsCutOrDamagedAnywhereResumes() throws IOException {
    rod(ROD).record();
    Path file = folder.resolve("points.journal");
    byte[] whole = Files.readAllBytes(file);
    SplittableRandom random = new SplittableRandom(3);
    for (int length : new int[] {0, 10, 100, whole.length / 2, whole.length - 1}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(resumed(rod(ROD))).isLessThan(11);
      byte[] damaged = whole.clone();
      damaged[random.nextInt(100, whole.length)] ^= 0x10;
      Files.write(file, damaged);
      assertThat(resumed(rod(ROD))).isLessThan(11);
      assertThat(resumed(rod(ROD))).isEqualTo(11);
    }
  }

  @Test
  void aChangedProblemIsNoticedButACommentIsNot() {
    rod(ROD).record();
    assertThat(resumed(rod("# A rod\r\n" + ROD.replace(" = ", "=")))).isEqualTo(11);
    Sweep changed = rod(ROD.replace("\"V\"", "\"2*V\""));
    assertThatThrownBy(changed::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the problem file changed");
    assertThatThrownBy(rod(ROD).values("V", 1)::run).hasMessageContaining("the list of points");
    assertThatThrownBy(
            Sweep.of(Problem.parse(ROD).with("V", 1), Solver.lowest(3))
                    .range("L", 1, 2, 11)
                    .journal(folder)
                ::run)
        .hasMessageContainingAll("a parameter that was set", "the count");
    assertThat(resumed(rod(ROD))).isEqualTo(11);
    assertThat(resumed(changed.restart())).isZero();
  }

  @Test
  void aChangedTableIsNoticed() {
    Function<String, Sweep> sweep =
        rows ->
            Sweep.of(
                    Problem.parse(
                        ROD.replace("\"V\"", "\"T(x)\"") + "[tables]\nT = \"t.csv\"",
                        Map.of("t.csv", rows.getBytes(StandardCharsets.UTF_8)),
                        Map.of()))
                .values("L", 1)
                .journal(folder);
    assertThat(sweep.apply("0,0\n1,1\n2,2\n3,3").record()).isTrue();
    assertThatThrownBy(sweep.apply("0,0\n1,2\n2,4\n3,6")::record)
        .hasMessageContaining("a table or mesh");
  }

  @Test
  void twoRunsNeverWriteOneJournal() {
    Sweep outer =
        rod(ROD)
            .onProgress(
                (done, total) ->
                    assertThatThrownBy(rod(ROD)::record).hasMessageContaining("Another run"));
    assertThat(outer.record()).isTrue();
  }

  @Test
  void shardsCoverEachPointOnceAndAWholeRunCompletesThem() {
    assertThat(rod(ROD).shard(3, 3).run())
        .extracting(SweepPoint::index)
        .containsExactly(7, 8, 9, 10);
    assertThat(rod(ROD).shard(1, 3).run()).extracting(SweepPoint::index).containsExactly(0, 1, 2);
    assertThat(rod(ROD).shard(1, 20).run()).isEmpty();
    assertThat(resumed(rod(ROD))).isEqualTo(7);
  }

  @Test
  void anEngineMayDeliverResultsTwiceAndInAnyOrder() {
    Sweep.Engine engine =
        new Sweep.Engine() {
          @Override
          public int parallelism() {
            return 3;
          }

          @Override
          public void run(List<byte[]> tasks, Consumer<byte[]> results) {
            IntStream.of(2, 0, 2, 1)
                .forEach(task -> results.accept(Sweep.execute(tasks.get(task))));
          }
        };
    assertThat(resumed(rod(ROD).on(engine))).isZero();
  }

  @Test
  void decimalRangesGiveDecimals() {
    assertThat(Sweep.of(Problem.parse(ROD)).range("V", 0.3, -0.1, 5).run())
        .extracting(point -> point.parameters().get("V"))
        .containsExactly(0.3, 0.2, 0.1, 0.0, -0.1);
  }
}

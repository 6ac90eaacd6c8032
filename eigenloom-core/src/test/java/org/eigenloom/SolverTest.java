package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final Problem STRING = Problem.on(Domain.interval(0, Math.PI)).build();

  @Test
  void eigenfunctionsAreNormalisedAndVanishOutside() {
    Eigenfunction ground = Solver.lowest(2).solve(STRING).eigenfunction(0);
    double height = Math.copySign(Math.sqrt(2 / Math.PI), ground.valueAt(1));
    assertThat(ground.valuesAt(new double[][] {{1}, {2}, {4}}))
        .containsExactly(
            new double[] {height * Math.sin(1), height * Math.sin(2), 0}, within(1e-6));
    assertThat(ground.gradientAt(1)[0]).isCloseTo(height * Math.cos(1), within(1e-5));
    assertThat(ground.imaginaryPart().valueAt(1)).isZero();
    assertThatThrownBy(() -> ground.valueAt(1, 2)).hasMessageContaining("1 finite coordinate");
  }

  @Test
  void complexEigenfunctionIsNeverTakenForItsRealPart() {
    Problem ring = Problem.on(Domain.interval(0, 1)).boundary(Boundary.periodic()).bloch(1).build();
    Eigenfunction wave = Solver.lowest(1).solve(ring).eigenfunction(0);
    assertThatThrownBy(() -> wave.valueAt(0.5)).isInstanceOf(IllegalStateException.class);
    assertThat(wave.imaginaryPart().gradientAt(0.5)[0])
        .isCloseTo(wave.realPart().valueAt(0.5), within(1e-5));
  }

  @Test
  void settingsFallBackOnTheFile() {
    Problem stated = Problem.parse("domain.x = [0, 'pi']\nsolve = { count = 1, near = 8 }");
    assertThat(Solver.asStated().solve(stated).eigenvalue(0)).isCloseTo(9, within(1e-9));
    assertThat(Solver.lowest(1).solve(stated).eigenvalue(0)).isCloseTo(1, within(1e-10));
  }

  @Test
  void lambdaWithDeclaredJumpMatchesItsFormula() {
    Problem.Builder well = Problem.on(Domain.interval(0, 1));
    double[] expected =
        Solver.lowest(3).solve(well.potential("50*(x > 0.3)").build()).eigenvalues();
    Spectrum found =
        Solver.lowest(3).solve(well.potential(p -> p[0] > 0.3 ? 50 : 0).jump(0.3).build());
    assertThat(found.converged()).isTrue();
    assertThat(found.eigenvalues()).containsExactly(expected, within(2e-8));
  }

  @Test
  void threadsGetTheBitsOfOneSolveAlone() throws Exception {
    Solver solver = Solver.lowest(5);
    double[] alone = solver.solve(STRING).eigenvalues();
    List<Callable<double[]>> solves = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      solves.add(() -> solver.solve(STRING).eigenvalues());
    }
    ExecutorService threads = Executors.newFixedThreadPool(solves.size());
    try {
      for (Future<double[]> result : threads.invokeAll(solves)) {
        assertThat(result.get()).containsExactly(alone);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void interruptionEndsTheSolveAndLeavesTheSolverUsable() {
    Thread caller = Thread.currentThread();
    Problem interrupting =
        Problem.on(Domain.interval(0, 1))
            .potential(
                p -> {
                  caller.interrupt();
                  return p[0];
                })
            .build();
    try {
      assertThatThrownBy(() -> Solver.lowest(3).solve(interrupting))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(Solver.lowest(1).solve(STRING).converged()).isTrue();
  }

  @Test
  void listenerRunsOnTheCallersThreadAndItsFailureReachesTheCaller() {
    List<Thread> threads = new ArrayList<>();
    Solver.lowest(1).onProgress(step -> threads.add(Thread.currentThread())).solve(STRING);
    assertThat(threads).containsOnly(Thread.currentThread());
    RuntimeException failure = new ArithmeticException("mine");
    Solver failing =
        Solver.lowest(1)
            .onProgress(
                step -> {
                  throw failure;
                });
    assertThatThrownBy(() -> failing.solve(STRING)).isSameAs(failure);
  }
}

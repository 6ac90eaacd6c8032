package org.eigenloom.algebra;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.problem.request.Request;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Diagonal pencils, solved with what is known of a well whose continuum begins at 0. */
class HermitianEigensolverTest {

  private static final SpectrumGuess WELL =
      Surveys.survey("x = [-inf, inf]", "-12/cosh(x)^2").energies();
  private static final SpectrumGuess BOX = Surveys.survey("x = [0, 1]", "0").energies();

  private final Arena arena = new Arena();

  @AfterEach
  void free() {
    arena.close();
  }

  @Test
  void returnsTheLowestWithTheirGuards() {
    assertValues(solve(BOX, 2, OptionalDouble.empty(), -9, -4, -1), -9, -4, -1, 1);
  }

  @Test
  void countsTheStatesBelowAContinuumByInertia() {
    assertValues(solve(WELL, 6, OptionalDouble.empty(), -9, -4, -4, -1e-4), -9, -4, -4, -1e-4);
  }

  @Test
  void takesNoGuardFromTheContinuum() {
    assertValues(solve(WELL, 2, OptionalDouble.empty(), -9, -4, -1), -9, -4, -1);
  }

  @Test
  void findsNothingIfNoStateIsBound() {
    assertThat(solve(WELL, 2, OptionalDouble.empty())).isNull();
  }

  @Test
  void findsInteriorEigenvalues() {
    assertValues(solve(BOX, 1, OptionalDouble.of(50.2)), 49, 50, 51);
  }

  @Test
  void targetInTheContinuumGetsTheHighestBoundStates() {
    assertValues(solve(WELL, 1, OptionalDouble.of(5), -9, -7, -4, -2, -1), -4, -2, -1);
  }

  @Test
  void retreatsFromAGuessThatIsFarTooHigh() {
    Eigenpairs pairs = requireNonNull(solve(BOX, 3, OptionalDouble.empty(), -3e6, -2e6, -1e6));
    assertThat(Arrays.copyOf(pairs.values(), 3))
        .containsExactly(new double[] {-3e6, -2e6, -1e6}, within(1e-4));
  }

  private static void assertValues(@Nullable Eigenpairs pairs, double... expected) {
    assertThat(requireNonNull(pairs).values()).containsExactly(expected, within(1e-8));
  }

  /** The pencil has the given eigenvalues, and then 1, 2, 3 and so on. */
  private @Nullable Eigenpairs solve(
      SpectrumGuess guess, int count, OptionalDouble near, double... lowest) {
    int size = 100;
    Matrix stiffness = arena.zeros(size, size);
    for (int i = 0; i < size; i++) {
      stiffness.set(i, i, i < lowest.length ? lowest[i] : i + 1 - lowest.length);
    }
    BlockPencil pencil =
        new BlockPencil(
            List.of(Dense.of(stiffness)), List.of(Dense.of(arena.identity(size))), List.of());
    ClassPairs found =
        new HermitianEigensolver(new Request(count, 1e-10, near, 1, 600), guess)
            .solve(List.of(ClassPencil.of(pencil, EliminationOrder.of(pencil), 1)), arena);
    return found == null ? null : found.pairs();
  }
}

package org.eigenloom.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ParallelTest {

  @Test
  void loopsNestAndKeepTheirOrder() {
    assertThat(Parallel.map(4, i -> Parallel.map(50, j -> i * j).stream().mapToInt(n -> n).sum()))
        .containsExactly(0, 1225, 2450, 3675);
  }

  @Test
  void theFailureOfTheLowestIndexIsThrown() {
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    100,
                    i -> {
                      if (i >= 7) {
                        throw new IllegalStateException("task " + i);
                      }
                    }))
        .hasMessage("task 7");
  }

  @Test
  void anInterruptionStopsTheLoopAndStaysSet() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Parallel.forEach(1, i -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}

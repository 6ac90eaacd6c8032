package org.eigenloom.space.pod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.ReferenceRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReferenceBasesTest {

  private static Rule rule(Cell domain, int points) {
    if (domain.isRound()) {
      return ReferenceRules.round(domain, points);
    }
    return domain.grid(ReferenceRules.unit(points));
  }

  private static double[] mean(Cell domain, Rule rule) {
    return domain.mean(rule);
  }

  /** Returns the norm of the part of a function that a factor's first functions cannot hold. */
  private static double remainder(
      ReferenceBasis factor, int functions, Rule rule, IntToDoubleFunction function) {
    try (Arena arena = new Arena()) {
      Matrix values =
          arena.of(rule.size(), 1, IntStream.range(0, rule.size()).mapToDouble(function).toArray());
      double[] mean = mean(factor.domain(), rule);
      Pod.deflate(
          factor.table(rule.points(), false, arena).columnBlock(0, functions), mean, values, arena);
      return Math.sqrt(
          IntStream.range(0, mean.length)
              .mapToDouble(i -> mean[i] * Math.pow(values.get(i, 0), 2))
              .sum());
    }
  }

  @ParameterizedTest
  @EnumSource(Cell.class)
  void areOrthonormalOnAFinerRule(Cell domain) {
    ReferenceBasis factor = ReferenceBases.of(domain, 8, NetworkChoice.of(7));
    Rule rule = rule(domain, 15);
    try (Arena arena = new Arena()) {
      Matrix table = factor.table(rule.points(), false, arena);
      Matrix weighted = arena.copy(table);
      Blas.scaleRows(mean(domain, rule), table, weighted);
      assertThat(Blas.product(table, Op.T, weighted, Op.N, arena).toArray())
          .containsExactly(arena.identity(factor.size()).toArray(), within(1e-4));
    }
  }

  /** The estimate rests on this: whatever a wave's symmetry, the tail removes most of its error. */
  @Property(tries = 60, seed = "1")
  void theTailGainsOnEveryWave(
      @ForAll @IntRange(min = 4, max = 12) int half,
      @ForAll @DoubleRange(min = 0.4, max = 0.65) double share,
      @ForAll @IntRange(min = 0, max = 4) int eighths,
      @ForAll boolean odd,
      @ForAll @IntRange(min = 1, max = 2) int seed) {
    ReferenceBasis factor = ReferenceBases.of(Cell.SQUARE, 2 * half, NetworkChoice.of(seed));
    Rule rule = rule(Cell.SQUARE, 2 * half + 8);
    double angle = eighths * Math.PI / 8;
    IntToDoubleFunction wave =
        i ->
            Math.cos(
                (odd ? Math.PI / 2 : 0)
                    + 4
                        * half
                        * share
                        * (Math.cos(angle) * (rule.points()[0][i] - 0.5)
                            + Math.sin(angle) * (rule.points()[1][i] - 0.5)));
    assertThat(remainder(factor, factor.size(), rule, wave))
        .isLessThan(1e-7 + remainder(factor, factor.coarse(), rule, wave) / 2);
  }

  @Test
  void onTheCircleEveryCoarseOrderIsHeld() {
    for (int order = 4; order <= 48; order++) {
      ReferenceBasis factor = ReferenceBases.of(Cell.RING, order, NetworkChoice.of(1));
      Rule rule = rule(Cell.RING, 2 * order);
      for (int m = 0; m <= order - 2; m++) {
        int turns = m;
        assertThat(
                remainder(
                    factor,
                    factor.coarse(),
                    rule,
                    i -> Math.cos(2 * Math.PI * turns * rule.points()[0][i] + 1)))
            .as("%d of %d", m, order)
            .isLessThan(1e-7);
      }
    }
  }

  @Test
  void onTheSphereEveryCoarseOrderIsHeld() {
    for (int order = 4; order <= 48; order += 1 + order / 12) {
      ReferenceBasis factor = ReferenceBases.of(Cell.SHELL, order, 1, NetworkChoice.of(1));
      Rule rule = ReferenceRules.round(Cell.SHELL, 2 * order, 3);
      for (int degree = 1; degree <= order - 2; degree++) {
        int waves = degree;
        double[][] angles = rule.points();
        IntToDoubleFunction both =
            i ->
                Math.cos(Math.PI * waves * angles[0][i])
                    + Math.sin(Math.PI * waves * angles[0][i])
                        * Math.cos(2 * Math.PI * angles[1][i]);
        assertThat(remainder(factor, factor.coarse(), rule, both))
            .as("%d of %d", degree, order)
            .isLessThan(1e-6);
      }
    }
  }
}

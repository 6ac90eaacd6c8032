package org.eigenloom.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;

class VolumeIntegralTest {

  private static final int POWERS = 4;

  /** The forms of x, x^2, ... on the unit interval, with a = 1, V = x - 1/2 and rho = 1. */
  @Property(tries = 40, seed = "11")
  void tilesCountEveryPointOnceOnAnyNumberOfThreads(
      @ForAll @IntRange(min = 1, max = 60) int runs,
      @ForAll @IntRange(min = 6, max = 60) int length,
      @ForAll boolean wholeRuns,
      @ForAll @IntRange(min = 1, max = 5) int threads) {
    Rule[] panels = new Rule[runs];
    for (int i = 0; i < runs; i++) {
      panels[i] = Gauss.legendre(length).on((double) i / runs, (i + 1.0) / runs);
    }
    Rule rule = Rule.join(List.of(panels));
    Operator operator = Surveys.model("x = [0, 1]", "x - 0.5").operator();
    try (Arena arena = new Arena()) {
      Forms forms = Forms.zeros(POWERS, false, false, arena);
      new VolumeIntegral(rule, wholeRuns ? length : 1, VolumeIntegralTest::powers)
          .addTo(forms, operator, threads);
      forms.mirror();
      for (int m = 1; m <= POWERS; m++) {
        for (int n = 1; n <= POWERS; n++) {
          double mass = 1.0 / (m + n + 1);
          assertEntry(forms.mass(), m, n, mass);
          assertEntry(forms.potential(), m, n, 1.0 / (m + n + 2) - mass / 2);
          assertEntry(forms.kinetic(), m, n, m * n / (m + n - 1.0));
        }
      }
    }
  }

  private static void assertEntry(Dense form, int m, int n, double expected) {
    assertThat(form.real().get(m - 1, n - 1)).isCloseTo(expected, within(1e-13));
  }

  private static VolumeIntegral.WeightedTable powers(Rule tile, Arena arena) {
    Matrix table = arena.zeros(2 * tile.size(), POWERS);
    for (int i = 0; i < tile.size(); i++) {
      for (int n = 1; n <= POWERS; n++) {
        table.set(i, n - 1, Math.pow(tile.points()[0][i], n));
        table.set(tile.size() + i, n - 1, n * Math.pow(tile.points()[0][i], n - 1));
      }
    }
    return new VolumeIntegral.WeightedTable(tile.points(), tile.weights(), Dense.of(table));
  }
}

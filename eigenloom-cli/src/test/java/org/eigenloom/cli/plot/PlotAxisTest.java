package org.eigenloom.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlotAxisTest {
  @Property(tries = 200, seed = "1")
  void marksLieOnTheAxisAndDiffer(
      @ForAll @DoubleRange(min = -1000, max = 1000) double start,
      @ForAll @DoubleRange(min = 0, max = 100) double length,
      @ForAll @IntRange(min = -40, max = 40) int exponent) {
    double unit = Math.pow(10, exponent);
    PlotAxis axis = PlotAxis.around("x", start * unit, (start + length) * unit, false);
    List<PlotAxis.Tick> ticks = axis.ticks(6);
    assertThat(ticks)
        .hasSizeBetween(2, 7)
        .allSatisfy(tick -> assertThat(axis.share(tick.value())).isBetween(-1e-6, 1 + 1e-6));
    assertThat(ticks).extracting(PlotAxis.Tick::text).doesNotHaveDuplicates();
  }

  @Test
  void smallNumbersShareAPowerOfTen() {
    PlotAxis axis = PlotAxis.linear("x (m)", -2e-9, 2e-9);
    assertThat(axis.caption()).isEqualTo("x (m)  ×10⁻⁹");
    assertThat(axis.ticks(3)).extracting(PlotAxis.Tick::text).containsExactly("−2", "0", "2");
  }

  @Test
  void chartLeavesGapsForWhatItCannotShow() {
    double[] errors = {1e-2, 0, Double.NaN, -1, 1e-9};
    String svg =
        new LineChart("", "step", "error")
            .logY()
            .line("<a>", new double[] {1, 2, 3, 4, 5}, errors)
            .svg("p");
    assertThat(svg).contains("10⁻⁹", "&lt;a&gt;").doesNotContain("NaN", "100000");
  }
}

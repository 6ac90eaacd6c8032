package org.eigenloom.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SpectrumSlicerTest {

  @Property(tries = 100, seed = "1")
  void aSliceHoldsTheEigenvaluesAskedForAndFewOthers(
      @ForAll @IntRange(min = 1, max = 100_000) int from,
      @ForAll @IntRange(min = 1, max = 3) int dimension) {
    DoubleToIntFunction inertia = shift -> (int) Math.pow(shift, dimension / 2.0);
    SpectrumSlicer slicer = new SpectrumSlicer(inertia, 0, Double.POSITIVE_INFINITY);
    slicer.propose(Math.pow(from, 2.0 / dimension) / 2 + 1);
    SpectrumSlicer.Slice slice = slicer.slice(from, from + 4);

    assertThat(slice.below()).isEqualTo(inertia.applyAsInt(slice.low())).isLessThanOrEqualTo(from);
    assertThat(slice.below() + slice.size())
        .isEqualTo(inertia.applyAsInt(slice.high()))
        .isGreaterThanOrEqualTo(from + 4);
    assertThat(slice.size()).isLessThanOrEqualTo(4 + 2 * SpectrumSlicer.SLACK);
  }
}

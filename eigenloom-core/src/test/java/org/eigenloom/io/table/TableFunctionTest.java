package org.eigenloom.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.interval.Interval;

class TableFunctionTest {

  @Property(tries = 500, seed = "1")
  void everyValueInABoxLiesInItsRange(
      @ForAll long seed, @ForAll TableFunction.Extension extension) {
    SplittableRandom random = new SplittableRandom(seed);
    int d = random.nextInt(1, 3);
    double[][] sites = new double[d][];
    Arrays.setAll(
        sites,
        axis -> IntStream.range(0, 9).mapToDouble(i -> i + random.nextDouble(0.7)).toArray());
    SampleGrid grid = new SampleGrid(sites, random.doubles(d == 1 ? 9 : 81, -1, 1).toArray());
    var table = new TableFunction(new Spline(grid, 2 * random.nextInt(3) + 1), extension, 4);
    double[] point = random.doubles(d, -2, 11).toArray();
    Interval[] box = new Interval[d];
    Arrays.setAll(
        box,
        axis ->
            new Interval(point[axis] - random.nextDouble(2), point[axis] + random.nextDouble(2)));
    Interval range = table.range(box);
    assertThat(table.apply(point)).isBetween(range.low() - 1e-12, range.high() + 1e-12);
  }
}

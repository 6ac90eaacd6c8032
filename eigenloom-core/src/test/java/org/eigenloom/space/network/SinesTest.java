package org.eigenloom.space.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SinesTest {
  private static void check(double... x) {
    double[] sin = new double[x.length];
    double[] cos = new double[x.length];
    Sines.sinCos(x.clone(), x.length, sin, cos);
    for (int i = 0; i < x.length; i++) {
      assertThat(sin[i]).isCloseTo(StrictMath.sin(x[i]), within(1e-15));
      assertThat(cos[i]).isCloseTo(StrictMath.cos(x[i]), within(1e-15)).isNotEqualTo(0.0);
    }
  }

  @Property(tries = 100, seed = "1")
  void agreesWithStrictMathAtEverySize(
      @ForAll long seed, @ForAll @IntRange(min = -10, max = 70) int exponent) {
    double size = Math.scalb(1.0, exponent);
    check(new SplittableRandom(seed).doubles(200, -size, size).toArray());
  }

  @Test
  void isRightAtQuarterTurns() {
    check(IntStream.rangeClosed(-500, 500).mapToDouble(i -> i * Math.PI / 2).toArray());
  }

  @Test
  void noticesOneExtremeArgumentAnywhere() {
    check(1e300);
    check(1, 2, -1e18);
    check(1e18, 1e18);
    check(1, Double.NaN, Double.POSITIVE_INFINITY, 2);
    check();
  }
}

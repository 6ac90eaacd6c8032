package org.eigenloom.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {

  @ParameterizedTest
  @CsvSource({
    "19.739208802178716, 3e-9, 19.73920880",
    "19.739208802178716, 6e-9, 19.7392088",
    "-1.99999999999996, 2e-11, -2.0000000000",
    "6.024667e-22, 2e-27, 6.0247e-22",
    "123456.7, 40, 1.235e5",
    "-3e-15, 2e-12, 0.00000000000",
    "1e-40, 1e-30, 0",
    "0.3, 0.2, ~0.3",
    "0.1, 0, 0.100000000000000",
    "1.234, Infinity, ~1.2"
  })
  void printsOnlySupportedDigits(double value, double estimate, String expected) {
    assertThat(Digits.supported(value, estimate)).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 300)
  void lastDigitIsRightToOneUnit(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
    double estimate = Math.abs(value) * Math.pow(10, random.nextDouble(-14, -2));
    BigDecimal printed = new BigDecimal(Digits.supported(value, estimate));
    assertThat(Math.abs(printed.doubleValue() - value) + estimate)
        .isLessThanOrEqualTo(1.02 * printed.ulp().doubleValue());
    assertThat(Double.parseDouble(Digits.estimate(estimate))).isBetween(estimate, 1.1 * estimate);
  }
}

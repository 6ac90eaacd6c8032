package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductExpansionTest {
  private static final List<String> AXES = List.of("a", "b", "c", "d", "f");
  private static final FormulaScope SCOPE = FormulaScope.of(0, Map.of()).in(AXES);

  private static String random(SplittableRandom random, int depth) {
    if (depth == 0) {
      return random.nextInt(5) == 0 ? "" + random.nextInt(1, 9) / 4.0 : AXES.get(random.nextInt(5));
    }
    String[] forms = {
      "(%s + %s)",
      "(%s - %s)",
      "%s*%s",
      "(%s - %s)^2",
      "cos(%s - %s)",
      "sin(%s + 2*%s)",
      "exp((%s - %s)/9)",
      "sinh((%s + %s)/9)",
      "%s/(2 + (%s)^2)",
      "-tanh(%s)*%s",
      "2^((%s + %s)/9)"
    };
    return forms[random.nextInt(forms.length)].formatted(
        random(random, depth - 1), random(random, random.nextInt(depth)));
  }

  @Property(tries = 300, seed = "1")
  void expansionAndTextKeepTheValues(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Expression formula = FormulaParser.parse(random(random, 3), SCOPE);
    double[] point = random.doubles(5, -1, 1).toArray();
    double value = formula.at(point);
    ProductSum sum = new ProductExpansion(new double[] {0.1, 0.2, 0.3, 0.4, 0.5}).expand(formula);
    assertThat(sum.formula(ProductSum.Factor::formula).at(point))
        .isCloseTo(value, within(1e-10 * (1 + Math.abs(value))));
    assertThat(FormulaParser.parse(FormulaText.of(formula, AXES), SCOPE).at(point))
        .isCloseTo(value, within(1e-4 * (1 + Math.abs(value))));
  }

  @ParameterizedTest
  @CsvSource({
    "a^2 + sin(a) + b, 2",
    "cos(a - b), 2",
    "exp(-r^2), 1",
    "(a + b + c)^2, 6",
    "(a - 1000)*(b - 3), 1",
    "a*b/(c*d), 1",
    "cos(a + b + c + d), 8",
    "a*b - b*a, 0"
  })
  void separableFormulasNeedNoGrid(String text, int terms) {
    ProductSum sum =
        new ProductExpansion(new double[] {0.1, 0.2, 0.3, 0.4, 0.5})
            .expand(FormulaParser.parse(text, SCOPE));
    assertThat(sum.terms()).hasSize(terms);
    assertThat(sum.inseparable()).isEmpty();
  }

  @Test
  void whatCannotBeSeparatedStaysAsSmallAsItCan() {
    ProductSum sum =
        new ProductExpansion(new double[] {0.1, 0.2, 0.3, 0.4, 0.5})
            .expand(FormulaParser.parse("c*d*sech(a - b)^2 + f", SCOPE));
    assertThat(sum.inseparable())
        .extracting(factor -> FormulaText.of(factor.formula(), AXES))
        .containsExactly("sech(a - b)^2");
  }
}

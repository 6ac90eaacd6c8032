package org.eigenloom.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForceFieldTest {
  private static final double[] POINT = {0.3, -0.7};

  private static Model model(String table, String factorials) {
    String text =
        "domain.axes = { a = [-inf, inf], b = [-inf, inf] }\nequation.force_field = { file = 'f', factorials = '%s' }"
            .formatted(factorials);
    Attachments files = Attachments.of(Map.of("f", table.getBytes(StandardCharsets.UTF_8)));
    return ProblemReader.read(ProblemDocument.parse(text, files), Map.of()).model();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w 2 4\n1 1 2 -1.5\n2 2 2 2 0.25\n",
        "\ufeffA force field\r\nw;2;4;;\r\ni;j;k;l;value\r\n1;1;2;;-1,5\r\n2;2;2;2;0,25\r\n",
        "W,2,4\n\"1\",\"2\",\"1\",0,\"-1,5\"\n\n2.0, 2.0, 2.0, 2.0, 2.5D-1 # quartic\n",
        "! remark\n2\t2\t2\t2\t0,25\n  1   1   2   −1.5\nw\t2\t4"
      })
  void everyFormGivesTheSameOperator(String table) {
    ScalarOperator operator = model(table, "none").scalar();
    assertThat(operator.potential().at(POINT))
        .isCloseTo(0.09 + 2 * 0.49 + 1.5 * 0.09 * 0.7 + 0.25 * 0.2401, within(1e-15));
    assertThat(operator.diffusion().stream().map(entry -> entry.at()))
        .containsExactly(1.0, 0.0, 0.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"none, 1 1 2 3", "repeated, 2 1 1 6", "order, 1 1 2 6|1 2 1 6|2 1 1 6"})
  void conventionsDivideByTheirFactorials(String factorials, String rows) {
    assertThat(model(rows.replace('|', '\n'), factorials).scalar().potential().at(POINT))
        .isCloseTo(-3 * 0.09 * 0.7, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "none, 0 1 1 2.5, numbered from 1 to 2",
    "none, 1 3 2.5, numbered from 1 to 2",
    "none, 1 1 2|1 2 x, not a finite number",
    "none, 1 1 2|1 1 3, Line 1 has the same",
    "repeated, 1 2 2|2 1 2, Line 1 has the same",
    "order, 1 1 2 6, not listed in every order",
    "none, w 1 2 3, each of the domain's 2 axes",
    "none, 1;1;0;2.5|2;2;2;, no coefficient in column 4",
    "none, nothing, no rows",
    "some, 1 1 2, Unknown word"
  })
  void faultsAreNamed(String factorials, String rows, String words) {
    assertThatThrownBy(() -> model(rows.replace('|', '\n'), factorials))
        .isInstanceOf(BadFile.class)
        .hasMessageContaining(words);
  }
}

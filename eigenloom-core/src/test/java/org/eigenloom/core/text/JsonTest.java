package org.eigenloom.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {

  @Test
  void textIsEscapedAndNumbersStayValid() {
    assertThat(Json.write(List.of("a\"\\\n\té", new double[] {0.1, 1e-20, Double.NaN}, true)))
        .isEqualTo("[\"a\\\"\\\\\\n\\u0009\\u00e9\", [0.1, 1.0E-20, null], true]");
    assertThat(Json.write(Map.of("a", Map.of("b", 1)))).isEqualTo("{\n  \"a\": {\"b\": 1}\n}");
  }
}

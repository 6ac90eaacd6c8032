package org.eigenloom.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.eigenloom.core.text.BadFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadProblemTest {

  /** Each case follows the two lines of a unit interval, so it starts on line 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [equaton]                                 | 3, equaton              | mean "equation"?
          [equation] ; potental = 1                 | 4, equation.potental    | mean "potential"?
          count = 3                                 | 3, domain.count         | under [solve]
          X = [0, 2]                                | 3, domain.X             | given on line 2
          y = [1, 0]                                | 3, domain.y             | is reversed
          y = [inf, inf]                            | 3, domain.y             | is empty
          y = [0, 1e300]                            | 3, domain.y             | Write inf
          y = [0,5, 1,5]                            | 3, domain.y             | with a point
          y = [0, 'x']                              | 3, domain.y[2]          | constant is needed
          y = [0, nan]                              | 3, domain.y[2]          | NaN
          z = [0, 1]                                | 1, domain               | lacks "y"
          disk.radius = 1                           | 3, domain.disk          | already given
          holes = [{ x = [0.2, 0.4] }]              | 3, domain.holes         | plane and bounded
          [solve] ; count = 0                       | 4, solve.count          | from 1 to 10000
          [solve] ; count = 2.5                     | 4, solve.count          | whole number
          [solve] ; tolerance = 10                  | 4, solve.tolerance      | between 0 and 1
          [equation] ; potential = '1/0'            | 4, equation.potential   | inf everywhere
          [equation] ; potential = true             | 4, equation.potential   | true or false
          [equation] ; mass = -1                    | 4, equation.mass        | not positive
          [equation] ; mass = 1 ; diffusion = 1     | 4, equation.mass        | Keep one
          [equation] ; mass = 1 ; [units] ; length = 'm' | 4, equation.mass   | both units
          y = [0, 1] ; [equation] ; diffusion = [[1, 'x'], ['y', 1]] | 5, equation.diffusion[2][1] | symmetric
          [units] ; energy = 'MEV'                  | 4, units.energy         | meV or MeV
          [units] ; length = 'angstorm'             | 4, units.length         | mean "angstrom"?
          [parameters] ; a = 'b' ; b = 'a'          | 4, parameters.a         | a -> b -> a
          [parameters] ; r = 1                      | 4, parameters.r         | another name
          [boundary] ; xmin = 'neuman'              | 4, boundary.xmin        | mean "neumann"?
          [boundary] ; xmin = 'robin'               | 4, boundary.xmin        | needs a coefficient
          [boundary] ; ymin = 'neumann'             | 4, boundary.ymin        | no such axis
          [boundary] ; xmin = 'periodic'            | 4, boundary.xmin        | Only one face
          [boundary] ; x = 'periodic' ; xmax = 'neumann' | 5, boundary.xmax   | another condition
          [boundary] ; bloch = [1]                  | 4, boundary.bloch       | No axis is periodic
          y = [0, inf] ; [boundary] ; y = 'periodic' | 5, boundary.y          | at infinity
          [[region]] ; potential = 1                | 3, region[1]            | No shape
          [[region]] ; disk.radius = 1              | 4, region[1].disk       | 2 dimensions
          [[region]] ; name = 'core'                | 4, region[1].name       | of a mesh
          [tables] ; V = 'missing.csv'              | 4, tables.V             | missing.csv
          """)
  void namesLineKeyAndCause(String lines, String place, String cause) {
    assertThat(fault("[domain] ; x = [0, 1] ; " + lines))
        .startsWith("line " + place + ": ")
        .contains(cause);
  }

  @Test
  void shapesAreChecked() {
    assertThat(fault("title = 'a'")).contains("no [domain]");
    assertThat(fault("[domain] ; polygon = [[0, 0], [1, 1], [1, 0], [0, 1]]"))
        .startsWith("line 2, domain.polygon: ");
    assertThat(fault("domain.polygon = [[0, 0], [1, 0], [0, 1]] ; boundary.edges = ['neumann']"))
        .contains("has 1 condition, but the outline has 3 edges");
  }

  @Test
  void limitsAreRefused() {
    assertThat(fault("#".repeat(5 << 20))).contains("limit of 4 MiB");
    assertThat(fault("domain.x = [0, 1] ; " + "[[region]] ; x = [0, 1] ; ".repeat(401)))
        .contains("limit of 400");
  }

  private static String fault(String lines) {
    return catchThrowableOfType(BadFile.class, () -> Problems.read(lines)).describe();
  }
}

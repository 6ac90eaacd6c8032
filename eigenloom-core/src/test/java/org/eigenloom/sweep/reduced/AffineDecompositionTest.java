package org.eigenloom.sweep.reduced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AffineDecompositionTest {

  private static final String SQUARE = "x = [0, 1], y = [0, 1]";
  private static final int POINTS = 12;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|x*y|''",
        "2|x*y + B*x|''",
        "2|x*y + exp(B)*x|''",
        "3|B*x + B^2*y|''",
        "3|0|equation.vector_potential = ['-B*y', 'B*x']",
        "2|0|boundary.xmax = {robin = 'B'}"
      })
  void findsTheRankAndReproducesEveryProblem(int rank, String potential, String line) {
    List<CoefficientSample> samples = samples(potential, line);
    AffineDecomposition affine = decompose(samples, POINTS);
    assertThat(affine.members()).hasSize(rank).startsWith(5).doesNotHaveDuplicates();
    for (int point = 0; point < POINTS; point++) {
      double[] rest = samples.get(point).terms();
      for (int k = 0; k < rank; k++) {
        rest =
            Vectors.step(
                rest, -affine.weights()[point][k], samples.get(affine.members()[k]).terms());
      }
      assertThat(Vectors.largest(rest)).isLessThan(1e-12);
    }
  }

  @Test
  void reportsWhatTooFewMembersLeave() {
    AffineDecomposition affine = decompose(samples("sin(3*B*x)", ""), 3);
    assertThat(affine.members()).hasSize(3);
    for (int point = 0; point < POINTS; point++) {
      int index = point;
      assertThat(affine.defects()[point] < 1e-12)
          .isEqualTo(Arrays.stream(affine.members()).anyMatch(member -> member == index));
    }
  }

  private static AffineDecomposition decompose(List<CoefficientSample> samples, int most) {
    List<double[]> terms = samples.stream().map(CoefficientSample::terms).toList();
    return AffineDecomposition.of(terms, samples.get(5).sizes(20), 5, 1e-12, most);
  }

  private static List<CoefficientSample> samples(String potential, String line) {
    List<Model> models =
        IntStream.rangeClosed(1, POINTS)
            .mapToObj(i -> Surveys.model(SQUARE, potential, line, "parameters.B = " + 0.25 * i))
            .toList();
    SampleNodes nodes = new SampleNodes(Assembled.patches(models.get(0), 6), models.get(0));
    return models.stream().map(nodes::sample).toList();
  }
}

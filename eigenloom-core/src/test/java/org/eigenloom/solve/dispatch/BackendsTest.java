package org.eigenloom.solve.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.OptionalDouble;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.io.problem.Attachments;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.adaptive.AdaptiveBackend;
import org.eigenloom.solve.adaptive.CoupledChannels;
import org.eigenloom.solve.fixed.FixedBackend;
import org.eigenloom.solve.product.ProductBackend;
import org.eigenloom.solve.source.SourceBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendsTest {
  private static final String METHOD = "method.features = 20\n";
  private static final String SOURCE = "equation.source = 1\n";

  @Test
  void eachKindOfJobHasItsBackend() {
    assertThat(Backends.choose(job(""))).isInstanceOf(ProductBackend.class);
    assertThat(Backends.choose(job("equation.jumps = 0.5\n"))).isInstanceOf(AdaptiveBackend.class);
    assertThat(Backends.choose(job(METHOD))).isInstanceOf(FixedBackend.class);
    assertThat(Backends.choose(job(SOURCE))).isInstanceOf(AdaptiveBackend.class);
    assertThat(Backends.choose(job(SOURCE + METHOD))).isInstanceOf(SourceBackend.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {METHOD, SOURCE})
  void systemIsRefusedByTheScalarBackends(String line) {
    SolveJob scalar = job(line);
    Model model = scalar.model();
    Model system = model.with(new CoupledChannels(model.scalar().potential(), 1, 1, 0));
    SolveJob job = new SolveJob(system, scalar.request(), scalar.method(), scalar.hasSource());
    assertThatThrownBy(() -> Backends.choose(job))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("scalar equation");
  }

  private static SolveJob job(String lines) {
    var document = ProblemDocument.parse("domain.x = [0, 1]\n" + lines, Attachments.of(Map.of()));
    return ProblemReader.read(document, Map.of())
        .job(new Request(1, 1e-6, OptionalDouble.empty(), 1, 60));
  }
}

package org.eigenloom.sweep.reduced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.junit.jupiter.api.Test;

/** One patch has no interface, so its matrices are the forms themselves. */
class FormInequalityTest {

  private static final double GIVEN = 3;

  /** The lowest eigenvalue of the difference of the forms tries every function at once. */
  @Property(tries = 30, seed = "1")
  void holdsForEveryFunctionOfRandomProblems(@ForAll long seed, @ForAll boolean magnetic) {
    Random random = new Random(seed);
    Model own = draw(random, magnetic);
    Model other = draw(random, magnetic);
    List<Patch> patches = Assembled.patches(own.with(ScalarOperator.LAPLACIAN), 6);
    SampleNodes nodes = new SampleNodes(patches, own);
    List<FormInequality> bounds =
        FormInequality.between(nodes.sample(own), nodes.sample(other), GIVEN);
    assertThat(bounds).isNotEmpty();
    try (Assembled one = new Assembled(own, patches);
        Assembled two = new Assembled(other, GaugeTransform.withWalls(patches, own, other))) {
      for (FormInequality bound : bounds) {
        Dense difference = one.pencil().stiffness(0).copy(one.arena());
        difference.add(-bound.level(), one.pencil().mass(0));
        difference.add(-bound.share(), two.pencil().stiffness(0));
        difference.add(bound.share() * GIVEN, two.pencil().mass(0));
        assertThat(difference.eigen()[0]).as("%s", bound).isGreaterThan(-1e-10);
      }
    }
  }

  @Test
  void isSharpForAShiftedPotential() {
    Model own = Surveys.model("x = [0, 1]", "x + 2");
    SampleNodes nodes = new SampleNodes(Assembled.patches(own, 6), own);
    CoefficientSample other = nodes.sample(Surveys.model("x = [0, 1]", "x"));
    assertThat(FormInequality.between(nodes.sample(own), other, GIVEN))
        .anyMatch(bound -> bound.share() == 1 && Math.abs(bound.level() - GIVEN - 2) < 1e-14);
  }

  private static Model draw(Random random, boolean magnetic) {
    StringBuilder parameters = new StringBuilder();
    for (String name : List.of("a", "b", "c", "v", "w", "h")) {
      parameters.append("parameters." + name + " = " + random.nextDouble() + "\n");
    }
    return Surveys.model(
        "x = [0, 1], y = [0, 1]",
        "10*v*(x - y)",
        parameters.toString(),
        "equation.diffusion = [['1 + a*x', 'c/2'], ['c/2', '2 - a*y']]",
        "equation.density = '1 + w*y'",
        "boundary = {default = 'neumann', xmax = {robin = '1 + h*y'}}",
        magnetic ? "equation.vector_potential = ['-5*b*y', '5*b*x']" : "");
  }
}

package org.eigenloom.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eigenloom.cli.export.Csv;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Json;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.Digits;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.result.integral.ModeIntegrals;
import org.eigenloom.result.integral.ModeSelection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command that integrates a formula between the modes of a saved solution. */
@Command(
    name = "elements",
    description =
        "Print the matrix elements <u_i|f|u_j> of a formula f, with the density as weight.",
    footer = {
      "%nAfter eigenloom solve FILE --out results:",
      "    eigenloom elements results x            dipoles",
      "    eigenloom elements results \"x > 0\"      the probability of a half",
      "    eigenloom elements results -- -1/r      after --, a formula may start with -"
    })
final class ElementsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SolutionOptions solution = new SolutionOptions();

  @Parameters(
      index = "1",
      paramLabel = "FORMULA",
      description = "A formula of the coordinates and of the problem's parameters and tables.")
  private String formula = "";

  @Option(names = "--json", description = "Print one JSON object in place of CSV.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    SavedSolution saved = solution.read(spec.commandLine().getErr());
    int[] modes = solution.modes(saved);
    ProblemStatement statement = saved.statement();
    ModeIntegrals elements;
    try {
      elements =
          ModeIntegrals.of(
              ModeSelection.of(saved.outcome().modes(), modes),
              statement.model(),
              statement.formula(formula));
    } catch (BadFormula | BadInput fault) {
      throw new BadFile("", 0, Words.quote(formula), "" + fault.getMessage());
    }
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("format", 1);
      fields.put("formula", formula);
      fields.put("modes", Arrays.stream(modes).map(mode -> mode + 1).toArray());
      fields.put("real", elements.real());
      fields.put("imaginary", elements.imaginary());
      fields.put("quadratureError", elements.error());
      spec.commandLine().getOut().println(Json.write(fields));
    } else {
      Csv.write(elements, modes, spec.commandLine().getOut());
      spec.commandLine()
          .getErr()
          .println(
              "The quadrature's error is about "
                  + Digits.estimate(elements.error())
                  + ". The eigenfunctions' own comes on top.");
    }
    return Exit.OK;
  }
}

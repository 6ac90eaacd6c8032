package org.eigenloom.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.export.CsvExport;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Digits;
import org.eigenloom.core.text.Json;
import org.eigenloom.support.ModeView;
import org.eigenloom.support.SolutionView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
final class ElementsCommand extends ConsoleCommand {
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
    SolutionView saved = solution.read(this);
    if (saved.isSource()) {
      throw BadFile.of(
          "", "Matrix elements need eigenfunctions, and this is the solution of a source problem.");
    }
    int[] modes = solution.modes(saved);
    ModeView.ElementMatrix elements = saved.modes().elements(modes, formula);
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("format", 1);
      fields.put("formula", formula);
      fields.put("modes", Arrays.stream(modes).map(mode -> mode + 1).toArray());
      fields.put("real", elements.real());
      fields.put("imaginary", elements.imaginary());
      fields.put("quadratureError", elements.error());
      fields.put("errorEstimates", elements.errors());
      fields.put("warnings", saved.cautions());
      out().println(Json.write(fields));
    } else {
      CsvExport.write(elements, modes, out());
      String error = Digits.estimate(elements.error());
      String note = "The quadrature's error is about " + error + ".";
      double whole =
          Arrays.stream(elements.errors()).flatMapToDouble(Arrays::stream).max().orElse(0);
      String rest =
          Double.isNaN(whole)
              ? " The eigenfunctions' own comes on top."
              : " With the eigenfunctions' own, an element may be off by "
                  + Digits.estimate(whole)
                  + ".";
      err().println(note + rest);
    }
    saved.cautions().forEach(this::warn);
    return ExitStatus.OK;
  }
}

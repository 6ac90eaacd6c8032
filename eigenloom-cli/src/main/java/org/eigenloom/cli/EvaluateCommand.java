package org.eigenloom.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eigenloom.cli.export.Csv;
import org.eigenloom.cli.export.Npz;
import org.eigenloom.cli.export.Samples;
import org.eigenloom.cli.export.Sites;
import org.eigenloom.cli.export.Vtk;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.file.Staging;
import org.eigenloom.io.saved.SavedSolution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command that samples a saved solution. */
@Command(
    name = "evaluate",
    description =
        "Give a saved solution's eigenfunctions at points or on a grid, as CSV, NumPy or VTK.",
    footer = {
      "%nAfter eigenloom solve FILE --out results:",
      "    eigenloom evaluate results --at 0.5,0.25 --gradient",
      "    eigenloom evaluate results --grid 200 --modes 1-3 --out modes.npz"
    })
final class EvaluateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SolutionOptions solution = new SolutionOptions();
  @Mixin private SiteOptions where = new SiteOptions();

  @Option(
      names = {"--gradient", "--gradients"},
      description = "Add the derivative along each axis.")
  private boolean gradients;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write a .csv, .npz or .vtk file, in place of CSV on standard output.")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    SavedSolution saved = solution.read(spec.commandLine().getErr());
    int[] modes = solution.modes(saved);
    Sites sites = where.sites(saved, modes);
    String ending = file == null ? "" : SolutionOptions.ending(file, ".csv", ".npz", ".vtk");
    Samples samples = Samples.of(saved, modes, sites, gradients);
    if (file == null) {
      Csv.write(samples, spec.commandLine().getOut());
    } else {
      Staging.write(
          file,
          out -> {
            switch (ending) {
              case ".npz" -> Npz.write(samples, out);
              case ".vtk" -> Vtk.write(samples, out);
              default -> Csv.write(samples, new OutputStreamWriter(out, StandardCharsets.UTF_8));
            }
          });
    }
    long outside = IntStream.range(0, sites.count()).filter(i -> !samples.inside()[i]).count();
    if (outside > 0 && sites instanceof Sites.Listed) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: The values are 0 at "
                  + Words.count(outside, "point")
                  + " outside the domain.");
    }
    return Exit.OK;
  }
}

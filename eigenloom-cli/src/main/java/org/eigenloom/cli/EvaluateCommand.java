package org.eigenloom.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.export.CsvExport;
import org.eigenloom.cli.export.VtkExport;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Staging;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.NpzExport;
import org.eigenloom.support.SamplePoints;
import org.eigenloom.support.SolutionView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
final class EvaluateCommand extends ConsoleCommand {
  @Mixin private SolutionOptions solution = new SolutionOptions();
  @Mixin private PointOptions where = new PointOptions();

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
    SolutionView saved = solution.read(this);
    int[] modes = solution.modes(saved);
    SamplePoints points = where.points(saved, modes, this::warn);
    String ending = file == null ? "" : SolutionOptions.ending(file, ".csv", ".npz", ".vtk");
    if (ending.equals(".vtk") && points.dimension() > VtkExport.MOST_AXES) {
      throw BadFile.of("--out", "A VTK file has at most three axes. Write a .csv or .npz file.");
    }
    ModeSamples samples = ModeSamples.of(saved, modes, points, gradients);
    if (file == null) {
      CsvExport.write(samples, out());
    } else {
      Staging.write(
          file,
          out -> {
            switch (ending) {
              case ".npz" -> NpzExport.write(samples, out);
              case ".vtk" -> VtkExport.write(samples, out);
              default ->
                  CsvExport.write(samples, new OutputStreamWriter(out, StandardCharsets.UTF_8));
            }
          });
    }
    long outside = IntStream.range(0, points.count()).filter(i -> !samples.inside()[i]).count();
    if (outside > 0 && points instanceof SamplePoints.Listed) {
      warn("The values are 0 at " + Words.count(outside, "point") + " outside the domain.");
    }
    return ExitStatus.OK;
  }
}

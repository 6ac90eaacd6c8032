package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.List;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PictureGrid;
import org.eigenloom.cli.report.ModePictures;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SolutionView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that draws a saved solution. */
@Command(
    name = "plot",
    description = "Draw a saved solution's eigenfunctions or levels, as PNG or SVG.",
    footer = {
      "%nAfter eigenloom solve FILE --out results:",
      "    eigenloom plot results --modes 1-6 --out modes.png",
      "    eigenloom plot results --levels --out levels.svg"
    })
final class PlotCommand extends ConsoleCommand {
  /** More modes on one sheet could not be made out. */
  private static final int MOST_MODES = 100;

  /** Samples across a mode: one for every two pixels of a PNG. */
  private static final int SAMPLES = 256;

  @Mixin private SolutionOptions solution = new SolutionOptions();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The .png or .svg file to write (default modes.png or levels.png).")
  private @Nullable Path file;

  @Option(names = "--levels", description = "Draw the diagram of all levels, in place of modes.")
  private boolean levels;

  @Option(
      names = "--separate",
      description =
          "On a line, give each mode a chart of its own, in place of one over the potential.")
  private boolean separate;

  @Option(names = "--columns", paramLabel = "N", description = "How many modes stand in a row.")
  private @Nullable Integer columns;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The heading (default the problem's title).")
  private @Nullable String title;

  @Override
  public Integer call() {
    SolutionView saved = solution.read(this);
    int[] modes = solution.modes(saved);
    if (!levels && modes.length > MOST_MODES) {
      throw BadFile.of(
          "--modes", "One picture holds at most " + MOST_MODES + " modes. Choose some.");
    }
    if (levels && saved.isSource()) {
      throw BadFile.of("--levels", "A source problem has no levels. Leave the option out.");
    }
    if (columns != null && columns < 1) {
      throw BadFile.of("--columns", "Give a number above 0.");
    }
    Path target = file == null ? Path.of(levels ? "levels.png" : "modes.png") : file;
    SolutionOptions.ending(target, ".png", ".svg");
    picture(saved, modes, title == null ? saved.title() : title).save(target);
    err().println("Wrote " + Words.printable(target.toString()) + ".");
    return ExitStatus.OK;
  }

  private Picture picture(SolutionView saved, int[] modes, String heading) {
    if (levels) {
      return ModePictures.levels(heading, saved);
    }
    ModePictures pictures = new ModePictures(saved, modes);
    if (saved.domain().dimension() == 1 && !separate && !saved.isSource()) {
      return pictures.states(heading);
    }
    List<Picture> each = pictures.each(SAMPLES);
    return columns == null
        ? PictureGrid.of(heading, each)
        : new PictureGrid(heading, each, Math.min(columns, each.size()));
  }
}

package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.InvalidInputException;
import org.eigenloom.Problem;
import org.eigenloom.Solution;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.export.CsvExport;
import org.eigenloom.cli.report.HtmlReport;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Staging;
import org.eigenloom.support.SolutionView;

/** The folder that {@code solve --out} fills. Its files are replaced together or not at all. */
final class ResultFolder {
  private static final String JSON = "result.json";
  private static final String TABLE = "eigenvalues.csv";
  private static final String VALUES = "solution.csv";
  private static final String REPORT = "report.html";

  /** By dimension: the points along an axis of the grid for the solution of a source problem. */
  private static final int[] GRID = {1001, 201, 41};

  private final Path folder;

  /** Makes the folder, and checks that the results can be written in it. */
  ResultFolder(Path folder, Problem problem) {
    this.folder = folder;
    List<String> names =
        List.of(JSON, problem.hasSource() ? VALUES : TABLE, SolutionView.FILE_NAME, REPORT);
    for (String name : names) {
      Staging.requireWritable(folder.resolve(name));
    }
  }

  /** Writes eigenpairs. The report is drawn from the saved solution, as plots are. */
  void write(Spectrum spectrum) {
    try (Staging staging = new Staging()) {
      SolutionView saved = save(spectrum::save, staging);
      staging.add(folder.resolve(REPORT), out -> HtmlReport.write(spectrum, saved, out));
      staging.add(folder.resolve(TABLE), Staging.text(CsvExport.eigenvalues(saved)));
      staging.add(folder.resolve(JSON), Staging.text(spectrum.toJson() + "\n"));
      staging.commit();
    }
  }

  /** Writes the solution of a source problem. */
  void write(Solution solution, int dimension) {
    try (Staging staging = new Staging()) {
      SolutionView saved = save(solution::save, staging);
      staging.add(folder.resolve(REPORT), out -> HtmlReport.write(solution, saved, out));
      staging.add(folder.resolve(JSON), Staging.text(solution.toJson() + "\n"));
      staging.add(folder.resolve(VALUES), Staging.text(solution.toCsv(GRID[dimension - 1])));
      staging.commit();
    }
  }

  /** Saves a draft, and reads it back. A fault names the file and not its draft. */
  private SolutionView save(Consumer<Path> writer, Staging staging) {
    Path file = folder.resolve(SolutionView.FILE_NAME);
    Path draft = staging.reserve(file);
    try {
      writer.accept(draft);
      return SolutionView.read(draft);
    } catch (InvalidInputException | BadFile fault) {
      throw BadFile.of("", ("" + fault.getMessage()).replace(draft.toString(), file.toString()));
    }
  }
}

package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.List;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.export.Csv;
import org.eigenloom.cli.report.Report;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.io.file.Staging;
import org.eigenloom.io.saved.Access;
import org.eigenloom.io.saved.SavedFile;
import org.eigenloom.io.saved.SavedSolution;

/** The folder that {@code solve --out} fills. Its files are replaced together or not at all. */
final class ResultFolder {
  private static final String JSON = "result.json";
  private static final String TABLE = "eigenvalues.csv";
  private static final String REPORT = "report.html";

  private final Path folder;

  /** Makes the folder, and checks that the results can be written in it. */
  ResultFolder(Path folder) {
    this.folder = folder;
    for (String name : List.of(JSON, TABLE, SavedFile.NAME, REPORT)) {
      Staging.requireWritable(folder.resolve(name));
    }
  }

  void write(Spectrum spectrum) {
    SavedSolution saved = Access.content(spectrum);
    try (Staging staging = new Staging()) {
      Parallel.forEach(
          2,
          task -> {
            if (task == 0) {
              staging.add(
                  folder.resolve(REPORT), out -> Report.write(saved, spectrum.warnings(), out));
            } else {
              staging.add(folder.resolve(SavedFile.NAME), out -> SavedFile.write(saved, out));
              staging.add(folder.resolve(TABLE), Staging.text(Csv.eigenvalues(saved)));
              staging.add(folder.resolve(JSON), Staging.text(spectrum.toJson() + "\n"));
            }
          });
      staging.commit();
    }
  }
}

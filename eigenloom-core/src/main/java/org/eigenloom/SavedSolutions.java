package org.eigenloom;

import java.nio.file.Path;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Staging;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.io.saved.SavedFile;

/** Saves and loads results of either kind, with the API's exception for faults. */
final class SavedSolutions {
  private SavedSolutions() {}

  static SolveRecord load(Path file, boolean source) {
    try {
      SolveRecord saved = SavedFile.read(file);
      if (saved.statement().hasSource() != source) {
        throw new BadFile(
            file,
            source
                ? "This file holds eigenpairs. Use Spectrum.load."
                : "This is the solution of a source problem. Use Solution.load.");
      }
      return saved;
    } catch (BadFile fault) {
      throw new InvalidInputException(fault);
    }
  }

  static void save(SolveRecord solved, Path file) {
    try {
      Staging.write(file, out -> SavedFile.write(solved, out));
    } catch (BadFile fault) {
      throw new InvalidInputException(fault);
    }
  }
}

package org.eigenloom.io.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eigenloom.core.text.Staging;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.io.table.TableLimits;

/**
 * The labels of a sweep's plot, a line for each step. They lie beside the journal and not in it,
 * since they are no part of the results: a sweep may be resumed with other labels.
 */
public final class LabelFile {
  private static final String NAME = "points.labels";

  private LabelFile() {}

  /** Replaces the labels in a folder. */
  public static void write(Path folder, List<String> labels) {
    Path file = folder.resolve(NAME);
    if (!labels.isEmpty() || Files.exists(file)) {
      Staging.write(file, Staging.text(String.join("\n", labels)));
    }
  }

  /** Returns the first labels in some folders that suit so many steps, or none. */
  public static List<String> read(List<Path> folders, int steps) {
    for (Path folder : folders) {
      Path file = folder.resolve(NAME);
      if (Files.exists(file)) {
        String text = TextFile.decode(file.toString(), TableLimits.read(file)).text();
        List<String> labels = List.of(text.split("\n", -1));
        if (labels.size() == steps) {
          return labels;
        }
      }
    }
    return List.of();
  }
}

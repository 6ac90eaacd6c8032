package org.eigenloom.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eigenloom.linalg.Natives;

/**
 * A run for the launcher, which notes the classes that it loads and archives them for a quick
 * start. It solves one small problem of each common kind. No result is kept.
 */
public final class Rehearsal {
  private static final List<String> EXAMPLES =
      List.of("square", "l-shape", "annulus", "hydrogen-2d", "oscillator", "quantum-well");

  private Rehearsal() {}

  /** Takes the folder to work in, and leaves the list of native libraries there. */
  public static void main(String[] args) throws IOException {
    System.exit(run(Path.of(args[0])));
  }

  /** Returns the highest exit status of the solves. */
  static int run(Path folder) throws IOException {
    Path natives = folder.resolve("natives");
    Natives.writeList(natives);
    Natives.loadAhead(natives.toFile());
    Map<String, String> examples = Examples.all();
    Path file = folder.resolve("rehearsal.toml");
    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    int status = Exit.OK;
    boolean json = false;
    for (String name : EXAMPLES) {
      Files.writeString(file, examples.getOrDefault(name, ""));
      String style = json ? "--json" : "--verbose";
      status =
          Math.max(
              status,
              Main.run(quiet, quiet, "solve", "" + file, "--count=2", "--tolerance=1e-4", style));
      json = !json;
    }
    Files.delete(file);
    return status;
  }
}

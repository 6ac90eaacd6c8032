package org.eigenloom.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.support.NativeStartup;

/**
 * A run for the launcher, which notes the classes that it loads and archives them for a quick
 * start. It solves one small problem of each common kind. No result is kept.
 */
public final class Rehearsal {
  private static final List<String> EXAMPLES =
      List.of(
          "square",
          "l-shape",
          "annulus",
          "hydrogen-2d",
          "oscillator",
          "quantum-well",
          "oscillator-chain");

  private Rehearsal() {}

  /**
   * Leaves the list of native libraries in the given folder, and files of no use in its subfolder
   * "rehearsal". What a failed solve has loaded is still worth archiving, so it is no failure here.
   */
  public static void main(String[] args) throws IOException {
    Path natives = Path.of(args[0], "natives");
    NativeStartup.writeList(natives);
    NativeStartup.loadAhead(natives.toFile());
    System.setProperty("java.awt.headless", "true");
    run(Files.createDirectories(Path.of(args[0], "rehearsal")));
    System.exit(ExitStatus.OK);
  }

  /** Returns the highest exit status of the solves. */
  static int run(Path folder) throws IOException {
    Map<String, String> examples = BundledExamples.all();
    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    int status = ExitStatus.OK;
    for (int i = 0; i < EXAMPLES.size(); i++) {
      String text = examples.getOrDefault(EXAMPLES.get(i), "");
      String file = "" + Files.writeString(folder.resolve("problem.toml"), text);
      String style = i == 0 ? "--out=" + folder.resolve("out") : i % 2 == 0 ? "-v" : "--json";
      String[] command = {"solve", file, "--count=2", "--tolerance=1e-4", style};
      status = Math.max(status, Main.run(quiet, quiet, command));
    }
    return status;
  }
}

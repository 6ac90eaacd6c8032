package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Small problems with known modes, solved into folders. */
final class Solved {
  /** Markup, a spreadsheet's formula, a line break, a control character and a VTK keyword. */
  static final String TITLE = "=1+1 </title></svg><script>alert(\"x\")</script> & é\nASCII\u0001";

  private static final String HEADING =
      "title = \"=1+1 </title></svg><script>alert(\\\"x\\\")</script> & é\\nASCII\\u0001\"\n";

  private static final Map<String, String> PROBLEMS =
      Map.of(
          "rectangle",
              HEADING
                  + "[units]\nlength = \"nm\"\nenergy = \"eV\"\n[domain]\nx = [0, 2]\ny = [0, 1]",
          "patches", "[domain]\nx = [0, 2]\ny = [0, 1]\n[solve]\nnear = 0",
          "oscillator",
              HEADING + "[domain]\nx = [-inf, inf]\n[equation]\npotential = \"(x - 40)^2\"",
          "wave", "[domain]\nx = [0, 1]\n[boundary]\nx = \"periodic\"\nbloch = [0.5]",
          "tube", "[domain]\nx = [0, 1]\ny = [0, 1]\n[boundary]\nx = \"periodic\"\nbloch = [0.5]",
          "disk", "[domain]\ndisk = { center = [0, 0], radius = 1 }",
          "box", "[domain]\nx = [0, 1]\ny = [0, 2]\nz = [0, 3]\n[solve]\ntolerance = 1e-6");

  private Solved() {}

  /** Returns the folder with a problem's two lowest modes, and solves it the first time. */
  static Path in(Path folder, String name) throws IOException {
    Path results = folder.resolve(name);
    if (!Files.exists(results)) {
      Path file = Files.writeString(folder.resolve(name + ".toml"), PROBLEMS.get(name));
      Invocation run = Invocation.of("solve", file, "--count", 2, "--out", results);
      assertThat(run.status()).as(run.err()).isZero();
    }
    return results;
  }
}

package org.eigenloom.analysis;

import java.util.Map;
import org.eigenloom.io.problem.Attachments;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.problem.model.Model;

/** Surveys of problems that are written in a line. */
public final class Surveys {
  private Surveys() {}

  /** Reads the problem -u'' + V u = lambda u, with any further lines of a problem file. */
  public static Model model(String domain, String potential, String... lines) {
    String source =
        "domain = {"
            + domain
            + "}\nequation.potential = '"
            + potential
            + "'\n"
            + String.join("\n", lines);
    return ProblemReader.read(ProblemDocument.parse(source, Attachments.of(Map.of())), Map.of())
        .model();
  }

  /** Surveys such a problem, with 0 for the level of any cross-section. */
  public static Survey survey(String domain, String potential, String... lines) {
    return Survey.of(model(domain, potential, lines), section -> 0);
  }
}

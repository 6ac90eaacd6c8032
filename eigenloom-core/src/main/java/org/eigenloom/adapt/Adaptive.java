package org.eigenloom.adapt;

import java.util.function.Consumer;
import org.eigenloom.model.Model;
import org.eigenloom.model.Outcome;
import org.eigenloom.model.Request;
import org.eigenloom.model.Step;

/** The automatic solver. */
public final class Adaptive {
  private Adaptive() {}

  /** Solves the problem to the requested tolerance, or as far as that is possible. */
  public static Outcome solve(Model model, Request request, Consumer<Step> listener) {
    throw new UnsupportedOperationException("The automatic solver is not built yet.");
  }
}

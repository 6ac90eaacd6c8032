package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.io.problem.Statement;
import org.eigenloom.method.Expansion;
import org.eigenloom.model.Modes;
import org.eigenloom.model.Outcome;
import org.eigenloom.model.Request;
import org.eigenloom.model.Step;
import org.eigenloom.modes.PatchModes;

/** What was asked and what was found, in the manifest. */
final class ResultSchema {
  private ResultSchema() {}

  static void write(Saved saved, Draft root, Numbers.Sink numbers) {
    Request request = saved.request();
    Outcome outcome = saved.outcome();
    root.table(
        "request",
        new Draft()
            .whole("count", request.count())
            .real("tolerance", request.tolerance())
            .real("near", request.near())
            .whole("seed", request.seed())
            .real("time_limit", request.timeLimit()));
    double[] conditions = new double[saved.conditions().size()];
    for (int i = 0; i < conditions.length; i++) {
      conditions[i] = saved.conditions().get(i);
    }
    root.table(
        "result",
        new Draft()
            .reals("eigenvalues", outcome.eigenvalues())
            .reals("error_estimates", outcome.estimates())
            .flag("converged", outcome.converged())
            .texts("warnings", outcome.warnings())
            .real("continuum", outcome.continuum())
            .whole("basis_size", outcome.basisSize())
            .whole("epochs", outcome.epochs())
            .real("training_seconds", outcome.trainingSeconds())
            .real("seconds", saved.seconds())
            .reals("condition_numbers", conditions));
    List<Draft> steps = new ArrayList<>();
    for (Step step : outcome.steps()) {
      steps.add(
          new Draft()
              .text("decision", step.decision())
              .whole("basis_size", step.basisSize())
              .whole("patches", step.patches())
              .whole("epochs", step.epochs())
              .real("error", step.error())
              .real("seconds", step.seconds()));
    }
    root.tables("step", steps);
    if (outcome.modes() instanceof Expansion expansion) {
      root.table("expansion", ExpansionSchema.write(expansion, numbers));
    } else {
      PiecesSchema.write((PatchModes) outcome.modes(), root, numbers);
    }
  }

  static Saved read(Fields root, Statement statement, Numbers.Source numbers) {
    Fields asked = root.table("request");
    Request request =
        new Request(
            count(asked, "count"),
            asked.finite("tolerance"),
            asked.optional("near"),
            asked.whole("seed"),
            asked.real("time_limit"));
    List<Step> steps = new ArrayList<>();
    for (Fields step : root.tables("step", Fields.ANY)) {
      steps.add(
          new Step(
              step.text("decision"),
              count(step, "basis_size"),
              count(step, "patches"),
              count(step, "epochs"),
              step.real("error"),
              step.finite("seconds")));
    }
    Fields found = root.table("result");
    double[] eigenvalues = found.finites("eigenvalues", Fields.ANY);
    Modes modes =
        root.has("expansion")
            ? ExpansionSchema.read(
                root.table("expansion"), statement.model(), eigenvalues.length, numbers)
            : PiecesSchema.read(root, statement.model(), eigenvalues.length, numbers);
    Outcome outcome =
        new Outcome(
            eigenvalues,
            found.reals("error_estimates", eigenvalues.length),
            found.flag("converged"),
            found.texts("warnings"),
            found.optional("continuum"),
            modes,
            count(found, "basis_size"),
            count(found, "epochs"),
            found.finite("training_seconds"),
            List.copyOf(steps));
    List<Double> conditions =
        Arrays.stream(found.reals("condition_numbers", Fields.ANY)).boxed().toList();
    return new Saved(statement, request, outcome, found.finite("seconds"), conditions);
  }

  private static int count(Fields fields, String key) {
    return fields.whole(key, 0, Integer.MAX_VALUE);
  }
}

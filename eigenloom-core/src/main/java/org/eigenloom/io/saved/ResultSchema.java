package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.solve.modes.PatchModes;

/** What was asked and what was found, in the manifest. */
final class ResultSchema {
  private ResultSchema() {}

  static void write(SolveRecord saved, ManifestDraft root, ArrayStore.Sink numbers) {
    Request request = saved.request();
    Outcome outcome = saved.outcome();
    root.table(
        "request",
        new ManifestDraft()
            .whole("count", request.count())
            .real("tolerance", request.tolerance())
            .real("near", request.near())
            .whole("seed", request.seed())
            .real("time_limit", request.timeLimit()));
    double[] conditions = saved.outcome().conditionNumbers().stream().mapToDouble(x -> x).toArray();
    root.table(
        "result",
        new ManifestDraft()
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
    List<ManifestDraft> steps = new ArrayList<>();
    for (SolveStep step : outcome.steps()) {
      steps.add(
          new ManifestDraft()
              .text("decision", step.decision())
              .whole("basis_size", step.basisSize())
              .whole("patches", step.patches())
              .whole("epochs", step.epochs())
              .real("error", step.error())
              .real("seconds", step.seconds()));
    }
    root.tables("step", steps);
    if (outcome.modes() instanceof NetworkModes expansion) {
      root.table("expansion", NetworkModesSchema.write(expansion, numbers));
    } else {
      PatchModesSchema.write((PatchModes) outcome.modes(), root, numbers);
    }
  }

  static SolveRecord read(
      ManifestFields root, ProblemStatement statement, ArrayStore.Source numbers) {
    ManifestFields asked = root.table("request");
    Request request =
        new Request(
            count(asked, "count"),
            asked.finite("tolerance"),
            asked.optional("near"),
            asked.whole("seed"),
            asked.real("time_limit"));
    List<SolveStep> steps = new ArrayList<>();
    for (ManifestFields step : root.tables("step", ManifestFields.ANY)) {
      steps.add(
          new SolveStep(
              step.text("decision"),
              count(step, "basis_size"),
              count(step, "patches"),
              count(step, "epochs"),
              step.real("error"),
              step.finite("seconds")));
    }
    ManifestFields found = root.table("result");
    double[] eigenvalues = found.finites("eigenvalues", ManifestFields.ANY);
    Modes modes =
        root.has("expansion")
            ? NetworkModesSchema.read(
                root.table("expansion"), statement.model(), eigenvalues.length, numbers)
            : PatchModesSchema.read(root, statement.model(), eigenvalues.length, numbers);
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
            List.copyOf(steps),
            Arrays.stream(found.reals("condition_numbers", ManifestFields.ANY)).boxed().toList());
    return new SolveRecord(statement, request, outcome, found.finite("seconds"));
  }

  private static int count(ManifestFields fields, String key) {
    return fields.whole(key, 0, Integer.MAX_VALUE);
  }
}

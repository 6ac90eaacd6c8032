package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.ModeErrors;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.problem.RequestReader;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.ProductModes;

/** What was asked and what was found, in the manifest. */
final class ResultSchema {
  private ResultSchema() {}

  static void write(SolveRecord saved, ManifestDraft root, ArrayStore.Sink numbers) {
    Request request = saved.request();
    Outcome outcome = saved.outcome();
    ManifestDraft asked = root.newTable("request").whole("count", request.count());
    asked.real("tolerance", request.tolerance()).real("near", request.near());
    asked.whole("seed", request.seed()).real("time_limit", request.timeLimit());
    asked.whole("first", request.first()).reals("well", Vectors.of(request.well()));
    double[] conditions = outcome.conditionNumbers().stream().mapToDouble(x -> x).toArray();
    ManifestDraft found = root.newTable("result");
    found.reals("eigenvalues", outcome.eigenvalues()).reals("error_estimates", outcome.estimates());
    found.flag("converged", outcome.converged()).texts("warnings", outcome.warnings());
    found.real("continuum", outcome.continuum()).whole("first", outcome.first());
    ModeErrors errors = outcome.modeErrors();
    found.reals("eigenfunction_errors", errors.l2()).reals("gaps", errors.gaps());
    found.flags("multiple", errors.multiple()).text("unproved", outcome.completeness().reason());
    found.texts("symmetry_classes", outcome.classes());
    found.whole("basis_size", outcome.basisSize()).whole("epochs", outcome.epochs());
    found.real("training_seconds", outcome.trainingSeconds()).real("seconds", saved.seconds());
    found.reals("condition_numbers", conditions);
    List<ManifestDraft> steps = new ArrayList<>();
    for (SolveStep step : outcome.steps()) {
      ManifestDraft draft = new ManifestDraft().text("decision", step.decision());
      draft.whole("basis_size", step.basisSize()).whole("patches", step.patches());
      draft.whole("epochs", step.epochs()).real("error", step.error());
      steps.add(draft.real("seconds", step.seconds()));
    }
    root.tables("step", steps);
    if (outcome.modes() instanceof NetworkModes expansion) {
      root.table("expansion", NetworkModesSchema.write(expansion, numbers));
    } else if (outcome.modes() instanceof ProductModes products) {
      root.table("products", ProductModesSchema.write(products, numbers));
    } else {
      PatchModesSchema.write((PatchModes) outcome.modes(), root, numbers);
    }
  }

  static SolveRecord read(
      ManifestFields root, ProblemStatement statement, ArrayStore.Source numbers) {
    ManifestFields asked = root.table("request");
    int count = asked.count("count");
    double tolerance = asked.finite("tolerance");
    OptionalDouble near = asked.optional("near");
    int first = asked.has("first") ? asked.whole("first", 1, RequestReader.HIGHEST_FIRST) : 1;
    List<Double> well =
        asked.has("well")
            ? Arrays.stream(asked.finites("well", ManifestFields.ANY)).boxed().toList()
            : List.of();
    var request =
        new Request(
            count, tolerance, near, asked.whole("seed"), asked.real("time_limit"), first, well);
    List<SolveStep> steps = new ArrayList<>();
    for (ManifestFields step : root.tables("step", ManifestFields.ANY)) {
      String decision = step.text("decision");
      int size = step.count("basis_size");
      int patches = step.count("patches");
      int epochs = step.count("epochs");
      double error = step.real("error");
      steps.add(new SolveStep(decision, size, patches, epochs, error, step.finite("seconds")));
    }
    ManifestFields found = root.table("result");
    double[] eigenvalues = found.finites("eigenvalues", ManifestFields.ANY);
    Model model = statement.model();
    // A source problem has no eigenvalue, and one function with one estimate.
    int functions = statement.hasSource() ? 1 : eigenvalues.length;
    found.require(!statement.hasSource() || eigenvalues.length == 0, "eigenvalues");
    Modes modes =
        root.has("expansion")
            ? NetworkModesSchema.read(root.table("expansion"), model, functions, numbers)
            : root.has("products")
                ? ProductModesSchema.read(root.table("products"), model, functions, numbers)
                : PatchModesSchema.read(root, model, functions, numbers);
    List<String> classes =
        found.has("symmetry_classes") ? found.texts("symmetry_classes") : List.of();
    found.require(classes.isEmpty() || classes.size() == eigenvalues.length, "symmetry_classes");
    Outcome outcome =
        new Outcome(
            eigenvalues,
            found.reals("error_estimates", functions),
            found.flag("converged"),
            found.texts("warnings"),
            found.optional("continuum"),
            modes,
            found.count("basis_size"),
            found.count("epochs"),
            found.finite("training_seconds"),
            List.copyOf(steps),
            Arrays.stream(found.reals("condition_numbers", ManifestFields.ANY)).boxed().toList(),
            found.has("first")
                ? found.whole("first", 0, Integer.MAX_VALUE / 2)
                : near.isEmpty() ? 1 : 0,
            modeErrors(found, eigenvalues.length),
            found.has("unproved")
                ? new Completeness(found.text("unproved"))
                : Completeness.UNCHECKED,
            classes);
    return new SolveRecord(statement, request, outcome, found.finite("seconds"));
  }

  private static ModeErrors modeErrors(ManifestFields found, int count) {
    if (!found.has("eigenfunction_errors")) {
      return ModeErrors.unknown(count);
    }
    return new ModeErrors(
        found.reals("eigenfunction_errors", count),
        found.reals("gaps", count),
        found.flags("multiple", count));
  }
}

package org.eigenloom.io.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.modes.ProductModes;

/** The members of the JSON result. Scripts rely on them: add more, but change none. */
public final class ResultJson {
  private static final int FORMAT = 1;

  private ResultJson() {}

  /** Returns the members in order, in a map that the caller may add to. */
  public static Map<String, Object> fields(SolveRecord solved, List<String> warnings) {
    ProblemStatement statement = solved.statement();
    Request request = solved.request();
    Outcome outcome = solved.outcome();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("title", statement.title());
    json.put("converged", outcome.converged());
    json.put("eigenvalues", outcome.eigenvalues());
    json.put("errorEstimates", outcome.estimates());
    json.put("multiplicities", solved.multiplicities());
    if (outcome.first() > 0) {
      json.put("numbers", solved.numbers());
    }
    if (outcome.modes() instanceof ProductModes) {
      json.put("axes", statement.model().extent().axes());
      List<Map<String, Object>> labels = new ArrayList<>();
      for (ProductModes.LeadingProduct label : solved.labels()) {
        labels.add(new TreeMap<>(Map.of("product", label.indices(), "weight", label.weight())));
      }
      json.put("labels", labels);
    }
    if (!outcome.classes().isEmpty()) {
      json.put("symmetryClasses", outcome.classes());
    }
    json.put("eigenfunctionErrors", outcome.modeErrors().l2());
    if (outcome.continuum().isPresent()) {
      json.put("continuum", outcome.continuum().getAsDouble());
    }
    Map<String, Object> completeness = new LinkedHashMap<>();
    completeness.put("shown", outcome.completeness().isShown());
    completeness.put("reason", outcome.completeness().reason());
    json.put("completeness", completeness);
    json.put("warnings", warnings);
    Map<String, Object> units = new LinkedHashMap<>();
    units.put("length", statement.units().length().symbol());
    units.put("energy", statement.units().energy().symbol());
    units.values().removeAll(List.of(""));
    json.put("units", units);
    json.put("parameters", statement.parameters());
    json.put("count", request.count());
    if (request.first() > 1) {
      json.put("first", request.first());
    }
    json.put("tolerance", request.tolerance());
    if (request.near().isPresent()) {
      json.put("near", request.near().getAsDouble());
    }
    if (!request.well().isEmpty()) {
      json.put("well", Vectors.of(request.well()));
    }
    json.put("seed", request.seed());
    json.put("basisSize", outcome.basisSize());
    json.put("epochs", outcome.epochs());
    Map<String, Object> times = new LinkedHashMap<>();
    times.put("training", outcome.trainingSeconds());
    times.put("total", solved.seconds());
    json.put("seconds", times);
    return json;
  }
}

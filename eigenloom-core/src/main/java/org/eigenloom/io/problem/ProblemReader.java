package org.eigenloom.io.problem;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.problem.request.SourceData;

/** Reads the tables of a document in the order in which they depend on one another. */
public final class ProblemReader {

  private ProblemReader() {}

  /**
   * Returns the checked problem, with other values for some of its parameters.
   *
   * @throws BadFile with the file, the line, the key, the cause and the remedy
   */
  public static ProblemStatement read(ProblemDocument document, Map<String, Double> overrides) {
    Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>(document.warnings()));
    ProblemSection root = root(document, new FormulaScope(0, Map.of(), Map.of(), warnings::add));
    if (!root.has("domain")) {
      throw new BadFile(
          document.file(),
          0,
          "domain",
          "The problem has no [domain] table. Add one, with a line such as x = [0, 1].");
    }
    Units units = Units.read(root.section("units", ProblemKeys.UNITS));
    Map<String, FormulaScope.Table> tables =
        TablesReader.read(root.table("tables"), document.attachments(), units);

    ParameterTable parameters =
        new ParameterTable(root.table("parameters"), units.constants(), tables);
    for (Map.Entry<String, Double> override : overrides.entrySet()) {
      parameters.override(document.file(), override.getKey(), override.getValue());
    }
    Map<String, Double> values = parameters.all();

    root = root(document, parameters.scope());
    NamedShape domain = ShapeReader.domain(root.get("domain"), document.attachments());

    FormulaScope scope = parameters.scope().in(domain.extent().dimension());
    root = root(document, scope);
    Model model = ModelReader.read(root, domain, units);
    if (!tables.isEmpty()) {
      TableCoverage.check(model, root.table("tables"));
    }
    Optional<SourceData> source = SourceReader.read(root, domain, model);
    Request request =
        RequestReader.read(root.section("solve", ProblemKeys.SOLVE), source.isPresent());
    var method =
        root.find("method")
            .map(table -> MethodTable.read(table, model.dimension(), source.isPresent()));
    var answers = ExactAnswers.read(root, source.isPresent());
    parameters.reportUnused();
    return new ProblemStatement(
        document,
        parameters.overrides(),
        values,
        root.has("title") ? root.get("title").text() : "",
        units,
        scope,
        model,
        request,
        method,
        source,
        answers,
        List.copyOf(warnings));
  }

  private static ProblemSection root(ProblemDocument document, FormulaScope scope) {
    return new ProblemSection(
        new ProblemEntry(document.file(), "", document.tree(), scope), ProblemKeys.ROOT);
  }
}

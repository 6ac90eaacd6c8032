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
  private final ProblemDocument document;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

  private ProblemReader(ProblemDocument document) {
    this.document = document;
    warnings.addAll(document.warnings());
  }

  /**
   * Returns the checked problem, with other values for some of its parameters.
   *
   * @throws BadFile with the file, the line, the key, the cause and the remedy
   */
  public static ProblemStatement read(ProblemDocument document, Map<String, Double> overrides) {
    return new ProblemReader(document).read(overrides);
  }

  private ProblemStatement read(Map<String, Double> overrides) {
    FormulaScope.Parameters none = FormulaScope.of(0, Map.of()).parameters();
    ProblemSection root = root(new FormulaScope(0, none, Map.of(), warnings::add));
    if (!root.has("domain")) {
      throw new BadFile(
          document.file(),
          0,
          "domain",
          "The problem has no [domain] table. Add one, with a line such as x = [0, 1].");
    }
    Units units = Units.read(new ProblemSection(root.table("units"), ProblemKeys.UNITS));
    Map<String, FormulaScope.Table> tables =
        TablesReader.read(root.table("tables"), document.attachments(), units, warnings::add);

    root = root(new FormulaScope(0, none, tables, warnings::add));
    ParameterTable parameters = new ParameterTable(root.table("parameters"), units.constants());
    for (Map.Entry<String, Double> override : overrides.entrySet()) {
      parameters.override(document.file(), override.getKey(), override.getValue());
    }
    Map<String, Double> values = parameters.all();

    FormulaScope constants = new FormulaScope(0, parameters, tables, warnings::add);
    NamedShape domain = ShapeReader.domain(root(constants).get("domain"), document.attachments());

    FormulaScope scope = constants.in(domain.extent().dimension());
    root = root(scope);
    Model model = ModelReader.read(root, domain, units, warnings::add);
    if (!tables.isEmpty()) {
      TableCoverage.check(model, root.table("tables"));
    }
    Optional<SourceData> load = SourceReader.read(root, domain, model);
    ProblemSection solve = new ProblemSection(root.table("solve"), ProblemKeys.SOLVE);
    Request request = load.isPresent() ? SourceReader.request(solve) : RequestReader.read(solve);
    var method =
        root.find("method")
            .map(table -> MethodTable.read(table, model.dimension(), load.isPresent()));
    var answers = ExactAnswers.read(root, load.isPresent());
    parameters.reportUnused(warnings::add);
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
        load,
        answers,
        List.copyOf(warnings));
  }

  private ProblemSection root(FormulaScope scope) {
    return new ProblemSection(
        new ProblemEntry(document.file(), "", document.tree(), scope), ProblemKeys.ROOT);
  }
}

package org.eigenloom.io.problem;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eigenloom.formula.Scope;
import org.eigenloom.model.Model;
import org.eigenloom.model.Request;
import org.eigenloom.source.Load;
import org.eigenloom.text.BadFile;

/** Reads the tables of a document in the order in which they depend on one another. */
public final class ProblemReader {
  private final Document document;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

  private ProblemReader(Document document) {
    this.document = document;
    warnings.addAll(document.warnings());
  }

  /**
   * Returns the checked problem, with other values for some of its parameters.
   *
   * @throws BadFile with the file, the line, the key, the cause and the remedy
   */
  public static Statement read(Document document, Map<String, Double> overrides) {
    return new ProblemReader(document).read(overrides);
  }

  private Statement read(Map<String, Double> overrides) {
    Scope.Parameters none = Scope.of(0, Map.of()).parameters();
    Section root = root(new Scope(0, none, Map.of(), warnings::add));
    if (!root.has("domain")) {
      throw new BadFile(
          document.file(),
          0,
          "domain",
          "The problem has no [domain] table. Add one, with a line such as x = [0, 1].");
    }
    Units units = Units.read(new Section(root.table("units"), Keys.UNITS));
    Map<String, Scope.Table> tables =
        Tables.read(root.table("tables"), document.attachments(), units, warnings::add);

    root = root(new Scope(0, none, tables, warnings::add));
    ParameterTable parameters = new ParameterTable(root.table("parameters"), units.constants());
    for (Map.Entry<String, Double> override : overrides.entrySet()) {
      parameters.override(document.file(), override.getKey(), override.getValue());
    }
    Map<String, Double> values = parameters.all();

    Scope constants = new Scope(0, parameters, tables, warnings::add);
    Shape domain = Shapes.domain(root(constants).get("domain"), document.attachments());

    Scope scope = constants.in(domain.extent().dimension());
    root = root(scope);
    Model model = ModelReader.read(root, domain, units, warnings::add);
    if (!tables.isEmpty()) {
      Coverage.check(model, root.table("tables"));
    }
    Optional<Load> load = Sources.read(root, domain, model);
    Section solve = new Section(root.table("solve"), Keys.SOLVE);
    Request request = load.isPresent() ? Sources.request(solve) : Requests.read(solve);
    var method =
        root.find("method")
            .map(table -> MethodTable.read(table, model.dimension(), load.isPresent()));
    var answers = Answers.read(root, load.isPresent());
    parameters.reportUnused(warnings::add);
    return new Statement(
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

  private Section root(Scope scope) {
    return new Section(new Entry(document.file(), "", document.tree(), scope), Keys.ROOT);
  }
}

package org.eigenloom.io.problem;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.MethodSettings;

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
    ProblemSection root =
        root(document, new FormulaScope(List.of(), Map.of(), Map.of(), warnings::add));
    if (!root.has("domain")) {
      String message =
          "The problem has no [domain] table. Add one, with a line such as x = [0, 1].";
      throw new BadFile(document.file(), 0, "domain", message);
    }
    Units units = Units.read(root.section("units", ProblemKeys.UNITS));
    boolean atomic =
        !units.isStated() && root.section("equation", ProblemKeys.EQUATION).has("mass");
    Map<String, FormulaScope.UserFunction> tables =
        TablesReader.read(
            root.table("tables"), document.attachments(), atomic ? Units.ATOMIC : units);

    ParameterTable parameters =
        new ParameterTable(root.table("parameters"), units.constants(), tables);
    for (Map.Entry<String, Double> override : overrides.entrySet()) {
      parameters.override(document.file(), override.getKey(), override.getValue());
    }
    Map<String, Double> values = parameters.all();

    root = root(document, parameters.scope());
    NamedShape domain =
        ShapeReader.domain(root.get("domain"), root.table("boundary"), document.attachments());

    FormulaScope scope = parameters.scope(domain.extent().axes());
    root = root(document, scope);
    Model model = ModelReader.read(root, domain, units, document.attachments());
    if (!tables.isEmpty()) {
      TableCoverage.check(model, root.table("tables"));
    }
    boolean hasSource = SourceReader.read(root, domain, model);
    Request request =
        RequestReader.read(root.section("solve", ProblemKeys.SOLVE), hasSource, model.dimension());
    requireFewAxes(root, model.dimension(), hasSource);
    Optional<MethodSettings> method =
        root.find("method").map(table -> MethodTable.read(table, model.dimension(), hasSource));
    ExactAnswers answers = ExactAnswers.read(root, hasSource);
    parameters.reportUnused();
    String title = root.has("title") ? root.get("title").text() : "";
    Map<String, Double> set = parameters.overrides();
    List<String> doubts = List.copyOf(warnings);
    return new ProblemStatement(
        document, set, values, title, units, scope, model, request, method, hasSource, answers,
        doubts);
  }

  private static void requireFewAxes(ProblemSection root, int dimension, boolean hasSource) {
    if (dimension <= FormulaScope.COORDINATES.size()) {
      return;
    }
    String limit = " needs one to three axes, and the domain has " + dimension + ". Remove it.";
    if (hasSource) {
      throw root.section("equation", ProblemKeys.EQUATION).fault("source", "A source" + limit);
    }
    if (root.has("method")) {
      throw root.fault("method", "[method]" + limit);
    }
    if (root.has("exact")
        && root.get("exact").members().stream()
            .anyMatch(member -> !ProblemKeys.canonical(member.name()).equals("eigenvalues"))) {
      throw root.fault("exact", "A comparison of eigenfunctions" + limit);
    }
  }

  /** Returns the parameter that a name in any letter case means, or faults at a file and key. */
  public static String parameter(String written, Set<String> known, String file, String key) {
    String name = Spelling.inAnyCase(written, known);
    if (!known.contains(name)) {
      String hint = known.isEmpty() ? "Define it under [parameters]." : Spelling.hint(name, known);
      throw new BadFile(
          file, 0, key, "The problem has no parameter " + Words.quote(name) + ". " + hint);
    }
    return name;
  }

  private static ProblemSection root(ProblemDocument document, FormulaScope scope) {
    return new ProblemSection(
        new ProblemEntry(document.file(), "", document.tree(), scope), ProblemKeys.ROOT);
  }
}

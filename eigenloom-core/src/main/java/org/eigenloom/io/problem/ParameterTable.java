package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;

/** The [parameters] table. Parameters may use one another in any order, but not in a circle. */
final class ParameterTable implements FormulaScope.Parameters {

  /** The most parameters. */
  static final int MOST = 1000;

  /** Each parameter that waits for a later one holds a formula's worth of stack. */
  private static final int LONGEST_WAIT = 10;

  private final Map<String, ProblemEntry> definitions = new LinkedHashMap<>();
  private final Map<String, Double> overrides = new LinkedHashMap<>();
  private final Map<String, Double> values;
  private final Set<String> names;
  private final Set<String> used = Collections.synchronizedSet(new LinkedHashSet<>());
  private final List<String> pending = new ArrayList<>();

  /** Takes the table, and constants that it may use or replace. */
  ParameterTable(ProblemEntry table, Map<String, Double> constants) {
    FormulaScope outer = table.scope();
    FormulaScope scope = new FormulaScope(0, this, outer.tables(), outer.warnings());
    for (ProblemEntry.Member member : table.in(scope).members()) {
      try {
        FormulaScope.requireFreeName(member.name(), false);
      } catch (BadFormula fault) {
        throw member.value().fault("" + fault.getMessage());
      }
      definitions.put(member.name(), member.value());
    }
    if (definitions.size() > MOST) {
      throw table.fault("There are more parameters than the limit of " + MOST + ".");
    }
    values = new HashMap<>(constants);
    values.keySet().removeAll(definitions.keySet());
    names = new LinkedHashSet<>(definitions.keySet());
    names.addAll(constants.keySet());
  }

  /** Replaces the value of a parameter, before any is worked out. */
  void override(String file, String written, double value) {
    List<String> alike = definitions.keySet().stream().filter(written::equalsIgnoreCase).toList();
    String name = alike.size() == 1 ? alike.get(0) : written;
    if (!definitions.containsKey(name)) {
      String hint =
          definitions.isEmpty()
              ? "Define it under [parameters]."
              : Spelling.hint(name, definitions.keySet());
      throw new BadFile(
          file, 0, "parameters", "The problem has no parameter " + Words.quote(name) + ". " + hint);
    }
    if (Double.isNaN(value)) {
      throw new BadFile(file, 0, "parameters." + name, "The value set is NaN. Give a number.");
    }
    overrides.put(name, value);
  }

  Map<String, Double> overrides() {
    return Collections.unmodifiableMap(overrides);
  }

  /** Works out every parameter, and returns them in the order written. */
  Map<String, Double> all() {
    Map<String, Double> all = new LinkedHashMap<>();
    for (String name : definitions.keySet()) {
      all.put(name, resolve(name));
    }
    return Collections.unmodifiableMap(all);
  }

  @Override
  public Set<String> names() {
    return names;
  }

  @Override
  public double value(String name) {
    used.add(name);
    return resolve(name);
  }

  /** Reports the parameters that were set in vain, once every formula has been read. */
  void reportUnused(Consumer<String> warnings) {
    for (String name : overrides.keySet()) {
      if (!used.contains(name)) {
        warnings.accept("The parameter " + name + " was set, but no formula uses it.");
      }
    }
  }

  private double resolve(String name) {
    Double known = overrides.getOrDefault(name, values.get(name));
    ProblemEntry definition = definitions.get(name);
    if (known != null || definition == null) {
      return known == null ? Double.NaN : known;
    }
    if (pending.contains(name)) {
      String circle = String.join(" -> ", pending.subList(pending.indexOf(name), pending.size()));
      throw definition.fault(
          "The parameter depends on itself: " + circle + " -> " + name + ". Give one a number.");
    }
    if (pending.size() > LONGEST_WAIT) {
      throw definition.fault(
          "More than "
              + LONGEST_WAIT
              + " parameters in a row use a later one. Define them before they are used.");
    }
    pending.add(name);
    double value = definition.extendedNumber();
    pending.remove(name);
    values.put(name, value);
    return value;
  }
}

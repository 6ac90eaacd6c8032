package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;

/** The [parameters] table. Parameters may use one another in any order, but not in a circle. */
final class ParameterTable {

  /** The most parameters. */
  private static final int MOST = 1000;

  /** A parameter that uses a later one parses it by recursion, so this bounds the stack. */
  private static final int LONGEST_WAIT = 10;

  private final Map<String, ProblemEntry> definitions = new LinkedHashMap<>();
  private final Map<String, Double> overrides = new LinkedHashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private final FormulaScope scope;
  private final Set<String> used = Collections.synchronizedSet(new LinkedHashSet<>());
  private final List<String> pending = new ArrayList<>();

  /** Takes the table, constants that it may use or replace, and the functions that it may call. */
  ParameterTable(
      ProblemEntry table,
      Map<String, Double> constants,
      Map<String, FormulaScope.UserFunction> tables) {
    Map<String, DoubleSupplier> names = new LinkedHashMap<>();
    scope = new FormulaScope(List.of(), names, tables, table.scope().warnings());
    for (ProblemEntry.Member member : table.in(scope).members()) {
      member.requireFreeName(false);
      definitions.put(member.name(), member.value());
      names.put(member.name(), () -> use(member.name()));
    }
    if (definitions.size() > MOST) {
      throw table.fault("There are more parameters than the limit of " + MOST + ".");
    }
    for (String name : constants.keySet()) {
      names.putIfAbsent(name, constants.get(name)::doubleValue);
    }
  }

  /** Replaces the value of a parameter, before any is worked out. */
  void override(String file, String written, double value) {
    String name = ProblemReader.parameter(written, definitions.keySet(), file, "parameters");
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

  /** Returns the names that a constant formula may use. */
  FormulaScope scope() {
    return scope;
  }

  /**
   * Returns the names in a domain with some axes, which displace the built-in constants but no
   * parameter.
   */
  FormulaScope scope(List<String> axes) {
    Map<String, DoubleSupplier> names = new LinkedHashMap<>(scope.parameters());
    for (String axis : axes) {
      if (definitions.containsKey(axis)) {
        scope
            .warnings()
            .accept(
                "%s is a parameter and an axis. Formulas mean the parameter; rename one of the two."
                    .formatted(Words.quote(axis)));
      } else {
        names.remove(axis);
      }
    }
    return new FormulaScope(axes, names, scope.tables(), scope.warnings());
  }

  private double use(String name) {
    used.add(name);
    return resolve(name);
  }

  /** Reports the parameters that were set in vain, once every formula has been read. */
  void reportUnused() {
    for (String name : overrides.keySet()) {
      if (!used.contains(name)) {
        scope.warnings().accept("The parameter " + name + " was set, but no formula uses it.");
      }
    }
  }

  private double resolve(String name) {
    Double known = overrides.getOrDefault(name, values.get(name));
    if (known != null) {
      return known;
    }
    ProblemEntry definition = Objects.requireNonNull(definitions.get(name));
    if (pending.contains(name)) {
      String circle = String.join(" -> ", pending.subList(pending.indexOf(name), pending.size()));
      throw definition.fault(
          "The parameter depends on itself: " + circle + " -> " + name + ". Give one a number.");
    }
    if (pending.size() > LONGEST_WAIT) {
      throw definition.fault(
          "More than %s parameters in a row use a later one. Define them before they are used."
              .formatted(LONGEST_WAIT));
    }
    pending.add(name);
    double value = definition.extendedNumber();
    pending.remove(name);
    values.put(name, value);
    return value;
  }
}

package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eigenloom.core.formula.FormulaScope;

/** The keys of a problem file's main tables. */
final class ProblemKeys {
  static final List<String> AXES = FormulaScope.COORDINATES;

  static final List<String> ROOT =
      join(
          List.of("title", "parameters", "units", "tables"),
          List.of("domain", "equation", "region", "boundary", "solve", "method", "exact"));

  static final List<String> SHAPE =
      List.of("x", "y", "z", "polygon", "disk", "ellipse", "ball", "path");

  static final List<String> COEFFICIENTS =
      List.of("diffusion", "mass", "potential", "density", "vector_potential", "source");

  static final List<String> DOMAIN = join(SHAPE, List.of("axes", "mesh", "holes"));
  static final List<String> EQUATION =
      join(COEFFICIENTS, List.of("force_field", "jumps", "centers"));
  static final List<String> REGION = join(join(SHAPE, List.of("name", "holes")), COEFFICIENTS);
  static final List<String> UNITS = List.of("length", "energy");
  static final List<String> SOLVE =
      List.of("count", "first", "tolerance", "near", "well", "seed", "time_limit");

  private static final List<String> FACES =
      List.of("default", "xmin", "xmax", "ymin", "ymax", "zmin", "zmax", "x", "y", "z");
  static final List<String> BOUNDARY = join(FACES, List.of("bloch", "edges", "holes", "named"));

  private ProblemKeys() {}

  /** Returns a key in lower case, with underscores and in American spelling. */
  static String canonical(String key) {
    String lower = key.strip().toLowerCase(Locale.ROOT);
    return lower.replace('-', '_').replace(' ', '_').replace("centre", "center");
  }

  /** Returns where a key belongs, as the end of a sentence, or an empty string. */
  static String home(String key) {
    List<String> names = List.of("domain", "equation", "solve", "units", "boundary");
    List<List<String>> tables = List.of(DOMAIN, EQUATION, SOLVE, UNITS, BOUNDARY);
    for (int i = 0; i < names.size(); i++) {
      if (tables.get(i).contains(key)) {
        return "under [" + names.get(i) + "]";
      }
    }
    if (key.equals("title")) {
      return "above the first heading";
    }
    return ROOT.contains(key) ? "in a heading of its own, [" + key + "]" : "";
  }

  static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}

package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.result.exact.ExactPair;

/**
 * The [exact] table.
 *
 * @param eigenpairs those of an eigenvalue problem
 * @param solution that of a source problem
 */
public record ExactAnswers(List<ExactPair> eigenpairs, Optional<Expression> solution) {

  static ExactAnswers read(ProblemSection root, boolean source) {
    if (!root.has("exact")) {
      return new ExactAnswers(List.of(), Optional.empty());
    }
    ProblemSection table = root.get("exact").section("eigenvalues", "eigenfunctions", "solution");
    for (String key : table.keys()) {
      if (source && !key.equals("solution")) {
        throw table.fault(key, "A source problem has no eigenpairs. Give its \"solution\".");
      } else if (!source && key.equals("solution")) {
        String remedy = " Give \"eigenvalues\" and \"eigenfunctions\".";
        throw table.fault(key, "Only a problem with a source has a solution." + remedy);
      }
    }
    if (source) {
      return new ExactAnswers(List.of(), Optional.of(table.get("solution").expression()));
    }
    List<ProblemEntry> values = table.get("eigenvalues").oneOrMore();
    if (values.isEmpty()) {
      throw table.fault(
          "eigenvalues", "The list is empty. Give the known eigenvalues, or remove [exact].");
    }
    List<ProblemEntry> functions =
        table.has("eigenfunctions")
            ? table.get("eigenfunctions").items(values.size(), "one formula for each eigenvalue")
            : List.of();
    List<ExactPair> pairs = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      double value = values.get(i).number();
      pairs.add(new ExactPair(value, functions.isEmpty() ? List.of() : parts(functions.get(i))));
    }
    return new ExactAnswers(List.copyOf(pairs), Optional.empty());
  }

  private static List<Expression> parts(ProblemEntry function) {
    List<ProblemEntry> parts =
        function.isList() ? function.items(2, "[real part, imaginary part]") : List.of(function);
    return parts.stream().map(ProblemEntry::expression).toList();
  }
}

package org.eigenloom.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.pod.TableCache;

/**
 * The forms of some modes on the finer rule.
 *
 * @param stiffness from the modes' own values: it has none of the cancellation that the penalties
 *     cause in the basis's matrices
 * @param mass their mass
 * @param checks what each patch found
 */
record FineForms(Dense stiffness, Dense mass, List<QuadratureCheck> checks) {
  /** The small matrices held at once have about so many entries. */
  private static final int BATCH_ENTRIES = 4_000_000;

  static FineForms of(Discretisation system, Dense vectors, double[] values, Arena arena) {
    List<Element> elements = system.elements();
    int count = vectors.columns();
    boolean complex = vectors.isComplex();
    List<PatchFunctions> modes = new ArrayList<>();
    for (Element element : elements) {
      Dense own = system.pencil().rows(vectors, modes.size());
      TableCache tables = element.space().sharesTables(elements.size()) ? system.tables() : null;
      modes.add((frame, scratch) -> element.basis().combine(frame, own, tables, scratch));
    }
    Forms total = Forms.zeros(count, complex, complex, arena);
    QuadratureCheck[] checks = new QuadratureCheck[elements.size()];
    int tasks = elements.size() + system.faces().size();
    int batch = Math.max(Parallel.threads(), BATCH_ENTRIES / (count * count));
    for (int first = 0; first < tasks; first += batch) {
      int start = first;
      try (Arena scratch = new Arena()) {
        IntFunction<Forms> task =
            offset -> {
              int i = start + offset;
              Forms forms = Forms.zeros(count, complex, complex, scratch);
              if (i < checks.length) {
                Dense own = system.pencil().rows(vectors, i);
                checks[i] = QuadratureCheck.of(elements.get(i), own, values, modes.get(i), forms);
              } else {
                system.faces().get(i - checks.length).addTo(forms.kinetic(), elements, modes);
              }
              return forms;
            };
        Parallel.map(Math.min(batch, tasks - start), task).forEach(total::add);
      }
    }
    total.mirror();
    return new FineForms(total.stiffness(arena), total.mass(), List.of(checks));
  }
}

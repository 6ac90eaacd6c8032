package org.eigenloom.estimate;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.assembly.NitscheFace;
import org.eigenloom.assembly.NitscheTerms;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.pod.TableCache;

/**
 * Some modes on the finer rule.
 *
 * @param stiffness their stiffness, from their own values: it has none of the cancellation that the
 *     penalties cause in the basis's matrices
 * @param mass their mass
 * @param audits what each patch found
 */
public record FineForms(Dense stiffness, Dense mass, List<QuadratureCheck> audits) {
  /** From so many plane patches on, whole tables of the check's rule are worth sharing. */
  private static final int SHARING = 12;

  /** The small matrices held at once have about so many entries. */
  private static final int BATCH_ENTRIES = 4_000_000;

  /**
   * Evaluates the forms of some modes on the finer rule.
   *
   * @param fine the same modes in the larger subspace
   */
  public static FineForms of(
      Discretisation system, Dense vectors, Eigenpairs fine, Exterior exterior, Arena arena) {
    List<Element> elements = system.elements();
    List<NitscheFace> faces = system.faces();
    BlockPencil pencil = system.pencil();
    TableCache tables = system.tables();
    int count = vectors.columns();
    boolean complex = vectors.isComplex();
    Cell cell = elements.get(0).patch().cell();
    boolean shared = cell.isRound() || (elements.size() >= SHARING && cell.dimension() < 3);
    List<PatchFunctions> modes = new ArrayList<>();
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      Dense coefficients = pencil.rows(vectors, index);
      modes.add(
          (frame, scratch) ->
              element.basis().combine(frame, coefficients, shared ? tables : null, scratch));
    }
    Forms total = Forms.zeros(count, complex, complex, arena);
    QuadratureCheck[] audits = new QuadratureCheck[elements.size()];
    int tasks = elements.size() + faces.size();
    int batch = Math.max(Parallel.threads(), BATCH_ENTRIES / (count * count));
    for (int first = 0; first < tasks; first += batch) {
      int start = first;
      try (Arena scratch = new Arena()) {
        for (Forms part :
            Parallel.map(
                Math.min(batch, tasks - start),
                offset -> {
                  int index = start + offset;
                  Forms forms = Forms.zeros(count, complex, complex, scratch);
                  if (index < audits.length) {
                    audits[index] =
                        QuadratureCheck.of(
                            elements.get(index),
                            pencil.rows(vectors, index),
                            fine.values(),
                            modes.get(index),
                            pencil.rows(fine.vectors(), index),
                            exterior,
                            forms);
                  } else {
                    addFace(elements, faces.get(index - audits.length), modes, forms.kinetic());
                  }
                  return forms;
                })) {
          total.add(part);
        }
      }
    }
    total.mirror();
    return new FineForms(total.stiffness(arena), total.mass(), List.of(audits));
  }

  private static void addFace(
      List<Element> elements, NitscheFace face, List<PatchFunctions> modes, Dense form) {
    try (Arena arena = new Arena()) {
      List<NitscheTerms> parts = face.parts(elements, modes, Rules.CHECK, arena);
      NitscheTerms sum = parts.get(0);
      if (parts.size() == 2) {
        sum.jump().add(1, parts.get(1).jump());
        sum.numericalFlux().add(1, parts.get(1).numericalFlux());
      }
      sum.addTo(form, sum);
    }
  }
}

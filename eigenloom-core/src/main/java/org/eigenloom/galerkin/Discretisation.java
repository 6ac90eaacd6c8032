package org.eigenloom.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.basis.Tables;
import org.eigenloom.eigen.BlockPencil;
import org.eigenloom.eigen.Pairs;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Rules;

/** A problem on some patches: their elements, the faces between them, and the matrices. */
public final class Discretisation {
  /** From so many plane patches on, whole tables of the check's rule are worth sharing. */
  private static final int SHARING = 12;

  /** The small matrices held at once have about so many entries. */
  private static final int BATCH_ENTRIES = 4_000_000;

  private final List<Element> elements;
  private final List<Face> faces;
  private final BlockPencil pencil;
  private final Tables tables;

  Discretisation(List<Element> elements, List<Face> faces, BlockPencil pencil, Tables tables) {
    this.elements = elements;
    this.faces = faces;
    this.pencil = pencil;
    this.tables = tables;
  }

  /**
   * Some modes on the finer rule.
   *
   * @param stiffness their stiffness, from their own values: it has none of the cancellation that
   *     the penalties cause in the basis's matrices
   * @param mass their mass
   * @param audits what each patch found
   */
  public record Check(Dense stiffness, Dense mass, List<Audit> audits) {}

  /** Returns the elements, in the order of the patches. */
  public List<Element> elements() {
    return elements;
  }

  /** Returns the matrices. */
  public BlockPencil pencil() {
    return pencil;
  }

  /**
   * Evaluates the forms of some modes on the finer rule.
   *
   * @param fine the same modes in the larger subspace
   */
  public Check check(Dense vectors, Pairs fine, Reach reach, Arena arena) {
    int count = vectors.columns();
    boolean complex = vectors.isComplex();
    Cell cell = elements.get(0).patch().cell();
    boolean shared = cell.isRound() || (elements.size() >= SHARING && cell.dimension() < 3);
    List<Functions> modes = new ArrayList<>();
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      Dense coefficients = pencil.rows(vectors, index);
      modes.add(
          (frame, scratch) ->
              element.space().combine(frame, coefficients, shared ? tables : null, scratch));
    }
    Forms total = Forms.zeros(count, complex, complex, arena);
    Audit[] audits = new Audit[elements.size()];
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
                        Audit.of(
                            elements.get(index),
                            pencil.rows(vectors, index),
                            fine.values(),
                            modes.get(index),
                            pencil.rows(fine.vectors(), index),
                            reach,
                            forms);
                  } else {
                    addFace(faces.get(index - audits.length), modes, forms.kinetic());
                  }
                  return forms;
                })) {
          total.add(part);
        }
      }
    }
    total.mirror();
    return new Check(total.stiffness(arena), total.mass(), List.of(audits));
  }

  private void addFace(Face face, List<Functions> modes, Dense form) {
    try (Arena arena = new Arena()) {
      List<Nitsche> parts = face.parts(elements, modes, Rules.CHECK, arena);
      Nitsche sum = parts.get(0);
      if (parts.size() == 2) {
        sum.jump().add(1, parts.get(1).jump());
        sum.load().add(1, parts.get(1).load());
      }
      sum.addTo(form, sum);
    }
  }
}

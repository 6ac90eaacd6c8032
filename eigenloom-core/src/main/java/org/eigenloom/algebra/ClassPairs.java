package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;

/**
 * Eigenpairs of a problem that was solved class by class.
 *
 * @param pairs each as often as its class has copies
 * @param classes the class of each
 * @param repeats whether each is a further copy of the one before it
 */
public record ClassPairs(Eigenpairs pairs, int[] classes, boolean[] repeats) {
  /** Takes the pairs of a problem with one class. */
  static ClassPairs of(Eigenpairs pairs) {
    return new ClassPairs(pairs, new int[pairs.size()], new boolean[pairs.size()]);
  }

  /** Joins the pairs of all classes in ascending order. */
  static ClassPairs merged(List<ClassPencil> pencils, List<Eigenpairs> parts, Arena arena) {
    List<int[]> places = new ArrayList<>();
    boolean complex = false;
    for (int part = 0; part < parts.size(); part++) {
      int copies = pencils.get(part).copies();
      complex |= pencils.get(part).pencil().isComplex();
      for (int k = 0; k < copies * parts.get(part).size(); k++) {
        places.add(new int[] {part, k / copies, k % copies});
      }
    }
    places.sort(Comparator.comparingDouble(place -> parts.get(place[0]).values()[place[1]]));
    int size = places.size();
    Dense vectors = Dense.zeros(pencils.get(0).length(), size, complex, arena);
    var merged =
        new ClassPairs(new Eigenpairs(new double[size], vectors), new int[size], new boolean[size]);
    for (int i = 0; i < size; i++) {
      int[] place = places.get(i);
      Eigenpairs own = parts.get(place[0]);
      merged.pairs.values()[i] = own.values()[place[1]];
      merged.pairs.errors()[i] = own.errors()[place[1]];
      merged.classes[i] = place[0];
      merged.repeats[i] = place[2] > 0;
      pencils
          .get(place[0])
          .expand(own.vectors().columnBlock(place[1], 1), vectors.columnBlock(i, 1));
    }
    return merged;
  }

  ClassPairs with(OtherLevels others) {
    return new ClassPairs(pairs.with(others), classes, repeats);
  }

  /**
   * Returns a copy of the pairs from one index up to another, and any first copy that they need.
   */
  ClassPairs window(int from, int to, Arena arena) {
    int first = from < to && repeats[from] ? from - 1 : from;
    return new ClassPairs(
        pairs.window(first, to - first, arena),
        Arrays.copyOfRange(classes, first, to),
        Arrays.copyOfRange(repeats, first, to));
  }
}

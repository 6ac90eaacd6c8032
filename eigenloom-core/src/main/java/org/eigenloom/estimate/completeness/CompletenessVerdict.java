package org.eigenloom.estimate.completeness;

import java.util.List;
import org.eigenloom.partition.patch.Patch;

/** What a {@link CompletenessCheck} says of some patches. */
public sealed interface CompletenessVerdict {
  /** Returns the places that they miss. */
  List<double[]> points();

  /** No place was found that they miss. */
  record Accepted(Completeness completeness) implements CompletenessVerdict {
    @Override
    public List<double[]> points() {
      return List.of();
    }
  }

  /** A state could live at these points, which are beyond the patches or close to their end. */
  record Outside(List<double[]> points) implements CompletenessVerdict {}

  /** A state could live at a point of a patch, whose basis would not show it. */
  record Unresolved(Patch patch, double[] point) implements CompletenessVerdict {
    @Override
    public List<double[]> points() {
      return List.of(point);
    }
  }
}

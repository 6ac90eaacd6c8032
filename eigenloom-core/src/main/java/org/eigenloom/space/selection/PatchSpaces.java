package org.eigenloom.space.selection;

import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.box.BoxSpace;
import org.eigenloom.space.interval.IntervalSpace;
import org.eigenloom.space.molecular.MolecularSpace;
import org.eigenloom.space.polar.PolarSpace;
import org.eigenloom.space.triangle.TriangleSpace;

/** Chooses the space of each kind of patch. */
public final class PatchSpaces {
  private PatchSpaces() {}

  /** Returns the space of a patch. */
  public static PatchSpace of(Patch patch) {
    if (patch.singularPoints() instanceof Nuclei nuclei) {
      return new MolecularSpace(patch, nuclei);
    }
    return switch (patch.cell()) {
      case INTERVAL -> new IntervalSpace(patch);
      case SQUARE, CUBE -> new BoxSpace(patch);
      case TRIANGLE -> new TriangleSpace(patch);
      case RING, SHELL -> new PolarSpace(patch);
    };
  }
}

package org.eigenloom.solve.modes;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.selection.PatchSpaces;

/** Applies the {@link SignRule} to modes that are given patch by patch. */
public final class PatchSignRule {
  /** Samples in each patch, by dimension: several for each lobe that its basis can hold. */
  private static final int[] SAMPLES = {64, 200, 600};

  private PatchSignRule() {}

  /** Returns the modes with their signs fixed. */
  public static PatchModes apply(List<PatchPiece> pieces) {
    try (Arena arena = new Arena()) {
      List<SignRule.LobeSamples> samples = Parallel.map(pieces, piece -> samples(piece, arena));
      double[] angles = SignRule.angles(samples, new PatchModes(pieces).count());
      List<PatchPiece> turned = new ArrayList<>();
      for (PatchPiece piece : pieces) {
        Dense coefficients = piece.coefficients(arena);
        SignRule.turn(coefficients, angles);
        turned.add(PatchPiece.of(piece.patch(), piece.basis(), coefficients));
      }
      return new PatchModes(turned);
    }
  }

  private static SignRule.LobeSamples samples(PatchPiece piece, Arena arena) {
    Rule rule = PatchSpaces.of(piece.patch()).interior(Fineness.SOLVE);
    Frame frame =
        piece.basis().placement().frame(SignRule.thinned(rule, SAMPLES[rule.dimension() - 1]));
    return new SignRule.LobeSamples(frame.positions(), piece.table(frame, arena));
  }
}

package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.basis.AtomicBasis;
import org.eigenloom.basis.CellBasis;
import org.eigenloom.basis.Enrichment;
import org.eigenloom.basis.Factor;
import org.eigenloom.basis.PlainBasis;
import org.eigenloom.basis.RoundBasis;
import org.eigenloom.basis.Space;
import org.eigenloom.model.Model;
import org.eigenloom.modes.PatchModes;
import org.eigenloom.modes.Piece;
import org.eigenloom.network.Network;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Corner;
import org.eigenloom.patch.Molecular;
import org.eigenloom.patch.Patch;

/** Eigenfunctions that are given patch by patch, in the manifest. Patches share their factors. */
final class PiecesSchema {
  private static final int MOST_FUNCTIONS = 40_000;

  private PiecesSchema() {}

  static void write(PatchModes modes, Draft root, Numbers.Sink numbers) {
    // A record compares its arrays by identity, so equal factors are the shared ones.
    Map<Factor, Integer> indices = new LinkedHashMap<>();
    List<Draft> patches = new ArrayList<>();
    for (Piece piece : modes.pieces()) {
      Space space = piece.space();
      Draft patch = PatchSchema.write(piece.patch()).reals("envelope", space.exponents());
      if (space.basis() instanceof RoundBasis round) {
        patch
            .whole("factor", index(round.radial(), indices))
            .whole("angular_factor", index(round.angular(), indices))
            .flag("pole", round.pole());
      } else if (space.basis() instanceof AtomicBasis atoms) {
        patch
            .whole("factor", index(atoms.radial(), indices))
            .whole("angular_factor", index(atoms.angular(), indices));
      } else {
        patch.whole("factor", index(((PlainBasis) space.basis()).factor(), indices));
      }
      Enrichment enrichment = space.enrichment();
      if (enrichment != null) {
        patch.table(
            "enrichment",
            new Draft()
                .whole("added", enrichment.added())
                .table("weights", numbers.add(enrichment.weights())));
      }
      patches.add(
          patch
              .table("real", numbers.add(piece.real()))
              .table("imaginary", numbers.add(piece.imaginary())));
    }
    List<Draft> factors = new ArrayList<>();
    for (Factor factor : indices.keySet()) {
      factors.add(
          new Draft()
              .text("cell", PatchSchema.name(factor.domain()))
              .table("network", NetworkSchema.write(factor.network(), numbers))
              .whole("functions", factor.size())
              .whole("coarse", factor.coarse())
              .whole("coarser", factor.previous())
              .table("weights", numbers.add(factor.weights())));
    }
    root.tables("factor", factors).tables("patch", patches);
  }

  private static int index(Factor factor, Map<Factor, Integer> indices) {
    indices.putIfAbsent(factor, indices.size());
    return indices.getOrDefault(factor, 0);
  }

  static PatchModes read(Fields root, Model model, int count, Numbers.Source numbers) {
    List<Factor> factors = new ArrayList<>();
    for (Fields factor : root.tables("factor", Fields.ANY)) {
      Cell cell = PatchSchema.cell(factor);
      Network network = NetworkSchema.read(factor.table("network"), cell.dimension(), numbers);
      int size = factor.whole("functions", 1, MOST_FUNCTIONS);
      factors.add(
          new Factor(
              cell,
              network,
              numbers.take(factor, "weights", (long) network.width() * size),
              factor.whole("coarse", 1, size),
              factor.whole("coarser", 0, size)));
    }
    List<Piece> pieces = new ArrayList<>();
    for (Fields fields : root.tables("patch", Fields.ANY)) {
      Patch patch = PatchSchema.read(fields, model);
      Space space = space(fields, patch, factors, numbers);
      long size = (long) space.size() * count;
      pieces.add(
          new Piece(
              patch,
              space,
              numbers.take(fields, "real", size),
              numbers.take(fields, "imaginary", model.isComplex() ? size : 0)));
    }
    root.require(count == 0 || !pieces.isEmpty(), "patch");
    return new PatchModes(pieces);
  }

  private static Space space(
      Fields fields, Patch patch, List<Factor> factors, Numbers.Source numbers) {
    Cell cell = patch.cell();
    if (patch.placement().chart() instanceof Molecular molecule) {
      fields.require(cell == Cell.CUBE, "cell");
      Factor angular = factor(fields, "angular_factor", Cell.SHELL, factors);
      fields.require(
          Math.sqrt(angular.size()) % 1 == 0 && Math.sqrt(angular.coarse()) % 1 == 0,
          "angular_factor");
      CellBasis atoms =
          new AtomicBasis(molecule, factor(fields, "factor", Cell.INTERVAL, factors), angular);
      return new Space(patch.placement(), atoms, new double[cell.sides()], null);
    }
    CellBasis basis =
        cell.isRound()
            ? new RoundBasis(
                factor(fields, "factor", Cell.INTERVAL, factors),
                factor(fields, "angular_factor", cell, factors),
                fields.flag("pole"))
            : new PlainBasis(factor(fields, "factor", cell, factors));
    Enrichment enrichment = null;
    if (fields.has("enrichment")) {
      Corner corner = patch.corner();
      if (corner == null || corner.size() == 0) {
        throw fields.wrong("corner");
      }
      Fields table = fields.table("enrichment");
      int added = table.whole("added", 0, corner.size());
      long size = ((long) basis.size() + corner.size()) * (basis.size() - basis.coarse() + added);
      enrichment = new Enrichment(corner, added, numbers.take(table, "weights", size));
    }
    return new Space(
        patch.placement(), basis, fields.finites("envelope", cell.sides()), enrichment);
  }

  private static Factor factor(Fields fields, String key, Cell cell, List<Factor> factors) {
    Factor factor = factors.get(fields.whole(key, 0, factors.size() - 1));
    fields.require(factor.domain() == cell, key);
    return factor;
  }
}

package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.CornerEnrichment;
import org.eigenloom.space.FlatBasis;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.box.BoxBasis;
import org.eigenloom.space.box.BoxIndices;
import org.eigenloom.space.molecular.MolecularBasis;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.polar.PolarBasis;

/** Eigenfunctions that are given patch by patch, in the manifest. Patches share their factors. */
final class PatchModesSchema {

  private PatchModesSchema() {}

  static void write(PatchModes modes, ManifestDraft root, ArrayStore.Sink numbers) {
    // A record compares its arrays by identity, so equal factors are the shared ones.
    Map<ReferenceBasis, Integer> indices = new LinkedHashMap<>();
    List<ManifestDraft> patches = new ArrayList<>();
    for (PatchPiece piece : modes.pieces()) {
      PatchBasis basis = piece.basis();
      ManifestDraft patch = PatchSchema.write(piece.patch()).reals("envelope", basis.exponents());
      if (basis.cellBasis() instanceof PolarBasis round) {
        patch.whole("factor", index(round.radial(), indices));
        patch.whole("angular_factor", index(round.angular(), indices)).flag("pole", round.pole());
      } else if (basis.cellBasis() instanceof MolecularBasis atoms) {
        patch.whole("factor", index(atoms.radial(), indices));
        patch.whole("angular_factor", index(atoms.angular(), indices));
      } else if (basis.cellBasis() instanceof BoxBasis box) {
        patch.table("products", write(box, indices, numbers));
      } else {
        patch.whole("factor", index(((FlatBasis) basis.cellBasis()).reference(), indices));
      }
      if (!basis.gauge().isStated()) {
        patch.table("gauge", GaugeSchema.write(basis.gauge()));
      }
      CornerEnrichment enrichment = basis.enrichment();
      if (enrichment != null) {
        ManifestDraft draft = patch.newTable("enrichment").whole("added", enrichment.added());
        draft.table("weights", numbers.add(enrichment.weights()));
      }
      patch.table("real", numbers.add(piece.real()));
      patches.add(patch.table("imaginary", numbers.add(piece.imaginary())));
    }
    List<ManifestDraft> factors = new ArrayList<>();
    for (ReferenceBasis factor : indices.keySet()) {
      factors.add(NetworkSchema.write(factor, numbers));
    }
    root.tables("factor", factors).tables("patch", patches);
  }

  private static ManifestDraft write(
      BoxBasis box, Map<ReferenceBasis, Integer> indices, ArrayStore.Sink numbers) {
    List<ManifestDraft> axes = new ArrayList<>();
    for (ReferenceBasis factor : box.factors()) {
      double[] chosen = Arrays.stream(box.set().indices()[axes.size()]).asDoubleStream().toArray();
      axes.add(
          new ManifestDraft()
              .whole("factor", index(factor, indices))
              .table("indices", numbers.add(chosen)));
    }
    ManifestDraft draft = new ManifestDraft().whole("functions", box.size());
    return draft
        .whole("coarse", box.coarse())
        .whole("coarser", box.set().core())
        .tables("axes", axes);
  }

  private static BoxBasis box(
      ManifestFields fields,
      int dimension,
      List<ReferenceBasis> factors,
      ArrayStore.Source numbers) {
    int size = fields.whole("functions", 1, NetworkSchema.MOST_FUNCTIONS);
    List<ReferenceBasis> own = new ArrayList<>();
    int[][] indices = new int[dimension][];
    for (ManifestFields axis : fields.tables("axes", dimension)) {
      ReferenceBasis factor = factor(axis, "factor", Cell.INTERVAL, factors);
      axis.require(factor.size() <= PatchSchema.MOST_ORDER[dimension - 1] + 1, "factor");
      double[] chosen = numbers.take(axis, "indices", size);
      axis.require(
          Arrays.stream(chosen).allMatch(i -> i >= 0 && i < factor.size() && i % 1 == 0),
          "indices");
      indices[own.size()] = Arrays.stream(chosen).mapToInt(i -> (int) i).toArray();
      own.add(factor);
    }
    int coarse = fields.whole("coarse", 1, size);
    return new BoxBasis(own, new BoxIndices(indices, coarse, fields.whole("coarser", 0, coarse)));
  }

  private static int index(ReferenceBasis factor, Map<ReferenceBasis, Integer> indices) {
    indices.putIfAbsent(factor, indices.size());
    return indices.getOrDefault(factor, 0);
  }

  static PatchModes read(ManifestFields root, Model model, int count, ArrayStore.Source numbers) {
    root.require(count == 0 || model.dimension() <= Cell.CUBE.dimension(), "products");
    List<ReferenceBasis> factors = new ArrayList<>();
    for (ManifestFields factor : root.tables("factor", ManifestFields.ANY)) {
      factors.add(NetworkSchema.basis(factor, numbers));
    }
    List<PatchPiece> pieces = new ArrayList<>();
    for (ManifestFields fields : root.tables("patch", ManifestFields.ANY)) {
      Patch patch = PatchSchema.read(fields, model);
      PatchBasis basis = basis(fields, patch, factors, numbers);
      if (fields.has("gauge")) {
        fields.require(model.isComplex(), "gauge");
        basis = basis.in(GaugeSchema.read(fields.table("gauge"), patch));
      }
      long size = (long) basis.size() * count;
      double[] real = numbers.take(fields, "real", size);
      double[] imaginary = numbers.take(fields, "imaginary", model.isComplex() ? size : 0);
      pieces.add(new PatchPiece(patch, basis, real, imaginary));
    }
    root.require(count == 0 || !pieces.isEmpty(), "patch");
    return new PatchModes(pieces);
  }

  private static PatchBasis basis(
      ManifestFields fields, Patch patch, List<ReferenceBasis> factors, ArrayStore.Source numbers) {
    Cell cell = patch.cell();
    if (patch.singularPoints() instanceof Nuclei molecule) {
      fields.require(cell == Cell.CUBE, "cell");
      ReferenceBasis angular = factor(fields, "angular_factor", Cell.SHELL, factors);
      boolean squares = Math.sqrt(angular.size()) % 1 == 0 && Math.sqrt(angular.coarse()) % 1 == 0;
      fields.require(squares, "angular_factor");
      CellBasis atoms =
          new MolecularBasis(molecule, factor(fields, "factor", Cell.INTERVAL, factors), angular);
      return new PatchBasis(patch.placement(), atoms, new double[cell.sides()], null, 1);
    }
    if (fields.has("products")) {
      fields.require(cell == Cell.SQUARE || cell == Cell.CUBE, "products");
      CellBasis box = box(fields.table("products"), cell.dimension(), factors, numbers);
      return new PatchBasis(
          patch.placement(), box, fields.finites("envelope", cell.sides()), null, 1);
    }
    ReferenceBasis first = factor(fields, "factor", cell.isRound() ? Cell.INTERVAL : cell, factors);
    CellBasis cellBasis =
        cell.isRound()
            ? new PolarBasis(
                first, factor(fields, "angular_factor", cell, factors), fields.flag("pole"))
            : new FlatBasis(first);
    CornerEnrichment enrichment = null;
    if (fields.has("enrichment")) {
      Corner corner = patch.corner();
      if (corner == null || corner.size() == 0) {
        throw fields.wrong("corner");
      }
      ManifestFields table = fields.table("enrichment");
      int added = table.whole("added", 0, corner.size());
      long size =
          ((long) cellBasis.size() + corner.size())
              * (cellBasis.size() - cellBasis.coarse() + added);
      enrichment = new CornerEnrichment(corner, added, numbers.take(table, "weights", size));
    }
    return new PatchBasis(
        patch.placement(), cellBasis, fields.finites("envelope", cell.sides()), enrichment, 1);
  }

  private static ReferenceBasis factor(
      ManifestFields fields, String key, Cell cell, List<ReferenceBasis> factors) {
    ReferenceBasis factor = factors.get(fields.whole(key, 0, factors.size() - 1));
    fields.require(factor.domain() == cell, key);
    return factor;
  }
}

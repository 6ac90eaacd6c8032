package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.ProductModes;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.AxisNetwork;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductVectors;

/** Eigenfunctions that are sums of products, in the manifest. */
final class ProductModesSchema {
  private ProductModesSchema() {}

  static ManifestDraft write(ProductModes modes, ArrayStore.Sink numbers) {
    List<ManifestDraft> axes = new ArrayList<>();
    for (AxisFunctions axis : modes.axes()) {
      AxisNetwork network = axis.network();
      ManifestDraft draft =
          new ManifestDraft()
              .reals("window", network.ends())
              .reals("envelope", network.powers())
              .real("wave_number", network.waveNumber());
      draft
          .table("factor", NetworkSchema.write(network.basis(), numbers))
          .whole("functions", axis.size())
          .flag("complex", axis.imaginary().length > 0);
      axes.add(
          draft
              .table("real", numbers.add(axis.real()))
              .table("imaginary", numbers.add(axis.imaginary())));
    }
    ProductSet set = modes.products();
    double[] indices = new double[set.size() * set.dimension()];
    Arrays.setAll(indices, i -> set.index(i / set.dimension(), i % set.dimension()));
    ManifestDraft draft =
        new ManifestDraft().whole("size", set.size()).table("indices", numbers.add(indices));
    draft
        .table("real", numbers.add(modes.coefficients().real()))
        .table("imaginary", numbers.add(modes.coefficients().imaginary()));
    return draft.tables("axis", axes);
  }

  static ProductModes read(
      ManifestFields fields, Model model, int count, ArrayStore.Source numbers) {
    List<AxisFunctions> axes =
        fields.tables("axis", model.dimension()).stream()
            .map(axis -> axis(axis, model.isComplex(), numbers))
            .toList();
    int size = fields.whole("size", 1, Integer.MAX_VALUE);
    double[] indices = numbers.take(fields, "indices", (long) size * axes.size());
    ProductSet set = new ProductSet(axes.stream().mapToInt(AxisFunctions::size).toArray());
    for (int product = 0; product < size; product++) {
      int[] index = new int[axes.size()];
      for (int axis = 0; axis < index.length; axis++) {
        double own = indices[product * index.length + axis];
        fields.require(own == Math.rint(own) && own >= 0 && own < axes.get(axis).size(), "indices");
        index[axis] = (int) own;
      }
      long key = set.key(index);
      // Each product comes after those below it, so the set is downward closed.
      for (int axis = 0; axis < index.length; axis++) {
        fields.require(
            index[axis] == 0
                || set.find(key + set.move(axis, index[axis], index[axis] - 1))
                    != ProductSet.ABSENT,
            "indices");
      }
      fields.require(set.add(index, key) == product, "indices");
    }
    long entries = (long) size * count;
    return new ProductModes(
        axes,
        set,
        new ProductVectors(
            size,
            numbers.take(fields, "real", entries),
            numbers.take(fields, "imaginary", model.isComplex() ? entries : 0)));
  }

  private static AxisFunctions axis(
      ManifestFields fields, boolean complexProblem, ArrayStore.Source numbers) {
    double[] ends = fields.finites("window", 2);
    fields.require(ends[0] < ends[1] && Double.isFinite(ends[1] - ends[0]), "window");
    ReferenceBasis basis = NetworkSchema.basis(fields.table("factor"), numbers);
    fields.require(basis.domain() == Cell.INTERVAL || basis.domain() == Cell.RING, "factor");
    AxisNetwork network =
        new AxisNetwork(ends, fields.finites("envelope", 2), fields.finite("wave_number"), basis);
    boolean complex = fields.flag("complex");
    fields.require(complexProblem || !(complex || network.waveNumber() != 0), "complex");
    long entries =
        (long) basis.size() * fields.whole("functions", 1, Math.min(Short.MAX_VALUE, basis.size()));
    return new AxisFunctions(
        network,
        numbers.take(fields, "real", entries),
        numbers.take(fields, "imaginary", complex ? entries : 0));
  }
}

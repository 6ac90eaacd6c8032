package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.ReferenceBasis;

/** A network, and its POD, in the manifest. */
final class NetworkSchema {
  /** Far above any width in use; it keeps a batch of features within a matrix's limit. */
  private static final int MOST_NEURONS = 50_000;

  static final int MOST_FUNCTIONS = 40_000;

  private NetworkSchema() {}

  static ManifestDraft write(ReferenceBasis basis, ArrayStore.Sink numbers) {
    ManifestDraft draft = new ManifestDraft().text("cell", PatchSchema.name(basis.domain()));
    draft.table("network", write(basis.network(), numbers)).whole("functions", basis.size());
    draft.whole("coarse", basis.coarse()).whole("coarser", basis.previous());
    return draft.table("weights", numbers.add(basis.weights()));
  }

  static ReferenceBasis basis(ManifestFields fields, ArrayStore.Source numbers) {
    Cell cell = PatchSchema.cell(fields);
    Network network = read(fields.table("network"), cell.dimension(), numbers);
    int size = fields.whole("functions", 1, MOST_FUNCTIONS);
    double[] weights = numbers.take(fields, "weights", (long) network.width() * size);
    return new ReferenceBasis(
        cell,
        network,
        weights,
        fields.whole("coarse", 1, size),
        fields.whole("coarser", 0, size),
        false);
  }

  static ManifestDraft write(Network network, ArrayStore.Sink numbers) {
    List<ManifestDraft> layers = new ArrayList<>();
    for (Layer layer : network.layers()) {
      ManifestDraft draft = new ManifestDraft().whole("neurons", layer.outputs());
      draft.table("weights", numbers.add(layer.weights()));
      layers.add(draft.table("biases", numbers.add(layer.biases())));
    }
    String activation =
        switch (network.activation()) {
          case SIN -> "sin";
          case TANH -> "tanh";
        };
    return new ManifestDraft().text("activation", activation).tables("layers", layers);
  }

  static Network read(ManifestFields fields, int inputs, ArrayStore.Source numbers) {
    List<Layer> layers = new ArrayList<>();
    long before = inputs;
    for (ManifestFields layer : fields.tables("layers", ManifestFields.ANY)) {
      int neurons = layer.whole("neurons", 1, MOST_NEURONS);
      double[] weights = numbers.take(layer, "weights", before * neurons);
      layers.add(new Layer(weights, numbers.take(layer, "biases", neurons)));
      before = neurons;
    }
    fields.require(!layers.isEmpty(), "layers");
    return switch (fields.text("activation")) {
      case "sin" -> new Network(layers, Activation.SIN);
      case "tanh" -> new Network(layers, Activation.TANH);
      default -> throw fields.wrong("activation");
    };
  }
}

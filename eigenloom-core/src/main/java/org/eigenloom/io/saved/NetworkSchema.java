package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.network.Network;

/** A network in the manifest. */
final class NetworkSchema {
  /** Far above any width in use; it keeps a batch of features within a matrix's limit. */
  private static final int MOST_NEURONS = 50_000;

  private NetworkSchema() {}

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

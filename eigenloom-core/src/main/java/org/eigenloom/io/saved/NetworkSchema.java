package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.network.Activation;
import org.eigenloom.network.Layer;
import org.eigenloom.network.Network;

/** A network in the manifest. */
final class NetworkSchema {
  /** Far above any width in use; it keeps a batch of features within a matrix's limit. */
  private static final int MOST_NEURONS = 50_000;

  private NetworkSchema() {}

  static Draft write(Network network, Numbers.Sink numbers) {
    List<Draft> layers = new ArrayList<>();
    for (Layer layer : network.layers()) {
      layers.add(
          new Draft()
              .whole("neurons", layer.outputs())
              .table("weights", numbers.add(layer.weights()))
              .table("biases", numbers.add(layer.biases())));
    }
    String activation =
        switch (network.activation()) {
          case SIN -> "sin";
          case TANH -> "tanh";
        };
    return new Draft().text("activation", activation).tables("layers", layers);
  }

  static Network read(Fields fields, int inputs, Numbers.Source numbers) {
    List<Layer> layers = new ArrayList<>();
    long before = inputs;
    for (Fields layer : fields.tables("layers", Fields.ANY)) {
      int neurons = layer.whole("neurons", 1, MOST_NEURONS);
      layers.add(
          new Layer(
              numbers.take(layer, "weights", before * neurons),
              numbers.take(layer, "biases", neurons)));
      before = neurons;
    }
    fields.require(!layers.isEmpty(), "layers");
    return new Network(
        layers,
        switch (fields.text("activation")) {
          case "sin" -> Activation.SIN;
          case "tanh" -> Activation.TANH;
          default -> throw fields.wrong("activation");
        });
  }
}

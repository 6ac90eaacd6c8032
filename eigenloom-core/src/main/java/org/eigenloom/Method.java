package org.eigenloom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.io.toml.TomlNode;

/**
 * Fixed settings for the method as it was published: one trained network on a whole box. A problem
 * that has them is solved this way and not automatically. Each method returns a new value and
 * matches a key of the [method] table; what is not set is chosen from the problem. Faults are
 * reported when the problem is built.
 *
 * <pre>{@code
 * Problem.on(domain).method(Method.defaults().features(300).firstLayerScale(2)).build();
 * }</pre>
 */
public final class Method {
  private final Map<String, Object> keys;

  private Method(Map<String, Object> keys) {
    this.keys = keys;
  }

  /** Returns the method with nothing set. */
  public static Method defaults() {
    return new Method(Map.of());
  }

  /** Sets the widths of the hidden layers, of which there may be none. */
  public Method layers(int... widths) {
    return with("layers", Arrays.stream(widths).boxed().toList());
  }

  /** Sets M, the width of the subspace layer. */
  public Method features(int count) {
    return with("features", count);
  }

  /** Sets the activation: "sin" or "tanh". */
  public Method activation(String name) {
    return with("activation", name);
  }

  /** Sets the factor on the first layer's initial weights and biases. */
  public Method firstLayerScale(double factor) {
    return with("first_layer_scale", factor);
  }

  /** Sets the network's inputs: the coordinates "scaled" to the domain, or "raw". */
  public Method coordinates(String kind) {
    return with("coordinates", kind);
  }

  /** Sets Adam's step. */
  public Method learningRate(double rate) {
    return with("learning_rate", rate);
  }

  /** Sets the loss's relative change, or for a source problem its ratio, that ends training. */
  public Method epsilon(double threshold) {
    return with("epsilon", threshold);
  }

  /** Sets the number of epochs over which the loss's changes are summed. */
  public Method window(int epochs) {
    return with("window", epochs);
  }

  /** Sets the most epochs; 0 leaves the network untrained. */
  public Method maxEpochs(int epochs) {
    return with("max_epochs", epochs);
  }

  /** Sets the share that POD may discard. */
  public Method gamma(double share) {
    return with("gamma", share);
  }

  /** Sets how POD measures that share: by "amplitude" or by "energy". */
  public Method indicator(String name) {
    return with("indicator", name);
  }

  /** Sets the basis: the "pod" modes, the unreduced "features", or the trained "outputs". */
  public Method basis(String name) {
    return with("basis", name);
  }

  /** Sets the family of the rule: "legendre", "hermite" or "polar". */
  public Method quadrature(String name) {
    return with("quadrature", name);
  }

  /** Sets the points of each panel: one number, or one for each axis. */
  public Method points(int... counts) {
    return with("points", Arrays.stream(counts).boxed().toList());
  }

  /** Sets the number of angles of a polar rule. */
  public Method angles(int count) {
    return with("angles", count);
  }

  /** Sets the distances from the center at which panels join, from 0 upwards. */
  public Method edges(double... distances) {
    return with("edges", distances);
  }

  /** Adds the envelope exp(-|x - center|^2 / (2 width^2)), by default about the origin. */
  public Method gaussian(double width, double... center) {
    return envelope("width", width, center);
  }

  /** Adds the envelope exp(-rate |x - center|), by default about the origin. */
  public Method exponential(double rate, double... center) {
    return envelope("rate", rate, center);
  }

  private Method envelope(String key, double value, double[] center) {
    List<TomlNode> envelopes = new ArrayList<>();
    if (keys.get("envelopes") instanceof TomlNode.Items earlier) {
      envelopes.addAll(earlier.values());
    }
    TomlNode centered = JavaValues.table(key, value, "center", center);
    envelopes.add(center.length == 0 ? JavaValues.table(key, value) : centered);
    return with("envelopes", envelopes);
  }

  private Method with(String key, Object value) {
    Map<String, Object> next = new LinkedHashMap<>(keys);
    next.put(key, JavaValues.of(value));
    return new Method(next);
  }

  TomlNode.Table node() {
    return (TomlNode.Table) JavaValues.of(keys);
  }
}

package org.eigenloom.solve.source;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.fixed.MethodRecipe;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.training.StoppingRule;

/** The networks that a source problem tries in turn; just one, if [method] states its features. */
record NetworkSequence(Extent.Box box, MethodSettings settings) {

  /** M, and the first layer's scale at which POD keeps most of the M features. */
  private record Level(int features, double scale) {}

  /** By dimension. These networks have no hidden layer, which gave more digits for each feature. */
  private static final List<List<Level>> LEVELS =
      List.of(
          List.of(new Level(80, 10), new Level(200, 50), new Level(500, 200), new Level(1400, 700)),
          List.of(new Level(300, 8), new Level(600, 14), new Level(1000, 22), new Level(1500, 32)),
          List.of(new Level(500, 3), new Level(1000, 5.5), new Level(1500, 7.5)));

  /** Least squares have (1 + d) M columns, and their factor must fit in memory on each core. */
  private static final int MOST_COLUMNS = 6000;

  /** Training only adapts the features, and least squares give the digits, so it is short. */
  private static final double LOSS_RATIO = 1e-2;

  private static final int MOST_EPOCHS = 500;

  /** Adam's usual step with hidden layers, and a larger one for a single layer. */
  private static final double DEEP_RATE = 1e-3;

  private static final double SHALLOW_RATE = 1e-2;

  /** Least squares by QR tolerate the noisy last POD modes; a Galerkin projection does not. */
  private static final double GAMMA = 1e-14;

  int count() {
    return settings.shape().features().isPresent() ? 1 : LEVELS.get(box.dimension() - 1).size();
  }

  MethodRecipe recipe(int index, long seed) {
    int d = box.dimension();
    List<Level> levels = LEVELS.get(d - 1);
    Level level = levels.get(index);
    for (Level larger : levels) {
      level = larger.features <= settings.shape().features().orElse(0) ? larger : level;
    }
    boolean deep = !settings.shape().layers().orElse(List.of()).isEmpty();
    InputScaling scaling = InputScaling.of(box);
    double length = settings.shape().raw() ? scaling.longest() : 1;
    double scale = level.scale / (deep ? MethodRecipe.DEPTH_GAIN : 1) / length;
    Network network = settings.shape().network(d, List.of(), level.features, scale, seed);
    if ((1 + d) * network.width() > MOST_COLUMNS) {
      String limit = "A source problem in this dimension takes at most " + MOST_COLUMNS / (1 + d);
      throw new BadInput("method.features", limit + " features. Use fewer.");
    }
    StoppingRule stopping =
        new StoppingRule.Fallen(settings.schedule().epsilon().orElse(LOSS_RATIO));
    double gamma = settings.indicator() == Pod.Indicator.ENERGY ? GAMMA * GAMMA : GAMMA;
    return new MethodRecipe(
        settings.shape().raw() ? InputScaling.raw(d) : scaling,
        network,
        List.of(new Envelope.Product(List.of())),
        grid(network.width()),
        settings.schedule().plan(deep ? DEEP_RATE : SHALLOW_RATE, stopping, MOST_EPOCHS, false),
        new Pod.RankRule(settings.indicator(), settings.gamma().orElse(gamma), false),
        MethodSettings.Basis.POD);
  }

  /** Least squares need no exact rule, only more points than features: M + 20, or 1.7^d M. */
  private BoxQuadrature grid(int features) {
    int d = box.dimension();
    int points = (int) Math.ceil(d == 1 ? features + 20 : 1.7 * Math.pow(features, 1.0 / d));
    List<BoxQuadrature> axes = new ArrayList<>();
    double size = 1;
    for (int axis = 0; axis < d; axis++) {
      int count = settings.quadrature().points(axis, points);
      axes.add(new BoxQuadrature.Panels(new double[] {box.low()[axis], box.high()[axis]}, count));
      size *= count;
    }
    MethodSettings.Quadrature.requireSize(size);
    return new BoxQuadrature.Tensor(axes);
  }
}

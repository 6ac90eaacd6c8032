package org.eigenloom.solve.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.Outcome;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.training.StoppingRule;

/**
 * Completes a [method] table: the paper's values where it has one, and else the problem's scales.
 */
final class MethodDefaults {
  private static final List<Integer> LAYERS = List.of(100, 100, 100);
  private static final double LEARNING_RATE = 1e-3;
  private static final int WINDOW = 10;
  private static final int MOST_EPOCHS = 5000;
  private static final int BASELINE_EPOCHS = 25_000;

  /** Training stops at this relative change of the loss, and sooner if the modes decay. */
  private static final double EPSILON = 1e-3;

  private static final double OPEN_EPSILON = 1e-2;

  /** The share that POD discards; a singular potential magnifies the noise in the last modes. */
  private static final double GAMMA = 1e-11;

  private static final double COULOMB_GAMMA = 1e-10;

  /** By dimension: M for a few modes, and what each further one needs, for about ten digits. */
  private static final int[][] FEATURES = {{80, 4}, {240, 8}, {800, 16}};

  /** The first layer's scale per radian that the fastest mode turns over a unit of the inputs. */
  private static final double SCALE_PER_RADIAN = 0.4;

  /** Below this scale the features are so alike that POD leaves too few. */
  private static final double LEAST_SCALE = 1.5;

  /** A ladder of rates carries the radial shape, and leaves the features little to resolve. */
  private static final double COULOMB_SCALE = 0.9;

  /** Modes that fill an interval have a spread of 0.18 to 0.29 of it; narrower ones decay. */
  private static final double CONFINED = 0.175;

  /** Neighbouring envelopes of a ladder differ in length by this factor. */
  private static final double RUNG = 1.8;

  /** The limit on a ladder's envelopes, and on the order of unreduced matrices. */
  private static final int MOST_RUNGS = 12;

  private static final int MOST_UNREDUCED = 2000;

  /** No mode matters beyond so many times the widest one's spread. */
  private static final double REACH = 10;

  private final Model model;
  private final Extent.Box box;
  private final MethodSettings settings;
  private final Outcome reference;
  private final ModeStatistics statistics;
  private final Optional<double[]> nucleus;

  /** The axes along which the modes decay, whether or not there are walls further out. */
  private final int[] open;

  /** Takes the scales from the modes that the automatic solver found. */
  MethodDefaults(Model model, MethodSettings settings, Outcome reference) {
    this.model = model;
    box = (Extent.Box) model.extent();
    this.settings = settings;
    this.reference = reference;
    statistics = ModeStatistics.of(model, reference.modes());
    nucleus = findNucleus();
    IntPredicate confined =
        axis -> statistics.widest()[axis] < CONFINED * (box.high()[axis] - box.low()[axis]);
    open = IntStream.range(0, box.dimension()).filter(confined).toArray();
  }

  MethodRecipe recipe(long seed) {
    InputScaling scaling = scaling();
    List<Envelope> decays = settings.envelopes().isEmpty() ? decays() : settings.envelopes();
    Network network = network(scaling, seed);
    if (settings.basis() == MethodSettings.Basis.FEATURES
        && network.width() * decays.size() > MOST_UNREDUCED) {
      String limit = "Without POD, features times envelopes may be at most " + MOST_UNREDUCED;
      throw new BadInput("method.basis", limit + ". Use fewer.");
    }
    boolean baseline = settings.basis() == MethodSettings.Basis.OUTPUTS;
    MethodSettings.Schedule schedule = settings.schedule();
    double epsilon =
        schedule.epsilon().orElse(baseline ? 0 : open.length == 0 ? EPSILON : OPEN_EPSILON);
    StoppingRule stopping = new StoppingRule.Settled(epsilon, schedule.window().orElse(WINDOW));
    EnvelopeSupport support = EnvelopeSupport.of(decays, scaling);
    return new MethodRecipe(
        settings.shape().raw() ? InputScaling.raw(box.dimension()) : scaling,
        network,
        decays.stream().map(this::walled).toList(),
        new QuadratureChoice(box, settings.quadrature(), support, network.width()).choose(nucleus),
        schedule.plan(LEARNING_RATE, stopping, baseline ? BASELINE_EPOCHS : MOST_EPOCHS, baseline),
        new Pod.RankRule(settings.indicator(), gamma(), false),
        settings.basis());
  }

  private double gamma() {
    double share = nucleus.isPresent() ? COULOMB_GAMMA : GAMMA;
    boolean squared = settings.indicator() == Pod.Indicator.ENERGY;
    return settings.gamma().orElse(squared ? share * share : share);
  }

  /** Maps a finite axis to [-1, 1], and an open one by the size of the widest mode. */
  private InputScaling scaling() {
    InputScaling scaling = InputScaling.of(box);
    for (int axis : open) {
      scaling.center()[axis] = statistics.center()[axis];
      scaling.lengths()[axis] = statistics.widest()[axis];
    }
    return scaling;
  }

  private Network network(InputScaling scaling, long seed) {
    int d = box.dimension();
    double radians = 0;
    for (int axis = 0; axis < d && !isLadder(); axis++) {
      radians = Math.max(radians, statistics.fastest()[axis] * scaling.lengths()[axis]);
    }
    boolean coulomb = nucleus.isPresent() && isLadder();
    double scale = coulomb ? COULOMB_SCALE : Math.max(LEAST_SCALE, SCALE_PER_RADIAN * radians);
    if (settings.shape().layers().orElse(LAYERS).isEmpty()) {
      scale *= MethodRecipe.DEPTH_GAIN;
    }
    if (settings.shape().raw()) {
      scale /= scaling.longest();
    }
    int count = reference.eigenvalues().length;
    int width =
        Math.min(MethodSettings.MOST_NEURONS, FEATURES[d - 1][0] + FEATURES[d - 1][1] * count);
    return settings.shape().network(d, LAYERS, width, scale, seed);
  }

  /** Exponential tails, cusps and half-lines take a ladder: envelopes of several lengths. */
  private boolean isLadder() {
    boolean halfOpen = false;
    for (int axis : open) {
      halfOpen |= Double.isFinite(box.low()[axis]) != Double.isFinite(box.high()[axis]);
    }
    return open.length > 0
        && (halfOpen || nucleus.isPresent() || reference.continuum().isPresent());
  }

  private List<Envelope> decays() {
    if (nucleus.isPresent()) {
      // The cusp exp(-r / a) has a spread of about a, so these lengths bracket it and the tails.
      double shortest = Arrays.stream(statistics.narrowest()).min().orElseThrow() / 2;
      double longest = Vectors.largest(statistics.widest());
      return Arrays.stream(ladder(shortest, longest))
          .<Envelope>mapToObj(length -> new Envelope.Exponential(nucleus.get(), 1 / length))
          .toList();
    }
    double[] factors = {1};
    if (isLadder()) {
      // Exponential tails outlast a Gaussian, so the widest one is three of the largest spreads.
      double ratio = 0;
      for (int axis : open) {
        ratio = Math.max(ratio, statistics.widest()[axis] / statistics.width()[axis]);
      }
      factors = ladder(0.5, 3 * ratio);
    }
    return Arrays.stream(factors).mapToObj(this::gaussian).toList();
  }

  private static double[] ladder(double shortest, double longest) {
    int steps =
        (int) Math.min(MOST_RUNGS - 1, Math.ceil(Math.log(longest / shortest) / Math.log(RUNG)));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> shortest * Math.pow(longest / shortest, (double) i / steps))
        .toArray();
  }

  private Envelope gaussian(double factor) {
    double[] widths = Vectors.filled(box.dimension(), Double.POSITIVE_INFINITY);
    for (int axis : open) {
      widths[axis] = factor * statistics.width()[axis];
    }
    return new Envelope.Gaussian(statistics.center(), widths);
  }

  /** Multiplies an envelope by a factor that vanishes on each Dirichlet wall. */
  private Envelope walled(Envelope decay) {
    List<Envelope> factors = new ArrayList<>(List.of(decay));
    for (int face = 0; face < 2 * box.dimension(); face++) {
      double position = box.position(face);
      if (Double.isFinite(position)
          && model.conditions().get(face) instanceof Condition.Dirichlet) {
        double length = 2 * scaling().lengths()[face / 2];
        factors.add(new Envelope.WallFactor(face / 2, position, face % 2 == 0 ? length : -length));
      }
    }
    return new Envelope.Product(List.copyOf(factors));
  }

  /** Returns the point where a coefficient is singular, if the modes come near one. */
  private Optional<double[]> findNucleus() {
    double[] low = new double[box.dimension()];
    double[] high = new double[box.dimension()];
    for (int axis = 0; axis < low.length; axis++) {
      double reach = REACH * statistics.widest()[axis];
      low[axis] = Math.max(box.low()[axis], statistics.center()[axis] - reach);
      high[axis] = Math.min(box.high()[axis], statistics.center()[axis] + reach);
    }
    List<double[]> centers = Singularities.of(model, low, high).centers();
    if (centers.size() > 1) {
      throw new BadInput(
          "method",
          "The potential is singular at %s points, and [method] has a rule for one. Remove the table to use the automatic solver."
              .formatted(centers.size()));
    }
    return centers.stream().findFirst();
  }
}

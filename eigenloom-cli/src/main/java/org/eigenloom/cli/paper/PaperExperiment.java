package org.eigenloom.cli.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.eigenloom.Domain;
import org.eigenloom.Method;
import org.eigenloom.Problem;

/** The problems of the paper's Section 4, with its settings and our departures from them. */
enum PaperExperiment {
  SQUARE("Laplacian on the unit square", 300, 6),
  OSCILLATOR("Harmonic oscillator", 900, 1),
  COUPLED_OSCILLATOR("Coupled harmonic oscillator", 900, 1),
  HYDROGEN("Hydrogen atom in two dimensions", 1000, 0.1),
  HYDROGEN_RANDOM("Hydrogen atom with ten random decay rates", 1000, 0.1);

  /** The eigenpairs of every experiment. */
  static final int COUNT = 15;

  /** Nine panels of 11 points are as many as the paper's 99, and reach past the widest state. */
  private static final double[] RADIAL_EDGES = {0, 0.5, 1.5, 4, 9, 18, 32, 55, 90, 140};

  /** The random rates lie between these, around the exact ones of 2/7 to 2. */
  private static final double LEAST_RATE = 0.1;

  private static final double GREATEST_RATE = 2.1;

  private final String title;
  private final int features;
  private final double firstLayerScale;

  PaperExperiment(String title, int features, double firstLayerScale) {
    this.title = title;
    this.features = features;
    this.firstLayerScale = firstLayerScale;
  }

  /** Returns the name on the command line. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return title;
  }

  /** Returns the paper's M. */
  int features() {
    return features;
  }

  /** Returns the paper's gamma. */
  double gamma() {
    return this == SQUARE ? 1e-11 : 1e-10;
  }

  /** Returns the paper's epsilon. */
  double epsilon() {
    return this == SQUARE ? 1e-3 : 1e-2;
  }

  /** Returns the problem with its exact answers, to be solved by the given method. */
  Problem problem(Method method) {
    Problem.Builder plane = Problem.on(Domain.plane()).diffusion(0.5);
    Problem.Builder problem =
        switch (this) {
          case SQUARE -> ExactStates.square(Problem.on(Domain.rectangle(0, 1, 0, 1)));
          case OSCILLATOR -> oscillator(plane, 1, 0, 1);
          case COUPLED_OSCILLATOR -> oscillator(plane, 0.8851, -0.1382, 1.1933);
          case HYDROGEN, HYDROGEN_RANDOM -> ExactStates.hydrogen(plane.potential("-1/r"));
        };
    return problem.title(title).method(method).build();
  }

  private static Problem.Builder oscillator(Problem.Builder plane, double a, double b, double c) {
    String potential = "(" + a + "*x^2 + " + 2 * b + "*x*y + " + c + "*y^2)/2";
    return ExactStates.oscillator(plane.potential(potential), a, b, c);
  }

  /** Returns the network, the envelopes and the quadrature, which the baseline shares. */
  Method network(boolean literal, long seed) {
    Method shape = Method.defaults().layers(100, 100, 100).features(features).activation("sin");
    double scale = literal ? 1 : firstLayerScale;
    Method method = shape.coordinates("raw").firstLayerScale(scale).learningRate(1e-3);
    if (this == SQUARE) {
      return method.quadrature("legendre").points(32);
    }
    if (!isHydrogen()) {
      return method.quadrature("hermite").points(99).gaussian(1);
    }
    SplittableRandom random = new SplittableRandom(seed).split().split();
    for (int i = 0; i < (this == HYDROGEN ? 5 : 10); i++) {
      method =
          method.exponential(
              this == HYDROGEN ? 2.0 / (2 * i + 1) : random.nextDouble(LEAST_RATE, GREATEST_RATE));
    }
    return method.quadrature("polar").points(11).edges(RADIAL_EDGES).angles(80);
  }

  private boolean isHydrogen() {
    return this == HYDROGEN || this == HYDROGEN_RANDOM;
  }

  /** Returns, as sentences, everything that is done otherwise than the paper says. */
  List<String> departures(boolean literal) {
    List<String> departures = new ArrayList<>();
    departures.add(
        "The outputs are orthonormalised by QR before the trace is taken. The loss is the same, but formed from the mass matrix it is noise.");
    departures.add(
        "A last Rayleigh-Ritz step on the 15 eigenfunctions, on a finer rule, removes the large eigenproblem's rounding.");
    if (this == SQUARE) {
      departures.add("The exact eigenvalues are pi^2 (n1^2 + n2^2); the paper prints pi for pi^2.");
    } else if (this == COUPLED_OSCILLATOR) {
      departures.add(
          "The exact frequencies are computed from the matrix; the paper rounds them to ten digits.");
    } else if (isHydrogen()) {
      departures.add(
          "The 99 radii are Gauss panels out to r = 140, the 80 angles are equally spaced, and the Jacobian is r. Hermite points end at r = 13, far inside the widest states.");
      departures.add(
          "Each envelope's products are scaled to norm 1 and reduced before the joint POD.");
      departures.add(
          this == HYDROGEN
              ? "There are five envelopes, i = 0 to 4; the paper says five and lists four."
              : "The rates are uniform between %s and %s; the paper gives no interval."
                  .formatted(LEAST_RATE, GREATEST_RATE));
    }
    if (this != SQUARE) {
      departures.add(
          "Training leaves out the points that hold less than 1e-19 of the envelopes' squared norm, which are lost in the loss's sums.");
    }
    if (!literal && firstLayerScale != 1) {
      departures.add(
          "The first layer starts at %s times PyTorch's default, to suit the size of the states. --literal leaves this out."
              .formatted(firstLayerScale));
    }
    return departures;
  }
}

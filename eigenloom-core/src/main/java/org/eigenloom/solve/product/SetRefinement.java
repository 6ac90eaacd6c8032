package org.eigenloom.solve.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.algebra.DiagonalDavidson;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.assembly.product.CouplingSearch;
import org.eigenloom.assembly.product.ProductOperator;
import org.eigenloom.assembly.product.ProductPencil;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.product.Effectivity;
import org.eigenloom.estimate.product.MarginResiduals;
import org.eigenloom.estimate.product.ProductBudget;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductVectors;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/** The set of products on some trained axes, which grows from round to round by the residuals. */
final class SetRefinement {
  /** Levels crowd as they rise, so there is a guard for each so many states. */
  private static final int STATES_PER_GUARD = 12;

  /** The first set has so many products for each state that is followed. */
  private static final int FIRST_SIZE = 3;

  /** Its iteration starts from twice as many products as states, but from at most so many more. */
  private static final int MOST_SPARE = 100;

  /** A set with its margin is so many times its size, and has at least so many more products. */
  private static final double WITH_MARGIN = 4;

  private static final int LEAST_MARGIN = 300;

  /**
   * Where terms cancel, the search ranks products poorly. So before a solve ends, a small margin
   * grows until what the search has left out is below this share of the error allowed, or it has so
   * many products, or their passes over all states are so many.
   */
  private static final double UNSEEN = 0.03;

  private static final double LAST_MARGIN = 30_000;
  private static final double LAST_MARGIN_WORK = 2e8;

  /** Each margin has at least this share of the set's size in products that the last one lacked. */
  private static final double FRESH = 0.5;

  /** A set grows at most so many times in a round, or by so many products. */
  private static final double MOST_GROWTH = 3;

  private static final int SMALL_GROWTH = 100;

  /**
   * Growth aims at this share of the error allowed, and the iteration at this share of that
   * expected.
   */
  private static final double AIM = 0.55;

  private static final double ITERATION_AIM = 0.03;

  /** The first round's iteration is accurate to this share of the spread. */
  private static final double FIRST_ACCURACY = 1e-5;

  /** The preconditioner's least gap, as a share of the spread. */
  private static final double LEAST_GAP = 0.02;

  /** A set has stalled if so many rounds have not halved its estimate. */
  private static final int STALLED = 4;

  /** A small set is cheap and grows slowly, so it is given more. */
  private static final int SMALL_SET = 2000;

  private static final int SMALL_STALLED = 12;

  /** Natural orbitals are tried from this size on. */
  private static final int LEAST_NATURAL = 300;

  /** They are tried again on a set that is so many times larger, which keeps their rounds few. */
  private static final double NATURAL_AGAIN = 1.5;

  private final ProductOperator operator;
  private final CouplingSearch search;
  private final Request request;
  private final boolean complex;
  private final double spread;
  private final int block;
  private final int firstSize;
  private ProductSet set;
  private ProductSet wide;
  private List<ProductVectors> starts = List.of();
  private boolean fresh = true;
  private double[] allowed;
  private double[] accuracy;
  private final Effectivity effectivity;
  private @Nullable EigenvalueEstimates previous;
  private int rotatedAt;
  private double record = Double.POSITIVE_INFINITY;
  private int roundsWithoutGain;

  SetRefinement(ProductOperator operator, Request request, boolean complex) {
    this(operator, request, complex, spread(operator.axes(), request.count()));
  }

  private SetRefinement(ProductOperator operator, Request request, boolean complex, double spread) {
    this.operator = operator;
    this.request = request;
    this.complex = complex;
    search = new CouplingSearch(operator);
    int followed = followed(request.count());
    set = ProductSet.lowest(TrainedAxis.levels(operator.axes()), FIRST_SIZE * followed);
    wide = set;
    firstSize = set.size();
    block = Math.min(followed, firstSize);
    this.spread = spread;
    effectivity = new Effectivity(block);
    allowed = Vectors.filled(block, FIRST_ACCURACY * spread);
    accuracy = allowed;
  }

  /**
   * Returns how many states are followed: those asked for, and guards that fill the kernel's
   * blocks.
   */
  static int followed(int count) {
    int least = count + Math.max(2 * Request.GUARDS, count / STATES_PER_GUARD);
    return (least + ProductPencil.BLOCK - 1) / ProductPencil.BLOCK * ProductPencil.BLOCK;
  }

  /** Returns the least size of a set together with its margin. */
  static int withMargin(int size) {
    return (int) (WITH_MARGIN * size) + LEAST_MARGIN;
  }

  /** Returns how far the mean field puts the second guard above the lowest state. */
  static double spread(List<TrainedAxis> axes, int count) {
    ProductSet lowest = ProductSet.lowest(TrainedAxis.levels(axes), count + Request.GUARDS);
    return TrainedAxis.excitation(axes, lowest, lowest.size() - 1);
  }

  double spread() {
    return spread;
  }

  /** Returns the set. */
  ProductSet set() {
    return set;
  }

  /** Returns whether the last rounds have gained too little to go on. */
  boolean hasStalled() {
    return roundsWithoutGain > (set.size() < SMALL_SET ? SMALL_STALLED : STALLED);
  }

  /** Returns about the bytes that the next round takes. */
  double bytes() {
    return bytes(set.size(), block, complex);
  }

  /** Returns about the bytes of a round on so many products, for a block of states. */
  static double bytes(int size, int block, boolean complex) {
    double vectors = 3 * DiagonalDavidson.BLOCKS + 4 + 2 * WITH_MARGIN;
    return (complex ? 2.0 : 1.0) * Double.BYTES * vectors * block * size;
  }

  /** Solves on the set, and measures the errors. */
  ProductRound solve(Arena arena) {
    ProductPencil pencil = new ProductPencil(operator, set, set.size(), complex);
    Eigenpairs pairs;
    try (Arena scratch = new Arena()) {
      var goal = new DiagonalDavidson.DavidsonGoal(block, values -> accuracy, LEAST_GAP * spread);
      Dense start = start(scratch);
      pairs = DiagonalDavidson.solve(pencil, goal, start, start.columnBlock(0, 0), arena);
    }
    ProductVectors vectors = ProductVectors.of(pairs.vectors());
    double[] weights = weights(vectors, pairs.values());
    ProductSet last = wide;
    wide = set.copy();
    for (int product = 0; product < last.size(); product++) {
      wide.add(last.indices(product), last.key(product));
    }
    double left =
        search.extend(
            wide,
            weights,
            spread,
            Math.max(withMargin(set.size()), (int) (wide.size() + FRESH * set.size())));
    ProductRound round = measure(pencil, pairs, vectors, pencil.work(), arena);
    int affordable = (int) Math.min(LAST_MARGIN, LAST_MARGIN_WORK / operator.passes() / block);
    while (left > UNSEEN
        && (1 + FRESH) * wide.size() <= affordable
        && round.estimates().isSettled(request.tolerance())) {
      wide = wide.copy();
      left =
          search.extend(
              wide, weights, spread, (int) Math.min(affordable, WITH_MARGIN * wide.size()));
      round = measure(pencil, pairs, vectors, round.work(), arena);
    }
    EigenvalueEstimates estimates = round.estimates();
    allowed = estimates.allowed(request.tolerance());
    starts = List.of(vectors);
    boolean gain =
        estimates.worst() < record / 2 || (previous != null && estimates.contradicts(previous));
    previous = estimates;
    roundsWithoutGain = gain ? 0 : roundsWithoutGain + 1;
    record = roundsWithoutGain == 0 ? estimates.worst() : record;
    return round;
  }

  /**
   * Returns the first directions: those that are carried over, and in a new set its lowest
   * products.
   */
  private Dense start(Arena arena) {
    int units = fresh ? Math.min(firstSize, block + Math.min(block, MOST_SPARE)) : 0;
    fresh = false;
    Dense known = ProductVectors.joined(starts, set.size(), complex, arena);
    Dense start = Dense.zeros(set.size(), known.columns() + units, complex, arena);
    start.columnBlock(0, known.columns()).copyFrom(known);
    for (int i = 0; i < units; i++) {
      start.real().set(i, known.columns() + i, 1);
    }
    return start;
  }

  private ProductRound measure(
      ProductPencil pencil, Eigenpairs pairs, ProductVectors vectors, double work, Arena arena) {
    ProductPencil widePencil = new ProductPencil(operator, wide, set.size(), complex);
    MarginResiduals residuals = new MarginResiduals(widePencil, pairs, arena);
    double[] values =
        Vectors.step(residuals.refined().values(), 1, Vectors.filled(block, operator.origin()));
    effectivity.observe(values, allowed, request.count());
    ProductBudget budget =
        ProductBudget.of(operator, pencil, residuals, vectors, request.count(), effectivity);
    return new ProductRound(
        operator,
        pencil,
        residuals,
        vectors,
        budget,
        budget.estimates(values, request.count(), OtherLevels.NONE),
        work + widePencil.work());
  }

  /**
   * Returns each product's squared coefficients, summed over the errors that the states may have.
   */
  private double[] weights(ProductVectors vectors, double[] values) {
    double[] scales =
        Request.scales(Vectors.step(values, 1, Vectors.filled(block, operator.origin())));
    double[] weights = new double[set.size()];
    for (int state = 0; state < block; state++) {
      double beyond = Math.max(0, values[state] - values[request.count() - 1]);
      double bound =
          Math.max(request.tolerance() * scales[state], Request.ROUNDING * spread) + beyond;
      weights = Vectors.step(weights, 1 / bound, vectors.squares(state));
    }
    return weights;
  }

  /**
   * Adds the products that a round's residuals ask for, and returns how many.
   *
   * @param shares how much of each state's allowed error the set may have
   */
  int grow(ProductRound round, double[] shares) {
    allowed = Vectors.product(allowed, shares);
    ProductBudget budget = round.budget();
    // The next round will know the effectivity, which is seldom as large as is feared before.
    double safety = Effectivity.MARGIN_SAFETY * effectivity.ratio(1);
    double[] aims = Vectors.scaled(AIM / safety, allowed);
    int size = set.size();
    set = set.copy();
    set.addFrom(
        wide, round.residuals().wanted(aims), Math.max(MOST_GROWTH * size, size + SMALL_GROWTH));
    boolean doubted = false;
    for (int i = 0; i < block; i++) {
      doubted |= effectivity.doubts(round.residuals(), i) && budget.margin()[i] > AIM * allowed[i];
    }
    if (doubted) {
      set.addFrom(
          wide,
          round.residuals().wanted(Vectors.scaled(Request.ROUNDING, aims)),
          Effectivity.DOUBLING * size);
    } else if (set.size() == size) {
      set.addFrom(
          wide,
          round.residuals().wanted(Vectors.scaled(1 / Effectivity.UNTRIED, aims)),
          MOST_GROWTH * size);
    }
    int[] added = new int[set.size() - size];
    Arrays.setAll(added, k -> wide.find(set.key(size + k)));
    MarginResiduals.Forecast forecast = round.residuals().forecast(added);
    starts = List.of(forecast.vectors());
    double[] noise = Vectors.step(budget.rounding(), 1, round.residuals().refined().errors());
    effectivity.expect(
        round.estimates().values(), noise, forecast.drops(), (double) set.size() / size);
    accuracy = new double[block];
    for (int i = 0; i < block; i++) {
      double left = safety * (round.residuals().sums()[i] - forecast.drops()[i]);
      accuracy[i] =
          ITERATION_AIM
              * Math.max(allowed[i], left)
              / (ProductBudget.ITERATION_SAFETY * effectivity.ratio(1));
    }
    // A set that still grows freely will get there; one of a well may be growing into its leak.
    roundsWithoutGain =
        request.well().isEmpty() && set.size() >= Effectivity.DOUBLING * size
            ? 0
            : roundsWithoutGain;
    return added.length;
  }

  /**
   * Returns a new start in the natural orbitals of a round's states, or null if they would not save
   * enough.
   */
  @Nullable SetRefinement rotated(ProductRound round) {
    if (set.size() < Math.max(LEAST_NATURAL, NATURAL_AGAIN * rotatedAt)
        || !AxisRotation.isFar(round, allowed)) {
      return null;
    }
    rotatedAt = set.size();
    AxisRotation rotation = AxisRotation.of(round, wide, allowed);
    if (rotation == null) {
      return null;
    }
    SetRefinement next = new SetRefinement(operator.on(rotation.axes()), request, complex, spread);
    next.rotatedAt = rotatedAt;
    next.starts = List.of(rotation.carry(set, next.set));
    return next;
  }

  /** Lets the next round begin on a set that extends this one, with further directions. */
  void reopen(ProductSet larger, List<ProductVectors> directions) {
    set = larger;
    record = Double.POSITIVE_INFINITY;
    starts = new ArrayList<>(starts);
    starts.addAll(directions);
    accuracy =
        Vectors.scaled(
            ITERATION_AIM
                / (ProductBudget.ITERATION_SAFETY * effectivity.ratio(Effectivity.UNTRIED)),
            allowed);
    effectivity.forget();
  }

  /** Returns the least share that any state asked for has in the first set. */
  double leastShareAtHome(ProductRound round) {
    double least = 1;
    for (int state = 0; state < request.count(); state++) {
      double[] squares = round.vectors().squares(state);
      least =
          Math.min(least, Vectors.sum(Arrays.copyOf(squares, firstSize)) / Vectors.sum(squares));
    }
    return least;
  }
}

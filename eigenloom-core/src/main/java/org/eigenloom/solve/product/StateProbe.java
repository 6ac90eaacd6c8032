package org.eigenloom.solve.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.eigenloom.algebra.DiagonalDavidson;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.analysis.axes.WellBottom;
import org.eigenloom.assembly.product.CouplingSearch;
import org.eigenloom.assembly.product.ProductOperator;
import org.eigenloom.assembly.product.ProductPencil;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.MemoryBudget;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.product.Effectivity;
import org.eigenloom.estimate.product.MarginResiduals;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductTable;
import org.eigenloom.space.product.ProductVectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks for states that a result has passed over, as one of another symmetry or in another well may
 * be. It minimises the energy among the vectors that are orthogonal to the result's states: from
 * random vectors, and from a wave packet in each other well.
 *
 * <p>A coupling can bring a state far below its products, as a magnetic field does, while a
 * conserved quantity keeps all residuals away from it. Such a state is reached from a known one by
 * a ladder operator. So the probes' set also holds the known states' products raised by one along
 * each axis, and those are part of the random vectors.
 */
final class StateProbe {
  /** The random vectors that are iterated together. */
  private static final int RANDOM = 4;

  /**
   * A product is raised if it has this share of a state; the ladders lose about as much of their
   * energy.
   */
  private static final double RAISED = 1e-4;

  /**
   * A probe's lowest value is known to this share of its height above the level. A lower state with
   * a far smaller share than this in the start could stay unseen.
   */
  private static final double ACCURACY = 2e-4;

  /** Its other values only speed up the lowest. */
  private static final double OTHERS_ACCURACY = 0.2;

  /** The preconditioner's least gap, as a share of the spread. */
  private static final double LEAST_GAP = 0.2;

  /** A packet lies within this share of a well's width from its bottom. */
  private static final double OFF_CENTER = 0.25;

  /** A state in a well has more than this share of a packet there; a tenth or more is usual. */
  private static final double OCCUPIED = 0.01;

  /** A well's set grows so many times in a step, as the solve's own does, and in so many steps. */
  private static final int GROWTH = 3;

  private static final int MOST_GROWTHS = 8;

  /** A larger set would take longer for one well than most solves do. */
  private static final int MOST_PRODUCTS = 150_000;

  /** Growth aims so many times below what is allowed, lest it be needed twice. */
  private static final double HEADROOM = 3;

  private final ProductResult result;
  private final ProductOperator operator;
  private ProductSet set;
  private ProductPencil pencil;
  private final double spread;
  private final double tolerance;
  private final SplittableRandom random;

  /** For each product, the share of the known states that is raised to it. */
  private final Map<Integer, Double> ladders = new TreeMap<>();

  private final List<ProductVectors> missed = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private final List<Double> errors = new ArrayList<>();
  private @Nullable WellBottom unresolved;

  StateProbe(ProductResult result, double spread, Request request) {
    this.result = result;
    this.spread = spread;
    operator = result.operator();
    tolerance = request.tolerance();
    random = new SplittableRandom(request.seed() + result.set().size());
    set = result.set().copy();
    for (int state = 0; state < request.count(); state++) {
      double[] squares = result.vectors().squares(state);
      for (int product = 0; product < squares.length; product++) {
        if (squares[product] > RAISED) {
          raise(product, squares[product]);
        }
      }
    }
    pencil = new ProductPencil(operator, set, set.size(), result.vectors().imaginary().length > 0);
  }

  private void raise(int product, double share) {
    for (int axis = 0; axis < set.dimension(); axis++) {
      int[] index = set.indices(product);
      if (++index[axis] < operator.axes().get(axis).levels().length) {
        set.addWithLower(index);
        ladders.merge(set.find(set.key(index)), share, Math::max);
      }
    }
  }

  /** Returns the result's set with the raised products. */
  ProductSet set() {
    return set;
  }

  /** Returns directions on that set with states that lie clearly below the result's last. */
  List<ProductVectors> missed() {
    return missed;
  }

  /**
   * Returns whether the result has a state in a well. A probe alone cannot tell, since from a poor
   * set it slides off to a lower value elsewhere.
   */
  boolean isOccupied(WellBottom well) {
    try (Arena arena = new Arena()) {
      Dense packet = packet(well).dense(arena);
      Dense overlaps = known(arena).adjointTimes(packet, arena);
      return overlaps.dots(overlaps)[0] > OCCUPIED * packet.dots(packet)[0];
    }
  }

  private Dense known(Arena arena) {
    return ProductVectors.joined(List.of(result.vectors()), set.size(), pencil.isComplex(), arena);
  }

  /** Returns a well whose lowest level the products could not place above the result's, if any. */
  @Nullable WellBottom unresolved() {
    return unresolved;
  }

  /** Returns the levels that were seen beyond the result's. */
  OtherLevels others() {
    return new OtherLevels(0, Vectors.of(values), Vectors.of(errors));
  }

  /** Probes from random vectors that favour low and raised products, and then in some wells. */
  void run(List<WellBottom> wells) {
    double[] sizes = new double[set.size()];
    for (int product = 0; product < sizes.length; product++) {
      double height =
          1
              + Math.max(
                  0, pencil.stiffnessDiagonal()[product] / pencil.massDiagonal()[product] / spread);
      sizes[product] = 1 / (height * height * height);
    }
    ladders.forEach((product, share) -> sizes[product] += Math.sqrt(share));
    double[] entries = new double[RANDOM * sizes.length];
    Arrays.setAll(entries, i -> random.nextDouble(-1, 1) * sizes[i % sizes.length]);
    try (Arena arena = new Arena()) {
      note(minimise(new ProductVectors(sizes.length, entries, new double[0]), arena));
    }
    ProductPencil base = pencil;
    for (WellBottom well : wells) {
      unresolved = resolves(well) ? unresolved : well;
      pencil = missed.isEmpty() ? base : pencil;
      set = pencil.set();
    }
  }

  /**
   * Probes in a well. The mean field was not trained for it, so a value above the level says little
   * until its margin is small against that height. Till then the set grows by the residual.
   */
  @SuppressWarnings("try") // The reservation only needs to be held.
  private boolean resolves(WellBottom well) {
    ProductVectors start = packet(well);
    CouplingSearch search = new CouplingSearch(operator);
    double safety = Effectivity.MARGIN_SAFETY * Effectivity.UNTRIED;
    for (int growths = 0; growths <= MOST_GROWTHS; growths++) {
      double bytes = SetRefinement.bytes(set.size(), ProductPencil.BLOCK, pencil.isComplex());
      if (!MemoryBudget.allows(bytes)) {
        break;
      }
      try (MemoryBudget.Reservation unused = MemoryBudget.reserve(bytes);
          Arena arena = new Arena()) {
        Eigenpairs pairs = minimise(start, arena);
        if (pairs.size() == 0 || isMissed(pairs) || !missed.isEmpty()) {
          note(pairs);
          return true;
        }
        EigenvalueEstimates estimates = result.estimates();
        double height =
            Math.max(0, pairs.values()[0] + operator.origin() - estimates.top())
                + estimates.allowed(tolerance)[estimates.count() - 1];
        start = ProductVectors.of(pairs.vectors());
        ProductSet wide = set.copy();
        search.extend(
            wide,
            Vectors.scaled(safety / height, start.squares(0)),
            spread,
            SetRefinement.withMargin(set.size()));
        MarginResiduals residuals =
            new MarginResiduals(
                new ProductPencil(operator, wide, set.size(), pencil.isComplex()), pairs, arena);
        if (safety * residuals.sums()[0] < height) {
          note(pairs);
          return true;
        }
        if (set.size() >= MOST_PRODUCTS) {
          break;
        }
        grow(wide, residuals.wanted(new double[] {height / (HEADROOM * safety)}));
      }
    }
    return false;
  }

  private void grow(ProductSet wide, int[] wanted) {
    set = set.copy();
    set.addFrom(wide, wanted, Math.min(MOST_PRODUCTS, GROWTH * set.size()));
    pencil = new ProductPencil(operator, set, set.size(), pencil.isComplex());
  }

  /** Returns a packet at a random place near a well's bottom, so that it has no symmetry. */
  private ProductVectors packet(WellBottom well) {
    double[][] point = new double[set.dimension()][1];
    List<AxisFunctions> functions = new ArrayList<>();
    double[] floors = new double[point.length];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis][0] =
          well.point()[axis] + random.nextDouble(-OFF_CENTER, OFF_CENTER) * well.widths()[axis];
      functions.add(operator.axes().get(axis).functions());
      floors[axis] = operator.axes().get(axis).highest(point[axis][0], point[axis][0]);
    }
    ProductTable table = new ProductTable(functions, point, pencil.isComplex());
    try (Arena arena = new Arena()) {
      Dense packet = Dense.blank(set.size(), 1, pencil.isComplex(), arena);
      double[] damping = new double[set.size()];
      for (int product = 0; product < damping.length; product++) {
        int[] index = set.indices(product);
        table.write(index, 1, packet.rowBlock(product, 1));
        double kinetic = 0;
        for (int axis = 0; axis < index.length; axis++) {
          kinetic += Math.max(0, operator.axes().get(axis).levels()[index[axis]] - floors[axis]);
        }
        damping[product] = Math.exp(-kinetic / (result.estimates().top() - well.value() + spread));
      }
      ProductVectors damped = ProductVectors.of(packet.scaledRows(damping, arena));
      return new ProductVectors(
          damped.rows(), damped.real(), Vectors.scaled(-1, damped.imaginary()));
    }
  }

  private Eigenpairs minimise(ProductVectors start, Arena arena) {
    EigenvalueEstimates estimates = result.estimates();
    double[] allowed = estimates.allowed(tolerance);
    double top = estimates.top() - operator.origin();
    double least =
        ACCURACY * Math.max(allowed[estimates.count() - 1], estimates.own()[estimates.count() - 1]);
    var goal =
        new DiagonalDavidson.DavidsonGoal(
            start.count(),
            found -> {
              double[] accuracy = new double[found.length];
              Arrays.setAll(
                  accuracy,
                  i ->
                      Math.max(
                          least, (i == 0 ? ACCURACY : OTHERS_ACCURACY) * Math.abs(found[i] - top)));
              return accuracy;
            },
            LEAST_GAP * spread);

    Dense first = ProductVectors.joined(List.of(start), set.size(), pencil.isComplex(), arena);
    return DiagonalDavidson.solve(pencil, goal, first, known(arena), arena);
  }

  private boolean isMissed(Eigenpairs pairs) {
    EigenvalueEstimates estimates = result.estimates();
    int guard = Math.min(estimates.values().length, estimates.count() + Request.GUARDS) - 1;
    double clearly = estimates.own()[guard] + estimates.rounding()[guard];
    return pairs.values()[0] + operator.origin() < estimates.values()[guard] - clearly;
  }

  private void note(Eigenpairs pairs) {
    for (int i = 0; i < pairs.size(); i++) {
      values.add(pairs.values()[i] + operator.origin());
      errors.add(pairs.errors()[i]);
    }
    if (pairs.size() > 0 && isMissed(pairs)) {
      missed.add(ProductVectors.of(pairs.vectors()));
    }
  }
}

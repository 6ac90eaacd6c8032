package org.eigenloom.solve.product;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.assembly.product.ProductOperator;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ModeErrorEstimator;
import org.eigenloom.estimate.ModeErrors;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.modes.ProductModes;
import org.eigenloom.solve.modes.ProductSignRule;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductVectors;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/**
 * The states of a round, kept beyond its arena.
 *
 * @param operator the forms that they were found for
 * @param set their products
 * @param vectors their coefficients, with those of the guards
 * @param estimates their values and errors
 */
record ProductResult(
    ProductOperator operator,
    ProductSet set,
    ProductVectors vectors,
    EigenvalueEstimates estimates) {
  /** Returns this result with more knowledge of the levels beyond it. */
  ProductResult with(OtherLevels others) {
    EigenvalueEstimates own = estimates;
    return new ProductResult(
        operator,
        set,
        vectors,
        new EigenvalueEstimates(
            own.values(),
            own.own(),
            own.rounding(),
            own.truncation(),
            own.first(),
            own.count(),
            own.bindings(),
            others));
  }

  /** Returns the eigenfunctions that were asked for. */
  ProductModes modes() {
    List<AxisFunctions> axes = new ArrayList<>();
    for (TrainedAxis axis : operator.axes()) {
      axes.add(axis.functions().first(set.reach(axes.size())));
    }
    ProductVectors wanted =
        DegenerateStates.unmixed(vectors, estimates.values(), estimates.rounding())
            .select(Eigenpairs.run(0, estimates.count()));
    double factor = 1 / Math.sqrt(operator.norm());
    return ProductSignRule.apply(
        new ProductModes(
            axes,
            set,
            new ProductVectors(
                wanted.rows(),
                Vectors.scaled(factor, wanted.real()),
                Vectors.scaled(factor, wanted.imaginary()))));
  }

  /**
   * Returns the outcome.
   *
   * @param notes warnings on the problem
   * @param obstacle why the solve ended early, or an empty string
   * @param completeness what the check said, or null if it found room for a state
   * @param floor the lowest potential that is known
   */
  Outcome outcome(
      Model model,
      Request request,
      List<String> notes,
      String obstacle,
      @Nullable Completeness completeness,
      double floor,
      SolveLog log) {
    List<String> warnings = new ArrayList<>(notes);
    double[] values = estimates.requested();
    double[] errors = estimates.errors();
    ModeErrors modeErrors =
        ModeErrorEstimator.of(
            estimates, model, true, !operator.axes().get(0).functions().network().isPeriodic());
    boolean accurate = estimates.worst() <= request.tolerance();
    if (completeness == null) {
      errors =
          EigenvalueEstimates.widened(
              values,
              errors,
              request.near(),
              floor,
              SetRefinement.spread(operator.axes(), values.length));
      modeErrors = modeErrors.forEnergyErrors(errors);
      warnings.add(Outcome.passedOver(true, obstacle));
    } else if (!accurate) {
      warnings.add(
          Outcome.shortfall(request.tolerance(), "largest estimate", estimates.worst(), obstacle));
    } else if (!obstacle.isEmpty()) {
      warnings.add(obstacle);
    }
    return new Outcome(
        values,
        errors,
        accurate && completeness != null && obstacle.isEmpty(),
        List.copyOf(warnings),
        OptionalDouble.empty(),
        modes(),
        set.size(),
        log.epochs(),
        log.trainingSeconds(),
        log.steps(),
        List.of(),
        1,
        modeErrors,
        completeness == null ? new Completeness("The products leave room for one.") : completeness,
        List.of());
  }
}

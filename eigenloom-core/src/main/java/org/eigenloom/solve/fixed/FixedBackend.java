package org.eigenloom.solve.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.modes.NetworkModes;

/**
 * The paper's method with fixed settings: one trained network on a whole box, finite or not, with
 * Dirichlet, Neumann or Robin faces and at most one Coulomb center.
 *
 * <p>Fixed settings may be poor in any way, so the result is not checked by varying them. The
 * automatic solver supplies a larger subspace on a finer rule, and each estimate is the distance
 * from its eigenvalue plus that one's own estimate. Its modes also give the scales for settings
 * that are left open. They never enter the basis.
 */
public final class FixedBackend implements Backend {
  /** The share of the tolerance and of the time limit that goes to the check. */
  private static final double CHECK_SHARE = 0.5;

  /** The loss costs the square of this for each point. */
  private static final int MOST_EIGENVALUES = 500;

  private final BiFunction<Model, Request, Outcome> automatic;

  /** Takes the solver that checks the results. */
  public FixedBackend(BiFunction<Model, Request, Outcome> automatic) {
    this.automatic = automatic;
  }

  @Override
  public boolean accepts(SolveJob job) {
    return job.method().isPresent() && !job.hasSource() && job.model().isScalar();
  }

  @Override
  public Outcome solve(SolveJob job, Consumer<SolveStep> listener) {
    Model model = job.model();
    // The trace loss trains for all states up to the last one wanted.
    Request request = job.request().fromLowest();
    int skipped = job.request().first() - 1;
    MethodSettings settings = job.method().orElseThrow();
    requireSupported(model, request, settings);
    SolveLog log = new SolveLog(request.timeLimit(), listener);
    log.report("Solving automatically, for the scales and the error estimate.", 0, Double.NaN);
    Request check =
        request.within(CHECK_SHARE * request.tolerance(), CHECK_SHARE * request.timeLimit());
    Outcome reference = automatic.apply(model, check);
    int count = reference.eigenvalues().length;
    if (count <= skipped) {
      return reference.without(skipped);
    }
    MethodRecipe recipe = new MethodDefaults(model, settings, reference).recipe(request.seed());

    SubspaceMethod run = SubspaceMethod.of(model, request.withCount(count), recipe, log);
    return judge(run, run.modes().signed(model), reference, request, log).without(skipped);
  }

  private static void requireSupported(Model model, Request request, MethodSettings settings) {
    if (!(model.extent() instanceof Extent.Box box)
        || model.isComplex()
        || model.conditions().stream().anyMatch(Condition.Periodic.class::isInstance)) {
      throw new BadInput(
          "method",
          "[method] puts one network on a whole box, so it cannot take shapes, holes, regions in a"
              + " rectangle, periodic faces or a vector potential. Remove the table, and the"
              + " automatic solver will.");
    }
    int features = settings.shape().features().orElse(MOST_EIGENVALUES);
    if (request.count() > Math.min(MOST_EIGENVALUES, features)) {
      throw new BadInput(
          "method.features",
          "[method] finds at most %s eigenvalues, and no more than there are features. Ask for fewer, or use more features."
              .formatted(MOST_EIGENVALUES));
    }
    boolean line = false;
    for (int axis = 0; axis < box.dimension(); axis++) {
      line |= Double.isInfinite(box.low()[axis]) && Double.isInfinite(box.high()[axis]);
    }
    if (!line
        && settings
            .quadrature()
            .kind()
            .equals(Optional.of(MethodSettings.QuadratureKind.HERMITE))) {
      throw new BadInput(
          "method.quadrature",
          "A Hermite rule needs an axis with two infinite ends. Use \"legendre\".");
    }
  }

  private static Outcome judge(
      SubspaceMethod run, NetworkModes modes, Outcome reference, Request request, SolveLog log) {
    double[] values = run.eigenvalues();
    double[] scales = Request.scales(reference.eigenvalues());
    double[] estimates = new double[values.length];
    double worst = 0;
    for (int i = 0; i < values.length; i++) {
      estimates[i] = Math.abs(values[i] - reference.eigenvalues()[i]) + reference.estimates()[i];
      // A lone zero eigenvalue has no size of its own; the Galerkin problem's next one lends it.
      double scale =
          Vectors.largest(scales) > reference.estimates()[i] ? scales[i] : Math.abs(run.next());
      worst = Math.max(worst, estimates[i] / scale);
    }
    List<String> warnings = new ArrayList<>();
    if (!log.mayTrain()) {
      warnings.add("The time limit was reached, after " + log.epochs() + " epochs of training.");
    }
    if (values.length < reference.eigenvalues().length) {
      warnings.add(
          "The basis gives only %s eigenvalues. Use a larger first_layer_scale or a smaller gamma."
              .formatted(values.length));
    } else if (!(worst <= request.tolerance()) && reference.converged()) {
      String error = String.format(Locale.ROOT, "%.1e", worst);
      warnings.add(
          "With these [method] settings the relative error is up to %s. Try more features or points, another first_layer_scale, or no [method] table."
              .formatted(error));
    }
    for (String warning : reference.warnings()) {
      warnings.add("The automatic solver, which checks this result, reports: " + warning);
    }
    log.report("Compared with the automatic solver.", run.basisSize(), worst);
    boolean converged =
        reference.converged() && values.length == request.count() && worst <= request.tolerance();
    return new Outcome(
        values,
        estimates,
        converged,
        List.copyOf(warnings),
        reference.continuum(),
        modes,
        run.basisSize(),
        log.epochs(),
        log.trainingSeconds(),
        log.steps(),
        List.of(run.stiffnessCondition(), run.massCondition()),
        reference.first(),
        reference.modeErrors().forEnergyErrors(estimates),
        reference.completeness(),
        List.of());
  }
}

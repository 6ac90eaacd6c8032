package org.eigenloom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.journal.JournalHeader;
import org.eigenloom.io.journal.LabelFile;
import org.eigenloom.io.journal.SweepJournal;
import org.eigenloom.io.journal.SweepRow;
import org.eigenloom.io.journal.SweepSchedule;
import org.eigenloom.io.journal.SweepTask;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.io.problem.SweepFile;
import org.eigenloom.problem.request.Request;
import org.eigenloom.sweep.Shard;
import org.eigenloom.sweep.SweepAxis;
import org.eigenloom.sweep.SweepGrid;
import org.jspecify.annotations.Nullable;

/**
 * One problem for many values of its parameters. Each method returns a new sweep. Several ranges,
 * lists or files give all their combinations, with the last changing fastest.
 *
 * <pre>{@code
 * for (SweepPoint point : Sweep.of(dot).range("B", 0, 2, 101).run()) {
 *   point.eigenvalues();
 * }
 * }</pre>
 *
 * <p>Neighbouring points share a subspace where they can, and each has its own error estimates. A
 * point that fails is returned as such, and does not stop the others. Bad input of any other kind
 * throws {@link InvalidInputException} before work starts.
 */
public final class Sweep {
  private final Problem problem;
  private final Solver solver;
  private final Settings settings;

  /** Runs the tasks of a sweep elsewhere, as the eigenloom-spark module does. */
  public interface Engine {
    /** Returns how many tasks should run at once. */
    int parallelism();

    /**
     * Passes each task to {@link Sweep#execute}, in any process with this version of Eigenloom, and
     * each result to the consumer, from any thread. Returns when all are done.
     */
    void run(List<byte[]> tasks, Consumer<byte[]> results);
  }

  /** What was set. It is changed only before a sweep takes it. */
  private static final class Settings {
    SweepGrid grid = new SweepGrid(List.of());
    final List<String> warnings = new ArrayList<>();
    Shard shard = Shard.WHOLE;
    @Nullable Path folder;
    boolean restart;
    @Nullable Engine engine;
    BiConsumer<Integer, Integer> listener = (done, total) -> {};
  }

  private Sweep(Problem problem, Solver solver, Settings settings) {
    this.problem = problem;
    this.solver = solver;
    this.settings = settings;
  }

  /** Starts a sweep that takes the count and the tolerance from the problem. */
  public static Sweep of(Problem problem) {
    return of(problem, Solver.asStated());
  }

  /** Starts a sweep with a solver's settings, but for its listener. The time limit is per solve. */
  public static Sweep of(Problem problem, Solver solver) {
    if (problem.hasSource()) {
      throw new InvalidInputException(
          "equation.source",
          "A problem with a source has no eigenvalues to sweep. Remove the source.");
    }
    return new Sweep(problem, solver, new Settings());
  }

  private Sweep with(Consumer<Settings> change) {
    Settings next = new Settings();
    next.grid = settings.grid;
    next.warnings.addAll(settings.warnings);
    next.shard = settings.shard;
    next.folder = settings.folder;
    next.restart = settings.restart;
    next.engine = settings.engine;
    next.listener = settings.listener;
    try {
      change.accept(next);
    } catch (BadFile fault) {
      throw new InvalidInputException(fault);
    }
    return new Sweep(problem, solver, next);
  }

  /** Varies a parameter over so many evenly spaced values, with both ends. */
  public Sweep range(String parameter, double from, double to, int count) {
    return with(next -> next.grid = plus(SweepAxis.range(known(parameter), from, to, count)));
  }

  /** Varies a parameter over the given values. */
  public Sweep values(String parameter, double... values) {
    return with(next -> next.grid = plus(SweepAxis.list(known(parameter), values)));
  }

  /**
   * Varies parameters together, by the rows of a CSV file whose header names them. Its numbers may
   * be constant formulas. What is left out of it is among the {@link #warnings}.
   */
  public Sweep rows(Path file) {
    return with(
        next -> {
          SweepFile read = SweepFile.read(file, problem.statement());
          next.grid = plus(read.axis());
          next.warnings.addAll(read.warnings());
        });
  }

  private String known(String parameter) {
    return ProblemReader.parameter(parameter, problem.parameters().keySet(), "", "sweep");
  }

  private SweepGrid plus(SweepAxis axis) {
    List<SweepAxis> axes = new ArrayList<>(settings.grid.axes());
    axes.add(axis);
    return new SweepGrid(axes);
  }

  /** Returns sentences on what was left out of the files of {@link #rows}, or is doubtful there. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(settings.warnings);
    for (SweepAxis axis : settings.grid.axes()) {
      if (!axis.labels().isEmpty() && !axis.equals(settings.grid.abscissa())) {
        warnings.add(
            "The labels of "
                + String.join(", ", axis.names())
                + " are left out of the plot, which runs along what is varied last.");
      }
    }
    return List.copyOf(warnings);
  }

  /** Keeps each point in a folder as it is finished, and resumes from what is there. */
  public Sweep journal(Path folder) {
    requirePortable("a change in it would go unnoticed in a journal");
    return with(next -> next.folder = folder);
  }

  /** Discards earlier results in the journal. Otherwise, those of another sweep are bad input. */
  public Sweep restart() {
    return with(next -> next.restart = true);
  }

  /** Takes only one of so many runs of consecutive points. They are numbered from 1. */
  public Sweep shard(int number, int count) {
    return with(next -> next.shard = new Shard(number, count));
  }

  /** Gives the work to an engine. */
  public Sweep on(Engine engine) {
    requirePortable("it cannot be sent to another process");
    return with(next -> next.engine = engine);
  }

  /** Sets a listener for the numbers of points done and in all. What it throws ends the sweep. */
  public Sweep onProgress(BiConsumer<Integer, Integer> listener) {
    return with(next -> next.listener = Objects.requireNonNull(listener));
  }

  private void requirePortable(String reason) {
    if (!problem.statement().document().isPortable()) {
      throw new InvalidInputException(
          "sweep",
          "The problem has a Java function, and " + reason + ". Write it as a formula or a table.");
    }
  }

  /** Solves all points, and returns them in order. */
  public List<SweepPoint> run() {
    List<SweepPoint> points = new ArrayList<>();
    run(points::add);
    return List.copyOf(points);
  }

  /**
   * Solves all points, and then hands them over in order. The memory that this takes does not grow
   * with their number.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it then
   *     still is
   */
  public void run(Consumer<? super SweepPoint> consumer) {
    Consumer<SweepRow> handOver = row -> consumer.accept(new SweepPoint(problem, solver, row));
    work(journal -> SweepRow.replay(journal, handOver));
  }

  /** Solves all points into the journal only, and returns whether all met the tolerance. */
  public boolean record() {
    if (settings.folder == null) {
      throw new InvalidInputException("sweep", "There is no journal to record in. Name one.");
    }
    return work(journal -> {});
  }

  /** Solves one of the tasks that an {@link Engine} is given, and returns the result. */
  public static byte[] execute(byte[] task) {
    return SweepTask.execute(task);
  }

  private boolean work(Consumer<SweepJournal> reader) {
    if (settings.grid.axes().isEmpty()) {
      throw new InvalidInputException(
          "sweep", "No parameter is varied. Give a range, a list or a file of rows.");
    }
    Request request = solver.request(problem);
    JournalHeader header = JournalHeader.of(problem.statement(), request, settings.grid);
    Path folder = settings.folder;
    try (SweepJournal journal =
        folder == null
            ? SweepJournal.temporary(header, settings.shard)
            : SweepJournal.open(folder, header, settings.shard, settings.restart)) {
      if (folder != null) {
        LabelFile.write(folder, settings.grid.abscissa().labels());
      }
      SweepSchedule schedule =
          new SweepSchedule(journal, request.timeLimit(), this::task, settings.listener);
      Engine engine = settings.engine;
      if (engine == null) {
        schedule.runHere();
      } else {
        schedule.runOn(engine.parallelism(), problem.statement().model().dimension(), engine::run);
      }
      reader.accept(journal);
      return journal.isConverged();
    } catch (BadFile fault) {
      throw new InvalidInputException(fault);
    }
  }

  private SweepTask task(int[] points) {
    List<SweepTask.Job> jobs = new ArrayList<>();
    for (int point : points) {
      Map<String, Double> parameters = new LinkedHashMap<>(problem.overrides());
      parameters.putAll(settings.grid.values(point));
      jobs.add(new SweepTask.Job(point, parameters, solver.request(at(parameters))));
    }
    return new SweepTask(problem.statement().document(), jobs);
  }

  /** The [solve] table may use parameters. A point that cannot be read fails in its task. */
  private Problem at(Map<String, Double> parameters) {
    try {
      return problem.with(parameters);
    } catch (InvalidInputException fault) {
      return problem;
    }
  }
}

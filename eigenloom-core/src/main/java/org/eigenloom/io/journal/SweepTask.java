package org.eigenloom.io.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.io.problem.Attachments;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.toml.TomlParser;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.adaptive.AdaptiveBackend;
import org.eigenloom.solve.dispatch.Backends;
import org.eigenloom.solve.product.ProductBackend;
import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.Shard;
import org.eigenloom.sweep.reduced.ReducedSweep;
import org.jspecify.annotations.Nullable;

/**
 * Some neighbouring points of a sweep, with all that is needed to solve them in any process.
 *
 * @param document the problem as it was written
 * @param jobs the points
 */
public record SweepTask(ProblemDocument document, List<Job> jobs) {
  /** The most points of a task. Memory grows with this number, and not with the sweep. */
  private static final int MOST_POINTS = 128;

  /** One point, with all parameters that are set for it and what is asked there. */
  public record Job(int point, Map<String, Double> parameters, Request request) {
    JournalEntry entry(PointLevels levels) {
      return new JournalEntry(point, request.timeLimit(), levels);
    }
  }

  /** Solves the points, and hands over each result on this thread as it comes, in any order. */
  void run(Consumer<JournalEntry> sink) {
    Request common = jobs.get(0).request();
    Map<Integer, Model> models = new TreeMap<>();
    BiConsumer<Integer, PointLevels> record =
        (index, levels) -> sink.accept(jobs.get(index).entry(levels));
    IntConsumer alone = index -> record.accept(index, solve(jobs.get(index)));
    for (int index = 0; index < jobs.size(); index++) {
      Model model = jobs.get(index).request().equals(common) ? shareable(jobs.get(index)) : null;
      if (model == null) {
        alone.accept(index);
      } else {
        models.put(index, model);
      }
    }
    ReducedSweep.solve(models, common, record, alone);
  }

  /** Reduced bases are made on patches, so they serve only what patches can solve well. */
  private @Nullable Model shareable(Job job) {
    try {
      SolveJob single = ProblemReader.read(document, job.parameters()).job(job.request());
      Backend backend = Backends.choose(single);
      boolean patches =
          backend instanceof AdaptiveBackend
              || (backend instanceof ProductBackend && !ProductBackend.solvesAlone(single));
      return patches ? single.model() : null;
    } catch (BadFile | BadInput fault) {
      return null;
    }
  }

  private PointLevels solve(Job job) {
    Parallel.checkInterrupted();
    try {
      ProblemStatement statement = ProblemReader.read(document, job.parameters());
      return PointLevels.of(
          statement.model(), Backends.solve(statement.job(job.request()), step -> {}));
    } catch (BadFile fault) {
      return PointLevels.failure(fault.describe());
    } catch (BadInput fault) {
      return PointLevels.failure(document.locate(fault).describe());
    } catch (RuntimeException defect) {
      if (defect instanceof CancellationException || defect.getCause() instanceof LinkageError) {
        throw defect;
      }
      return PointLevels.failure(
          "This is a defect in Eigenloom. Please report it with the problem file: " + defect);
    }
  }

  /** Returns a bound on the bytes that {@link #execute} returns for a problem in some dimension. */
  long resultBytes(int dimension) {
    return jobs.stream()
        .mapToLong(job -> JournalEntry.mostBytes(dimension, job.request().count()))
        .sum();
  }

  /** Halves the task until each part is one point, or returns no more than so many bytes. */
  List<SweepTask> split(long mostBytes, int dimension) {
    if (jobs.size() == 1 || resultBytes(dimension) <= mostBytes) {
      return List.of(this);
    }
    return Stream.of(jobs.subList(0, jobs.size() / 2), jobs.subList(jobs.size() / 2, jobs.size()))
        .flatMap(half -> new SweepTask(document, half).split(mostBytes, dimension).stream())
        .toList();
  }

  /** Returns the task as bytes. Its document must hold no Java function. */
  byte[] toBytes() {
    BytePacket out = new BytePacket().put(document.file()).put(document.text());
    out.put(document.attachments().copies(), out::put);
    return out.put(jobs, job -> put(job, out)).toBytes();
  }

  private static void put(Job job, BytePacket out) {
    Request request = job.request();
    out.put(job.point()).put(job.parameters(), value -> out.put(Double.doubleToLongBits(value)));
    double[] rest = {request.tolerance(), request.near().orElse(Double.NaN), request.timeLimit()};
    out.put(request.count())
        .put(request.first())
        .put(request.seed())
        .put(rest)
        .put(Vectors.of(request.well()));
  }

  /** Reads what {@link #toBytes} wrote. */
  static SweepTask of(byte[] task) {
    BytePacket in = new BytePacket(task);
    String name = in.text();
    String text = in.text();
    Attachments files = Attachments.of(in.map(in::bytes));
    var document = new ProblemDocument(name, text, TomlParser.parse(name, text), files, List.of());
    return new SweepTask(document, in.list(() -> job(in)));
  }

  /** Solves a task that is given as bytes, and returns its entries as bytes. */
  public static byte[] execute(byte[] task) {
    List<JournalEntry> entries = new ArrayList<>();
    of(task).run(entries::add);
    BytePacket out = new BytePacket();
    return out.put(entries, entry -> out.put(entry.toBytes())).toBytes();
  }

  private static Job job(BytePacket in) {
    int point = (int) in.whole();
    Map<String, Double> parameters = in.map(() -> Double.longBitsToDouble(in.whole()));
    int count = (int) in.whole();
    int first = (int) in.whole();
    long seed = in.whole();
    double[] rest = in.numbers();
    OptionalDouble near =
        Double.isNaN(rest[1]) ? OptionalDouble.empty() : OptionalDouble.of(rest[1]);
    return new Job(
        point,
        parameters,
        new Request(
            count,
            rest[0],
            near,
            seed,
            rest[2],
            first,
            Arrays.stream(in.numbers()).boxed().toList()));
  }

  /** Reads what {@link #execute} returned. */
  static List<JournalEntry> entries(byte[] result) {
    BytePacket in = new BytePacket(result);
    return in.list(() -> JournalEntry.of(in.bytes()));
  }

  /** Divides points into runs of nearly equal length: at least so many, and none too long. */
  static List<int[]> divide(int[] points, int least) {
    int count =
        Math.min(points.length, Math.max(least, (points.length + MOST_POINTS - 1) / MOST_POINTS));
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Shard(number, count))
        .map(part -> Arrays.copyOfRange(points, part.first(points.length), part.end(points.length)))
        .toList();
  }
}

package org.eigenloom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eigenloom.cli.report.Viewport;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.InputChecks;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.SamplePoints;
import org.eigenloom.support.SolutionView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where to evaluate: single points, a file of them, or a grid. */
final class PointOptions {
  /** By dimension: the points along each axis if none are asked for. */
  private static final int[] USUAL = {1001, 201, 51};

  /** An infinite axis ends where the modes are below this share of their typical size. */
  private static final double FADED = 1e-4;

  @Option(names = "--at", paramLabel = "X,Y,Z", description = "One point. May be repeated.")
  private List<String> singles = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description = "A file with one point in each row.")
  private @Nullable Path file;

  @Option(
      names = "--grid",
      paramLabel = "N[xN[xN]]",
      description =
          "A grid with so many points along every axis, or along each (default 1001, 201x201 or 51x51x51). Beyond three axes it runs along those with a range, or else the first two.")
  private @Nullable String grid;

  @Option(
      names = "--range",
      paramLabel = "x=LOW:HIGH",
      description = "The grid's ends along an axis, or with z=VALUE a slice. May be repeated.")
  private List<String> ranges = new ArrayList<>();

  SamplePoints points(SolutionView saved, int[] modes, Consumer<String> warnings) {
    boolean onGrid = grid != null || !ranges.isEmpty();
    if ((singles.isEmpty() ? 0 : 1) + (file == null ? 0 : 1) + (onGrid ? 1 : 0) > 1) {
      throw BadFile.of(
          "", "Give the points in one way: by --at, by --points, or by --grid and --range.");
    }
    if (file != null) {
      return saved.modes().points(file, warnings);
    }
    return singles.isEmpty() ? lattice(saved, modes) : listed(saved.domain().axes());
  }

  private SamplePoints listed(List<String> names) {
    int dimension = names.size();
    double[][] points = new double[dimension][singles.size()];
    for (int i = 0; i < singles.size(); i++) {
      String[] coordinates = singles.get(i).split(",", -1);
      if (coordinates.length != dimension) {
        String axes = String.join(",", names);
        String fault = Words.quote(singles.get(i)) + " is no point of this problem.";
        throw BadFile.of("--at", fault + " Write " + axes + ", with decimal points.");
      }
      for (int axis = 0; axis < dimension; axis++) {
        points[axis][i] = finite("--at", coordinates[axis]);
      }
    }
    return new SamplePoints.Listed(points);
  }

  private SamplePoints lattice(SolutionView saved, int[] modes) {
    List<String> names = saved.domain().axes();
    int[] shape = new int[names.size()];
    Viewport view = Viewport.of(saved.domain());
    Set<Integer> named = new HashSet<>();
    for (String range : ranges) {
      named.add(restrict(view, shape, names, range));
    }
    String usual = Integer.toString(USUAL[Math.min(shape.length, USUAL.length) - 1]);
    String text = Objects.requireNonNullElse(grid, usual);
    String[] counts = text.split("[xX×,]", -1);
    if (shape.length > SamplePoints.MOST_FULL_AXES && counts.length != shape.length) {
      holdOthers(
          view, shape, named, saved.modes().boxes(new int[] {modes[0]}, FADED).get(0).peak());
    }
    fill(shape, counts, text);
    if (Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b)
        > ModeSamples.MOST_POINTS) {
      String fault = "The grid passes the limit of " + ModeSamples.MOST_POINTS + " points.";
      throw BadFile.of("--grid", fault + " Ask for fewer.");
    }
    if (IntStream.range(0, shape.length).anyMatch(axis -> Double.isInfinite(view.size(axis)))) {
      Viewport near = Viewport.around(saved.modes().boxes(modes, FADED), saved.domain());
      for (int axis = 0; axis < shape.length; axis++) {
        view.low()[axis] = Double.isFinite(view.low()[axis]) ? view.low()[axis] : near.low()[axis];
        view.high()[axis] =
            Double.isFinite(view.high()[axis]) ? view.high()[axis] : near.high()[axis];
      }
    }
    return new SamplePoints.Lattice(view.low(), view.high(), shape);
  }

  /**
   * Beyond three axes a grid runs along those with a range, or else the first two that are free.
   * The others are held at a point.
   */
  private static void holdOthers(Viewport view, int[] shape, Set<Integer> named, double[] point) {
    int free = named.stream().anyMatch(axis -> shape[axis] != 1) ? 0 : 2;
    for (int axis = 0; axis < shape.length; axis++) {
      if (!named.contains(axis) && free-- <= 0) {
        shape[axis] = 1;
        view.low()[axis] = point[axis];
        view.high()[axis] = point[axis];
      }
    }
  }

  /** Gives the axes that are not held one count for all, one for each of them, or their own. */
  private static void fill(int[] shape, String[] counts, String text) {
    int[] running = IntStream.range(0, shape.length).filter(axis -> shape[axis] != 1).toArray();
    boolean forEach = counts.length == shape.length;
    boolean fits = forEach || counts.length == 1 || counts.length == running.length;
    ToIntFunction<String> parse =
        count -> count.strip().matches("[0-9]+") ? (int) Double.parseDouble(count) : 0;
    int[] numbers = Arrays.stream(counts).mapToInt(parse).toArray();
    if (!fits || Arrays.stream(numbers).anyMatch(number -> number < 2)) {
      throw BadFile.of(
          "--grid",
          "%s is no grid for %s. Give one whole number above 1, or one for each, joined by x."
              .formatted(
                  Words.quote(text), Words.count(Math.max(1, running.length), "coordinate")));
    }
    for (int k = 0; k < running.length; k++) {
      shape[running[k]] = numbers[forEach ? running[k] : k % numbers.length];
    }
  }

  /** Applies a range, and returns its axis. */
  private static int restrict(Viewport view, int[] shape, List<String> names, String range) {
    String[] parts = range.split("[=:]", -1);
    String name = parts[0].strip();
    int axis = names.indexOf(names.contains(name) ? name : Spelling.inAnyCase(name, names));
    if (axis < 0 || parts.length < 2 || parts.length > 3) {
      String fault = Words.quote(range) + " is no range of one of this problem's coordinates.";
      throw BadFile.of(
          "--range", fault + " Write %1$s=LOW:HIGH or %1$s=VALUE.".formatted(names.get(0)));
    }
    view.low()[axis] = finite("--range", parts[1]);
    view.high()[axis] = finite("--range", parts[parts.length - 1]);
    if (parts.length == 2) {
      shape[axis] = 1;
    } else if (!(view.size(axis) > 0 && Double.isFinite(view.size(axis)))) {
      throw BadFile.of(
          "--range", Words.quote(range) + " is empty or endless. Give the low end first.");
    }
    return axis;
  }

  private static double finite(String option, String text) {
    double value = InputChecks.number(option, text);
    if (!Double.isFinite(value)) {
      throw BadFile.of(option, Words.quote(text) + " is not finite. Give a number.");
    }
    return value;
  }
}

package org.eigenloom.sweep;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;

/** All combinations of the steps of some axes, numbered so that the last axis changes fastest. */
public record SweepGrid(List<SweepAxis> axes) {
  /** The most points of a sweep. */
  private static final int MOST_POINTS = 100_000;

  /** Checks the size, and that no parameter is varied twice. */
  public SweepGrid {
    axes = List.copyOf(axes);
    Set<String> seen = new HashSet<>();
    double size = 1;
    for (SweepAxis axis : axes) {
      size *= axis.size();
      for (String name : axis.names()) {
        if (!seen.add(name)) {
          String cause = "The parameter " + Words.quote(name) + " is varied twice.";
          throw BadFile.of("sweep", cause + " Give all its values in one place.");
        }
      }
    }
    requireSize(size);
  }

  /** Refuses more points than the limit. */
  public static void requireSize(double points) {
    if (points > MOST_POINTS) {
      String cause =
          "The sweep has " + Words.number(points) + " points, and the limit is " + MOST_POINTS;
      throw BadFile.of("sweep", cause + ". Take fewer steps, or make several sweeps.");
    }
  }

  /** Returns the number of points. */
  public int size() {
    return axes.stream().mapToInt(SweepAxis::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the parameters of all axes. */
  public List<String> names() {
    return axes.stream().flatMap(axis -> axis.names().stream()).toList();
  }

  /** Returns the axis that changes fastest. One with a single step only sets a value. */
  public SweepAxis abscissa() {
    SweepAxis axis = axes.get(0);
    for (SweepAxis later : axes) {
      axis = later.size() > 1 ? later : axis;
    }
    return axis;
  }

  /** Returns the step that a point is at on each axis. */
  public int[] steps(int point) {
    int[] steps = new int[axes.size()];
    for (int axis = steps.length - 1, rest = point; axis >= 0; rest /= axes.get(axis--).size()) {
      steps[axis] = rest % axes.get(axis).size();
    }
    return steps;
  }

  /** Returns the parameters of a point, in the order of the axes. */
  public Map<String, Double> values(int point) {
    Map<String, Double> values = new LinkedHashMap<>();
    int[] steps = steps(point);
    for (int index = 0; index < steps.length; index++) {
      SweepAxis axis = axes.get(index);
      for (int column = 0; column < axis.names().size(); column++) {
        values.put(axis.names().get(column), axis.columns()[column][steps[index]]);
      }
    }
    return Collections.unmodifiableMap(values);
  }
}

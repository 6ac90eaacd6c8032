package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.result.integral.ModeSelection;
import org.eigenloom.result.integral.ModeSupport;
import org.eigenloom.solve.modes.Modes;
import org.jspecify.annotations.Nullable;

/** Chooses the views and slices of a solution's modes, samples them, and makes their pictures. */
public final class Pictures {
  /** By dimension: a view ends where a mode is below this share of its typical size. */
  private static final double[] FADED = {0.004, 0.04, 0.06};

  /** A slice that shows less than this share of the peak is moved there. */
  private static final double EMPTY = 0.2;

  private final SavedSolution saved;
  private final Model model;
  private final int[] modes;
  private final List<ModeSupport> habitats;

  /** Prepares to draw the modes with the given ascending indices, of which there is one or more. */
  public Pictures(SavedSolution saved, int[] modes) {
    this.saved = saved;
    this.modes = modes.clone();
    model = saved.statement().model();
    boolean figure = model.extent() instanceof Extent.Plane;
    habitats =
        figure ? List.of() : ModeSupport.of(select(modes), model, FADED[model.dimension() - 1]);
  }

  /** Returns the level diagram. */
  public static Picture levels(String title, SavedSolution saved) {
    return new LevelDiagram(title, saved);
  }

  /** Returns the modes of a problem on a line, each on its level over the potential. */
  public Picture states(String title) {
    return new StatesChart(
        title,
        saved,
        modes,
        Curves.of(saved, select(modes), View.around(habitats, model.extent())));
  }

  /** Returns a picture of each mode, with so many samples across or more if the basis is large. */
  public List<Picture> each(int samples) {
    List<Picture> pictures = new ArrayList<>();
    if (model.dimension() == 1) {
      for (int i = 0; i < modes.length; i++) {
        pictures.add(
            Curves.of(saved, select(modes[i]), view(i))
                .chart(Captions.mode(saved, modes[i]), saved.statement()));
      }
      return pictures;
    }
    int fine =
        (int)
            Math.max(
                samples,
                Math.min(
                    320, 2.5 * Math.pow(saved.outcome().basisSize(), 1.0 / model.dimension())));
    int perMode = model.dimension() == 2 ? 1 : 3;
    Slice[] slices = new Slice[perMode * modes.length];
    for (int i = 0; i < modes.length; i++) {
      View view = view(i);
      for (int k = 0; k < perMode; k++) {
        slices[perMode * i + k] =
            perMode == 1
                ? new Slice(view, 2, 0, fine)
                : through(habitats.get(i).center(), view, 2 - k, fine);
      }
    }
    View first = slices[0].view();
    double unit = Math.pow(first.size(0), -model.dimension() / 2.0);
    Field[] fields = new Field[slices.length];
    sample(slices, fields, unit);
    if (perMode == 3) {
      moveEmpty(slices, fields, unit);
      sample(slices, fields, unit);
    }
    for (int i = 0; i < modes.length; i++) {
      List<Field> own = Arrays.asList(fields).subList(perMode * i, perMode * (i + 1));
      double error =
          saved.outcome().estimates()[modes[i]]
              / Request.scales(saved.outcome().eigenvalues())[modes[i]];
      pictures.add(
          new ModeMap(Captions.mode(saved, modes[i]), saved.statement(), own, unit, error));
    }
    return pictures;
  }

  /** Returns the view of a mode, which it shares with those of the same eigenvalue. */
  private View view(int index) {
    if (habitats.isEmpty()) {
      return View.of(model.extent());
    }
    double[] values = saved.outcome().eigenvalues();
    double[] estimates = saved.outcome().estimates();
    List<ModeSupport> alike = new ArrayList<>(List.of(habitats.get(index)));
    for (int i = 0; i < modes.length; i++) {
      if (Math.abs(values[modes[i]] - values[modes[index]])
          <= estimates[modes[i]] + estimates[modes[index]]) {
        alike.add(habitats.get(i));
      }
    }
    return View.around(alike, model.extent());
  }

  private static Slice through(double[] point, View view, int normal, int samples) {
    double step = Axis.step(view.size(normal) / 100);
    double round = step * Math.rint(point[normal] / step) + 0.0;
    return new Slice(
        view, normal, Math.max(view.low()[normal], Math.min(view.high()[normal], round)), samples);
  }

  /** Moves the slices that lie in a nodal plane or miss the mode, and forgets their fields. */
  private void moveEmpty(Slice[] slices, @Nullable Field[] fields, double unit) {
    for (int i = 0; i < modes.length; i++) {
      double[] peak = habitats.get(i).peak();
      Modes.Values top = select(modes[i]).evaluate(Vectors.byAxis(peak));
      double height =
          Math.hypot(top.real()[0][0][0], model.isComplex() ? top.imaginary()[0][0][0] : 0);
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        if (Objects.requireNonNull(fields[k]).peak() * unit < EMPTY * height) {
          slices[k] = through(peak, slices[k].view(), slices[k].normal(), slices[k].samples());
          fields[k] = null;
        }
      }
    }
  }

  /** Fills in the missing fields. Modes with the same slice are evaluated together. */
  private void sample(Slice[] slices, @Nullable Field[] fields, double unit) {
    int perMode = slices.length / modes.length;
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int k = 0; k < slices.length; k++) {
      if (fields[k] == null) {
        groups.computeIfAbsent(slices[k].key(), key -> new ArrayList<>()).add(k);
      }
    }
    for (List<Integer> group : groups.values()) {
      for (int[] chunk : ModeSelection.chunks(group.stream().mapToInt(k -> k).toArray())) {
        int[] chosen = Arrays.stream(chunk).map(k -> modes[k / perMode]).toArray();
        List<Field> sampled = Field.of(select(chosen), slices[chunk[0]], unit);
        for (int i = 0; i < chunk.length; i++) {
          fields[chunk[i]] = sampled.get(i);
        }
      }
    }
  }

  private Modes select(int... indices) {
    return ModeSelection.of(saved.outcome().modes(), indices);
  }
}

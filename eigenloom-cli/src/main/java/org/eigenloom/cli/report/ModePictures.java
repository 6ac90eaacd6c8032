package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.ModeView;
import org.eigenloom.support.SamplePoints;
import org.eigenloom.support.SolutionView;
import org.jspecify.annotations.Nullable;

/** Chooses the views and slices of a solution's modes, samples them, and makes their pictures. */
public final class ModePictures {
  /** By dimension: a view ends where a mode is below this share of its typical size. */
  private static final double[] FADED = {0.004, 0.04, 0.06};

  /** A slice that shows less than this share of the peak is moved there. */
  private static final double EMPTY = 0.2;

  /**
   * Samples along an axis for each basis function along it: a little over the Nyquist rate of 2.
   */
  private static final double SAMPLES_PER_FUNCTION = 2.5;

  /** A panel has too few pixels to show more samples across than this. */
  private static final int MOST_SAMPLES = 320;

  /** So many modes are sampled together, which bounds the memory. */
  private static final int MODES_AT_ONCE = 32;

  private final SolutionView saved;
  private final int dimension;
  private final int[] modes;
  private final @Nullable DensityPictures densities;
  private final List<ModeView.ModeBox> boxes;

  /** Prepares to draw the modes with the given ascending indices, of which there is one or more. */
  public ModePictures(SolutionView saved, int[] modes) {
    this.saved = saved;
    this.modes = modes.clone();
    dimension = saved.domain().dimension();
    densities =
        saved
            .modes()
            .densities(modes)
            .map(view -> new DensityPictures(saved, this.modes, view))
            .orElse(null);
    boxes =
        saved.domain().isFigure() || densities != null
            ? List.of()
            : saved.modes().boxes(modes, FADED[dimension - 1]);
  }

  /** Returns the level diagram. */
  public static Picture levels(String title, SolutionView saved) {
    return new LevelDiagram(title, saved);
  }

  /** Returns the modes of a problem on a line, each on its level over the potential. */
  public Picture states(String title) {
    Viewport view = Viewport.around(boxes, saved.domain());
    return new StatesChart(title, saved, modes, LineSamples.of(saved, view, modes));
  }

  /** Returns whether the pictures are of densities, since the modes have many axes. */
  boolean showsDensities() {
    return densities != null;
  }

  /** Returns a chart for each axis with the first modes' densities, if densities are shown. */
  List<Picture> alongEachAxis() {
    return densities == null ? List.of() : densities.alongEachAxis();
  }

  /** Returns a picture of each mode, with so many samples across or more if the basis is large. */
  public List<Picture> each(int samples) {
    if (densities != null) {
      return densities.each();
    }
    List<Picture> pictures = new ArrayList<>();
    if (dimension == 1) {
      for (int i = 0; i < modes.length; i++) {
        String caption = PictureCaptions.mode(saved, modes[i]);
        pictures.add(LineSamples.of(saved, view(i), modes[i]).chart(caption, saved));
      }
      return pictures;
    }
    double wanted = SAMPLES_PER_FUNCTION * Math.pow(saved.basisSize(), 1.0 / dimension);
    int fine = (int) Math.max(samples, Math.min(MOST_SAMPLES, wanted));
    int perMode = dimension == 2 ? 1 : 3;
    SliceGrid[] slices = new SliceGrid[perMode * modes.length];
    for (int i = 0; i < modes.length; i++) {
      Viewport view = view(i);
      for (int k = 0; k < perMode; k++) {
        slices[perMode * i + k] =
            perMode == 1
                ? new SliceGrid(view, 2, 0, fine)
                : through(boxes.get(i).center(), view, 2 - k, fine);
      }
    }
    Viewport first = slices[0].view();
    double unit = Math.pow(first.size(0), -dimension / 2.0);
    SliceSamples[] fields = new SliceSamples[slices.length];
    sample(slices, fields, unit);
    if (perMode == 3) {
      moveEmpty(slices, fields, unit);
      sample(slices, fields, unit);
    }
    for (int i = 0; i < modes.length; i++) {
      List<SliceSamples> own = Arrays.asList(fields).subList(perMode * i, perMode * (i + 1));
      double error = saved.relativeError(modes[i]);
      pictures.add(new ModeMap(PictureCaptions.mode(saved, modes[i]), saved, own, unit, error));
    }
    return pictures;
  }

  /** Returns the view of a mode, which it shares with those of the same eigenvalue. */
  private Viewport view(int index) {
    if (boxes.isEmpty() || saved.isSource()) {
      return Viewport.of(saved.domain());
    }
    double[] values = saved.eigenvalues();
    double[] estimates = saved.estimates();
    List<ModeView.ModeBox> alike = new ArrayList<>(List.of(boxes.get(index)));
    for (int i = 0; i < modes.length; i++) {
      if (Math.abs(values[modes[i]] - values[modes[index]])
          <= estimates[modes[i]] + estimates[modes[index]]) {
        alike.add(boxes.get(i));
      }
    }
    return Viewport.around(alike, saved.domain());
  }

  private static SliceGrid through(double[] point, Viewport view, int normal, int samples) {
    double step = PlotAxis.step(view.size(normal) / 100);
    double round = step * Math.rint(point[normal] / step) + 0.0;
    return new SliceGrid(
        view, normal, Math.max(view.low()[normal], Math.min(view.high()[normal], round)), samples);
  }

  /** Moves the slices that lie in a nodal plane or miss the mode, and forgets their fields. */
  private void moveEmpty(SliceGrid[] slices, @Nullable SliceSamples[] fields, double unit) {
    for (int i = 0; i < modes.length; i++) {
      double[] peak = boxes.get(i).peak();
      SamplePoints point =
          new SamplePoints.Listed(new double[][] {{peak[0]}, {peak[1]}, {peak[2]}});
      double[][][][] top = ModeSamples.of(saved, new int[] {modes[i]}, point, false).values();
      double largest = Math.hypot(top[0][0][0][0], top.length > 1 ? top[1][0][0][0] : 0);
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        if (Objects.requireNonNull(fields[k]).peak() * unit < EMPTY * largest) {
          slices[k] = through(peak, slices[k].view(), slices[k].normal(), slices[k].samples());
          fields[k] = null;
        }
      }
    }
  }

  /** Fills in the missing fields. Modes with the same slice are evaluated together. */
  private void sample(SliceGrid[] slices, @Nullable SliceSamples[] fields, double unit) {
    int perMode = slices.length / modes.length;
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int k = 0; k < slices.length; k++) {
      if (fields[k] == null) {
        groups.computeIfAbsent(slices[k].key(), key -> new ArrayList<>()).add(k);
      }
    }
    for (List<Integer> group : groups.values()) {
      for (int start = 0; start < group.size(); start += MODES_AT_ONCE) {
        int[] chunk = group.stream().skip(start).limit(MODES_AT_ONCE).mapToInt(k -> k).toArray();
        int[] chosen = Arrays.stream(chunk).map(k -> modes[k / perMode]).toArray();
        List<SliceSamples> sampled = SliceSamples.of(saved, chosen, slices[chunk[0]], unit);
        for (int i = 0; i < chunk.length; i++) {
          fields[chunk[i]] = sampled.get(i);
        }
      }
    }
  }
}

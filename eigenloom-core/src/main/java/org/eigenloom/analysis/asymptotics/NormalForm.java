package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Condition;

/**
 * The WKB approximation along a line from end to end, in a form that holds at singular ends too.
 * With Langer's change to a coordinate sigma that is the logarithm of the distance at each of them,
 * V gains Hardy's term a g^2, where g = (ln (a sigma'))' / 2. Then k^2 = (E rho - V) / a - g^2
 * gives the exact exponents of Euler's equations, so its integral counts states and measures their
 * decay whether the potential or the weights confine them.
 */
public final class NormalForm {
  /** The ratio of successive nodes' distances from an end or a well: eight to an octave. */
  private static final double RATIO = 1.09;

  /** A finite line has so many even nodes too. */
  private static final int EVEN = 256;

  /** A wall that is not at 0 is approached to so many roundings, where patches still make sense. */
  private static final double ROUNDINGS = 1024;

  /** Nodes are so many roundings apart at least, which leaves a slope between them two digits. */
  private static final double CLOSEST = 64;

  /** Nodes about a well or a wall lie between these multiples of its width. */
  private static final double[] SPAN = {0.02, 300};

  /** So many of the lowest wells get nodes, to bound the cost. */
  private static final int MOST_WELLS = 32;

  /** The window takes in so many nodes of a faulty coefficient, so that it is reported. */
  private static final int NODES_PAST_FAULT = 3;

  /** A state that decays by exp(-this) before the last node shows below the threshold. */
  private static final double VISIBLE = 3;

  /** The floor is the energy of so many states, and the scale is read at that of so many. */
  private static final double[] FEW_STATES = {0.05, 0.5};

  private final int axis;
  private final AxisEnd[] ends;
  private final double[] walls;
  private final double[] nodes;
  private final double[] cells;
  private final Profile samples;
  private final double[] hardy;
  private final int middle;

  /** Samples the line through a point, parallel to an axis with the given ends. */
  NormalForm(
      EffectivePotential potential, int axis, double[] point, AxisEnd[] ends, List<Well> wells) {
    this.axis = axis;
    this.ends = ends;
    walls = new double[] {potential.low()[axis], potential.high()[axis]};
    nodes = nodes(wells);
    double[][] points = new double[point.length][];
    Arrays.setAll(points, own -> own == axis ? nodes : Vectors.filled(nodes.length, point[own]));
    samples = EndSamples.along(potential, axis, points);
    cells = new double[nodes.length];
    hardy = new double[nodes.length];
    double[] lengths = Arrays.stream(nodes).map(this::length).toArray();
    for (int i = 0; i < nodes.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(nodes.length - 1, i + 1);
      cells[i] = (nodes[after] - nodes[before]) / 2;
      // A jump in the diffusion spoils only one of the two slopes.
      double one = slope(before, i, lengths);
      double two = slope(i, after, lengths);
      double rate = (one < two || Double.isNaN(two) ? one : two) / lengths[i] / 2;
      hardy[i] = Double.isFinite(rate) ? rate * rate : 0;
    }
    for (int end = 0; end < 2; end++) {
      // Hardy's inequality fails at a free wall, as it does at a peak of the weights.
      Condition condition = potential.model().conditions().get(2 * axis + end);
      if (ends[end].kind() == AxisEnd.EndKind.REGULAR
          && !(condition instanceof Condition.Dirichlet)) {
        hardy[end * (nodes.length - 1)] = 0;
      }
    }
    middle = Vectors.atOrAfter(nodes, middle());
  }

  /** Returns a place that is near neither end. */
  private double middle() {
    if (Double.isFinite(walls[1] - walls[0])) {
      return (walls[0] + walls[1]) / 2;
    }
    int open = Double.isFinite(walls[1]) ? 0 : 1;
    double width = Double.isFinite(ends[open].width()) ? ends[open].width() : 1;
    return ends[open].origin() + (2 * open - 1) * width;
  }

  private double[] nodes(List<Well> wells) {
    List<Double> places = new ArrayList<>();
    double length = walls[1] - walls[0];
    double[] nearest = new double[2];
    for (int end = 0; end < 2; end++) {
      double origin = ends[end].origin();
      double outward = 2 * end - 1;
      double least = Math.min(1, length) * Math.scalb(1.0, -EndSamples.TO_INFINITY);
      if (Double.isInfinite(walls[end]) || !ends[end].isTruncated()) {
        least = Math.min(1, length) / LineScan.FAR;
      }
      least = Math.max(least, ROUNDINGS * Math.ulp(origin));
      nearest[end] = walls[end] - outward * least;
      if (Double.isFinite(walls[end])) {
        addGeometric(places, origin, -outward * least, Math.min(length, LineScan.FAR));
      } else {
        addGeometric(places, origin, outward * least, Math.scalb(1.0, EndSamples.TO_INFINITY));
      }
    }
    for (int i = 1; i < EVEN && Double.isFinite(length); i++) {
      places.add(walls[0] + length * i / EVEN);
    }
    for (Well well : wells.subList(0, Math.min(wells.size(), MOST_WELLS))) {
      double width = Frames.extents(well.frame(), well.position().length)[axis];
      addGeometric(places, well.position()[axis], SPAN[0] * width, SPAN[1] * width);
      addGeometric(places, well.position()[axis], -SPAN[0] * width, SPAN[1] * width);
    }
    return thinned(LineScan.merge(new double[0], places, nearest[0], nearest[1]));
  }

  private static void addGeometric(List<Double> places, double origin, double first, double last) {
    for (double step = first; step != 0 && Math.abs(step) < last; step *= RATIO) {
      places.add(origin + step);
    }
  }

  /** Drops nodes that are within rounding of the last, between which no slope could be read. */
  private static double[] thinned(double[] places) {
    int size = 1;
    for (double place : places) {
      if (place - places[size - 1] > CLOSEST * Math.ulp(place)) {
        places[size++] = place;
      }
    }
    return Arrays.copyOf(places, size);
  }

  /** Returns 1 / sigma', up to a factor: about the distance from the nearest singular end. */
  private double length(double place) {
    double sum = 0;
    for (int end = 0; end < 2; end++) {
      double distance = Math.abs(place - ends[end].origin());
      double width = ends[end].width();
      if (Double.isInfinite(walls[end])) {
        sum += 1 / Math.hypot(distance, width);
      } else {
        sum += 1 / (distance + (ends[end].kind() == AxisEnd.EndKind.REGULAR ? width : 0));
      }
    }
    return sum > 0 ? 1 / sum : 1;
  }

  /** Returns |d ln (a sigma') / d sigma| between two nodes; it is exact for a power. */
  private double slope(int one, int two, double[] lengths) {
    double stretch = Math.log(lengths[two] / lengths[one]);
    double mean = lengths[one] * (stretch == 0 ? 1 : Math.expm1(stretch) / stretch);
    double growth = Math.log(samples.diffusion()[two] / samples.diffusion()[one]);
    return Math.abs(growth - stretch) * mean / (nodes[two] - nodes[one]);
  }

  /** Returns k^2, which is negative where a state decays, or NaN for a node out of range. */
  private double square(int index, double energy) {
    double excess = energy * samples.density()[index] - samples.potential()[index];
    return EndSamples.isInRange(samples, index)
        ? excess / samples.diffusion()[index] - hardy[index]
        : Double.NaN;
  }

  /** Returns about how many states lie below an energy. */
  double states(double energy) {
    double phase = 0;
    for (int i = 0; i < nodes.length; i++) {
      double square = square(i, energy);
      phase += square > 0 ? Math.sqrt(square) * cells[i] : 0;
    }
    return phase / Math.PI;
  }

  /** Returns the energy below which so many states lie, or the threshold if that comes first. */
  private double energy(double states, double threshold) {
    // Doubles are ordered as their bits are, so this bisection covers all scales.
    long low = -Double.doubleToLongBits(EndSamples.RANGE);
    double top = Math.min(threshold, EndSamples.RANGE);
    long high = (long) Math.signum(top) * Double.doubleToLongBits(Math.abs(top));
    while (low + 1 < high) {
      long between = (low >> 1) + (high >> 1) + (low & high & 1);
      boolean enough = states(number(between)) > states;
      low = enough ? low : between;
      high = enough ? between : high;
    }
    return number(high);
  }

  private static double number(long rank) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
  }

  /** Returns where the continuous spectrum begins: at the lower of the ends' thresholds. */
  public ContinuumThreshold continuum() {
    double threshold = Math.min(ends[0].threshold(), ends[1].threshold()) + 0.0;
    boolean settled = !Double.isNaN(threshold);
    return new ContinuumThreshold(settled ? threshold : Double.POSITIVE_INFINITY, settled);
  }

  /** Returns Weyl's count, and the energies that go with it. */
  public StateCount count() {
    double threshold = continuum().threshold();
    double floor = energy(FEW_STATES[0], threshold);
    double level = Math.min(energy(FEW_STATES[1], threshold), floor / 2 + threshold / 2);
    double width = 0;
    for (int i = 0; i < nodes.length && floor < threshold; i++) {
      width += square(i, level) > 0 ? liouvilleLength(i) : 0;
    }
    // As in a well, the scale is the kinetic energy over half the width.
    double step = Math.min(length(nodes[middle]), walls[1] - walls[0]);
    double scale =
        width > 0 ? Math.pow(width / 2, -2) : samples.diffusivity(middle) / (step * step);
    double unseen = 0;
    for (int end = 0; end < 2 && Double.isFinite(threshold); end++) {
      double length = 0;
      for (int i = middle; i >= 0 && i < nodes.length; i += 2 * end - 1) {
        length += EndSamples.isInRange(samples, i) ? liouvilleLength(i) : 0;
      }
      double gap = Math.pow(VISIBLE / length, 2) - (ends[end].threshold() - threshold);
      unseen = gap > unseen ? gap : unseen;
    }
    boolean known = scale > 0 && Double.isFinite(scale);
    return new StateCount(this::states, floor, known ? scale : 1, unseen);
  }

  private double liouvilleLength(int index) {
    return cells[index] / Math.sqrt(samples.diffusivity(index));
  }

  /**
   * Returns where states up to an energy have decayed by exp(-depth) on their way to an end, from
   * the last place at which they are allowed. If they have not, that is a wall that patches can
   * reach, or else the last node at which the coefficients are within range.
   */
  public double reach(int end, double energy, double depth) {
    int step = 2 * end - 1;
    int start = end * (nodes.length - 1);
    while (start >= 0 && start < nodes.length && !(square(start, energy) >= 0)) {
      start -= step;
    }
    boolean allowed = start >= 0 && start < nodes.length;
    boolean reachable = Double.isFinite(walls[end]) && !ends[end].isTruncated();
    double decay = 0;
    int last = allowed ? start : middle;
    for (int i = last + step; i >= 0 && i < nodes.length && (allowed || !reachable); i += step) {
      double rate = Math.sqrt(-square(i, energy));
      if (Double.isNaN(rate)) {
        int past = Math.max(0, Math.min(nodes.length - 1, i + step * NODES_PAST_FAULT));
        return nodes[isFaulty(i) ? past : last];
      }
      double length = Math.abs(nodes[i] - nodes[last]);
      // Where a barrier rises abruptly, it may do so as late as this node.
      double before = Math.sqrt(Math.max(0, -square(last, energy)));
      double gain = length * Math.min((before + rate) / 2, 2 * before);
      if (decay + gain >= depth) {
        return nodes[last] + step * length * (depth - decay) / gain;
      }
      decay += gain;
      last = i;
    }
    return reachable ? walls[end] : nodes[last];
  }

  /** Returns whether a node is out of range by a user's mistake, and not by a steady trend. */
  private boolean isFaulty(int index) {
    double sum = samples.diffusion()[index] + samples.density()[index] + samples.potential()[index];
    return !(samples.diffusion()[index] > 0 && samples.density()[index] >= 0)
        || !Double.isFinite(sum);
  }

  /** Returns g^2 at about a place: what the weights add to the squared rate of decay there. */
  public double hardy(double place) {
    int after = Vectors.atOrAfter(nodes, place);
    return Math.min(hardy[Math.max(0, after - 1)], hardy[after]);
  }
}

package org.eigenloom.estimate.completeness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.jspecify.annotations.Nullable;

/** Looks for room for a state below a level in the part of a box that has been cut off. */
final class ExteriorCheck {
  /** The splits that one search may take, by dimension. Most need fewer than ten. */
  private static final int[] SPLITS = {300, 1000, 1500};

  private final Model model;
  private final double level;
  private final WallBounds walls;
  private final KineticLowerBound barrier;
  private @Nullable List<KineticLowerBound> sharper;

  ExteriorCheck(Model model, double level) {
    this.model = model;
    this.level = level;
    walls = new WallBounds(model);
    barrier = KineticLowerBound.barrier(model, level);
  }

  /** Searches all of the domain outside a window. */
  SearchFinding outside(Extent.Box window) {
    return search(walls.inside(), window, null);
  }

  /** Searches all of it outside the part of a window that a convex set holds, if there is one. */
  SearchFinding outside(Extent.Box window, @Nullable Predicate<double[]> kept) {
    return search(walls.inside(), window, kept);
  }

  /** Searches the domain between a window and a larger one. */
  SearchFinding between(Extent.Box window, Extent.Box outer) {
    return search(within(outer, walls.inside()), window, null);
  }

  private static Interval[] within(Extent.Box window, Interval[] domain) {
    Interval[] box = new Interval[domain.length];
    for (int axis = 0; axis < box.length; axis++) {
      box[axis] = new Interval(window.low()[axis], window.high()[axis]).within(domain[axis]);
    }
    return box;
  }

  /** A slab beyond one face of the window, across the rest of the later axes. */
  private record Slab(int axis, Interval[] box) {}

  private SearchFinding search(
      Interval[] domain, Extent.Box window, @Nullable Predicate<double[]> kept) {
    Interval[] inner = within(window, domain);
    Interval[] rest = domain.clone();
    List<Slab> slabs = new ArrayList<>();
    for (int axis = 0; axis < rest.length; axis++) {
      Interval below = new Interval(domain[axis].low(), inner[axis].low());
      for (Interval side : List.of(below, new Interval(inner[axis].high(), domain[axis].high()))) {
        rest[axis] = side;
        if (side.width() > 0) {
          slabs.add(new Slab(axis, rest.clone()));
        }
      }
      rest[axis] = inner[axis];
    }
    if (slabs.size() == 2 && slabs.get(0).axis == slabs.get(1).axis && kept == null) {
      // The two ends of a line or a strip are not connected, and each may have its own inequality.
      SearchFinding first = connected(slabs.subList(0, 1), inner, null);
      return first instanceof SearchFinding.Witness
          ? first
          : worse(first, connected(slabs.subList(1, 2), inner, null));
    }
    return connected(slabs, inner, kept);
  }

  private static SearchFinding worse(SearchFinding one, SearchFinding two) {
    return two instanceof SearchFinding.Clear || one instanceof SearchFinding.Witness ? one : two;
  }

  private SearchFinding connected(
      List<Slab> slabs, Interval[] inner, @Nullable Predicate<double[]> kept) {
    double radius = 0;
    for (Interval side : inner) {
      radius = Math.max(radius, 2 * side.abs().high());
    }
    List<SearchCell> cells = new ArrayList<>();
    for (Slab slab : slabs) {
      cells.addAll(SearchCell.covering(slab.box, radius));
    }
    if (kept != null) {
      cells.add(SearchCell.of(inner));
    }
    SearchFinding finding = new ExteriorSearch(List.of(barrier), kept).search(cells);
    if (!(finding instanceof SearchFinding.Witness)) {
      return finding;
    }
    if (sharper == null) {
      sharper = KineticLowerBound.sharper(model, level, SearchCell.of(inner).middle());
    }
    for (KineticLowerBound comparison : sharper) {
      if (new ExteriorSearch(List.of(comparison), kept).search(cells)
          instanceof SearchFinding.Clear) {
        return SearchFinding.CLEAR;
      }
    }
    List<KineticLowerBound> all = new ArrayList<>(sharper);
    all.add(barrier);
    ExteriorSearch any = new ExteriorSearch(all, kept);
    SearchFinding across =
        inner.length == 2 && kept == null ? across(slabs, radius) : SearchFinding.UNDECIDED;
    if (across instanceof SearchFinding.Clear
        || (across instanceof SearchFinding.Witness witness && any.failAt(witness.point()))) {
      return across;
    }
    finding = sharper.isEmpty() ? finding : any.search(cells);
    return finding instanceof SearchFinding.Witness ? finding : SearchFinding.UNDECIDED;
  }

  /** Frees the slabs from each other, which only lowers levels, and tries their cross-sections. */
  private SearchFinding across(List<Slab> slabs, double radius) {
    SearchFinding finding = SearchFinding.CLEAR;
    for (int i = 0; i < slabs.size() && !(finding instanceof SearchFinding.Witness); i++) {
      Slab slab = slabs.get(i);
      var sections = new CrossSections(model, level, 1 - slab.axis, radius);
      finding = worse(finding, sections.search(slab.box));
    }
    return finding;
  }

  /** Drops the cells that any of some inequalities clears, and finds a point where all fail. */
  private final class ExteriorSearch extends BranchAndBound {
    private final List<KineticLowerBound> comparisons;
    private final @Nullable Predicate<double[]> kept;

    ExteriorSearch(List<KineticLowerBound> comparisons, @Nullable Predicate<double[]> kept) {
      this.comparisons = comparisons;
      this.kept = kept;
    }

    SearchFinding search(List<SearchCell> cells) {
      return search(cells, SPLITS[Math.min(SPLITS.length, model.dimension()) - 1]);
    }

    @Override
    boolean clears(SearchCell cell) {
      for (KineticLowerBound comparison : comparisons) {
        if (comparison.clears(cell)) {
          return true;
        }
      }
      return isKept(cell);
    }

    private boolean isKept(SearchCell cell) {
      int d = model.dimension();
      for (int vertex = 0; kept != null && cell.lead() < 0 && vertex < 1 << d; vertex++) {
        double[] point = new double[d];
        for (int axis = 0; axis < d; axis++) {
          Interval side = cell.sides()[axis];
          point[axis] = (vertex >> axis & 1) == 0 ? side.low() : side.high();
        }
        if (!kept.test(point)) {
          return false;
        }
      }
      return kept != null && cell.lead() < 0;
    }

    /** Tries the middle, moved onto any wall that can bind a state. */
    @Override
    double @Nullable [] witness(SearchCell cell) {
      double[] point = cell.middle();
      if (failAt(point)) {
        return point;
      }
      boolean moved = false;
      for (int face = 0; face < 2 * point.length; face++) {
        if (walls.coefficient(face) != null && walls.isReached(face, cell.range(face / 2))) {
          point[face / 2] = walls.position(face);
          moved = true;
        }
      }
      return moved && failAt(point) ? point : null;
    }

    boolean failAt(double[] point) {
      for (KineticLowerBound comparison : comparisons) {
        if (!comparison.failsAt(point)) {
          return false;
        }
      }
      return kept == null || !kept.test(point);
    }
  }
}

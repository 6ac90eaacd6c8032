package org.eigenloom.estimate.completeness;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Splits cells until a bound clears each, or fails at a point (Moore and Skelboe's method). A
 * cell's claim on the work is shared among those of its halves that are left. So a narrow feature,
 * which leaves one half at each split, is followed to its end before a region with loose bounds is
 * tiled.
 */
abstract class BranchAndBound {
  /** Halving each of three axes exhausts a double after about so many splits. */
  private static final int MOST_DEPTH = 150;

  private record OpenCell(SearchCell cell, double claim, int age) implements Comparable<OpenCell> {
    @Override
    public int compareTo(OpenCell other) {
      return claim == other.claim ? age - other.age : Double.compare(other.claim, claim);
    }
  }

  /** Returns whether the bound holds on all of a cell. */
  abstract boolean clears(SearchCell cell);

  /** Returns a point of a cell at which the bound fails, if one is seen. */
  abstract double @Nullable [] witness(SearchCell cell);

  /** Returns the parts into which a cell is split. */
  List<SearchCell> parts(SearchCell cell) {
    return cell.halves();
  }

  /** Searches some cells, with so many splits at most. */
  final SearchFinding search(List<SearchCell> cells, int splits) {
    PriorityQueue<OpenCell> open = new PriorityQueue<>();
    SearchFinding rest = SearchFinding.CLEAR;
    List<SearchCell> next = cells;
    double claim = 1;
    for (int split = 0; split <= splits; split++) {
      Parallel.checkInterrupted();
      List<SearchCell> left = new ArrayList<>();
      for (SearchCell cell : next) {
        if (!clears(cell)) {
          double[] point = witness(cell);
          if (point != null) {
            return new SearchFinding.Witness(point);
          }
          if (!cell.isPoint()) {
            left.add(cell);
          }
        }
      }
      for (SearchCell cell : left) {
        open.add(new OpenCell(cell, claim / left.size(), split));
      }
      OpenCell best = open.poll();
      if (best == null) {
        return rest;
      }
      boolean last = best.cell.depth() >= MOST_DEPTH;
      rest = last ? SearchFinding.UNDECIDED : rest;
      next = last ? List.of() : parts(best.cell);
      claim = best.claim;
    }
    return SearchFinding.UNDECIDED;
  }
}

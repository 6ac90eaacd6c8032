package org.eigenloom.estimate.completeness;

import static org.eigenloom.core.formula.Formulas.minus;
import static org.eigenloom.core.formula.Formulas.over;
import static org.eigenloom.core.formula.Formulas.power;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/**
 * Clears a channel along one axis of the plane by its cross-sections. Without the kinetic energy
 * along it, each line across is a Sturm-Liouville problem. Its coefficients are lowered to
 * constants on pieces, and it has no state below the level if the solution from one end never
 * vanishes.
 */
final class CrossSections extends BranchAndBound {
  /** A line gets so many pieces at most. The bound converges only as one over their number. */
  private static final int MOST_PIECES = 600;

  /** All lines together get so many pieces, which take some hundredths of a second. */
  private static final int ALL_PIECES = 6000;

  /** A piece is halved if it loses this share of the phase that the worst one does. */
  private static final double MARKED = 0.3;

  /** From so many pieces on, refinement must keep lowering the phase that they lose. */
  private static final int FEW_PIECES = 32;

  /** Halving every piece would leave a half, and halving the worst ones leaves this. */
  private static final double GAIN = 0.9;

  /** A diffusion that falls to this share of its largest value on the last piece may vanish. */
  private static final double DEGENERATE = 0.25;

  /** Stands for 0 in a coefficient, so that no formula needs a case for it. */
  private static final double TINY = 1e-290;

  private final WallBounds walls;
  private final int across;
  private final double radius;
  private final MaterialEnclosure excess;
  private final MaterialEnclosure diffusion;
  private int piecesLeft = ALL_PIECES;

  /** A bound on a and on V - level rho over a piece of a line. */
  private record Medium(double diffusion, double excess) {
    static Medium of(double diffusion, double excess) {
      return new Medium(Math.min(Math.max(diffusion, TINY), 1 / TINY), excess);
    }

    /** Returns the rate of decay, or minus the wave number. */
    double rate() {
      return Math.copySign(Math.sqrt(Math.max(Math.abs(excess), TINY) / diffusion), excess);
    }
  }

  private record LinePiece(SearchCell cell, double length, Medium least, Medium most) {}

  /** Prepares for lines along an axis; infinite ones are first cut at a distance from 0. */
  CrossSections(Model model, double level, int across, double radius) {
    this.across = across;
    this.radius = radius;
    walls = new WallBounds(model);
    excess = new MaterialEnclosure(model, material -> KineticLowerBound.excess(material, level));
    diffusion = new MaterialEnclosure(model, this::transverse);
  }

  /** Returns the least of k' a k over k with a unit component across: a Schur complement. */
  private Expression transverse(ScalarOperator material) {
    Expression coupling = power(material.diffusion(0, 1, 2), 2);
    return minus(
        material.diffusion(across, across, 2),
        over(coupling, material.diffusion(1 - across, 1 - across, 2)));
  }

  /** Searches a box that is to be free at each side where it has no wall. */
  SearchFinding search(Interval[] box) {
    List<SearchCell> columns = new ArrayList<>();
    for (SearchCell part : SearchCell.covering(new Interval[] {box[1 - across]}, radius)) {
      columns.add(SearchCell.of(box).with(1 - across, part.sides()[0]));
    }
    for (int face = 2 - 2 * across; face < 4 - 2 * across; face++) {
      if (walls.isReached(face, box[1 - across]) && robin(face, SearchCell.of(box)) < 0) {
        return SearchFinding.UNDECIDED;
      }
    }
    return search(columns, MOST_PIECES);
  }

  @Override
  boolean clears(SearchCell column) {
    return line(column) instanceof SearchFinding.Clear;
  }

  @Override
  double @Nullable [] witness(SearchCell column) {
    Interval place = Interval.of(SearchCell.middle(column.sides()[1 - across]));
    return line(column.with(1 - across, place)) instanceof SearchFinding.Witness at
        ? at.point()
        : null;
  }

  @Override
  List<SearchCell> parts(SearchCell column) {
    return column.halves(1 - across);
  }

  /** Judges all lines of a column at once, and refines their pieces where that gains most. */
  private SearchFinding line(SearchCell column) {
    if (piecesLeft <= 0) {
      return SearchFinding.UNDECIDED;
    }
    List<LinePiece> pieces = new ArrayList<>();
    for (SearchCell part : SearchCell.covering(new Interval[] {column.sides()[across]}, radius)) {
      Interval side = part.sides()[0];
      pieces.add(side.low() < -radius ? 0 : pieces.size(), piece(column.with(across, side)));
    }
    double lost = Double.POSITIVE_INFINITY;
    while (!isPositive(pieces, false)) {
      double[] losses = losses(pieces);
      if (!isPositive(pieces, true)) {
        return new SearchFinding.Witness(deepest(pieces));
      }
      // What is left then comes from the column's width, or from loose bounds.
      boolean stalled = pieces.size() > FEW_PIECES && Vectors.sum(losses) > GAIN * lost;
      if (stalled || pieces.size() > MOST_PIECES || piecesLeft <= 0) {
        return SearchFinding.UNDECIDED;
      }
      lost = Vectors.sum(losses);
      double least = MARKED * Vectors.largest(losses);
      List<LinePiece> finer = new ArrayList<>();
      for (int i = 0; i < losses.length; i++) {
        if (losses[i] < least) {
          finer.add(pieces.get(i));
        } else {
          pieces.get(i).cell.halves(across).forEach(half -> finer.add(piece(half)));
        }
      }
      pieces = finer;
    }
    return SearchFinding.CLEAR;
  }

  private LinePiece piece(SearchCell cell) {
    piecesLeft--;
    Interval a = diffusion.range(cell);
    Interval barrier = excess.range(cell);
    return new LinePiece(
        cell,
        cell.sides()[across].width(),
        Medium.of(a.low(), barrier.low()),
        Medium.of(a.high(), barrier.high()));
  }

  /** Carries (u, a u') across the pieces, and returns whether u stays positive to the far end. */
  private boolean isPositive(List<LinePiece> pieces, boolean upper) {
    double first = endCoefficient(0, pieces);
    double value = first == Double.POSITIVE_INFINITY ? 0 : 1;
    double flux = first == Double.POSITIVE_INFINITY ? 1 : first;
    for (LinePiece piece : pieces) {
      Medium medium = upper ? piece.most : piece.least;
      double rate = medium.rate();
      double phase = Math.abs(rate) * piece.length;
      double impedance = Math.min(medium.diffusion * Math.abs(rate), 1 / TINY);
      double even = rate > 0 ? 1 : Math.cos(phase);
      double odd = rate > 0 ? Math.tanh(phase) : Math.sin(phase);
      double next = even * value + odd * flux / impedance;
      if (!(next > 0) || (rate < 0 && phase >= Math.PI)) {
        return false;
      }
      flux = (even * flux + Math.signum(rate) * odd * impedance * value) / next;
      value = 1;
    }
    return flux + endCoefficient(1, pieces) >= 0;
  }

  /** Returns Robin's coefficient at an end. A wall holds nothing fixed where a may vanish. */
  private double endCoefficient(int end, List<LinePiece> pieces) {
    LinePiece piece = pieces.get(end * (pieces.size() - 1));
    if (!walls.isReached(2 * across + end, piece.cell.sides()[across])) {
      return 0;
    }
    double coefficient = robin(2 * across + end, piece.cell);
    boolean degenerate = piece.least.diffusion < DEGENERATE * piece.most.diffusion;
    return degenerate ? Math.min(0, coefficient) : coefficient;
  }

  /** Returns the least Robin coefficient on a face of a box, which is infinite if it is fixed. */
  private double robin(int face, SearchCell box) {
    Expression coefficient = walls.coefficient(face);
    SearchCell wall = box.with(face / 2, Interval.of(walls.position(face)));
    return coefficient == null
        ? Double.POSITIVE_INFINITY
        : new FormulaEnclosure(coefficient).range(wall.coordinates()).low();
  }

  /** Returns the phase that each piece's bound loses, weighted by how much a state reaches it. */
  private double[] losses(List<LinePiece> pieces) {
    int count = pieces.size();
    double[] decays = Vectors.filled(count, Double.POSITIVE_INFINITY);
    for (int way = 0; way < 2; way++) {
      boolean attracts = endCoefficient(way, pieces) < 0;
      double decay = attracts ? 0 : Double.POSITIVE_INFINITY;
      for (int k = 0; k < count; k++) {
        int i = way == 0 ? k : count - 1 - k;
        double rate = pieces.get(i).least.rate();
        decays[i] = Math.min(decays[i], rate > 0 ? decay : 0);
        decay = rate > 0 ? decay + rate * pieces.get(i).length : 0;
      }
    }
    double[] losses = new double[count];
    for (int i = 0; i < count; i++) {
      LinePiece piece = pieces.get(i);
      double lost = Math.abs(piece.most.rate() - piece.least.rate());
      double reach = piece.least.rate() > 0 ? 1 / piece.least.rate() : piece.length;
      double loss = lost == 0 ? 0 : lost * Math.min(piece.length, reach);
      losses[i] = (loss < 1 ? loss : 1) * Math.exp(-2 * decays[i]);
    }
    return losses;
  }

  private static double[] deepest(List<LinePiece> pieces) {
    LinePiece deepest = pieces.get(0);
    for (LinePiece piece : pieces) {
      deepest = piece.most.rate() < deepest.most.rate() ? piece : deepest;
    }
    return deepest.cell.middle();
  }
}

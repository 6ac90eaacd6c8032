package org.eigenloom.space.molecular;

import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.PatchChange;
import org.eigenloom.space.PatchSolution;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.RefinementTarget;
import org.eigenloom.space.ResolutionTarget;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.ReferenceBases;
import org.eigenloom.space.pod.TableCache;

/**
 * The functions about each of several nuclei, on one patch that is never split and has no faces.
 */
public record MolecularSpace(Patch patch, Nuclei nuclei) implements PatchSpace {
  /** Each angular order gains so many digits, as measured on H3++. */
  private static final double DIGITS_PER_ORDER = 1.25;

  /** The radial order starts this much above the angular one. */
  private static final int RADIAL_LEAD = 4;

  /** The highest radial and angular orders, and the most angular ones that one round adds. */
  private static final int HIGHEST = 32;

  private static final int HIGHEST_ANGULAR = 12;
  private static final int ANGULAR_STRIDE = 3;

  /** An error is left alone below this share of what is allowed. */
  private static final double MINOR = 0.5;

  /** The rule is left alone too while the subspace's error is so many times its own. */
  private static final double DOMINANT = 10;

  /** The rule gets so many more points, and one for each digit that it lacks. */
  private static final int POINTS_STRIDE = 3;

  /** This share of their own energy sends nearly dependent functions to the top of the spectrum. */
  private static final double RIDGE = 3e-13;

  @Override
  public int size() {
    return nuclei.centers().length
        * MolecularBasis.count(patch.resolution().order() + 1, patch.resolution().angular() + 1);
  }

  /** The rule has some hundred points for each function. */
  @Override
  public double assemblyCost() {
    return 500;
  }

  @Override
  public CellBasis cellBasis(NetworkChoice networks) {
    return new MolecularBasis(
        nuclei,
        ReferenceBases.of(Cell.INTERVAL, patch.resolution().order(), networks),
        ReferenceBases.of(Cell.SHELL, patch.resolution().angular(), networks));
  }

  /**
   * The other nuclei's functions and the partition take as many points again as a centre's own: 4 n
   * + 6 radii for the order n, and 2 l + 7 latitudes for the angular order l.
   */
  @Override
  public Rule interior(Fineness fineness) {
    Resolution now = patch.resolution();
    int radii = fineness.points(4 * now.order() + 6 + 2 * now.extraPoints());
    int angles = fineness.points(2 * now.angular() + 7 + now.extraPoints());
    return new BeckeQuadrature(nuclei).rule(radii, angles);
  }

  @Override
  public Rule face(
      Fineness fineness, PatchInterface.End own, Patch other, PatchInterface.End opposite) {
    throw new IllegalStateException("The functions have died away before any face.");
  }

  @Override
  public List<BoxImage> boxImages() {
    Resolution now = patch.resolution();
    int[] points = {3 * now.order() + 6, 3 * now.angular() + 8, 4 * now.angular() + 8};
    return IntStream.range(0, nuclei.centers().length)
        .mapToObj(
            center -> new BoxImage(box -> new BeckeQuadrature(nuclei).around(center, box), points))
        .toList();
  }

  @Override
  public void assemble(
      Forms forms, Operator operator, PatchBasis basis, TableCache tables, int threads) {
    PatchSpace.super.assemble(forms, operator, basis, tables, threads);
    Matrix kinetic = forms.kinetic().real();
    for (int i = 0; i < kinetic.rows(); i++) {
      kinetic.set(i, i, (1 + RIDGE) * kinetic.get(i, i));
    }
  }

  @Override
  public boolean hasSingularIntegrands() {
    return true;
  }

  /** A state needs two orders beyond its angular momentum, and then more for its digits. */
  @Override
  public Sizing chooseOrders(ResolutionTarget target, int patches) {
    double momentum = 0;
    for (Well well : target.survey().wells(target.energy())) {
      momentum = Math.max(momentum, well.turns(target.energy()));
    }
    double needed = Math.max(momentum + 2, target.digits() / DIGITS_PER_ORDER + momentum / 2 + 0.5);
    int angular = Math.min(HIGHEST_ANGULAR, (int) needed);
    Resolution now = patch.resolution();
    Resolution raised =
        now.withAngular(Math.max(angular, now.angular()))
            .withOrder(Math.max(angular + RADIAL_LEAD, now.order()));
    return new Sizing(List.of(raised.equals(now) ? patch : patch.at(raised)));
  }

  @Override
  public List<Patch> enlarged(int patches) {
    return List.of(patch.atOrder(patch.resolution().order() + 2));
  }

  /** The radial order rises one and a half times as fast as the angular one. */
  @Override
  public Refinement refine(RefinementTarget target, PatchSolution modes) {
    Resolution next = patch.resolution();
    if (target.quadrature() > MINOR && target.quadrature() > target.basis() / DOMINANT) {
      next =
          next.withExtraPoints(
              next.extraPoints() + POINTS_STRIDE + (int) Math.log10(target.quadrature()));
    }
    int steps =
        target.basis() < MINOR
            ? 0
            : Math.min(ANGULAR_STRIDE, 1 + (int) (Math.log10(target.basis()) / DIGITS_PER_ORDER));
    next =
        next.withAngular(Math.min(HIGHEST_ANGULAR, next.angular() + steps))
            .withOrder(Math.min(HIGHEST, next.order() + steps + (steps + 1) / 2));
    return new Refinement(
        List.of(patch.at(next)), steps > 0 ? PatchChange.ORDER : PatchChange.POINTS);
  }
}

package org.eigenloom.space.separable;

import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.HpSpace;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.pod.TableCache;

/** A space whose basis is a {@link SeparableBasis}, and whose rule is a product. */
public abstract class SeparableSpace extends HpSpace {
  /** Views a patch. */
  protected SeparableSpace(Patch patch) {
    super(patch);
  }

  /** Sum factorisation leaves little but the factorisations of the patch's own matrices. */
  @Override
  public double assemblyCost() {
    return 4;
  }

  @Override
  public int pointsPerLayer(Rule interior) {
    return ProductGrid.run(interior.points());
  }

  @Override
  public boolean sharesTables(int patches) {
    return true;
  }

  @Override
  public void assemble(
      Forms forms, Operator operator, PatchBasis basis, TableCache tables, int threads) {
    if (operator instanceof ScalarOperator scalar) {
      SumFactorisation.set(forms, basis, scalar, interior(Fineness.SOLVE), tables, threads);
    } else {
      super.assemble(forms, operator, basis, tables, threads);
    }
  }
}

package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.problem.operator.Coefficients;

/** Functions on one patch: its basis while assembling, or the modes while checking them. */
public interface PatchFunctions {
  /** Returns their table at a frame's points, as {@link Coefficients} describes it. */
  Dense at(Frame frame, Arena arena);
}

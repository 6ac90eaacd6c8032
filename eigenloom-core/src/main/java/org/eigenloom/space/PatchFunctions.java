package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.patch.Frame;

/** Functions on one patch: its basis while assembling, or the modes while checking them. */
public interface PatchFunctions {
  /** Returns their table at a frame's points. */
  Dense at(Frame frame, Arena arena);
}

package org.eigenloom.galerkin;

import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Dense;
import org.eigenloom.patch.Frame;

/** Functions on one patch: its basis while assembling, or the modes while checking them. */
interface Functions {
  /** Returns their table at a frame's points. */
  Dense at(Frame frame, Arena arena);
}

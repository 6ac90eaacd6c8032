package org.eigenloom.space;

import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;

/** The orders that patches may have. Beyond the highest, two smaller patches cost less than one. */
public final class Orders {
  /** Below this order, more features are always tried before a split. */
  public static final int MODEST = 10;

  /** So few patches are solved so fast that they may have a higher order. */
  private static final int FEW = 4;

  /** Each angular order about several centres gains so many digits, as measured on H3++. */
  public static final double ATOMIC_DIGITS = 1.25;

  private Orders() {}

  /** Returns the highest order of a cell in a layout of so many patches. */
  public static int highest(Cell cell, int patches) {
    return switch (cell) {
      case INTERVAL -> 32;
      case RING -> 28;
      case SHELL -> 18;
      case SQUARE, TRIANGLE -> patches <= FEW ? 24 : 20;
      case CUBE -> patches == 1 ? 18 : 14;
    };
  }

  /** Returns the order up to which a patch may go if that is all that it will need. */
  public static int utmost(Cell cell, int patches) {
    return cell.dimension() == 2 && !cell.isRound()
        ? 24
        : Math.max(highest(cell, patches), cell == Cell.CUBE ? 16 : 0);
  }

  /** Returns the highest angular order of a ring or shell. */
  public static int highestAngular(Patch patch) {
    if (patch.isMolecular()) {
      return 12;
    }
    return patch.cell() == Cell.RING || patch.resolution().azimuthal() < 4 ? 48 : 20;
  }

  /** Rounds an order up to an even one, so that fewer networks need a decomposition. */
  public static int atLeast(int order) {
    return order + order % 2;
  }
}

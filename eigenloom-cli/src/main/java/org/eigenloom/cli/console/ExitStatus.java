package org.eigenloom.cli.console;

/** The exit statuses. */
public final class ExitStatus {

  /** Every requested eigenvalue met the tolerance. */
  public static final int OK = 0;

  /** A defect in the program or in its installation. */
  public static final int DEFECT = 1;

  /** Bad input. */
  public static final int BAD_INPUT = 2;

  /** The tolerance was not met, or fewer states exist than were asked for. */
  public static final int PARTIAL = 3;

  private ExitStatus() {}
}

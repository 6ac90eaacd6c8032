package org.eigenloom.cli.plot;

/** A colour for each share from 0 to 1, by straight lines between evenly spaced colours. */
public final class Palette {
  /** Blue through white to red, from Cynthia Brewer's RdBu. */
  public static final Palette DIVERGING =
      new Palette(
          0x0b3d78, 0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xfafafa, 0xfddbc7, 0xf4a582, 0xd6604d,
          0xb2182b, 0x7a0a22);

  /** White through green to dark blue, from her YlGnBu. */
  public static final Palette SEQUENTIAL =
      new Palette(
          0xfafafa, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x253494, 0x081d58);

  /** A circle of hues for a phase from -pi to pi: red when positive, and blue when negative. */
  public static final Palette CYCLIC =
      new Palette(
          0x2f78c4, 0x1fa3a8, 0x4aa84f, 0xc9a227, 0xd9483b, 0xcf4a94, 0x9457c9, 0x5c66d6, 0x2f78c4);

  private static final int SHADES = 512;

  private final int[] shades = new int[SHADES + 1];

  private Palette(int... stops) {
    for (int i = 0; i <= SHADES; i++) {
      double place = i * (stops.length - 1.0) / SHADES;
      int below = Math.min(stops.length - 2, (int) place);
      shades[i] = mix(stops[below], stops[below + 1], place - below);
    }
  }

  /** Returns the colour of a share, or of the nearer end beyond them. */
  public int at(double share) {
    return shades[Math.max(0, Math.min(SHADES, (int) (share * SHADES + 0.5)))];
  }

  /** Returns a colour so far from one towards another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 255;
      mixed |= (int) (start + share * ((to >> shift & 255) - start) + 0.5) << shift;
    }
    return mixed;
  }
}

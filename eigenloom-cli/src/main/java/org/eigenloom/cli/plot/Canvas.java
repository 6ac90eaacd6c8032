package org.eigenloom.cli.plot;

/** A surface to draw on, in pixels with y down. Colours are 0xRRGGBB. */
public interface Canvas {
  /** The colour of text, frames and outlines. */
  int INK = 0x222222;

  /** The colour of what should stay in the background. */
  int FAINT = 0xe4e4e4;

  /** How a line is drawn. */
  record Pen(int colour, double width, boolean dashed) {
    /** Returns a solid line. */
    public static Pen solid(int colour, double width) {
      return new Pen(colour, width, false);
    }
  }

  /** Which part of a text lies at its position. An upright text reads upwards, and is centred. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  /** Draws lines. */
  void stroke(Polyline line, Pen pen);

  /** Fills what lies inside an odd number of a line's loops. */
  void fill(Polyline line, int colour, double opacity);

  /** Writes one line of text with its baseline at y. */
  void text(String text, double x, double y, double size, Anchor anchor, int colour);

  /** Writes in ink. */
  default void text(String text, double x, double y, double size, Anchor anchor) {
    text(text, x, y, size, anchor, INK);
  }

  /** Scales a raster smoothly over an area. */
  void image(Raster raster, PixelBox area);

  /** Draws with the origin moved. */
  void shift(double x, double y, Runnable drawing);

  /** Draws only inside a line. */
  void clip(Polyline line, Runnable drawing);
}

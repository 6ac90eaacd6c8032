package org.eigenloom.cli.plot;

/** A rectangle of a canvas. */
public record PixelBox(double left, double top, double width, double height) {
  /** Returns the x of the right edge. */
  public double right() {
    return left + width;
  }

  /** Returns the y of the lower edge. */
  public double bottom() {
    return top + height;
  }

  /** Returns the x of the centre. */
  public double middle() {
    return left + width / 2;
  }

  /** Returns the box that lies so far inside this one. */
  public PixelBox inset(double gap) {
    return new PixelBox(left + gap, top + gap, width - 2 * gap, height - 2 * gap);
  }

  /** Returns the outline. */
  public Polyline outline() {
    Polyline upper = Polyline.between(left, top, right(), top);
    return upper.line(right(), bottom()).line(left, bottom()).close();
  }
}

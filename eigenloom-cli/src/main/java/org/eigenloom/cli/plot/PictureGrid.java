package org.eigenloom.cli.plot;

import java.util.List;

/** Pictures in rows of equal cells, under a title if that is not blank. */
public record PictureGrid(String title, List<? extends Picture> pictures, int columns)
    implements Picture {
  /** The shape of a slide. */
  private static final double ASPECT = 16.0 / 9;

  /** Arranges pictures so that they fill most of a slide. */
  public static PictureGrid of(String title, List<? extends Picture> pictures) {
    PictureGrid best = new PictureGrid(title, pictures, 1);
    for (int columns = 2; columns <= pictures.size(); columns++) {
      PictureGrid next = new PictureGrid(title, pictures, columns);
      best = next.slide() < best.slide() ? next : best;
    }
    return best;
  }

  /** Returns the width of the slide that would hold the sheet, and more for each empty cell. */
  private double slide() {
    return Math.max(width(), ASPECT * height()) * rows() * columns / pictures.size();
  }

  @Override
  public int width() {
    return columns * cell(true);
  }

  @Override
  public int height() {
    return top() + rows() * cell(false);
  }

  @Override
  public void draw(Canvas canvas) {
    if (top() > 0) {
      PlotAxes.title(canvas, title, 0, width(), 26);
    }
    int width = cell(true);
    int height = cell(false);
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      int row = i / columns;
      canvas.shift(i % columns * width, top() + row * height, () -> picture.draw(canvas));
    }
  }

  private int top() {
    return title.isBlank() ? 0 : 38;
  }

  private int rows() {
    return (pictures.size() + columns - 1) / columns;
  }

  private int cell(boolean across) {
    int size = 0;
    for (Picture picture : pictures) {
      size = Math.max(size, across ? picture.width() : picture.height());
    }
    return size;
  }
}

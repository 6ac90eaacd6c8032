package org.eigenloom.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.eigenloom.core.text.BadFile;

/** Draws with Java 2D, which needs no display but does need a font. */
final class PngCanvas implements Canvas {
  /** Image pixels for each of the picture's: sharp on a projector and in print. */
  private static final double SCALE = 2;

  /** A larger picture gets a lower scale. */
  private static final double MOST_PIXELS = 3e7;

  private final Graphics2D graphics;

  private PngCanvas(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static byte[] render(Picture picture) {
    requireFonts();
    double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / picture.width() / picture.height()));
    int width = (int) Math.ceil(scale * picture.width());
    int height = (int) Math.ceil(scale * picture.height());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    picture.draw(new PngCanvas(graphics));
    graphics.dispose();
    return new Raster(width, height, image.getRGB(0, 0, width, height, null, 0, width)).png(7);
  }

  private static void requireFonts() {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("0", 0, 0);
    } catch (RuntimeException | LinkageError | InternalError missing) {
      throw BadFile.of(
          "",
          "No PNG can be drawn, since Java finds no fonts. Use SVG, which needs none, or install some (on Debian: fontconfig, fonts-dejavu-core and libharfbuzz0b).");
    }
  }

  @Override
  public void stroke(Polyline line, Pen pen) {
    float[] dashes = pen.dashed() ? new float[] {5, 5} : null;
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.setColor(new Color(pen.colour()));
    graphics.draw(shape(line));
  }

  @Override
  public void fill(Polyline line, int colour, double opacity) {
    graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
    graphics.fill(shape(line));
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, int colour) {
    Graphics2D local = (Graphics2D) graphics.create();
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) (0.94 * size));
    double width = font.getStringBounds(text, local.getFontRenderContext()).getWidth();
    double before = anchor == Anchor.START ? 0 : anchor == Anchor.END ? width : width / 2;
    local.setFont(font);
    local.setColor(new Color(colour));
    local.translate(x, y);
    local.rotate(anchor == Anchor.UPRIGHT ? -Math.PI / 2 : 0);
    local.drawString(text, (float) -before, 0f);
    local.dispose();
  }

  @Override
  public void image(Raster raster, PixelBox area) {
    BufferedImage image =
        new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, raster.width(), raster.height(), raster.pixels(), 0, raster.width());
    AffineTransform placement = AffineTransform.getTranslateInstance(area.left(), area.top());
    placement.scale(area.width() / raster.width(), area.height() / raster.height());
    graphics.drawImage(image, placement, null);
  }

  @Override
  public void clip(Polyline line, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(shape(line));
    drawing.run();
    graphics.setClip(before);
  }

  @Override
  public void shift(double x, double y, Runnable drawing) {
    graphics.translate(x, y);
    drawing.run();
    graphics.translate(-x, -y);
  }

  private static Shape shape(Polyline line) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Polyline.Step step : line.steps()) {
      switch (step.kind()) {
        case 'M' -> path.moveTo(step.x(), step.y());
        case 'L' -> path.lineTo(step.x(), step.y());
        default -> path.closePath();
      }
    }
    return path;
  }
}

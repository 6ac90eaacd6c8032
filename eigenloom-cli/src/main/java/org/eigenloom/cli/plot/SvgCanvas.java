package org.eigenloom.cli.plot;

import java.util.Base64;
import java.util.Locale;

/** Draws as SVG 1.1, which can stand alone or inside a page. Text stays text. */
final class SvgCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();
  private final String id;
  private int clips;

  private SvgCanvas(String id) {
    this.id = id;
  }

  static String render(Picture picture, String id) {
    SvgCanvas canvas = new SvgCanvas(id);
    canvas.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    canvas.attribute("width", picture.width()).attribute("height", picture.height());
    canvas.add(" viewBox=\"0 0 ").number(picture.width()).add(" ").number(picture.height());
    canvas.add(
        "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" fill-rule=\"evenodd\"");
    canvas.add(" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<title>");
    canvas.add(Markup.escape(picture.title())).add("</title>\n");
    canvas.fill(new PixelBox(0, 0, picture.width(), picture.height()).outline(), 0xffffff, 1);
    picture.draw(canvas);
    return canvas.add("</svg>\n").out.toString();
  }

  @Override
  public void stroke(Polyline line, Pen pen) {
    path(line).add(" fill=\"none\"").colour("stroke", pen.colour());
    attribute("stroke-width", pen.width());
    add(pen.dashed() ? " stroke-dasharray=\"5 5\"/>\n" : "/>\n");
  }

  @Override
  public void fill(Polyline line, int colour, double opacity) {
    path(line).colour("fill", colour).attribute("fill-opacity", opacity).add("/>\n");
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, int colour) {
    add("<text").attribute("x", x).attribute("y", y).attribute("font-size", size);
    colour("fill", colour);
    if (anchor == Anchor.UPRIGHT) {
      add(" transform=\"rotate(-90 ").number(x).add(" ").number(y).add(")\"");
    }
    add(" text-anchor=\"")
        .add(anchor == Anchor.UPRIGHT ? "middle" : anchor.name().toLowerCase(Locale.ROOT));
    add("\">").add(Markup.escape(text)).add("</text>\n");
  }

  @Override
  public void image(Raster raster, PixelBox area) {
    add("<image").attribute("x", area.left()).attribute("y", area.top());
    attribute("width", area.width()).attribute("height", area.height());
    add(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,");
    add(Base64.getEncoder().encodeToString(raster.png(3))).add("\"/>\n");
  }

  @Override
  public void clip(Polyline line, Runnable drawing) {
    int clip = ++clips;
    add("<clipPath id=\"").add(id).add("-").number(clip).add("\">");
    path(line).add(" clip-rule=\"evenodd\"/></clipPath>\n");
    add("<g clip-path=\"url(#").add(id).add("-").number(clip).add(")\">\n");
    drawing.run();
    add("</g>\n");
  }

  @Override
  public void shift(double x, double y, Runnable drawing) {
    add("<g transform=\"translate(").number(x).add(" ").number(y).add(")\">\n");
    drawing.run();
    add("</g>\n");
  }

  private SvgCanvas path(Polyline line) {
    add("<path d=\"");
    for (Polyline.Step step : line.steps()) {
      out.append(step.kind());
      if (step.kind() != 'Z') {
        number(step.x()).add(" ").number(step.y());
      }
    }
    return add("\"");
  }

  private SvgCanvas attribute(String name, double value) {
    return add(" ").add(name).add("=\"").number(value).add("\"");
  }

  private SvgCanvas colour(String name, int colour) {
    String digits = Integer.toHexString(0x1000000 | colour).substring(1);
    return add(" ").add(name).add("=\"#").add(digits).add("\"");
  }

  /** Writes hundredths of a pixel. */
  private SvgCanvas number(double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    out.append(value < 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      out.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
    }
    return this;
  }

  private SvgCanvas add(String text) {
    out.append(text);
    return this;
  }
}

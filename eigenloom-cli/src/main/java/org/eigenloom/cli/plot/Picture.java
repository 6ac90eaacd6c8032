package org.eigenloom.cli.plot;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Staging;

/** Something that can be drawn, at a size of its own in pixels. */
public interface Picture {
  /** Returns what the picture shows. */
  String title();

  /** Returns the width. */
  int width();

  /** Returns the height. */
  int height();

  /** Draws the picture from the canvas's origin. */
  void draw(Canvas canvas);

  /** Returns the picture as SVG. Pictures on one page need different identifiers. */
  default String svg(String id) {
    return SvgCanvas.render(this, id);
  }

  /** Writes the picture atomically: as SVG if the name ends in .svg, and otherwise as PNG. */
  default void save(Path file) {
    boolean svg = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
    Staging.write(file, svg ? Staging.text(svg("clip")) : out -> out.write(PngCanvas.render(this)));
  }

  /** Writes NAME.svg and NAME.png. If the second cannot be had, that is only a warning. */
  default void saveBoth(Path folder, String name, Consumer<String> warnings) {
    save(folder.resolve(name + ".svg"));
    try {
      save(folder.resolve(name + ".png"));
    } catch (BadFile fault) {
      warnings.accept(fault.describe());
    }
  }
}

package org.eigenloom.cli.plot;

/** Keeps text from being read as markup. */
public final class Markup {
  private Markup() {}

  /** Returns text for an element or an attribute of HTML or SVG. What XML forbids becomes blank. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean control = Character.isISOControl(c) && c != '\n' && c != '\t';
      boolean surrogate = Character.getType(c) == Character.SURROGATE;
      boolean forbidden = control || surrogate || c == 0xfffe || c == 0xffff;
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.appendCodePoint(forbidden ? ' ' : c);
      }
    }
    return out.toString();
  }
}

package org.eigenloom.core.text;

/** Reads the characters that word processors and PDF files put in place of the keyboard's. */
public final class Typography {

  private Typography() {}

  /** Returns the keyboard character that this one stands for, or else itself. */
  public static char plain(char c) {
    if (c < 0x80) {
      return c;
    }
    if (c >= 0xFF01 && c <= 0xFF5E) {
      return (char) (c - 0xFF01 + '!');
    }
    if (Character.isSpaceChar(c)) {
      return ' ';
    }
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> '-';
      case '×', '·', '⋅', '∙', '∗' -> '*';
      case '÷', '∕', '⁄' -> '/';
      case '“', '”', '„' -> '"';
      case '‘', '’' -> '\'';
      default -> c;
    };
  }

  /** Returns the text in keyboard characters, without those that have no width. */
  public static String plain(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!isInvisible(text.charAt(i))) {
        result.append(plain(text.charAt(i)));
      }
    }
    return result.toString();
  }

  /** Returns whether a character only steers the layout, like a zero-width space. */
  public static boolean isInvisible(char c) {
    return c >= 0x80 && Character.getType(c) == Character.FORMAT;
  }
}

package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.core.text.Typography;
import org.eigenloom.core.text.Words;

/** A formula split into numbers, names and symbols, with typographic forms made plain. */
final class FormulaTokens {
  static final String PI = "π";

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String ON_THE_LINE = "0123456789-+";
  private static final List<String> PAIRS = List.of("**", "<=", ">=", "==", "!=", "&&", "||");

  private final String text;
  private final List<String> tokens = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private int next;

  FormulaTokens(String formula) {
    text = Typography.plain(formula.replace("𝜋", PI));
    int at = 0;
    while (at < text.length()) {
      at = Character.isWhitespace(text.charAt(at)) ? at + 1 : scan(at);
    }
    add("", text.length());
  }

  static boolean startsName(char c) {
    return c == '_' || (Character.isLetter(c) && c != PI.charAt(0));
  }

  static boolean continuesName(char c) {
    return startsName(c) || Numerals.isDigit(c) || (c >= '₀' && c <= '₉');
  }

  private int scan(int start) {
    char c = text.charAt(start);
    int end = Numerals.end(text, start);
    if (end == start && SUPERSCRIPTS.indexOf(c) >= 0) {
      return superscript(start);
    }
    if (end == start) {
      end++;
      while (startsName(c) && end < text.length() && continuesName(text.charAt(end))) {
        end++;
      }
      if (start + 2 <= text.length() && PAIRS.contains(text.substring(start, start + 2))) {
        end = start + 2;
      }
    }
    String token = text.substring(start, end);
    add(
        switch (token) {
          case "**" -> "^";
          case "≤" -> "<=";
          case "≥" -> ">=";
          case "≠" -> "!=";
          case "&&" -> "and";
          case "||" -> "or";
          case "∞" -> "inf";
          case "√" -> "sqrt";
          default -> token;
        },
        start);
    return end;
  }

  private int superscript(int start) {
    StringBuilder exponent = new StringBuilder();
    int end = start;
    while (end < text.length() && SUPERSCRIPTS.indexOf(text.charAt(end)) >= 0) {
      exponent.append(ON_THE_LINE.charAt(SUPERSCRIPTS.indexOf(text.charAt(end++))));
    }
    add("^", start);
    add(exponent.toString(), start);
    return end;
  }

  private void add(String token, int start) {
    tokens.add(token);
    starts.add(start);
  }

  /** Returns the next token, which is empty at the end. */
  String peek() {
    return tokens.get(next);
  }

  /** Returns a token that was taken: 1 is the last one. It is empty before the start. */
  String taken(int back) {
    return back <= next ? tokens.get(next - back) : "";
  }

  String take() {
    String token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  boolean accept(String token) {
    boolean found = peek().equalsIgnoreCase(token);
    if (found) {
      take();
    }
    return found;
  }

  /** Returns a fault at the next token. */
  BadFormula fault(String cause, String remedy) {
    String place = peek().isEmpty() ? "the end" : "character " + (starts.get(next) + 1);
    return new BadFormula(cause + " at " + place + " of " + Words.quote(text) + ". " + remedy);
  }
}

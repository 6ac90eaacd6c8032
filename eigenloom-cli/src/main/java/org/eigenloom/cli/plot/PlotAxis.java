package org.eigenloom.cli.plot;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.text.Words;

/** A labelled range of numbers, with round values for its ticks. */
public record PlotAxis(String label, double low, double high, boolean logarithmic) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A labelled value. */
  public record Tick(double value, String text) {}

  /** Returns a linear axis between two values. */
  public static PlotAxis linear(String label, double low, double high) {
    return new PlotAxis(label, low, high, false);
  }

  /** Returns an axis with a margin around values from low to high, of which there may be none. */
  public static PlotAxis around(String label, double low, double high, boolean logarithmic) {
    if (!(low <= high)) {
      return new PlotAxis(label, logarithmic ? 1 : 0, logarithmic ? 10 : 1, logarithmic);
    }
    if (logarithmic) {
      double first = Math.floor(Math.log10(low) - 0.02);
      return new PlotAxis(
          label, Math.pow(10, first), Math.pow(10, Math.ceil(Math.log10(high) + 0.02)), true);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-8 * size ? 0.05 * (high - low) : size > 0 ? 0.1 * size : 1;
    return linear(label, low - margin, high + margin);
  }

  /** Returns a number with a true minus sign, and a raised exponent if it needs one. */
  public static String number(double value) {
    String[] parts = Words.number(value).split("e", -1);
    String digits = parts[0].replace('-', '−');
    return parts.length == 1 ? digits : digits + "×" + power(Integer.parseInt(parts[1]));
  }

  /** Returns the smallest of 1, 2 and 5 times a power of ten that is at least a size. */
  public static double step(double size) {
    double unit = Math.pow(10, Math.floor(Math.log10(size)));
    return unit * (size <= unit ? 1 : size <= 2 * unit ? 2 : size <= 5 * unit ? 5 : 10);
  }

  /** Returns where a value lies, from 0 at the low end to 1 at the high one. */
  public double share(double value) {
    return logarithmic
        ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
        : (value - low) / (high - low);
  }

  /** Returns round values that divide the axis into no more than so many steps. */
  List<Tick> ticks(double steps) {
    double from = logarithmic ? Math.log10(low) : low;
    double to = logarithmic ? Math.log10(high) : high;
    double step = step(Math.max(logarithmic ? 1 : 0, (to - from) / steps));
    double unit = Math.pow(10, exponent());
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(from / step - 1e-9);
    for (int i = 0; i <= steps + 1 && first + i <= to / step + 1e-9; i++) {
      double value = (first + i) * step;
      ticks.add(
          logarithmic
              ? new Tick(Math.pow(10, value), power((int) Math.round(value)))
              : new Tick(value, number(value / unit)));
    }
    return ticks;
  }

  /** Returns the label, with the power of ten by which the ticks must be multiplied. */
  public String caption() {
    return exponent() == 0 ? label : (label + "  ×" + power(exponent())).strip();
  }

  private int exponent() {
    double size = Math.max(Math.abs(low), Math.abs(high));
    boolean plain = logarithmic || size == 0 || (size >= 5e-3 && size < 1e5);
    return plain ? 0 : (int) Math.floor(Math.log10(size));
  }

  private static String power(int exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
    }
    return text.toString();
  }
}

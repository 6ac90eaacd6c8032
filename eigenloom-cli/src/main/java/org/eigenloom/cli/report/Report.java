package org.eigenloom.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Markup;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.Digits;
import org.eigenloom.io.result.Multiplets;
import org.eigenloom.io.result.ResultTable;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveStep;

/** One HTML page on a solve. It holds its pictures as SVG, has no script, and fetches nothing. */
public final class Report {
  /** Samples across a mode, which is about one for every two pixels. */
  private static final int SAMPLES = 128;

  /** More states on one chart would hide each other. */
  private static final int STATES_A_CHART = 12;

  /** The modes that are sampled at once, which bounds the memory. */
  private static final int MODES_AT_ONCE = 64;

  private final SavedSolution saved;
  private final Outcome outcome;
  private final Writer out;
  private int pictures;

  private Report(SavedSolution saved, Writer out) {
    this.saved = saved;
    this.out = out;
    outcome = saved.outcome();
  }

  /** Writes the page, with the given warnings. */
  public static void write(SavedSolution saved, List<String> warnings, OutputStream stream)
      throws IOException {
    Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    Report report = new Report(saved, out);
    report.head(warnings);
    if (saved.outcome().eigenvalues().length > 0) {
      report.eigenvalues();
      report.modes();
    }
    report.convergence();
    report.problem();
    out.append("</body>\n</html>\n").flush();
  }

  private void head(List<String> warnings) throws IOException {
    ProblemStatement statement = saved.statement();
    String title =
        statement.title().isBlank() ? "Eigenvalues and eigenfunctions" : statement.title();
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.append(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n");
    element("title", "", title);
    try (InputStream style =
        Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      out.append("<style>\n").append(new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    out.append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
    StringJoiner facts = new StringJoiner(", ");
    for (Map.Entry<String, Double> parameter : statement.parameters().entrySet()) {
      facts.add(parameter.getKey() + " = " + Words.number(parameter.getValue()));
    }
    if (facts.length() > 0) {
      element("p", "", facts.toString());
    }
    element(
        "p",
        outcome.converged() ? "good" : "bad",
        ResultTable.verdict(saved.request(), outcome)
            + " ("
            + Words.count(outcome.basisSize(), "basis function")
            + ", "
            + Digits.seconds(saved.seconds())
            + ").");
    for (String warning : warnings) {
      element("p", "bad", warning);
    }
  }

  private void eigenvalues() throws IOException {
    String unit = saved.statement().units().energy().symbol();
    element("h2", "", "Eigenvalues");
    out.append("<div class=\"row\">\n<div><table id=\"eigenvalues\">\n");
    row(
        "th",
        "n",
        Axis.label("eigenvalue", unit),
        Axis.label("error estimate", unit),
        "multiplicity");
    double[] values = outcome.eigenvalues();
    int[] sizes = Multiplets.sizes(values, outcome.estimates());
    for (int i = 0; i < values.length; i++) {
      double estimate = outcome.estimates()[i];
      row(
          "td",
          Integer.toString(i + 1),
          Digits.supported(values[i], estimate),
          Digits.estimate(estimate),
          Integer.toString(sizes[i]));
    }
    out.append("</table>\n");
    element("p", "note", "Estimates are absolute. Only the digits that they support are shown.");
    if (outcome.continuum().isPresent()) {
      element(
          "p",
          "note",
          "The continuous spectrum begins at "
              + (Words.number(outcome.continuum().getAsDouble()) + " " + unit).strip()
              + ".");
    }
    out.append("</div>\n");
    figures(List.of(Pictures.levels("Levels", saved)));
    out.append("</div>\n");
  }

  private void modes() throws IOException {
    Model model = saved.statement().model();
    element("h2", "", "Eigenfunctions");
    String colours =
        model.isComplex()
            ? "The phase fades where the magnitude is small."
            : "Thin lines are nodal lines.";
    if (model.dimension() > 1) {
      element(
          "p",
          "note",
          colours
              + " A colour bar with a pointed end stops short of the peak. Within a multiple eigenvalue, any orthonormal combination is as good as the one shown.");
    }
    int count = outcome.eigenvalues().length;
    int runs = (count - 1) / (model.dimension() == 1 ? STATES_A_CHART : MODES_AT_ONCE) + 1;
    for (int run = 0; run < runs; run++) {
      Pictures some =
          new Pictures(
              saved, IntStream.range(run * count / runs, (run + 1) * count / runs).toArray());
      if (model.dimension() == 1) {
        figures(List.of(some.states("States on their levels")));
      }
      out.append("<div class=\"modes\">\n");
      figures(some.each(SAMPLES));
      out.append("</div>\n");
    }
  }

  private void convergence() throws IOException {
    element("h2", "", "Convergence");
    List<SolveStep> steps = outcome.steps();
    double[] numbers = new double[steps.size()];
    double[] errors = new double[steps.size()];
    boolean estimated = false;
    for (int i = 0; i < errors.length; i++) {
      numbers[i] = i + 1;
      errors[i] = steps.get(i).error();
      estimated |= errors[i] > 0 && Double.isFinite(errors[i]);
    }
    out.append("<div class=\"row\">\n");
    if (estimated) {
      double tolerance = saved.request().tolerance();
      figures(
          List.of(
              new LineChart("Largest relative error estimate", "step", "estimate")
                  .size(520, 340)
                  .logY()
                  .line("estimate", numbers, errors)
                  .dashed(
                      "tolerance",
                      new double[] {0, errors.length + 1},
                      new double[] {tolerance, tolerance})));
    }
    out.append("<div><table id=\"steps\">\n");
    row("th", "step", "functions", "patches", "epochs", "estimate", "time", "decision");
    for (int i = 0; i < errors.length; i++) {
      SolveStep step = steps.get(i);
      row(
          "td",
          Integer.toString(i + 1),
          Integer.toString(step.basisSize()),
          Integer.toString(step.patches()),
          Integer.toString(step.epochs()),
          Double.isNaN(errors[i]) ? "" : Digits.estimate(errors[i]),
          Digits.seconds(step.seconds()).replace(' ', '\u00a0'),
          step.decision());
    }
    out.append("</table></div>\n</div>\n");
  }

  private void problem() throws IOException {
    element("h2", "", "Problem");
    element("p", "", "−div(diffusion grad u) + potential u = λ density u");
    element("pre", "", saved.statement().document().text());
    for (Map.Entry<String, Double> override : saved.statement().overrides().entrySet()) {
      element(
          "p",
          "",
          "Set in place of the file's value: "
              + override.getKey()
              + " = "
              + Words.number(override.getValue()));
    }
    element("p", "note", "Made by Eigenloom with seed " + saved.request().seed() + ".");
  }

  private void figures(List<Picture> figures) throws IOException {
    int first = pictures;
    pictures += figures.size();
    for (String svg : Parallel.map(figures.size(), i -> figures.get(i).svg("p" + (first + i)))) {
      out.append("<figure>").append(svg).append("</figure>\n");
    }
  }

  private void row(String tag, String... cells) throws IOException {
    out.append("<tr>");
    for (String cell : cells) {
      element(tag, "", cell);
    }
    out.append("</tr>\n");
  }

  private void element(String tag, String style, String text) throws IOException {
    out.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>');
    out.append(Markup.escape(text)).append("</").append(tag).append(">\n");
  }
}

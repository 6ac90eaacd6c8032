package org.eigenloom.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.Problem;
import org.eigenloom.Progress;
import org.eigenloom.Solution;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Markup;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.core.text.Digits;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SolutionView;

/** One HTML page on a solve. It holds its pictures as SVG, has no script, and fetches nothing. */
public final class HtmlReport {
  /** Samples across a mode, which is about one for every two pixels. */
  private static final int SAMPLES = 128;

  /** More states on one chart would hide each other. */
  private static final int STATES_A_CHART = 12;

  /** The modes that are sampled at once, which bounds the memory. */
  private static final int MODES_AT_ONCE = 64;

  private final SolutionView saved;
  private final Run run;
  private final Writer out;
  private int pictures;

  /** What the page tells of a solve beside its saved form. */
  private record Run(
      Problem problem,
      double tolerance,
      Duration elapsed,
      String training,
      List<Progress> history,
      List<String> warnings,
      List<String> notes) {}

  private HtmlReport(Run run, SolutionView saved, Writer out) {
    this.saved = saved;
    this.out = out;
    this.run = run;
  }

  /** Writes the page for a result and its saved form. */
  public static void write(Spectrum spectrum, SolutionView saved, OutputStream stream)
      throws IOException {
    List<String> notes =
        Stream.of(saved.wellNote(), spectrum.isShownComplete() ? "" : spectrum.completeness())
            .filter(note -> !note.isEmpty())
            .toList();
    write(
        new Run(
            spectrum.problem(),
            spectrum.tolerance(),
            spectrum.elapsed(),
            training(spectrum.epochs(), spectrum.trainingTime()),
            spectrum.history(),
            spectrum.warnings(),
            notes),
        saved,
        stream);
  }

  /** Writes the page for the solution of a source problem and its saved form. */
  public static void write(Solution solution, SolutionView saved, OutputStream stream)
      throws IOException {
    String note =
        "The relative error in L2 is estimated to be below "
            + Digits.estimate(solution.errorEstimate())
            + ".";
    write(
        new Run(
            solution.problem(),
            solution.tolerance(),
            solution.elapsed(),
            "",
            solution.history(),
            solution.warnings(),
            List.of(note)),
        saved,
        stream);
  }

  private static void write(Run run, SolutionView saved, OutputStream stream) throws IOException {
    Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    HtmlReport report = new HtmlReport(run, saved, out);
    report.head();
    if (saved.isSource()) {
      report.element("h2", "", "Solution");
      report.figures(new ModePictures(saved, new int[1]).each(2 * SAMPLES));
    } else if (saved.count() > 0) {
      report.eigenvalues();
      report.modes();
    }
    report.convergence();
    report.problem();
    out.append("</body>\n</html>\n").flush();
  }

  private void head() throws IOException {

    String subject = saved.isSource() ? "Source problem" : "Eigenvalues and eigenfunctions";
    String title = saved.title().isBlank() ? subject : saved.title();
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.append(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n");
    element("title", "", title);
    try (InputStream style =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      out.append("<style>\n").append(new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    out.append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
    if (!run.problem().parameters().isEmpty()) {
      element("p", "", Words.assignments(run.problem().parameters()));
    }
    String size = Words.count(saved.basisSize(), "basis function");
    String verdict =
        saved.verdict() + " (" + size + ", " + run.training() + seconds(run.elapsed()) + ").";
    element("p", saved.converged() ? "good" : "bad", verdict);
    for (String note : run.notes()) {
      element("p", "", note);
    }
    for (String warning : run.warnings()) {
      element("p", "bad", warning);
    }
  }

  private void eigenvalues() throws IOException {
    String unit = saved.energyUnit();
    element("h2", "", "Eigenvalues");
    out.append("<div class=\"row\">\n<div><table id=\"eigenvalues\">\n");
    String heading = Words.withUnit("error estimate", unit);
    int columns = saved.labels().isEmpty() ? 4 : 5;
    Object[] headings = {
      "n", Words.withUnit("eigenvalue", unit), heading, "multiplicity", saved.labelHeading()
    };
    row("th", Arrays.copyOf(headings, columns));
    double[] values = saved.eigenvalues();
    int[] sizes = saved.multiplicities();
    for (int i = 0; i < values.length; i++) {
      double estimate = saved.estimates()[i];
      Object[] cells = {
        saved.numbers()[i],
        Digits.supported(values[i], estimate),
        Digits.estimate(estimate),
        sizes[i],
        saved.labels().isEmpty() ? "" : saved.labels().get(i)
      };
      row("td", Arrays.copyOf(cells, columns));
    }
    out.append("</table>\n");
    element("p", "note", "Estimates are absolute. Only the digits that they support are shown.");
    if (saved.continuum().isPresent()) {
      String threshold = Words.number(saved.continuum().getAsDouble()) + " " + unit;
      element("p", "note", "The continuous spectrum begins at " + threshold.strip() + ".");
    }
    out.append("</div>\n");
    figures(List.of(ModePictures.levels("Levels", saved)));
    out.append("</div>\n");
  }

  private void modes() throws IOException {
    int dimension = saved.domain().dimension();
    element("h2", "", "Eigenfunctions");
    int count = saved.eigenvalues().length;
    int runs = (count - 1) / (dimension == 1 ? STATES_A_CHART : MODES_AT_ONCE) + 1;
    for (int part = 0; part < runs; part++) {
      int[] modes = IntStream.range(part * count / runs, (part + 1) * count / runs).toArray();
      ModePictures some = new ModePictures(saved, modes);
      if (dimension == 1) {
        figures(List.of(some.states("States on their levels")));
      } else if (part == 0) {
        introduce(some);
      }
      out.append("<div class=\"modes\">\n");
      figures(some.each(SAMPLES));
      out.append("</div>\n");
    }
  }

  private void introduce(ModePictures first) throws IOException {
    String colours =
        saved.modes().isComplex()
            ? "The phase fades where the magnitude is small."
            : "Thin lines are nodal lines.";
    String what =
        first.showsDensities()
            ? "Each density is integrated over the axes that are not shown."
            : colours + " A colour bar with a pointed end stops short of the peak.";
    element(
        "p",
        "note",
        what
            + " Within a multiple eigenvalue, any orthonormal combination is as good as the one shown.");
    if (first.showsDensities()) {
      out.append("<div class=\"modes\">\n");
      figures(first.alongEachAxis());
      out.append("</div>\n");
    }
  }

  private void convergence() throws IOException {
    element("h2", "", "Convergence");
    List<Progress> steps = run.history();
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
      double[] ends = {0, errors.length + 1};
      double[] tolerance = {run.tolerance(), run.tolerance()};
      LineChart chart = new LineChart("Largest relative error estimate", "step", "estimate");
      chart.size(520, 340).logY().line("estimate", numbers, errors);
      figures(List.of(chart.dashed("tolerance", ends, tolerance)));
    }
    out.append("<div><table id=\"steps\">\n");
    row("th", "step", "functions", "patches", "epochs", "estimate", "time", "decision");
    for (int i = 0; i < errors.length; i++) {
      Progress step = steps.get(i);
      String error = Double.isNaN(errors[i]) ? "" : Digits.estimate(errors[i]);
      String time = seconds(step.elapsed()).replace(' ', '\u00a0');
      int size = step.basisSize();
      row("td", i + 1, size, step.patches(), step.epochs(), error, time, step.decision());
    }
    out.append("</table></div>\n</div>\n");
  }

  private void problem() throws IOException {
    element("h2", "", "Problem");
    element(
        "p",
        "",
        "−div(diffusion grad u) + potential u = " + (saved.isSource() ? "source" : "λ density u"));
    element("pre", "", run.problem().source());
    for (Map.Entry<String, Double> override : run.problem().overrides().entrySet()) {
      String set = override.getKey() + " = " + Words.number(override.getValue());
      element("p", "", "Set in place of the file's value: " + set);
    }
    element("p", "note", "Made by Eigenloom with seed " + saved.seed() + ".");
  }

  private void figures(List<Picture> figures) throws IOException {
    int first = pictures;
    pictures += figures.size();
    IntStream indices = IntStream.range(0, figures.size()).parallel();
    for (String svg : indices.mapToObj(i -> figures.get(i).svg("p" + (first + i))).toList()) {
      out.append("<figure>").append(svg).append("</figure>\n");
    }
  }

  private static String training(int epochs, Duration time) {
    return epochs == 0
        ? ""
        : Words.count(epochs, "epoch") + " of training in " + seconds(time) + ", ";
  }

  private static String seconds(Duration time) {
    return Digits.seconds(1e-9 * time.toNanos());
  }

  private void row(String tag, Object... cells) throws IOException {
    out.append("<tr>");
    for (Object cell : cells) {
      element(tag, "", cell.toString());
    }
    out.append("</tr>\n");
  }

  private void element(String tag, String style, String text) throws IOException {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    out.append('<').append(tag).append(attribute).append('>');
    out.append(Markup.escape(text)).append("</").append(tag).append(">\n");
  }
}

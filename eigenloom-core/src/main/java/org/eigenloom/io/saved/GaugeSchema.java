package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.singularities.FluxLine;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.SphericalChart;
import org.eigenloom.space.Gauge;

/** The gauge of a patch's functions in the manifest. */
final class GaugeSchema {
  /** Far above any degree in use; it bounds the work of an evaluation. */
  private static final int MOST_POWER = 32;

  private GaugeSchema() {}

  static ManifestDraft write(Gauge gauge) {
    List<ManifestDraft> lines = new ArrayList<>();
    for (Gauge.Winding winding : gauge.windings()) {
      lines.add(
          new ManifestDraft()
              .reals("center", winding.line().center())
              .real("flux", winding.line().flux())
              .reals("ahead", winding.ahead())
              .flag("at_corner", winding.atCorner()));
    }
    return new ManifestDraft()
        .reals("center", gauge.center())
        .reals("lengths", gauge.lengths())
        .rows("terms", gauge.terms())
        .tables("lines", lines);
  }

  static Gauge read(ManifestFields fields, Patch patch) {
    int d = patch.dimension();
    double[][] terms = fields.rows("terms", ManifestFields.ANY, 1 + d);
    for (double[] term : terms) {
      fields.require(
          Arrays.stream(term, 1, 1 + d).allMatch(p -> p >= 0 && p <= MOST_POWER && p % 1 == 0),
          "terms");
    }
    double[] lengths = fields.finites("lengths", d);
    fields.require(Arrays.stream(lengths).allMatch(length -> length > 0), "lengths");
    List<Gauge.Winding> windings = new ArrayList<>();
    for (ManifestFields line : fields.tables("lines", ManifestFields.ANY)) {
      fields.require(d == 2, "lines");
      boolean atCorner = line.flag("at_corner");
      line.require(
          !atCorner
              || (patch.corner() != null && !(patch.placement().chart() instanceof SphericalChart)),
          "at_corner");
      FluxLine flux = new FluxLine(line.finites("center", d), line.finite("flux"));
      windings.add(new Gauge.Winding(flux, line.finites("ahead", d), atCorner));
    }
    return new Gauge(fields.finites("center", d), lengths, terms, windings);
  }
}

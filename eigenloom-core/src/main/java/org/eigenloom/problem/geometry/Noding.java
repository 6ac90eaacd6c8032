package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.problem.geometry.SpanIntersections.Meeting;

/** Finds the vertices of an arrangement: the ends of curves, their cusps, and where they meet. */
final class Noding {

  /** Far more vertices than a solve can afford; the limit keeps a scribble from taking minutes. */
  private static final int MOST_VERTICES = 4 * Outline.MOST_CURVES;

  /** Where a curve passes a vertex. */
  record Cut(double parameter, int vertex) {}

  private final List<Curve> curves;
  private final List<List<CurveSpan>> spans = new ArrayList<>();
  private final SnappedPoints nodes;
  private final double resolution;

  Noding(List<Curve> curves, List<Point> marks, double resolution, Consumer<Meeting> observer) {
    this.curves = curves;
    this.resolution = resolution;
    nodes = new SnappedPoints(resolution);
    for (Curve curve : curves) {
      spans.add(CurveSpan.of(spans.size(), curve));
      if (!isLoop(curve)) {
        nodes.add(curve.start());
      }
    }
    for (Curve curve : curves) {
      addEnds(curve);
    }
    marks.forEach(nodes::add);
    addMeetings(observer);
    for (int source = 0; source < curves.size(); source++) {
      if (isLoop(curves.get(source)) && passes(source).isEmpty()) {
        nodes.add(curves.get(source).start());
      }
    }
  }

  List<Point> vertices() {
    return nodes.points();
  }

  /** Returns the ascending cuts of a curve. Those of a whole ellipse span one turn. */
  List<Cut> cuts(int source) {
    Curve curve = curves.get(source);
    List<Cut> passes = passes(source);
    if (isLoop(curve)) {
      passes.add(new Cut(passes.get(0).parameter() + 1, passes.get(0).vertex()));
    } else {
      passes.add(0, new Cut(0, nodes.add(curve.start())));
      passes.add(new Cut(1, nodes.add(curve.end())));
    }
    List<Cut> cuts = new ArrayList<>(passes.subList(0, 1));
    for (Cut cut : passes) {
      Cut last = cuts.get(cuts.size() - 1);
      Point between = curve.at(0.5 * (last.parameter() + cut.parameter()));
      if (cut.vertex() != last.vertex()
          || between.distance(vertices().get(cut.vertex())) > 4 * resolution) {
        cuts.add(cut);
      } else if (cut.parameter() == 1 && cuts.size() > 1) {
        cuts.set(cuts.size() - 1, cut);
      }
    }
    return cuts;
  }

  private List<Cut> passes(int source) {
    List<Cut> passes = new ArrayList<>();
    for (CurveSpan span : spans.get(source)) {
      for (int vertex : nodes.on(span)) {
        double t = span.foot(vertices().get(vertex));
        passes.add(new Cut(span.from() + t * (span.to() - span.from()), vertex));
      }
    }
    passes.sort(Comparator.comparingDouble(Cut::parameter));
    return passes;
  }

  private void addEnds(Curve curve) {
    if (!isLoop(curve)) {
      nodes.add(curve.end());
    }
    if (curve instanceof Bezier) {
      for (double t : CurveMeasures.roots(s -> curve.tangent(s).dot(curve.acceleration(s)))) {
        if (curve.tangent(t).norm() < 1e-7 * curve.acceleration(t).norm()) {
          nodes.add(curve.at(t));
        }
      }
    }
  }

  private void addMeetings(Consumer<Meeting> observer) {
    List<CurveSpan> all = new ArrayList<>();
    spans.forEach(all::addAll);
    all.sort(Comparator.comparingDouble(span -> span.bounds().low().x()));
    for (int i = 0; i < all.size(); i++) {
      CurveSpan first = all.get(i);
      double reach = first.bounds().high().x() + resolution;
      for (int j = i + 1; j < all.size() && all.get(j).bounds().low().x() <= reach; j++) {
        CurveSpan second = all.get(j);
        if (first.bounds().meets(second.bounds(), resolution) && mayMeet(first, second)) {
          for (Meeting meeting : SpanIntersections.of(first, second, resolution)) {
            observer.accept(meeting);
            add(meeting);
          }
        }
      }
    }
  }

  private boolean mayMeet(CurveSpan first, CurveSpan second) {
    return first.source() != second.source()
        || (curves.get(first.source()) instanceof Bezier
            && first.to() != second.from()
            && second.to() != first.from());
  }

  private void add(Meeting meeting) {
    if (!(meeting.tangent() && (isOverlap(meeting) || isKnownContact(meeting)))) {
      nodes.add(meeting.point());
    }
    if (vertices().size() > MOST_VERTICES) {
      throw new BadShape(
          "The edges meet in more than " + MOST_VERTICES + " points. Simplify the shapes.");
    }
  }

  /** Where curves coincide, each span of one touches the next span of the other. */
  private boolean isOverlap(Meeting meeting) {
    Curve other = curves.get(meeting.second().source());
    Curve span = meeting.first().curve();
    return meeting.first().source() != meeting.second().source()
        && other.distance(span.at(0.4)) <= resolution
        && other.distance(span.at(0.6)) <= resolution;
  }

  /** Tangent curves stay within the resolution for a stretch, which must get one vertex only. */
  private boolean isKnownContact(Meeting meeting) {
    Curve one = curves.get(meeting.first().source());
    Curve other = curves.get(meeting.second().source());
    for (Cut cut : passes(meeting.first().source())) {
      Point between = vertices().get(cut.vertex()).towards(meeting.point(), 0.5);
      if (between.distance(meeting.point()) < 1e-2 * meeting.first().bounds().diameter()
          && other.distance(one.at(one.nearest(between))) <= 2 * resolution) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLoop(Curve curve) {
    return curve instanceof Arc arc && arc.isClosed();
  }
}

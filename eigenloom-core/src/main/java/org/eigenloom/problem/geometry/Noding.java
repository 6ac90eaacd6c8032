package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.problem.geometry.SpanIntersections.Intersection;

/** Finds the vertices of an arrangement: the ends of curves, their cusps, and where they meet. */
final class Noding {

  /** Far more vertices than a solve can afford; the limit keeps a scribble from taking minutes. */
  private static final int MOST_VERTICES = 4 * Outline.MOST_CURVES;

  /** The parameter at which a curve passes through a vertex. */
  record CurveNode(double parameter, int vertex) {}

  private final List<Curve> curves;
  private final List<List<CurveSpan>> spans = new ArrayList<>();
  private final SnappedPoints snapped;
  private final double resolution;

  Noding(
      List<Curve> curves, List<Point> points, double resolution, Consumer<Intersection> observer) {
    this.curves = curves;
    this.resolution = resolution;
    snapped = new SnappedPoints(resolution);
    for (Curve curve : curves) {
      spans.add(CurveSpan.of(spans.size(), curve));
      if (!isLoop(curve)) {
        snapped.add(curve.start());
      }
    }
    for (Curve curve : curves) {
      addEndAndCusps(curve);
    }
    points.forEach(snapped::add);
    addIntersections(observer);
    for (int source = 0; source < curves.size(); source++) {
      if (isLoop(curves.get(source)) && passes(source).isEmpty()) {
        snapped.add(curves.get(source).start());
      }
    }
  }

  List<Point> vertices() {
    return snapped.points();
  }

  /** Returns the ascending nodes on a curve. Those of a whole ellipse span one turn. */
  List<CurveNode> nodesOn(int source) {
    Curve curve = curves.get(source);
    List<CurveNode> passes = passes(source);
    if (isLoop(curve)) {
      passes.add(new CurveNode(passes.get(0).parameter() + 1, passes.get(0).vertex()));
    } else {
      passes.add(0, new CurveNode(0, snapped.add(curve.start())));
      passes.add(new CurveNode(1, snapped.add(curve.end())));
    }
    List<CurveNode> nodes = new ArrayList<>(passes.subList(0, 1));
    for (CurveNode node : passes) {
      CurveNode last = nodes.get(nodes.size() - 1);
      Point between = curve.at(0.5 * (last.parameter() + node.parameter()));
      if (node.vertex() != last.vertex()
          || between.distance(vertices().get(node.vertex())) > 4 * resolution) {
        nodes.add(node);
      } else if (node.parameter() == 1 && nodes.size() > 1) {
        nodes.set(nodes.size() - 1, node);
      }
    }
    return nodes;
  }

  private List<CurveNode> passes(int source) {
    List<CurveNode> passes = new ArrayList<>();
    for (CurveSpan span : spans.get(source)) {
      for (int vertex : snapped.on(span)) {
        double t = span.foot(vertices().get(vertex));
        passes.add(new CurveNode(span.from() + t * (span.to() - span.from()), vertex));
      }
    }
    passes.sort(Comparator.comparingDouble(CurveNode::parameter));
    return passes;
  }

  private void addEndAndCusps(Curve curve) {
    if (!isLoop(curve)) {
      snapped.add(curve.end());
    }
    if (curve instanceof Bezier) {
      // A cusp is a minimum of the speed at which the speed vanishes.
      for (double t : CurveMeasures.roots(s -> curve.tangent(s).dot(curve.acceleration(s)))) {
        if (curve.tangent(t).norm() < 1e-7 * curve.acceleration(t).norm()) {
          snapped.add(curve.at(t));
        }
      }
    }
  }

  private void addIntersections(Consumer<Intersection> observer) {
    List<CurveSpan> all = new ArrayList<>();
    spans.forEach(all::addAll);
    all.sort(Comparator.comparingDouble(span -> span.bounds().low().x()));
    for (int i = 0; i < all.size(); i++) {
      CurveSpan first = all.get(i);
      double reach = first.bounds().high().x() + resolution;
      for (int j = i + 1; j < all.size() && all.get(j).bounds().low().x() <= reach; j++) {
        CurveSpan second = all.get(j);
        if (first.bounds().meets(second.bounds(), resolution) && mayMeet(first, second)) {
          for (Intersection intersection : SpanIntersections.of(first, second, resolution)) {
            observer.accept(intersection);
            add(intersection);
          }
        }
      }
    }
  }

  private boolean mayMeet(CurveSpan first, CurveSpan second) {
    boolean apart = first.to() != second.from() && second.to() != first.from();
    return first.source() != second.source()
        || (apart && curves.get(first.source()) instanceof Bezier);
  }

  private void add(Intersection intersection) {
    if (!intersection.tangent() || !(isOverlap(intersection) || isKnownContact(intersection))) {
      snapped.add(intersection.point());
    }
    if (vertices().size() > MOST_VERTICES) {
      throw new BadShape(
          "The edges meet in more than " + MOST_VERTICES + " points. Simplify the shapes.");
    }
  }

  /** Where curves coincide, each span of one touches the next span of the other. */
  private boolean isOverlap(Intersection intersection) {
    Curve other = curves.get(intersection.second().source());
    Curve span = intersection.first().curve();
    return intersection.first().source() != intersection.second().source()
        && other.distance(span.at(0.4)) <= resolution
        && other.distance(span.at(0.6)) <= resolution;
  }

  /** Tangent curves stay within the resolution over some length, which must get one vertex only. */
  private boolean isKnownContact(Intersection intersection) {
    Curve one = curves.get(intersection.first().source());
    Curve other = curves.get(intersection.second().source());
    for (CurveNode node : passes(intersection.first().source())) {
      Point between = vertices().get(node.vertex()).towards(intersection.point(), 0.5);
      if (between.distance(intersection.point()) < 1e-2 * intersection.first().bounds().diameter()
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

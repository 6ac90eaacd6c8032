package org.eigenloom.problem.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SvgPathTest {

  @Test
  void lines() {
    check("M0,0 L2,0 L2,1 L0,1 Z", 4, 2);
    check("m1 1 2 0 0 1-2 0z", 4, 2);
    check("M0 0H2V1h-2v-1Z", 4, 2);
    check("M0 0 2 0 2 1 0 1 0 0", 4, 2);
    check("M.5.5l1e0-0-.5+5E-1z", 3, 0.25);
    check("m0 0 .1 0 .2 0 0 1-.3-1z", 4, 0.15);
  }

  @Test
  void arcs() {
    check("M 0,0 L 1,0 A 1,1 0 1 1 0,-1 Z", 3, 0.75 * Math.PI);
    check("M0 0L1 0A1 1 0 0 0 0-1Z", 3, 0.25 * Math.PI);
    check("M1 0a1 1 0 01-2 0 1 1 0 012 0", 2, Math.PI);
    check("M2 0A.1 .2 90 0 1-2 0Z", 2, Math.PI);
    check("M0 0A0 1 0 0 1 1 0V1Z", 3, 0.5);
    check("M.1 .2A.5 .5 0 0 1 .7 1Z", 2, Math.PI / 8);
  }

  @Test
  void bezierCurves() {
    check("M-1 0Q0 2 1 0Z", 2, 4.0 / 3);
    check("M0 0q1 1 2 0t2 0V-2H0Z", 5, 8);
    check("M0 0C0 1 1 1 1 0Z", 2, 0.6);
    check("M0 0c0 1 1 1 1 0s1-1 1 0v2H-1V0z", 6, 6);
  }

  @Test
  void laterSubpathsAreHoles() {
    check("M0 0H4V4H0Zm1 1h1v1h-1z", 8, 15);
  }

  @Test
  void outerSubpathIsTheOutlineWhereverItStands() {
    check("M1 1h1l-1 1z M0 0H4V4H0Z M3 3h.5v.5z", 10, 16 - 0.5 - 0.125);
    assertThat(PathFigure.of("M1 1h1l-1 1z M0 0H4V4H0Z M3 3h.5v.5z").faces())
        .containsExactly(4, 5, 6, 0, 1, 2, 3, 7, 8, 9);
  }

  @Test
  void roundedPathIsClosedOnlyIfItMustBe() {
    for (String data :
        List.of(
            "m0 0 4.001 0 0 4-4 0 0-4.001z",
            "M0 0H4V4H0C-1 3-1 1 .001 .001",
            "M0 0H4V4H0A3 3 0 0 1 .001-.001Z")) {
      PathFigure path = PathFigure.of(data);
      assertThat(path.figure().faces()).hasSize(4);
      assertThat(path.figure().faces().get(3).end().norm()).isLessThan(1e-14);
      assertThat(path.warnings())
          .singleElement()
          .asString()
          .startsWith("Segment 4 of the path ends 0.0014");
    }
    PathFigure chamfered = PathFigure.of("M0 0H4V4H-.001V.001Z");
    assertThat(chamfered.figure().faces()).hasSize(5);
    assertThat(chamfered.warnings()).isEmpty();
    refuse("m0 0 4.1 0 0 4-4 0 0-4.1z", "crosses itself");
  }

  @Test
  void faultsNameTheirPlace() {
    refuse("M0 0L1 0L1 1", "open: segment 2 ends at (1, 1), not at the start (0, 0)");
    refuse("L1 0", "Start it with M");
    refuse("", "needs a command");
    refuse("M0 0L1 x", "a number at character 8");
    refuse("M0 0A1 1 0 2 1 1 1Z", "flag");
    refuse("M1 0A1 1 0 1 1 1 0Z", "two arcs");
    refuse("M0 0L1e999 0", "finite");
    refuse("M0 0H1V1Z 3 4", "needs a command");
    refuse("M0 0" + "l1 1 1-1".repeat(3000) + "z", "more than 5000 edges");
    refuse(" ".repeat(2_000_001), "characters");
  }

  @Property(tries = 600, seed = "1")
  void damagedDataGiveAFigureOrAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = List.of("M z a C q T s h 0 1 9 - . e , e200 e-200".split(" "));
    StringBuilder data = new StringBuilder("M0 0h4a1 2 30 0 1 1 3q-1 2-2 1t-2 0C0 3-1 2 0 1z");
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(data.length());
      data.replace(at, at + random.nextInt(2), words.get(random.nextInt(words.size())));
    }
    try {
      assertThat(PathFigure.of(data.toString()).figure().area()).isPositive().isFinite();
    } catch (BadShape refusal) {
      assertThat(refusal.getMessage()).endsWith(".");
    }
  }

  private static void check(String data, int faces, double area) {
    Figure figure = PathFigure.of(data).figure();
    assertThat(figure.faces()).hasSize(faces);
    assertThat(figure.area()).isCloseTo(area, within(1e-14));
  }

  private static void refuse(String data, String message) {
    assertThatThrownBy(() -> PathFigure.of(data).figure())
        .isInstanceOf(BadShape.class)
        .hasMessageContaining(message);
  }
}

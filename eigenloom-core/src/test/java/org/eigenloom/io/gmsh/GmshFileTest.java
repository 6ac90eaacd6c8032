package org.eigenloom.io.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;

/** The meshes were written by Gmsh 4.8 from the .geo files beside them. */
class GmshFileTest {

  @Test
  void bothFormatsGiveOutlineHoleNamesAndRegions() throws IOException {
    for (String file : List.of("plate-22.msh", "plate-41.msh")) {
      GmshShape shape = GmshFile.parse(text(file));
      assertThat(shape.figure().area()).isEqualTo(5);
      // The bottom edge is two faces, because only one part of it has a name.
      assertThat(shape.figure().outline().curves()).hasSize(5);
      assertThat(shape.boundaries()).containsOnlyKeys("left wall", "inlet", "9");
      assertThat(shape.boundaries().get("9")).containsExactly(5, 6, 7, 8);
      assertThat(shape.boundaries().get("inlet"))
          .extracting(face -> shape.figure().faces().get(face).at(0.5))
          .containsExactly(new Point(2.5, 0));
      assertThat(shape.regions().get("core")).extracting(Figure::area).containsExactly(2.0);
      assertThat(shape.regions().get("plate")).extracting(Figure::area).containsExactly(5.0);
    }
  }

  @Test
  void curvedElementsKeepTheirCurves() throws IOException {
    checkCircle("disk-order2.msh", 1e-3);
    checkCircle("disk-order3-quads.msh", 3e-4);
  }

  @Test
  void lineEndsAndUnknownSectionsDoNotMatter() throws IOException {
    String text = text("plate-41.msh");
    String saved = "\ufeff" + text.replace("\n", " \r\n") + "$Notes\r\nany words\r\n$EndNotes";
    assertThat(GmshFile.parse(saved)).isEqualTo(GmshFile.parse(text));
  }

  @Test
  void faultsNameTheirLine() throws IOException {
    String text = text("plate-22.msh");
    refuse(text.replace("2.2 0 8", "2.2 1 8"), "Line 2 of the mesh: the file is binary");
    refuse(text.replace("2.2 0 8", "4 0 8"), "format 2.2 or 4.1");
    refuse(text.replace("\n4 3 2 0\n", "\n4 3 2 1\n"), "x-y plane");
    refuse(text.replace("\n4 3 2 0\n", "\n44 3 2 0\n"), "node 4, which $Nodes does not list");
    refuse(text.replace("\n8 2 2 ", "\n8 4 2 "), "plane element");
    refuse(text.substring(0, text.indexOf("$Elements")), "no triangles");
    refuse(text.substring(0, text.length() - 30), "ends too early");
    refuse(text("plate.geo"), "$MeshFormat");
  }

  @Property(tries = 500, seed = "1")
  void damagedFilesGiveAShapeOrAMessage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String[] words = text(random.nextBoolean() ? "plate-22.msh" : "plate-41.msh").split(" ");
    List<String> others = List.of("", "0", "1", "2", "7", "-1", "x", "1e300", "2000000000");
    words[random.nextInt(words.length)] = others.get(random.nextInt(others.size()));
    try {
      assertThat(GmshFile.parse(String.join(" ", words)).figure().area()).isPositive();
    } catch (BadShape refusal) {
      assertThat(refusal.getMessage()).endsWith(".");
    }
  }

  private static void checkCircle(String file, double error) throws IOException {
    for (Curve face : GmshFile.parse(text(file)).figure().faces()) {
      assertThat(face.at(0.2).norm()).isCloseTo(1, within(error));
    }
  }

  private static void refuse(String text, String message) {
    assertThatThrownBy(() -> GmshFile.parse(text))
        .isInstanceOf(BadShape.class)
        .hasMessageContaining(message);
  }

  private static String text(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(GmshFileTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }
}

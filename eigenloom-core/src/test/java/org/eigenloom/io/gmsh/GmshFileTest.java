package org.eigenloom.io.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The meshes were written by Gmsh 4.8 from the .geo files beside them. */
class GmshFileTest {

  @Test
  void allFormatsGiveOutlineHoleNamesAndRegions() throws IOException {
    for (String file :
        List.of("plate-22.msh", "plate-41.msh", "plate-22-binary.msh", "plate-41-binary.msh")) {
      GmshShape shape = GmshFile.parse(file, bytes(file));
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
    assertThat(parse(saved)).isEqualTo(parse(text));
  }

  @Test
  void faultsNameTheirLine() throws IOException {
    String text = text("plate-22.msh");
    refuse(text.replace("2.2 0 8", "2.2 1 8"), "the binary file is damaged");
    refuse(text.replace("2.2 0 8", "4 0 8"), "format 2.2 or 4.1");
    refuse(text.replace("\n4 3 2 0\n", "\n4 3 2 1\n"), "x-y plane");
    refuse(text.replace("\n4 3 2 0\n", "\n44 3 2 0\n"), "node 4, which $Nodes does not list");
    refuse(text.replace("\n8 2 2 ", "\n8 5 2 "), "plane element");
    refuse(text("tetrahedra.msh"), "has tetrahedra");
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
      assertThat(parse(String.join(" ", words)).figure().area()).isPositive();
    } catch (BadShape refusal) {
      assertThat(refusal.getMessage()).endsWith(".");
    }
  }

  @Property(tries = 500, seed = "2")
  void damagedBinaryFilesGiveAShapeOrAMessage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = bytes(random.nextBoolean() ? "plate-22-binary.msh" : "plate-41-binary.msh");
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    try {
      assertThat(
              GmshFile.parse(
                      "m",
                      random.nextInt(4) > 0
                          ? bytes
                          : Arrays.copyOf(bytes, random.nextInt(bytes.length)))
                  .figure()
                  .area())
          .isPositive();
    } catch (BadShape | BadFile refusal) {
      assertThat(refusal.getMessage()).endsWith(".");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void binaryFilesMayHaveEitherByteOrderAndShortSizes(boolean big) {
    ByteBuffer file =
        ByteBuffer.allocate(400).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.put("$MeshFormat\n4.1 1 4\n".getBytes(UTF_8))
        .putInt(1)
        .put("\n$EndMeshFormat\n$Nodes\n".getBytes(UTF_8));
    IntStream.of(1, 3, 1, 3, 2, 1, 0, 3, 1, 2, 3).forEach(file::putInt);
    DoubleStream.of(0, 0, 0, 2, 0, 0, 0, 3, 0).forEach(file::putDouble);
    file.put("\n$EndNodes\n$Elements\n".getBytes(UTF_8));
    IntStream.of(1, 1, 1, 1, 2, 1, 2, 1, 1, 1, 2, 3).forEach(file::putInt);
    file.put("\n$EndElements\n".getBytes(UTF_8));
    assertThat(GmshFile.parse("m", file.array()).figure().area()).isEqualTo(3);
  }

  private static GmshShape parse(String text) {
    return GmshFile.parse("m", text.getBytes(UTF_8));
  }

  private static void checkCircle(String file, double error) throws IOException {
    for (Curve face : GmshFile.parse(file, bytes(file)).figure().faces()) {
      assertThat(face.at(0.2).norm()).isCloseTo(1, within(error));
    }
  }

  private static void refuse(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadShape.class)
        .hasMessageContaining(message);
  }

  private static String text(String name) throws IOException {
    return new String(bytes(name), UTF_8).replace("\r\n", "\n");
  }

  private static byte[] bytes(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(GmshFileTest.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }
}

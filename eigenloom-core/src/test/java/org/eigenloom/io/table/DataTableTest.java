package org.eigenloom.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberRowsTest {
  private static final double[][] CLEAN = {{-0.5, 0.001, 2}, {1200.25, 3, -4.125}};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,V\n-0.5,1200.25\n0.001,3\n2,-4.125\n",
        "-0.5, 1200.25\r\n0.001, 3\r\n2, -4.125",
        "-0.5,1200.25\r0.001,3\r2,-4.125\r",
        "sep=;\nx;V\n-0,5;1200,25\n0,001;3\n2;-4,125\n;\n",
        "x;V\n-0,5;1.200,25\n0,001;3\n2;-4,125",
        "x;V\n-0,5;1 200,25\n0,001;3\n2;-4,125",
        "x\tV\n-0,5\t1200,25\n0,001\t3\n2\t-4,125",
        "\"x\",\"V\"\n\"-0,5\",\"1200,25\"\n\"0,001\",\"3\"\n\"2\",\"-4,125\"",
        "x,V\n-0.5,\"1,200.25\"\n0.001,3\n2,-4.125",
        "Run 5\n  x (nm)   V (eV)\n -5.0D-1  1200.25\n\n 1.0d-03\t3.\n  +2   −4.125 # last",
        "2D scan of 2026-01-05\n3\n-.5 1200.25\n1E-3 3\n2 -4.125\nEND",
        "Temperature,300\n# note\nx,V,,\n-0.5,1200.25,,\n,,,\n0.001,3,,\n2,-4.125,,",
        ",x,V\n0,-0.5,1200.25\n1,0.001,3\n2,2,-4.125",
        ",x,V\n,-0.5,1200.25\n,0.001,3\n,2,-4.125",
        "name,x,V,note\nleft,-0.5,1200.25,needs a check\nmid,0.001,3,\nright,2,-4.125,ok",
        "| x | V |\n|---|---|\n| -0.5 | 1200.25 |\n| 0.001 | 3 |\n| 2 | -4.125 |"
      })
  void everyWayOfSavingGivesTheCleanNumbers(String text) {
    NumberRows rows = NumberRows.parse("t", text, 2);
    assertThat(rows.columns()).isDeepEqualTo(CLEAN);
    assertThat(rows.header()).isIn(List.of(), List.of("x", "V"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void everyEncodingGivesTheCleanNumbers(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text = "x (Å),V\r\n–0.5,1200.25\r\n0.001,3\r\n2,-4.125\r\n";
    if (!name.equals("UTF-32LE")) {
      assertThat(NumberRows.read(write(text, charset), 2).columns()).isDeepEqualTo(CLEAN);
    }
    if (name.startsWith("UTF")) {
      assertThat(NumberRows.read(write((char) 0xFEFF + text, charset), 2).columns())
          .isDeepEqualTo(CLEAN);
    }
  }

  @Test
  void damagedRowIsNamedAndNeverSkipped() {
    checkRefused("x,V\n1,2O\n2,3\n3,4", 2, "1,2O");
    checkRefused("x,V\n,2\n2,3\n3,4", 2, "not a row of 2");
    checkRefused("x,V\n#DIV/0!,2\n2,3\n3,4", 2, "#DIV/0!");
    checkRefused("x\nNaN\n2\n3", 2, "NaN");
    checkRefused("1\n2\n3\nnan", 4, "nan");
    checkRefused("1,2\n2,#N/A\n3,4", 2, "#N/A");
    checkRefused("1.5,2\n2\n3,4", 2, "unlike most rows");
    checkRefused("1,2\n2,3,5\n3,4", 2, "Decimal commas need semicolons");
    checkRefused("1,2\n2,1e999\n3,4", 2, "no finite number");
    checkRefused("x,V\n", 1, "no row of numbers");
  }

  @Test
  void numberThatCouldBeReadTwoWaysIsRefused() {
    checkRefused("1\t1,250\n2\t3", 1, "thousands separator");
    checkRefused("0,5;1.250\n2;3", 1, "thousands separator");
  }

  @Test
  void pointsFollowTheirHeader() throws IOException {
    assertThat(NumberRows.points(write("Y,weight,X\n1,9,2\n3,9,4", UTF_8), 2))
        .isDeepEqualTo(new double[][] {{2, 4}, {1, 3}});
    assertThat(NumberRows.points(write("x\n0,5\n1,25", UTF_8), 1))
        .isDeepEqualTo(new double[][] {{0.5, 1.25}});
    assertThatThrownBy(() -> NumberRows.points(write("0,5\n1,25", UTF_8), 1))
        .hasMessageContaining("name them in a header: x");
  }

  @Test
  void limitsAndForeignFilesAreRefused() throws IOException {
    checkRefused("\n".repeat(3 * NumberRows.MOST_ROWS), 0, "more rows than the limit");
    checkRefused("1,".repeat(100_000), 1, "longer than the limit");
    assertThatThrownBy(() -> TextFile.decode("t", new byte[] {'P', 'K', 3, 4}))
        .hasMessageContaining("Save it as CSV");
    Path large = write("1".repeat(1 << 21), UTF_8);
    assertThatThrownBy(() -> TextFile.bytes(large, 1)).hasMessageContaining("limit of 1 MiB");
    assertThatThrownBy(() -> NumberRows.read(folder.resolve("rwos.csv"), 1))
        .hasMessageContaining("Did you mean \"rows.csv\"?");
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("rows.csv"), text.getBytes(charset));
  }

  private static void checkRefused(String text, int line, String cause) {
    assertThatThrownBy(() -> NumberRows.parse("t", text, 1))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(BadFile.class, fault -> assertThat(fault.line()).isEqualTo(line));
  }
}

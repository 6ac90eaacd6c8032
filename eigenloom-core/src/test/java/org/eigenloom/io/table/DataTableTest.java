package org.eigenloom.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.io.table.TableColumn.CellKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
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
        "\tx\tV\n0\t-0.5\t1200.25\n1\t0.001\t3\n2\t2\t-4.125",
        "\"x\" \"V\"\n\"1\" -0.5 1200.25\n\"2\" 0.001 3\n\"3\" 2 -4.125",
        "Unnamed: 0,x,V\n0,-0.5,1200.25\n4,0.001,3\n7,2,-4.125",
        "x\t\tV\n-0.5\t1200.25\n0.001\t\t3\n2\t\t\t-4.125",
        "x / nm  V / eV\n-0.5 1200.25\n0.001 3\n2 -4.125",
        "name,x,V\n\"two\nlines\",-0.5,1200.25\nb,0.001,3\nc,2,-4.125",
        "\"x\n(nm)\",V\n-0.5,1200.25\n0.001,3\n2,-4.125",
        "x,V,note\n-0.5,1200.25,\"\n0.001,3,\"\n2,-4.125,ok",
        "Point list\nx V\n#1 first try\n-0.5 1200.25\n#2 7\n0.001 3\n2 -4.125",
        "name,x,V\nX|U,-0.5,1200.25\n\"a; b|c\",0.001,3\nK|U,2,-4.125",
        "name,x,V\nrun 2 3,-0.5,1200.25\nrun 2 #a,0.001,3\nrun 4 5,2,-4.125",
        "x,V\nnm,eV\n-0.5,1200.25\n0.001,3\n2,-4.125",
        "x,kind,V\n-0.5,a,1200.25\n0.001,,3\n2,b #2,-4.125 # was 3, 4",
        "name x V\nprobe #1 -0.5 1200.25\nlook ! 0.001 3\nend 2 -4.125 ! 5",
        "name,x,V\n#1,-0.5,1200.25\n#2,0.001,3\n\"#3\",2,-4.125",
        "| x | V |\n|---|---|\n| -0.5 | 1200.25 |\n| 0.001 | 3 |\n| 2 | -4.125 |"
      })
  void everyWayOfSavingGivesTheCleanNumbers(String text) {
    DataTable rows = parse(text, 2);
    assertThat(numbers(rows)).isDeepEqualTo(CLEAN);
    assertThat(rows.columns(CellKind.NUMBERS).stream().map(TableColumn::name).toList())
        .isIn(List.of("", ""), List.of("x", "V"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void everyEncodingGivesTheCleanNumbers(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text = "x (Å),V\r\n–0.5,1200.25\r\n0.001,3\r\n2,-4.125\r\n";
    if (!name.equals("UTF-32LE")) {
      assertThat(numbers(DataTable.read(write(text, charset), syntax(2)))).isDeepEqualTo(CLEAN);
    }
    if (name.startsWith("UTF")) {
      assertThat(numbers(DataTable.read(write((char) 0xFEFF + text, charset), syntax(2))))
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
  void pointsThatCouldGroupThousandsAreReadWithTheDoubtSaid() {
    checkDoubt("x;V\n1;950\n2;1.250\n3;1.503", 1250);
    checkDoubt("x;V\n1;1.125\n2;1.250\n3;2", 1.25);
    checkDoubt("1\t950\n2\t1.250", 1.25);
    assertThat(warnings("x;V\n1;0.5\n2;1.250")).isEmpty();
    assertThat(warnings("1,950\n2,1.250")).isEmpty();
    assertThat(numbers(parse("1;950\n2;1.250\n3;1.000.000", 2))[1]).containsExactly(950, 1250, 1e6);
  }

  private static void checkDoubt(String text, double second) {
    assertThat(numbers(parse(text, 2))[1][1]).isEqualTo(second);
    assertThat(warnings(text)).singleElement().asString().contains("thousands separator");
  }

  @Test
  void whatIsLeftOutIsSaid() {
    assertThat(warnings("Run 5\n# a comment\n,name,x,V,error\n0,a,1,2,\n#b,c,2,3\n1,b,3,4,\npi,pi"))
        .containsExactly(
            "Left out of t: the row numbers, column \"name\", the empty column \"error\", line 1 (\"Run 5\"), line 7 (\"pi,pi\").");
    assertThat(warnings("name,x\na,1\n#b,2\nc,3")).singleElement().asString().contains("line 3");
    assertThat(warnings("x\n1\n\n2\n\"\"\n\n"))
        .containsExactly("Left out of t: line 3 (empty), line 5 (\"\"\"\").");
    assertThat(warnings("x,V\n1,2\n\n,\n2,3\n")).isEmpty();
    assertThat(warnings("a\n".repeat(9) + "x,V\n1,2"))
        .singleElement()
        .asString()
        .endsWith("and 3 more.");
  }

  @Test
  void doubtfulLinesKeepTheirUsualMeaning() {
    assertThat(numbers(parse("id,x,V\n1,0,1\n#2,1,999\n3,2,3", 2))[2]).containsExactly(1, 3);
    assertThat(numbers(parse("1 0.1250-100", 2))[1]).containsExactly(1.25e-101);
    assertThat(warnings("0,1\n0.5,1.0\n1.0,2.0"))
        .singleElement()
        .asString()
        .contains("numbers the columns");
    assertThat(parse("r,V,w\n0,1,1\n1,2,\n2,3,", 2).count()).isEqualTo(3);
    assertThat(parse("1,2," + "a #1 ".repeat(19_000), 2).count()).isOne();
    DataTable ratios = parse("x/L,x,V (eV),V/V0\n1,2,3,4", 2);
    assertThat(
            Stream.of("x", "V", "V/V0").map(name -> ratios.column(name).orElseThrow().position()))
        .containsExactly(1, 2, 3);
  }

  @Test
  void labelsStayAsTheyAreWritten() {
    DataTable table =
        parse("x,label\n1,A–B·C\n2,\"say \"\"hi\"\"\"\n3,X ! edge\n4,M #a\n5, # none", 1);
    assertThat(table.words(table.columns().get(1)))
        .containsExactly("A–B·C", "say \"hi\"", "X ! edge", "M #a", "");
  }

  @Test
  void limitsAreWatchedWhileTheBytesAreRead() throws IOException {
    Path many = write("x1\r" + "1\r".repeat(TableLimits.MOST_ROWS + 1), UTF_8);
    assertThatThrownBy(() -> TableLimits.read(many)).hasMessageContaining("more rows");
    assertThat(
            TableLimits.read(write("x1\r\n#2\r\n" + "1\r\n".repeat(TableLimits.MOST_ROWS), UTF_8)))
        .isNotEmpty();
    Path wide = write("x\r\n" + "1".repeat(500_000), UTF_8);
    assertThatThrownBy(() -> TableLimits.read(wide))
        .isInstanceOfSatisfying(BadFile.class, fault -> assertThat(fault.line()).isEqualTo(2));
  }

  @Test
  void limitsAndForeignFilesAreRefused() throws IOException {
    checkRefused("\n".repeat(3 * TableLimits.MOST_ROWS), 0, "more rows than the limit");
    checkRefused("1,".repeat(100_000), 1, "longer than the limit");
    assertThatThrownBy(() -> TextFile.decode("t", new byte[] {'P', 'K', 3, 4}))
        .hasMessageContaining("Save it as CSV");
    Path large = write("1".repeat(1 << 21), UTF_8);
    assertThatThrownBy(() -> TextFile.bytes(large, 1)).hasMessageContaining("limit of 1 MiB");
    assertThatThrownBy(() -> DataTable.read(folder.resolve("rwos.csv"), syntax(1)))
        .hasMessageContaining("Did you mean \"rows.csv\"?");
  }

  private static CellSyntax syntax(int leastColumns) {
    return new CellSyntax(leastColumns, List.of("x"), false);
  }

  private static DataTable parse(String text, int leastColumns) {
    return new DataTable("t", text.getBytes(UTF_8), syntax(leastColumns));
  }

  private static double[][] numbers(DataTable table) {
    return table.numbers(table.columns(CellKind.NUMBERS));
  }

  private static List<String> warnings(String text) {
    DataTable table = parse(text, 2);
    return table.warnings("t", table.columns(CellKind.NUMBERS), List.of());
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("rows.csv"), text.getBytes(charset));
  }

  private static void checkRefused(String text, int line, String cause) {
    assertThatThrownBy(() -> numbers(parse(text, 1)))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(BadFile.class, fault -> assertThat(fault.line()).isEqualTo(line));
  }
}

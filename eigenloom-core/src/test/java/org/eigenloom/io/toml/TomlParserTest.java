package org.eigenloom.io.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.eigenloom.core.text.BadFile;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** The reference for standard TOML is tomlj. */
class TomlParserTest {

  // The reference trips over its own assertions on some bad escapes.
  static {
    Toml.class.getClassLoader().setPackageAssertionStatus("org.tomlj", false);
  }

  private static final String DOCUMENT =
      """
      title = "a \\"b\\" \\u00e9\\t#" # comment
      'odd key'.b = 'C:\\dir'
      numbers = [1_000, +7, 0x1f, 0o17, 0b11, -1.5e-3, 6E2, inf, -inf, nan, true,]
      long = \"""
      one \\
         two "" \"\"\"\"
      raw = '''a
      'b' '''
      [table.inner]
      point = { x = 1, y.z = [[], [2.0]] }
      [table]
      empty = ""
      [[region]]
      a = [
        1, # first
        2
      ]
      [region.disk]
      radius = 1
      [[region]]
      """;

  @Test
  void agreesWithTheReferenceOnEveryValidMutation() {
    assertThat(Toml.parse(DOCUMENT).errors()).isEmpty();
    Random random = new Random(1);
    String alphabet = "\"'[]{}=.,#\\ \n_-+e10a";
    int compared = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(DOCUMENT);
      int at = random.nextInt(text.length());
      if (trial % 2 == 1) {
        text.deleteCharAt(at);
      } else if (trial > 0) {
        text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
      }
      TomlParseResult reference = Toml.parse(text.toString());
      if (!reference.hasErrors()) {
        assertThat(plain(parse(text.toString()))).as("%s", text).isEqualTo(plain(reference));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(150);
  }

  @Test
  void writtenTreeReadsBack() {
    String written = TomlWriter.write(parse(DOCUMENT));
    assertThat(plain(Toml.parse(written))).isEqualTo(plain(parse(DOCUMENT)));
  }

  @Test
  void readsWhatPeopleType() {
    assertThat(plain(parse("a = [−.5, 1.0D-3, 5., -INF, True]\nω\u00a0= “x”\nb = {\nc = 1,\n}")))
        .isEqualTo(plain(parse("a = [-0.5, 1e-3, 5.0, -inf, true]\n'ω' = 'x'\nb.c = 1")));
  }

  @Test
  void namesLineAndCause() {
    checkRefused("a = 1\n\na = 2", 3, "already given on line 1");
    checkRefused("[a]\n[a]", 2, "already given on line 1");
    checkRefused("a = { b = 1 }\n[a.c]", 2, "already given");
    checkRefused("\n[a\nb = 1", 2, "heading is not closed");
    checkRefused("a = [0, 1\nb = 2", 1, "closing \"]\"");
    checkRefused("a = 1\nb = \"x\nc = 2", 2, "never closed");
    checkRefused("a = -1/r", 1, "between quotes");
    checkRefused("a = 0,5", 1, "decimals with a point");
    checkRefused("a =\nb = 1", 1, "value is missing");
    checkRefused("My problem", 1, "start a comment with #");
    checkRefused("a = \"c:\\data\"", 1, "single quotes");
    checkRefused("a = " + "[".repeat(100_000), 1, "limit");
    checkRefused("a" + ".a".repeat(100_000), 1, "limit");
  }

  private static void checkRefused(String text, int line, String cause) {
    assertThatThrownBy(() -> parse(text))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(BadFile.class, fault -> assertThat(fault.line()).isEqualTo(line));
  }

  private static TomlNode.Table parse(String text) {
    return TomlParser.parse("t", text);
  }

  /** Returns either parser's tree as maps, lists and boxed values. */
  private static Object plain(Object value) {
    if (value instanceof TomlNode.Table || value instanceof TomlTable) {
      Map<String, ?> members =
          value instanceof TomlNode.Table table ? table.values() : ((TomlTable) value).toMap();
      Map<String, Object> copy = new TreeMap<>();
      members.forEach((key, member) -> copy.put(key, plain(member)));
      return copy;
    }
    if (value instanceof TomlNode.Items items) {
      return items.values().stream().map(TomlParserTest::plain).toList();
    }
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(TomlParserTest::plain).toList();
    }
    if (value instanceof TomlNode.Text text) {
      return text.value();
    }
    if (value instanceof TomlNode.Whole whole) {
      return whole.value();
    }
    if (value instanceof TomlNode.Real real) {
      return real.value();
    }
    return value instanceof TomlNode.Flag flag ? flag.value() : value;
  }
}

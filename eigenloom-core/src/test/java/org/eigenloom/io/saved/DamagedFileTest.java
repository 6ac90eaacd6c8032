package org.eigenloom.io.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eigenloom.InvalidInputException;
import org.eigenloom.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFileTest {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|-?[0-9][-0-9.E]*|true|false|\\[[^\\[\\]]*]|\\{[^{}]*}|(?m)^.+$");
  private static final List<String> REPLACEMENTS =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "3",
          "2147483647",
          "99999999999",
          "0.0",
          "-1.0",
          "1e300",
          "nan",
          "inf",
          "[]",
          "[[]]",
          "{}",
          "\"\"",
          "true");

  @TempDir Path folder;

  @Test
  void namesWhatIsWrong() throws IOException {
    Path file = folder.resolve("solution.eig");
    refused(file, "no such file");
    refused(Files.writeString(file, "[domain]\nx = [0, 1]\n"), "no saved solution");
    refused(
        Fixtures.rewrite(
            "table", Fixtures.manifest("table").replace("version = 1", "version = 5"), file),
        "Use a newer Eigenloom");
    refused(
        Fixtures.rewrite(
            "table", Fixtures.manifest("table").replace("size = 26", "size = 27"), file),
        "\"real\" is missing or wrong");
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(Fixtures.file("table"));
    for (int length = 0; length < whole.length; length += length < whole.length - 30 ? 17 : 1) {
      refused(Files.write(folder.resolve("cut.eig"), Arrays.copyOf(whole, length)), "truncated");
    }
  }

  @Test
  void changedByteIsRefusedOrHarmless() throws IOException {
    byte[] whole = Files.readAllBytes(Fixtures.file("table"));
    Spectrum sound = Spectrum.load(Fixtures.file("table"));
    SplittableRandom random = new SplittableRandom(1);
    int refusals = 0;
    for (int place = 0; place < whole.length; place++) {
      byte[] changed = whole.clone();
      changed[place] ^= (byte) random.nextInt(1, 256);
      try {
        Spectrum loaded = Spectrum.load(Files.write(folder.resolve("changed.eig"), changed));
        assertThat(loaded.toJson()).isEqualTo(sound.toJson());
        assertThat(loaded.eigenfunction(1).valueAt(1.0))
            .isEqualTo(sound.eigenfunction(1).valueAt(1.0));
      } catch (InvalidInputException refusal) {
        refusals++;
      }
    }
    assertThat(refusals).isGreaterThan(whole.length * 3 / 4);
  }

  @Test
  void unpackedSizeIsLimitedBeforeAnythingIsUnpacked() throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.file("table"));
    int name = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("numbers.npy");
    // In ZIP's directory, a member's size stands 22 bytes before its name.
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, Integer.MAX_VALUE);
    refused(Files.write(folder.resolve("large.eig"), bytes), "limit of 1024 MiB");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 200);
    refused(Files.write(folder.resolve("understated.eig"), bytes), "checksum");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table",
        "singular",
        "bloch",
        "ring",
        "prolate",
        "corners",
        "walls",
        "hermite",
        "polar",
        "star"
      })
  void editedManifestGivesValuesOrAClearError(String name) throws IOException {
    String manifest = Fixtures.manifest(name);
    List<MatchResult> tokens =
        IntStream.range(0, manifest.length())
            .filter(i -> i == 0 || " [\n".indexOf(manifest.charAt(i - 1)) >= 0)
            .mapToObj(
                i -> TOKEN.matcher(manifest).region(i, manifest.length()).useAnchoringBounds(false))
            .filter(Matcher::lookingAt)
            .map(Matcher::toMatchResult)
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    int refusals = 0;
    int trials = Integer.getInteger("fuzz.trials", name.equals("corners") ? 25 : 80);
    for (int trial = 0; trial < trials; trial++) {
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String other =
          random.nextBoolean()
              ? tokens.get(random.nextInt(tokens.size())).group()
              : REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size()));
      Path file =
          Fixtures.rewrite(
              name,
              manifest.substring(0, token.start()) + other + manifest.substring(token.end()),
              folder.resolve("edited.eig"));
      try {
        Spectrum loaded = Spectrum.load(file);
        double[] point = Arrays.copyOf(new double[] {0.3, 0.2, 0.1}, loaded.problem().dimension());
        assertThat(loaded.eigenfunction(0).realPart().gradientAt(point)).hasSameSizeAs(point);
        assertThat(loaded.toString() + loaded.toJson() + loaded.history()).isNotEmpty();
      } catch (InvalidInputException refusal) {
        assertThat(refusal.file()).isEqualTo(file.toString());
        refusals++;
      }
    }
    assertThat(refusals).isBetween(1, trials - 1);
  }

  private static void refused(Path file, String words) {
    assertThatThrownBy(() -> Spectrum.load(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(file.toString(), words);
  }
}

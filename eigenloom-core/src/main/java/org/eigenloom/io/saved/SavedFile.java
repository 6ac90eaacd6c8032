package org.eigenloom.io.saved;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.file.Zip;
import org.eigenloom.io.problem.Attachments;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.io.table.TableLimits;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.io.toml.TomlParser;
import org.eigenloom.io.toml.TomlWriter;

/** Writes and reads a saved solution: a ZIP file of a manifest, the problem and the numbers. */
public final class SavedFile {
  /** The name of the file in a folder of results. */
  public static final String NAME = "solution.eig";

  private static final String FORMAT = "eigenloom solution";
  private static final int VERSION = 4;
  private static final String MANIFEST = "manifest.toml";
  private static final String PROBLEM = "problem.toml";
  private static final String NUMBERS = "numbers.npy";
  private static final String FILES = "files/";

  /** The 20,000 patches that a solve may have take about 30 MiB. */
  private static final int MANIFEST_MEBIBYTES = 64;

  private SavedFile() {}

  /** Writes a solution. */
  public static void write(SolveRecord saved, OutputStream out) throws IOException {
    ProblemDocument document = saved.statement().document();
    Map<String, byte[]> files = document.attachments().copies();
    List<ManifestDraft> overrides = new ArrayList<>();
    for (Map.Entry<String, Double> override : saved.statement().overrides().entrySet()) {
      overrides.add(
          new ManifestDraft().text("name", override.getKey()).real("value", override.getValue()));
    }
    ManifestDraft root = new ManifestDraft().text("format", FORMAT).whole("version", VERSION);
    ManifestDraft problem = root.newTable("problem");
    problem.texts("files", List.copyOf(files.keySet())).tables("overrides", overrides);
    problem.flag("complete", document.isPortable()).texts("warnings", document.warnings());
    ArrayStore.Sink numbers = new ArrayStore.Sink();
    ResultSchema.write(saved, root, numbers);
    Map<String, byte[]> members = new LinkedHashMap<>();
    members.put(MANIFEST, TomlWriter.write(root.node()).getBytes(StandardCharsets.UTF_8));
    members.put(PROBLEM, document.text().getBytes(StandardCharsets.UTF_8));
    for (byte[] file : files.values()) {
      members.put(FILES + (members.size() - 2), file);
    }
    pack(members, numbers, out);
  }

  private static void pack(Map<String, byte[]> members, ArrayStore.Sink numbers, OutputStream out)
      throws IOException {
    long size = numbers.bytes();
    for (byte[] member : members.values()) {
      size += member.length;
    }
    if (size > (long) ZipReader.MOST_MEBIBYTES << 20) {
      throw BadFile.of(
          "",
          "A saved solution holds at most %s MiB, and this one needs %s. Ask for fewer eigenvalues."
              .formatted(ZipReader.MOST_MEBIBYTES, size >> 20));
    }
    try (Zip zip = new Zip(out)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.next(member.getKey()).write(member.getValue());
      }
      numbers.writeTo(zip.next(NUMBERS));
    }
  }

  /**
   * Reads a solution from a file, or from the folder that {@code solve --out} wrote.
   *
   * @throws BadFile if it is missing, of another kind, damaged, too large or too new
   */
  public static SolveRecord read(Path place) {
    Path file = Files.isDirectory(place) ? place.resolve(NAME) : place;
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadFile(
          file,
          "There is no such file to read. \"eigenloom solve FILE --out DIR\" saves a solution.");
    }
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return read(file, new ZipReader(zip));
    } catch (IOException failure) {
      throw startsAsZip(file) ? damaged(file, "it is truncated or corrupt") : foreign(file);
    } catch (DamagedFile damage) {
      throw damaged(file, "" + damage.getMessage());
    }
  }

  private static SolveRecord read(Path file, ZipReader archive) throws IOException {
    if (!archive.has(MANIFEST) && !archive.has(NUMBERS)) {
      throw foreign(file);
    }
    String manifest = archive.text(MANIFEST, MANIFEST_MEBIBYTES);
    ManifestFields root;
    try {
      root = new ManifestFields(TomlParser.parse(MANIFEST, manifest));
    } catch (BadFile fault) {
      throw new DamagedFile("line " + fault.line() + " of its manifest cannot be read");
    }
    if (!root.has("format") || !root.text("format").equals(FORMAT)) {
      throw foreign(file);
    }
    if (root.whole("version") > VERSION) {
      throw new BadFile(
          file,
          ("The solution was saved in version %s of the format, and this program reads up to"
                  + " version %s. Use a newer Eigenloom.")
              .formatted(root.whole("version"), VERSION));
    }
    root.require(root.whole("version") >= 1, "version");
    ProblemStatement statement = problem(root.table("problem"), archive, root.whole("version"));
    return ResultSchema.read(
        root, statement, new ArrayStore.Source(archive.bytes(NUMBERS, ZipReader.MOST_MEBIBYTES)));
  }

  private static ProblemStatement problem(ManifestFields fields, ZipReader archive, long version)
      throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : fields.texts("files")) {
      byte[] content = archive.bytes(FILES + files.size(), TableLimits.MOST_MEBIBYTES);
      fields.require(files.put(name, content) == null, "files");
    }
    Map<String, Double> overrides = new LinkedHashMap<>();
    for (ManifestFields override : fields.tables("overrides", ManifestFields.ANY)) {
      overrides.put(override.text("name"), override.real("value"));
    }
    // A character that took one byte in the problem's own encoding may take three here.
    String text = archive.text(PROBLEM, 3 * ProblemDocument.MOST_MEBIBYTES);
    try {
      TomlNode.Table tree = TomlParser.parse(PROBLEM, text);
      tree = fields.flag("complete") ? tree : (TomlNode.Table) LostFunction.restore(tree);
      Attachments attached = Attachments.of(files);
      List<String> warnings = new ArrayList<>(fields.texts("warnings"));
      ProblemStatement statement =
          ProblemReader.read(new ProblemDocument("", text, tree, attached, warnings), overrides);
      if (version > 1 || !attached.isRevised()) {
        return statement;
      }
      warnings.add("The version that saved this solution misread its mesh or table. Solve again.");
      return ProblemReader.read(new ProblemDocument("", text, tree, attached, warnings), overrides);
    } catch (BadFile fault) {
      throw new DamagedFile("its problem is refused (" + fault.describe() + ")");
    }
  }

  private static boolean startsAsZip(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return "PK".startsWith(new String(in.readNBytes(2), StandardCharsets.ISO_8859_1));
    } catch (IOException unreadable) {
      return true;
    }
  }

  private static BadFile foreign(Path file) {
    String remedy = "Name the " + NAME + " that \"eigenloom solve FILE --out DIR\" writes.";
    return new BadFile(file, "This is no saved solution. " + remedy);
  }

  private static BadFile damaged(Path file, String cause) {
    return new BadFile(
        file, "The saved solution cannot be used: " + cause + ". Copy it again, or solve again.");
  }
}

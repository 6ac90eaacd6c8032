package org.eigenloom.io.journal;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.io.toml.TomlWriter;
import org.eigenloom.problem.request.Request;
import org.eigenloom.sweep.SweepAxis;
import org.eigenloom.sweep.SweepGrid;
import org.jspecify.annotations.Nullable;

/**
 * What a journal's results belong to. Comments, spacing, the encoding and the title of a problem
 * file do not count.
 *
 * @param title the problem's title
 * @param unit the unit of its eigenvalues, or an empty string
 * @param grid the points
 * @param digests the SHA-256 of each of the parts
 */
public record JournalHeader(String title, String unit, SweepGrid grid, List<String> digests) {
  private static final List<String> PARTS =
      List.of(
          "the problem file",
          "a table or mesh",
          "a parameter that was set",
          "the count, tolerance, near or seed",
          "the list of points",
          "the number of the first eigenvalue",
          "the well");

  /** Describes a sweep. */
  public static JournalHeader of(ProblemStatement statement, Request request, SweepGrid grid) {
    Map<String, TomlNode> tables = new LinkedHashMap<>(statement.document().tree().values());
    tables.remove("title");
    BytePacket problem = new BytePacket().put(TomlWriter.write(new TomlNode.Table(tables, 1)));
    BytePacket files = new BytePacket();
    new TreeMap<>(statement.document().attachments().copies())
        .forEach((name, bytes) -> files.put(name).put(bytes));
    if (statement.document().attachments().isRevised()) {
      files.put("revised");
    }
    Map<String, Double> overrides = new TreeMap<>(statement.overrides());
    grid.names().forEach(overrides::remove);
    BytePacket set = new BytePacket();
    overrides.forEach((name, value) -> set.put(name).put(Double.doubleToLongBits(value)));
    BytePacket asked = new BytePacket().put(request.count()).put(request.seed());
    asked.put(new double[] {request.tolerance(), request.near().orElse(Double.NaN)});

    Stream<BytePacket> parts = Stream.of(problem, files, set, asked, put(grid, new BytePacket()));
    if (request.first() > 1 || !request.well().isEmpty()) {
      // Only then, so that journals of the lowest states stay as they were first released.
      parts = Stream.concat(parts, Stream.of(new BytePacket().put(request.first())));
    }
    if (!request.well().isEmpty()) {
      parts = Stream.concat(parts, Stream.of(new BytePacket().put(Vectors.of(request.well()))));
    }
    List<String> digests = parts.map(JournalHeader::digest).toList();
    return new JournalHeader(statement.title(), statement.units().energy().symbol(), grid, digests);
  }

  private static String digest(BytePacket packet) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(packet.toBytes()));
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException("Every Java platform has SHA-256.", absent);
    }
  }

  /** Names what differs in another header, or returns an empty string. */
  String difference(JournalHeader other) {
    return IntStream.range(0, PARTS.size())
        .filter(part -> !part(part).equals(other.part(part)))
        .mapToObj(PARTS::get)
        .collect(Collectors.joining(", and "));
  }

  private String part(int index) {
    return index < digests.size() ? digests.get(index) : "";
  }

  private static BytePacket put(SweepGrid grid, BytePacket out) {
    return out.put(grid.axes(), axis -> out.put(axis.names(), out::put).put(axis.columns()));
  }

  byte[] toBytes() {
    BytePacket out = new BytePacket().put(title).put(unit);
    return put(grid, out).put(digests, out::put).toBytes();
  }

  /** Reads the first record of a log, or returns null if there is none. */
  static @Nullable JournalHeader of(RecordLog log) throws IOException {
    byte[] bytes = log.read(RecordLog.START);
    if (bytes == null) {
      return null;
    }
    BytePacket in = new BytePacket(bytes);
    String title = in.text();
    String unit = in.text();
    SweepGrid grid = new SweepGrid(in.list(() -> new SweepAxis(in.list(in::text), in.rows())));
    return new JournalHeader(title, unit, grid, in.list(in::text));
  }
}

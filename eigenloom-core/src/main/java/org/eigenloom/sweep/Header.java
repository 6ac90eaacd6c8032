package org.eigenloom.sweep;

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
import org.eigenloom.io.problem.Statement;
import org.eigenloom.io.toml.Node;
import org.eigenloom.io.toml.TomlWriter;
import org.eigenloom.model.Request;

/**
 * What a journal's results belong to. Comments, spacing, the encoding and the title of a problem
 * file do not count.
 *
 * @param title the problem's title
 * @param unit the unit of its eigenvalues, or an empty string
 * @param grid the points
 * @param digests the SHA-256 of each of the parts
 */
public record Header(String title, String unit, Grid grid, List<String> digests) {
  private static final List<String> PARTS =
      List.of(
          "the problem file",
          "a table or mesh",
          "a parameter that was set",
          "the count, tolerance, near or seed",
          "the list of points");

  /** Describes a sweep. */
  public static Header of(Statement statement, Request request, Grid grid) {
    Map<String, Node> tables = new LinkedHashMap<>(statement.document().tree().values());
    tables.remove("title");
    Packet problem = new Packet().put(TomlWriter.write(new Node.Table(tables, 1)));
    Packet files = new Packet();
    new TreeMap<>(statement.document().attachments().copies())
        .forEach((name, bytes) -> files.put(name).put(bytes));
    Map<String, Double> overrides = new TreeMap<>(statement.overrides());
    grid.names().forEach(overrides::remove);
    Packet set = new Packet();
    overrides.forEach((name, value) -> set.put(name).put(Double.doubleToLongBits(value)));
    Packet asked =
        new Packet()
            .put(request.count())
            .put(request.seed())
            .put(new double[] {request.tolerance(), request.near().orElse(Double.NaN)});
    return new Header(
        statement.title(),
        statement.units().energy().symbol(),
        grid,
        Stream.of(problem, files, set, asked, put(grid, new Packet()))
            .map(Header::digest)
            .toList());
  }

  private static String digest(Packet packet) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(packet.toBytes()));
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException("Every Java platform has SHA-256.", absent);
    }
  }

  /** Names what differs in another header, or returns an empty string. */
  String difference(Header other) {
    return IntStream.range(0, PARTS.size())
        .filter(part -> !digests.get(part).equals(other.digests.get(part)))
        .mapToObj(PARTS::get)
        .collect(Collectors.joining(", and "));
  }

  private static Packet put(Grid grid, Packet out) {
    return out.put(grid.axes(), axis -> out.put(axis.names(), out::put).put(axis.columns()));
  }

  byte[] toBytes() {
    Packet out = new Packet().put(title).put(unit);
    return put(grid, out).put(digests, out::put).toBytes();
  }

  static Header of(byte[] bytes) {
    Packet in = new Packet(bytes);
    return new Header(
        in.text(),
        in.text(),
        new Grid(in.list(() -> new Axis(in.list(in::text), in.rows()))),
        in.list(in::text));
  }
}

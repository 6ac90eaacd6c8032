package org.eigenloom.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The text of a file, however it was saved: UTF-8, UTF-16 or UTF-32 with or without a byte-order
 * mark, or else Windows-1252, with any kind of line end.
 *
 * @param text the content, with lines that end in a line feed alone
 * @param guessed whether the file is not Unicode, so that its code page had to be assumed
 */
public record TextFile(String text, boolean guessed) {

  /** How many leading bytes are searched for the zeros that give away UTF-16. */
  private static final int SAMPLE = 4096;

  /** Small enough for any heap to place, and large enough to cost few calls. */
  private static final int CHUNK = 1 << 16;

  private static final char REPLACEMENT = 0xFFFD;
  private static final char END_OF_FILE = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Reads a file, and refuses one of more than so many mebibytes without reading all of it. */
  public static byte[] bytes(Path path, int mostMebibytes) {
    return bytes(path, mostMebibytes, next -> {});
  }

  /** As {@link #bytes(Path, int)}, with an observer that sees each byte and may refuse the file. */
  public static byte[] bytes(Path path, int mostMebibytes, IntConsumer observer) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new BadFile(name, 0, "This is a folder. Name a file.");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      requireSize(name, Files.size(path), mostMebibytes);
      // A pipe has no size, and one growing array would take several times its content.
      List<byte[]> chunks = new ArrayList<>();
      int size = 0;
      for (byte[] chunk = stream.readNBytes(CHUNK);
          chunk.length > 0;
          chunk = stream.readNBytes(CHUNK)) {
        size += chunk.length;
        requireSize(name, size, mostMebibytes);
        for (byte next : chunk) {
          observer.accept(Byte.toUnsignedInt(next));
        }
        chunks.add(chunk);
      }
      ByteBuffer bytes = ByteBuffer.allocate(size);
      chunks.forEach(bytes::put);
      return bytes.array();
    } catch (NoSuchFileException missing) {
      throw new BadFile(name, 0, "There is no such file. " + neighbour(path));
    } catch (AccessDeniedException denied) {
      throw new BadFile(name, 0, "The file may not be read. Check its permissions.");
    } catch (IOException failure) {
      throw new BadFile(name, 0, "The file cannot be read: " + failure.getMessage() + ".");
    }
  }

  /** Refuses content of more than so many mebibytes. */
  public static void requireSize(String name, long size, int mostMebibytes) {
    if (size > (long) mostMebibytes << 20) {
      String cause = "The file is larger than the limit of " + mostMebibytes + " MiB.";
      throw new BadFile(name, 0, cause + " Check that it is the right one, or make it smaller.");
    }
  }

  /** Decodes the content of the named file. */
  public static TextFile decode(String name, byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadFile(
          name, 0, "This is a workbook or an archive, not text. Save it as CSV or plain text.");
    }
    Charset charset = charset(bytes);
    String text = new String(bytes, charset);
    boolean guessed = false;
    try {
      // The strict decoder takes two more bytes a character, so it only looks at a doubtful text.
      if (text.indexOf(REPLACEMENT) >= 0) {
        text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      }
    } catch (CharacterCodingException notUnicode) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new BadFile(name, 0, "The file is cut short or is not text. Save it as UTF-8.");
      }
      text = mixed(bytes);
      guessed = true;
    }
    text = tidy(text);
    if (text.indexOf(0) >= 0) {
      throw new BadFile(name, 0, "The file holds binary data. Save it as plain text (ASCII).");
    }
    return new TextFile(text, guessed);
  }

  /** Drops byte-order marks and padding at the end, and unifies the line ends. */
  public static String tidy(String text) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == END_OF_FILE)) {
      end--;
    }
    String content = text.substring(0, end).replace(String.valueOf(BYTE_ORDER_MARK), "");
    return content.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Keeps what is valid UTF-8, since a file may have been edited in both encodings. */
  private static String mixed(byte[] bytes) {
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, windows));
    }
    return out.flip().toString();
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int sample = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] - zeros[0] > sample / 4) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || zeros[0] - zeros[1] > sample / 4) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static String neighbour(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    String[] names = folder == null ? null : folder.toFile().list();
    List<String> sorted = names == null ? List.of() : Arrays.stream(names).sorted().toList();
    Optional<String> nearest = Spelling.nearest(String.valueOf(path.getFileName()), sorted);
    return nearest.isPresent()
        ? "Did you mean " + Words.quote(nearest.get()) + "?"
        : "Check its name and its folder.";
  }
}

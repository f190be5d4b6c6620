package jp.genba.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Refusal;
import jp.genba.text.Streams;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A user's file, whose text is read in whichever of the usual encodings it was saved in. */
public final class InputFile {
  public static final int LARGEST_MEGABYTES = 64;
  private static final int LONGEST_LINE_MEGABYTES = 2;

  private final String name;
  private final byte[] bytes;
  private @Nullable Charset charset;

  public InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** The same file, read in the encoding that the user names. */
  public InputFile in(Charset named) {
    if (firstFault(named) >= 0) {
      throw notText(named);
    }
    InputFile file = new InputFile(name, bytes);
    file.charset = named;
    return file;
  }

  public static InputFile read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) > LARGEST_MEGABYTES << 20) {
        throw new Refusal("intake.too-large", path, LARGEST_MEGABYTES);
      }
      // A pipe has no size to go by.
      return Files.isRegularFile(path)
          ? new InputFile(path.toString(), Files.readAllBytes(path))
          : read(path.toString(), in);
    } catch (NoSuchFileException e) {
      throw new Refusal("intake.no-such-file", path);
    } catch (IOException e) {
      throw new Refusal("intake.unreadable", path, String.valueOf(e.getMessage()));
    }
  }

  public static InputFile read(String name, InputStream in) throws IOException {
    byte[] bytes = Streams.readAtMost(in, LARGEST_MEGABYTES << 20);
    if (bytes == null) {
      throw new Refusal("intake.too-large", name, LARGEST_MEGABYTES);
    }
    return new InputFile(name, bytes);
  }

  public String name() {
    return name;
  }

  /** Do not modify them. */
  public byte[] bytes() {
    return bytes;
  }

  public Text line(long number) {
    return Text.of("text.line", name, number);
  }

  /** The text, with no byte order mark. */
  public BufferedReader reader() {
    if (charset == null) {
      charset = detect();
    }
    int mark =
        charset.equals(UTF_8) ? (startsWith(0xef, 0xbb, 0xbf) ? 3 : 0) : hasWideMark() ? 2 : 0;
    return new BufferedReader(
        new InputStreamReader(new ByteArrayInputStream(bytes, mark, bytes.length - mark), charset));
  }

  /** The first few thousand characters, which are enough to tell the format. */
  public String head() {
    char[] head = new char[8192];
    try (BufferedReader text = reader()) {
      return new String(head, 0, Math.max(0, text.read(head)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a line so long that it is no row, and would only fill the memory. */
  public void checkLineLengths() {
    int start = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        start = i;
      } else if (i - start > LONGEST_LINE_MEGABYTES << 20) {
        throw new Refusal("intake.long-line", LONGEST_LINE_MEGABYTES).at(line(lineAt(i)));
      }
    }
  }

  /** Hands over each line with its number, whichever line ends the file has. */
  public void eachLine(ObjLongConsumer<String> reader) {
    checkLineLengths();
    eachLineOfAnyLength(reader);
  }

  private void eachLineOfAnyLength(ObjLongConsumer<String> reader) {
    try (BufferedReader lines = reader()) {
      long number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        // Files joined end to end carry their marks along, and old editors end with Ctrl-Z.
        reader.accept(line.replace("\ufeff", "").replace("\u001a", ""), number++);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole text, with plain line ends. */
  public String text() {
    checkLineLengths();
    return document();
  }

  /** The whole text of a document that may be all on one line, and whose size the caller limits. */
  @Internal
  public String document() {
    StringBuilder text = new StringBuilder();
    eachLineOfAnyLength((line, number) -> text.append(line).append('\n'));
    return text.toString();
  }

  private Charset detect() {
    List<Charset> candidates =
        List.of(UTF_8, Charset.forName("windows-31j"), Charset.forName("EUC-JP"));
    if (startsWith(0xff, 0xfe) || (!hasWideMark() && hasZerosAt(1))) {
      candidates = List.of(StandardCharsets.UTF_16LE);
    } else if (startsWith(0xfe, 0xff) || hasZerosAt(0)) {
      candidates = List.of(StandardCharsets.UTF_16BE);
    } else if (startsWith(0xef, 0xbb, 0xbf) || isMostlyUtf8()) {
      candidates = List.of(UTF_8);
    }
    Charset likeliest = candidates.get(0);
    if (firstFault(likeliest) < 0) {
      return likeliest;
    }
    List<Charset> fitting =
        candidates.stream().skip(1).filter(each -> firstFault(each) < 0).collect(toList());
    if (fitting.size() > 1) {
      throw new Refusal("intake.which-encoding", name);
    }
    return fitting.stream().findFirst().orElseThrow(() -> notText(likeliest));
  }

  private Refusal notText(Charset tried) {
    return new Refusal("intake.not-text").at(line(lineAt(firstFault(tried))));
  }

  /** Damaged UTF-8 can happen to decode as Shift_JIS, and would then be misread in silence. */
  private boolean isMostlyUtf8() {
    int fault = firstFault(UTF_8);
    int wide = 0;
    for (int i = 0; i < fault; i++) {
      wide += bytes[i] < 0 ? 1 : 0;
    }
    return wide >= 12;
  }

  private long lineAt(int offset) {
    return 1 + IntStream.range(0, offset).filter(i -> bytes[i] == '\n').count();
  }

  /** The offset of the first byte that is not text in this encoding; -1 if there is none. */
  private int firstFault(Charset tried) {
    CharsetDecoder decoder = tried.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    while (true) {
      CoderResult result = decoder.decode(in, CharBuffer.allocate(8192), true);
      if (!result.isOverflow()) {
        return result.isError() ? in.position() : -1;
      }
    }
  }

  private boolean hasWideMark() {
    return startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff);
  }

  /** UTF-16 with no mark shows by the zero halves of its commas, digits and line ends. */
  private boolean hasZerosAt(int parity) {
    int[] zeros = new int[2];
    for (int i = 0; i < Math.min(bytes.length, 4096); i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return zeros[parity] > 2 * zeros[1 - parity] + 2;
  }

  /** Whether it begins as an Excel workbook of either kind does. */
  @Internal
  public boolean isWorkbook() {
    return startsWith('P', 'K', 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0);
  }

  public boolean startsWith(int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }
}

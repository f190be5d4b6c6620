package jp.genba.web.tile;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.stream.Stream;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.sync.TooLarge;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;

/** Map files on the disk. They may be too large for memory, so they are only ever streamed. */
public final class MapFiles {
  public static final int LARGEST_MEGABYTES = 1_024;

  /** A larger file waits for Wi-Fi, and is kept once beside the backups instead of in each. */
  public static final long SMALL_BYTES = 8 << 20;

  private MapFiles() {}

  /** The name that the file of a {@code map} record has. */
  public static String nameOf(FieldRecord pack) {
    return pack.text("hash", "") + "." + MapFormat.of(pack).map(MapFormat::extension).orElse("");
  }

  public static boolean isBackground(FieldRecord pack) {
    return MapFormat.of(pack).filter(MapFormat::isBackground).isPresent();
  }

  public static long sizeOf(FieldRecord pack) {
    return Math.max(1, pack.number("bytes", BigDecimal.ONE).longValue());
  }

  /** Whether a file with this name would be read as a map of some format. */
  public static boolean isMapName(String name) {
    return Stream.of(MapFormat.values())
        .anyMatch(format -> name.endsWith("." + format.extension()));
  }

  /** A size as people read it, rounded up to a tenth of a megabyte. */
  public static String megabytes(long bytes) {
    return BigDecimal.valueOf(bytes).divide(BigDecimal.valueOf(1 << 20), 1, RoundingMode.UP)
        + " MB";
  }

  /**
   * Saves an upload in the folder, checks that it is a map, and hands it over before removing it.
   */
  public static void receive(InputStream upload, Path folder, Taker taker) {
    try {
      Path file = Files.createTempFile(Files.createDirectories(folder), "upload", ".part");
      try {
        try (OutputStream out = Files.newOutputStream(file)) {
          pump(upload, (bytes, count) -> out.write(bytes, 0, count));
        }
        taker.take(file, check(file));
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new Refusal("map.cannot-write", e.toString());
    }
  }

  /** Does something with a map file, and may move it. */
  @FunctionalInterface
  public interface Taker {
    void take(Path file, MapFormat format) throws IOException;
  }

  /**
   * The file's format. Refuses a file that is too large, damaged or no map, and names the cause.
   */
  public static MapFormat check(Path file) throws IOException {
    checkSize(Files.size(file));
    MapFormat format = MapFormat.of(head(file));
    format.check(file);
    return format;
  }

  /** Refuses a file that has only begun to arrive, if it can already be seen to be no map. */
  public static void checkBeginning(Path file) throws IOException {
    if (Files.size(file) >= MapFormat.HEAD_BYTES) {
      MapFormat.of(head(file));
    }
  }

  private static void checkSize(long bytes) {
    if (bytes > (long) LARGEST_MEGABYTES << 20) {
      throw new TooLarge("sync.too-large", LARGEST_MEGABYTES);
    }
  }

  /** Whether a checked map says that it reaches none of the office's town halls. */
  public static boolean liesOutside(Path file, Office office) throws IOException {
    byte[] head = head(file);
    return MapFormat.of(head) == MapFormat.MAPSFORGE
        && office.municipalities().stream()
            .noneMatch(town -> MapsforgeHeader.of(head).covers(town.lat(), town.lon()));
  }

  static byte[] head(Path file) throws IOException {
    byte[] head = new byte[(int) Math.min(MapFormat.HEAD_BYTES, Files.size(file))];
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      in.readFully(head);
    }
    return head;
  }

  public static String hashOf(Path file) throws IOException {
    MessageDigest digest = Digests.newSha256();
    try (InputStream in = Files.newInputStream(file)) {
      pump(in, (bytes, count) -> digest.update(bytes, 0, count));
    }
    return Digests.hex(digest.digest());
  }

  private interface Sink {
    void accept(byte[] bytes, int count) throws IOException;
  }

  private static void pump(InputStream in, Sink sink) throws IOException {
    byte[] buffer = new byte[65_536];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      checkSize(total);
      sink.accept(buffer, count);
    }
  }
}

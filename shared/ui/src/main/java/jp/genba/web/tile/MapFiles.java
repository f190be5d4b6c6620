package jp.genba.web.tile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import jp.genba.record.FieldRecord;
import jp.genba.sync.TooLarge;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;

/** Map files on the disk. They may be too large for memory, so they are only ever streamed. */
public final class MapFiles {
  public static final int LARGEST_MEGABYTES = 1_024;

  private MapFiles() {}

  /** The name that the file of a {@code map} record has. */
  public static String nameOf(FieldRecord pack) {
    return pack.text("hash", "") + ".map";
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
        Tiles.check(file);
        taker.take(file);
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
    void take(Path file) throws IOException;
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
      if (total > (long) LARGEST_MEGABYTES << 20) {
        throw new TooLarge("sync.too-large", LARGEST_MEGABYTES);
      }
      sink.accept(buffer, count);
    }
  }
}

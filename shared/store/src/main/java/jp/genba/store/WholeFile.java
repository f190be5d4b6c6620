package jp.genba.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import jp.genba.text.Refusal;

/** Writes a file so that it is either whole and on the disk, or not there. */
public final class WholeFile {
  /** Fills a file that does not exist yet. */
  @FunctionalInterface
  public interface Filler {
    void fill(Path fresh) throws IOException;
  }

  private WholeFile() {}

  public static void write(Path target, byte[] bytes) {
    write(target, fresh -> Files.write(fresh, bytes));
  }

  public static void write(Path target, Filler filler) {
    Path fresh = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".part");
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new Refusal("store.not-a-file", target);
      }
      try {
        filler.fill(fresh);
        try (FileChannel channel = FileChannel.open(fresh, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(fresh);
      }
    } catch (IOException e) {
      throw new Refusal(
          "store.cannot-write", target, e.getClass().getSimpleName() + ": " + e.getMessage());
    }
  }
}

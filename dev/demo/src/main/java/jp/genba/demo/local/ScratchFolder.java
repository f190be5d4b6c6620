package jp.genba.demo.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import jp.genba.store.StorageFailure;

/** A temporary folder, which is removed with all that is in it. */
public record ScratchFolder(Path path) implements AutoCloseable {
  public static ScratchFolder create() {
    return in(Path.of(System.getProperty("java.io.tmpdir")));
  }

  public static ScratchFolder in(Path parent) {
    try {
      return new ScratchFolder(Files.createTempDirectory(parent, "genba-"));
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(each);
      }
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }
}

package jp.genba.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.store.WholeFile;
import jp.genba.text.Refusal;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Lets a program start with no room in the temporary folder, into which SQLite's driver unpacks its
 * native library at every start. A spare copy is kept in the data folder, and is used when
 * unpacking would fail.
 */
public final class SqliteLibrary {
  private static final String SPARE = "sqlite-library-";
  private static final String GIVEN = "org.sqlite.lib.path";
  private static final String UNPACKED_IN = "org.sqlite.tmpdir";
  private static final long ROOM_NEEDED = 2 << 20;

  private SqliteLibrary() {}

  /**
   * Runs a short program while another thread loads the library, which takes a tenth of its time.
   */
  public static int loadingMeanwhile(IntSupplier program) {
    Thread loading = new Thread(SqliteLibrary::loadIfThereIsRoom, "load SQLite");
    loading.start();
    int status = program.getAsInt();
    try {
      // An exit in the middle of unpacking would leave a file behind.
      loading.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return status;
  }

  private static void loadIfThereIsRoom() {
    try {
      if (hasRoom(temporaryFolder())) {
        SQLiteJDBCLoader.initialize();
      }
    } catch (Exception notNow) {
      // A command that opens a database tries again, and reports the cause.
    }
  }

  private static Path temporaryFolder() {
    return Path.of(System.getProperty(UNPACKED_IN, System.getProperty("java.io.tmpdir")));
  }

  /** Opens the data in a folder. */
  public static <T> T opening(Path folder, Supplier<T> opener) {
    Path spare = folder.toAbsolutePath().resolve(SPARE + SQLiteJDBCLoader.getVersion() + ".bin");
    Path temporary = temporaryFolder();
    if (System.getProperty(GIVEN) == null && !hasRoom(temporary)) {
      loadWithout(temporary, spare);
    }
    T opened = opener.get();
    if (!Files.exists(spare) && hasRoom(folder)) {
      keep(spare);
    }
    return opened;
  }

  private static void loadWithout(Path temporary, Path spare) {
    if (isGenuine(spare)) {
      System.setProperty(GIVEN, String.valueOf(spare.getParent()));
      System.setProperty("org.sqlite.lib.name", String.valueOf(spare.getFileName()));
      return;
    }
    // Linux keeps the first of these in memory.
    Path elsewhere =
        Stream.of(Path.of("/dev/shm"), spare.resolveSibling("."))
            .filter(SqliteLibrary::hasRoom)
            .findFirst()
            .orElseThrow(() -> new Refusal("store.no-room-to-start", temporary));
    System.setProperty(UNPACKED_IN, elsewhere.toString());
  }

  /** A disk's free space does not show a quota, so this also tries a byte. */
  private static boolean hasRoom(Path folder) {
    if (folder.toFile().getUsableSpace() < ROOM_NEEDED) {
      return false;
    }
    try {
      Path trial = Files.createTempFile(folder, "genba-", ".part");
      try {
        Files.write(trial, new byte[1]);
      } finally {
        Files.delete(trial);
      }
      return true;
    } catch (IOException noRoom) {
      return false;
    }
  }

  /** A data folder may have come from anyone, and nothing in it is run unless it is our own. */
  private static boolean isGenuine(Path spare) {
    try {
      return Arrays.equals(Files.readAllBytes(spare), bundled());
    } catch (IOException absent) {
      return false;
    }
  }

  private static void keep(Path spare) {
    File[] older =
        spare.resolveSibling(".").toFile().listFiles((in, name) -> name.startsWith(SPARE));
    Stream.of(requireNonNullElse(older, new File[0])).forEach(File::delete);
    try {
      WholeFile.write(spare, bundled());
    } catch (IOException | Refusal notNow) {
      // The command does not need it, and the next one tries again.
    }
  }

  private static byte[] bundled() throws IOException {
    String name =
        LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LibraryLoaderUtil.getNativeLibName();
    try (InputStream library = SQLiteJDBCLoader.class.getResourceAsStream(name)) {
      if (library == null) {
        throw new IOException("the driver has no " + name);
      }
      return library.readAllBytes();
    }
  }
}

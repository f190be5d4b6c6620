package jp.genba.server.console.frame;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.file.FileStore;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.StorageFailure;
import jp.genba.store.WholeFile;
import jp.genba.sync.Limits;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.tile.MapFormat;
import jp.genba.web.tile.Tiles;
import org.jspecify.annotations.Nullable;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/**
 * The console's tiles. The packs live in the database; the renderer gets copies in a scratch
 * folder.
 */
public final class ServerMaps implements AutoCloseable {
  private final ServerDatabase database;
  private @Nullable Tiles tiles;

  public ServerMaps(ServerDatabase database) {
    this.database = database;
  }

  synchronized Tiles tiles() {
    try {
      if (tiles == null) {
        System.setProperty("java.awt.headless", "true");
        tiles =
            new Tiles(Files.createTempDirectory("genba-maps-"), () -> AwtGraphicFactory.INSTANCE);
      }
      Path folder = Files.createDirectories(tiles.folder());
      Map<String, FileStore.Stored> packs = database.read(ServerMaps::packs);
      removeAllBut(folder, name -> packs.containsKey(name) || !MapFiles.isMapName(name));
      packs.forEach((name, file) -> copy(file, folder.resolve(name)));
      return tiles;
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  private static Map<String, FileStore.Stored> packs(ServerTransaction transaction) {
    Map<String, FileStore.Stored> packs = new HashMap<>();
    for (FieldRecord pack : transaction.find(Query.of(RecordType.MAP))) {
      new FileStore(transaction)
          .find(pack.text("hash", ""))
          .filter(file -> file.isWhole() && MapFormat.of(pack).isPresent())
          .ifPresent(file -> packs.put(MapFiles.nameOf(pack), file));
    }
    return packs;
  }

  private void copy(FileStore.Stored file, Path target) {
    if (Files.exists(target)) {
      return;
    }
    WholeFile.write(
        target,
        fresh -> {
          try (OutputStream out = Files.newOutputStream(fresh)) {
            for (long start = 0; start < file.size(); start += Limits.PART_BYTES) {
              long offset = start;
              out.write(
                  database.<byte[]>read(
                      transaction ->
                          new FileStore(transaction).read(file, offset, Limits.PART_BYTES)));
            }
          }
        });
  }

  private static void removeAllBut(Path folder, Predicate<String> kept) {
    for (File file :
        requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> !kept.test(name)), new File[0])) {
      file.delete();
    }
  }

  @Override
  public synchronized void close() {
    if (tiles != null) {
      tiles.close();
      removeAllBut(tiles.folder(), name -> false);
      tiles.folder().toFile().delete();
    }
  }
}

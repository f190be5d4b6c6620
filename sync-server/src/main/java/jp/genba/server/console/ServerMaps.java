package jp.genba.server.console;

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
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.store.StorageFailure;
import jp.genba.store.WholeFile;
import jp.genba.sync.Limits;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.tile.Tiles;
import org.jspecify.annotations.Nullable;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/**
 * The console's tiles. The packs live in the database; the renderer gets copies in a scratch
 * folder.
 */
final class ServerMaps implements AutoCloseable {
  private final Installation installation;
  private @Nullable Tiles tiles;

  ServerMaps(Installation installation) {
    this.installation = installation;
  }

  synchronized Tiles tiles() {
    try {
      if (tiles == null) {
        System.setProperty("java.awt.headless", "true");
        tiles =
            new Tiles(Files.createTempDirectory("genba-maps-"), () -> AwtGraphicFactory.INSTANCE);
      }
      Path folder = Files.createDirectories(tiles.folder());
      Map<String, FileStore.Stored> packs = installation.look(ServerMaps::packs);
      removeAllBut(folder, name -> packs.containsKey(name) || !name.endsWith(".map"));
      packs.forEach((name, file) -> copy(file, folder.resolve(name)));
      return tiles;
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  private static Map<String, FileStore.Stored> packs(ServerLedger ledger) {
    Map<String, FileStore.Stored> packs = new HashMap<>();
    for (FieldRecord pack : ledger.find(Query.of(RecordType.MAP))) {
      new FileStore(ledger)
          .find(pack.text("hash", ""))
          .filter(FileStore.Stored::isWhole)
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
                  installation.<byte[]>look(
                      ledger -> new FileStore(ledger).read(file, offset, Limits.PART_BYTES)));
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

package jp.genba.server.backup;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.server.store.Migrations;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.WholeFile;
import jp.genba.sync.Limits;
import jp.genba.web.tile.MapFiles;

/**
 * A backup: one SQLite file, and beside it the folder {@code maps}. A large map lies there under
 * its hash, once for all the backups in that place, and the file keeps only its row.
 */
record BackupFile(Path path) {
  private static final String MAPS = "maps";

  /** Beside each map, a file whose time says when a backup last needed it. */
  private static final String USED = ".used";

  /** A map that is still arriving has no record yet. */
  private static final String LARGE =
      "SELECT hash FROM file WHERE size > "
          + MapFiles.SMALL_BYTES
          + " AND NOT EXISTS (SELECT 1 FROM record WHERE record.id = file.record AND type <> 'map')";

  static boolean hasLargeMaps(Sql database) {
    return !largeMaps(database).isEmpty();
  }

  private static Set<String> largeMaps(Sql database) {
    return Set.copyOf(database.list(LARGE, row -> row.getString(1)));
  }

  /**
   * Writes what one transaction sees.
   *
   * @param whole whether the large maps too go into the file
   */
  Path write(Sql from, boolean whole) {
    Set<String> beside = whole ? Set.of() : largeMaps(from);
    List<String> complete =
        beside.stream()
            .filter(
                hash ->
                    from.number("SELECT 1 FROM file WHERE hash = ? AND received = size", hash) > 0)
            .toList();
    WholeFile.write(
        path,
        fresh -> {
          try (SqliteFile copy = new SqliteFile(fresh)) {
            Migrations.apply(copy, fresh);
            copy.write(to -> Tables.copy(Tables.of(to), from, to, beside));
          }
          for (String hash : complete) {
            keep(from, hash);
          }
        });
    complete.forEach(hash -> WholeFile.write(map(hash + USED), new byte[0]));
    return path;
  }

  private Path map(String name) {
    return path.resolveSibling(MAPS).resolve(name);
  }

  private boolean holds(String hash) throws IOException {
    return hash.matches("[0-9a-f]{64}")
        && Files.isRegularFile(map(hash))
        && MapFiles.hashOf(map(hash)).equals(hash);
  }

  private void keep(Sql from, String hash) throws IOException {
    if (holds(hash)) {
      return;
    }
    SqliteFile.createPrivateFolder(path.resolveSibling(MAPS));
    WholeFile.write(
        map(hash),
        fresh -> {
          try (OutputStream out = Files.newOutputStream(fresh)) {
            for (long start :
                from.list(
                    "SELECT start FROM file_part WHERE hash = ? ORDER BY start",
                    row -> row.getLong(1),
                    hash)) {
              out.write(
                  from.first(
                          "SELECT bytes FROM file_part WHERE hash = ? AND start = ?",
                          row -> row.getBytes(1),
                          hash,
                          start)
                      .orElseThrow());
            }
          }
        });
  }

  /**
   * Puts the large maps back into a copy of this backup. One that is lost or damaged is left out,
   * because the records must come back whatever became of a map.
   */
  void fill(ServerDatabase restored) throws IOException {
    List<String> hollow =
        restored.read(
            transaction ->
                transaction
                    .sql()
                    .list(
                        LARGE
                            + " AND NOT EXISTS (SELECT 1 FROM file_part WHERE file_part.hash = file.hash)",
                        row -> row.getString(1)));
    for (String hash : hollow) {
      if (holds(hash)) {
        fill(restored, hash);
      } else {
        restored.writeWithoutResult(transaction -> forget(transaction, hash));
      }
    }
  }

  private void fill(ServerDatabase restored, String hash) throws IOException {
    try (InputStream in = Files.newInputStream(map(hash))) {
      for (long offset = 0; offset < Files.size(map(hash)); offset += Limits.PART_BYTES) {
        Object[] row = {hash, offset, in.readNBytes(Limits.PART_BYTES)};
        restored.writeWithoutResult(
            transaction ->
                transaction
                    .sql()
                    .update("INSERT INTO file_part (hash, start, bytes) VALUES (?, ?, ?)", row));
      }
    }
    restored.writeWithoutResult(
        transaction ->
            transaction.sql().update("UPDATE file SET received = size WHERE hash = ?", hash));
  }

  /** A server that has one above it asks that one for the file again. */
  private static void forget(ServerTransaction transaction, String hash) {
    if (transaction.upstream().exists()) {
      transaction
          .sql()
          .update(
              "INSERT INTO wanted_file (record, tried_at) SELECT id, 0 FROM record WHERE type = 'map' AND withdrawn = 0 ON CONFLICT (record) DO NOTHING");
    }
    transaction.sql().update("DELETE FROM file WHERE hash = ?", hash);
  }

  /** Removes the maps that were last needed before the oldest file in the folder was written. */
  static void removeUnusedMaps(Path folder) {
    long oldest =
        Stream.of(requireNonNullElse(folder.toFile().listFiles(File::isFile), new File[0]))
            .mapToLong(File::lastModified)
            .min()
            .orElse(0);
    File[] marks =
        folder
            .resolve(MAPS)
            .toFile()
            .listFiles((parent, name) -> name.matches("[0-9a-f]{64}" + Pattern.quote(USED)));
    for (File mark : requireNonNullElse(marks, new File[0])) {
      if (mark.lastModified() < oldest) {
        new File(mark.getParent(), mark.getName().replace(USED, "")).delete();
        mark.delete();
      }
    }
  }
}

package jp.genba.server.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.server.store.Installation;
import jp.genba.server.store.Migrations;
import jp.genba.store.SqliteFile;
import jp.genba.store.StorageFailure;
import jp.genba.store.WholeFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;

/** A backup is one SQLite file with everything in it, the server's keys included. */
public final class Backups {
  private Backups() {}

  /** Writes one consistent state, while the server goes on serving. */
  public static void write(Path folder, Path target) {
    refuseOwnFile(folder, target);
    try (SqliteFile database = new SqliteFile(Installation.file(folder))) {
      WholeFile.write(
          target,
          fresh -> {
            SqliteFile.restrict(Files.createFile(fresh), "rw-------");
            database.connected(
                sql -> sql.update("VACUUM INTO ?", fresh.toAbsolutePath().toString()));
          });
    }
  }

  /**
   * Puts a backup in place of the folder's database.
   *
   * @return the folder that the replaced database was moved to, if there was one
   */
  public static Optional<Path> restore(Path folder, Path backup) {
    refuseOwnFile(folder, backup);
    if (!Files.isRegularFile(backup)) {
      throw new Refusal("intake.no-such-file", backup);
    }
    SqliteFile.createPrivateFolder(folder);
    ServingLock lock = ServingLock.take(folder);
    try (lock) {
      Path staging = Files.createTempDirectory(folder, "restoring-");
      try {
        Path staged = Installation.file(staging);
        WholeFile.write(
            staged, fresh -> SqliteFile.restrict(Files.copy(backup, fresh), "rw-------"));
        verify(staged, backup);
        try (Installation restored = Installation.open(staging)) {
          restored.update(ledger -> new AfterRestore(ledger).begin());
        }
        Optional<Path> replaced = moveAside(folder);
        Files.move(staged, Installation.file(folder), StandardCopyOption.ATOMIC_MOVE);
        return replaced;
      } finally {
        for (Path file : filesOf(staging)) {
          Files.deleteIfExists(file);
        }
        Files.delete(staging);
      }
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  private static void verify(Path copy, Path backup) {
    try (SqliteFile database = new SqliteFile(copy)) {
      boolean sound =
          database.read(
              sql ->
                  Migrations.version(sql) > 0
                      && sql.list("PRAGMA integrity_check", row -> row.getString(1))
                          .equals(List.of("ok")));
      if (sound) {
        return;
      }
    } catch (StorageFailure unreadable) {
      throw new Refusal("backup.not-a-backup", backup);
    }
    throw new Refusal("backup.not-a-backup", backup);
  }

  private static Optional<Path> moveAside(Path folder) throws IOException {
    List<Path> files = filesOf(folder).stream().filter(Files::exists).toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Path aside =
        Files.createTempDirectory(folder, "replaced-" + LocalDate.now(JapanTime.ZONE) + "-");
    for (Path file : files) {
      Files.move(file, aside.resolve(file.getFileName()));
    }
    return Optional.of(aside);
  }

  private static List<Path> filesOf(Path folder) {
    return Stream.of("", "-wal", "-shm")
        .map(suffix -> Path.of(Installation.file(folder) + suffix))
        .toList();
  }

  private static void refuseOwnFile(Path folder, Path other) {
    try {
      for (Path own : filesOf(folder)) {
        if (Files.exists(own) && Files.exists(other) && Files.isSameFile(own, other)) {
          throw new Refusal("backup.own-file", other);
        }
      }
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }
}

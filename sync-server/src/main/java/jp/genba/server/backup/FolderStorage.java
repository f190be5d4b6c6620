package jp.genba.server.backup;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import jp.genba.server.store.Migrations;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.SqliteFile;
import jp.genba.store.StorageFailure;
import jp.genba.store.WholeFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;

/** A server's database in one SQLite file in a folder. */
public record FolderStorage(Path folder) implements Storage {
  @Override
  public String place() {
    return folder.toString();
  }

  @Override
  public ServerDatabase create() {
    return ServerDatabase.at(folder);
  }

  @Override
  public ServerDatabase open() {
    return ServerDatabase.open(folder);
  }

  @Override
  public Hold serving() {
    return ServingLock.take(folder);
  }

  @Override
  public void backUp(Path target, boolean whole) {
    refuseOwnFile(target);
    try (SqliteFile database = new SqliteFile(ServerDatabase.file(folder))) {
      if (!whole && database.read(BackupFile::hasLargeMaps)) {
        database.read(sql -> new BackupFile(target).write(sql, false));
        return;
      }
      // SQLite's own copy is quicker, but can leave nothing out.
      WholeFile.write(
          target,
          fresh -> {
            SqliteFile.restrict(Files.createFile(fresh), "rw-------");
            database.connectedToRead(
                sql -> sql.update("VACUUM INTO ?", fresh.toAbsolutePath().toString()));
          });
    }
  }

  @Override
  public Optional<Path> restore(Path backup) {
    refuseOwnFile(backup);
    if (!Files.isRegularFile(backup)) {
      throw new Refusal("intake.no-such-file", backup);
    }
    SqliteFile.createPrivateFolder(folder);
    FolderStorage staging = new FolderStorage(folder.resolve("restoring-" + UUID.randomUUID()));
    Hold stopped = serving();
    try (stopped) {
      SqliteFile.createPrivateFolder(staging.folder);
      Path staged = ServerDatabase.file(staging.folder);
      WholeFile.write(staged, fresh -> SqliteFile.restrict(Files.copy(backup, fresh), "rw-------"));
      verify(staged, backup);
      try (ServerDatabase restored = staging.open()) {
        new BackupFile(backup).fill(restored);
        restored.writeWithoutResult(transaction -> new AfterRestore(transaction).begin());
      }
      Optional<Path> replaced = moveAside();
      Files.move(staged, ServerDatabase.file(folder), StandardCopyOption.ATOMIC_MOVE);
      return replaced;
    } catch (IOException e) {
      throw new StorageFailure(e);
    } finally {
      staging.delete();
    }
  }

  private static void verify(Path copy, Path backup) {
    try (SqliteFile database = new SqliteFile(copy)) {
      if (database.read(
          sql ->
              Migrations.version(sql) > 0
                  && sql.list("PRAGMA integrity_check", row -> row.getString(1))
                      .equals(List.of("ok")))) {
        return;
      }
    } catch (StorageFailure unreadable) {
      throw new Refusal("backup.not-a-backup", backup);
    }
    throw new Refusal("backup.not-a-backup", backup);
  }

  /** Moves the database, if there is one, into a folder of its own. */
  Optional<Path> moveAside() {
    List<Path> files = files().stream().filter(Files::exists).toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path aside =
          Files.createTempDirectory(folder, "replaced-" + LocalDate.now(JapanTime.ZONE) + "-");
      for (Path file : files) {
        Files.move(file, aside.resolve(file.getFileName()));
      }
      return Optional.of(aside);
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  /** Removes a folder that was made to stage a restore in. */
  void delete() {
    Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0])).forEach(File::delete);
    folder.toFile().delete();
  }

  private List<Path> files() {
    return Stream.of("", "-wal", "-shm")
        .map(suffix -> Path.of(ServerDatabase.file(folder) + suffix))
        .toList();
  }

  private void refuseOwnFile(Path other) {
    try {
      for (Path own : files()) {
        if (Files.exists(own) && Files.exists(other) && Files.isSameFile(own, other)) {
          throw new Refusal("backup.own-file", other);
        }
      }
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }
}

package jp.genba.server.upstream;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import jp.genba.change.Change;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.file.FileStore;
import jp.genba.server.file.MapStore;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.Sql;
import jp.genba.text.Text;

/**
 * Fetches the photos and maps whose records came from above, so that they are here when the line is
 * not.
 */
record WantedFiles(ServerDatabase database) {
  /** A photo's record travels ahead of its content, which may take days to leave its device. */
  private static final Duration BETWEEN_TRIES = Duration.ofMinutes(10);

  private static final int MOST_IN_A_ROUND = 200;
  private static final int PART_BYTES = 256 << 10;
  private static final Set<String> TYPES = Query.of(RecordType.PHOTO, RecordType.MAP).types();

  static void note(Change change, Sql sql) {
    if (TYPES.contains(change.type())) {
      sql.defer(
          "INSERT INTO wanted_file (record, tried_at) VALUES (?, 0) ON CONFLICT (record) DO NOTHING",
          change.record());
    }
  }

  /** Stops between two parts as soon as there is something better to do. */
  void fetch(Link link, BooleanSupplier interrupted) {
    long due = database.now().minus(BETWEEN_TRIES).toEpochMilli();
    List<String> records =
        database.read(
            transaction ->
                transaction
                    .sql()
                    .list(
                        "SELECT record FROM wanted_file WHERE tried_at < ? ORDER BY tried_at LIMIT ?",
                        row -> row.getString(1),
                        due,
                        MOST_IN_A_ROUND));
    for (String id : records) {
      FieldRecord record = database.read(transaction -> requireNonNull(transaction.get(id)));
      try {
        while (!record.withdrawn() && fetchPart(record, link)) {
          if (interrupted.getAsBoolean()) {
            return;
          }
        }
        if (record.withdrawn() && record.is(RecordType.MAP)) {
          new MapStore(database).freeIfUnused(record);
        }
        change("DELETE FROM wanted_file WHERE record = ?", id);
      } catch (LinkFailure failure) {
        if (failure.mayPass() || failure.status() == 401) {
          throw failure;
        }
        change(
            "UPDATE wanted_file SET tried_at = ? WHERE record = ?",
            database.now().toEpochMilli(),
            id);
      }
    }
  }

  /** Returns false once the file is whole. */
  private boolean fetchPart(FieldRecord record, Link link) {
    String hash = record.text("hash", "");
    Optional<FileStore.Stored> held =
        database.read(transaction -> new FileStore(transaction).find(hash));
    if (held.filter(FileStore.Stored::isWhole).isPresent()) {
      return false;
    }
    long offset = held.map(FileStore.Stored::received).orElse(0L);
    byte[] part = link.download(hash, offset, PART_BYTES);
    boolean last = offset + part.length >= record.number("bytes", BigDecimal.ZERO).longValue();
    String whole =
        last
            ? database.read(
                transaction -> new FileStore(transaction).hashWith(record, offset, part))
            : "";
    boolean kept =
        database.write(
            transaction -> {
              Optional<FileStore.Stored> file =
                  new FileStore(transaction).add(record, offset, part, () -> whole);
              // It is not known when the server got the file, so it is offered again after any
              // restore.
              transaction
                  .sql()
                  .update(
                      "UPDATE file SET held_at = ? WHERE hash = ? AND received = size",
                      Long.MAX_VALUE,
                      hash);
              return file.isPresent();
            });
    if (!kept) {
      throw new LinkFailure(Text.of("sync.damaged"), 400, Duration.ZERO);
    }
    return true;
  }

  private void change(String statement, Object... values) {
    database.writeWithoutResult(transaction -> transaction.sql().update(statement, values));
  }
}

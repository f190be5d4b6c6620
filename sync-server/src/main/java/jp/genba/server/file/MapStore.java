package jp.genba.server.file;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Words;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.tile.MapFormat;

/**
 * The map files that a server hands out. Each is a {@code map} record, which names a file in the
 * {@link FileStore}. Every part has a transaction of its own, so that a large map holds up no sync,
 * and the record is saved last, so that a map which fails half way replaces nothing.
 */
public record MapStore(ServerDatabase database) {
  /** The maps that stand, the oldest first. */
  public List<FieldRecord> all() {
    return database.read(MapStore::standing);
  }

  private static List<FieldRecord> standing(Records records) {
    return records.find(Query.of(RecordType.MAP)).stream().sorted(Query.BY_TIME).toList();
  }

  /** A record may be here without its file: after a restore, or while it comes from above. */
  public boolean hasFileOf(FieldRecord pack) {
    return stored(pack).filter(FileStore.Stored::isWhole).isPresent();
  }

  private Optional<FileStore.Stored> stored(FieldRecord pack) {
    return database.read(transaction -> new FileStore(transaction).find(pack.text("hash", "")));
  }

  /** Stores a checked file, for the devices of an office. */
  public FieldRecord add(Path file, MapFormat format, String title, Office office, Replica author)
      throws IOException {
    return add(file, format, title, office, author, new JsonObject());
  }

  /** Like the other, with more fields for the record, such as its {@code layer}. */
  public FieldRecord add(
      Path file, MapFormat format, String title, Office office, Replica author, JsonObject more)
      throws IOException {
    Draft draft = store(file, format, title, office);
    draft.given().asMap().putAll(more.asMap());
    return author.write(recorder -> recorder.save(draft).record());
  }

  /**
   * Like {@link #add}, for the office's street map. It takes the place of those that were added in
   * this way before, and not of any that was uploaded.
   *
   * @param source the address or the file that it came from
   */
  public FieldRecord replace(
      Path file, MapFormat format, String title, String source, Office office, Replica author)
      throws IOException {
    return replace(store(file, format, title, office), source, office, author);
  }

  /** Like the other, with a file that is here already for some office. */
  public FieldRecord replace(FieldRecord held, String source, Office office, Replica author) {
    MapFormat format = MapFormat.of(held).orElseThrow();
    return replace(
        draft(held.text("hash", ""), MapFiles.sizeOf(held), format, held.text("title", ""), office),
        source,
        office,
        author);
  }

  private FieldRecord replace(Draft draft, String source, Office office, Replica author) {
    draft
        .given()
        .addProperty(
            "source", source.substring(0, Math.min(source.length(), Words.LINE.longest())));
    List<FieldRecord> outdated =
        all().stream()
            .filter(
                pack ->
                    pack.text("source") != null
                        && !pack.id().equals(draft.id())
                        && office.codes().containsAll(pack.municipalities()))
            .toList();
    FieldRecord added =
        author.write(
            recorder -> {
              outdated.forEach(pack -> recorder.edit(pack.id(), Json.of("withdrawn", true)));
              return recorder.save(draft).record();
            });
    outdated.forEach(this::freeIfUnused);
    return added;
  }

  private static Draft draft(
      String hash, long size, MapFormat format, String title, Office office) {
    JsonObject fields =
        Json.of(
            "title",
            Refusal.quote(title),
            "hash",
            hash,
            "bytes",
            size,
            "municipalities",
            Json.array(office.codes()),
            "format",
            format == MapFormat.MAPSFORGE ? null : format.id(),
            "withdrawn",
            null);
    return new Draft(Digests.uuid("map " + office.id() + hash), RecordType.MAP, fields, null);
  }

  private Draft store(Path file, MapFormat format, String title, Office office) throws IOException {
    long size = Files.size(file);
    Draft draft = draft(MapFiles.hashOf(file), size, format, title, office);
    FieldRecord pack =
        new FieldRecord(
            requireNonNull(draft.id()), RecordType.MAP.id(), draft.given(), "", "", "", Map.of());
    try (InputStream in = Files.newInputStream(file)) {
      long received = stored(pack).map(FileStore.Stored::received).orElse(0L);
      in.skipNBytes(received);
      for (long offset = received; offset < size; offset += Limits.PART_BYTES) {
        long start = offset;
        byte[] part = in.readNBytes(Limits.PART_BYTES);
        String whole =
            start + part.length < size
                ? ""
                : database.read(
                    transaction -> new FileStore(transaction).hashWith(pack, start, part));
        database.write(
            transaction -> new FileStore(transaction).add(pack, start, part, () -> whole));
      }
    }
    if (!hasFileOf(pack)) {
      throw new Refusal("sync.damaged");
    }
    return draft;
  }

  /** Withdraws a map, which the devices then drop too. */
  public void remove(String id, Replica author) {
    freeIfUnused(
        author.write(
            recorder ->
                recorder
                    .save(new Draft(id, RecordType.MAP, Json.of("withdrawn", true), null))
                    .record()));
  }

  /** Gives up the room that the file of a withdrawn map takes, unless another map has the same. */
  public void freeIfUnused(FieldRecord withdrawn) {
    String hash = withdrawn.text("hash", "");
    database.writeWithoutResult(
        transaction -> {
          if (standing(transaction).stream().noneMatch(pack -> hash.equals(pack.text("hash")))) {
            // A map's record can name any hash, and a photo must not go with it.
            transaction
                .sql()
                .update(
                    "DELETE FROM file WHERE hash = ? AND record IN (SELECT id FROM record WHERE type = 'map')",
                    hash);
          }
        });
    String leftOver =
        " FROM file_part WHERE hash = ? AND NOT EXISTS (SELECT 1 FROM file WHERE hash = ?)";
    for (long start :
        database.<List<Long>>read(
            transaction ->
                transaction
                    .sql()
                    .list("SELECT start" + leftOver, row -> row.getLong(1), hash, hash))) {
      database.writeWithoutResult(
          transaction ->
              transaction.sql().update("DELETE" + leftOver + " AND start = ?", hash, hash, start));
    }
  }
}

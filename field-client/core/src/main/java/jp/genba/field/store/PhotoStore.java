package jp.genba.field.store;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import jp.genba.change.Recorder;
import jp.genba.client.SenderState;
import jp.genba.record.FieldRecord;
import jp.genba.store.Sql;
import jp.genba.sync.Anchor;
import jp.genba.sync.Photo;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The photos on a device, by hash: its own, and those it has fetched. */
public final class PhotoStore {
  /** A photo that the second server has needs no more telling of. */
  private static final String UNSENT =
      "held_at IS NULL AND hash NOT IN (SELECT hash FROM photo2 WHERE held_at IS NOT NULL)";

  /** A record that the photo is still attached to. One that was removed from all is never sent. */
  private static final String ATTACHED =
      "coalesce((SELECT id FROM record WHERE id = photo.record AND withdrawn = 0),"
          + " (SELECT min(id) FROM record WHERE type = 'photo' AND withdrawn = 0"
          + " AND instr(body, photo.hash) > 0))";

  private final Sql sql;

  PhotoStore(Sql sql) {
    this.sql = sql;
  }

  /** Attaches a photo to a record. It is stored in the same transaction as its own record. */
  public FieldRecord attach(FieldRecord parent, byte[] bytes, Recorder recorder) {
    FieldRecord photo = Photo.attach(parent, bytes, recorder);
    put(photo, bytes, null);
    return photo;
  }

  /**
   * Stores a photo unless it is here already.
   *
   * @param heldAt where the server's log stood when it had the photo; null for one still to send
   */
  public void put(FieldRecord photo, byte[] bytes, @Nullable Long heldAt) {
    sql.update(
        "INSERT INTO photo (hash, record, held_at, bytes) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
        photo.text("hash"),
        photo.id(),
        heldAt,
        bytes);
    if (heldAt != null) {
      sql.update(
          "INSERT INTO photo2 (hash, held_at) VALUES (?, ?) ON CONFLICT DO NOTHING",
          photo.text("hash"),
          heldAt);
    }
  }

  public Optional<byte[]> find(String hash) {
    return sql.first("SELECT bytes FROM photo WHERE hash = ?", row -> row.getBytes(1), hash);
  }

  List<SenderState.QueuedPhoto> waiting(Slot slot, int most, boolean recordHeld) {
    String waits =
        slot == Slot.FIRST
            ? "held_at IS NULL AND reason IS NULL"
            : "hash NOT IN (SELECT hash FROM photo2 WHERE coalesce(held_at, reason) IS NOT NULL)";
    return sql.list(
        "SELECT hash, "
            + ATTACHED
            + ", length(bytes) FROM photo WHERE "
            + waits
            + " AND EXISTS (SELECT 1 FROM change WHERE record = "
            + ATTACHED
            + (recordHeld ? " AND " + slot.holds() : "")
            + ") LIMIT ?",
        row -> new SenderState.QueuedPhoto(row.getString(1), row.getString(2), row.getLong(3)),
        most);
  }

  byte[] part(String hash, long offset, int length) {
    return sql.first(
            "SELECT substr(bytes, ?, ?) FROM photo WHERE hash = ?",
            row -> requireNonNullElse(row.getBytes(1), new byte[0]),
            offset + 1,
            length,
            hash)
        .orElse(new byte[0]);
  }

  public long unsent() {
    return sql.number("SELECT count(" + ATTACHED + ") FROM photo WHERE " + UNSENT);
  }

  void acknowledge(Slot slot, String hash, Anchor head) {
    note(slot, hash, "held_at", head.seq());
  }

  void reject(Slot slot, String hash, Text reason) {
    note(slot, hash, "reason", reason.toJson().toString());
  }

  private void note(Slot slot, String hash, String column, Object value) {
    if (slot == Slot.SECOND) {
      sql.update(
          "INSERT INTO photo2 (hash) SELECT hash FROM photo WHERE hash = ? ON CONFLICT DO NOTHING",
          hash);
    }
    sql.update(
        "UPDATE " + slot.of("photo") + " SET " + column + " = ? WHERE hash = ?", value, hash);
  }

  public List<Outbox.Rejection> rejections() {
    return sql.list(
        "SELECT record, reason FROM photo WHERE "
            + UNSENT
            + " AND reason IS NOT NULL AND "
            + ATTACHED
            + " IS NOT NULL",
        row ->
            new Outbox.Rejection(row.getString(1), Text.fromJson(Json.object(row.getString(2)))));
  }

  int retry() {
    sql.update("UPDATE photo2 SET reason = NULL");
    return sql.update(
        "UPDATE photo SET reason = NULL WHERE held_at IS NULL AND reason IS NOT NULL");
  }

  void requeueAfter(Slot slot, long seq) {
    sql.update("UPDATE " + slot.of("photo") + " SET held_at = NULL WHERE held_at > ?", seq);
    retry();
  }
}

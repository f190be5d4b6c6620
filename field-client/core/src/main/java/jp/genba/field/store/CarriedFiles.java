package jp.genba.field.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.client.Parcels;
import jp.genba.sync.CourierFile;
import jp.genba.sync.Limits;
import jp.genba.sync.TooLarge;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Colleagues' courier files. The device cannot read them, and delivers them when it has a link. */
public record CarriedFiles(Device device) {
  private static final int MOST_MEGABYTES = 200;

  /**
   * One file.
   *
   * @param deliveredAt once it is set, the device holds the sealed answer in place of the file
   * @param refusal why no server of this device would take it
   */
  public record Parcel(
      String id,
      String name,
      Instant takenAt,
      @Nullable Instant deliveredAt,
      @Nullable Text refusal) {
    public Text state() {
      if (deliveredAt != null) {
        return Text.of("carrying.delivered", deliveredAt);
      }
      return refusal == null ? Text.of("carrying.waiting") : Text.of("carrying.refused", refusal);
    }
  }

  /** Takes a file in. Taking it again offers it to the servers again. */
  public void take(String name, byte[] file) {
    if (CourierFile.parse(file).isAnswer()) {
      throw new Refusal("device.carry-an-answer");
    }
    if (file.length > Limits.INFLATED_BYTES) {
      throw new TooLarge("sync.too-large", Limits.INFLATED_BYTES >> 20);
    }
    long now = device.now().toEpochMilli();
    device
        .database()
        .writeWithoutResult(
            transaction -> {
              if (transaction.sql().number("SELECT sum(length(bytes)) FROM parcel") + file.length
                  > (long) MOST_MEGABYTES << 20) {
                throw new Refusal("device.carrying-too-much", MOST_MEGABYTES);
              }
              transaction
                  .sql()
                  .update(
                      "INSERT INTO parcel (id, name, taken_at, bytes) VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET refusal = NULL, refusal2 = NULL",
                      Digests.sha256(file).substring(0, 12),
                      name,
                      now,
                      file);
            });
  }

  /** The oldest first. */
  public List<Parcel> all() {
    return device
        .database()
        .read(
            transaction ->
                transaction
                    .sql()
                    .list(
                        "SELECT id, name, taken_at, delivered_at, "
                            + (transaction.hasTwoServers()
                                ? "CASE WHEN refusal2 IS NOT NULL THEN refusal END"
                                : "refusal")
                            + " FROM parcel ORDER BY taken_at, id",
                        row ->
                            new Parcel(
                                row.getString(1),
                                row.getString(2),
                                Instant.ofEpochMilli(row.getLong(3)),
                                row.getString(4) == null
                                    ? null
                                    : Instant.ofEpochMilli(row.getLong(4)),
                                row.getString(5) == null
                                    ? null
                                    : Text.fromJson(Json.object(row.getString(5))))));
  }

  /** The answer to hand back to the colleague. */
  public byte[] answer(String id) {
    return bytes(id, "NOT NULL").orElseThrow(() -> new Refusal("view.no-such-page"));
  }

  public void remove(String id) {
    change("DELETE FROM parcel WHERE id = ?", id);
  }

  private Optional<byte[]> bytes(String id, String delivered) {
    return device
        .database()
        .read(
            transaction ->
                transaction
                    .sql()
                    .first(
                        "SELECT bytes FROM parcel WHERE id = ? AND delivered_at IS " + delivered,
                        row -> row.getBytes(1),
                        id));
  }

  private void change(String statement, Object... values) {
    device
        .database()
        .writeWithoutResult(transaction -> transaction.sql().update(statement, values));
  }

  Parcels towards(Slot slot) {
    return new Parcels() {
      @Override
      public List<String> waiting() {
        return device
            .database()
            .read(
                transaction ->
                    transaction
                        .sql()
                        .list(
                            "SELECT id FROM parcel WHERE delivered_at IS NULL AND "
                                + slot.of("refusal")
                                + " IS NULL ORDER BY length(bytes)",
                            row -> row.getString(1)));
      }

      @Override
      public void deliver(String id, Link link) {
        try {
          bytes(id, "NULL")
              .map(link::carry)
              .ifPresent(
                  answer ->
                      change(
                          "UPDATE parcel SET delivered_at = ?, bytes = ? WHERE id = ?",
                          device.now().toEpochMilli(),
                          answer,
                          id));
        } catch (LinkFailure failure) {
          // With 401 it is this device that is turned away, and the file may be good.
          if (failure.mayPass() || failure.status() == 401) {
            throw failure;
          }
          change(
              "UPDATE parcel SET " + slot.of("refusal") + " = ? WHERE id = ?",
              failure.text().toJson().toString(),
              id);
        }
      }
    };
  }
}

package jp.genba.field.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.StorageFailure;
import jp.genba.text.Refusal;

/**
 * What a device holds from one installation, when it joins another. A trial's records must not
 * reach a real server, so the user says which go along. All of them stay in a folder beside the
 * device.
 */
public final class EarlierData {
  /** Which records go to the new server. */
  public enum Bring {
    NONE,
    /** Those made here that no server has taken. */
    UNSENT,
    /** All that the office may write, for a server that was lost and set up anew. */
    ALL,
    /** Nothing is left: the new server is the town's own or its bureau's, beside the one so far. */
    BOTH;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public static Bring parse(String written) {
      return Arrays.stream(values())
          .filter(each -> each.id().equals(written))
          .findFirst()
          .orElseThrow(() -> new Refusal("text.one-of", List.of("none", "unsent", "all", "both")));
    }
  }

  private static final String SEEN_BY_A_SERVER =
      "SELECT record FROM change WHERE own = 0 OR state IN ('held', 'refill') OR held_at2 IS NOT NULL";

  private final DeviceTransaction transaction;
  private final Sql sql;

  public EarlierData(DeviceTransaction transaction) {
    this.transaction = transaction;
    this.sql = transaction.sql();
  }

  public long records() {
    return sql.number("SELECT count(*) FROM record WHERE type <> 'photo'");
  }

  public long unsent() {
    return sql.number(
        "SELECT count(*) FROM record WHERE type <> 'photo' AND id NOT IN ("
            + SEEN_BY_A_SERVER
            + ")");
  }

  /**
   * Copies the device into a new folder, and then leaves it only what is to go along. Call it first
   * in a writing transaction, so that no save can fall between the copy and the clearing.
   *
   * @return the folder, which opens as a device of the earlier installation
   */
  public Path setAside(Path device, Bring bring) {
    Path folder = device.resolve("earlier-1");
    for (int n = 2; Files.exists(folder); n++) {
      folder = device.resolve("earlier-" + n);
    }
    SqliteFile.createPrivateFolder(folder);
    Path copy = Device.file(folder);
    try (SqliteFile database = new SqliteFile(Device.file(device))) {
      database.connected(other -> other.update("VACUUM INTO ?", copy.toString()));
    }
    // SQLite leaves such a copy to the operating system, and the original is about to go.
    try (FileChannel written = FileChannel.open(copy, StandardOpenOption.WRITE)) {
      written.force(true);
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
    leftBehind(bring).forEach(this::remove);
    sql.update("DELETE FROM photo WHERE record NOT IN (SELECT id FROM record)");
    sql.update("DELETE FROM photo2");
    sql.update(
        "UPDATE change SET held_at = coalesce(held_at, 0), state2 = 'held', held_at2 = NULL");
    if (bring != Bring.ALL) {
      sql.update("DELETE FROM imported");
    }
    transaction.queue(Slot.FIRST).requeueAfter(-1);
    Stream.of(Slot.values()).forEach(slot -> transaction.membership(slot).end());
    return folder;
  }

  private Set<String> leftBehind(Bring bring) {
    Set<String> ids =
        new HashSet<>(
            switch (bring) {
              case NONE -> sql.list("SELECT record FROM change", row -> row.getString(1));
              case UNSENT -> sql.list(SEEN_BY_A_SERVER, row -> row.getString(1));
              case ALL, BOTH -> List.<String>of();
            });
    Office office = transaction.office();
    Query every = Query.of().only(Query.Only.STANDING_AND_WITHDRAWN);
    transaction.each(
        every,
        record -> {
          RecordType type = RecordType.find(record.type());
          if ((type != null && type.role() == RecordType.Role.DECISION)
              || !office.covers(record.office())) {
            ids.add(record.id());
          }
        });
    for (FieldRecord photo : transaction.find(Query.of(RecordType.PHOTO).only(every.only()))) {
      if (ids.contains(photo.text("of", ""))) {
        ids.add(photo.id());
      }
    }
    return ids;
  }

  private void remove(String record) {
    sql.defer("DELETE FROM change WHERE record = ?", record);
    sql.defer("DELETE FROM record WHERE id = ?", record);
  }
}

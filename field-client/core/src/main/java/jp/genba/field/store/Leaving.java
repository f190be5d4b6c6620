package jp.genba.field.store;

import jp.genba.store.Sql;
import jp.genba.text.Refusal;

/**
 * Giving up one of a device's two servers, such as a laptop that was lost. The other becomes the
 * only one.
 */
public final class Leaving {
  private Leaving() {}

  public static void leave(Device device, Slot slot) {
    device
        .database()
        .writeWithoutResult(
            transaction -> {
              if (!transaction.hasTwoServers()) {
                throw new Refusal("device.only-server");
              }
              Sql sql = transaction.sql();
              if (slot == Slot.FIRST) {
                moveTheSecondUp(sql);
                transaction.membership(Slot.FIRST).takeOver(transaction.membership(Slot.SECOND));
              } else {
                transaction.membership(Slot.SECOND).end();
              }
              // What only the server that is left had handed out may now be nowhere else.
              sql.update(
                  "UPDATE change SET state = 'refill' WHERE state = 'held' AND held_at IS NULL");
              sql.update("UPDATE change SET state2 = 'held', held_at2 = NULL");
              sql.update("DELETE FROM photo2");
              sql.update("UPDATE parcel SET refusal2 = NULL");
            });
  }

  private static void moveTheSecondUp(Sql sql) {
    sql.update(
        "UPDATE change SET state = state2, held_at = held_at2 WHERE state NOT IN ('rejected', 'aside')");
    sql.update(
        "UPDATE photo SET (held_at, reason) = (SELECT held_at, reason FROM photo2 WHERE photo2.hash = photo.hash)");
    sql.update("UPDATE parcel SET refusal = refusal2");
  }
}

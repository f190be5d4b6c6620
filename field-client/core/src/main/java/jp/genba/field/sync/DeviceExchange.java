package jp.genba.field.sync;

import java.time.Instant;
import java.util.List;
import jp.genba.change.Change;
import jp.genba.field.store.DeviceTransaction;
import jp.genba.field.store.Outbox;
import jp.genba.store.Settings;
import jp.genba.sync.Anchor;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Digests;

/**
 * The device's half of an exchange, whichever way it travels: what to ask, and what an answer
 * means.
 */
final class DeviceExchange {
  private final DeviceTransaction transaction;
  private final Settings settings;
  private final Anchors anchors;

  DeviceExchange(DeviceTransaction transaction) {
    this.transaction = transaction;
    this.settings = transaction.settings();
    this.anchors = new Anchors(transaction.sql());
  }

  SyncRequest request(Instant clock, Outbox.Batch batch, int limit) {
    return new SyncRequest(
        clock,
        settings.number("cursor"),
        settings.text("scope"),
        anchors.all(),
        tag(),
        limit,
        batch.changes(),
        batch.refill(),
        SyncRequest.CURRENT_ADVICE);
  }

  private String tag() {
    return Digests.sha256(
            anchors.all() + " " + settings.number("cursor") + " " + settings.text("scope"))
        .substring(0, 12);
  }

  /**
   * Applies an answer. One that was made for another state of this device, or for a clone of it,
   * still proves what the server held, but moves no cursor.
   */
  SyncResult apply(SyncAnswer answer, boolean mayBeAClones) {
    Outbox outbox = transaction.outbox();
    boolean current =
        answer.tag().equals(tag()) && (!mayBeAClones || outbox.knowsAll(answer.accepted()));
    boolean restored = current && !answer.lost().isEmpty();
    if (restored) {
      long survivor = anchors.survivor(answer.lost());
      anchors.dropAfter(survivor, answer.lost());
      outbox.requeueAfter(survivor);
      settings.set("cursor", Math.min(survivor, settings.number("cursor")));
    } else if (current) {
      settings.set("cursor", answer.page().cursor());
      settings.set("scope", answer.page().scope());
    }
    if (current) {
      anchors.extend(answer.head());
    } else {
      anchors.addSide(answer.head());
    }
    answer.accepted().forEach(key -> outbox.acknowledge(key, answer.head()));
    answer.rejected().forEach((key, reason) -> outbox.reject(key, reason, answer.head()));
    // A page that began past this device's cursor may hold an edit without what it edits.
    List<Change> page = answer.page().changes();
    int received =
        transaction.receive(current ? page : transaction.withoutGaps(page), answer.head());
    return new SyncResult(
        answer.accepted().size(),
        received,
        answer.rejected().size(),
        0,
        restored,
        !current || restored || answer.page().more());
  }

  /**
   * Notes that the server has verified a photo. The receipt is a side anchor until the next
   * exchange confirms it; see {@link Anchors}.
   */
  void photoHeld(String hash, Anchor head) {
    transaction.photos().acknowledge(hash, head);
    anchors.addSide(head);
  }
}

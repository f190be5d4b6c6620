package jp.genba.client;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.text.Text;

/** What a {@link Sender} owes one server and has had from it, within one transaction. */
public interface SenderState {
  /**
   * What to send in one exchange.
   *
   * @see jp.genba.sync.SyncRequest
   */
  record Batch(List<JsonObject> changes, List<JsonObject> refill, List<JsonObject> relayed) {}

  /** A photo that waits to be sent, with the id of its {@code photo} record. */
  record QueuedPhoto(String hash, String record, long size) {}

  Membership membership();

  boolean isEmpty();

  /** How many changes of at least this urgency wait to be sent. */
  long queued(int leastUrgency);

  /**
   * The most urgent records and, among equals, the newest. A record goes with all its queued
   * changes, so that the server never sees an edit before what it edits.
   */
  default Batch next(int size, int leastUrgency) {
    return next(size, leastUrgency, Set.of());
  }

  /** Like {@link #next(int, int)}, without these records. */
  Batch next(int size, int leastUrgency, Set<String> passedOver);

  /** Whether this replica has every one of these changes. */
  boolean knowsAll(List<ChangeKey> keys);

  void acknowledge(ChangeKey key, Anchor head);

  void reject(ChangeKey key, Text reason, Anchor head);

  /** Queues again all that the server is known to have held only after this point of its log. */
  void requeueAfter(long seq);

  Map<String, History> histories(Collection<String> records);

  /** Stores changes from the server, and returns how many were new. */
  int receive(List<Change> changes, Anchor head);

  /** Takes the server's clock, as it was when it answered. */
  default void serverTimeWas(Instant time, boolean live) {}

  /**
   * The first photos that wait. With {@code recordHeld}, only those whose record the server has.
   */
  List<QueuedPhoto> photos(int most, boolean recordHeld);

  byte[] photoPart(String hash, long offset, int length);

  void acknowledgePhoto(String hash, Anchor head);

  /** Holds back a photo that the server will not take, so that it blocks no other. */
  void rejectPhoto(String hash, Text reason);
}

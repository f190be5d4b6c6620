package jp.genba.client;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.genba.change.Change;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Digests;

/**
 * The client's half of an exchange, whichever way it travels: what to ask, and what an answer
 * means.
 */
final class ClientExchange {
  private final SenderState state;
  private final Membership membership;
  private final Anchors anchors;

  ClientExchange(SenderState state) {
    this.state = state;
    this.membership = state.membership();
    this.anchors = membership.anchors();
  }

  SyncRequest request(Instant clock, SenderState.Batch batch, int limit) {
    return new SyncRequest(
        clock,
        membership.cursor(),
        membership.text("scope"),
        anchors.all(),
        tag(),
        limit,
        batch.changes(),
        batch.refill(),
        SyncRequest.CURRENT_ADVICE,
        batch.relayed(),
        List.of());
  }

  private String tag() {
    return Digests.sha256(
            anchors.all() + " " + membership.cursor() + " " + membership.text("scope"))
        .substring(0, 12);
  }

  /**
   * Applies an answer. One that was made for another state of this replica, or for a clone of it,
   * still proves what the server held, but moves no cursor.
   */
  SyncResult apply(SyncAnswer answer, boolean mayBeAClones) {
    return apply(answer, mayBeAClones, () -> {});
  }

  /**
   * Like {@link #apply(SyncAnswer, boolean)}.
   *
   * @param onward run as soon as the next request can be made, before the bulk of the answer is
   *     stored; not run unless the answer simply follows on
   */
  SyncResult apply(SyncAnswer answer, boolean mayBeAClones, Runnable onward) {
    boolean current =
        answer.tag().equals(tag()) && (!mayBeAClones || state.knowsAll(answer.accepted()));
    boolean restored = current && !answer.lost().isEmpty();
    if (restored) {
      long survivor = anchors.survivor(answer.lost());
      anchors.dropAfter(survivor, answer.lost());
      state.requeueAfter(survivor);
      membership.set("cursor", Math.min(survivor, membership.cursor()));
    } else if (current) {
      membership.set("cursor", answer.page().cursor());
      membership.set("scope", answer.page().scope());
    }
    if (current) {
      anchors.extend(answer.head());
    } else {
      anchors.addSide(answer.head());
    }

    if (current && !restored) {
      onward.run();
    }
    answer.accepted().forEach(key -> state.acknowledge(key, answer.head()));
    answer.rejected().forEach((key, reason) -> state.reject(key, reason, answer.head()));
    answer.photos().forEach(hash -> state.acknowledgePhoto(hash, answer.head()));
    // A page that began past this replica's cursor may hold an edit without what it edits.
    List<Change> page = answer.page().changes();
    int received = state.receive(current ? page : withoutGaps(page), answer.head());
    return new SyncResult(
        answer.accepted().size(),
        received,
        answer.rejected().size(),
        answer.photos().size(),
        restored,
        !current || restored || answer.page().more());
  }

  /** The changes whose predecessors are all either stored here or in the same page. */
  private List<Change> withoutGaps(List<Change> changes) {
    Set<ChangeKey> known = new HashSet<>();
    state
        .histories(changes.stream().map(Change::record).collect(toSet()))
        .values()
        .forEach(history -> history.changes().forEach(held -> known.add(ChangeKey.of(held))));
    changes.forEach(change -> known.add(ChangeKey.of(change)));
    return changes.stream()
        .filter(
            change ->
                change.after().stream()
                    .allMatch(id -> known.contains(new ChangeKey(change.record(), id))))
        .collect(toList());
  }

  /**
   * Notes that the server has verified a photo. The receipt is a side anchor until the next
   * exchange confirms it; see {@link Anchors}.
   */
  void photoHeld(String hash, Anchor head) {
    state.acknowledgePhoto(hash, head);
    anchors.addSide(head);
  }
}

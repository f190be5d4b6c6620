package jp.genba.client;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Urgency;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One exchange after another, with one request under way at a time.
 *
 * <p>A large backlog on a fast link keeps both sides busy: the next batch is read and packed while
 * the server works, and is sent while the answer is stored. That request rests on a transaction
 * that has yet to commit. If the commit fails, its answer is dropped, which is no worse than losing
 * it on the way.
 */
final class Exchanges {
  /** With fewer changes in hand, there is too little work to overlap. */
  private static final int WORTH_OVERLAPPING = 200;

  private record Sent(SyncRequest request, FutureTask<SyncAnswer> answer) {}

  private final Sender sender;
  private final Link link;
  private final BatchSizer batches;
  private final String enrolment;
  private @Nullable Sent sentAhead;

  Exchanges(Sender sender, Link link, BatchSizer batches) {
    this.sender = sender;
    this.link = link;
    this.batches = batches;
    this.enrolment = sender.inspect(state -> state.membership().id());
  }

  /** A link that was opened under one enrolment may lead to another server than the next. */
  void checkEnrolment(SenderState state) {
    if (!enrolment.equals(state.membership().id())) {
      throw new Refusal("device.enrolled-meanwhile");
    }
  }

  boolean awaitsAnAnswer() {
    return sentAhead != null;
  }

  /** Stores the answer to the next request. */
  SyncResult next() {
    Sent sent = sentAhead == null ? send(sender.inspect(this::request), false) : sentAhead;
    sentAhead = null;
    try {
      return finish(sent);
    } catch (RuntimeException failure) {
      sentAhead = null;
      throw failure;
    }
  }

  private SyncRequest request(SenderState state) {
    checkEnrolment(state);
    // A call for help goes alone and asks for nothing, so both request and answer are short.
    boolean help = state.queued(Urgency.HELP) > 0;
    SenderState.Batch batch = state.next(batches.changes(), help ? Urgency.HELP : 0);
    return new ClientExchange(state)
        .request(sender.clock().instant(), batch, help ? 0 : batches.changes());
  }

  private Sent send(SyncRequest request, boolean ahead) {
    FutureTask<SyncAnswer> answer = new FutureTask<>(() -> link.exchange(request));
    if (ahead || overlaps(request.size())) {
      Thread thread = new Thread(answer, "sync request");
      thread.setDaemon(true);
      thread.start();
    } else {
      answer.run();
    }
    return new Sent(request, answer);
  }

  private boolean overlaps(int changes) {
    return changes >= WORTH_OVERLAPPING && batches.isFast();
  }

  private SyncResult finish(Sent sent) {
    SyncRequest request = sent.request();
    SenderState.Batch readAhead =
        overlaps(request.size()) ? sender.inspect(state -> batchAfter(request, state)) : null;
    if (readAhead != null) {
      link.expect(readAhead);
    }
    SyncAnswer answer = await(sent.answer());
    SyncResult result =
        sender.update(
            state -> {
              checkEnrolment(state);
              state.serverTimeWas(answer.time(), true);
              state.membership().set("lastSync", answer.time());
              return new ClientExchange(state)
                  .apply(answer, false, () -> sendAhead(state, request, answer, readAhead));
            });
    boolean ignored = request.size() > 0 && result.sent() + result.rejected() == 0;
    if (ignored && answer.lost().isEmpty()) {
      throw LinkFailure.passing("device.no-progress");
    }
    return request.limit() > 0 ? result : result.then(SyncResult.NOTHING);
  }

  /** Something urgent may have been saved since the batch was read, and must not wait for it. */
  private void sendAhead(
      SenderState state,
      SyncRequest last,
      SyncAnswer answer,
      SenderState.@Nullable Batch readAhead) {
    SyncAnswer.Page page = answer.page();
    boolean worthIt = readAhead != null || (page.more() && overlaps(page.changes().size()));
    if (worthIt && state.queued(Urgency.URGENT) == 0) {
      SenderState.Batch batch = readAhead == null ? batchAfter(last, state) : readAhead;
      SyncRequest request =
          new ClientExchange(state).request(sender.clock().instant(), batch, batches.changes());
      if (request.size() > 0 || page.more()) {
        sentAhead = send(request, true);
      }
    }
  }

  /** Those records still count as queued, and what becomes of them is not yet stored. */
  private SenderState.Batch batchAfter(SyncRequest request, SenderState state) {
    Set<String> underWay =
        Stream.of(request.changes(), request.refill(), request.relayed())
            .flatMap(List::stream)
            .map(change -> ChangeKey.claimedBy(change).record())
            .collect(toSet());
    return state.next(batches.changes(), 0, underWay);
  }

  private static SyncAnswer await(FutureTask<SyncAnswer> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw LinkFailure.passing("device.no-progress");
    }
  }
}

package jp.genba.server.upstream;

import com.google.gson.JsonObject;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import jp.genba.client.HttpLink;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.client.Membership;
import jp.genba.client.RetryTimer;
import jp.genba.client.Sender;
import jp.genba.client.SenderState;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.office.Office;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** This server in its dealings with the one above it. */
public record Upstream(ServerDatabase database) implements Sender {
  private static final String TROUBLE = "trouble";
  private static final String SILENCE = "silence";

  @Override
  public <T> T inspect(Function<SenderState, T> reader) {
    return database.read(transaction -> reader.apply(new UpstreamQueue(transaction)));
  }

  @Override
  public <T> T update(Function<SenderState, T> work) {
    return database.write(transaction -> work.apply(new UpstreamQueue(transaction)));
  }

  @Override
  public Clock clock() {
    return database.clock();
  }

  @Override
  public Random random() {
    return database.random();
  }

  /**
   * The queue follows the log in steps, so a save costs nothing more and no step holds the lock
   * long.
   */
  @Override
  public void gather() {
    while (database.read(
        transaction ->
            transaction.upstream().exists() && new UpstreamQueue(transaction).isBehindTheLog())) {
      database.writeWithoutResult(transaction -> new UpstreamQueue(transaction).followTheLog());
    }
  }

  public boolean isJoined() {
    return database.read(transaction -> transaction.upstream().exists());
  }

  public void join(EnrolmentCode code, boolean anew) {
    join(code, anew, Membership.overHttp(code));
  }

  /**
   * Joins the server that the code names. It is safe to repeat if the answer was lost.
   *
   * @param anew whether it may be another installation than before, which is then sent everything
   * @param server takes the new token and the request, and gives the answer
   */
  public void join(
      EnrolmentCode code, boolean anew, BiFunction<String, JsonObject, JsonObject> server) {
    Office office = database.office();
    if (!code.office().equals(office)) {
      throw new Refusal("upstream.code-for-other", code.office().name(), office.name());
    }
    String token =
        Membership.tokenFor(code, database.read(transaction -> transaction.sign("upstream")));
    String name = Text.of("device.town-server", office.name()).in(Language.JA);
    JsonObject answer =
        server.apply(
            token,
            Json.of("secret", code.secret(), "office", office.id(), "name", name, "server", true));
    String installation = Json.string(answer, "installation");
    database.writeWithoutResult(
        transaction -> {
          Membership membership = transaction.upstream();
          if (installation == null || installation.equals(transaction.installation())) {
            throw new Refusal(installation == null ? "upstream.too-old" : "upstream.itself");
          }
          UpstreamQueue queue = new UpstreamQueue(transaction);
          if (membership.exists() && !membership.text("installation").equals(installation)) {
            if (!anew) {
              throw new Refusal("upstream.other-installation", membership.url(), code.url());
            }
            queue.requeueAfter(-1);
            membership.end();
          }
          membership.join(code, token, answer);
          membership.set(TROUBLE, "");
          queue.retry();
        });
  }

  /** Queues all that was rejected once more, for when the cause was on the other side. */
  public void retry() {
    database.writeWithoutResult(transaction -> new UpstreamQueue(transaction).retry());
  }

  /** Syncs over HTTP until nothing is left. */
  public SyncResult sync(@Nullable String url, Duration patience) {
    try (HttpLink link = link(url)) {
      return sync(link, RetryTimer.REAL, patience);
    }
  }

  /** Syncs until nothing is left, and notes for the console how it went. */
  public SyncResult sync(Link link, RetryTimer timer, Duration patience) {
    try {
      SyncResult result = new SyncClient(this, link, timer).run(patience, progress -> {});
      note("");
      new WantedFiles(database)
          .fetch(
              link, () -> database.read(transaction -> new UpstreamQueue(transaction).hasNews()));
      return result;
    } catch (LinkFailure failure) {
      // Stored words lose their key, which is what tells silence from a refusal.
      JsonObject trouble = failure.text().toJson();
      trouble.addProperty(SILENCE, failure.isSilence());
      note(trouble.toString());
      throw failure;
    }
  }

  private void note(String trouble) {
    if (!database.read(transaction -> transaction.upstream().text(TROUBLE)).equals(trouble)) {
      database.writeWithoutResult(transaction -> transaction.upstream().set(TROUBLE, trouble));
    }
  }

  /** Why the last attempt failed, if it did. */
  static Optional<Text> trouble(Membership membership) {
    return Optional.of(membership.text(TROUBLE))
        .filter(json -> !json.isEmpty())
        .map(json -> Text.fromJson(Json.object(json)));
  }

  static boolean metSilence(Membership membership) {
    String trouble = membership.text(TROUBLE);
    return !trouble.isEmpty() && Json.isTrue(Json.object(trouble).get(SILENCE));
  }
}

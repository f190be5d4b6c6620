package jp.genba.server.feed;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How polling one JMA feed is going. It is kept in the database, so every server shows the same.
 *
 * @param due when the next poll may start, by any server
 * @param succeeded when the feed and all its telegrams were last taken in
 * @param updated when JMA last changed the feed, by its own account
 * @param failure why the last poll failed; null if it did not
 */
public record FeedState(
    String url,
    Instant since,
    Instant due,
    @Nullable Instant succeeded,
    @Nullable Instant updated,
    @Nullable Text failure,
    String etag,
    String lastModified) {
  private static final String SETTING = "feeds";
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(15);

  /** The feed of earthquakes and volcanoes can be this quiet and still be alive. */
  private static final Duration LONGEST_UNCHANGED = Duration.ofHours(6);

  /** Every feed that is polled; none while polling is off. */
  public static List<FeedState> all(ServerTransaction transaction) {
    JsonObject stored = Json.object(transaction.settings().find(SETTING).orElse("{}"));
    return Json.objects(stored, SETTING).stream().map(FeedState::fromJson).toList();
  }

  /** What the overview must warn of: a failure, a poller that has stopped, or a feed that has. */
  public Optional<Text> trouble(Instant now) {
    Instant heard = requireNonNullElse(succeeded, since);
    if (failure != null) {
      return Optional.of(Text.of("feed.failing", url, heard, failure));
    }
    if (heard.plus(LONGEST_SILENCE).isBefore(now)) {
      return Optional.of(Text.of("feed.silent", url, heard));
    }
    return updated != null && isStale(updated, now)
        ? Optional.of(Text.of("feed.stale", url, updated))
        : Optional.empty();
  }

  static boolean isStale(Instant updated, Instant now) {
    return updated.plus(LONGEST_UNCHANGED).isBefore(now);
  }

  static FeedState of(String url, ServerTransaction transaction) {
    return all(transaction).stream()
        .filter(state -> state.url.equals(url))
        .findFirst()
        .orElse(new FeedState(url, transaction.now(), transaction.now(), null, null, null, "", ""));
  }

  FeedState dueAt(Instant next) {
    return new FeedState(url, since, next, succeeded, updated, failure, etag, lastModified);
  }

  FeedState failed(Text why) {
    return new FeedState(url, since, due, succeeded, updated, why, etag, lastModified);
  }

  void store(ServerTransaction transaction) {
    Map<String, FeedState> states = new TreeMap<>();
    all(transaction).forEach(state -> states.put(state.url, state));
    states.put(url, this);
    storeOnly(states.values(), transaction);
  }

  static void storeOnly(Collection<FeedState> states, ServerTransaction transaction) {
    transaction.settings().set(SETTING, Json.of(SETTING, Json.array(states, FeedState::toJson)));
  }

  private JsonObject toJson() {
    return Json.of(
        "url",
        url,
        "since",
        since,
        "due",
        due,
        "succeeded",
        succeeded,
        "updated",
        updated,
        "failure",
        failure == null ? null : failure.toJson(),
        "etag",
        etag,
        "lastModified",
        lastModified);
  }

  private static FeedState fromJson(JsonObject json) {
    return new FeedState(
        Json.requiredString(json, "url"),
        JapanTime.parse(Json.requiredString(json, "since")),
        JapanTime.parse(Json.requiredString(json, "due")),
        JapanTime.tryParse(Json.string(json, "succeeded")),
        JapanTime.tryParse(Json.string(json, "updated")),
        json.get("failure") instanceof JsonObject why ? Text.fromJson(why) : null,
        Json.requiredString(json, "etag"),
        Json.requiredString(json, "lastModified"));
  }
}

package jp.genba.server.upstream;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.client.Membership;
import jp.genba.office.Municipality;
import jp.genba.server.store.ServerTransaction;
import jp.genba.sync.ClockCheck;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How this server stands with the one above it.
 *
 * @param url empty while it has joined none
 * @param lastSync that server's clock at its latest answer, live or by courier
 * @param unsent changes that it has not acknowledged
 * @param rejections by record, why it refused a change or a photo
 * @param isSilence whether the trouble is only that no answer came
 * @param clockAhead how far this machine's clock was ahead of that server's, when last compared
 */
public record UpstreamStatus(
    String url,
    Text name,
    @Nullable Instant lastSync,
    long unsent,
    long unsentPhotos,
    Map<String, Text> rejections,
    @Nullable Text trouble,
    boolean isSilence,
    Duration clockAhead) {

  static final String CLOCK_AHEAD = "clockAhead";

  public static UpstreamStatus of(ServerTransaction transaction) {
    Membership membership = transaction.upstream();
    UpstreamQueue queue = new UpstreamQueue(transaction);
    String ahead = membership.text(CLOCK_AHEAD);
    return new UpstreamStatus(
        membership.url(),
        transaction.office() instanceof Municipality town
            ? town.bureau().name()
            : Text.of("national.hokkaido"),
        membership.lastSync().orElse(null),
        queue.unsent(),
        queue.unsentPhotos(),
        queue.rejections(),
        Upstream.trouble(membership).orElse(null),
        Upstream.metSilence(membership),
        Duration.ofSeconds(ahead.isEmpty() ? 0 : Long.parseLong(ahead)));
  }

  public boolean isJoined() {
    return !url.isEmpty();
  }

  /** How old the news is, and what waits to go up. */
  public Text headline(Instant now) {
    if (!isJoined()) {
      return Text.of("upstream.not-joined", name);
    }
    return lastSync == null
        ? Text.of("upstream.never", name, unsent, unsentPhotos)
        : Text.of(
            "upstream.news",
            name,
            JapanTime.ago(Duration.between(lastSync, now)),
            unsent,
            unsentPhotos);
  }

  /** What someone must see to. */
  public List<Text> warnings() {
    List<Text> warnings = new ArrayList<>();
    if (!rejections.isEmpty()) {
      warnings.add(Text.of("upstream.rejected", name, rejections.size()));
    }
    if (!ClockCheck.isSmall(clockAhead)) {
      warnings.add(Text.of("upstream.clock", name, clockAhead.abs().toMinutes()));
    }
    return warnings;
  }

  public JsonObject toJson(Language language) {
    return Json.of(
        "server",
        isJoined() ? url : null,
        "lastSync",
        lastSync,
        "unsent",
        unsent,
        "unsentPhotos",
        unsentPhotos,
        "rejected",
        rejections.size(),
        "rejections",
        Json.array(
            rejections.entrySet(),
            each -> Json.of("record", each.getKey(), "reason", each.getValue().in(language))),
        "trouble",
        trouble == null ? null : trouble.in(language),
        "clockAheadSeconds",
        clockAhead.toSeconds());
  }
}

package jp.genba.server.feed;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.intake.jma.Family;
import jp.genba.intake.jma.Omission;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.record.Words;
import jp.genba.rule.Gap;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Language;

/**
 * Keeps account of what one feed has failed to bring, as a {@link Gap} of each municipality.
 *
 * <p>A gap of missed telegrams grows while the feed is not heard, and ends where the feed again
 * lists everything. It is then filled from the long feed, or else lost. Staff can close any gap
 * that has ended, and its telegrams are still fetched.
 */
record FeedGaps(String url, ServerTransaction transaction) {
  /** How long to keep asking for what a gap lacks. The long feeds hold no more. */
  private static final Duration PATIENCE = Duration.ofDays(7);

  /** Opens a gap if telegrams may by now have left the feed unseen. */
  void noticeSilence(FeedState state) {
    if (heard(state).plus(Atom.LEAST_REACH).isBefore(transaction.now())) {
      open(state);
    }
  }

  /** The feed is no longer polled, so only staff can say what has happened since. */
  void stop(FeedState state) {
    open(state);
    for (Gap gap : caused("missed")) {
      edit(gap, "cause", "stopped", "until", transaction.now());
    }
  }

  /** Notes that nothing is missing from a feed that lists every telegram since then. */
  void hearSince(Instant reach, Instant asked) {
    for (Gap gap : caused("missed")) {
      if (gap.isGrowing() && reach.isAfter(gap.record().at())) {
        edit(gap, "until", reach);
      } else if (gap.isGrowing()) {
        edit(gap, "cause", "filled", "until", asked, "resolved", true);
      }
    }
    // A feed is up to a minute behind.
    heardUntil(asked.minus(Feed.INTERVAL));
  }

  void heardUntil(Instant moment) {
    transaction.settings().set(setting(), moment);
  }

  /** The start of the earliest gap that the long feed may yet fill. */
  Optional<Instant> wanted() {
    return awaited("missed").map(gap -> gap.record().at()).min(Instant::compareTo);
  }

  /** Notes that every telegram of the long feed, which lists this period, has been asked for. */
  void fill(Instant reach, Instant updated) {
    for (Gap gap : awaited("missed").toList()) {
      if (updated.isBefore(requireNonNull(gap.until()))) {
        continue;
      }
      if (reach.isAfter(gap.record().at())) {
        edit(gap, "cause", "lost");
      } else {
        edit(gap, "cause", "filled", "resolved", true);
      }
    }
  }

  /** Returns whether this is the first time that the telegram has failed. */
  boolean fail(Atom.Entry entry) {
    JsonObject fields = Gap.fields("unread", entry.at(), entry.at(), entry.signals());
    fields.addProperty("note", line(entry.title()));
    fields.addProperty("serial", line(entry.link()));
    return keep(fields, List.of(), entry.link());
  }

  /** The telegrams that failed, whether or not a feed still lists them. */
  List<Atom.Entry> failed() {
    return awaited("unread")
        .map(
            gap ->
                new Atom.Entry(
                    gap.record().text("serial", ""),
                    gap.record().at(),
                    gap.record().text("note", ""),
                    Arrays.stream(Signal.values()).filter(gap::isAbout).toList()))
        .distinct()
        .toList();
  }

  /** Notes that a telegram was taken in, but for these omissions. */
  void take(Atom.Entry entry, List<Omission> omissions) {
    for (Municipality town : transaction.office().municipalities()) {
      FieldRecord failure = transaction.get(id(entry.link(), town));
      if (failure != null) {
        edit(new Gap(failure), "cause", "filled", "resolved", true);
      }
    }
    for (Omission omission : omissions) {
      JsonObject fields =
          Gap.fields(
              "unclear", entry.at(), entry.at(), omission.outdates() ? entry.signals() : List.of());
      String why = omission.why().in(Language.JA);
      fields.addProperty("note", printable(why));
      keep(fields, omission.towns(), entry.link() + why);
    }
  }

  private void open(FeedState state) {
    if (caused("missed").stream().noneMatch(Gap::isGrowing)) {
      Instant heard = heard(state);
      heardUntil(heard);
      keep(Gap.fields("missed", heard, null, signals()), List.of(), url + transaction.now());
    }
  }

  /** Until when nothing was missed. Where that was never noted, the last good poll tells. */
  private Instant heard(FeedState state) {
    Instant heard =
        transaction
            .settings()
            .time(setting())
            .orElse(requireNonNullElse(state.succeeded(), state.since()));
    return heard.isAfter(transaction.now()) ? transaction.now() : heard;
  }

  private String setting() {
    return "heard:" + Digests.sha256(url).substring(0, 16);
  }

  /** JMA's two feeds are known by their names, and any other may bring anything. */
  private List<Signal> signals() {
    String name = url.substring(url.lastIndexOf('/') + 1);
    return Arrays.stream(Family.values())
        .filter(family -> !name.startsWith(family.isEarth() ? "extra" : "eqvol"))
        .flatMap(family -> family.signals().stream())
        .toList();
  }

  private List<Gap> caused(String cause) {
    return transaction.find(Query.of(RecordType.WARNING_GAP)).stream()
        .filter(
            record ->
                cause.equals(record.text("cause"))
                    && line(url).equals(record.text("source"))
                    && record.office().equals(transaction.office().id()))
        .map(Gap::new)
        .toList();
  }

  private Stream<Gap> awaited(String cause) {
    Instant oldest = transaction.now().minus(PATIENCE);
    return caused(cause).stream()
        .filter(gap -> requireNonNullElse(gap.until(), oldest).isAfter(oldest));
  }

  /** Makes the gap for those of the towns that are the bureau's, or for all if none is named. */
  private boolean keep(JsonObject fields, List<Municipality> towns, String event) {
    boolean made = false;
    for (Municipality town : transaction.office().municipalities()) {
      if ((towns.isEmpty() || towns.contains(town)) && transaction.get(id(event, town)) == null) {
        JsonObject own = fields.deepCopy();
        own.addProperty("municipality", town.id());
        own.addProperty("source", line(url));
        Feed.recorder(transaction)
            .saveDated(new Draft(id(event, town), RecordType.WARNING_GAP, own, null));
        made = true;
      }
    }
    return made;
  }

  private static String id(String event, Municipality town) {
    return Digests.uuid("gap " + town.id() + event);
  }

  private void edit(Gap gap, Object... fields) {
    Feed.recorder(transaction).edit(gap.record().id(), Json.of(fields));
  }

  /** Nothing that a feed says may keep a gap from being saved. */
  private static String line(String words) {
    return printable(words.substring(0, Math.min(words.length(), Words.LINE.longest())));
  }

  private static String printable(String words) {
    return words.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}

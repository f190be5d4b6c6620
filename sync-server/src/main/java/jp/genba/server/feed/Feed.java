package jp.genba.server.feed;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import jp.genba.change.Author;
import jp.genba.change.Recorder;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.jma.Family;
import jp.genba.intake.jma.Xml;
import jp.genba.intake.table.Workbooks;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Faults;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * One of JMA's Atom feeds. Servers that share a database take turns through {@link FeedState#due},
 * and if two do overlap, a telegram taken in twice adds nothing.
 */
public final class Feed {
  /** JMA updates its feeds once a minute. */
  static final Duration INTERVAL = Duration.ofMinutes(1);

  /** A telegram's file is named for its forecast area, and those of Hokkaido begin with 01. */
  private static final Pattern OTHER_PREFECTURE = Pattern.compile(".*_(?!01)\\d{6}\\.xml");

  private final URI address;
  private final Installation installation;

  /** Refuses an address that is neither HTTPS nor on this machine. */
  public Feed(String url, Installation installation) {
    this.address = resolve(URI.create(""), url);
    this.installation = installation;
    String host = address.getHost();
    if (host == null
        || !("https".equals(address.getScheme())
            || ("http".equals(address.getScheme()) && EnrolmentCode.isLoopback(host)))) {
      throw new Refusal("feed.bad-address", Refusal.quote(url));
    }
  }

  String url() {
    return address.toString();
  }

  /** Takes in what is new, unless some server has just done so. A failure goes into the state. */
  public void poll() {
    Optional<FeedState> turn = installation.transact(this::takeTurn);
    if (turn.isEmpty()) {
      return;
    }
    try {
      Download feed = Download.of(address, turn.get().etag(), turn.get().lastModified());
      Instant updated = feed.file() == null ? turn.get().updated() : takeIn(feed.file());
      // Only now are the marks kept, so that a telegram that failed is asked for again.
      installation.update(
          ledger -> {
            FeedState state = FeedState.of(url(), ledger);
            new FeedState(
                    url(),
                    state.since(),
                    state.due(),
                    ledger.now(),
                    updated,
                    null,
                    feed.etag(),
                    feed.lastModified())
                .store(ledger);
          });
    } catch (Refusal refusal) {
      installation.update(
          ledger -> FeedState.of(url(), ledger).failed(refusal.text()).store(ledger));
    }
  }

  private Optional<FeedState> takeTurn(ServerLedger ledger) {
    FeedState state = FeedState.of(url(), ledger);
    Instant next = ledger.now().plus(INTERVAL);
    // A turn further off than that was set by a clock that ran ahead.
    if (state.due().isAfter(ledger.now()) && !state.due().isAfter(next.plus(INTERVAL))) {
      return Optional.empty();
    }
    state.dueAt(next).store(ledger);
    return Optional.of(state);
  }

  /** Returns when the feed was updated. One bad telegram holds up no other. */
  private Instant takeIn(InputFile file) {
    Xml feed = Xml.parse(file);
    Instant updated = JapanTime.tryParse(feed.text("updated"));
    if (!feed.name().equals("feed") || updated == null) {
      throw new Refusal("feed.not-a-feed", address);
    }
    Faults faults = new Faults();
    for (Xml entry : feed.all("entry")) {
      String link =
          entry.all("link").stream().findFirst().map(each -> each.attribute("href")).orElse("");
      Family.titled(entry.text("title"))
          .filter(family -> !family.isLocal() || !OTHER_PREFECTURE.matcher(link).matches())
          .ifPresent(family -> faults.attempt(() -> fetch(resolve(address, link))));
    }
    faults.throwIfAny();
    return updated;
  }

  private void fetch(URI link) {
    if (!address.getScheme().equals(link.getScheme())
        || !address.getRawAuthority().equals(link.getRawAuthority())) {
      throw new Refusal("feed.other-origin", Refusal.quote(link.toString()));
    }
    String key = "feed:" + Digests.sha256(link.toString());
    if (installation.look(ledger -> ledger.recall(key) != null)) {
      return;
    }
    InputFile file = Download.of(link, "", "").file();
    if (file == null || !Spelling.strip(file.head()).startsWith("<")) {
      throw new Refusal("jma.not-a-telegram", link);
    }
    installation.update(
        ledger -> {
          Recorder recorder = ledger.recorder(new Author("気象庁", ledger.bureau(), true));
          new Intake(Workbooks.NONE).save(file, new Options(), recorder);
          ledger.remember(key, link.toString());
        });
  }

  private static URI resolve(URI base, String link) {
    try {
      return base.resolve(new URI(link));
    } catch (URISyntaxException e) {
      throw new Refusal("feed.bad-address", Refusal.quote(link));
    }
  }
}

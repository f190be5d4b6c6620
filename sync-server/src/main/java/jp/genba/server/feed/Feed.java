package jp.genba.server.feed;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.genba.change.Author;
import jp.genba.change.Recorder;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.jma.Telegram;
import jp.genba.intake.table.Workbooks;
import jp.genba.plan.Plans;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Faults;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * One of JMA's Atom feeds. Servers that share a database take turns through {@link FeedState#due},
 * and if two do overlap, a telegram taken in twice adds nothing. What it misses is noted in {@link
 * FeedGaps}, and fetched from its long feed.
 */
public final class Feed {
  /** JMA updates its feeds once a minute. */
  static final Duration INTERVAL = Duration.ofMinutes(1);

  /** Telegrams from this long before a gap are looked at too, since two clocks may differ. */
  private static final Duration OVERLAP = Duration.ofHours(1);

  /** So many new failures show that the line is at fault, and not the telegrams. */
  private static final int MOST_FAILURES = 5;

  private final URI address;
  private final Installation installation;

  /** The marks of the long feed as it was last gone through. It is large, and changes hourly. */
  private Download longFeed = new Download(null, "", "");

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
      Instant asked = installation.now();
      Download feed = Download.of(address, turn.get().etag(), turn.get().lastModified());
      Atom listed =
          feed.file() == null
              ? new Atom(requireNonNullElse(turn.get().updated(), asked), Instant.EPOCH, List.of())
              : Atom.of(feed.file());
      takeIn(listed, asked);
      // Only now are the marks kept, so that a telegram that failed is asked for again.
      installation.update(
          ledger -> {
            FeedState state = FeedState.of(url(), ledger);
            new FeedState(
                    url(),
                    state.since(),
                    state.due(),
                    ledger.now(),
                    listed.updated(),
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
    gaps(ledger).noticeSilence(state);
    return Optional.of(state);
  }

  /** One bad telegram holds up no other. */
  private void takeIn(Atom listed, Instant asked) {
    Set<String> links = listed.entries().stream().map(Atom.Entry::link).collect(toSet());
    List<Atom.Entry> failed = installation.look(ledger -> gaps(ledger).failed());
    Faults faults = new Faults();
    listed.entries().forEach(entry -> attempt(entry, faults));
    installation.update(
        ledger -> {
          if (FeedState.isStale(listed.updated(), asked)) {
            gaps(ledger).heardUntil(listed.updated());
          } else {
            gaps(ledger).hearSince(listed.reach(), asked);
          }
        });
    // Their gaps already show that these fail.
    failed.stream()
        .filter(entry -> !links.contains(entry.link()))
        .forEach(entry -> attempt(entry, new Faults()));
    installation
        .look(ledger -> gaps(ledger).wanted())
        .ifPresent(since -> faults.attempt(() -> catchUp(since)));
    faults.throwIfAny();
  }

  /**
   * JMA keeps some days of {@code extra.xml} in {@code extra_l.xml}, and likewise for the others.
   */
  private void catchUp(Instant since) {
    if (!url().endsWith(".xml") || url().endsWith("_l.xml")) {
      installation.update(ledger -> gaps(ledger).fill(Instant.MAX, Instant.MAX));
      return;
    }
    Download feed =
        Download.of(
            resolve(address, url().replaceFirst("[.]xml$", "_l.xml")),
            longFeed.etag(),
            longFeed.lastModified());
    if (feed.file() == null) {
      return;
    }
    Atom listed = Atom.of(feed.file());
    Faults faults = new Faults();
    int failures = 0;
    for (Atom.Entry entry : listed.entries()) {
      if (entry.at().isAfter(since.minus(OVERLAP))
          && !attempt(entry, faults)
          && ++failures == MOST_FAILURES) {
        faults.throwIfAny();
      }
    }
    installation.update(ledger -> gaps(ledger).fill(listed.reach(), listed.updated()));
    longFeed = new Download(null, feed.etag(), feed.lastModified());
  }

  /** Returns false for a failure that is new. */
  private boolean attempt(Atom.Entry entry, Faults faults) {
    try {
      fetch(entry);
      return true;
    } catch (Refusal refusal) {
      faults.add(refusal);
      return !installation.transact(ledger -> gaps(ledger).fail(entry));
    }
  }

  private FeedGaps gaps(ServerLedger ledger) {
    return new FeedGaps(url(), ledger);
  }

  static Recorder recorder(ServerLedger ledger) {
    return ledger.recorder(new Author("気象庁", ledger.bureau(), true));
  }

  private void fetch(Atom.Entry entry) {
    URI link = resolve(address, entry.link());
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
          new Intake(Workbooks.NONE).save(file, new Options(), recorder(ledger));
          gaps(ledger).take(entry, Telegram.omissions(file, Plans.in(ledger)));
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

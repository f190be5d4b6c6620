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
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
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
  private final ServerDatabase database;

  /**
   * The cache validators of the long feed when it was last read through. It is large, and changes
   * hourly.
   */
  private Download longFeed = new Download(null, "", "");

  /** Refuses an address that is neither HTTPS nor on this machine. */
  public Feed(String url, ServerDatabase database) {
    this.address = resolve(URI.create(""), url);
    this.database = database;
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
    Optional<FeedState> turn = database.write(this::takeTurn);
    if (turn.isEmpty()) {
      return;
    }
    try {
      Instant asked = database.now();
      Download feed = Download.of(address, turn.get().etag(), turn.get().lastModified());
      Atom listed =
          feed.file() == null
              ? new Atom(requireNonNullElse(turn.get().updated(), asked), Instant.EPOCH, List.of())
              : Atom.of(feed.file());
      takeIn(listed, asked);
      // The cache validators are stored only now, so that a telegram that failed is asked for
      // again.
      database.writeWithoutResult(
          transaction -> {
            FeedState state = FeedState.of(url(), transaction);
            new FeedState(
                    url(),
                    state.since(),
                    state.due(),
                    transaction.now(),
                    listed.updated(),
                    null,
                    feed.etag(),
                    feed.lastModified())
                .store(transaction);
          });
    } catch (Refusal refusal) {
      database.writeWithoutResult(
          transaction ->
              FeedState.of(url(), transaction).failed(refusal.text()).store(transaction));
    }
  }

  private Optional<FeedState> takeTurn(ServerTransaction transaction) {
    FeedState state = FeedState.of(url(), transaction);
    Instant next = transaction.now().plus(INTERVAL);
    // A next poll that is further off than that was scheduled by a clock that ran ahead.
    if (state.due().isAfter(transaction.now()) && !state.due().isAfter(next.plus(INTERVAL))) {
      return Optional.empty();
    }
    state.dueAt(next).store(transaction);
    gaps(transaction).noticeSilence(state);
    return Optional.of(state);
  }

  /** One bad telegram holds up no other. */
  private void takeIn(Atom listed, Instant asked) {
    Set<String> links = listed.entries().stream().map(Atom.Entry::link).collect(toSet());
    List<Atom.Entry> failed = database.read(transaction -> gaps(transaction).failed());
    Faults faults = new Faults();
    listed.entries().forEach(entry -> attempt(entry, faults));
    database.writeWithoutResult(
        transaction -> {
          if (FeedState.isStale(listed.updated(), asked)) {
            gaps(transaction).heardUntil(listed.updated());
          } else {
            gaps(transaction).hearSince(listed.reach(), asked);
          }
        });
    // These failed before, and their gaps already tell the staff so.
    failed.stream()
        .filter(entry -> !links.contains(entry.link()))
        .forEach(entry -> attempt(entry, new Faults()));
    database
        .read(transaction -> gaps(transaction).wanted())
        .ifPresent(since -> faults.attempt(() -> catchUp(since)));
    faults.throwIfAny();
  }

  /**
   * JMA keeps some days of {@code extra.xml} in {@code extra_l.xml}, and likewise for the others.
   */
  private void catchUp(Instant since) {
    if (!url().endsWith(".xml") || url().endsWith("_l.xml")) {
      database.writeWithoutResult(transaction -> gaps(transaction).fill(Instant.MAX, Instant.MAX));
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
    database.writeWithoutResult(
        transaction -> gaps(transaction).fill(listed.reach(), listed.updated()));
    longFeed = new Download(null, feed.etag(), feed.lastModified());
  }

  /** Returns false for a failure that is new. */
  private boolean attempt(Atom.Entry entry, Faults faults) {
    try {
      fetch(entry);
      return true;
    } catch (Refusal refusal) {
      faults.add(refusal);
      return !database.write(transaction -> gaps(transaction).fail(entry));
    }
  }

  private FeedGaps gaps(ServerTransaction transaction) {
    return new FeedGaps(url(), transaction);
  }

  static Recorder recorder(ServerTransaction transaction) {
    return transaction.recorder(new Author("気象庁", transaction.office(), true));
  }

  private void fetch(Atom.Entry entry) {
    URI link = resolve(address, entry.link());
    if (!address.getScheme().equals(link.getScheme())
        || !address.getRawAuthority().equals(link.getRawAuthority())) {
      throw new Refusal("feed.other-origin", Refusal.quote(link.toString()));
    }
    String key = "feed:" + Digests.sha256(link.toString());
    if (database.read(transaction -> transaction.recall(key) != null)) {
      return;
    }
    InputFile file = Download.of(link, "", "").file();
    if (file == null || !Spelling.strip(file.head()).startsWith("<")) {
      throw new Refusal("jma.not-a-telegram", link);
    }
    database.writeWithoutResult(
        transaction -> {
          new Intake(Workbooks.NONE).save(file, new Options(), recorder(transaction));
          gaps(transaction).take(entry, Telegram.omissions(file, Plans.in(transaction)));
          transaction.remember(key, link.toString());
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

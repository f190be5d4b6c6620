package jp.genba.server.feed;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import jp.genba.intake.InputFile;
import jp.genba.intake.jma.Family;
import jp.genba.intake.jma.Xml;
import jp.genba.record.Signal;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;

/**
 * What one of JMA's feeds lists.
 *
 * @param reach since when it lists every telegram
 * @param entries those of a kind that gives records, and that may be about Hokkaido
 */
record Atom(Instant updated, Instant reach, List<Entry> entries) {
  /** JMA promises that a feed holds at least this much. */
  static final Duration LEAST_REACH = Duration.ofMinutes(10);

  /** A telegram's file is named for its forecast area, and those of Hokkaido begin with 01. */
  private static final Pattern OTHER_PREFECTURE = Pattern.compile(".*_(?!01)[0-9]{6}[.]xml");

  /** One telegram, and the signals that it may change. */
  record Entry(String link, Instant at, String title, List<Signal> signals) {}

  static Atom of(InputFile file) {
    Xml feed = Xml.parse(file);
    Instant updated = JapanTime.tryParse(feed.text("updated"));
    if (!feed.name().equals("feed") || updated == null) {
      throw new Refusal("feed.not-a-feed", file.name());
    }
    Instant reach = updated.minus(LEAST_REACH);
    List<Entry> entries = new ArrayList<>();
    for (Xml entry : feed.all("entry")) {
      Instant at = requireNonNullElse(JapanTime.tryParse(entry.text("updated")), updated);
      reach = at.isBefore(reach) ? at : reach;
      String link =
          entry.all("link").stream().findFirst().map(each -> each.attribute("href")).orElse("");
      String title = entry.text("title");
      Family.titled(title)
          .or(() -> Family.ofFile(link))
          .filter(family -> !family.isLocal() || !OTHER_PREFECTURE.matcher(link).matches())
          .ifPresent(family -> entries.add(new Entry(link, at, title, family.signals())));
    }
    return new Atom(updated, reach, entries);
  }
}

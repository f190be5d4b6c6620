package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A time in which a municipality's warnings may have changed without anyone hearing of it. While it
 * is open, what was heard before it can still meet a criterion but rules none out. It is a record,
 * so headquarters and the devices doubt the same values.
 */
@Internal
public record Gap(FieldRecord record) {
  /** The office's gaps that nobody has closed, oldest first. */
  public static List<Gap> open(Office office, Records records, Instant now, boolean drill) {
    return records
        .find(Query.of(RecordType.WARNING_GAP).in(office).drill(drill).between(null, now))
        .stream()
        .filter(record -> !record.flag("resolved"))
        .sorted(Query.BY_TIME)
        .map(Gap::new)
        .collect(toList());
  }

  /** The fields of a new gap. A null end is that of a gap which is still growing. */
  public static JsonObject fields(
      String cause, Instant from, @Nullable Instant until, Collection<Signal> signals) {
    List<String> ids = signals.stream().sorted().distinct().map(Signal::id).collect(toList());
    return Json.of(
        "at",
        from,
        "cause",
        cause,
        "until",
        until,
        "signals",
        ids.isEmpty() ? null : Json.array(ids));
  }

  /** Null while telegrams are still being missed. */
  public @Nullable Instant until() {
    return record.time("until");
  }

  public boolean isGrowing() {
    return until() == null;
  }

  public boolean isAbout(Signal signal) {
    return record.list("signals").contains(signal.id());
  }

  /**
   * Whether a change of this value may have been missed. While the gap grows, only what a person
   * has lately typed is current; a telegram's records are known by their serial.
   */
  boolean outdates(Observation value, Duration fresh) {
    Instant until = until();
    if (until != null) {
      return !value.at().isAfter(until);
    }
    return value.record().text("serial") != null
        || value.at().isBefore(record.at())
        || value.age().compareTo(fresh) > 0;
  }

  /** What happened and when, without the municipality. */
  public Text describe() {
    Instant until = until();
    Text when =
        until == null
            ? Text.of("warning.gap-since", record.at())
            : until.equals(record.at())
                ? Text.plain(until)
                : Text.of("warning.gap-between", record.at(), until);
    Text what = Text.of("warning.gap", record.show("cause"), when);
    return record.text("note") == null ? what : Text.of("text.at", what, record.show("note"));
  }

  /** One line for each event, with the municipalities that it touches. The latest comes first. */
  public static List<Text> describe(List<Gap> gaps) {
    Map<String, List<Gap>> events = new LinkedHashMap<>();
    gaps.forEach(
        gap ->
            events
                .computeIfAbsent(gap.describe().in(Language.JA), key -> new ArrayList<>())
                .add(gap));
    List<Text> lines = new ArrayList<>();
    for (List<Gap> event : events.values()) {
      List<Text> towns =
          event.stream()
              .map(gap -> gap.record.municipality())
              .sorted()
              .distinct()
              .map(Hokkaido::nameOf)
              .collect(toList());
      lines.add(0, Text.of("text.at", towns, event.get(0).describe()));
    }
    return lines;
  }

  public JsonObject toJson(Language language) {
    return Json.of(
        "record", record.id(),
        "municipality", record.municipality(),
        "cause", record.text("cause"),
        "from", record.at(),
        "until", until(),
        "text", describe().in(language));
  }
}

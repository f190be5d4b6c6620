package jp.genba.warning;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import jp.genba.record.Signal;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** One line of the log of warnings received (気象情報受理票). */
public record Receipt(FieldRecord record, Text place, Text kind) {
  /** The office's log between two moments, oldest first. A null start is the beginning. */
  public static List<Receipt> log(
      Office office, Records records, @Nullable Instant from, Instant until, boolean drill) {
    Query query =
        Query.of(RecordType.SIGNAL, RecordType.FLOOD_CALL, RecordType.DAM_RELEASE)
            .drill(drill)
            .between(null, until);
    Plans plans = Plans.in(records);
    return news(Owners.within(office, records, query)).stream()
        .filter(record -> from == null || !record.at().isBefore(from))
        .map(record -> of(record, plans))
        .filter(Objects::nonNull)
        .collect(toList());
  }

  private static @Nullable Receipt of(FieldRecord record, Plans plans) {
    Text owner = Hokkaido.nameOf(Owners.of(record));
    if (!record.is(RecordType.SIGNAL)) {
      return new Receipt(record, owner, Notice.title(record));
    }
    Signal signal = Signal.find(record.text("signal"));
    JsonElement value = record.fields().get("value");
    if (signal == null
        || value == null
        || !(InForce.ANNOUNCED.contains(signal) || signal == Signal.FLOOD_FORECAST)) {
      return null;
    }
    String site = record.text("site");
    return new Receipt(
        record,
        site == null ? owner : plans.nameOf(Reference.SITE, site),
        InForce.name(signal, value));
  }

  /**
   * These records, given oldest first, less the warnings that a source only repeats: a telegram
   * restates every kind, in force or not. What a person typed is always kept.
   */
  public static List<FieldRecord> news(List<FieldRecord> records) {
    Map<List<String>, String> standing = new HashMap<>();
    List<FieldRecord> news = new ArrayList<>();
    for (FieldRecord record : records) {
      Signal signal = Signal.find(record.text("signal"));
      if (signal == null || signal.life() != Signal.Life.STANDS) {
        news.add(record);
        continue;
      }
      String value =
          Json.typed(requireNonNullElse(record.fields().get("value"), JsonNull.INSTANCE));
      String source = record.text("source", "");
      String before =
          standing.put(
              List.of(record.text("site", record.municipality()), signal.id(), source), value);
      if (source.isEmpty() || !value.equals(requireNonNullElse(before, "none"))) {
        news.add(record);
      }
    }
    return news;
  }

  /** When it was announced (発表時刻). */
  public Instant issued() {
    return record.at();
  }

  /** When it was received, if that was written down. */
  public Optional<Instant> received() {
    return Optional.ofNullable(record.time("receivedAt"));
  }

  public String sender() {
    return record.text("sender", record.text("source", ""));
  }

  public String receiver() {
    return record.by();
  }

  public Text means() {
    return record.show("means");
  }

  /** 受理事項. */
  public String content() {
    return record.text("note", "");
  }

  /** 処理方法. */
  public String handling() {
    return record.text("handling", "");
  }

  public JsonObject toJson(Language language) {
    return Json.of(
        "record", record.id(),
        "issued", issued(),
        "received", received().orElse(null),
        "place", place.in(language),
        "kind", kind.in(language),
        "sender", sender(),
        "receiver", receiver(),
        "means", record.text("means"),
        "content", content(),
        "handling", handling());
  }
}

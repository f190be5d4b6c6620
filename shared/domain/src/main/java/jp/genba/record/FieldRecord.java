package jp.genba.record;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A record as merged from all its changes. Treat it as immutable.
 *
 * <p>It may come from a later version, so no accessor fails on a value it does not expect: such a
 * value reads as absent.
 *
 * @param by who first recorded it
 * @param office the office of whoever first recorded it
 * @param version names the changes that it was merged from, so that an edit can say what it saw
 * @param conflicts for each field in dispute, all its values, led by the one that stands
 */
public record FieldRecord(
    String id,
    String type,
    JsonObject fields,
    String by,
    String office,
    String version,
    Map<String, List<JsonElement>> conflicts) {
  /** Keys of the JSON form that are not fields. */
  public static final Set<String> RESERVED = Set.of("id", "type", "meta");

  /** Set in tests, so that a misspelt name fails where it would otherwise read as absent. */
  private static final boolean STRICT = Boolean.getBoolean("genba.strictFields");

  /** The end of the id, which is enough to name the record by. */
  public String shortId() {
    return id.substring(id.length() - 8);
  }

  public Text typeLabel() {
    return RecordType.NAMES.label(type);
  }

  /** Whether it is something seen, as opposed to a photo or a decision. Unknown types are. */
  public boolean isObservation() {
    RecordType known = RecordType.find(type);
    return known == null || known.role() == RecordType.Role.OBSERVATION;
  }

  /**
   * Like {@link RecordType#mayBePersonal}. A type that only a later version knows may hold
   * anything.
   */
  public boolean mayBePersonal(String field) {
    RecordType known = RecordType.find(type);
    return known == null || known.mayBePersonal(field);
  }

  /** Whether showing all of it shows something of a person. Any casualty does. */
  @Internal
  public boolean hasPersonalDetails() {
    RecordType known = RecordType.find(type);
    return known == RecordType.CASUALTY
        || (known != null && fields.keySet().stream().anyMatch(known::isPersonal));
  }

  public boolean is(RecordType kind) {
    return type.equals(kind.id());
  }

  public @Nullable String text(String field) {
    return Json.string(fields, declared(field));
  }

  public String text(String field, String otherwise) {
    return Objects.requireNonNullElse(text(field), otherwise);
  }

  public @Nullable BigDecimal number(String field) {
    return Json.number(fields, declared(field));
  }

  public BigDecimal number(String field, BigDecimal otherwise) {
    return Objects.requireNonNullElse(number(field), otherwise);
  }

  public boolean flag(String field) {
    return Json.isTrue(fields.get(declared(field)));
  }

  public List<String> list(String field) {
    return fields.get(declared(field)) instanceof JsonArray items
        ? items.asList().stream().map(Json::typed).collect(toList())
        : List.of();
  }

  public @Nullable Instant time(String field) {
    return JapanTime.tryParse(text(field));
  }

  public Instant at() {
    return Objects.requireNonNullElse(time("at"), Instant.EPOCH);
  }

  /** The municipality's code; empty for a record that has none. */
  public String municipality() {
    return text("municipality", "");
  }

  public boolean drill() {
    return flag("drill");
  }

  public boolean withdrawn() {
    return flag("withdrawn");
  }

  /** Whether its time came from a wrong clock, and staff have yet to confirm the correction. */
  public boolean timeDoubtful() {
    return flag("timeDoubtful");
  }

  /** Whether staff of one office recorded it in a municipality outside that office. */
  public boolean crossesBorder() {
    Office recorder = Hokkaido.find(office);
    return recorder instanceof Municipality
        && !municipality().isEmpty()
        && !recorder.covers(municipality());
  }

  /** Whether it came from over a border, and its own municipality has yet to look at it. */
  public boolean awaitsAcceptance() {
    return crossesBorder() && !flag("accepted");
  }

  /** The municipalities that it concerns: its own, or those that a decision lists. */
  public List<String> municipalities() {
    return municipality().isEmpty() ? list("municipalities") : List.of(municipality());
  }

  /** What the record is about, as a key for {@link Query#about}; null when it stands alone. */
  public @Nullable String subject() {
    for (String field : List.of("gauge", "site", "of")) {
      String value = text(field);
      // A type that only a later version knows has had no check, and this goes into an index.
      if (value != null && value.length() <= Words.LINE.longest() * 2 && value.indexOf(0) < 0) {
        return subject(field, value);
      }
    }
    return null;
  }

  public static String subject(String field, String id) {
    return field + ":" + id;
  }

  /** A field's value in words. */
  public Text show(String field) {
    JsonElement value = fields.get(declared(field));
    return value == null ? Text.plain("") : show(field, value);
  }

  /** A value that this field has or had, in words. */
  public Text show(String field, JsonElement value) {
    if (value.isJsonNull()) {
      return Text.of("record.empty");
    }
    Field declared = RecordType.field(type, field);
    return declared == null
        ? Text.plain(Json.typed(value))
        : declared.kind().within(fields).show(value);
  }

  public Text label(String field) {
    Field declared = RecordType.field(type, field);
    return declared == null ? Text.plain(field) : declared.label();
  }

  /** The form that is stored and printed. It reads back as input. */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("id", id);
    json.addProperty("type", type);
    json.asMap().putAll(fields.asMap());
    JsonObject meta = new JsonObject();
    meta.addProperty("by", by);
    meta.addProperty("office", office);
    meta.addProperty("version", version);
    if (crossesBorder()) {
      meta.addProperty("crossesBorder", true);
    }
    if (!conflicts.isEmpty()) {
      JsonObject disputed = new JsonObject();
      conflicts.forEach((field, values) -> disputed.add(field, Json.array(values, value -> value)));
      meta.add("conflicts", disputed);
    }
    json.add("meta", meta);
    return json;
  }

  /** Reads {@link #toJson}, taking the object over. */
  public static FieldRecord fromJson(JsonObject json) {
    JsonObject meta = json.remove("meta").getAsJsonObject();
    Map<String, List<JsonElement>> conflicts = new TreeMap<>();
    if (meta.get("conflicts") instanceof JsonObject disputed) {
      disputed
          .asMap()
          .forEach((field, values) -> conflicts.put(field, values.getAsJsonArray().asList()));
    }
    String id = json.remove("id").getAsString();
    String type = json.remove("type").getAsString();
    return new FieldRecord(
        id,
        type,
        json,
        meta.get("by").getAsString(),
        meta.get("office").getAsString(),
        meta.get("version").getAsString(),
        conflicts);
  }

  /** Code that serves several types may ask any of them for a field that only some have. */
  private String declared(String field) {
    if (STRICT
        && !fields.has(field)
        && !conflicts.containsKey(field)
        && Arrays.stream(RecordType.values()).allMatch(each -> each.field(field) == null)) {
      throw new IllegalArgumentException("no type of record declares the field " + field);
    }
    return field;
  }
}

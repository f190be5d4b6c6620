package jp.genba.importing;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import jp.genba.export.Columns;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.review.Address;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The keys by which a row, or a record that is held, is known again: its content, its 整理番号 and its
 * place. Each is worked out once, when it is first asked for.
 */
final class RowKeys {
  /** Each of these is counted once. Any other type is a series, in which a later row is news. */
  private static final Set<String> THINGS =
      Set.of("building", "casualty", "damage", "shelter", "roster");

  /** 国土地理院's 共通ID, which no other shelter in Japan has. */
  private static final Pattern COMMON_ID =
      Pattern.compile("[a-z][0-9]{13}", Pattern.CASE_INSENSITIVE);

  private static final Pattern PADDED_NUMBER = Pattern.compile("^0*([0-9]+)(\\.0)?$");
  private static final List<String> PLACES = List.of("name", "member", "title", "place", "address");
  private static final List<String> BOOKKEEPING = List.of("withdrawn", "duplicateOf", "accepted");

  private final RecordType type;
  private final JsonObject fields;
  private @Nullable String whole;
  private @Nullable String within;
  private @Nullable String number;
  private @Nullable String place;
  private @Nullable Instant at;

  RowKeys(RecordType type, JsonObject fields) {
    this.type = type;
    this.fields = fields;
  }

  RecordType type() {
    return type;
  }

  /** Do not modify them. */
  JsonObject fields() {
    return fields;
  }

  boolean isOfThing() {
    return THINGS.contains(type.id());
  }

  Instant at() {
    if (at == null) {
      at = JapanTime.parse(Json.requiredString(fields, "at"));
    }
    return at;
  }

  /** All that it says, in one spelling. */
  String whole() {
    if (whole == null) {
      whole = type.id() + Json.canonical(fields);
    }
    return whole;
  }

  /** What it says of the thing itself, whatever has become of its record. */
  String content() {
    return without(BOOKKEEPING::contains).whole();
  }

  String contentButTime() {
    return without("at"::equals).content();
  }

  private RowKeys without(Predicate<String> unwanted) {
    if (fields.keySet().stream().noneMatch(unwanted)) {
      return this;
    }
    JsonObject rest = fields.deepCopy();
    rest.keySet().removeIf(unwanted);
    return new RowKeys(type, rest);
  }

  /** Its 整理番号 with what it is a number within; null if it has none. */
  @Nullable String number() {
    String serial = number == null ? Json.string(fields, "serial") : null;
    if (serial != null) {
      String key = Spelling.key(serial);
      boolean padded = key.startsWith("0") || key.endsWith(".0");
      number =
          within()
              + values("gauge")
              + "#"
              + (padded ? PADDED_NUMBER.matcher(key).replaceFirst("$1") : key);
    }
    return number;
  }

  boolean hasCommonId() {
    String serial = type == RecordType.SHELTER ? Json.string(fields, "serial") : null;
    return serial != null && COMMON_ID.matcher(Spelling.key(serial)).matches();
  }

  /**
   * A key that identifies this row in every edition of its ledger, and matches no row of another
   * ledger; null if there is none. Ids are made from it and go to every device, so it has no
   * personal detail.
   */
  @Nullable String identity() {
    if (number() == null) {
      return null;
    }
    String numberAndDay = number() + at().atOffset(JapanTime.ZONE).toLocalDate();
    if (hasCommonId()) {
      return numberAndDay;
    }
    String open = without(type::mayBePersonal).place();
    return open == null ? null : numberAndDay + open;
  }

  /** Whether the changes only say anew where something is, or what it is called. */
  static boolean onlyRename(JsonObject changes) {
    return PLACES.containsAll(changes.keySet());
  }

  boolean isAtPlaceOf(FieldRecord held) {
    return place() != null && Objects.equals(place(), new RowKeys(type, held.fields()).place());
  }

  /** Null if it names no place. */
  @Nullable String place() {
    if (place == null) {
      place = findPlace();
    }
    return place;
  }

  private @Nullable String findPlace() {
    if (type == RecordType.GAUGE) {
      return Json.isTrue(fields.get("drill")) + values("at", "gauge");
    }
    if (!isOfThing()) {
      return within() + values("at", "place") + values(subjectOf(type));
    }
    for (String field : PLACES) {
      String words = Json.string(fields, field);
      if (words != null) {
        String town = requireNonNullElse(Json.string(fields, "municipality"), "");
        return within() + "@" + Address.key(words, town);
      }
    }
    return fields.has("lat") ? within() + values("lat", "lon") : null;
  }

  /** The fields that say what a row of a series is about: its names, and what it measures. */
  private static String[] subjectOf(RecordType type) {
    boolean measures =
        type.fields().stream()
            .anyMatch(
                field ->
                    field.is(Field.Trait.REQUIRED)
                        && !isName(field)
                        && !(field.kind() instanceof Choice || field.kind() instanceof Token));
    return type.fields().stream()
        .filter(field -> !Columns.isCommon(field))
        .filter(
            field ->
                isName(field)
                    || (measures
                        && field.is(Field.Trait.REQUIRED)
                        && field.kind() instanceof Choice))
        .map(Field::name)
        .toArray(String[]::new);
  }

  private static boolean isName(Field field) {
    return field.kind() instanceof Reference || field.kind().equals(Words.LINE);
  }

  private String within() {
    if (within == null) {
      within = type.id() + values("municipality") + Json.isTrue(fields.get("drill"));
    }
    return within;
  }

  private String values(String... names) {
    StringJoiner values = new StringJoiner(" ");
    for (String name : names) {
      JsonElement value = fields.get(name);
      values.add(value == null ? "null" : value.toString());
    }
    return values.toString();
  }
}

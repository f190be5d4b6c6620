package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.Ledger;
import jp.genba.export.Columns;
import jp.genba.place.Guess;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.review.Address;
import jp.genba.text.Digests;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The records held before an import, found by content, by 整理番号 or by place. Each is claimed by one
 * row at most, so that two like rows stay two records.
 */
final class StoredRecords {
  /** Damage further apart than this belongs to another disaster. */
  private static final Duration SAME_DISASTER = Duration.ofDays(60);

  private static final int MOST_COMPARED = 20;

  /** Each of these is counted once. Any other type is a series, in which a later row is news. */
  private static final Set<String> THINGS =
      Set.of("building", "casualty", "damage", "shelter", "roster");

  /** 国土地理院's 共通ID, which no other shelter in Japan has. */
  private static final Pattern COMMON_ID =
      Pattern.compile("[a-z][0-9]{13}", Pattern.CASE_INSENSITIVE);

  private static final List<String> PLACES = List.of("name", "member", "title", "place", "address");

  private record Held(String id, long at) {}

  private final Ledger records;
  private final Set<String> loaded = new HashSet<>();
  private final Map<Long, List<Held>> index = new HashMap<>();
  private final Set<String> claimed = new HashSet<>();
  private final List<String> recognised = new ArrayList<>();
  private @Nullable Set<String> ownImports;

  StoredRecords(Ledger records) {
    this.records = records;
  }

  /** Call it before a row is saved, so that the file's own records are never among those held. */
  void load(RecordType type, JsonObject fields) {
    Query query = Query.of(type).only(Query.Only.STANDING_AND_WITHDRAWN);
    String scope = type.id();
    if (!THINGS.contains(type.id())) {
      Instant day = at(fields).atOffset(JapanTime.ZONE).truncatedTo(ChronoUnit.DAYS).toInstant();
      query = query.between(day, day.plus(Duration.ofDays(1)).minusMillis(1));
      scope += day;
    }
    if (loaded.add(scope)) {
      records.each(query, record -> add(type, record));
    }
  }

  private void add(RecordType type, FieldRecord record) {
    Held held = new Held(record.id(), record.at().toEpochMilli());
    JsonObject fields = record.fields();
    Stream.of(
            content(type, fields),
            Guess.isIn(fields) ? content(type, RoughPositions.without(fields)) : null,
            number(type, fields),
            record.withdrawn() ? null : place(type, fields))
        .filter(Objects::nonNull)
        .forEach(key -> index.computeIfAbsent(hash(key), first -> new ArrayList<>(1)).add(held));
  }

  /**
   * Lets the records that were {@linkplain #load loaded} be found whatever their time. Most files
   * never need it.
   */
  void loadTimeless(RecordType type) {
    if (loaded.add(type.id() + " timeless")) {
      Set<String> before =
          index.values().stream().flatMap(List::stream).map(Held::id).collect(toSet());
      records.each(
          Query.of(type).only(Query.Only.STANDING_AND_WITHDRAWN),
          record -> {
            if (before.contains(record.id())) {
              index
                  .computeIfAbsent(
                      hash(timeless(type, RoughPositions.without(record.fields()))),
                      first -> new ArrayList<>(1))
                  .add(new Held(record.id(), record.at().toEpochMilli()));
            }
          });
    }
  }

  /** A record of the same disaster that differs from the row only in its time. */
  Optional<FieldRecord> withContentButTime(RecordType type, JsonObject fields) {
    return unclaimed(timeless(type, fields))
        .filter(held -> isNear(held.at, fields))
        .findFirst()
        .map(this::get);
  }

  private static String timeless(RecordType type, JsonObject fields) {
    JsonObject rest = fields.deepCopy();
    rest.remove("at");
    return content(type, rest);
  }

  /**
   * The record that a row stood for, of which only what names it is known. A shed is not the house
   * beside it.
   */
  Optional<FieldRecord> takenBackBy(RecordType type, JsonObject fields) {
    Optional<FieldRecord> held = withNumberAndPlace(type, fields);
    if (held.isPresent()) {
      return held;
    }
    held = hasPlace(type, fields) ? atPlace(type, fields) : withNumber(type, fields);
    return held.filter(
        record ->
            Stream.of("use", "item")
                .filter(fields::has)
                .allMatch(name -> fields.get(name).equals(record.fields().get(name))));
  }

  void claim(String id) {
    claimed.add(id);
  }

  Optional<FieldRecord> withContent(RecordType type, JsonObject fields) {
    return unclaimed(content(type, fields)).findFirst().map(this::get);
  }

  /** Notes that a numbered row of this file is that record, so they are of one ledger. */
  void recognise(String id) {
    recognised.add(id);
  }

  /** The record that a row is plainly about: it has the row's number, and its place as well. */
  Optional<FieldRecord> withNumberAndPlace(RecordType type, JsonObject fields) {
    return numbered(type, fields)
        .filter(held -> isNear(held.at().toEpochMilli(), fields))
        .filter(held -> hasCommonId(type, fields) || isSamePlace(type, held, fields))
        .min(comparingLong(held -> gap(held.at().toEpochMilli(), fields)));
  }

  boolean hasNumber(RecordType type, JsonObject fields) {
    return numbered(type, fields).findFirst().isPresent();
  }

  /**
   * The likeliest record with the row's number. Every district's ledger and every disaster's starts
   * again from 1, so it may well be another thing. Call it once all rows have been seen.
   */
  Optional<FieldRecord> withNumber(RecordType type, JsonObject fields) {
    return numbered(type, fields)
        .max(
            Comparator.comparing(this::isOfThisLedger)
                .thenComparingLong(held -> agreements(held, fields))
                .thenComparingLong(held -> -gap(held.at().toEpochMilli(), fields)));
  }

  private Stream<FieldRecord> numbered(RecordType type, JsonObject fields) {
    return unclaimed(number(type, fields))
        .map(this::get)
        .filter(
            held -> isNear(held.at().toEpochMilli(), fields) || isSamePlace(type, held, fields));
  }

  /** Whether it was first saved by the same import as a record that this file plainly has. */
  boolean isOfThisLedger(FieldRecord held) {
    if (ownImports == null) {
      ownImports = recognised.stream().map(this::importOf).collect(toSet());
    }
    return !ownImports.isEmpty() && ownImports.contains(importOf(held.id()));
  }

  /** The rows of one import are saved by one run of a program, all with one time. */
  private String importOf(String id) {
    List<Change> changes = records.get(id) == null ? List.of() : records.history(id).changes();
    return changes.isEmpty() ? id : runOf(changes.get(0).id()) + changes.get(0).time();
  }

  /** A change's id without its counter. */
  static String runOf(String change) {
    return change.substring(0, change.lastIndexOf('-') + 1);
  }

  /** Whether the changes only say anew where something is, or what it is called. */
  static boolean onlyRename(JsonObject changes) {
    return PLACES.containsAll(changes.keySet());
  }

  static boolean hasPlace(RecordType type, JsonObject fields) {
    return place(type, fields) != null;
  }

  private static boolean hasCommonId(RecordType type, JsonObject fields) {
    String serial = Json.string(fields, "serial");
    return type == RecordType.SHELTER
        && serial != null
        && COMMON_ID.matcher(Spelling.key(serial)).matches();
  }

  /**
   * A key that identifies this row in every edition of its ledger, and matches no row of another
   * ledger; null if there is none. Ids are made from it and go to every device, so it has no
   * personal detail.
   */
  static @Nullable String identity(RecordType type, JsonObject fields) {
    String number = number(type, fields);
    if (number == null) {
      return null;
    }
    String numberAndDay = number + at(fields).atOffset(JapanTime.ZONE).toLocalDate();
    if (hasCommonId(type, fields)) {
      return numberAndDay;
    }
    JsonObject open = fields.deepCopy();
    open.keySet().removeIf(type::mayBePersonal);
    String place = place(type, open);
    return place == null ? null : numberAndDay + place;
  }

  private static boolean isSamePlace(RecordType type, FieldRecord held, JsonObject fields) {
    String place = place(type, fields);
    return place != null && place.equals(place(type, held.fields()));
  }

  /** The most similar record at the row's place. Two numbers that differ are two things. */
  Optional<FieldRecord> atPlace(RecordType type, JsonObject fields) {
    return unclaimed(place(type, fields))
        .filter(held -> isNear(held.at, fields))
        .limit(MOST_COMPARED)
        .map(this::get)
        .filter(
            held ->
                !THINGS.contains(type.id()) || !fields.has("serial") || held.text("serial") == null)
        .max(comparingLong(held -> agreements(held, fields)));
  }

  private static long agreements(FieldRecord held, JsonObject fields) {
    return fields.entrySet().stream().filter(held.fields().entrySet()::contains).count();
  }

  private Stream<Held> unclaimed(@Nullable String key) {
    List<Held> all = key == null ? null : index.get(hash(key));
    if (all == null) {
      return Stream.of();
    }
    // From the end, dropping the claimed ones, so that many rows at one place stay quick.
    while (!all.isEmpty() && claimed.contains(all.get(all.size() - 1).id)) {
      all.remove(all.size() - 1);
    }
    int size = all.size();
    return IntStream.range(0, size)
        .mapToObj(i -> all.get(size - 1 - i))
        .filter(held -> !claimed.contains(held.id));
  }

  private FieldRecord get(Held held) {
    return requireNonNull(records.get(held.id));
  }

  private static String content(RecordType type, JsonObject fields) {
    JsonObject stated = new JsonObject();
    stated.asMap().putAll(fields.asMap());
    Stream.of("withdrawn", "duplicateOf", "accepted").forEach(stated::remove);
    return type.id() + Json.canonical(stated);
  }

  /** The row's 整理番号 with what it is a number within; null if it has none. */
  static @Nullable String number(RecordType type, JsonObject fields) {
    String serial = Json.string(fields, "serial");
    return serial == null
        ? null
        : within(type, fields)
            + values(fields, "gauge")
            + "#"
            + Spelling.key(serial).replaceFirst("^0*([0-9]+)(\\.0)?$", "$1");
  }

  private static @Nullable String place(RecordType type, JsonObject fields) {
    if (type == RecordType.GAUGE) {
      return Json.isTrue(fields.get("drill")) + values(fields, "at", "gauge");
    }
    if (!THINGS.contains(type.id())) {
      return within(type, fields) + values(fields, "at", "place") + values(fields, subjectOf(type));
    }
    String town = requireNonNullElse(Json.string(fields, "municipality"), "");
    return PLACES.stream()
        .map(field -> Json.string(fields, field))
        .filter(Objects::nonNull)
        .map(words -> Address.key(words, town))
        .findFirst()
        .map(key -> within(type, fields) + "@" + key)
        .orElse(fields.has("lat") ? within(type, fields) + values(fields, "lat", "lon") : null);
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

  private static String within(RecordType type, JsonObject fields) {
    return type.id() + values(fields, "municipality") + Json.isTrue(fields.get("drill"));
  }

  private static String values(JsonObject fields, String... names) {
    return Arrays.stream(names).map(name -> String.valueOf(fields.get(name))).collect(joining(" "));
  }

  private static boolean isNear(long at, JsonObject fields) {
    return gap(at, fields) <= SAME_DISASTER.toMillis();
  }

  private static long gap(long at, JsonObject fields) {
    return Math.abs(at - at(fields).toEpochMilli());
  }

  static Instant at(JsonObject fields) {
    return JapanTime.parse(Json.requiredString(fields, "at"));
  }

  /** Keys are kept as 64 bits of their hash, so that a large ledger fits in little memory. */
  private static long hash(String key) {
    return ByteBuffer.wrap(Digests.newSha256().digest(key.getBytes(UTF_8))).getLong();
  }
}

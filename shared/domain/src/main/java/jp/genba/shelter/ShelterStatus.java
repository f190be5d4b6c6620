package jp.genba.shelter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import jp.genba.compatibility.Internal;
import jp.genba.damage.Scope;
import jp.genba.diary.Happenings;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.LastSeen;
import jp.genba.record.Latest;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One shelter as it was last reported. It is known by its name, as its head counts are.
 *
 * @param state {@code open}, {@code full}, {@code closed}, or {@code unknown} when nothing has been
 *     heard of an open one for as long as an observation holds, or it has only a head count
 * @param capacity as last stated
 * @param persons the latest head count, if it still holds and the shelter has not been closed since
 */
@Internal
public record ShelterStatus(
    FieldRecord last, String state, @Nullable BigDecimal capacity, @Nullable BigDecimal persons) {
  /** The shelters that have a report or people in them, by municipality and name. */
  public static List<ShelterStatus> in(Office office, Records records, Instant now, boolean drill) {
    Map<String, List<FieldRecord>> reports =
        byShelter(RecordType.SHELTER_STATE, office, records, drill);

    Map<String, List<FieldRecord>> counts = byShelter(RecordType.HEADCOUNT, office, records, drill);
    Plans plans = Plans.in(records);
    List<ShelterStatus> all = new ArrayList<>();
    // People who have been counted somewhere must be seen, though nobody has said that it is open.
    Set<String> keys = new TreeSet<>(reports.keySet());
    keys.addAll(counts.keySet());
    keys.forEach(
        key -> {
          List<FieldRecord> own = reports.getOrDefault(key, List.of());
          FieldRecord last =
              (own.isEmpty()
                      ? LastSeen.among(requireNonNull(counts.get(key)), "persons", now)
                      : LastSeen.among(own, "opening", now))
                  .get();
          Duration holds = plans.of(Hokkaido.office(last.municipality())).timing().expires();
          Optional<FieldRecord> count =
              LastSeen.among(counts.getOrDefault(key, List.of()), "persons", now)
                  .filter(
                      each ->
                          LastSeen.isWithin(holds, each, records, now)
                              && closedSince(each, own, now).isEmpty());
          BigDecimal persons = count.map(each -> each.number("persons")).orElse(null);
          BigDecimal capacity =
              own.stream()
                  .map(each -> each.number("capacity"))
                  .filter(Objects::nonNull)
                  .reduce((earlier, later) -> later)
                  .orElse(null);
          String state = last.text("opening", "unknown");
          if (state.equals("open")) {
            Optional<FieldRecord> since = count.filter(each -> !each.at().isBefore(last.at()));
            if (since.isPresent()
                && capacity != null
                && persons != null
                && persons.compareTo(capacity) >= 0) {
              state = "full";
            } else if (!since.isPresent() && !LastSeen.isWithin(holds, last, records, now)) {
              state = "unknown";
            }
          }
          if (!own.isEmpty() || (persons != null && persons.signum() > 0)) {
            all.add(new ShelterStatus(last, state, capacity, persons));
          }
        });
    return all;
  }

  /** The latest head count of each shelter that still has people in it, oldest first. */
  public static List<FieldRecord> occupied(Scope scope, Records records, Instant now) {
    Map<String, List<FieldRecord>> reports =
        byShelter(RecordType.SHELTER_STATE, scope.office(), records, scope.drill());
    List<FieldRecord> counts =
        Happenings.in(scope, records, Query.of(RecordType.HEADCOUNT).between(null, now));
    return Latest.each(counts, ShelterStatus::keyOf, "persons").stream()
        .filter(count -> count.number("persons", BigDecimal.ZERO).signum() > 0)
        .filter(
            count ->
                closedSince(count, reports.getOrDefault(keyOf(count), List.of()), now).isEmpty())
        .collect(toList());
  }

  /** Those of the reports that surely closed some shelter of its town after this head count. */
  public static List<FieldRecord> closedSince(
      FieldRecord count, List<FieldRecord> reports, Instant now) {
    return reports.stream()
        .filter(
            report ->
                !count.timeDoubtful()
                    && "closed".equals(report.text("opening"))
                    && report.municipality().equals(count.municipality())
                    && LastSeen.isTimely(report, now)
                    && report.at().isAfter(count.at()))
        .collect(toList());
  }

  private static String keyOf(FieldRecord record) {
    return record.municipality() + Spelling.key(record.text("shelter", ""));
  }

  private static Map<String, List<FieldRecord>> byShelter(
      RecordType type, Office office, Records records, boolean drill) {
    return Owners.within(office, records, Query.of(type).drill(drill)).stream()
        .collect(groupingBy(ShelterStatus::keyOf, TreeMap::new, toList()));
  }

  /** The report among these on the shelter with this name in this municipality. */
  public static Optional<ShelterStatus> find(
      List<ShelterStatus> all, String municipality, String title) {
    String key = Spelling.key(title);
    return all.stream()
        .filter(
            each ->
                each.last.municipality().equals(municipality)
                    && Spelling.key(each.title()).equals(key))
        .findFirst();
  }

  public String title() {
    return last.text("shelter", "");
  }

  public boolean isOpen() {
    return state.equals("open");
  }

  public Text label() {
    return state.equals("unknown")
        ? Text.of("safety.shelter-unknown")
        : last.show("opening", new JsonPrimitive(state));
  }

  /** How many are there, and how many it holds. */
  public Text room() {
    if (persons == null && state.equals("closed")) {
      return Text.of("safety.shelter-holds", capacity == null ? "?" : Amount.grouped(capacity, 0));
    }
    return Text.of(
        "safety.shelter-room",
        persons == null ? "?" : Amount.grouped(persons, 0),
        capacity == null ? "?" : Amount.grouped(capacity, 0));
  }

  public JsonObject toJson() {
    return Json.of(
        "name",
        title(),
        "municipality",
        last.municipality(),
        "state",
        state,
        "capacity",
        capacity,
        "persons",
        persons,
        "needs",
        last.text("needs"),
        "at",
        last.at());
  }
}

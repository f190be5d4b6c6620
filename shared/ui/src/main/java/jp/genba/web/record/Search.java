package jp.genba.web.record;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import jp.genba.damage.Entry;
import jp.genba.damage.FormLine;
import jp.genba.damage.Merges;
import jp.genba.damage.Scope;
import jp.genba.damage.TableLine;
import jp.genba.diary.Happenings;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.plan.Plans;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.record.Owners;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import jp.genba.record.Shape;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.web.http.Request;
import jp.genba.web.screen.ScreenContext;
import org.jspecify.annotations.Nullable;

/**
 * A search of the records, newest first.
 *
 * @param type empty for any that inspectors record
 * @param rows rows of the damage form, or counts beside them; if there are any, only the records
 *     that they count
 * @param personal whether the words are also sought in personal details
 */
public record Search(
    Scope scope, String type, String words, Set<String> rows, State state, boolean personal) {
  /** Which records, by how they stand. */
  public enum State {
    STANDING(Query.Only.STANDING),
    FLAGGED(Query.Only.FLAGGED),
    WITHDRAWN(Query.Only.STANDING_AND_WITHDRAWN),
    /** Those that are missing from the map. */
    UNPLACED(Query.Only.STANDING);

    private final Query.Only among;

    State(Query.Only among) {
      this.among = among;
    }
  }

  private static final int STEP = 200;

  /** The types that say what happened at one spot. */
  private static final Set<String> OF_A_SPOT =
      Query.of(
              RecordType.FINDING,
              RecordType.CASUALTY,
              RecordType.BUILDING,
              RecordType.DAMAGE,
              RecordType.ABNORMAL_SIGN,
              RecordType.CLOSURE,
              RecordType.ISOLATION)
          .types();

  /** Whether the record belongs on the map, and cannot be put there. */
  public static boolean lacksPosition(FieldRecord record) {
    return OF_A_SPOT.contains(record.type())
        && Position.of(record) == null
        && Shape.of(record) == null;
  }

  /** Reads the filter of the list of records. */
  public static Search of(ScreenContext context) {
    Request request = context.request();
    Set<String> rows =
        FormLine.all().stream()
            .filter(line -> request.all("row").contains(line.key()))
            .flatMap(line -> line.rows().stream().map(FormRow::key))
            .collect(toCollection(HashSet::new));
    TableLine.all().stream()
        .filter(TableLine::isOfBreakdown)
        .map(TableLine::key)
        .filter(request.all("row")::contains)
        .forEach(rows::add);
    State state =
        Arrays.stream(State.values())
            .filter(each -> each.name().equals(request.text("state")))
            .findFirst()
            .orElse(State.STANDING);
    String type = request.has("type") ? RecordType.parse(request.text("type")).id() : "";
    return new Search(
        context.scope().in(context.office("town")),
        type,
        Refusal.quote(Spelling.strip(request.text("q"))),
        rows,
        state,
        context.access().seesPersonal());
  }

  /** The page of records that follows the given one. */
  public List<FieldRecord> page(Records records, @Nullable FieldRecord after, int size) {
    Set<String> phrases = phrases(Plans.in(records));
    Predicate<FieldRecord> wanted = filter(records);
    List<FieldRecord> found = new ArrayList<>();
    FieldRecord last = after;
    while (found.size() < size) {
      int step = last == null ? size : STEP;
      List<FieldRecord> some = records.page(query(), phrases, last, step);
      some.stream().filter(wanted).limit(size - found.size()).forEach(found::add);
      if (some.size() < step) {
        break;
      }
      last = some.get(step - 1);
    }
    return found;
  }

  /** The records among which {@link #filter} finds what is sought. */
  public Query query() {
    Query typed =
        !rows.isEmpty()
            ? Entry.SOURCES
            : type.isEmpty() ? Query.of(listedTypes()) : Query.of(RecordType.parse(type));
    // A bureau's own affairs lie in no municipality.
    Query placed =
        scope.office() instanceof Bureau ? typed.inOrOf(scope.office()) : typed.in(scope.office());
    return placed.drill(scope.drill()).only(state.among);
  }

  /**
   * Shelters and the roster are left out, since there are many and they say nothing about the
   * disaster.
   */
  private static RecordType[] listedTypes() {
    return Arrays.stream(RecordType.values())
        .filter(
            each ->
                each.role() == RecordType.Role.OBSERVATION
                    && each != RecordType.SHELTER
                    && each != RecordType.ROSTER)
        .toArray(RecordType[]::new);
  }

  public Predicate<FieldRecord> filter(Records records) {
    Incidents incidents = Incidents.in(records);
    Set<String> phrases = phrases(Plans.in(records));
    return record ->
        record.withdrawn() == (state == State.WITHDRAWN)
            && (record.is(RecordType.SHELTER)
                || record.is(RecordType.ROSTER)
                || Happenings.takes(scope, record, incidents))
            && scope.office().covers(Owners.of(record))
            && (state != State.UNPLACED
                || (lacksPosition(record) && !Merges.isCovered(record, records)))
            && (rows.isEmpty() || isCounted(record, records))
            && (phrases.isEmpty() || mentions(record, phrases));
  }

  private boolean isCounted(FieldRecord record, Records records) {
    Entry entry = Entry.of(record);
    FormRow row = entry == null ? null : entry.row();
    boolean sought =
        (row != null && rows.contains(row.key()))
            || (entry != null && !Collections.disjoint(rows, entry.tags()));
    return sought && !Merges.isCovered(record, records);
  }

  private boolean mentions(FieldRecord record, Set<String> phrases) {

    List<String> values = new ArrayList<>(List.of(record.by(), record.shortId()));
    record
        .fields()
        .asMap()
        .forEach(
            (field, value) -> {
              if (personal || !record.mayBePersonal(field)) {
                values.add(Json.typed(value));
              }
            });
    return values.stream()
        .map(Spelling::key)
        .anyMatch(value -> phrases.stream().map(Spelling::key).anyMatch(value::contains));
  }

  /** The words as typed, in either width, and the ids that they are the names of. */
  private Set<String> phrases(Plans plans) {
    if (words.isEmpty()) {
      return Set.of();
    }
    Set<String> phrases =
        new LinkedHashSet<>(List.of(words, Spelling.narrow(words), wide(Spelling.narrow(words))));
    plans.idOf(Reference.GAUGE, words, scope.office()).ifPresent(phrases::add);
    plans.idOf(Reference.SITE, words, scope.office()).ifPresent(phrases::add);
    for (RecordType each : listedTypes()) {
      for (Field field : each.fields()) {
        if (field.kind() instanceof Choice choice) {
          phrases.addAll(choice.meanings(words));
        }
      }
    }
    return phrases;
  }

  private static String wide(String narrow) {
    StringBuilder wide = new StringBuilder();
    narrow
        .chars()
        .forEach(each -> wide.append((char) (each > ' ' && each <= '~' ? each + 0xfee0 : each)));
    return wide.toString();
  }
}

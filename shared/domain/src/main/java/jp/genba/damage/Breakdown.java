package jp.genba.damage;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.compatibility.Internal;
import jp.genba.record.FormRow;
import jp.genba.survey.Grade;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * Counts that stand beside the rows of 別表2, because the form has no row for them. An {@link Entry}
 * names those that it adds to as tags in its slot, so the running totals keep them too.
 *
 * @param counts by tag, without zeros
 */
@Internal
public record Breakdown(Map<String, Long> counts) {
  public static final Breakdown NONE = new Breakdown(Map.of());

  /** The injured who are in neither 重傷 nor 軽傷. */
  public static final String UNKNOWN_DEGREE = "casualty.unknown-degree";

  /** Those of the dead who are 災害関連死. */
  public static final String RELATED_DEATHS = "casualty.related-deaths";

  private static final String GRADE = "grade.";
  private static final String MOVED = "moved>";

  /**
   * Buildings that a survey put on another row than their quick estimate did.
   *
   * @param from a row's key, or empty for none; so is {@code to}
   */
  public record Move(String from, String to, long count) {
    Text describe() {
      return Text.of(
          to.isEmpty() ? "damage.note.moved-off" : "damage.note.moved",
          count,
          name(from),
          name(to));
    }

    private static Text name(String key) {
      FormRow row = FormRow.find(key);
      return row == null ? Text.plain("") : row.fullLabel();
    }
  }

  public Breakdown {
    counts = new TreeMap<>(counts);
    counts.values().removeIf(count -> count == 0);
  }

  /** The tag of the dwellings of one grade. */
  public static String tag(Grade grade) {
    return GRADE + grade.id();
  }

  static String moved(String from, String to) {
    return MOVED + from + ">" + to;
  }

  public long count(String tag) {
    return counts.getOrDefault(tag, 0L);
  }

  Breakdown plus(Breakdown other) {
    Map<String, Long> sum = new HashMap<>(counts);
    other.counts.forEach((tag, count) -> sum.merge(tag, count, Long::sum));
    return new Breakdown(sum);
  }

  private List<Move> moves() {
    return counts.keySet().stream()
        .filter(tag -> tag.startsWith(MOVED))
        .map(tag -> new Move(tag.split(">", -1)[1], tag.split(">", -1)[2], count(tag)))
        .collect(toList());
  }

  /** How many buildings surveys have put on these rows, less those that they took off them. */
  public long movedOnto(Collection<String> rows) {
    return moves().stream()
        .mapToLong(
            move ->
                (rows.contains(move.to) ? move.count : 0)
                    - (rows.contains(move.from) ? move.count : 0))
        .sum();
  }

  List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    if (count(UNKNOWN_DEGREE) > 0) {
      notes.add(Text.of("damage.note.unknown-degree", count(UNKNOWN_DEGREE)));
    }
    if (count(RELATED_DEATHS) > 0) {
      notes.add(Text.of("damage.note.related-deaths", count(RELATED_DEATHS)));
    }
    notes.addAll(movesInWords());
    return notes;
  }

  /** A building that its survey first put on a row has not moved. */
  public List<Text> movesInWords() {
    return moves().stream()
        .filter(move -> !move.from.isEmpty())
        .map(Move::describe)
        .collect(toList());
  }

  /** Adds its members to the {@code report} object. */
  void addTo(JsonObject report) {
    JsonObject grades = new JsonObject();
    Grade.gravestFirst().stream()
        .filter(grade -> count(tag(grade)) > 0)
        .forEach(grade -> grades.addProperty(grade.id(), count(tag(grade))));
    report.add("grades", grades);
    report.addProperty("unknownDegree", count(UNKNOWN_DEGREE));
    report.addProperty("relatedDeaths", count(RELATED_DEATHS));
    report.add(
        "movedBySurvey",
        Json.array(
            moves(), move -> Json.of("from", move.from, "to", move.to, "count", move.count)));
  }

  /** A report that format 1 froze has none of the members. */
  static Breakdown in(JsonObject report) {
    if (!(report.get("grades") instanceof JsonObject grades)) {
      return NONE;
    }
    Map<String, Long> counts = new HashMap<>();
    grades.asMap().forEach((grade, count) -> counts.put(GRADE + grade, count.getAsLong()));
    counts.put(UNKNOWN_DEGREE, Json.requiredLong(report, "unknownDegree"));
    counts.put(RELATED_DEATHS, Json.requiredLong(report, "relatedDeaths"));
    for (JsonObject move : Json.objects(report, "movedBySurvey")) {
      counts.put(
          moved(move.get("from").getAsString(), move.get("to").getAsString()),
          Json.requiredLong(move, "count"));
    }
    return new Breakdown(counts);
  }
}

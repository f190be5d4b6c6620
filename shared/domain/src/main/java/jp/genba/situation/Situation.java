package jp.genba.situation;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.genba.damage.Report;
import jp.genba.record.Records;
import jp.genba.record.Words;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The situation report (災害情報 別表1). An empty box or figure is not known; it does not mean none.
 *
 * <p>All its words are held in both languages, so one that is read back from {@link #toJson} is
 * equal to it, whatever later becomes of the records, the plans or the resources.
 *
 * @param office the id of the office that reports
 * @param turnout persons by crew, for the crews whose number is known
 */
public record Situation(
    String office,
    boolean drill,
    Instant asOf,
    Map<Item, Text> boxes,
    List<Affected> affected,
    List<Evacuation> evacuations,
    Map<String, Long> turnout) {

  /** The crews, in the form's order. */
  public static final List<String> CREWS = List.of("staff", "fire-staff", "fire-corps", "others");

  /** A line under 災害救助法の適用状況: dwellings destroyed, half destroyed or flooded above the floor. */
  public record Affected(Text district, long buildings, long households, long persons) {
    public Affected {
      district = fixed(district);
    }
  }

  /** A line under 避難の状況: an order, or the people in a shelter. */
  public record Evacuation(
      Text kind, Text district, String shelter, @Nullable Long persons, Instant at) {
    public Evacuation {
      kind = fixed(kind);
      district = fixed(district);
    }
  }

  public Situation {
    asOf = asOf.truncatedTo(ChronoUnit.SECONDS);
    Map<Item, Text> filled = new EnumMap<>(Item.class);
    boxes.forEach((box, words) -> filled.put(box, fixed(words)));
    filled.values().removeIf(words -> words.in(Language.JA).isEmpty());
    boxes = Collections.unmodifiableMap(filled);
    affected = List.copyOf(affected);
    evacuations = List.copyOf(evacuations);
    turnout = Collections.unmodifiableMap(new TreeMap<>(turnout));
  }

  /**
   * The form as far as the records up to now fill it. The report gives the scope and the damage.
   */
  public static Situation of(Report report, Records records, Instant now) {
    return new SituationFiller(report, records, now).situation();
  }

  private static Text fixed(Text words) {
    return Text.fromJson(words.toJson());
  }

  public Text title() {
    return Text.of("situation.title").drilled(drill);
  }

  /** The words in a box, one item to a line; empty if it has none. */
  public Text box(Item box) {
    return boxes.getOrDefault(box, Text.plain(""));
  }

  /** With what staff typed into a box. Words that they left as they were keep their translation. */
  public Situation with(Item box, String typed) {
    String words;
    try {
      words = Words.PARAGRAPHS.parse(new JsonPrimitive(typed)).getAsString();
    } catch (Refusal refusal) {
      throw refusal.at(box.label());
    }
    if (Stream.of(Language.values()).map(box(box)::in).anyMatch(words::equals)) {
      return this;
    }
    Map<Item, Text> changed = new HashMap<>(boxes);
    changed.put(box, Text.plain(words));
    return new Situation(office, drill, asOf, changed, affected, evacuations, turnout);
  }

  public Situation withTurnout(Map<String, Long> persons) {
    return new Situation(office, drill, asOf, boxes, affected, evacuations, persons);
  }

  public static Text crewLabel(String crew) {
    return Text.of("situation.crew." + crew);
  }

  public long totalTurnout() {
    return turnout.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The content of a {@code submission} record. */
  public JsonObject toJson() {
    JsonObject words = new JsonObject();
    boxes.forEach((box, text) -> words.add(box.id(), text.toJson()));
    JsonObject crews = new JsonObject();
    turnout.forEach(crews::addProperty);
    return Json.of(
        "office", office,
        "drill", drill,
        "asOf", asOf,
        "boxes", words,
        "affected",
            Json.array(
                affected,
                line ->
                    Json.of(
                        "district",
                        line.district.toJson(),
                        "buildings",
                        line.buildings,
                        "households",
                        line.households,
                        "persons",
                        line.persons)),
        "evacuations",
            Json.array(
                evacuations,
                line ->
                    Json.of(
                        "kind",
                        line.kind.toJson(),
                        "district",
                        line.district.toJson(),
                        "shelter",
                        line.shelter,
                        "persons",
                        line.persons,
                        "at",
                        line.at)),
        "turnout", crews);
  }

  public static Situation fromJson(JsonObject json) {
    JsonObject words = Json.requiredObject(json, "boxes");
    JsonObject crews = Json.requiredObject(json, "turnout");
    return new Situation(
        Json.requiredString(json, "office"),
        Json.isTrue(json.get("drill")),
        JapanTime.parse(Json.requiredString(json, "asOf")),
        Stream.of(Item.values())
            .filter(box -> words.has(box.id()))
            .collect(toMap(box -> box, box -> text(words, box.id()))),
        Json.objects(json, "affected").stream().map(Situation::affected).collect(toList()),
        Json.objects(json, "evacuations").stream().map(Situation::evacuation).collect(toList()),
        crews.keySet().stream()
            .collect(toMap(crew -> crew, crew -> Json.requiredLong(crews, crew))));
  }

  private static Affected affected(JsonObject line) {
    return new Affected(
        text(line, "district"),
        Json.requiredLong(line, "buildings"),
        Json.requiredLong(line, "households"),
        Json.requiredLong(line, "persons"));
  }

  private static Evacuation evacuation(JsonObject line) {
    BigDecimal persons = Json.number(line, "persons");
    return new Evacuation(
        text(line, "kind"),
        text(line, "district"),
        Json.requiredString(line, "shelter"),
        persons == null ? null : persons.longValue(),
        JapanTime.parse(Json.requiredString(line, "at")));
  }

  private static Text text(JsonObject json, String name) {
    return Text.fromJson(Json.requiredObject(json, name));
  }
}

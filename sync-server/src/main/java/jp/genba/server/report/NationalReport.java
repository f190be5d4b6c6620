package jp.genba.server.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import jp.genba.damage.Report;
import jp.genba.damage.Sheet;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * 第4号様式 その1 or その2 at one moment. A figure that is in neither map is not known, and a box with no
 * record behind it is such a one: only staff can say that it is 0.
 *
 * @param counted the figures that the records give, by the keys of {@link NationalBox}
 * @param typed the figures that staff gave for the other boxes
 * @param words the boxes for words, by their names in {@link #wordBoxes}
 * @param notes what a reader must know about the figures
 */
public record NationalReport(
    ReportSeries part,
    Office office,
    boolean drill,
    Instant asOf,
    Map<String, BigDecimal> counted,
    Map<String, BigDecimal> typed,
    Map<String, String> words,
    List<Text> notes) {

  /** The key of 被害総額, in 千円, which the form may leave out. */
  public static final String AMOUNT = "amount";

  /** The form as far as the records fill it. */
  public static NationalReport of(ReportSeries part, ReportSnapshot snapshot) {
    Report report = snapshot.report();
    Sheet total = report.total();
    Map<String, BigDecimal> counted = new TreeMap<>();
    NationalBox.of(part).forEach(box -> counted.put(box.key(), box.valueIn(total)));
    counted.put(AMOUNT, BigDecimal.valueOf(total.all().amount()));
    counted.values().removeIf(figure -> figure.signum() == 0);
    Map<String, String> words = new TreeMap<>();
    words.put("disaster", snapshot.word("cause"));
    List<Text> struck =
        snapshot.office().municipalities().stream()
            .filter(town -> !report.sheet(town).isBlank())
            .map(Municipality::name)
            .toList();
    words.put(
        "place", struck.isEmpty() ? snapshot.word("place") : Text.plain(struck).in(Language.JA));
    Instant began = JapanTime.tryParse(snapshot.word("began"));
    words.put("began", began == null ? "" : JapanTime.display(began));
    words.put(
        "headquarters",
        snapshot.headquarters().stream()
            .filter(each -> snapshot.office().covers(each.office()))
            .map(NationalReport::describe)
            .collect(joining("\n")));
    return new NationalReport(
        part,
        snapshot.office(),
        snapshot.drill(),
        snapshot.asOf(),
        counted,
        Map.of(),
        words,
        notes(part, report));
  }

  private static String describe(ReportSnapshot.Headquarters headquarters) {
    List<Text> parts =
        new ArrayList<>(
            List.of(
                Text.of("text.pair", Hokkaido.nameOf(headquarters.office()), headquarters.name())));
    Optional.ofNullable(headquarters.setUp())
        .ifPresent(time -> parts.add(Text.of("national.set-up", time)));
    Optional.ofNullable(headquarters.closed())
        .ifPresent(time -> parts.add(Text.of("national.closed", time)));
    return Text.plain(parts).in(Language.JA);
  }

  private static List<Text> notes(ReportSeries part, Report report) {
    Sheet total = report.total();
    List<Text> notes = new ArrayList<>();
    if (part == ReportSeries.NATIONAL_2 && total.all().incomplete() > 0) {
      notes.add(Text.of("damage.note.incomplete", total.all().incomplete()));
    }
    notes.addAll(total.breakdown().movesInWords());
    if (total.unclassified() > 0) {
      notes.add(Text.of("damage.note.unclassified", total.unclassified()));
    }
    List<Text> silent =
        report.scope().office().municipalities().stream()
            .filter(town -> report.sheet(town).isBlank())
            .map(Municipality::name)
            .toList();
    if (report.scope().office() instanceof Bureau && !silent.isEmpty()) {
      notes.add(Text.of("national.silent", silent));
    }
    return notes;
  }

  public List<String> wordBoxes() {
    return part == ReportSeries.NATIONAL_1
        ? List.of("reporter", "disaster", "place", "began", "outline", "headquarters", "measures")
        : List.of("reporter", "disaster", "headquarters", "relief", "remarks");
  }

  public String form() {
    return part.forms().get(0);
  }

  public @Nullable BigDecimal figure(String key) {
    return counted.containsKey(key) ? counted.get(key) : typed.get(key);
  }

  /** Whether the records now give other figures than they did for this report. */
  public boolean differsFrom(Sheet now) {
    return NationalBox.of(part).stream()
        .anyMatch(
            box ->
                box.valueIn(now).compareTo(counted.getOrDefault(box.key(), BigDecimal.ZERO)) != 0);
  }

  /** The figures above 0 that staff typed, and that no record bears out. */
  public List<Text> typedFigures() {
    return NationalBox.of(part).stream()
        .filter(box -> typed.getOrDefault(box.key(), BigDecimal.ZERO).signum() > 0)
        .map(
            box ->
                Text.of(
                    "text.pair",
                    box.label(),
                    Text.of("text.pair", requireNonNull(typed.get(box.key())), box.unitLabel())))
        .toList();
  }

  public String word(String box) {
    return words.getOrDefault(box, "");
  }

  /** With what staff gave. A figure from the records cannot be typed over. */
  public NationalReport completed(
      Map<String, BigDecimal> figures, Map<String, String> boxes, boolean withAmount) {
    Map<String, BigDecimal> kept = new TreeMap<>(counted);
    if (!withAmount) {
      kept.remove(AMOUNT);
    }
    Map<String, BigDecimal> added = new TreeMap<>(figures);
    added.keySet().removeAll(counted.keySet());
    return new NationalReport(part, office, drill, asOf, kept, added, boxes, notes);
  }

  public JsonObject toJson() {
    return Json.of(
        "form",
        form(),
        "office",
        office.id(),
        "drill",
        drill,
        "asOf",
        asOf,
        "counted",
        object(counted, Json::decimal),
        "typed",
        object(typed, Json::decimal),
        "words",
        object(words, JsonPrimitive::new),
        "notes",
        Json.array(notes, Text::toJson));
  }

  public static NationalReport fromJson(JsonObject json) {
    return new NationalReport(
        requireNonNull(ReportSeries.of(Json.requiredString(json, "form"))),
        Hokkaido.office(Json.requiredString(json, "office")),
        Json.isTrue(json.get("drill")),
        JapanTime.parse(Json.requiredString(json, "asOf")),
        map(json, "counted", JsonElement::getAsBigDecimal),
        map(json, "typed", JsonElement::getAsBigDecimal),
        map(json, "words", JsonElement::getAsString),
        Json.objects(json, "notes").stream().map(Text::fromJson).toList());
  }

  private static <T> JsonObject object(Map<String, T> values, Function<T, JsonElement> writer) {
    JsonObject json = new JsonObject();
    new TreeMap<>(values).forEach((key, value) -> json.add(key, writer.apply(value)));
    return json;
  }

  private static <T> Map<String, T> map(
      JsonObject json, String name, Function<JsonElement, T> reader) {
    Map<String, T> values = new TreeMap<>();
    Json.requiredObject(json, name)
        .asMap()
        .forEach((key, value) -> values.put(key, reader.apply(value)));
    return values;
  }
}

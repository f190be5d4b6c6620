package jp.genba.server.report;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.diary.Happenings;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Records;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * A damage report as it stood at one moment: all that is printed on 別表2, or on the bureau's table.
 *
 * @param counted 速報 has counts only, so its sheets have no amounts
 * @param words the form's boxes for words, by their names in {@link #BOXES}
 * @param headquarters for each, its office, its name, and when it was set up and closed
 */
public record ReportSnapshot(
    Office office,
    boolean drill,
    Instant asOf,
    boolean counted,
    Map<String, Sheet> sheets,
    Map<String, String> words,
    List<Headquarters> headquarters) {
  public static final List<String> BOXES =
      List.of("cause", "place", "sender", "receiver", "relief", "remarks");

  /** A headquarters (災害対策本部) on the form. */
  public record Headquarters(
      String office, String name, @Nullable Instant setUp, @Nullable Instant closed) {
    JsonObject toJson() {
      return Json.of("office", office, "name", name, "setUp", setUp, "closed", closed);
    }

    static Headquarters fromJson(JsonObject json) {
      return new Headquarters(
          Json.requiredString(json, "office"),
          Json.requiredString(json, "name"),
          JapanTime.tryParse(Json.string(json, "setUp")),
          JapanTime.tryParse(Json.string(json, "closed")));
    }
  }

  /** The live figures, with the boxes that the records can fill. */
  public static ReportSnapshot of(Report report, Records records, Instant now) {
    Scope scope = report.scope();
    Map<String, String> words =
        new HashMap<>(Map.of("place", scope.office().name().in(Language.JA)));
    if (scope.incident() != null) {
      words.put("cause", scope.incident().title());
      words.put("began", JapanTime.iso(scope.incident().from()));
    }
    return new ReportSnapshot(
        scope.office(),
        scope.drill(),
        now,
        false,
        report.sheets(),
        words,
        headquarters(scope, records));
  }

  private static List<Headquarters> headquarters(Scope scope, Records records) {
    Office bureau = scope.office() instanceof Municipality town ? town.bureau() : scope.office();
    Map<String, Headquarters> all = new LinkedHashMap<>();
    for (FieldRecord record : Happenings.headquarters(scope.in(bureau), records)) {
      String owner = Owners.of(record);
      if (owner.equals(bureau.id()) || scope.office().covers(owner)) {
        boolean closing = "closed".equals(record.text("state"));
        Headquarters now =
            new Headquarters(
                owner,
                record.text("title", record.show("body").in(Language.JA)),
                closing ? null : record.at(),
                closing ? record.at() : null);
        all.merge(
            owner + record.text("body"),
            now,
            (before, after) ->
                new Headquarters(
                    owner,
                    before.name(),
                    before.setUp() == null ? after.setUp() : before.setUp(),
                    after.closed()));
      }
    }
    return List.copyOf(all.values());
  }

  /** As 速報. */
  public ReportSnapshot countsOnly() {
    Map<String, Sheet> bare = new TreeMap<>();
    sheets.forEach((town, sheet) -> bare.put(town, sheet.withoutMoney()));
    return new ReportSnapshot(office, drill, asOf, true, bare, words, headquarters);
  }

  public ReportSnapshot with(Map<String, String> typed) {
    Map<String, String> all = new HashMap<>(words);
    all.putAll(typed);
    return new ReportSnapshot(office, drill, asOf, counted, sheets, all, headquarters);
  }

  /** One municipality's part of a bureau's snapshot. */
  public ReportSnapshot part(Municipality town) {
    Map<String, String> own = new HashMap<>(words);
    own.keySet().retainAll(List.of("cause", "began"));
    own.put("place", town.name().in(Language.JA));
    List<Headquarters> its =
        headquarters.stream()
            .filter(
                each -> each.office().equals(town.id()) || each.office().equals(town.bureau().id()))
            .toList();
    return new ReportSnapshot(
        town, drill, asOf, counted, Map.of(town.id(), report().sheet(town)), own, its);
  }

  public Report report() {
    return new Report(new Scope(office, drill, null), sheets);
  }

  public String word(String box) {
    return words.getOrDefault(box, "");
  }

  public JsonObject toJson() {
    JsonObject figures = new JsonObject();
    sheets.forEach((town, sheet) -> figures.add(town, sheet.toJson()));
    JsonObject boxes = new JsonObject();
    new TreeMap<>(words).forEach(boxes::addProperty);
    return Json.of(
        "office",
        office.id(),
        "drill",
        drill,
        "asOf",
        asOf,
        "countsOnly",
        counted,
        "sheets",
        figures,
        "words",
        boxes,
        "headquarters",
        Json.array(headquarters, Headquarters::toJson));
  }

  public static ReportSnapshot fromJson(JsonObject json) {
    Map<String, Sheet> sheets = new TreeMap<>();
    Json.requiredObject(json, "sheets")
        .asMap()
        .forEach((town, sheet) -> sheets.put(town, Sheet.fromJson(sheet.getAsJsonObject())));
    Map<String, String> words = new HashMap<>();
    Json.requiredObject(json, "words")
        .asMap()
        .forEach((box, value) -> words.put(box, value.getAsString()));
    return new ReportSnapshot(
        Hokkaido.office(Json.requiredString(json, "office")),
        Json.isTrue(json.get("drill")),
        JapanTime.parse(Json.requiredString(json, "asOf")),
        Json.isTrue(json.get("countsOnly")),
        sheets,
        words,
        Json.objects(json, "headquarters").stream().map(Headquarters::fromJson).toList());
  }
}

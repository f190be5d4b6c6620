package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.export.Export;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.table.Workbooks;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

class MapTest extends AppTestBase {
  private static final String FIELD =
      "POLYGON ((141.3 43.2, 141.301 43.2, 141.301 43.201, 141.3 43.201, 141.3 43.2))";

  private List<JsonObject> points(String query) {
    return JsonParser.parseString(user.get("/map/records" + query))
        .getAsJsonArray()
        .asList()
        .stream()
        .flatMap(layer -> Json.objects(layer.getAsJsonObject(), "points").stream())
        .toList();
  }

  private long drawn(String query) {
    return points(query).stream().mapToLong(point -> Json.requiredLong(point, "count")).sum();
  }

  private FieldRecord house(String grade) {
    return save(RecordType.BUILDING, "use", "dwelling", "grade", grade, "lat", 43.2, "lon", 141.3);
  }

  private void edit(FieldRecord record, Object... fields) {
    device.write(recorder -> recorder.edit(record.id(), Json.of(fields)));
  }

  private String post(String address) {
    return new String(user.send("POST", address, Map.of()).body(), UTF_8);
  }

  @Test
  void everyRecordInViewIsInOneGroupAndEachGroupListsItsOwn() {
    Random random = new Random(7);
    List<FieldRecord> houses =
        device.write(
            recorder ->
                IntStream.range(0, 300)
                    .mapToObj(
                        i ->
                            recorder.create(
                                RecordType.BUILDING,
                                Json.of(
                                    "use",
                                    "dwelling",
                                    "lat",
                                    BigDecimal.valueOf(43_100 + random.nextInt(100), 3),
                                    "lon",
                                    BigDecimal.valueOf(141_300 + random.nextInt(100), 3))))
                    .toList());
    long west = houses.stream().filter(house -> Position.of(house).lon() <= 141.35).count();

    for (int zoom : List.of(5, 11, 14, 19)) {
      assertThat(drawn("?z=" + zoom + "&box=141,43,141.35,44")).isEqualTo(west);
    }
    for (JsonObject group : points("?z=11&box=141,43,142,44")) {
      String box = group.get("box").toString().replaceAll("[\\[\\]]", "");
      int listed = 0;
      JsonObject page;
      do {
        page = Json.object(user.get("/map/group?from=" + listed + "&in=building:" + box));
        listed += page.getAsJsonArray("links").size();
      } while (!Json.string(page, "more").isEmpty());
      assertThat(listed).isEqualTo(group.get("count").getAsInt());
    }
  }

  @Test
  void aGroupLooksLikeItsGravestAndFollowsEveryChange() {
    FieldRecord light = house("partial");
    assertThat(points("").get(0).get("sign").getAsString()).isEqualTo("部");
    FieldRecord destroyed = house("destroyed");
    assertThat(points("")).singleElement().asString().contains("\"sign\":\"全\"", "\"count\":2");

    edit(light, "duplicateOf", destroyed.id());
    assertThat(drawn("")).isEqualTo(1);
    edit(destroyed, "withdrawn", true);
    assertThat(points(""))
        .as("the merged one counts again")
        .singleElement()
        .asString()
        .contains(light.id());
    save(RecordType.BUILDING, "use", "dwelling", "lat", 43.2, "lon", 141.3, "drill", true);
    assertThat(drawn("")).isEqualTo(1);
  }

  @Test
  void theFilterByTimeLeavesOutOlderRecords() {
    house("half");
    pass(Duration.ofHours(2));
    house("half");

    assertThat(drawn("?hours=1")).isEqualTo(1);
    assertThat(drawn("?hours=3")).isEqualTo(2);
  }

  @Test
  void recordsWithNoPositionAreCountedAndListed() {
    String placed = house("half").id();
    String unplaced = save(RecordType.CASUALTY, "condition", "missing").id();
    save(RecordType.OUTAGE, "service", "power", "count", 10);

    assertThat(user.get("/map/points")).contains("位置のない記録が 1 件", "/records?state=UNPLACED");
    assertThat(user.get("/records?state=UNPLACED")).contains(unplaced).doesNotContain(placed);
  }

  @Test
  void withNothingPreparedTheMapSaysWhatIsMissingAndNeverThatAPlaceIsSafe() {
    assertThat(user.get("/map")).contains("道路の地図がまだありません", "href=\"/maps\"");
    assertThat(user.get("/map/points")).contains("篠路", "役場", "色がなくても安全とは限りません");
    assertThat(post("/map/spot?at=43.2,141.3&accuracy=5"))
        .contains("洪水、土砂災害、津波の区域内かどうかは分かりません")
        .doesNotContain("入っていません");
  }

  @Test
  void recordHereCarriesThePositionIntoTheForm() {
    assertThat(post("/map/spot?at=43.2,141.3")).contains("/new?lat=43.2&amp;lon=141.3");
    assertThat(user.get("/new?lat=43.2&lon=141.3"))
        .contains("/entry?type=damage&amp;lat=43.2&amp;lon=141.3");

    user.form("?type=building&lat=43.2&lon=141.3")
        .type("use", "dwelling")
        .type("grade", "half")
        .save();

    assertThat(Position.of(all(RecordType.BUILDING).get(0))).isEqualTo(new Position(43.2, 141.3));
  }

  @Test
  void aDraftFromTheMapIsStillThereAFewMetresOn() {
    user.send(
        "POST", "/entry/preview?type=closure&lat=43.2&lon=141.3", Map.of("route", List.of("花畔通")));

    assertThat(user.get("/entry?type=closure&lat=43.20004&lon=141.3")).contains("花畔通");
  }

  @Test
  void aTaskIsGivenItsBearingAndDistance() {
    String task =
        device.write(
            own ->
                new Recorder(
                        own.ledger(),
                        new Author("本部", own.author().office(), true),
                        new Ids(new Random()),
                        Moment.of(clock))
                    .create(
                        RecordType.TASK,
                        Json.of(
                            "kind", "check", "title", "橋を見る", "to", "巡視員A", "lat", 43.21, "lon",
                            141.3))
                    .id());

    assertThat(post("/map/spot?at=43.2,141.3&accuracy=5")).contains("北（0°）へ直線で 1.1 km", "橋を見る");
    assertThat(post("/map/spot?at=43.21,141.305&accuracy=5&task=" + task))
        .contains("西（270°）へ直線で 410 m");
  }

  @Test
  void aDrawnAreaIsSavedShownWithItsHectaresAndExportedAsAPolygon() {
    user.form("?type=inundation").type("shape", FIELD).save();

    assertThat(user.get(Url.record(all(RecordType.INUNDATION).get(0).id())))
        .contains("範囲 約 0.90 ha");
    assertThat(user.get("/map/records?z=17&box=141.29,43.19,141.31,43.21")).contains("\"Polygon\"");
    assertThat(device.<String>read(records -> new Export(records, Query.of(), false).geoJson()))
        .contains(
            "{\"type\":\"Polygon\",\"coordinates\":[[[141.3,43.2],[141.301,43.2]",
            "\"shapeHectares\":0.9");
  }

  @Test
  void anExportedLineIsReadBackAsItWas() {
    FieldRecord closure =
        save(
            RecordType.CLOSURE,
            "way",
            "road",
            "route",
            "国道231号",
            "shape",
            "LINESTRING (141.3 43.2, 141.31 43.21)");
    byte[] exported =
        device
            .<String>read(records -> new Export(records, Query.of(), false).geoJson())
            .getBytes(UTF_8);

    assertThat(
            new Intake(Workbooks.NONE)
                .read(new InputFile("records.geojson", exported), new Options())
                .lines())
        .singleElement()
        .asString()
        .contains(closure.id(), closure.text("shape"));
  }
}

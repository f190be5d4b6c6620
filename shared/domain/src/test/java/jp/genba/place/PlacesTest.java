package jp.genba.place;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.review.Likeness;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
  private static final Office ISHIKARI = Hokkaido.office("01235");
  private static final Office SAPPORO = Hokkaido.office("01100");
  private static final Office BUREAU = Hokkaido.office("ishikari");
  private static final String NAMES =
      json(
          "花川北五条三丁目 43.17 141.32",
          "花川北五条二丁目 43.171 141.322",
          "花川北五条十二丁目 43.175 141.325",
          "花川北六条三丁目 43.172 141.318",
          "花川 43.15 141.33",
          "本町一丁目 43.25 141.35",
          "西三線 43.2 141.3",
          "西三条南四丁目 43.21 141.3",
          "厚田区別狩 43.39 141.43",
          "大字生振村 43.19 141.37",
          "緑ケ原一丁目 43.27 141.42",
          "栄 43.22 141.4");

  private final Ledger records = new MemoryLedger();
  private final Ids ids = new Ids(new Random(1));
  private Instant now = JapanTime.parse("2026-08-20T12:00");

  private static String json(String... places) {
    return Stream.of(places)
        .map(
            place ->
                "{\"town\":\"%s\",\"koaza\":\"\",\"lat\":%s,\"lng\":%s}"
                    .formatted((Object[]) place.split(" ")))
        .collect(joining(",", "[", "]"));
  }

  private Recorder recorder() {
    now = now.plusSeconds(1);
    return new Recorder(records, new Author("本部", BUREAU, true), ids, Moment.of(now));
  }

  private String take(String name, String content, Office office) {
    return take(new InputFile(name, content.getBytes(UTF_8)), office);
  }

  private String take(InputFile file, Office office) {
    return Text.plain(PlaceFile.read(file, office).saveTo(recorder())).in(Language.EN);
  }

  private Gazetteer gazetteer() {
    return Gazetteer.of(records, BUREAU);
  }

  private List<String> suggested(String typed) {
    return gazetteer().suggest(typed, 5).stream().map(Place::address).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "花川北5条3, 花川北五条三丁目, ''",
    "花川北五条三, 花川北五条三丁目, ''",
    "北海道石狩市花川北５条３丁目１２－３, 花川北五条三丁目, １２－３",
    "花川北5-3-12, 花川北五条三丁目, 12",
    "花川北5の3, 花川北五条三丁目, ''",
    "花川北 5条 3丁目 付近, 花川北五条三丁目, 付近",
    "花川北5条12, 花川北五条十二丁目, ''",
    "西3南4, 西三条南四丁目, ''",
    "西3線20, 西三線, 20",
    "生振123, 大字生振村, 123",
    "緑ヶ原1, 緑ケ原一丁目, ''",
    "栄5番地, 栄, 5番地"
  })
  void anAddressIsFoundHoweverItIsWritten(String typed, String name, String rest) {
    take("names.json", NAMES, ISHIKARI);
    Place best = gazetteer().suggest(typed, 5).get(0);
    assertThat(best.name()).isEqualTo(name);
    assertThat(gazetteer().restOf(typed, best).trim()).isEqualTo(rest);
    Guess guess = gazetteer().locate(typed, "01235").orElseThrow();
    assertThat(guess.position()).isEqualTo(best.position());
    assertThat(guess.metres()).isGreaterThan(Position.EXACT_METRES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"花川北5条30", "花川北9条9丁目", "本町1番地", "本町12", "西3条", "栄養センター", "江別市花川", "", " ", "字"})
  void anAddressThatTheListLacksGetsNoPosition(String typed) {
    take("names.json", NAMES.replace("西三条南四丁目", "西四条"), ISHIKARI);
    assertThat(gazetteer().locate(typed, "01235")).isEmpty();
  }

  @Test
  void aBeginningOrAPartOfANameIsOffered() {
    take("names.json", NAMES, ISHIKARI);
    assertThat(suggested("花川北5条")).containsExactly("花川北五条二丁目", "花川北五条三丁目", "花川北五条十二丁目");
    assertThat(suggested("別狩")).containsExactly("厚田区別狩");
    assertThat(suggested("花川北六")).contains("花川北六条三丁目");
    assertThat(gazetteer().locate("花川北5条", "01235").orElseThrow().metres()).isGreaterThan(400);
  }

  @Test
  void theNearestNamesAreThoseOfAPlainSearchAndAFarOneGivesItsDistance() {
    take("names.json", NAMES, ISHIKARI);
    List<Place> all = PlaceList.in(records, ISHIKARI).get(0).places();
    Random random = new Random(7);
    for (int i = 0; i < 200; i++) {
      Position here =
          new Position(43.1 + random.nextDouble() * 0.4, 141.2 + random.nextDouble() * 0.3);
      assertThat(gazetteer().nearest(here, 3))
          .isEqualTo(
              all.stream()
                  .sorted(Comparator.comparingDouble(place -> place.position().metresTo(here)))
                  .limit(3)
                  .toList());
    }
    assertThat(
            Stream.of(new Position(43.1701, 141.32), new Position(43.42, 141.43))
                .map(here -> gazetteer().nearest(here, 1).get(0).vicinityOf(here)))
        .containsExactly("花川北五条三丁目 付近", "厚田区別狩 付近（約 3.3 km）");
  }

  @Test
  void aNewEditionReplacesItsListAndAnotherWardIsAdded() {
    take(
        "札幌市北区.json",
        json("北六条西十丁目 43.07 141.34", "屯田一条一丁目 43.12 141.33", "廃止町 43.13 141.33"),
        BUREAU);
    take("札幌市西区.json", json("北六条西十丁目 43.12 141.2", "発寒一条二丁目 43.08 141.29"), SAPPORO);
    String again = json("北六条西十丁目 43.07 141.34", "屯田一条一丁目 43.125 141.33");
    assertThat(take("札幌市北区 (1).json", again, SAPPORO))
        .contains("2 place names of Sapporo City (new)");
    assertThat(take("札幌市北区.json", again, SAPPORO)).contains("already");
    assertThat(suggested("廃止")).isEmpty();
    assertThat(suggested("発寒")).containsExactly("西区発寒一条二丁目");
    assertThat(gazetteer().locate("屯田1-1", "01100").orElseThrow().position().lat())
        .isEqualTo(43.125);
    assertThat(gazetteer().locate("北6条西10丁目", "01100")).as("two wards have it").isEmpty();
    assertThat(gazetteer().locate("札幌市西区北6条西10丁目", "01100").orElseThrow().position().lon())
        .isEqualTo(141.2);
  }

  @Test
  void thePublishersTablesGiveEachTownItsNames() {
    String geolonia =
        """
        "都道府県コード","都道府県名","市区町村コード","市区町村名","大字町丁目名","大字町丁目名カナ","小字・通称名","緯度","経度"
        "01","北海道","01102","札幌市北区","屯田一条一丁目","トンデン",,43.12,141.33
        "01","北海道","01303","石狩郡当別町","（大字なし）",,"弁華別",43.26,141.53
        "01","北海道","01303","石狩郡当別町","青山",,,,
        "01","北海道","01207","帯広市","大正町",,,42.8,143.19
        "07","福島県","07213","伊達市","保原町",,,37.8,140.5
        """;
    assertThat(take("latest.csv", geolonia, BUREAU))
        .contains("Left out 1 with no name or no position", "Left out 2 that lie outside");
    String blocks =
        """
        "都道府県名","市区町村名","大字・丁目名","小字・通称名","街区符号・地番","座標系番号","Ｘ座標","Ｙ座標","緯度","経度","代表フラグ"
        "北海道","石狩市","花畔一条一丁目","","1","12","-9","-7","43.18","141.30","1"
        "北海道","石狩市","花畔一条一丁目","","2","12","-9","-7","43.20","141.32","1"
        """;
    take(new InputFile("01235.csv", blocks.getBytes(Charset.forName("windows-31j"))), BUREAU);
    assertThat(Stream.of("屯田", "弁華別", "花畔").map(typed -> gazetteer().suggest(typed, 5)))
        .containsExactly(
            List.of(new Place("01100", "北区", "屯田一条一丁目", new Position(43.12, 141.33))),
            List.of(new Place("01303", "", "弁華別", new Position(43.26, 141.53))),
            List.of(new Place("01235", "", "花畔一条一丁目", new Position(43.19, 141.31))));
    assertThat(
            PlaceFile.begins(new InputFile("a.csv", "市区町村名,大字町丁目名,被害区分,緯度,経度\n".getBytes(UTF_8))))
        .as("a ledger")
        .isFalse();
  }

  @Test
  void aBadFileIsRefusedWithItsCauseAndTheOldNamesStay() {
    take("names.json", NAMES, ISHIKARI);
    String heading = "市区町村コード,大字町丁目名,緯度,経度\n";
    Map.of(
            NAMES.substring(0, 150),
            "entry 3",
            NAMES + "]",
            "cut short or damaged",
            json("花川 141.33 43.15"),
            "swapped",
            json("花川 -92000.1 -75000.2"),
            "another system",
            json("大正町 42.8 143.19"),
            "km from the town hall",
            json("花川 null null"),
            "no place name of",
            json("花".repeat(61) + " 43.15 141.33"),
            "too long",
            "<html>Blocked</html>",
            "no file of place names",
            heading + "01235,花川,43.15,141.33\n01235,花",
            "line 3",
            "市区町村コード,大字町丁目名\n01235,花川\n",
            "lacks the columns")
        .forEach(
            (content, cause) ->
                assertThatThrownBy(() -> take("new", content, ISHIKARI))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause));
    assertThatThrownBy(() -> take("江別市.json", NAMES, ISHIKARI))
        .hasMessageContaining("names of Ebetsu");
    assertThatThrownBy(() -> take("names.json", NAMES, BUREAU))
        .hasMessageContaining("--municipality");
    assertThat(PlaceList.in(records, BUREAU))
        .singleElement()
        .satisfies(list -> assertThat(list.places()).hasSize(12));
  }

  private FieldRecord house(Object... fields) {
    JsonObject given =
        Json.of("municipality", "01235", "use", "dwelling", "flooding", "above-floor");
    given.asMap().putAll(Json.of(fields).asMap());
    return recorder().create(RecordType.BUILDING, given);
  }

  @Test
  void damageIsTotalledByTheDistrictOfItsAddressOrElseOfItsPosition() {
    take("names.json", NAMES, ISHIKARI);
    house("place", "花川北5-3-1");
    house("place", "花川北9条9丁目");
    house("place", "公園の向かい", "lat", 43.1701, "lon", 141.32);
    house("place", "生振1", "lat", 43.1701, "lon", 141.32);
    house("place", "花川北5-2", "withdrawn", true);
    house();
    Scope scope = new Scope(BUREAU, false, null);
    DistrictReport report = DistrictReport.count(records, scope);
    assertThat(
            report.lines().stream()
                .map(line -> line.district() + line.sheet().row("dwelling.above-floor").count()))
        .containsExactly("生振村1", "花川北3", "1");
    assertThat(report.total().sheet().rows())
        .isEqualTo(Report.count(records, scope).total().rows());
  }

  @Test
  void housesNearOneNameAreNotTakenForOneHouse() {
    Likeness one = new Likeness(house("place", "花畔 付近", "lat", 43.18, "lon", 141.31));
    assertThat(one.to(new Likeness(house("place", "花畔 付近", "lat", 43.181, "lon", 141.31))))
        .isNull();
    assertThat(one.to(new Likeness(house("place", "花畔 付近", "lat", 43.18001, "lon", 141.31))))
        .isEqualTo(Likeness.Reason.NEAR);
  }

  @ParameterizedTest
  @CsvSource({"石狩市, 212", "帯広市, 1580", "札幌市北区, 1057", "礼文郡礼文町, 2"})
  void everyPublishedNameFindsItself(String town, int count) {
    Path file =
        Path.of(
            System.getProperty("genba.root"),
            "../shared/public-data/geo/place-names",
            town + ".json");
    assumeTrue(Files.exists(file));
    Municipality office = PlaceFile.townNamed(town).orElseThrow();
    take(InputFile.read(file), office);
    Gazetteer gazetteer = Gazetteer.of(records, office);
    List<Place> places = PlaceList.in(records, office).get(0).places();
    assertThat(places).hasSize(count);
    assertThat(
            places.stream()
                .filter(
                    place ->
                        !gazetteer
                            .locate(town + place.name() + "7-1", office.id())
                            .equals(Optional.of(gazetteer.guess(place)))))
        .as("with a house number, unless that spells a longer name")
        .allMatch(
            place ->
                places.stream().anyMatch(other -> other.name().startsWith(place.name() + "七")));
    assertThat(places).allMatch(place -> gazetteer.suggest(place.name(), 1).equals(List.of(place)));
  }
}

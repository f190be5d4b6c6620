package jp.genba.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jp.genba.export.Export;
import jp.genba.flood.TownAdvice;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.jma.Telegram;
import jp.genba.office.Hokkaido;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

/** Which gauge a telegram or a table means, in every town. */
class StationNamesTest {
  private static final String TSUKIGATA = "g2075700400020";
  private static final String FORECAST = Desk.fixture("river-forecast.xml");
  private static final String HEADER = "市町村,観測所,日時,水位\n";

  private static List<String> standing(Desk desk) {
    return desk.records().stream()
        .map(FieldRecord::subject)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  @Test
  void aTownKeepsTheStationsThatItWatchesUnderTheSameIdsAsEveryOther() {
    Desk ebetsu = new Desk("01217");
    ebetsu.save(FORECAST);
    Desk ishikari = new Desk("01235");
    ishikari.save(FORECAST);
    Desk hakodate = new Desk("01202");
    hakodate.save(FORECAST);

    assertThat(
            new TownAdvice(
                    Plans.bundled(), Hokkaido.office("01217"), ebetsu.ledger, Desk.NOW, false)
                .find(TSUKIGATA)
                .orElseThrow()
                .level())
        .isEqualTo(4);
    assertThat(ebetsu.records().stream().map(FieldRecord::id))
        .containsAll(ishikari.records().stream().map(FieldRecord::id).toList());
    assertThat(ishikari.held("municipality")).hasSize(3).containsOnly("01235");
    assertThat(hakodate.records()).isEmpty();
  }

  @Test
  void everyStationOfTheCatalogueIsFoundByItsCodeWhateverItsName() {
    List<GaugeCatalogue.Station> coded =
        GaugeCatalogue.all().stream().filter(each -> !each.jmaStation().isEmpty()).toList();
    assertThat(coded).isNotEmpty();
    for (GaugeCatalogue.Station station : coded) {
      String telegram =
          FORECAST
              .replace("81010300010200058", "82020900040000001")
              .replace("81010300010200020", station.jmaStation());
      Desk town = new Desk(station.watchedBy().get(station.watchedBy().size() - 1));
      town.save(telegram);
      assertThat(town.held("site", "signal", "value"))
          .as(station.jmaStation())
          .contains(station.gauge().id() + " flood-forecast danger");
    }
  }

  @Test
  void aPlanWithIdsOfItsOwnGetsRecordsOfItsOwn() {
    Plans plans =
        Plans.bundled()
            .with(
                PlanReader.read(
                    "plan",
                    """
        format: 1
        office: 江別市
        title: 計画
        gauges:
          tsukigata: {name: 月形, marks: {氾濫危険水位: 15.60}}
        sites:
          upstream:
            name: 上流
            gauges: [tsukigata]
            districts: {本町: [本町町内会]}
            criteria:
              - {level: 4, source: 表1, when: 洪水予報 >= 氾濫危険情報}
        """));
    List<JsonObject> rows = new ArrayList<>();
    Telegram.read(
        new Reading(
            Desk.file(FORECAST), new Options(), plans, row -> rows.add(row.draft().given())));
    assertThat(Desk.values(rows, "municipality", "site", "value"))
        .containsOnlyOnce("01217 upstream danger", "01430 " + TSUKIGATA + " danger");
  }

  @Test
  void aCancellationReachesTheStationsOfOtherTownsInEitherOrder() {
    String cancellation = FORECAST.replace("<InfoType>発表", "<InfoType>取消");
    for (List<String> order :
        List.of(List.of(FORECAST, cancellation), List.of(cancellation, FORECAST))) {
      Desk ebetsu = new Desk("01217");
      order.forEach(ebetsu::save);
      assertThat(standing(ebetsu)).isEmpty();
      assertThat(ebetsu.held("municipality", "cause")).contains("01217 cancelled");
    }
  }

  @Test
  void aNameIsLookedUpInTheRowsTownAndThenItsBureau() {
    Desk bureau = new Desk("ishikari");
    bureau.save(
        HEADER
            + "清水町,共栄橋,2026-09-01 09:00,144.10\n札幌市,共栄橋,2026-09-01 10:00,4.10\n,共栄橋,2026-09-01 11:00,4.20\n");
    assertThat(bureau.held("municipality", "gauge"))
        .containsExactly("01636 g2335700400005", "01100 g0025700400012", "01100 g0025700400012");
  }

  @Test
  void aNameThatFitsTwoGaugesIsAskedAboutEvenWhenUnknownOnesAreSkipped() {
    String table = HEADER + ",輪厚,2026-09-01 09:00,9.10\n,輪厚,2026-09-01 10:00,9.20\n";
    Desk town = new Desk("01234");
    assertThatThrownBy(() -> town.save(table, new Options().knownGaugesOnly(true)))
        .hasMessageContainingAll("g0025700400021", "g2075700400085", "--gauge 輪厚=ID");
    town.save(table, new Options().gauge("輪厚=g2075700400085"));
    assertThat(town.held("gauge")).containsExactly("g2075700400085", "g2075700400085");
  }

  @Test
  void aNameThatOnlyADistantGaugeHasIsPointedOut() {
    String table = HEADER + ",幾寅,2026-09-01 09:00,356.70\n,幾寅,2026-09-01 10:00,356.80\n";
    assertThat(new Desk("01202").save(table).notes().stream().map(note -> note.in(Language.JA)))
        .filteredOn(note -> note.contains("管外"))
        .singleElement()
        .asString()
        .contains("空知川 幾寅", "南富良野町");
    assertThat(new Desk("01462").save(table).notes().stream().map(note -> note.in(Language.JA)))
        .noneMatch(note -> note.contains("管外"));
  }

  @Test
  void anUnknownNameGetsTheNearestNames() {
    assertThatThrownBy(() -> new Desk("01462").save(HEADER + ",幾虎,2026-09-01 09:00,356.70\n"))
        .hasMessageContainingAll("幾寅", "--known-gauges")
        .hasMessageNotContaining("shinoro");
  }

  @Test
  void heightsAboveSeaLevelAreMetresAndFiguresFarFromTheMarksAreAskedAbout() {
    Desk town = new Desk("01462");
    town.save(HEADER + ",幾寅,2026-09-01 09:00,357\n");
    town.save(HEADER + ",幾寅,2026-09-01 10:00,356.70\n");
    assertThat(town.held("level")).containsExactly("357", "356.7");
    for (String level : List.of("1250", "120")) {
      assertThatThrownBy(() -> town.save(HEADER + ",幾寅,2026-09-01 11:00," + level + "\n"))
          .hasMessageContaining("--level-unit");
    }
  }

  @Test
  void anExportOfEveryGaugeReadsBack() {
    Desk bureau = new Desk("ishikari");
    GaugeCatalogue.all()
        .forEach(
            station ->
                bureau.recorder.create(
                    RecordType.GAUGE,
                    Json.of(
                        "municipality",
                        station.standsIn(),
                        "gauge",
                        station.gauge().id(),
                        "level",
                        "356.70")));
    StringBuilder table = new StringBuilder();
    new Export(bureau.ledger, Query.of(RecordType.GAUGE), true)
        .rows(
            Language.JA,
            row ->
                table
                    .append(
                        row.stream()
                            .map(
                                cell ->
                                    cell instanceof Instant at
                                        ? JapanTime.iso(at)
                                        : Objects.toString(cell, ""))
                            .collect(joining("\t")))
                    .append('\n'));
    Desk other = new Desk("ishikari");
    other.save(table.toString());
    assertThat(other.held("id", "gauge", "level"))
        .containsExactlyInAnyOrderElementsOf(bureau.held("id", "gauge", "level"));
    assertThat(bureau.save(table.toString()).counts().unchanged())
        .isEqualTo(GaugeCatalogue.all().size());
  }
}

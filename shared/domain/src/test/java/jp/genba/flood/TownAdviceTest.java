package jp.genba.flood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.KnownNames;
import jp.genba.change.Ledger;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.order.Orders;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Hazard;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TownAdviceTest {
  private static final Instant NOW = JapanTime.parse("2026-09-03T22:00");

  /** One town's records, under the given plans. */
  private static final class Town {
    final Ledger ledger = new MemoryLedger();
    final Ids ids = new Ids(new Random(1));
    final Municipality office;
    final Plans plans;

    Town(String name) {
      this(name, Plans.bundled());
    }

    Town(String name, Plans plans) {
      this.office = Hokkaido.municipality(name);
      this.plans = plans;
    }

    FieldRecord save(int minutesAgo, RecordType type, Object... fields) {
      Moment moment = Moment.of(NOW.minusSeconds(60L * minutesAgo));
      return new Recorder(
              ledger,
              new Author("職員A", office, true),
              ids,
              moment,
              new KnownNames(ledger, office, true, plans))
          .create(type, Json.of(fields));
    }

    void signal(int minutesAgo, String signal, Object value) {
      save(minutesAgo, RecordType.SIGNAL, "signal", signal, "value", value);
    }

    TownAdvice advice() {
      return new TownAdvice(plans, office, ledger, NOW, false);
    }

    SiteAdvice at(String key) {
      return advice().find(key).orElseThrow();
    }

    boolean awaitsDecision(Hazard hazard) {
      return Orders.in(ledger, office, false).awaitsDecision(at(hazard.key()), NOW);
    }
  }

  private static Plans withPlan(String town, String more) {
    return Plans.bundled()
        .with(PlanReader.read("plan", "format: 1\noffice: " + town + "\ntitle: 架空の計画\n" + more));
  }

  @Test
  void everyTownIsAdvisedOnAWarningAndOnEachMarkOfItsGauges() {
    int watching = 0;
    for (Municipality office : Hokkaido.municipalities()) {
      Town town = new Town(office.id());
      town.signal(0, "landslide", "danger");
      assertThat(town.at(Hazard.LANDSLIDE.key()).level()).as(office.id()).isEqualTo(4);
      assertThat(town.at(Hazard.LANDSLIDE.key()).standard()).isNotNull();
      List<GaugeCatalogue.Station> stations = GaugeCatalogue.watchedBy(office);
      watching += stations.isEmpty() ? 0 : 1;
      for (GaugeCatalogue.Station station :
          office.id().equals("01235") ? List.<GaugeCatalogue.Station>of() : stations) {
        for (Gauge.Mark mark : station.gauge().marks()) {
          check(office, station.gauge(), mark.metres());
          check(office, station.gauge(), mark.metres().subtract(new BigDecimal("0.01")));
        }
      }
    }
    assertThat(watching).isEqualTo(127);
  }

  private static void check(Municipality office, Gauge gauge, BigDecimal level) {
    Town town = new Town(office.id());
    town.save(0, RecordType.GAUGE, "gauge", gauge.id(), "level", level);
    int stage = gauge.stage(level);
    boolean undecidable = gauge.marks().stream().noneMatch(mark -> mark.stage() == 3);

    SiteAdvice advice = town.at(gauge.id());

    assertThat(List.of(advice.level(), advice.pending()))
        .as("%s at %s m in %s", gauge.id(), level, office.id())
        .containsExactly(stage >= 3 ? stage : 0, stage == 2 && undecidable ? 3 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "南富良野町, 幾寅, g2075700400011",
    "南富良野町, 空知川 幾寅, g2075700400011",
    "函館市, 幾寅, g2075700400011",
    "栗山町, 円山, g2075700400027",
    "当別町, 篠路, shinoro",
    "函館市, 浜益, hamamasu"
  })
  void aNameIsLookedUpInTheTownThenItsBureauThenHokkaido(String town, String name, String id) {
    assertThat(Plans.bundled().resolve(Reference.GAUGE, name, Hokkaido.office(town))).isEqualTo(id);
  }

  @Test
  void aNameThatFitsTwoGaugesIsAskedAboutAndAnUnknownOneGetsTheNearest() {
    assertThatThrownBy(
            () -> Plans.bundled().resolve(Reference.GAUGE, "輪厚", Hokkaido.office("北広島市")))
        .hasMessageContainingAll(
            "more than one", "13.44", "9.81", "g0025700400021", "g2075700400085");
    assertThatThrownBy(
            () -> Plans.bundled().resolve(Reference.GAUGE, "幾虎", Hokkaido.office("南富良野町")))
        .hasMessageContainingAll("幾寅", "--new")
        .hasMessageNotContaining("Shinoro");
  }

  @Test
  void aPlanThatGaveACataloguedGaugeItsOwnIdKeepsIt() {
    Plans plans =
        withPlan(
            "南富良野町",
            """
            gauges: {ikutora: {name: 幾寅, marks: {氾濫危険水位: 357}}}
            sites:
              sorachi:
                name: 空知川
                gauges: [ikutora]
                districts: {幾寅: [駅前]}
                criteria: [{level: 4, when: 幾寅 >= 氾濫危険水位, source: 第1}]
            """);
    Town town = new Town("南富良野町", plans);

    town.save(0, RecordType.GAUGE, "gauge", "幾寅", "level", "356.9");

    assertThat(town.advice().rivers())
        .extracting(SiteAdvice::key, SiteAdvice::level, SiteAdvice::standard)
        .containsExactly(tuple("sorachi", 0, null));
    assertThat(plans.resolve(Reference.GAUGE, "幾寅", Hokkaido.office("富良野市"))).isEqualTo("ikutora");
  }

  @Test
  void aGaugeThatThePlanLeavesOutIsAdvisedOnAndStaysOutOfTheTriggers() {
    Town town = new Town("石狩市");

    FieldRecord reading = town.save(0, RecordType.GAUGE, "gauge", "発寒川遊水地", "level", "2.30");

    assertThat(town.advice().concerning(reading)).extracting(SiteAdvice::level).containsExactly(4);
    assertThat(town.advice().all()).filteredOn(SiteAdvice::isGrave).hasSize(1);
    assertThat(town.advice().rivers()).hasSize(13).noneMatch(SiteAdvice::isGrave);
  }

  @Test
  void aGaugeWithNoDangerLevelNeverReadsAsSafe() {
    Town town = new Town("札幌市");
    FieldRecord reading = town.save(0, RecordType.GAUGE, "gauge", "茨戸", "level", "0.5");

    SiteAdvice advice = town.advice().concerning(reading).get(0);

    assertThat(advice.headline().in(Language.JA)).contains("判定できません");
    assertThat(advice.toJson(Language.JA).toString())
        .contains("氾濫危険水位がありません", "標準の基準（札幌市の計画ではありません）");
  }

  @ParameterizedTest
  @CsvSource({
    "浜中町, 179, , 4",
    "浜中町, 181, , 0",
    "浜中町, 30, 20, 0",
    "浜中町, 30, 40, 4",
    "南富良野町, 30, , 0"
  })
  void shakingPromptsOnTheCoastForThreeHoursOrUntilThereIsWord(
      String name, int shaken, Integer word, int pending) {
    Town town = new Town(name);
    town.signal(shaken, "felt-intensity", "4");
    if (word != null) {
      town.signal(word, "tsunami", "none");
    }

    assertThat(town.at(Hazard.TSUNAMI.key()).pending()).isEqualTo(pending);
  }

  @Test
  void anAftershockPromptsAgainThoughTheFirstShockWasStronger() {
    Town town = new Town("浜中町");
    town.signal(600, "intensity", "6-");
    town.signal(10, "intensity", "4");

    assertThat(town.at(Hazard.TSUNAMI.key()).pending()).isEqualTo(4);
  }

  @Test
  void aSignOfALandslidePromptsUntilItIsResolved() {
    Town town = new Town("函館市");
    town.save(0, RecordType.ABNORMAL_SIGN, "sign", "forest-fire");
    town.save(0, RecordType.ABNORMAL_SIGN, "sign", "rumbling", "resolved", true);
    assertThat(town.at(Hazard.LANDSLIDE.key()).isGrave()).isFalse();

    town.save(10_000, RecordType.ABNORMAL_SIGN, "sign", "ground-crack");

    assertThat(town.at(Hazard.LANDSLIDE.key()).pending()).isEqualTo(4);
  }

  @Test
  void aTsunamiRanksFirstHasNoNumberAndAsksAgainOnlyWhenItGrows() {
    Town town = new Town("石狩市");
    town.signal(60, "tsunami", "advisory");
    town.signal(60, "landslide", "emergency");
    assertThat(town.awaitsDecision(Hazard.TSUNAMI)).isTrue();
    town.save(
        50,
        RecordType.ORDER,
        "action",
        "issued",
        "alertLevel",
        4,
        "districts",
        "海岸",
        "hazard",
        "tsunami");
    town.signal(40, "tsunami", "advisory");
    assertThat(town.awaitsDecision(Hazard.TSUNAMI)).isFalse();

    town.signal(30, "tsunami", "emergency");

    assertThat(town.awaitsDecision(Hazard.TSUNAMI)).isTrue();
    SiteAdvice first = Collections.min(town.advice().all(), SiteAdvice.GRAVEST_FIRST);
    assertThat(first.headline().in(Language.JA)).isEqualTo("大津波警報: 避難指示の発令基準に該当");
  }

  @Test
  void aPlanCanGiveAHazardItsOwnCriteriaOrOnlyItsDistricts() {
    Town town =
        new Town(
            "南富良野町",
            withPlan(
                "南富良野町",
                """
                hazards:
                  土砂災害:
                    districts: {落合: [落合町内会]}
                  surge:
                    criteria: [{level: 4, when: 高潮 >= 警報, source: 第2}]
                """));
    town.signal(0, "landslide", "warning");
    town.signal(0, "surge", "warning");

    SiteAdvice landslide = town.at(Hazard.LANDSLIDE.key());
    SiteAdvice surge = town.at(Hazard.SURGE.key());

    assertThat(List.of(landslide.level(), landslide.districts(), landslide.standard() != null))
        .containsExactly(3, List.of("落合町内会"), true);
    assertThat(List.of(surge.level(), surge.standard() != null)).containsExactly(4, false);
    assertThat(town.advice().rivers())
        .as("a plan with no sites")
        .extracting(SiteAdvice::key)
        .contains("g2075700400011");
  }

  @Test
  void standardCriteriaOnATownsOwnMarksSayWhoseMarksTheyAre() {
    Plans plans =
        withPlan(
            "南富良野町",
            """
            gauges: {ikutora: {name: 幾寅, marks: {氾濫危険水位: 357}}}
            sites:
              sorachi:
                name: 空知川
                gauges: [ikutora]
                districts: {幾寅: [駅前]}
                criteria: [{level: 4, when: 幾寅 >= 氾濫危険水位, source: 標準の基準}]
            """);

    assertThat(new Town("南富良野町", plans).at("sorachi").standard().in(Language.JA))
        .contains("基準水位は南富良野町が登録した値", "標準の基準（南富良野町の計画ではありません）");
    assertThat(new Town("南富良野町").advice().rivers().get(0).standard().in(Language.JA))
        .isEqualTo("標準の基準（南富良野町の計画ではありません）");
  }
}

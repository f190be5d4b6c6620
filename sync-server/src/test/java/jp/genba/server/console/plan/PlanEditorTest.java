package jp.genba.server.console.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.change.Ids;
import jp.genba.change.KnownNames;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.StaffGauges;
import jp.genba.record.RecordType;
import jp.genba.rule.Clause;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** A town's staff change their plan in the console. */
class PlanEditorTest extends ConsoleTestBase {
  private static final String TOWN = "01303";

  private Plan inForce(String town) {
    return installation.headquarters().read(Plans::in).of(Hokkaido.office(town));
  }

  private static void accepted(ConsoleClient.Answer answer) {
    assertThat(answer.status()).as(answer.text()).isEqualTo(303);
  }

  private static ConsoleClient.Answer save(ConsoleClient client, String confirmedBy) {
    return client.post(
        "/plan/save?town=" + TOWN,
        Stream.concat(
                client.get("/plan/review?town=" + TOWN).hidden().stream(),
                Stream.of("confirmedBy", confirmedBy))
            .toList());
  }

  @Test
  void staffReachOnlyTheirOwnTowns() {
    ConsoleClient town = as(Role.MUNICIPAL, TOWN);
    assertThat(town.get("/plan?town=01235").status()).isEqualTo(403);
    assertThat(town.post("/plan/tier/template?town=01235&template=three").status()).isEqualTo(403);
    ConsoleClient bureau = as(Role.BUREAU, "ishikari");
    assertThat(bureau.get("/plan").text()).contains("/plan?town=01235", "/plan?town=" + TOWN);
    assertThat(bureau.get("/plan?town=01235").text()).contains("石狩川 篠路");
    assertThat(bureau.get("/plan?town=01202").status()).isEqualTo(403);
  }

  @Test
  void aDraftOutlastsARestartAndIsNotSavedOverAnothersVersion() {
    ConsoleClient town = as(Role.MUNICIPAL, TOWN);
    ConsoleClient bureau = as(Role.BUREAU, "ishikari");
    accepted(town.post("/plan/contact/paste", "rows", "名前\t電話番号\n建設課\t００００ー００ー０００２\t樋門"));
    installation.serverDown();
    installation.serverUp();
    assertThat(town.get("/plan/review").text()).contains("【追加】建設課: 0000-00-0002、樋門");
    assertThat(all(RecordType.PLAN)).isEmpty();

    accepted(bureau.post("/plan/tier/template?town=" + TOWN, "template", "four"));
    accepted(save(bureau, ""));
    assertThat(save(town, "").text()).contains("別の版が保存されました");
    assertThat(town.get("/plan/review").text()).contains("建設課", "「準備体制」を新しく加えます");
    assertThat(inForce(TOWN).tiers()).hasSize(4);
    assertThat(inForce(TOWN).contacts()).isEmpty();
    accepted(town.post("/plan/discard"));
    assertThat(town.get("/plan/review").text()).contains("変更はありません");
  }

  @Test
  void aLaterChangeIsUnconfirmedAgain() {
    ConsoleClient town = as(Role.MUNICIPAL, TOWN);
    accepted(town.post("/plan/tier/template", "template", "three"));
    accepted(save(town, "防災担当A"));
    assertThat(town.get("/plan/print").text()).contains("防災担当A が", "第3非常配備", "川の防災情報");
    List<String> stalePage = town.get("/plan").hidden();

    accepted(town.post("/plan/contact", "name", "振興局", "phone", "0000-00-0001", "role", "bureau"));
    accepted(save(town, ""));
    assertThat(town.get("/plan").text()).contains("未照合").doesNotContain("防災担当A");
    assertThat(town.post("/plan/confirm?confirmedBy=B", stalePage).text()).contains("内容が変わっています");
    accepted(town.post("/plan/confirm?confirmedBy=B", town.get("/plan").hidden()));
    assertThat(all(RecordType.PLAN))
        .extracting(version -> version.text("confirmedBy", ""))
        .containsExactly("防災担当A", "", "B");
    assertThat(all(RecordType.PLAN).get(2).text("yaml"))
        .doesNotContain("confirm", "hazards", "sites");
  }

  @Test
  void aHazardGetsItsOwnCriterionAndDistricts() {
    ConsoleClient town = as(Role.MUNICIPAL, TOWN);
    String form = "/plan/criterion?of=hazard:landslide&level=4&join=all";
    assertThat(town.post(form, "term0", "24時間雨量 >= {number}").text()).contains("数値を入力してください");
    accepted(
        town.post(
            form, "term0", "土砂災害 >= warning", "term1", "24時間雨量 >= {number}", "number1", "１５０"));
    accepted(town.post("/plan/hazard?of=hazard:landslide", "districts", "山手\t沢町内会"));
    assertThat(town.post("/plan/try", "warning", "landslide warning").text())
        .contains("警戒レベル3 高齢者等避難の発令基準に該当", "沢町内会");
    assertThat(town.get("/plan/review").text()).contains("古い版のアプリ", "24時間雨量が 150");
    accepted(save(town, ""));
    assertThat(inForce(TOWN).hazard(Hazard.LANDSLIDE).clauses())
        .hasSize(5)
        .last()
        .extracting(Clause::source)
        .isEqualTo("当別町の設定");
  }

  @Test
  void anInspectorsStaffGaugeKeepsItsIdAndSoItsReadings() {
    String id = StaffGauges.idOf(Hokkaido.municipality(TOWN), "みどり橋");
    installation
        .headquarters()
        .write(
            recorder ->
                new Recorder(
                        recorder.ledger(),
                        recorder.author(),
                        new Ids(new Random(1)),
                        Moment.of(recorder.now()),
                        new KnownNames(recorder.ledger(), null, false, null))
                    .create(
                        RecordType.GAUGE_POSITION,
                        Json.of(
                            "municipality",
                            TOWN,
                            "gauge",
                            id,
                            "title",
                            "みどり橋",
                            "lat",
                            43.2,
                            "lon",
                            141.5)));
    enter(RecordType.GAUGE, "municipality", TOWN, "gauge", id, "level", "3.70");
    ConsoleClient town = as(Role.MUNICIPAL, TOWN);
    assertThat(town.get("/plan/gauges").text()).contains("gauge=" + id);
    accepted(
        town.post(
            "/plan/river/new?gauge=" + id, "name", "みどり川", "gaugeName", "みどり橋", "mark3", "3.60"));
    accepted(save(town, ""));
    SiteAdvice advice =
        installation
            .headquarters()
            .read(
                records ->
                    new TownAdvice(
                            Plans.in(records), Hokkaido.office(TOWN), records, Instant.now(), false)
                        .find(id)
                        .orElseThrow());
    assertThat(advice.level()).isEqualTo(4);
  }
}

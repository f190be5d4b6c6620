package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.change.Replica;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.incident.Incidents;
import jp.genba.intake.InputFile;
import jp.genba.office.Municipality;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.plan.PlanUpload;
import jp.genba.server.report.TotalsCheck;
import jp.genba.server.review.MadeApart;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.JapanTime;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

/** Decisions that a town's server and the bureau's made while the line was down. */
class DecidedApartTest extends TownServerTestBase {
  private static final String ORDER =
      "{'type':'order','municipality':'01235','hazard':'landslide','alertLevel':3,'action':'issued','districts':'花畔,生振'}";

  private static List<String> inForce(Replica replica) {
    return replica.read(records -> Orders.inForceIn(records, ISHIKARI, false)).stream()
        .map(order -> order.level() + " " + order.districts())
        .toList();
  }

  private static String minutesAgo(int minutes) {
    return "{'at':'" + JapanTime.iso(Instant.now().minusSeconds(60L * minutes)) + "'}";
  }

  /** Presses the review page's button whose address ends so. */
  private static void answer(ConsoleClient officer, String ending) {
    Matcher button =
        Pattern.compile("hx-post=\"(/review/apart[^\"]*answer=" + ending + ")\"")
            .matcher(officer.get("/review").text());
    assertThat(button.find()).isTrue();
    assertThat(officer.post(button.group(1).replace("&amp;", "&")).status()).isEqualTo(200);
  }

  @Test
  void anOrderOutlastsALaterLiftingThatDidNotKnowOfItUntilStaffChoose() {
    save(server(), ORDER, minutesAgo(60));
    syncUp();
    save(hall.headquarters(), ORDER, "{'alertLevel':4,'districts':'花畔'}", minutesAgo(30));
    String lifting = save(server(), ORDER, "{'action':'lifted'}", minutesAgo(10));

    syncUp();

    assertThat(List.of(inForce(server()), inForce(hall.headquarters())))
        .containsOnly(List.of("4 [花畔]"));
    ConsoleClient officer = officerAt(hall);
    assertThat(officer.get("/").text()).contains("石狩市の避難情報が食い違っています: 花畔");
    answer(officer, lifting);
    syncUp();
    assertThat(inForce(server())).isEmpty();
    assertThat(officerAt(installation).get("/review").text()).doesNotContain("離れている間");
  }

  @Test
  void aLiftingThatKnewOfTheOtherSidesOrderSimplyLiftsIt() {
    save(hall.headquarters(), ORDER, minutesAgo(30));
    syncUp();
    save(server(), ORDER, "{'action':'lifted'}");
    syncUp();

    assertThat(inForce(hall.headquarters())).isEmpty();
    assertThat(this.<List<MadeApart.Clash>>backlog(each -> each.madeApart().all())).isEmpty();
  }

  @Test
  void twoIncidentsBecomeOneWithTheRecordsAndTheReportsOfBoth() {
    String own =
        save(
            hall.headquarters(),
            "{'type':'incident','title':'大雨','municipalities':'01235'}",
            minutesAgo(600));
    String wide =
        save(
            server(),
            "{'type':'incident','title':'台風','municipalities':'01235,01217'}",
            minutesAgo(300));
    save(hall.headquarters(), HOUSE, minutesAgo(500));
    save(hall.headquarters(), HOUSE, "{'incident':'大雨'}");
    ConsoleClient atTheHall = officerAt(hall);
    ConsoleClient atTheBureau = officerAt(installation);
    atTheHall.fill(Url.of("/submit", "town", "01235", "for", own, "form", "flash"));
    atTheBureau.fill(Url.of("/submit", "town", "01235", "for", wide, "form", "flash"));
    syncUp();

    answer(atTheHall, "merge");
    syncUp();

    assertThat(
            Run.server(
                    installation.serverFolder(), "report", "--incident", "台風", "--format", "json")
                .json()
                .get("rows")
                .toString())
        .contains("\"count\":2,");
    assertThat(serverDatabase().<List<Municipality>>read(TotalsCheck::wrong)).isEmpty();
    assertThat(atTheBureau.get("/review").text())
        .contains("石狩市の同じ番号の報告が2つあります")
        .doesNotContain("両方で登録されました");
    assertThat(
            atTheHall.get(Url.of("/submit", "town", "01235", "for", own, "form", "interim")).text())
        .contains("第2報として");
    answer(atTheBureau, "keep");
    syncUp();
    assertThat(atTheHall.get("/review").text()).doesNotContain("離れている間");
  }

  @Test
  void oppositeAnswersAboutTwoIncidentsComeBackForReview() {
    String own =
        save(
            hall.headquarters(),
            "{'type':'incident','title':'大雨','municipalities':'01235'}",
            minutesAgo(600));
    String wide =
        save(
            server(),
            "{'type':'incident','title':'台風','municipalities':'01235,01217'}",
            minutesAgo(300));
    syncUp();
    ConsoleClient atTheHall = officerAt(hall);
    ConsoleClient atTheBureau = officerAt(installation);
    assertThat(atTheHall.get("/").text()).contains("両方で登録されました");
    save(hall.headquarters(), HOUSE, "{'incident':'大雨'}");
    syncUp();
    assertThat(atTheBureau.get("/?for=" + wide).text())
        .contains("同じ時期の被害記録がありますが")
        .doesNotContain("被害の記録はまだありません");
    assertThat(
            atTheHall.get(Url.of("/submit", "town", "01235", "for", own, "form", "flash")).text())
        .contains("二重に登録された");
    answer(atTheHall, "merge");
    answer(atTheBureau, "keep");
    syncUp();

    assertThat(atTheBureau.get("/review").text()).contains("もう一方は「別の災害」");
    answer(atTheHall, "keep");
    syncUp();
    assertThat(serverDatabase().read(Incidents::in).all()).hasSize(2);
    assertThat(atTheBureau.get("/review").text()).doesNotContain("離れている間");
  }

  @Test
  void ofTwoPlansTheLaterIsInForceAndTheOtherCanBeChosen() {
    String yaml = Plans.bundledFile(ISHIKARI);
    BiConsumer<Replica, String> upload =
        (replica, text) ->
            replica.write(
                recorder ->
                    PlanUpload.save(new InputFile("plan.yaml", text.getBytes(UTF_8)), recorder));
    upload.accept(hall.headquarters(), yaml.replace("生振第1町内会", "生振一町内会"));
    String earlier =
        hall.headquarters().read(records -> records.find(Query.of(RecordType.PLAN))).get(0).id();
    upload.accept(server(), yaml);
    syncUp();
    assertThat(Run.server(hall.serverFolder(), "triggers").err())
        .contains("at the hall and at the bureau separately");
    ConsoleClient officer = officerAt(installation);
    assertThat(officer.get("/review").text()).contains("石狩市の計画が、両方で変更されました", "生振一町内会");

    answer(officer, earlier);
    syncUp();

    assertThat(hall.headquarters().read(Plans::in).of(ISHIKARI).sites().toString())
        .contains("生振一町内会");
    assertThat(officerAt(hall).get("/review").text()).doesNotContain("離れている間");
  }

  @Test
  void eachSideSaysHowOldItsNewsIsAndASilentTownReadsAsUnknown() {
    ConsoleClient bureau = ConsoleClient.signedIn(installation, Role.BUREAU, "ishikari", null);
    ConsoleClient officer = officerAt(hall);
    syncUp();
    assertThat(bureau.get("/").text()).contains("石狩市のサーバー: たった今").doesNotContain("不明（役場");
    assertThat(officer.get("/").text()).contains("石狩振興局からの情報は").doesNotContain("つながっていません");

    long hoursAgo = Instant.now().minus(Duration.ofHours(3)).toEpochMilli();
    serverDatabase()
        .writeWithoutResult(
            transaction -> transaction.sql().update("UPDATE device SET heard_at = ?", hoursAgo));
    hall.database()
        .writeWithoutResult(transaction -> transaction.upstream().set("lastSync", hoursAgo));
    LocalInstallation.sync(installation.enrol("巡視員A", ISHIKARI));

    assertThat(bureau.get("/").text()).contains("石狩市のサーバー: 3時間", "不明（役場のサーバーから連絡がありません）");
    assertThat(bureau.get("/paper/live").text())
        .as("the printed table")
        .contains("連絡のないサーバーが 1 台あります（石狩市）");
    assertThat(officer.get("/").text()).contains("石狩振興局からの情報は3時間", "石狩振興局とつながっていません");
  }

  @Test
  void aServerWithNoOtherShowsAndStoresNothingNew() {
    try (LocalInstallation alone = new LocalInstallation(folder.resolve("alone"), BUREAU, 0)) {
      String order = save(alone.headquarters(), ORDER);
      ConsoleClient administrator =
          ConsoleClient.signedIn(alone, Role.ADMINISTRATOR, "ishikari", null);

      assertThat(get(alone.headquarters(), order).fields().keySet())
          .doesNotContain("madeOn", "follows");
      assertThat(
              administrator.get("/").text()
                  + administrator.get("/admin").text()
                  + administrator.get("/reports").text())
          .doesNotContain("上位サーバー", "のサーバー:", "全道の集計表");
    }
  }
}

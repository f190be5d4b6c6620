package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.office.Hokkaido;
import jp.genba.plan.StaffGauges;
import jp.genba.record.RecordType;
import jp.genba.text.Language;
import jp.genba.web.http.Reply;
import org.junit.jupiter.api.Test;

class FirstScreenTest extends AppTestBase {
  private void signal(String signal, String value) {
    save(RecordType.SIGNAL, "signal", signal, "value", value);
  }

  /** The page up to its first fold, which is what shows without a tap. */
  private static String inView(String page) {
    return page.substring(0, page.indexOf("<details"));
  }

  @Test
  void aTsunamiStandsAboveWhatIsMetAndThatAboveWhatIsToCheck() {
    signal("rain", "warning");
    read("5.40");
    signal("tsunami", "advisory");

    String page = user.get("/");

    assertThat(inView(page))
        .containsSubsequence(
            "津波注意報: 避難指示の発令基準に該当", "標準の基準（石狩市の計画ではありません）", "石狩川 篠路", "警戒レベル5", "大雨（小河川・内水）", "要確認")
        .doesNotContain("天狗橋");
    assertThat(page).contains("ほかの河川（未観測 12）");
  }

  @Test
  void withNothingHappeningItSaysWhatIsKnownAndHowOld() {
    assertThat(inView(user.get("/"))).contains("いまの状況は分かりません");
    read("2.00");
    pass(Duration.ofMinutes(12));
    assertThat(inView(user.get("/")))
        .contains("該当する基準はありません", "篠路 2.00 m（12分前）", "警報等の最新: まだ記録がありません");
    pass(Duration.ofHours(3));
    assertThat(inView(user.get("/")))
        .contains("いまの状況は分かりません", "3時間前")
        .doesNotContain("該当する基準はありません");
  }

  @Test
  void newsAboutTheWholeTownIsOneRowForAllItsRivers() {
    signal("night-storm", "3");

    assertThat(inView(user.get("/")))
        .containsOnlyOnce("警戒レベル3 高齢者等避難の発令基準に該当")
        .contains("ほか 12 地点");
    assertThat(inView(user.get("/rivers?each=true"))).contains("天狗橋", "厚田川");
  }

  @Test
  void aWarningIsAnsweredAtOnceAndEachGraverTsunamiIsTold() {
    List<String> told = new ArrayList<>();
    String answer = user.form("?type=signal&signal=tsunami").type("value", "advisory").save();
    new Alerts(device).tell(alert -> told.add(alert.detail().in(Language.JA)));
    pass(Duration.ofMinutes(1));
    signal("tsunami", "emergency");
    new Alerts(device).tell(alert -> told.add(alert.detail().in(Language.JA)));

    assertThat(answer).containsPattern("banner level-2[^<]*津波注意報: 避難指示");
    assertThat(told).hasSize(2).last().asString().startsWith("大津波警報");
  }

  @Test
  void aStaffGaugeIsAddedOnTheSpotAndSaysThatItHasNoMarks() {
    Map<String, List<String>> gauge =
        Map.of("title", List.of("北の橋"), "lat", List.of("43.2"), "lon", List.of("141.3"));
    String form = user.send("POST", "/gauge/new", gauge).headers().get("HX-Redirect");

    String answer = user.form(form.substring("/entry".length())).type("level", "1.25").save();

    assertThat(answer).contains("北の橋 1.25 m", "この量水標には基準水位がありません");
    assertThat(user.get("/new")).contains("北の橋");
    assertThat(
            user.get(
                "/site?town=01235&site=" + StaffGauges.idOf(Hokkaido.municipality("01235"), "北の橋")))
        .contains("class=\"hydrograph\"");
    assertThat(user.send("POST", "/gauge/new", gauge).headers()).containsEntry("HX-Redirect", form);
    assertThat(all(RecordType.GAUGE_POSITION)).hasSize(1);
  }

  @Test
  void aNameThatTheCatalogueHasIsOfferedBeforeAnotherGaugeIsAdded() {
    Reply question = user.send("POST", "/gauge/new", Map.of("title", List.of("幾寅")));

    assertThat(new String(question.body(), UTF_8)).contains("空知川 幾寅（南富良野町）");
    assertThat(all(RecordType.GAUGE_POSITION)).isEmpty();
  }

  @Test
  void theDutyListHasOneCardForEveryGaugeAndHour() {
    read("3.00");
    save(RecordType.GAUGE, "gauge", "tengubashi", "level", "5.40");

    assertThat(user.get("/duties")).containsOnlyOnce("<section class=\"card").contains("内訳（");
  }

  @Test
  void everyOpenDutyIsNamed() {
    signal("tsunami", "emergency");
    signal("intensity", "6-");

    assertThat(inView(user.get("/")))
        .contains("海岸から人を退避させ", "特別警報を住民に知らせる（法定の義務）", "第1報を道と消防庁の両方に入れる", "ほかにやること");
  }

  @Test
  void aWarningInACriterionGoesByItsUsualName() {
    String answer = user.form("?type=signal&signal=tsunami").type("value", "emergency").save();

    assertThat(answer).contains("津波警報以上の発表").doesNotContain("津波が");
  }
}

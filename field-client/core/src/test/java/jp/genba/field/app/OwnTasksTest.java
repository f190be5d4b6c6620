package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.web.http.Reply;
import org.junit.jupiter.api.Test;

class OwnTasksTest extends AppTestBase {
  private FieldRecord decide(RecordType type, Object... fields) {
    return device.write(
        own ->
            new Recorder(
                    own.ledger(),
                    new Author("本部", own.author().office(), true),
                    new Ids(new Random()),
                    Moment.of(clock))
                .create(type, Json.of(fields)));
  }

  private FieldRecord give() {
    return decide(
        RecordType.TASK,
        "kind",
        "check",
        "title",
        "<b>水位</b>を見る",
        "to",
        "巡視員A",
        "gauge",
        "shinoro");
  }

  private Reply post(String address) {
    return user.send("POST", address, Map.of());
  }

  /** Presses the button with these words. */
  private void press(String page, String words) {
    Matcher button =
        Pattern.compile("hx-post=\"([^\"]*)\"[^>]*>" + words + "<").matcher(user.get(page));
    assertThat(button.find()).as(words).isTrue();
    assertThat(post(button.group(1).replace("&amp;", "&")).status()).isEqualTo(200);
  }

  private List<String> alerts() {
    List<String> told = new ArrayList<>();
    new Alerts(device).tell(alert -> told.add(alert.title().in(Language.JA)));
    return told;
  }

  @Test
  void withNoTaskTheFirstScreenGainsTwoButtonsAndAsksForNoPosition() {
    decide(RecordType.TASK, "kind", "check", "title", "他人の任務", "to", "巡視員B");
    assertThat(user.get("/"))
        .contains("出発する", "救助要請")
        .doesNotContain("任務", "出動中", "data-wants-position");
    post("/outing/position?lat=43.2&lon=141.3&accuracy=5");
    assertThat(all(RecordType.WHEREABOUTS)).isEmpty();
    assertThat(alerts()).isEmpty();
  }

  @Test
  void aTaskIsAcceptedOfflineAndItsReadingFinishesIt() {
    String page = "/task?id=" + give().id();
    assertThat(alerts()).singleElement().asString().contains("任務");
    assertThat(user.get("/")).contains("&lt;b&gt;水位", "返事をしてください");
    assertThat(user.get("/map/points")).contains("水位</b>を見る");
    press(page, "引き受けて出発");
    assertThat(user.get("/new")).contains("出動中", "data-wants-position");
    post("/outing/position?lat=43.2&lon=141.3&accuracy=5");
    assertThat(user.get("/")).contains("引受済み", "位置を記録しています").doesNotContain("data-wants-position");
    user.form(READING).type("level", "2.1").save();
    assertThat(user.get("/")).doesNotContain("を見る");
    pass(Duration.ofMinutes(61));
    assertThat(alerts()).containsExactly("無事の連絡");
    press("/records", "無事です");
    press("/", "戻りました");
    assertThat(user.get("/")).doesNotContain("出動中");
  }

  @Test
  void aRecallStaysOnEveryPageUntilItIsAcknowledged() {
    String page = "/task?id=" + give().id();
    decide(RecordType.RECALL, "reason", "大津波警報");
    assertThat(user.get(page)).contains("作業をやめて退避").doesNotContain("引き受け");
    press("/entry" + READING, "了解");
    assertThat(user.get("/records")).doesNotContain("退避指示");
    assertThat(user.get("/")).contains("退避指示");
    post("/outing/out");
    assertThat(user.get("/records")).contains("退避指示", "大津波警報").doesNotContain("/acknowledge");
  }

  @Test
  void aCallThatCannotLeaveSaysSoAndOffersTheTelephoneAndTheRadio() {
    post("/outing/out");
    post("/outing/position?lat=43.2&lon=141.3&accuracy=5");
    press("/help", "長押しで救助を要請");
    assertThat(user.get("/help"))
        .contains("まだ本部に届いていません", "tel:119", "至急、至急", "北緯43.20000度")
        .doesNotContain("届きました");
    assertThat(user.get("/courier")).contains("救助要請 巡視員A");
    assertThat(post("/settings?inspector=B").status())
        .as("a new name while calling")
        .isEqualTo(422);
    press("/help", "救助要請を取り消す");
    assertThat(user.get("/help")).contains("取り消しは、まだ本部に届いていません");
  }

  @Test
  void aDrillsCallIsADrillAndARealOneCanStillBeMade() {
    new Preferences(Language.JA, "", true).saveTo(device);
    post("/help");
    assertThat(all(RecordType.SOS)).extracting(FieldRecord::drill).containsExactly(true);
    assertThat(user.get("/help")).doesNotContain("tel:119");
    press("/help", "長押しで本当の救助を要請");
    assertThat(all(RecordType.SOS))
        .extracting(FieldRecord::drill)
        .containsExactlyInAnyOrder(true, false);
    assertThat(user.get("/help")).contains("訓練ではありません", "tel:119");
  }

  private void warnOfATsunamiInTwoHours() {
    save(
        RecordType.SIGNAL,
        "signal",
        "tsunami",
        "value",
        "warning",
        "arrival",
        clock.plus(Duration.ofHours(2)));
  }

  @Test
  void aDeviceThatHasLostTheTimePromisesNoMinutes() {
    FieldRecord gate =
        decide(RecordType.TASK, "kind", "gate", "title", "閉鎖", "to", "巡視員A", "gate", "港の水門");
    warnOfATsunamiInTwoHours();
    assertThat(user.get("/")).contains("退避まで あと100分").doesNotContain("作業をやめて退避");
    clock = Instant.EPOCH;
    assertThat(user.get("/")).contains("残り時間が分かりません");
    assertThat(user.get("/task?id=" + gate.id())).contains("作業をやめて退避");
  }

  @Test
  void aTsunamiStandsOnEveryPageAlsoForSomeoneWhoHasNotGoneOut() {
    assertThat(user.get("/entry?type=building")).doesNotContain("退避まで");
    warnOfATsunamiInTwoHours();
    assertThat(user.get("/entry?type=building")).contains("津波警報 石狩市：退避まで あと100分");
    assertThat(user.get("/")).containsOnlyOnce("退避まで");
    pass(Duration.ofMinutes(1));
    save(RecordType.SIGNAL, "signal", "tsunami", "value", "emergency");
    assertThat(user.get("/entry?type=building")).contains("大津波警報 石狩市：退避まで あと99分");
    pass(Duration.ofMinutes(1));
    save(RecordType.SIGNAL, "signal", "tsunami", "value", "none");
    assertThat(user.get("/entry?type=building")).doesNotContain("退避まで");
  }

  @Test
  void aDrillsTsunamiIsMarkedBeforeItsGrade() {
    new Preferences(Language.JA, "", true).saveTo(device);
    save(RecordType.SIGNAL, "signal", "tsunami", "value", "emergency", "drill", true);
    assertThat(user.get("/records")).contains("【訓練】 大津波警報 石狩市：");
  }

  @Test
  void aCallMadeBeforeAnyPositionTakesTheFirstOneWithIt() {
    press("/help", "長押しで救助を要請");
    pass(Duration.ofSeconds(5));
    post("/outing/position?lat=43.2&lon=141.3&accuracy=5");
    assertThat(Position.of(all(RecordType.SOS).get(0))).isEqualTo(new Position(43.2, 141.3));
    assertThat(user.get("/courier")).contains("北緯43.20000度");
  }

  @Test
  void aCallOutIsOnTheFirstScreenUntilItIsAnsweredOrOld() {
    decide(RecordType.TIER, "tier", "3");
    assertThat(user.get("/")).contains("参集・安否を知らせる");
    save(RecordType.CHECK_IN, "member", "巡視員B", "attendance", "arrived");
    assertThat(user.get("/")).contains("参集・安否を知らせる");
    FieldRecord own = save(RecordType.CHECK_IN, "attendance", "arrived");
    assertThat(user.get("/")).doesNotContain("参集・安否を知らせる");
    device.write(recorder -> recorder.edit(own.id(), Json.of("withdrawn", true)));
    pass(Duration.ofDays(4));
    assertThat(user.get("/")).doesNotContain("参集・安否を知らせる");
  }

  @Test
  void aCallsTaskTakesMoreRecordsAfterTheFirstHasFinishedIt() {
    FieldRecord call = decide(RecordType.RESIDENT_CALL, "reported", "家がつぶれて人が中にいる");
    String page =
        "/task?id="
            + decide(
                    RecordType.TASK,
                    "kind",
                    "check",
                    "title",
                    "確認",
                    "to",
                    "巡視員A",
                    "origin",
                    call.id(),
                    "place",
                    "花畔1丁目")
                .id();
    assertThat(user.get(page)).doesNotContain("ほかにもあれば");
    save(RecordType.BUILDING, "use", "dwelling", "grade", "destroyed", "place", "花畔1丁目");
    assertThat(user.get(page)).contains("ほかにもあれば", "type=casualty");
  }
}

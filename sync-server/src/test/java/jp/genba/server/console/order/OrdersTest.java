package jp.genba.server.console.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.order.Announcement;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.Language;
import jp.genba.web.http.Url;
import jp.genba.web.view.Input;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** Issuing, raising, declining and lifting orders. */
class OrdersTest extends ConsoleTestBase {
  private static final String HORO = "/order/new?town=01235&site=horo";
  private static final String SHINORO = "/order/new?town=01235&site=shinoro";
  private static final String SUGGESTION = "解除を検討できます";

  private ConsoleClient officer;

  @BeforeEach
  void signIn() {
    officer = as(Role.MUNICIPAL, "01235");
  }

  private void reading(double level, int minutesAgo) {
    enter(
        RecordType.GAUGE,
        "municipality",
        "01235",
        "gauge",
        "shinoro",
        "level",
        level,
        "at",
        Instant.now().minusSeconds(60L * minutesAgo));
  }

  private void signal(String site, String signal, Object value, int minutesAgo) {
    enter(
        RecordType.SIGNAL,
        "municipality",
        "01235",
        "site",
        site,
        "signal",
        signal,
        "value",
        value,
        "at",
        Instant.now().minusSeconds(60L * minutesAgo));
  }

  @Test
  void anOrderStandsByDistrictUntilItIsRaisedOrLifted() {
    officer.fill(SHINORO, "level", "3", "district", "八幡町内会", "district", "高岡町内会");
    officer.fill(SHINORO, "level", "4", "district", "八幡町内会");
    reading(1.0, 0);
    assertThat(inForce()).containsExactly("4 [八幡町内会]", "3 [高岡町内会]");

    String first = all(RecordType.ORDER).get(0).id();
    assertThat(officer.post("/order/lift?id=" + first, "record", "a", "district", "八幡町内会").status())
        .as("from a page that is out of date")
        .isEqualTo(400);
    officer.post("/order/lift?id=" + first, "record", "b", "district", "高岡町内会");
    assertThat(inForce()).containsExactly("4 [八幡町内会]");
  }

  @Test
  void levelFiveIsNeverIssuedTwiceEvenForAnotherHazardAndAFollowUpIsOffered() {
    officer.fill(HORO, "level", "5", "district", "幌自治会");
    String landslide = "?town=01235&hazard=landslide";

    assertThat(officer.fill("/order/new" + landslide, "level", "5", "other", "幌自治会").text())
        .contains("すでに出ています");
    assertThat(officer.post("/order/preview" + landslide, "level", "5", "other", "幌自治会").text())
        .contains("続報です");
    assertThat(all(RecordType.ORDER)).hasSize(1);
  }

  @Test
  void decidingNotToIssueNeedsAReasonAndAnswersOnlyThatLevel() {
    reading(4.95, 5);
    String districts =
        String.join("、", Plans.bundled().of(ISHIKARI).site("shinoro").orElseThrow().districts());
    assertThat(
            officer.fill(SHINORO, "decision", "declined", "level", "4", "other", districts).text())
        .contains("理由を入力");
    officer.fill(
        SHINORO, "decision", "declined", "level", "4", "other", districts, "reason", "すでに下降に転じた");

    assertThat(inForce()).isEmpty();
    assertThat(officer.get("/").text()).doesNotContain("まだ判断されていません");
    reading(5.4, 0);
    assertThat(officer.get("/").text()).contains("まだ判断されていません");
    assertThat(officer.get("/order?id=" + all(RecordType.ORDER).get(0).id()).text())
        .as("the evidence as it stood")
        .contains("4.95 m")
        .doesNotContain("5.40 m");
  }

  @Test
  void liftingAtAMainGaugeIsSuggestedOnlyWhenItFallsBelowTheMarkWithNoRainUpstream() {
    reading(5.0, 60);
    officer.fill(SHINORO, "level", "4", "district", "八幡町内会");
    reading(4.7, 20);
    assertThat(officer.get("/orders").text()).as("rain unknown").doesNotContain(SUGGESTION);
    signal("shinoro", "upstream-rain", false, 100);
    assertThat(officer.get("/orders").text()).as("old news of the rain").doesNotContain(SUGGESTION);
    signal("shinoro", "upstream-rain", false, 10);
    assertThat(officer.get("/orders").text()).contains(SUGGESTION);
    enter(
        RecordType.FINDING, "municipality", "01235", "site", "shinoro", "finding", "abnormal-leak");
    assertThat(officer.get("/orders").text()).as("a clause is met").doesNotContain(SUGGESTION);
  }

  @Test
  void liftingAtASmallRiverIsSuggestedOnceItsColourHasFallen() {
    signal("horo", "kikikuru", "red", 30);
    officer.fill(HORO, "level", "3", "district", "幌自治会");
    assertThat(officer.get("/orders").text()).doesNotContain(SUGGESTION);
    signal("horo", "kikikuru", "yellow", 0);
    assertThat(officer.get("/orders").text()).contains(SUGGESTION);
  }

  @Test
  void theMailFitsAndAShelterUnfitForFloodsIsNeverOfferedOrNamed() {
    FieldRecord fit =
        enter(RecordType.SHELTER, "municipality", "01235", "title", "高台小学校", "hazards", "flood");
    FieldRecord unfit =
        enter(
            RecordType.SHELTER, "municipality", "01235", "title", "川沿い会館", "hazards", "earthquake");
    assertThat(officer.get(SHINORO).text()).contains("高台小学校").doesNotContain("川沿い会館");
    String districts =
        String.join("、", Plans.bundled().of(ISHIKARI).site("shinoro").orElseThrow().districts());
    officer.fill(
        SHINORO, "level", "4", "other", districts, "shelter", fit.id(), "shelter", unfit.id());

    Announcement texts =
        Announcement.of(
            Order.of(all(RecordType.ORDER).get(0)), Plans.bundled(), new Orders(List.of()));
    assertThat(texts.broadcast().in(Language.JA))
        .contains(districts, "石狩川", "高台小学校")
        .doesNotContain("川沿い会館");
    assertThat(texts.mail().in(Language.JA))
        .hasSizeBetween(150, 200)
        .contains("避難指示", "高台小学校", "本町地区", "厚田区聚富地区");
  }

  @Test
  void aLiftingInCapRefersToItsOrderAndKeepsTextAsText() throws Exception {
    officer.fill(HORO, "level", "4", "other", "<幌&浜>");
    String issued = all(RecordType.ORDER).get(0).id();
    officer.post("/order/lift?id=" + issued, "record", "a", "district", "<幌&浜>");
    byte[] xml = officer.get("/order/cap?id=" + all(RecordType.ORDER).get(1).id()).bytes();
    Element alert =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml))
            .getDocumentElement();
    Function<String, String> text =
        name -> alert.getElementsByTagName(name).item(0).getTextContent();

    assertThat(alert.getNamespaceURI()).isEqualTo("urn:oasis:names:tc:emergency:cap:1.2");
    assertThat(Stream.of("status", "msgType", "responseType", "areaDesc").map(text))
        .containsExactly("Actual", "Update", "AllClear", "石狩市 <幌&浜>");
    assertThat(text.apply("references"))
        .matches("genba\\.01235," + issued + ",[-\\d]{10}T[:\\d]{8}\\+09:00");
  }

  @ParameterizedTest
  @CsvSource({
    "tsunami, 4, 高台, 親戚",
    "tsunami, 3, 高台, 親戚",
    "landslide, 5, 崖や沢, 高い所",
    "fire, 4, 危険な場所, 高い所",
    "volcano, 5, 命, 高い所",
    "earthquake, 4, 地震による被害, 地震の危険",
    "surge, 5, 高い所, 崖"
  })
  void residentsAreToldWhatIsSafeInThatHazard(
      String hazard, String level, String said, String unsaid) {
    officer.fill("/order/new?town=01235&hazard=" + hazard, "level", level, "other", "本町");

    Announcement texts =
        Announcement.of(
            Order.of(all(RecordType.ORDER).get(0)), Plans.bundled(), new Orders(List.of()));
    assertThat(List.of(texts.broadcast(), texts.mail()))
        .allSatisfy(text -> assertThat(text.in(Language.JA)).contains(said).doesNotContain(unsaid));
  }

  @Test
  void anOverflowThatWasSeenIsOfferedAsHavingHappened() {
    String ticked = "name=\"occurred\" value=\"true\" checked";
    reading(5.4, 0);
    assertThat(officer.get(SHINORO).text()).doesNotContain(ticked);
    enter(RecordType.FINDING, "municipality", "01235", "site", "shinoro", "finding", "overflow");
    assertThat(officer.get(SHINORO).text()).contains(ticked);
  }

  @Test
  void aDecisionRecordedAfterwardsKeepsItsTimeAndTheEvidenceOfThatTime() {
    reading(4.95, 130);
    reading(5.4, 1);
    Instant decided = Instant.now().minusSeconds(7200).truncatedTo(ChronoUnit.MINUTES);
    Function<Instant, String> decide =
        at ->
            officer.fill(SHINORO, "level", "4", "district", "八幡町内会", "at", Input.local(at)).text();
    officer.fill(HORO, "level", "3", "district", "幌自治会");
    assertThat(decide.apply(decided)).doesNotContain("日時");

    FieldRecord order = all(RecordType.ORDER).get(0);
    assertThat(order.at()).isEqualTo(decided);
    assertThat(order.text("evidence")).contains("4.95 m").doesNotContain("5.40 m");
    assertThat(decide.apply(decided.minusSeconds(60))).contains("すでに記録されています");
    assertThat(decide.apply(decided.plus(Duration.ofDays(1)))).contains("未来");
    assertThat(all(RecordType.ORDER)).hasSize(2);
  }

  private void tsunami(String grade, Instant at) {
    enter(
        RecordType.SIGNAL, "municipality", "01235", "signal", "tsunami", "value", grade, "at", at);
  }

  @Test
  void aWarningOfTheMinuteThatWasTypedIsAmongTheEvidence() {
    Instant minute = Instant.now().minusSeconds(600).truncatedTo(ChronoUnit.MINUTES);
    tsunami("warning", minute.plusSeconds(20));
    tsunami("emergency", minute.plusSeconds(60));

    officer.fill(
        "/order/new?town=01235&hazard=tsunami",
        "level",
        "4",
        "other",
        "浜町",
        "at",
        Input.local(minute));

    assertThat(all(RecordType.ORDER).get(0).text("evidence"))
        .contains("津波警報")
        .doesNotContain("大津波警報");
    assertThat(officer.get(Url.of("/order", "id", all(RecordType.ORDER).get(0).id())).text())
        .contains("いまは大津波警報が発表されています");

    officer.fill("/order/new?town=01235&hazard=tsunami", "level", "4", "other", "港町");
    assertThat(officer.get(Url.of("/order", "id", all(RecordType.ORDER).get(1).id())).text())
        .contains("港町")
        .doesNotContain("そのまま放送しないで");
  }
}

package jp.genba.server.console.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Orders that meet in one district, and orders for a stream that no plan has. */
class SeveralOrdersTest extends ConsoleTestBase {
  private static final String HORO = "/order/new?town=01235&site=horo";
  private static final String TSUNAMI = "/order/new?town=01235&hazard=tsunami";
  private static final String LANDSLIDE = "/order/new?town=01235&hazard=landslide";
  private static final String UNDECIDED = "まだ判断されていません";

  private ConsoleClient officer;

  @BeforeEach
  void signIn() {
    officer = as(Role.MUNICIPAL, "01235");
  }

  private void leak(String site, String finding) {
    enter(RecordType.FINDING, "municipality", "01235", "site", site, "finding", finding);
  }

  private static String districts(String site) {
    return String.join("、", Plans.bundled().of(ISHIKARI).site(site).orElseThrow().districts());
  }

  private String id(int index) {
    return all(RecordType.ORDER).get(index).id();
  }

  @Test
  void anOrderForOneHazardLeavesAnothersInForce() {
    officer.fill(TSUNAMI, "level", "4", "other", "本町");
    officer.fill(LANDSLIDE, "level", "3", "other", "本町");
    assertThat(inForce()).containsExactly("4 [本町]", "3 [本町]");
    officer.post("/order/lift?id=" + id(1), "record", "a", "district", "本町");
    assertThat(inForce()).containsExactly("4 [本町]");
    assertThat(officer.get("/situation").text()).contains("本町");
  }

  @Test
  void anOrderForAnotherHazardDoesNotAnswerARiversCriterion() {
    leak("horo", "abnormal-leak");
    officer.fill(LANDSLIDE, "level", "4", "other", districts("horo"));
    assertThat(officer.get("/").text()).contains(UNDECIDED);
    officer.fill("/order/new?town=01235&hazard=flood", "level", "4", "other", districts("horo"));
    assertThat(officer.get("/").text()).as("for every river").doesNotContain(UNDECIDED);
  }

  @Test
  void aDistrictOfTwoRiversIsOfferedForEachUnlessItHasLevelFive() {
    String tengubashi = "/order/new?town=01235&site=tengubashi";
    String shinoro = "/order/new?town=01235&site=shinoro";
    String ticked = "value=\"紅南町内会\" checked";
    leak("tengubashi", "abnormal-leak");
    officer.fill(shinoro, "level", "4", "district", "紅南町内会");
    assertThat(officer.get(tengubashi).text()).contains(ticked);
    officer.fill(shinoro, "level", "5", "district", "紅南町内会");
    assertThat(officer.get(tengubashi).text()).doesNotContain(ticked);
  }

  @Test
  void decidingAgainstAHigherLevelDoesNotAnswerALowerOne() {
    leak("horo", "minor-leak");
    officer.fill(
        HORO, "decision", "declined", "level", "4", "other", districts("horo"), "reason", "まだ早い");
    assertThat(officer.get("/").text()).contains(UNDECIDED);
  }

  @Test
  void aDistrictTypedAnotherWayIsRaisedAndNotListedTwice() {
    officer.fill(TSUNAMI, "level", "3", "other", "花川南第2町内会");
    officer.fill(TSUNAMI, "level", "4", "other", "花川南第２町内会");
    assertThat(inForce()).containsExactly("4 [花川南第２町内会]");
    assertThat(officer.get("/order/cap?id=" + id(1)).text()).contains(id(0));
  }

  @Test
  void anOrderIsLoweredOnlyAfterAQuestion() {
    officer.fill(HORO, "level", "4", "district", "幌自治会");
    List<String> form = new ArrayList<>(officer.get(HORO).hidden());
    form.addAll(List.of("level", "3", "district", "幌自治会"));
    ConsoleClient.Answer question = officer.post(HORO, form);
    assertThat(inForce()).containsExactly("4 [幌自治会]");
    assertThat(question.text()).contains("引き下げ");
    form.addAll(question.hidden());
    officer.post(HORO, form);
    assertThat(inForce()).containsExactly("3 [幌自治会]");
  }

  @Test
  void nobodyIsToldToWaitOrGoHomeWhileAnotherOrderStands() {
    String stands = "本町には、津波の「避難指示」が引き続き出ています";
    officer.fill(TSUNAMI, "level", "4", "other", "本町");
    assertThat(
            officer
                .post("/order/preview?town=01235&hazard=landslide", "level", "3", "other", "本町")
                .text())
        .contains(stands);
    officer.fill(LANDSLIDE, "level", "3", "other", "本町");
    officer.post("/order/lift?id=" + id(1), "record", "a", "district", "本町");
    assertThat(officer.get("/order?id=" + id(2)).text().split("緊急速報メールの案"))
        .hasSize(2)
        .allSatisfy(text -> assertThat(text).contains(stands, "土砂災害").doesNotContain("帰るとき"));
    assertThat(officer.get("/order/cap?id=" + id(2)).text()).doesNotContain("AllClear");

    officer.post("/order/lift?id=" + id(0), "record", "b", "district", "本町");
    assertThat(officer.get("/order/cap?id=" + id(3)).text()).contains("AllClear", "帰るとき");
  }

  @Test
  void thePageOfAnOrderThatHasEndedSaysSo() {
    officer.fill(TSUNAMI, "level", "3", "other", "本町");
    assertThat(officer.get("/order?id=" + id(0)).text()).doesNotContain("発令中ではありません");
    officer.fill(TSUNAMI, "level", "4", "other", "本町");
    assertThat(officer.get("/order?id=" + id(0)).text()).contains("発令中ではありません");
  }

  @Test
  void everyListSaysWhatAnOrderIsFor() {
    officer.fill(TSUNAMI, "level", "4", "other", "本町");
    officer.fill(HORO, "level", "3", "district", "幌自治会");
    for (String page : List.of("/diary", "/paper/diary", "/situation")) {
      assertThat(officer.get(page).text()).as(page).contains("津波", "幌川");
    }
    assertThat(officer.get("/rivers").text()).containsPattern("(?s)高齢者等避難 発令中((?!</li>).)*幌川");
  }

  @Test
  void anOrderCanBeIssuedFromAFindingAtAStreamThatNoPlanHas() {
    ConsoleClient tobetsu = as(Role.MUNICIPAL, "01303");
    FieldRecord finding =
        enter(
            RecordType.FINDING,
            "municipality",
            "01303",
            "place",
            "材木沢",
            "finding",
            "abnormal-leak");
    assertThat(tobetsu.get("/").text()).contains(UNDECIDED);
    ConsoleClient.Answer answer =
        tobetsu.fill(
            Url.of("/order/new", "town", "01303", "site", "finding:" + finding.id()),
            "level",
            "4",
            "other",
            "元町");
    assertThat(answer.status()).as(answer.text()).isEqualTo(303);
    assertThat(tobetsu.get("/").text()).doesNotContain(UNDECIDED);
    assertThat(tobetsu.get("/order?id=" + id(0)).text()).contains("材木沢").doesNotContain("finding:");
    tobetsu.post("/order/lift?id=" + id(0), "record", "a", "district", "元町");
    assertThat(tobetsu.get("/").text()).as("lifted while it still leaks").contains(UNDECIDED);
  }

  @Test
  void theFormShowsWhatIsInForceAndNoMunicipalityIsChosenForABureau() {
    officer.fill(TSUNAMI, "level", "4", "other", "本町");
    assertThat(officer.get("/order/new?hazard=landslide").text())
        .containsSubsequence("避難指示 発令中", "津波");
    ConsoleClient bureau = as(Role.BUREAU, "ishikari");
    assertThat(bureau.get("/orders").text())
        .containsPattern("name=\"town\">\\s*<option value=\"\" selected");
    assertThat(bureau.get("/order/new?town=&hazard=flood").text()).contains("市町村を選んでください");
  }

  @Test
  void anImportedOrderWithItsEvidenceInPlainWordsBreaksNoPage() {
    enter(RecordType.FINDING, "municipality", "01235", "place", "沢", "finding", "minor-leak");
    enter(
        RecordType.ORDER,
        "municipality",
        "01235",
        "action",
        "issued",
        "alertLevel",
        3,
        "districts",
        "本町",
        "evidence",
        "{電話} 巡視員の報告");
    assertThat(officer.get("/").text()).contains(UNDECIDED);
    assertThat(officer.get("/order?id=" + id(0)).text()).contains("{電話} 巡視員の報告");
  }
}

package jp.genba.importing;

import static jp.genba.importing.Desk.fixture;
import static jp.genba.importing.Desk.notes;
import static jp.genba.importing.Desk.read;
import static jp.genba.importing.Desk.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Signal;
import jp.genba.rule.Facts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TelegramsTest {
  private static final String WARNING = fixture("warning.xml");

  private static String telegram(String title, String body) {
    return WARNING
        .replace("気象警報・注意報（Ｒ０６）（大雨）", title)
        .replaceFirst("(?s)<Body>.*</Body>", "<Body>" + body + "</Body>");
  }

  private static String later(String telegram, int minutes, String act) {
    return telegram
        .replace("00:00:00Z", "00:" + minutes + ":00Z")
        .replace("09:00:00+", "09:" + minutes + ":00+")
        .replace("<InfoType>発表", "<InfoType>" + act);
  }

  private static String old(String items) {
    return telegram("気象警報・注意報（Ｈ２７）", "<Warning type='気象警報・注意報（市町村等）'>" + items + "</Warning>");
  }

  private static String item(String area, String kind) {
    return "<Item><Kind>" + kind + "</Kind><Area><Code>" + area + "</Code></Area></Item>";
  }

  private static List<String> signals(String telegram) {
    return values(read(telegram), "municipality", "signal", "value");
  }

  private static String tsunami(String code) {
    return telegram(
        "津波警報・注意報・予報a",
        "<Tsunami><Forecast><Item><Area><Code>110</Code></Area><Category><Kind><Code>"
            + code
            + "</Code></Kind></Category></Item></Forecast></Tsunami>");
  }

  private static List<String> standing(Desk desk, String type, String... fields) {
    return values(
        desk.records().stream()
            .filter(record -> record.type().equals(type))
            .map(FieldRecord::toJson)
            .toList(),
        fields);
  }

  @Test
  void aNewWarningSpeaksOnlyOfItsOwnKind() {
    assertThat(signals(WARNING))
        .containsExactly("01235 rain danger", "01303 rain none", "01203 rain advisory");
  }

  @Test
  void eachOfficeKeepsItsOwnAndTheSameTelegramAddsNothingAnywhere() {
    Desk town = new Desk("01235");
    Desk bureau = new Desk("ishikari");
    town.save(WARNING);
    bureau.save(WARNING.replace("\n", "\r\n"));
    bureau.pull(town);
    assertThat(town.held("municipality")).containsExactly("01235");
    assertThat(bureau.held("municipality")).containsExactlyInAnyOrder("01235", "01303");
    assertThat(bureau.save(WARNING).counts()).isEqualTo(new Imported.Counts(0, 0, 2, 1, 0));
  }

  @Test
  void theOldRainWarningSplitsByItsConditionAndNeverLowersTheNew() {
    String old =
        old(
            item(
                "0123500",
                "<Code>03</Code><Condition>土砂災害</Condition><Attention><Note>土砂災害警戒</Note><Note>浸水注意</Note></Attention>"));
    assertThat(signals(old))
        .hasSize(8)
        .contains("01235 landslide warning", "01235 rain advisory", "01235 flood none");
    Desk town = new Desk("01235");
    town.save(WARNING);
    town.save(later(old, 10, "発表"));
    Facts facts =
        new Facts(
            town.ledger, Desk.NOW, false, Plans.bundled().of(Hokkaido.office("01235")).timing());
    assertThat(
            facts
                .inMunicipality(Hokkaido.municipality("01235"), Signal.RAIN)
                .standing()
                .orElseThrow()
                .record()
                .text("value"))
        .isEqualTo("danger");
    assertThat(town.held("signal", "value", "source"))
        .contains("rain danger JMA VPWW55", "rain advisory JMA VPWW53/54");
  }

  @Test
  void theGravestOfATownsAreasCounts() {
    assertThat(
            signals(
                old(
                    item("0120601", "<Code>15</Code>")
                        + item("0120602", "<Code>05</Code>")
                        + item("0120603", "<Status>発表警報・注意報はなし</Status>"))))
        .hasSize(8)
        .contains("01206 wind warning");
  }

  @Test
  void anUnknownKindLiftsNothing() {
    String unknown = old(item("0123500", "<Name>新しい警報</Name><Code>99</Code>"));
    assertThat(read(unknown)).isEmpty();
    assertThat(notes(unknown)).contains("新しい警報");
  }

  @Test
  void drillsAreMarkedTestsIgnoredAndOtherPrefecturesSaidToBeSo() {
    assertThat(values(read(WARNING.replace("通常", "訓練")), "drill")).containsOnly("true");
    assertThat(read(WARNING.replace("通常", "試験"))).isEmpty();
    assertThat(notes(WARNING.replace("<Code>01", "<Code>02")))
        .contains("nothing about a municipality of Hokkaido");
  }

  @Test
  void correctionsAndCancellationsGiveOneResultInEveryOrder() {
    List<String> telegrams =
        new ArrayList<>(
            List.of(
                WARNING,
                later(WARNING.replace("<Code>43", "<Code>10"), 10, "発表"),
                later(WARNING.replace("<Code>43", "<Code>03"), 20, "訂正"),
                later(WARNING.replace("<Code>43", "<Code>33"), 30, "発表"),
                later(WARNING, 40, "取消")));
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      Collections.shuffle(telegrams, random);
      Desk town = new Desk("01235");
      telegrams.forEach(town::save);
      assertThat(standing(town, "signal", "value")).containsExactly("danger", "warning");
    }
  }

  @Test
  void aCancellationFindsRecordsThatCameBySyncButNotADrillsRealOnes() {
    Desk bureau = new Desk("ishikari");
    bureau.save(WARNING);
    Desk other = new Desk("ishikari");
    other.pull(bureau);
    other.save(later(WARNING, 10, "取消").replace("通常", "訓練"));
    assertThat(standing(other, "signal", "value")).hasSize(2);
    other.save(later(WARNING, 10, "取消"));
    assertThat(standing(other, "signal", "value")).isEmpty();
  }

  @Test
  void aCancellationWithdrawsAWholeTsunamiInEveryOrderAndAsksForThePresentState() {
    List<String> telegrams =
        new ArrayList<>(
            List.of(
                tsunami("51"),
                later(tsunami("62"), 10, "発表"),
                later(tsunami("62"), 20, "取消"),
                later(tsunami("71"), 30, "発表")));
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      Collections.shuffle(telegrams, random);
      Desk bureau = new Desk("ishikari");
      telegrams.forEach(bureau::save);
      assertThat(standing(bureau, "signal", "value")).containsExactly("none");
      assertThat(standing(bureau, "warning-gap", "municipality", "cause"))
          .containsExactly("01235 cancelled");
    }
  }

  @Test
  void aCancellationThatCameBySyncWithdrawsATelegramThatIsReadLater() {
    Desk bureau = new Desk("ishikari");
    bureau.save(later(tsunami("51"), 20, "取消"));
    assertThat(standing(bureau, "warning-gap", "cause")).isEmpty();
    Desk town = new Desk("01235");
    town.pull(bureau);
    town.save(tsunami("51"));
    assertThat(standing(town, "signal", "value")).isEmpty();
  }

  @Test
  void aRiverForecastWithOnlyAHeadlineCountsForTheStationsOfItsStretch() {
    String headline = fixture("river-headline.xml");
    assertThat(values(read(headline), "municipality", "site", "value"))
        .containsExactly(
            "01228 g2075700400001 warning",
            "01432 g2075700400010 warning",
            "01424 g2075700400016 warning",
            "01210 g2075700400020 warning",
            "01217 g2075700400040 warning",
            "01235 shinoro warning");
    assertThat(notes(headline)).contains("only a headline", "was given to", "篠路");
    assertThat(values(read(headline.replace("<Code>30", "<Code>10")), "value"))
        .hasSize(6)
        .containsOnly("none");
    String unknownStretch = headline.replace("810103000102", "810199000100");
    assertThat(read(unknownStretch)).isEmpty();
    assertThat(notes(unknownStretch))
        .contains("only a headline", "no advice uses it")
        .doesNotContain("was given to", "nothing about");
    assertThat(notes(headline.replace("810103000102", "820209000400"))).contains("nothing about");
  }

  @Test
  void aNotifiedRiverIsReadForTheSiteOfItsStation() {
    String notified =
        fixture("river-headline.xml")
            .replace("指定河川洪水予報", "水位周知河川に関する情報")
            .replace("石狩川下流レベル３氾濫警報", "当別川レベル４氾濫危険情報")
            .replace("<Code>30", "<Code>40")
            .replace(
                "<Body/>",
                """
                <Body><AdditionalInfo><FloodForecastAddition><HydrometricStationPart><Area>
                <Name>樺戸水位観測所</Name><Code>81010300990000001</Code><Location>当別町</Location>
                </Area></HydrometricStationPart></FloodForecastAddition></AdditionalInfo></Body>
                """);
    Desk town = new Desk("01235");
    town.save(notified);
    assertThat(town.held("site", "value", "source")).containsExactly("kabato danger JMA VXSU");
    assertThat(values(read(notified.replace("当別川", "別の川")), "municipality"))
        .as("a station of the same name on another river")
        .containsExactly("01303");
  }

  @Test
  void aWarningForHokkaidoThatGivesNothingIsNotSaidToBeAboutElsewhere() {
    assertThat(notes(telegram("気象警報・注意報（Ｈ２７）", ""))).contains("concerns Hokkaido");
  }

  @Test
  void eachStationOfARiverHasItsOwnLevelWhateverTheHeadline() {
    String forecast = fixture("river-forecast.xml");
    assertThat(values(read(forecast), "municipality", "site", "signal", "value"))
        .contains("01430 g2075700400020 flood-forecast danger");
    Desk town = new Desk("01235");
    town.save(forecast);
    assertThat(town.held("gauge", "level", "site", "signal", "value"))
        .containsExactlyInAnyOrder(
            "shinoro 3.1", "shinoro forecast-peak 3.45", "shinoro flood-forecast caution");
  }

  @Test
  void wardsCountForSapporoAndASilentMeterIsNotTakenForCalm() {
    String quake =
        telegram(
            "震源・震度に関する情報",
            """
            <Intensity><Observation><Pref><Area><Code>101</Code><MaxInt>4</MaxInt>
            <City><Code>0110200</Code><MaxInt>4</MaxInt></City><City><Code>0111000</Code><MaxInt>3</MaxInt></City>
            <City><Code>0121700</Code><Condition>震度５弱以上未入電</Condition></City></Area>
            <Area><Code>167</Code><MaxInt>3</MaxInt></Area></Pref></Observation></Intensity>
            """);
    assertThat(signals(quake))
        .contains(
            "01100 intensity 4",
            "01217 intensity 5-",
            "01235 regional-intensity 4",
            "01663 regional-intensity 3")
        .noneMatch(signal -> signal.startsWith("01235 intensity"));
  }

  @Test
  void aTsunamiWarningReachesOnlyTheCoastOfItsDistrict() {
    Desk bureau = new Desk("ishikari");
    bureau.save(tsunami("53"));
    assertThat(bureau.held("municipality", "value")).containsExactly("01235 emergency");
  }

  @ParameterizedTest
  @CsvSource({"レベル３（入山規制）,3", "火口周辺危険,2", "入山危険,3", "居住地域厳重警戒,4"})
  void eachVolcanoIsItsOwnSource(String kind, String level) {
    String volcano =
        telegram(
            "噴火警報・予報",
            "<VolcanoInfo type='噴火警報・予報（対象火山）'><Item><Kind><Name>"
                + kind
                + "</Name></Kind><Areas><Area><Name>恵庭岳</Name></Area></Areas></Item></VolcanoInfo>"
                + "<VolcanoInfo type='噴火警報・予報（対象市町村等）'><Item><Kind><Name>火口周辺警報</Name></Kind><Areas><Area><Code>0122400</Code></Area></Areas></Item></VolcanoInfo>");
    assertThat(values(read(volcano), "municipality", "value", "source"))
        .containsExactly("01224 " + level + " JMA VFVO50 恵庭岳");
  }

  @Test
  void aLandslideAlertAndItsLiftingStandApartFromTheWarning() {
    String alert =
        telegram(
            "土砂災害警戒情報",
            "<Warning type='土砂災害警戒情報'>"
                + item("0123500", "<Code>3</Code>")
                + item("0130300", "<Code>1</Code>")
                + "</Warning>");
    assertThat(values(read(alert), "value", "source"))
        .containsExactly("danger JMA VXWW50", "none JMA VXWW50");
  }

  @Test
  void recordRainGoesToTheTownThatIsNamedAndNotToOneWithinItsName() {
    String rain =
        telegram("記録的短時間大雨情報", "")
            .replace("大雨警報・注意報", "記録的短時間大雨情報")
            .replace(
                "</Head>",
                "<Headline><Text>小清水町付近で約100ミリ</Text><Information><Item><Areas><Area><Code>013010</Code></Area></Areas></Item></Information></Headline></Head>");
    assertThat(signals(rain)).containsExactly("01547 record-rain true");
  }

  @Test
  void noEntityIsEverRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String telegram =
        WARNING
            .replace(
                "<Report ",
                "<!DOCTYPE Report [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><Report ")
            .replace("後志地方", "&e;");
    assertThatThrownBy(() -> read(telegram)).hasMessageContaining("DOCTYPE");
  }
}

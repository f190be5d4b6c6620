package jp.genba.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.duty.Desk;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FormRow;
import jp.genba.record.RecordType;
import jp.genba.staffing.Staffing;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.trial.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled plans at their boundaries. The cases are model-labelled from the plans' tables. */
class BundledPlansTest {
  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String file : List.of("staffing", "plans")) {
      for (String line :
          Files.readAllLines(
              Path.of(System.getProperty("genba.root"), "fixtures/cases", file + ".jsonl"))) {
        JsonObject json = Json.object(line);
        cases.add(Arguments.of(Json.requiredString(json, "id"), json));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachCaseComesOutAsWorked(String id, JsonObject line) {
    assertThat(
            new Trial(line, Plans.bundled(), false, Language.EN)
                .differences().stream().map(Desk::ja))
        .as(id)
        .isEmpty();
  }

  @Test
  void everyOfficeHasTheCommonDutiesAndANumberForTheAgency() {
    Stream.<Office>concat(Hokkaido.municipalities().stream(), Hokkaido.bureaus().stream())
        .map(Plans.bundled()::handbook)
        .forEach(
            handbook -> {
              assertThat(handbook.duty("report-damage")).isPresent();
              assertThat(handbook.directory())
                  .extracting(Plan.Contact::phone)
                  .contains("03-5253-7527");
            });
  }

  @Test
  void anOfficeWithNoPlanSaysSo() {
    assertThat(new Desk("01202").handbook().caveat().map(Desk::ja).orElseThrow())
        .contains("函館市の計画は登録されていません");
    assertThat(new Desk("01663").handbook().caveat()).isEmpty();
  }

  @Test
  void aTownTakesTheNumbersOfItsBureausPlan() {
    Handbook tobetsu = new Desk("当別町").handbook();
    assertThat(tobetsu.contact(Text.plain("bureau")).phone()).isEqualTo("011-204-5818");
    assertThat(tobetsu.duty("pass-flood-call")).isEmpty();
    assertThat(tobetsu.suggestions(RecordType.WEATHER, "river")).containsOnlyKeys("当別川", "材木川");
  }

  @Test
  void everyoneOnARiversListHasANumber() {
    Handbook bureau = new Desk("ishikari").handbook();
    assertThat(bureau.rivers()).hasSize(36);
    assertThat(
            bureau.rivers().stream().flatMap(river -> river.tell().stream()).map(bureau::contact))
        .allSatisfy(contact -> assertThat(contact.phone()).matches("0\\d+-\\d+-\\d{4}"));
  }

  @ParameterizedTest
  @CsvSource({
    "01424, pass-warning, 住民",
    "01424, abnormal-sign, 住民",
    "01663, abnormal-sign, 住民",
    "01236, announce-headquarters, 防災関係機関",
    "ishikari, pass-flood-fighting, 011-611-0306"
  })
  void aDutyNamesThoseWhomThePlanSaysToTell(String office, String duty, String word) {
    Handbook handbook = new Desk(office).handbook();
    assertThat(handbook.duty(duty).orElseThrow().tell())
        .anyMatch(called -> handbook.contact(called).mentions(word));
  }

  @Test
  void theToyohiraDamsListsHaveTheEmergencyNumber() {
    Desk desk = new Desk("ishikari");
    assertThat(desk.handbook().listedFor(desk.add(0, "dam-release dam=藻岩 release=emergency")))
        .hasSize(14)
        .anyMatch(contact -> contact.mentions("110番"));
  }

  @Test
  void hamanakasStaffGoToTheirBasesAtAMajorTsunamiWarningToo() {
    Desk desk = new Desk("01663");
    desk.add(0, "signal signal=tsunami value=emergency");
    assertThat(Staffing.of(desk.handbook().plan(), desk.records, Desk.at(1), false).musters())
        .anyMatch(who -> Desk.ja(who).contains("防災拠点"));
  }

  @Test
  void everyRowOfTheDamageFormHasItsCriterionInBothLanguages() {
    assertThat(FormRow.all())
        .hasSize(88)
        .allSatisfy(
            row ->
                assertThat(row.criterion().in(Language.EN)).isNotEqualTo(Desk.ja(row.criterion())));
    assertThat(Desk.ja(FormRow.find("forest.private.road").criterion())).contains("林業");
    assertThat(Desk.ja(FormRow.find("farm.field.washed-out").criterion())).contains("10%");
  }
}

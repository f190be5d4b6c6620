package jp.genba.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.damage.Sheet;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.SurveyFields;
import jp.genba.relief.ReliefMeter;
import jp.genba.review.Address;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.trial.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
  private static final String UPRIGHT = "'survey':'quake','tilt1':0,'tilt2':0,'tilt3':0,'tilt4':0,";

  private static FieldRecord house(JsonObject fields) {
    return new FieldRecord("", "building", fields, "", "", "", Map.of());
  }

  private static JsonObject report(String fields) {
    return new Case().add("building", "'use':'dwelling'," + fields).report();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'survey':'flood','force':false,'depthCm':9                 | semi-half   | above-floor
          'survey':'flood','force':false,'depthCm':10                | half        | half
          'survey':'flood','force':false,'depthCm':180               | large-half  | half
          'survey':'flood','force':true,'depthCm':0                  | half        | half
          'survey':'flood','force':true,'depthCm':50                 | medium-half | half
          'survey':'flood','force':true,'depthCm':'1.8m'             | destroyed   | destroyed
          'survey':'flood','depthCm':30                              |             | above-floor
          'survey':'flood','flooding':'above-floor','grade':'half'   |             | half
          'survey':'flood','collapsed':true,'certifiedGrade':'準半壊' | semi-half   | partial
          'survey':'quake','foundationPct':75                        | destroyed   | destroyed
          'survey':'quake','foundationPct':74.9                      |             |
          'survey':'quake','tilt1':6,'tilt2':6,'tilt3':6,'tilt4':6   | destroyed   | destroyed
          'survey':'quake','tilt1':7,'tilt2':7,'tilt3':7             |             |
          'certifiedGrade':'minor','floorLossPct':90                 | minor       | partial
          'certifiedGrade':'semi-half','flooding':'below-floor'      | semi-half   | below-floor
          UPRIGHT 'foundationPct':0,'wall1':0,'roof1':0,'grade':'half' |           |
          UPRIGHT 'foundationPct':0,'wall1':0,'roof1':5              | minor       | partial
          UPRIGHT 'foundationPct':0,'wall5':10,'wall1':10,'roof1':0  | minor       | partial
          UPRIGHT 'foundationPct':0,'wall5':10.1,'roof1':0           | semi-half   | partial
          UPRIGHT 'foundationPct':10,'wall5':60,'roof2':100          | destroyed   | destroyed
          """)
  void theAnswersGiveAGradeAndARow(String fields, String grade, String row) {
    JsonObject report = report(fields.replace("UPRIGHT", UPRIGHT));

    assertThat(report.getAsJsonObject("grades").keySet())
        .isEqualTo(grade == null ? Set.of() : Set.of(grade));
    assertThat(report.getAsJsonObject("rows").keySet())
        .isEqualTo(row == null ? Set.of() : Set.of("dwelling." + row));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'survey':'quake','wall1':60,'wall4':41   | Walls: the shares add up to 101 %
          'survey':'quake','roof2':50,'roof5':70   | Roof: the shares add up to 120 %
          'survey':'flood','depthCm':1.2           | For 1.2 m, give 120
          'survey':'flood','houseType':'集合住宅'  | a block of flats
          """)
  void whatTheMethodCannotTakeIsRefusedWithItsCause(String fields, String cause) {
    assertThatThrownBy(() -> report(fields))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void answersTypedWithNoFormHaveTheirSlipsPointedOut() {
    assertThat(
            Text.plain(Assessment.remarks(house(Json.of("depthCm", 2, "flooding", "below-floor"))))
                .in(Language.EN))
        .contains("no survey (flood or quake)", "depthCm=200", "above the floor and not below");
  }

  @Test
  void theArithmeticShowsEachTermAndTheCap() {
    Assessment assessment =
        Assessment.of(
            house(
                Json.of(
                    "survey",
                    "quake",
                    "tilt1",
                    2,
                    "tilt2",
                    2,
                    "tilt3",
                    3,
                    "tilt4",
                    2,
                    "foundationPct",
                    0,
                    "wall1",
                    0,
                    "roof4",
                    11,
                    "roof5",
                    81)));

    assertThat(assessment.grade()).isEqualTo(Grade.MEDIUM_HALF);
    assertThat(Text.plain(assessment.arithmetic()).in(Language.JA))
        .contains(
            "(2 + 2 + 3 + 2) ÷ 4 = 2.25 cm",
            "屋根の程度Ⅴ 81 % → 15 点",
            "屋根は上限の 15 点",
            "傾斜 15 + 屋根 15 = 30 %");
  }

  @Test
  void moreDamageNeverGivesALowerGrade() {
    Random random = new Random(17);
    Set<Integer> reached = new HashSet<>();
    for (int trial = 0; trial < 20_000; trial++) {
      JsonObject before = random.nextBoolean() ? flooded(random) : shaken(random);
      JsonObject after = before.deepCopy();
      String field = List.copyOf(before.keySet()).get(1 + random.nextInt(before.size() - 1));
      if (before.getAsJsonPrimitive(field).isBoolean()) {
        after.addProperty(field, true);
      } else {
        after.addProperty(
            field,
            before.get(field).getAsInt() + 1 + random.nextInt(field.startsWith("tilt") ? 4 : 40));
      }

      assertThat(rank(after)).as("%s, then %s", before, after).isGreaterThanOrEqualTo(rank(before));
      reached.add(rank(before));
    }
    assertThat(reached).as("no damage, and all six grades").hasSize(7);
  }

  private static int rank(JsonObject fields) {
    Assessment assessment = Assessment.of(house(fields));
    assertThat(assessment.isSettled()).isTrue();
    return assessment.grade() == null
        ? -1
        : SurveyFields.GRADES.ids().indexOf(assessment.grade().id());
  }

  private static JsonObject flooded(Random random) {
    return Json.of(
        "survey",
        "flood",
        "collapsed",
        false,
        "force",
        random.nextBoolean(),
        "depthCm",
        random.nextInt(200));
  }

  private static JsonObject shaken(Random random) {
    JsonObject fields =
        Json.of(
            "survey",
            "quake",
            "collapsed",
            false,
            "foundationPct",
            random.nextInt(2) * random.nextInt(80));
    int lean = 1 + random.nextInt(8);
    SurveyFields.TILTS.forEach(corner -> fields.addProperty(corner, random.nextInt(lean)));
    Stream.concat(SurveyFields.WALLS.stream(), SurveyFields.ROOFS.stream())
        .forEach(
            degree -> fields.addProperty(degree, random.nextInt(3) == 0 ? random.nextInt(35) : 0));
    return fields;
  }

  @Test
  void theReportSaysWhatASurveyMovedAndRoundsItsRowOnce() {
    Sheet sheet =
        Sheet.fromJson(
            new Case()
                .add(
                    "building",
                    "'use':'dwelling','grade':'destroyed','certifiedGrade':'large-half','lossYen':400")
                .add(
                    "building",
                    "'use':'dwelling','grade':'half','certifiedGrade':'half','lossYen':400")
                .add(
                    "building",
                    "'use':'dwelling','grade':'partial',"
                        + UPRIGHT
                        + "'foundationPct':0,'wall1':0,'roof1':0")
                .report());

    assertThat(sheet.row("dwelling.half").amount()).isEqualTo(1);
    assertThat(Text.plain(sheet.caveats()).in(Language.JA))
        .contains(
            "「住家被害 全壊」とされた 1 棟を、被害認定調査の結果により「住家被害 半壊」で数えています",
            "「住家被害 一部破損」とされた 1 棟は、被害認定調査の結果により数えていません");
    assertThat(sheet.breakdown().movedOnto(List.of("dwelling.destroyed"))).isEqualTo(-1);
  }

  @Test
  void anInjuryOfUnknownDegreeAndARelatedDeathAreCountedAsWhatTheyAre() {
    JsonObject report =
        new Case()
            .add("casualty", "'condition':'程度不明','count':3")
            .add("casualty", "'condition':'dead','disasterRelated':true")
            .add("casualty", "'condition':'dead'")
            .report();

    assertThat(report.getAsJsonObject("rows").toString())
        .isEqualTo("{\"casualty.dead\":{\"count\":2}}");
    assertThat(
            List.of(report.get("unknownDegree").getAsInt(), report.get("relatedDeaths").getAsInt()))
        .containsExactly(3, 1);
    assertThatThrownBy(
            () -> new Case().add("casualty", "'condition':'minor','disasterRelated':true").report())
        .hasMessageContaining("who is dead");
  }

  @ParameterizedTest
  @CsvSource({
    "北海道空知郡南富良野町字幾寅867番地, 幾寅, 北海道空知郡南富良野町字幾寅",
    "栄町３丁目４－５, 栄町, 栄町3丁目",
    "花川北五条三丁目12, 花川北, 花川北五条三丁目",
    "本町1-2-3, 本町, 本町1-2-",
    "西3条南2丁目7, 西3条南, 西3条南2丁目",
    "東4線12号, 東4線, 東4線",
    "12番地, '', ''"
  })
  void anAddressHasADistrictAndAStreet(String address, String district, String street) {
    assertThat(List.of(Address.district(address, "01462"), Address.street(address)))
        .containsExactly(district, street);
  }

  @Test
  void theReliefMeterNamesTheGroundsThatItCannotJudge() {
    Function<String, String> caveats =
        code ->
            Text.plain(ReliefMeter.of(Hokkaido.municipality(code), Sheet.EMPTY).caveats())
                .in(Language.JA);

    assertThat(caveats.apply("01462")).contains("3号", "12,000", "4号").doesNotContain("区ごと");
    assertThat(caveats.apply("01100")).contains("札幌市は区ごと");
  }
}

package jp.genba.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.record.FormRow;
import jp.genba.trial.Case;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String DWELLING = "'use':'dwelling',";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          building | 'use':'dwelling','floorLossPct':70                           | dwelling.destroyed
          building | 'use':'dwelling','floorLossPct':69.99,'economicLossPct':49.99 | dwelling.half
          building | 'use':'dwelling','economicLossPct':50,'grade':'partial'      | dwelling.destroyed
          building | 'use':'dwelling','economicLossPct':20,'flooding':'above-floor' | dwelling.half
          building | 'use':'dwelling','floorLossPct':19.99,'flooding':'above-floor' | dwelling.above-floor
          building | 'use':'dwelling','grade':'partial','flooding':'below-floor'  | dwelling.below-floor
          building | 'use':'dwelling','floorLossPct':0.1                          | dwelling.partial
          building | 'use':'dwelling','floorLossPct':0                            |
          building | 'use':'dwelling','grade':'half','designatedBody':true        | dwelling.half
          building | 'use':'public','grade':'destroyed'                           | non-dwelling.destroyed.public
          building | 'use':'other','floorLossPct':20                              | non-dwelling.half.other
          building | 'use':'other','flooding':'above-floor'                       |
          building | 'use':'public','grade':'half','designatedBody':true          |
          casualty | 'condition':'injured','treatmentDays':30                     | casualty.severe
          casualty | 'condition':'injured','treatmentDays':29                     | casualty.minor
          casualty | 'condition':'dead','withdrawn':true                          |
          casualty | 'condition':'dead','municipality':'01217'                    |
          damage   | 'item':'civil.port','designatedBody':true                    |
          """)
  void aRecordCountsOnOneRowOrOnNone(String type, String fields, String row) {
    assertThat(new Case().add(type, fields).report().getAsJsonObject("rows").keySet())
        .isEqualTo(row == null ? Set.of() : Set.of(row));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'floorLossPct':80,'valueYen':9000000                      | 9000 | 0
          'floorLossPct':80,'valueYen':9000000,'lossYen':0          | 0    | 0
          'floorLossPct':60,'economicLossPct':30,'valueYen':9000000 | 2700 | 0
          'floorLossPct':60,'economicLossPct':0,'valueYen':9000000  | 5400 | 0
          'floorLossPct':10,'valueYen':4995                         | 1    | 0
          'floorLossPct':10,'valueYen':4994                         | 0    | 0
          'grade':'half','valueYen':9000000                         | 0    | 1
          'flooding':'above-floor','floorLossPct':5,'valueYen':9000 | 0    | 1
          'grade':'destroyed'                                       | 0    | 1
          """)
  void aBuildingsLossIsGivenOrDerivedOrUnknown(String fields, long amount, long unpriced) {
    Figure all = sheet(new Case().add("building", DWELLING + fields)).all();

    assertThat(List.of(all.amount(), all.unpriced())).containsExactly(amount, unpriced);
  }

  @Test
  void aRowIsSummedInYenAndRoundedOnceAndTheBureauAddsRoundedRows() {
    Case example = new Case();
    for (String town : List.of("01235", "01235", "01217", "01217")) {
      example.add("damage", "'item':'civil.port','lossYen':250,'municipality':'" + town + "'");
    }
    JsonObject bureau = example.result("ishikari").getAsJsonObject("report");

    assertThat(sheet(example).all().amount()).isEqualTo(1);
    assertThat(bureau.get("totalAmount").getAsInt()).isEqualTo(2);
    assertThat(bureau.get("publicFacilityMunicipalities").getAsInt()).isEqualTo(2);
  }

  @Test
  void aLossOnARowWithNoAmountColumnIsRefused() {
    assertThatThrownBy(
            () -> new Case().add("damage", "'item':'fire.building','lossYen':1").report())
        .hasMessageContaining("no amount column");
  }

  @Test
  void affectedHouseholdsAreThoseOfDestroyedHalfAndAboveFloorDwellings() {
    Case example = new Case().add("building", DWELLING + "'grade':'half'");
    int households = 1;
    for (String grade :
        List.of(
            "'grade':'destroyed'",
            "'grade':'half'",
            "'flooding':'above-floor'",
            "'flooding':'below-floor'",
            "'grade':'partial'")) {
      example.add("building", DWELLING + grade + ",'persons':20,'households':" + households);
      households *= 2;
    }

    assertThat(sheet(example).affected().households()).isEqualTo(7);
    assertThat(sheet(example).affected().persons()).isEqualTo(60);
    assertThat(sheet(example).all().incomplete()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"power, 130", "water, 130", "gas, 130", "phone, 190"})
  void outagesReportTheirPeakButPhonesEachAreasHighest(String service, int reported) {
    String outage = "'service':'" + service + "','area':'%s','count':%d";
    Case example =
        new Case()
            .add(60, "outage", outage.formatted("東", 100))
            .add(60, "outage", outage.formatted("西", 20))
            .add(30, "outage", outage.formatted("西", 90))
            .add(30, "outage", outage.formatted("東", 40))
            .add(30, "outage", outage.formatted("東", 10))
            .add(10, "outage", outage.formatted("西", 0));

    assertThat(sheet(example).row("other." + service).count().intValue()).isEqualTo(reported);
  }

  @Test
  void someoneWhoLaterDiesCountsOnce() {
    String id = "'id':'5f0c1a52-8d3e-4b7a-9c61-2e4f7a90b1d3',";
    Case example =
        new Case()
            .add("casualty", id + "'condition':'severe'")
            .add("casualty", id + "'condition':'dead'");

    assertThat(sheet(example).rows()).containsOnlyKeys("casualty.dead");
  }

  @Test
  void everyOneOfTheEightyEightRowsCanBeFed() {
    Case example = new Case();
    FormRow.all().stream()
        .filter(FormRow::isItem)
        .forEach(row -> example.add("damage", "'item':'" + row.key() + "'"));
    Stream.of("dead", "missing", "severe", "minor")
        .forEach(each -> example.add("casualty", "'condition':'" + each + "'"));
    Stream.of("water", "power", "gas", "phone")
        .forEach(each -> example.add("outage", "'count':1,'service':'" + each + "'"));
    for (String use : List.of("'use':'dwelling',", "'use':'public',", "'use':'other',")) {
      Stream.of("destroyed", "half", "partial")
          .forEach(each -> example.add("building", use + "'grade':'" + each + "'"));
      Stream.of("above", "below")
          .forEach(each -> example.add("building", use + "'flooding':'" + each + "-floor'"));
    }

    assertThat(sheet(example).rows().values())
        .hasSize(88)
        .allMatch(row -> row.count().compareTo(BigDecimal.ONE) == 0);
  }

  @Property(seed = "1", tries = 30)
  void everySheetAddsUpAndTheBureausEqualsThoseAttached(@ForAll long seed) {
    Random random = new Random(seed);
    List<FormRow> rows =
        FormRow.all().stream().filter(row -> row.isItem() && row.priced()).toList();
    List<String> towns = Hokkaido.bureau("ishikari").codes();
    Case example = new Case();
    for (int i = 0; i < 200; i++) {
      example.add(
          "damage",
          "'item':'%s','lossYen':%d,'municipality':'%s'"
              .formatted(
                  rows.get(random.nextInt(rows.size())).key(),
                  random.nextInt(5_000),
                  towns.get(random.nextInt(3))));
    }
    JsonObject bureau = example.result("ishikari").getAsJsonObject("report");
    List<JsonObject> attached =
        towns.stream().map(bureau.getAsJsonObject("municipalities")::getAsJsonObject).toList();

    for (FormRow row : rows) {
      assertThat(amounts(bureau, "rows", row.key()))
          .isEqualTo(attached.stream().mapToLong(each -> amounts(each, "rows", row.key())).sum());
    }
    for (JsonObject sheet : Stream.concat(Stream.of(bureau), attached.stream()).toList()) {
      assertThat(sheet.get("totalAmount").getAsLong()).isEqualTo(amounts(sheet, "rows", ""));
      for (String group :
          List.of(
              "farm.",
              "civil.",
              "civil.prefecture.",
              "civil.municipal.",
              "fishery.",
              "fishery.boat.",
              "forest.",
              "forest.prefecture.",
              "forest.private.",
              "sanitation.",
              "business.",
              "school.",
              "welfare.",
              "other.")) {
        assertThat(amounts(sheet, "subtotals", group + "total"))
            .as(group)
            .isEqualTo(amounts(sheet, "rows", group));
      }
    }
  }

  @Test
  void hokkaidoHasItsMunicipalitiesAndBureausAndEachCanReport() {
    assertThat(Hokkaido.bureaus()).hasSize(14);
    assertThat(Hokkaido.municipalities())
        .hasSize(179)
        .allSatisfy(
            town ->
                assertThat(
                        new Case()
                            .add(
                                "casualty",
                                "'condition':'minor','municipality':'" + town.id() + "'")
                            .result(town.bureau().id())
                            .getAsJsonObject("report")
                            .getAsJsonObject("rows")
                            .keySet())
                    .containsExactly("casualty.minor"));
  }

  private static long amounts(JsonObject report, String part, String prefix) {
    return report.getAsJsonObject(part).entrySet().stream()
        .filter(row -> row.getKey().startsWith(prefix))
        .map(row -> row.getValue().getAsJsonObject())
        .mapToLong(row -> row.has("amount") ? row.get("amount").getAsLong() : 0)
        .sum();
  }

  private static Sheet sheet(Case example) {
    return Sheet.fromJson(example.report());
  }
}

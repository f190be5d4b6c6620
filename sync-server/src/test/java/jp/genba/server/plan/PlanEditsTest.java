package jp.genba.server.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.flood.SiteAdvice;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Reference;
import jp.genba.text.Language;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits change what they name in a plan file, and nothing else. */
class PlanEditsTest {
  private static PlanFile file(String town) {
    Municipality municipality = Hokkaido.municipality(town);
    return new PlanFile(municipality, PlanFile.first(municipality));
  }

  private static GaugeEntry marks(String name, String... namesAndLevels) {
    Map<String, String> marks = new LinkedHashMap<>();
    for (int i = 0; i < namesAndLevels.length; i += 2) {
      marks.put(namesAndLevels[i], namesAndLevels[i + 1]);
    }
    return new GaugeEntry(name, marks, "", "");
  }

  private static List<String> differences(Plan before, PlanFile after) {
    return PlanDifference.between(before, after.plan()).stream()
        .flatMap(part -> part.lines().stream())
        .map(line -> line.in(Language.JA))
        .toList();
  }

  private static String advice(PlanFile file, String gauge, String level) {
    SiteAdvice advice =
        new PlanTryout(file.plan(), Instant.parse("2026-08-20T00:00:00Z"))
            .level(gauge, level, false)
            .get(0);
    return advice.level() + " " + advice.pending();
  }

  @ParameterizedTest
  @ValueSource(strings = {"01235", "01236", "01424", "01663", "ishikari"})
  void aBundledPlanIsWrittenBackWithItsMeaningAndItsComments(String office) {
    String before = Plans.bundledFile(Hokkaido.office(office));
    String after = YamlText.write(YamlText.parse(before));
    assertThat(PlanFile.read(after)).isEqualTo(PlanFile.read(before));
    assertThat(after)
        .contains(before.lines().map(String::strip).filter(line -> line.startsWith("#")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"01235", "01663"})
  void formsThatAreSentBackAsTheyCameChangeNothing(String town) {
    PlanFile file = file(town);
    Plan plan = file.plan();
    List<CriteriaOwner> owners =
        new ArrayList<>(List.of(CriteriaOwner.of(plan.hazard(Hazard.TSUNAMI))));
    if (town.equals("01235")) {
      RiverEdits rivers = new RiverEdits(file);
      for (Plan.Site site : plan.sites()) {
        rivers.rename(site.id(), site.name().in(Language.JA));
        rivers.setDistricts(site.id(), DistrictList.text(site.areas()));
        owners.add(CriteriaOwner.of(site));
      }
    }
    TierEdits tiers = new TierEdits(file);
    for (Plan.Tier tier : plan.tiers()) {
      tiers.change(tier.id(), tier.name().in(Language.JA), list -> tiers.lines(tier.id(), list));
      owners.add(CriteriaOwner.of(tier));
    }
    for (CriteriaOwner owner : owners) {
      CriterionEdits edits = new CriterionEdits(file, owner.key());
      for (int i = 0; i < owner.clauses().size(); i++) {
        CriterionEdits.Entry entry = edits.entry(i);
        assertThat(new ConditionChoices(edits.owner(), entry.terms()).all())
            .containsKeys(entry.terms().toArray(String[]::new));
        if (owner.hazard() == null || i == owner.clauses().size() - 1) {
          edits.change(i, edits.digest(i), entry);
        }
      }
    }
    assertThat(file.plan()).isEqualTo(plan);
    assertThat(file.yaml()).doesNotContain("hazards");
  }

  @Test
  void correctingAMarkChangesOneLineOfTheFile() {
    PlanFile file = file("01235");
    Plan before = file.plan();
    String yaml = file.yaml();
    new RiverEdits(file).change("shinoro", marks("篠路", "避難判断水位", "４．５", "氾濫危険水位", "4.9"));
    assertThat(file.yaml())
        .isEqualTo(yaml.replace("避難判断水位: 4.60", "避難判断水位: 4.50"))
        .contains("office: 01235");
    assertThat(differences(before, file)).contains("【変更】篠路の避難判断水位: 4.60 m → 4.50 m").hasSize(2);
    assertThatThrownBy(() -> new RiverEdits(file).change("shinoro", marks("篠路", "避難判断水位", "")))
        .hasMessageContaining("A criterion uses 避難判断水位");
  }

  @Test
  void aChangedListOfDistrictsIsToldByTheNamesThatComeAndGo() {
    PlanFile file = file("01235");
    Plan before = file.plan();
    new RiverEdits(file)
        .setDistricts(
            "shinoro", DistrictList.text(before.sites().get(0).areas()).replace("志美町内会", "川端町内会"));
    assertThat(differences(before, file))
        .containsExactly("【追加】対象地区［本町地区］: 川端町内会", "【削除】対象地区［本町地区］: 志美町内会");
  }

  @Test
  void everyTownsStandardRiversAreWrittenOutAsTheyWere() {
    for (Municipality town :
        GaugeCatalogue.all().stream()
            .flatMap(station -> station.watchedBy().stream())
            .distinct()
            .map(Hokkaido::municipality)
            .toList()) {
      PlanFile file = new PlanFile(town, PlanFile.blank(town));
      Plan before = file.plan();
      new RiverEdits(file);
      Plan after = file.plan();
      assertThat(PlanDifference.between(before, after)).as(town.id()).isEmpty();
      assertThat(after.subjects()).isEqualTo(before.subjects());
      assertThat(after.sites()).allMatch(Plan.Site::standard);
      assertThat(file.yaml()).doesNotContain("hazards", "for:", "until:");
    }
  }

  @Test
  void theStandardCriteriaAndTheCreditFollowTheMarks() {
    PlanFile file = file("南富良野町");
    String id = Plans.bundled().resolve(Reference.GAUGE, "幾寅", file.town());
    RiverEdits rivers = new RiverEdits(file);
    assertThat(advice(file, id, "356.9")).startsWith("4");
    assertThat(file.yaml()).contains("川の防災情報");
    rivers.change(id, marks("幾寅", "水防団待機水位", "", "氾濫注意水位", "350.00", "避難判断水位", "", "氾濫危険水位", ""));
    assertThat(advice(file, id, "356.9")).isEqualTo("0 3");
    rivers.change(id, marks("幾寅", "避難判断水位", "355.00", "氾濫危険水位", "357.10"));
    assertThat(advice(file, id, "354")).isEqualTo("0 0");
    assertThat(advice(file, id, "356.9")).startsWith("3");
    assertThat(advice(file, id, "357.1")).startsWith("4");
    assertThat(file.plan().site(id).orElseThrow().clauses())
        .noneMatch(clause -> clause.notes().contains(GaugeCatalogue.credit()));
  }

  @ParameterizedTest
  @CsvSource({
    "3.60, 3.10, is lower than",
    "310, 360, Then enter 3.60",
    "3.10, 360, too far apart",
    "3.10, 35670, Then enter 356.70",
    "3.10, 高い, is not a level"
  })
  void marksThatCannotBeRightAreRefusedWithTheReason(String third, String fourth, String reason) {
    assertThatThrownBy(
            () ->
                new RiverEdits(file("函館市"))
                    .addOwn("みどり川", marks("みどり橋", "避難判断水位", third, "氾濫危険水位", fourth)))
        .hasMessageContaining(reason);
  }

  @Test
  void aHazardIsWrittenOnlyWhileTheTownSetsSomethingForIt() {
    PlanFile file = file("函館市");
    HazardEdits tsunami = new HazardEdits(file, Hazard.TSUNAMI);
    tsunami.setDistricts(
        "No.\t地区名\t町内会名\t世帯数\n1\t西部\t港町会\t120\n2\t\t\"浜町会\n岬町会\"\t80\n東部: 崎町会、磯町会\n");
    assertThat(DistrictList.text(file.plan().hazard(Hazard.TSUNAMI).areas()))
        .isEqualTo("西部: 港町会、浜町会、岬町会\n東部: 崎町会、磯町会");
    assertThat(file.yaml()).doesNotContain("criteria:");
    CriterionEdits edits = new CriterionEdits(file, Hazard.TSUNAMI.key());
    edits.remove(1, edits.digest(1));
    assertThat(file.plan().hazard(Hazard.TSUNAMI).clauses()).hasSize(2);
    assertThat(file.yaml()).contains("for: 3時間", "until: 津波");
    tsunami.useStandardCriteria();
    tsunami.setDistricts("");
    assertThat(file.yaml()).isEqualTo(PlanFile.first(file.town()));
  }

  @Test
  void removingARiverTakesItsOwnGaugesAlong() {
    PlanFile file = file("01235");
    Plan before = file.plan();
    new RiverEdits(file).remove("shinoro");
    assertThat(file.plan().sites()).isEqualTo(before.sites().subList(1, before.sites().size()));
    assertThat(file.plan().gauges()).hasSize(before.gauges().size() - 1);
  }

  private static PlanFile withList(String town, byte[] list) {
    PlanFile file = file(town);
    new GaugeListEdits(file, List.of()).takeIn(GaugeListReader.read(new InputFile("一覧", list)));
    return file;
  }

  @Test
  void aListCorrectsTheGaugesThatItNamesAndAddsTheOthers() {
    String csv =
        "水位観測所一覧\n\n河川名,観測所名,基準水位,\n,,避難判断水位(cm),はん濫危険水位(m)\n空知川,幾寅,-,356.80\n〃,みどり橋,310,3.6\n※ 架空の値\n";
    Plan before = file("南富良野町").plan();
    assertThat(differences(before, withList("南富良野町", csv.getBytes(Charset.forName("windows-31j")))))
        .contains(
            "【変更】幾寅の氾濫危険水位: 356.70 m → 356.80 m", "「空知川 みどり橋」を新しく加えます。", "みどり橋の避難判断水位: 3.10 m")
        .noneMatch(line -> line.contains("削除") || line.contains("架空"));
  }

  @Test
  void aListMayBeAWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("一覧");
      sheet.value(1, 1, "観測所名");
      sheet.value(1, 2, "氾濫危険\n水位（m）");
      sheet.value(2, 1, "みどり橋");
      sheet.value(2, 2, 3.6);
    }
    assertThat(Marks.of(withList("函館市", bytes.toByteArray()).plan().gauges().get(0)))
        .isEqualTo(Map.of("氾濫危険水位", new BigDecimal("3.60")));
  }

  @Test
  void aListIsRefusedWithEachWrongRow() {
    assertThatThrownBy(() -> withList("北広島市", "観測所名,氾濫危険水位\n輪厚,20.00\nみどり橋,360\n".getBytes(UTF_8)))
        .hasMessageContainingAll("2 輪厚", "fits several gauges", "3 みどり橋", "in centimetres");
    assertThatThrownBy(() -> withList("函館市", "氏名,住所\n".getBytes(UTF_8)))
        .hasMessageContaining("no row of headings");
  }
}

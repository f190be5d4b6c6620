package jp.genba.duty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plan;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.staffing.Staffing;
import jp.genba.text.Resources;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

/** The list of inland municipalities, against what else is known of the coast. */
class ShoreTest {
  private static final int TOWN = 3;
  private static final int FIT_FOR_TSUNAMI = 10;

  private static boolean clearsTheShoreAfterShaking(String town) {
    Desk desk = new Desk(town);
    desk.add(0, "signal signal=intensity value=4");
    return Duties.of(Plans.bundled().handbook(desk.office), desk.records, Desk.at(1), false)
        .stream()
        .anyMatch(task -> task.duty().id().equals("clear-shore") && !task.prompt());
  }

  @Test
  void shakingClearsTheShoreInTheTsunamiForecastDistrictsAndTwoTownsBehindThem() {
    Set<String> coastal = new HashSet<>(Set.of("大空町", "幕別町"));
    Resources.table("intake/jma/coasts.tsv")
        .forEach(district -> coastal.addAll(List.of(district.get(2).split(" "))));
    assertThat(
            Hokkaido.municipalities().stream()
                .map(town -> Desk.ja(town.name()))
                .filter(ShoreTest::clearsTheShoreAfterShaking))
        .containsExactlyInAnyOrderElementsOf(coastal);
  }

  @Test
  void noTownWithATsunamiEvacuationSiteCountsAsInland() throws IOException {
    Path shelters =
        Path.of(
            System.getProperty("genba.root"), "../shared/public-data/geo/hokkaido-shelters.csv");
    assumeTrue(Files.exists(shelters));
    try (CSVParser rows = CSVFormat.DEFAULT.parse(Files.newBufferedReader(shelters))) {
      assertThat(
              rows.stream()
                  .filter(row -> row.get(FIT_FOR_TSUNAMI).equals("1"))
                  .map(row -> Hokkaido.municipality(row.get(TOWN)).id())
                  .distinct())
          .hasSizeGreaterThan(70)
          .allMatch(ShoreTest::clearsTheShoreAfterShaking);
    }
  }

  @Test
  void havingACoastMakesNoTierPending() {
    Plan plan =
        PlanReader.read(
            "town.yaml",
            """
            format: 1
            office: 猿払村
            title: 計画
            tiers: {1: {name: A, criteria: {when: coastal and intensity >= 4, source: 1}}}
            """);
    Desk desk = new Desk("猿払村");
    assertThat(Staffing.of(plan, desk.records, Desk.at(0), false).verdicts().pending()).isZero();
    desk.add(0, "signal signal=intensity value=4");
    assertThat(Staffing.of(plan, desk.records, Desk.at(1), false).verdicts().level()).isOne();
  }
}

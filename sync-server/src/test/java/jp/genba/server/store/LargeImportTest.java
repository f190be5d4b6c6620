package jp.genba.server.store;

import static jp.genba.server.testing.LargeImport.HOUSES;
import static jp.genba.server.testing.LargeImport.INTAKE;
import static jp.genba.server.testing.LargeImport.houses;
import static jp.genba.server.testing.LargeImport.ledger;
import static jp.genba.server.testing.LargeImport.once;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.genba.importing.Imported;
import jp.genba.intake.Options;
import jp.genba.record.FieldRecord;
import jp.genba.server.testing.LargeImport;
import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Another program imports a large ledger into a running server, and is stopped at each step. */
class LargeImportTest extends ServerTestBase {
  @RegisterExtension final LargeImport large = new LargeImport(this);

  @Test
  void anotherImportOfTheSameRowsMeanwhileDoublesNothing() {
    Runnable importSome = () -> INTAKE.save(ledger(5, "半壊"), new Options(), server());

    Imported outcome =
        INTAKE.save(ledger(HOUSES, "半壊"), new Options(), large.importer(once(importSome)));

    assertThat(outcome.counts()).isEqualTo(new Imported.Counts(HOUSES - 5, 0, 5, 0, 0));
    assertThat(count("dwelling.half")).isEqualTo(HOUSES);
    assertThat(List.of(large.rows("record"), large.rows("change"))).containsOnly((long) HOUSES);
  }

  @Test
  void anIncidentThatIsOpenedMeanwhileGetsTheFilesHouses() {
    String incident =
        "{'type':'incident','title':'大雨','at':'2026-08-19T00:00','municipalities':['01235']}";
    INTAKE.save(
        ledger(HOUSES, "半壊"), new Options(), large.importer(once(() -> save(server(), incident))));
    assertThat(count("dwelling.half")).isEqualTo(HOUSES);
    large.assertTotalsAreRight();
  }

  @Test
  void aFileThatFailsMidwayLeavesEverythingAsItWas() {
    INTAKE.save(ledger(5, "半壊"), new Options(), server());
    List<FieldRecord> before = houses(server());
    List<String> tables = List.of("record", "change", "feed", "imported", "tally");
    List<Long> sizes = tables.stream().map(large::rows).toList();
    Runnable fail =
        () -> {
          throw new IllegalStateException("the line went dead");
        };

    assertThatThrownBy(
            () -> INTAKE.save(ledger(HOUSES, "全壊"), new Options(), large.importer(once(fail))))
        .hasMessage("the line went dead");

    assertThat(houses(server())).containsExactlyInAnyOrderElementsOf(before);
    assertThat(tables.stream().map(large::rows)).isEqualTo(sizes);
    assertThat(count("dwelling.half")).isEqualTo(5);
  }
}

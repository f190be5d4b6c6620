package jp.genba.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.genba.change.Draft;
import jp.genba.intake.Options;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** Two districts of one town each keep a ledger that is numbered from 1. */
class TwoLedgersTest {
  private static final String NORTH = Desk.fixture("ledger-north.csv");
  private static final String SOUTH = Desk.fixture("ledger-south.csv");

  private final Desk town = new Desk("01235");

  /** Each is imported by a program run of its own. */
  private void holdBoth() {
    town.save(NORTH);
    Desk south = new Desk("01235");
    south.save(SOUTH);
    town.pull(south);
  }

  @Test
  void theSecondLedgerIsAskedAboutAndAdded() {
    town.save(NORTH);
    assertThatThrownBy(() -> town.save(SOUTH))
        .hasMessageContainingAll("北町1-1 → 南町9-1", "another ledger", "--changed add");
    assertThat(town.held("place")).containsExactlyInAnyOrder("北町1-1", "北町1-2");

    town.save(SOUTH, new Options().changed("add"));
    assertThat(town.held("place", "grade", "flooding"))
        .containsExactlyInAnyOrder(
            "北町1-1 destroyed", "北町1-2 half", "南町9-1 below-floor", "南町9-2 below-floor");
  }

  @Test
  void aNumberAndADistrictAreTooLittleToLowerAGradeBy() {
    String ledger = "整理番号,日時,住所,用途,損壊\n1,2026/8/22,花川,住家,%s\n";
    town.save(ledger.formatted("半壊"));
    town.save(ledger.formatted("全壊"));

    assertThatThrownBy(() -> town.save(ledger.formatted("一部破損"))).hasMessageContaining("--changed");
    assertThat(town.held("grade")).containsExactly("destroyed");
  }

  @Test
  void ledgersThatTwoDevicesImportStayApart() {
    holdBoth();
    assertThat(town.held("place")).containsExactlyInAnyOrder("北町1-1", "北町1-2", "南町9-1", "南町9-2");
  }

  @Test
  void eitherLedgerSentAgainCorrectsItsOwnHouses() {
    holdBoth();
    town.save(NORTH.replace("半壊", "全壊"));
    town.save(SOUTH.replace("1,3", "1,5"));
    assertThat(town.held("place", "grade", "persons"))
        .containsExactlyInAnyOrder("北町1-1 destroyed 4", "北町1-2 destroyed 2", "南町9-1 1", "南町9-2 5");
  }

  @Test
  void anAddressIsCorrectedUnaskedWhereTheOtherRowsShowWhichLedgerItIs() {
    holdBoth();
    town.save(SOUTH.replace("南町9-1", "南町6-1"));
    assertThat(town.held("place")).containsExactlyInAnyOrder("北町1-1", "北町1-2", "南町6-1", "南町9-2");
  }

  @Test
  void aLedgerThatGrowsDoesNotTakeTheOtherOnesNextHouse() {
    town.save(NORTH + "3,2026/8/20,北町1-3,住家,床下浸水,1,1\n");
    Desk south = new Desk("01235");
    south.save(SOUTH);
    town.pull(south);
    assertThatThrownBy(() -> town.save(SOUTH + "3,2026/8/20,南町9-3,住家,床下浸水,1,1\n"))
        .hasMessageContaining("北町1-3 → 南町9-3");
  }

  @Test
  void ledgersThatNameNoPlaceAreAskedAboutToo() {
    String header = "整理番号,日時,程度\n";
    town.save(header + "1,2026/8/20,死者");
    assertThatThrownBy(() -> town.save(header + "1,2026/8/20,軽傷"))
        .hasMessageContaining("--changed");
    Desk other = new Desk("01235");
    other.save(header + "1,2026/8/20,軽傷");
    town.pull(other);
    assertThat(town.held("condition")).containsExactlyInAnyOrder("dead", "minor");
  }

  @Test
  void aHouseWhoseIdCameFromItsNumberAndDayAloneIsStillCorrected() {
    town.recorder.saveDated(
        new Draft(
            Digests.uuid("building\"01235\"falsenull#12026-08-20"),
            RecordType.BUILDING,
            Json.of(
                "serial",
                "1",
                "at",
                "2026-08-20T00:00",
                "place",
                "北町1-1",
                "use",
                "dwelling",
                "grade",
                "half"),
            null));
    assertThat(town.save(NORTH).counts()).isEqualTo(new Imported.Counts(1, 1, 0, 0, 0));
    assertThat(town.held("place", "grade"))
        .containsExactlyInAnyOrder("北町1-1 destroyed", "北町1-2 half");
  }
}

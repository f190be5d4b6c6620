package jp.genba.importing;

import static jp.genba.importing.Desk.fixture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.genba.intake.Options;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class ResendingTest {
  private static final String HEADER = "日時,住所,用途,損壊,人数\n";
  private static final String HALF = "2026/8/20 10:00,八幡1丁目2番,住家,半壊,3\n";
  private static final String DESTROYED = "2026/8/20 10:00,八幡１－２,住家,全壊,3\n";
  private static final String NUMBERED = "整理番号," + HEADER;

  private final Desk town = new Desk("01235");

  @Test
  void theSameFileChangesNothingAndIdenticalRowsStayTwo() {
    town.save(HEADER + HALF + HALF);
    assertThat(town.save(HEADER + HALF + HALF).repeated()).isTrue();
    assertThat(town.save(HEADER + HALF + HALF + HALF).counts())
        .isEqualTo(new Imported.Counts(1, 0, 2, 0, 0));
  }

  @Test
  void aChangedRowForTheSamePlaceWaitsForTheUsersChoice() {
    town.save(HEADER + HALF);
    assertThatThrownBy(() -> town.save(HEADER + DESTROYED))
        .hasMessageContainingAll("line 2", "→", "--changed correct");
    assertThat(town.save(HEADER + DESTROYED, new Options().changed("skip")).counts().skipped())
        .isEqualTo(1);
    assertThat(town.held("grade")).containsExactly("half");
    town.save(HEADER + DESTROYED, new Options().changed("correct"));
    assertThat(town.held("grade")).containsExactly("destroyed");
  }

  @Test
  void aRowsOwnChoiceOverridesTheGeneralOne() {
    town.save(HEADER + HALF);
    town.save(HEADER + DESTROYED, new Options().changed("correct").changed("2=add"));
    assertThat(town.held("grade")).containsExactlyInAnyOrder("half", "destroyed");
  }

  @Test
  void aSecondBuildingIsNewWhileTheFirstIsStillInTheFile() {
    town.save(HEADER + HALF);
    assertThat(town.save(HEADER + DESTROYED + HALF).counts())
        .isEqualTo(new Imported.Counts(1, 0, 1, 0, 0));
  }

  @Test
  void aNumberedRowEditsOnlyWhatChangedSinceItWasSent() {
    town.save(NUMBERED + "1," + HALF);
    town.recorder.edit(town.records().get(0).id(), Json.of("persons", 4));
    town.save(NUMBERED + "001," + DESTROYED);
    town.save(NUMBERED + "1," + DESTROYED.replace("10:00", "10:30"));
    assertThat(town.held("at", "grade", "persons"))
        .containsExactly("2026-08-20T10:30:00+09:00 destroyed 4");
  }

  @Test
  void anOlderEditionOfALedgerDoesNotUndoTheNewerUnasked() {
    town.save(NUMBERED + "1," + HALF);
    town.save(NUMBERED + "1," + DESTROYED);
    assertThatThrownBy(() -> town.save("台帳\n" + NUMBERED + "1," + HALF))
        .hasMessageContaining("--changed");
    assertThat(town.held("grade")).containsExactly("destroyed");
  }

  @Test
  void numbersThatStartAgainNeverOverwriteAnotherHouse() {
    town.save(NUMBERED + "1," + HALF);
    assertThatThrownBy(() -> town.save(NUMBERED + "1,2026/8/28 9:00,生振5,住家,全壊,1"))
        .hasMessageContaining("--changed");
    assertThat(town.save(NUMBERED + "1,2025/9/21 9:00,生振5,住家,全壊,1").counts().created())
        .isEqualTo(1);
  }

  @Test
  void oneNumberOnTwoRowsIsAFault() {
    assertThatThrownBy(() -> town.save(NUMBERED + "1," + HALF + "1," + DESTROYED))
        .hasMessageContaining("Row 2 has the serial number 1");
  }

  @Test
  void rowsThatCameBySyncAreKnownToo() {
    town.save(HEADER + HALF);
    Desk other = new Desk("01235");
    other.pull(town);
    assertThatThrownBy(() -> other.save(HEADER + DESTROYED)).hasMessageContaining("--changed");
    assertThat(other.save("台帳\n" + HEADER + HALF).counts().unchanged()).isEqualTo(1);
  }

  @Test
  void twoDevicesThatImportEditionsOfANumberedLedgerMakeOneRecord() {
    Desk other = new Desk("01235");
    town.save(NUMBERED + "1," + HALF);
    other.save(NUMBERED + "1," + DESTROYED);
    town.pull(other);
    assertThat(town.held("grade")).containsExactly("destroyed");
  }

  @Test
  void aLaterReadingIsNewButAnotherLevelAtTheSameTimeIsOffered() {
    town.save(fixture("readings.csv"));
    assertThat(town.save("観測所,日時,水位(m)\n篠路,2026/8/20 10:00,4.7").counts().created()).isEqualTo(1);
    assertThatThrownBy(() -> town.save(fixture("readings.csv").replace("4.62", "4.26")))
        .hasMessageContaining("4.62 m → 4.26 m");
  }
}

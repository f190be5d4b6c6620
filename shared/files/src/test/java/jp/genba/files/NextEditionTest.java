package jp.genba.files;

import static jp.genba.files.LedgerDesk.answers;
import static jp.genba.files.LedgerDesk.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.genba.importing.Correction;
import jp.genba.importing.Gain;
import jp.genba.importing.Imported;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tomorrow's edition of a ledger, with a new title and with rows that no longer stand. */
class NextEditionTest {
  private static final String TITLE = "住家被害 令和8年8月20日 9時現在\n";
  private static final String NEXT = TITLE.replace("20日", "21日");

  private final LedgerDesk town = new LedgerDesk("01462");

  @Test
  void theTimeInTheTitleIsOnlyForNewRows() {
    String rows = "住所,被害区分\n幾寅1,全壊\n幾寅2,%s\n";
    town.save(text(TITLE + rows.formatted("床上")));
    InputFile next = text(NEXT + rows.formatted("半壊") + "幾寅3,床下\n");
    assertThat(town.preview(next, new Options()).corrections())
        .extracting(Correction::row)
        .containsExactly("4");
    assertThat(town.save(next, new Options().changed("correct")).counts())
        .isEqualTo(new Imported.Counts(1, 1, 1, 0, 0));
    assertThat(town.held("place", "at"))
        .containsExactlyInAnyOrder(
            "幾寅1 2026-08-20T09:00:00+09:00",
            "幾寅2 2026-08-20T09:00:00+09:00",
            "幾寅3 2026-08-21T09:00:00+09:00");
  }

  @Test
  void aNewDefaultTimeAddsNoRowAgainThoughItHasNoPlace() {
    InputFile file = text("程度,人数\n軽傷,2\n重傷,1\n");
    town.save(file, new Options().type("casualty").set("at", "2026-08-20 9:00"));
    assertThat(
            town.save(file, new Options().type("casualty").set("at", "2026-08-21 9:00")).counts())
        .isEqualTo(new Imported.Counts(0, 0, 2, 0, 0));
    assertThat(
            town.save(file, new Options().type("casualty").set("at", "2025-08-21 9:00"))
                .counts()
                .created())
        .as("another year's disaster")
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "2|金山2|被害なし|,year=2026",
    "strike:2|金山2|全壊|,struck=skip",
    "hide:2|金山2|全壊|,hidden=skip",
    "2|金山2|全壊|取消,row:台帳!4=skip"
  })
  void aKnownRowThatNoLongerStandsIsOfferedAsAWithdrawalAndMayComeBack(String row, String answer) {
    for (String number : List.of("整理番号", "No")) {
      LedgerDesk desk = new LedgerDesk("01462");
      String first = number + "|住所|被害区分|備考\n1|金山1|半壊|\n";
      desk.save(Books.of("台帳", TITLE + first + "2|金山2|全壊|"));
      InputFile next = Books.of("台帳", NEXT + first + row);
      assertThatThrownBy(() -> desk.save(next, answer)).hasMessageContaining("--changed");
      assertThat(
              LedgerDesk.words(
                  desk.save(next, answers(answer).changed("correct")).findings().gains().stream()
                      .map(Gain::text)
                      .toList()))
          .contains("-1");
      assertThat(desk.report()).containsExactly("dwelling.half 1");

      desk.save(Books.of("台帳", NEXT + first + "2|金山2|全壊|"), new Options().changed("correct"));
      assertThat(desk.report()).containsExactly("dwelling.destroyed 1", "dwelling.half 1");
    }
  }

  @Test
  void aCancelledCopyOrAnUnharmedShedWithdrawsNoHouse() {
    String rows = "住所|用途|被害区分\n金山1|住家|半壊\n";
    town.save(Books.of("台帳", TITLE + rows + "金山2|住家|全壊"));
    town.save(Books.of("台帳", NEXT + rows + "strike:金山1|住家|半壊\n金山2|物置|被害なし"), "struck=skip");
    assertThat(town.report()).containsExactly("dwelling.destroyed 1", "dwelling.half 1");
  }
}

package jp.genba.files;

import static jp.genba.files.LedgerDesk.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import jp.genba.export.Export;
import jp.genba.importing.Imported;
import jp.genba.intake.InputFile;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An export that has been through a spreadsheet changes only what a person changed. */
class ExportRoundTripTest {
  private final LedgerDesk town = new LedgerDesk("01462");

  private void hold(String place) {
    town.write(
        recorder ->
            recorder.create(
                RecordType.BUILDING,
                Json.of(
                    "use",
                    "dwelling",
                    "grade",
                    "half",
                    "place",
                    place,
                    "lat",
                    new BigDecimal("43.123456789012345"),
                    "lon",
                    142)));
  }

  private Export export() {
    return town.read(records -> new Export(records, Query.of(), true));
  }

  /** The CSV, with the place as the spreadsheet saved it. */
  private String savedWith(String place, String saved) {
    CsvWriter csv = new CsvWriter(Language.JA);
    export()
        .rows(
            Language.JA,
            cells ->
                csv.row(cells.stream().map(cell -> cell.equals(place) ? "PLACE" : cell).toList()));
    return csv.toString().replace("PLACE", saved).replace("43.123456789012345", "43.1234567890123");
  }

  @ParameterizedTest
  @CsvSource({
    "１－２－３,2001/2/3",
    "１－２－３,01/02/03",
    "1-2-3,2001-02-03",
    "1-2-3,36925",
    "1-2-3,2001年2月3日",
    "3-12,3月12日",
    "3-12,12-Mar",
    "3/4,Mar 04",
    "12:30,12:30:00",
    "００１２,12",
    "0012,12",
    "1E5,100000",
    "1E5,1.00E+05",
    "1.50,1.5",
    "(1),-1",
    "12345678901234567,1.23457E+16",
    "=1+1,2"
  })
  void aManglingIsNoEdit(String place, String saved) {
    hold(place);
    Imported outcome = town.save(text(savedWith(place, saved)));
    assertThat(outcome.counts().edited()).isZero();
    assertThat(LedgerDesk.words(outcome.notes()))
        .contains("2 cells seem to have been turned into dates or numbers");
  }

  @ParameterizedTest
  @CsvSource({"1-2-3,1-2-4", "1-2-3,1-3-2", "0012,13", "3-12,3-12-1", "字幾寅1,2001/2/3"})
  void aPersonsChangeIsAnEdit(String place, String typed) {
    hold(place);
    town.save(text(savedWith(place, typed)));
    assertThat(town.held("place", "lat")).containsExactly(typed + " 43.123456789012345");
  }

  @Test
  void theWorkbookHasTextCellsAndComesBackUnchangedHereAndEqualElsewhere() {
    List<String> places = List.of("１－２－３", "００１２", "1E5", "=1+1", "'007", "1-2-3");
    places.forEach(this::hold);
    InputFile book = new InputFile("book", RecordsWorkbook.of(export(), Language.JA));
    assertThat(town.save(book).counts()).isEqualTo(new Imported.Counts(0, 0, 6, 0, 0));
    LedgerDesk other = new LedgerDesk("01462");
    other.save(book);
    assertThat(other.held("place")).containsExactlyInAnyOrderElementsOf(places);
  }

  @Test
  void theApostropheOfACsvThatWasSavedAsAWorkbookIsNoEdit() {
    hold("1-2-3");
    String sheet = savedWith("1-2-3", "'1-2-3").replace("\ufeff", "").replace(',', '|');
    assertThat(town.save(Books.of("記録", sheet)).counts())
        .isEqualTo(new Imported.Counts(0, 0, 1, 0, 0));
  }
}

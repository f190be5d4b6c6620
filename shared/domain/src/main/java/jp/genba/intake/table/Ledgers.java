package jp.genba.intake.table;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toList;

import java.util.Iterator;
import java.util.List;
import jp.genba.export.CellGuard;
import jp.genba.export.Template;
import jp.genba.intake.InputFile;
import jp.genba.intake.ReadAhead;
import jp.genba.intake.Reading;
import jp.genba.intake.ledger.LedgerFile;
import jp.genba.intake.sheet.SeenRows;
import jp.genba.intake.sheet.SheetLook;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.text.Refusal;

/**
 * Hands the rows of a CSV file or a workbook to the reader of ledgers, which goes over them twice.
 */
public final class Ledgers {
  private static final int ROWS_TO_JUDGE_BY = 40;

  private Ledgers() {}

  public static void readCsv(Reading reading) {
    InputFile file = reading.file();
    file.checkLineLengths();
    String head = file.head();
    String separator =
        CsvLines.SEPARATORS.stream()
            .filter(head::contains)
            .max(comparingLong(each -> fitOf(each, file)))
            .orElse(",");
    LedgerFile ledger = new LedgerFile(reading);
    ledger.look("", csvRows(file, separator));
    ledger.understand();
    ledger.read("", csvRows(file, separator));
  }

  private static Iterator<SheetRow> csvRows(InputFile file, String separator) {
    return new ReadAhead<>(
        seen(new CsvLines(file, separator), SheetLook.PLAIN, false), row -> row.cells().size());
  }

  /** The most headings that it gives in one row, and after that, the most rows that it parts. */
  private static long fitOf(String separator, InputFile file) {
    long headings = 0;
    long parted = 0;
    try {
      CsvLines lines = new CsvLines(file, separator);
      for (int row = 0; row < ROWS_TO_JUDGE_BY && lines.hasNext(); row++) {
        List<String> cells = lines.next().cells();
        if (cells.size() > 1) {
          headings = Math.max(headings, LedgerFile.headingsAmong(cells));
          parted++;
        }
      }
    } catch (Refusal brokenQuotes) {
      // The rows before the fault are enough to judge the separator by. If it is the right one,
      // reading the file reports the fault.
    }
    return headings * (ROWS_TO_JUDGE_BY + 1) + parted;
  }

  public static void readWorkbook(Reading reading, Workbooks workbooks) {
    LedgerFile ledger = new LedgerFile(reading);
    workbooks.eachSheet(
        reading.file(),
        sheet -> {
          if (sheet.hidden()) {
            reading.note("table.hidden-sheet", sheet.name());
          } else if (!Template.isGuide(sheet.name())) {
            ledger.look(sheet.name(), seen(sheet.lines(), sheet.look(), true));
          }
        });
    ledger.understand();
    workbooks.eachSheet(
        reading.file(),
        sheet -> ledger.read(sheet.name(), seen(sheet.lines(), sheet.look(), true)));
  }

  /**
   * Takes whether cells may still have the apostrophe of an export that was saved as a workbook.
   */
  private static Iterator<SheetRow> seen(Iterator<Line> lines, SheetLook look, boolean guarded) {
    SeenRows rows = new SeenRows(look);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return lines.hasNext();
      }

      @Override
      public SheetRow next() {
        Line line = lines.next();
        return rows.see(
            line.number(),
            guarded ? line.cells().stream().map(CellGuard::off).collect(toList()) : line.cells());
      }
    };
  }
}

package jp.genba.intake.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import jp.genba.export.CellGuard;
import jp.genba.intake.InputFile;
import jp.genba.text.Refusal;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The rows of a CSV file, one at a time. Broken quoting is refused with its row. */
final class CsvLines implements Iterator<Line> {
  static final List<String> SEPARATORS = List.of(",", "\t", ";", "|", "，");

  private final InputFile file;
  private final Iterator<CSVRecord> records;
  private long number;

  CsvLines(InputFile file, String separator) {
    this.file = file;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    try {
      records = format.parse(file.reader()).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean hasNext() {
    try {
      return records.hasNext();
    } catch (UncheckedIOException e) {
      throw new Refusal("table.bad-quotes").at(file.line(number + 1));
    }
  }

  @Override
  public Line next() {
    List<String> cells = new ArrayList<>();
    for (String cell : records.next()) {
      cells.add(
          CellGuard.off(cell).replace("\r\n", "\n").replace('\r', '\n').replace("\u001a", ""));
    }
    return new Line(++number, cells);
  }
}

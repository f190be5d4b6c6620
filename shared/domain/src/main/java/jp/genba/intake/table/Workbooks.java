package jp.genba.intake.table;

import java.util.Iterator;
import java.util.function.Consumer;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.intake.sheet.SheetLook;
import jp.genba.text.Refusal;

/** Opens Excel workbooks, which needs libraries that Android lacks. */
@FunctionalInterface
public interface Workbooks {
  /** For a program that cannot: it asks for CSV instead. */
  Workbooks NONE =
      (file, reader) -> {
        throw new Refusal("intake.no-workbooks", file.name());
      };

  /** One sheet. Dates come as {@code 2026-08-20 09:30:00}, and percentages with their sign. */
  record Sheet(String name, boolean hidden, Iterator<Line> lines, @Internal SheetLook look) {
    public Sheet(String name, boolean hidden, Iterator<Line> lines) {
      this(name, hidden, lines, SheetLook.PLAIN);
    }
  }

  /**
   * Hands over each sheet in turn. It may be called more than once for a file. Refuses a damaged or
   * outsize workbook.
   */
  void eachSheet(InputFile file, Consumer<Sheet> reader);
}

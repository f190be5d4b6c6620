package jp.genba.importing;

import java.util.Locale;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.GeoJson;
import jp.genba.intake.table.RiverFile;
import jp.genba.place.PlaceFile;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** The formats that Genba reads. The content tells which; a file's name is never looked at. */
public enum Format {
  JSON_LINES,
  TELEGRAM,
  RIVER,
  CSV,
  /** A workbook, also of the older kind (.xls). */
  XLSX,
  GEOJSON,
  @Internal
  PLACE_NAMES;

  /** Says how to save one of a format that is not read. */
  static Format of(InputFile file) {
    if (file.isWorkbook()) {
      return XLSX;
    }
    if (file.startsWith('%', 'P', 'D', 'F')) {
      throw new Refusal("intake.pdf", file.name());
    }
    String head = Spelling.strip(file.head());
    if (GeoJson.begins(head)) {
      return GEOJSON;
    }
    if (PlaceFile.begins(file)) {
      return PLACE_NAMES;
    }
    if (head.startsWith("<")) {
      return TELEGRAM;
    }
    if (head.matches("(?s)\\[[ \\t-\\r]*\\{.*")) {
      throw new Refusal("intake.json-array", file.name());
    }
    if (head.isEmpty() || JSON_LINE.matcher(head).find()) {
      return JSON_LINES;
    }
    return RiverFile.begins(head) ? RIVER : CSV;
  }

  /** Any of the first lines will do, so that a broken first line is reported as such. */
  private static final Pattern JSON_LINE = Pattern.compile("\\A\\{|(?m)^\\{\"(type|id|at)\"");

  public Text label() {
    return Text.of("intake.format." + name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}

package jp.genba.place;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.InputFile;
import jp.genba.office.Municipality;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads the rows of Geolonia's CSV, and of 位置参照情報 at the level of 大字・町丁目 or of blocks. */
final class PlaceTable {
  private static final List<String> NAME = List.of("大字町丁目名", "大字・丁目名", "大字_丁目名");
  private static final List<String> SMALL_NAME = List.of("小字・通称名", "小字_通称名");
  private static final Pattern PUBLISHED =
      Pattern.compile("|(都道府県|市区町村|大字|小字|街区|座標|[xy]座標|緯度|経度|原典).*|.*フラグ");
  private static final Pattern LINE_END = Pattern.compile("[\\r\\n]");

  private final InputFile file;
  private final PlaceFile into;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Optional<Municipality>> towns = new HashMap<>();

  PlaceTable(InputFile file, PlaceFile into) {
    this.file = file;
    this.into = into;
  }

  /** A ledger may have these columns too, but then it has others that no publisher's list has. */
  static boolean begins(String head) {
    List<String> headings =
        Stream.of(firstLine(head).split("[,\t]", -1))
            .map(cell -> Spelling.key(cell.replace("\"", "")))
            .collect(toList());
    return !Collections.disjoint(headings, NAME)
        && !Collections.disjoint(headings, List.of("市区町村コード", "市区町村名"))
        && headings.stream().allMatch(heading -> PUBLISHED.matcher(heading).matches());
  }

  private static String firstLine(String head) {
    return LINE_END.split(Spelling.strip(head), 2)[0];
  }

  void read() {
    file.checkLineLengths();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(firstLine(file.head()).contains("\t") ? '\t' : ',')
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    long number = 1;
    int width = 0;
    try (CSVParser rows = format.parse(file.reader())) {
      for (CSVRecord row : rows) {
        if (row.stream().allMatch(cell -> Spelling.isBlank(cell.replace("\u001a", "")))) {
          number++;
          continue;
        }
        if (columns.isEmpty()) {
          width = takeHeadings(row);
        } else if (row.size() < width) {
          throw new Refusal("place.damaged", file.line(number));
        } else {
          take(row, number);
        }
        number++;
      }
    } catch (IOException | UncheckedIOException cutShort) {
      throw new Refusal("place.damaged", file.line(number));
    }
  }

  /** Returns how many cells a row must have. */
  private int takeHeadings(CSVRecord row) {
    for (int i = 0; i < row.size(); i++) {
      // Geolonia's documents also call them 緯度（代表点） and 経度（代表点）.
      columns.putIfAbsent(Spelling.key(row.get(i)).replaceFirst("[(].*", ""), i);
    }
    if (!columns.containsKey("緯度") || !columns.containsKey("経度")) {
      throw new Refusal("place.no-coordinates", file.name());
    }
    return Math.max(columns.get("緯度"), columns.get("経度")) + 1;
  }

  private void take(CSVRecord row, long number) {
    String prefecture = cell(row, List.of("都道府県名"));
    String code = cell(row, List.of("市区町村コード"));
    String town = cell(row, List.of("市区町村名", "市区町村コード"));
    boolean inHokkaido = prefecture.isEmpty() || prefecture.equals("北海道");
    into.add(
        inHokkaido ? townOf(town, code) : null,
        inHokkaido ? Wards.named(town) : "",
        cell(row, NAME),
        cell(row, SMALL_NAME),
        cell(row, List.of("緯度")),
        cell(row, List.of("経度")),
        file.line(number));
  }

  /** Other prefectures have towns of the same names, so the code decides where there is one. */
  private @Nullable Municipality townOf(String name, String code) {
    boolean otherPrefecture = code.matches("(0[2-9]|[1-4][0-9])[0-9]{3}");
    return otherPrefecture
        ? null
        : towns.computeIfAbsent(code.isEmpty() ? name : code, PlaceFile::townNamed).orElse(null);
  }

  /** The first of these columns that has something in this row. */
  private String cell(CSVRecord row, List<String> headings) {
    for (String heading : headings) {
      Integer column = columns.get(heading);
      if (column != null && column < row.size() && !Spelling.isBlank(row.get(column))) {
        return Spelling.narrow(row.get(column));
      }
    }
    return "";
  }
}

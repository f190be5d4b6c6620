package jp.genba.server.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.Line;
import jp.genba.intake.table.SmallTable;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Reads a town's list of gauges (水位観測所一覧) from CSV or a workbook. Titles may stand above the
 * headings, and the headings may take two rows.
 */
public final class GaugeListReader {
  /** One gauge of the list, with the line that it stands on. */
  public record Listed(Text line, String river, GaugeEntry entry) {}

  private static final String NAME = "name";
  private static final String RIVER = "river";
  private static final String LAT = "lat";
  private static final String LON = "lon";

  /** What each heading means. The marks had other names before 2007. */
  private static final Map<String, String> HEADINGS =
      Map.of(
          "(水位|基準)?(観測所|観測局|量水標|観測地点)(名|名称|の名称)?|名称|gauge|station|name", NAME,
          "河川(名|名称)?|river", RIVER,
          "緯度|lat|latitude", LAT,
          "経度|lon|longitude", LON,
          "水防団待機(水位)?|通報水位|指定水位", "水防団待機水位",
          "氾濫注意(水位)?|警戒水位", "氾濫注意水位",
          "避難判断(水位)?", "避難判断水位",
          "氾濫危険(水位)?|危険水位", "氾濫危険水位",
          "氾濫開始(相当)?(水位)?", "氾濫開始相当水位",
          "堤防(天端)?高", "堤防天端高");

  private static final Pattern NOTHING = Pattern.compile("[-ー−‐―—–─/]*|なし|無|未設定|設定なし|n/a");

  private final InputFile file;
  private final List<Listed> listed = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final Set<Integer> inCentimetres = new HashSet<>();
  private String river = "";
  private boolean headed;

  private GaugeListReader(InputFile file) {
    this.file = file;
  }

  public static List<Listed> read(InputFile file) {
    GaugeListReader reader = new GaugeListReader(file);
    for (List<Line> sheet : SmallTable.sheets(file, new ExcelWorkbooks())) {
      reader.columns.clear();
      sheet.forEach(reader::take);
    }
    if (reader.listed.isEmpty()) {
      throw new Refusal(
          reader.headed ? "planning.list-empty" : "planning.list-no-headings", file.name());
    }
    return reader.listed;
  }

  private void take(Line line) {
    Map<String, Integer> headings = headings(line);
    boolean hasMarks = Marks.USUAL.stream().anyMatch(columns::containsKey);
    if (!columns.containsKey(NAME) || !hasMarks || headings.size() > 1) {
      if (headings.containsKey(NAME)) {
        columns.clear();
        inCentimetres.clear();
        river = "";
      }
      columns.putAll(headings);
      noteUnits(line);
      headed |= columns.containsKey(NAME) && Marks.USUAL.stream().anyMatch(columns::containsKey);
      return;
    }
    Map<String, String> marks = new LinkedHashMap<>();
    for (String mark : Marks.USUAL) {
      String cell = Spelling.key(cell(line, mark));
      if (cell.matches("[(\\[]?c?m[)\\]]?")) {
        noteUnits(line);
        return;
      }
      if (!NOTHING.matcher(cell).matches()) {
        marks.put(
            mark,
            inCentimetres.contains(columns.get(mark)) && cell.matches(".*[0-9]")
                ? cell + "cm"
                : cell);
      }
    }
    String name = cell(line, NAME);
    boolean isRemark = marks.isEmpty() && name.matches("(?s)|(※|注[0-9 :：)）]|[(（]注|出典|備考|#).*");
    if (isRemark
        || line.cells().stream().anyMatch(cell -> Spelling.key(cell).matches("[合小]?計|total"))) {
      return;
    }
    river = cell(line, RIVER).matches("|〃|同上|同") ? river : cell(line, RIVER);
    listed.add(
        new Listed(
            file.line(line.number()),
            river,
            new GaugeEntry(name, marks, cell(line, LAT), cell(line, LON))));
  }

  private Map<String, Integer> headings(Line line) {
    Map<String, Integer> found = new HashMap<>();
    for (int i = 0; i < line.cells().size(); i++) {
      String words =
          Spelling.key(line.cells().get(i))
              .replace("はん濫", "氾濫")
              .replaceAll("[(\\[].*|c?m$|[_-]", "");
      for (Map.Entry<String, String> heading : HEADINGS.entrySet()) {
        if (words.matches(heading.getKey())
            && found.put(heading.getValue(), i) != null
            && Marks.USUAL.contains(heading.getValue())) {
          throw new Refusal("planning.list-two-columns", heading.getValue())
              .at(file.line(line.number()));
        }
      }
    }
    return found;
  }

  private void noteUnits(Line line) {
    for (int i = 0; i < line.cells().size(); i++) {
      if (Spelling.key(line.cells().get(i)).matches(".*(cm|センチ).*")) {
        inCentimetres.add(i);
      }
    }
  }

  private String cell(Line line, String heading) {
    int column = columns.getOrDefault(heading, Integer.MAX_VALUE);
    return column < line.cells().size() ? Spelling.strip(line.cells().get(column)) : "";
  }
}

package jp.genba.intake.sheet;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables of one sheet in a single pass. Every row ends up in a table, among its titles or
 * footnotes, or among the {@link #strays}, so none that holds figures is passed over unseen.
 */
@Internal
public final class TableFinder {
  private static final int LOOK_AHEAD = 8;
  private static final int MOST_KEPT = 60;
  private static final int MOST_TABLES = 200;

  private final String sheet;
  private final HeadingWords words;
  private final List<Table> tables = new ArrayList<>();
  private final List<SheetRow> strays = new ArrayList<>();
  private final List<SheetRow> ahead = new ArrayList<>();

  /** Rows since the last entry, which the next row may show to be titles or footnotes. */
  private final List<SheetRow> loose = new ArrayList<>();

  private List<Table> open = List.of();
  private @Nullable HeaderRows header;
  private long lastEntry;

  public TableFinder(String sheet, HeadingWords words) {
    this.sheet = sheet;
    this.words = words;
  }

  public void take(SheetRow row) {
    if (!row.filled().isEmpty()) {
      ahead.add(row);
    }
    if (ahead.size() > LOOK_AHEAD) {
      step();
    }
  }

  /** Call it after the last row. */
  public List<Table> finish() {
    while (!ahead.isEmpty()) {
      step();
    }
    keepTrailingEntries();
    loose.forEach(row -> open.forEach(table -> table.addFootnote(row)));
    loose.clear();
    return tables;
  }

  /** The first rows that hold figures and stand under no headings. */
  public List<SheetRow> strays() {
    return strays;
  }

  private void step() {
    SheetRow row = ahead.get(0);
    HeaderRows found = HeaderRows.isWordy(row) ? HeaderRows.atStartOf(ahead, words) : null;
    if (found != null && isHeader(found)) {
      begin(found);
      ahead.subList(0, found.rows().size()).clear();
      return;
    }
    ahead.remove(0);
    if (open.isEmpty()) {
      if (row.filled().size() > 1
          && row.count(Shape.NUMBER) + row.count(Shape.MARK) > 0
          && strays.size() < MOST_KEPT) {
        strays.add(row);
      }
      if (loose.size() < MOST_KEPT) {
        loose.add(row);
      }
    } else if (isLoose(row) && loose.size() < MOST_KEPT) {
      loose.add(row);
    } else {
      enter(loose.size());
      open.forEach(table -> table.add(row));
      lastEntry = row.number();
    }
  }

  private boolean isLoose(SheetRow row) {
    List<Integer> filled = row.filled();
    if (filled.size() > 2 || !row.merged().isEmpty()) {
      return false;
    }
    return filled.size() == 1
        || row.isRemark()
        || (Shape.of(row.cell(filled.get(1))) == Shape.UNIT && row.count(Shape.NUMBER) == 0);
  }

  private boolean isHeader(HeaderRows found) {
    int cells = found.rows().stream().mapToInt(row -> row.filled().size()).max().orElse(0);
    if (cells < 2 || found.rows().get(0).isRemark()) {
      return false;
    }
    long names = found.names(words);
    boolean timed = found.rows().stream().anyMatch(row -> row.count(Shape.TIME) > 0);
    List<SheetRow> below = ahead.subList(found.rows().size(), ahead.size());
    boolean overFigures =
        !below.isEmpty() && below.get(0).filled().size() > 1 && !HeaderRows.isWordy(below.get(0));
    if (!open.isEmpty()) {
      List<String> texts = found.rows().get(0).texts();
      boolean apart = found.rows().get(0).number() > lastEntry + 1;
      return (names > 1 && 2 * texts.stream().filter(words::knows).count() >= texts.size())
          || (apart && overFigures && names > 0 && (names > 1 || words.names().test(texts.get(0))))
          || (header != null && found.isSameAs(header));
    }
    if (timed && names == 0) {
      return false;
    }
    // Labelled boxes above a table, such as 市町村名 and 災害名, look like headings too.
    boolean outdone =
        !hasNamesInARow(found.rows().get(0))
            && below.stream()
                .anyMatch(
                    row -> words.namesIn(row) > Math.max(1, names) && HeaderRows.isWordy(row));
    return !outdone && (names > 1 || overFigures);
  }

  private boolean hasNamesInARow(SheetRow row) {
    return row.filled().stream()
        .anyMatch(i -> words.names().test(row.cell(i)) && words.names().test(row.cell(i + 1)));
  }

  private void begin(HeaderRows found) {
    keepTrailingEntries();
    if (header != null && found.isSameAs(header) && loose.stream().allMatch(this::isNoNews)) {
      loose.forEach(row -> open.forEach(table -> table.addFootnote(row)));
      loose.clear();
      lastEntry = found.rows().get(found.rows().size() - 1).number();
      return;
    }
    while (!open.isEmpty()
        && !loose.isEmpty()
        && loose.get(0).isRemark()
        && (loose.size() > 1 || loose.get(0).number() + 1 < found.rows().get(0).number())) {
      SheetRow footnote = loose.remove(0);
      open.forEach(table -> table.addFootnote(footnote));
    }
    List<Integer> starts = found.starts(words);
    open = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int from = starts.get(i);
      int until = i + 1 < starts.size() ? starts.get(i + 1) : Integer.MAX_VALUE;
      open.add(new Table(sheet, found, from, until, titlesOver(from, until, starts)));
    }
    tables.addAll(open);
    if (tables.size() > MOST_TABLES) {
      throw new Refusal("table.too-many-tables", MOST_TABLES);
    }
    header = found;
    loose.clear();
    lastEntry = found.rows().get(found.rows().size() - 1).number();
  }

  /** Of tables side by side, each has its own part of a row that names them all. */
  private List<SheetRow> titlesOver(int from, int until, List<Integer> starts) {
    return loose.stream()
        .map(row -> row.filled().equals(starts) ? row.between(from, until) : row)
        .collect(toList());
  }

  private boolean isNoNews(SheetRow row) {
    return open.get(0).titles().stream().anyMatch(title -> title.text().equals(row.text()));
  }

  /** A lone cell right under the entries, and not at the margin, is an entry that is half typed. */
  private void keepTrailingEntries() {
    int margin = header == null ? 0 : header.rows().get(0).filled().get(0);
    int count = 0;
    while (!open.isEmpty()
        && count < loose.size()
        && loose.get(count).number() == lastEntry + count + 1
        && !loose.get(count).isRemark()
        && (loose.get(count).filled().get(0) > margin || !isCaption(loose.get(count)))) {
      count++;
    }
    enter(count);
  }

  private boolean isCaption(SheetRow row) {
    return Shape.of(row.text()) == Shape.TIME
        || row.text().matches("(?s)[【\\[〈《<＜■●○◆◇(（].*|.*(現在|時点|一覧|被害|状況|。)[)）]?")
        || words.knows(row.text());
  }

  private void enter(int count) {
    List<SheetRow> entries = loose.subList(0, count);
    for (SheetRow row : entries) {
      for (Table table : open) {
        table.add(row);
        if (row.isRemark()) {
          table.addFootnote(row);
        }
      }
    }
    entries.clear();
  }
}

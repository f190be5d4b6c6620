package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.intake.Question;
import jp.genba.intake.Reading;
import jp.genba.intake.sheet.HeadingWords;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.intake.sheet.Table;
import jp.genba.intake.sheet.TableFinder;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Reads the tables of one file in two passes. The first only looks, since a footnote may give the
 * unit and a later sheet may replace an earlier one. The second makes the records.
 */
@Internal
public final class LedgerFile {
  private static final Pattern EXAMPLES = Pattern.compile(".*(記[入載]例|入力例|記入要領).*|例|見本");

  static final HeadingWords WORDS =
      new HeadingWords(
          cell -> isKnown(cell, (words, key) -> words.name(key) != null) || cell.equals("品質情報"),
          cell -> isKnown(cell, (words, key) -> words.value(key) != null));

  private final Reading reading;
  private final Map<String, TableFinder> finders = new LinkedHashMap<>();
  private final Map<String, List<TableReader>> readers = new HashMap<>();
  private final List<String> layouts = new ArrayList<>();

  public LedgerFile(Reading reading) {
    this.reading = reading;
  }

  private static boolean isKnown(String cell, BiPredicate<Vocabulary, String> test) {
    if (cell.isEmpty()) {
      return false;
    }
    Heading heading = Heading.of(List.of(cell));
    return Vocabulary.types().stream()
        .map(Vocabulary::of)
        .anyMatch(words -> test.test(words, heading.whole()) || test.test(words, heading.leaf()));
  }

  /** How many of the cells name a field. */
  public static long headingsAmong(List<String> cells) {
    return cells.stream().limit(100).map(Spelling::strip).filter(WORDS.names()).count();
  }

  /** The first pass over a sheet, whose name is empty in a file that has no sheets. */
  public void look(String sheet, Iterator<SheetRow> rows) {
    if (EXAMPLES.matcher(Spelling.key(sheet)).matches()) {
      reading.note("table.example-sheet", sheet);
      return;
    }
    TableFinder finder = new TableFinder(sheet, WORDS);
    finders.put(sheet, finder);
    try {
      rows.forEachRemaining(finder::take);
    } catch (Refusal refusal) {
      throw refusal.reasons().get(0).key().equals("table.too-many-tables")
          ? refusal.at(Text.plain(reading.file().name()))
          : refusal;
    }
  }

  /** Settles which tables to read, and as what. Refuses a file that has none. */
  public void understand() {
    Map<String, List<Table>> found = new LinkedHashMap<>();
    finders.forEach((sheet, finder) -> found.put(sheet, finder.finish()));
    int count = found.values().stream().mapToInt(List::size).sum();
    List<LedgerTable> tables = new ArrayList<>();
    found.forEach(
        (sheet, onSheet) -> {
          for (Table table : onSheet) {
            String number = Integer.toString(onSheet.indexOf(table) + 1);
            String name =
                sheet.isEmpty() ? number : onSheet.size() == 1 ? sheet : sheet + "#" + number;
            Captions captions = new Captions(table, onSheet);
            LedgerTable each =
                new LedgerTable(
                    reading, table, captions, count == 1 ? "" : name, layouts, places(sheet));
            if (each.settleType()) {
              tables.add(each);
            }
          }
        });
    if (tables.isEmpty() && reading.interview().tables().isEmpty()) {
      throw new Refusal("table.no-header", reading.file().name());
    }
    found.forEach((sheet, onSheet) -> askAboutStrays(sheet, onSheet.isEmpty()));
    TableReader previous = null;
    for (LedgerTable table : Editions.toRead(tables)) {
      previous = new TableReader(table, previous);
      readers.computeIfAbsent(table.table().sheet(), key -> new ArrayList<>()).add(previous);
    }
  }

  private void askAboutStrays(String sheet, boolean tableless) {
    List<SheetRow> strays = requireNonNull(finders.get(sheet)).strays();
    if (tableless) {
      reading.note("table.other-sheet", sheet);
    }
    // One labelled box with a number, such as 報告番号, is part of the title.
    if (strays.size() > 1 || strays.stream().anyMatch(row -> row.filled().size() > 2)) {
      new Answers(reading, sheet + layouts, "", "", "")
          .ask(
              Answers.topic("outside", sheet),
              Text.of(
                  "text.at",
                  places(sheet).apply(strays.get(0).number()),
                  Text.of("ask.strays", Refusal.quote(strays.get(0).text()), strays.size())),
              () -> List.of(Question.Option.lasting(Answers.SKIP, Text.of("ask.skip-rows"))));
    }
  }

  private LongFunction<Text> places(String sheet) {
    InputFile file = reading.file();
    return sheet.isEmpty()
        ? file::line
        : number -> Text.of("table.sheet-row", file.name(), sheet, number);
  }

  /** The second pass over a sheet. */
  public void read(String sheet, Iterator<SheetRow> rows) {
    List<TableReader> onSheet = readers.getOrDefault(sheet, List.of());
    while (!onSheet.isEmpty() && rows.hasNext()) {
      SheetRow row = rows.next();
      onSheet.forEach(reader -> reader.offer(row));
    }
    onSheet.forEach(TableReader::finish);
  }

  /**
   * Starts on a table that is read in one pass, as the features of a GeoJSON file are.
   *
   * @return nothing if it is not to be read
   */
  public Optional<TableReader> open(Table table, LongFunction<Text> places) {
    LedgerTable opened =
        new LedgerTable(reading, table, new Captions(table, List.of(table)), "", layouts, places);
    if (opened.settleType()) {
      return Optional.of(new TableReader(opened, null));
    }
    return Optional.empty();
  }
}

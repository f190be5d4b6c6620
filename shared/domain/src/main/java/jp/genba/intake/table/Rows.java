package jp.genba.intake.table;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Turns the rows under one header into records, and says what it left out. */
final class Rows {
  private static final Pattern TOTAL =
      Pattern.compile("(.{0,12}[合小総]計|(.{1,8}[市町村区])?計|(grand|sub)?totals?|sum)([:(0-9].*)?");
  private static final Pattern REMARK = Pattern.compile("(?s)([※#*]|\\(?注|以上|以下余白|出典).*");
  private static final Pattern UNIT = Pattern.compile("単位[:は]?([^)\\]】、,。]+)");
  private static final Set<String> DITTO = Set.of("〃", "同上", "々");

  private final Reading reading;
  private final String keyPrefix;
  private final LongFunction<Text> places;
  private final Header header;
  private final List<String> units = new ArrayList<>();
  private final Map<RecordType, Cells> byType = new EnumMap<>(RecordType.class);
  private final NavigableSet<Integer> ignored = new TreeSet<>();
  private Line above;

  /**
   * Takes the first row under the header as a hint of the type. Refuses a header that lacks a
   * column, repeats one or fits several types.
   */
  Rows(
      Reading reading,
      Line heading,
      Line first,
      List<Line> titles,
      String keyPrefix,
      LongFunction<Text> places) {
    this.reading = reading;
    this.keyPrefix = keyPrefix;
    this.places = places;
    this.above = new Line(0, List.of());
    try {
      this.header = choose(heading, first, reading.options());
    } catch (Refusal refusal) {
      throw refusal.at(places.apply(heading.number()));
    }
    for (Line title : titles) {
      reading.count("table.title-rows");
      for (String cell : title.filled()) {
        for (Matcher unit = UNIT.matcher(Spelling.key(cell)); unit.find(); ) {
          units.add(unit.group(1));
        }
      }
    }
    for (int i = 0; i < heading.cells().size() && !header.has("type"); i++) {
      if (!header.uses(i) && !heading.cell(i).isEmpty()) {
        ignored.add(i);
      }
    }
  }

  private static Header choose(Line heading, Line first, Options options) {
    List<Header> candidates = Header.candidates(heading, options);
    if (candidates.isEmpty()) {
      throw new Refusal("table.unknown-columns");
    }
    Header likeliest = candidates.get(0);
    Header best =
        candidates.stream()
            .filter(each -> each.understandsAsMuchAs(likeliest) && each.suits(first))
            .findFirst()
            .orElse(likeliest);
    if (!best.repeated().isEmpty()) {
      throw new Refusal("table.repeated-column", best.name(best.repeated().get(0)));
    }
    if (best.has("type")) {
      return best;
    }
    List<String> equal =
        candidates.stream()
            .filter(
                each ->
                    each.suits(first)
                        && (each.score(options) == best.score(options) || each.rivals(best)))
            .map(each -> each.type().id())
            .collect(toList());
    if (equal.size() > 1) {
      throw new Refusal("table.which-type", equal);
    }
    if (!best.missing(options).isEmpty() && !best.has("id")) {
      throw new Refusal(
          best.missing(options).stream()
              .map(
                  field ->
                      Text.of(
                          "table.missing-column", best.type().label(), field.label(), field.name()))
              .collect(toList()));
    }
    return best;
  }

  void take(Line written) {
    List<String> filled = written.filled();
    if (filled.isEmpty() || filled.equals(header.line().filled())) {
      return;
    }
    if (isTotal(written)
        || (filled.size() == 1 && REMARK.matcher(Spelling.key(filled.get(0))).matches())) {
      reading.count("table.total-rows");
      return;
    }
    Line line = withoutDittos(written);
    above = line;
    Text place = places.apply(line.number());
    reading.attempt(
        place,
        () -> {
          Cells cells = cellsFor(line);
          checkUnread(line, cells.header());
          cells
              .draft(line, place)
              .ifPresent(draft -> reading.give(new Row(keyPrefix + line.number(), place, draft)));
        });
  }

  /** A row with a time of its own is a record, whatever its first cell says. */
  private boolean isTotal(Line line) {
    String time = header.cell(line, "at") + header.cell(line, "date") + header.cell(line, "id");
    return time.chars().noneMatch(Character::isDigit)
        && line.filled().stream()
            .limit(2)
            .anyMatch(cell -> TOTAL.matcher(Spelling.key(cell)).matches());
  }

  private Line withoutDittos(Line line) {
    List<String> cells = new ArrayList<>(line.cells());
    boolean exported = !header.cell(line, "version").isEmpty();
    for (int i = 0; i < cells.size() && !exported; i++) {
      if (DITTO.contains(line.cell(i)) && !above.cell(i).isEmpty()) {
        cells.set(i, above.cell(i));
      }
    }
    return new Line(line.number(), cells);
  }

  private Cells cellsFor(Line line) {
    String named = header.cell(line, "type");
    return byType.computeIfAbsent(
        named.isEmpty() ? header.type() : RecordType.parse(named),
        type -> new Cells(reading, Header.of(type, header.line()), units));
  }

  private void checkUnread(Line line, Header columns) {
    for (int i = 0; i < line.cells().size(); i++) {
      if (!columns.uses(i) && !line.cell(i).isEmpty()) {
        if (i >= header.line().cells().size()) {
          throw new Refusal("table.beyond-header", Header.letter(i), Refusal.quote(line.cell(i)));
        }
        ignored.add(i);
      }
    }
  }

  void finish() {
    byType.values().forEach(Cells::finish);
    if (!ignored.isEmpty()) {
      reading.note(
          "table.ignored", keyPrefix, ignored.stream().map(header::name).collect(toList()));
    }
  }
}

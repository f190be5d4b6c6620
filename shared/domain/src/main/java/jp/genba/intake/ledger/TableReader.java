package jp.genba.intake.ledger;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.intake.Question;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of one table: tells entries from captions and totals, and says what it left out.
 */
@Internal
public final class TableReader {
  private static final Set<String> DITTO = Set.of("〃", "同上", "々", "″", "”");
  private static final int MOST_NAMED = 20;

  /** The notes that name their rows, since someone may want to look at them. */
  private static final Set<String> NAMING =
      Set.of(
          LeftOut.AS_ANSWERED,
          "table.hidden-rows",
          "table.hidden-read",
          "table.struck-rows",
          "table.example-rows",
          "table.vacant-rows",
          "table.no-damage");

  private final LedgerTable table;
  private final Reading reading;
  private final Totals totals;
  private final RowScreen screen;
  private final SharedBuildings shared;
  private final Gaps gaps;
  private final CellValues values;
  private final RowReader rows;
  private final Map<String, List<Long>> named = new LinkedHashMap<>();
  private final List<SheetRow> leadingTotals = new ArrayList<>();
  private SheetRow above = SheetRow.plain(0, List.of());
  private boolean anyEntry;
  private boolean faulty;

  /** Takes the reader of the table before it, with which it may share a grand total. */
  TableReader(LedgerTable table, @Nullable TableReader previous) {
    this.table = table;
    this.reading = table.reading();
    boolean continues =
        previous != null
            && previous.table.table().sheet().equals(table.table().sheet())
            && previous.table.table().headings().equals(table.table().headings());
    this.totals = previous != null && continues ? previous.totals : new Totals();
    this.shared = new SharedBuildings(table);
    this.screen = new RowScreen(table);
    this.gaps = new Gaps(table);
    this.values = new CellValues(table);
    this.rows = new RowReader(table, screen, shared, gaps, values);
    table.table().titles().forEach(title -> reading.count("table.title-rows"));
  }

  /** Takes any row of the sheet. */
  void offer(SheetRow row) {
    SheetRow own = table.table().partOf(row);
    if (own != null) {
      take(own);
    }
  }

  /** Takes a row of this table. */
  public void take(SheetRow written) {
    if (RowKinds.isFiller(written)) {
      return;
    }
    if (above.number() == 0 && !anyEntry) {
      totals.mark();
    }
    Layout layout = table.layout();
    if (written.filled().size() == 1
        && written.isRemark()
        && !RowKinds.isDatedOrNamed(layout, written)) {
      reading.count("table.total-rows");
    } else if (isTotal(layout, written)) {
      reading.count("table.total-rows");
      total(written);
    } else if (RowKinds.isCaption(layout, written)) {
      reading.count("table.caption-rows");
      screen.section(written);
      rows.section(written.text());
      totals.mark();
    } else {
      SheetRow row = withoutDittos(layout, written);
      above = row;
      faulty |= !reading.attempt(table.place(row), () -> enter(row));
      gaps.passed(row);
    }
  }

  private boolean isTotal(Layout layout, SheetRow row) {
    if (RowKinds.isDatedOrNamed(layout, row)) {
      return false;
    }
    // A row of sums needs no label to be seen as one.
    return Totals.isLabelled(row)
        || (anyEntry
            && RowKinds.isOnlyFigures(layout, row)
            && totals.differences(layout, values, row).isEmpty()
            && row.merged().isEmpty()
            && row.number() > table.table().top() + 2);
  }

  private void total(SheetRow row) {
    if (!anyEntry) {
      leadingTotals.add(row);
      return;
    }
    // While anything is unsettled, a difference would only be its echo.
    if (!faulty && table.answers().unanswered() == 0) {
      Totals.stopAt(totals.differences(table.layout(), values, row), table, row);
    }
    totals.mark();
  }

  private SheetRow withoutDittos(Layout layout, SheetRow row) {
    if (Collections.disjoint(DITTO, row.cells()) || !layout.cell(row, Column.VERSION).isEmpty()) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    for (int i = 0; i < cells.size(); i++) {
      if (DITTO.contains(row.cell(i)) && !above.cell(i).isEmpty()) {
        cells.set(i, above.cell(i));
      }
    }
    return row.with(cells);
  }

  private void enter(SheetRow row) {
    String type = table.layout().cell(row, Column.TYPE);
    Layout layout = type.isEmpty() ? table.layout() : table.layout(RecordType.parse(type));
    String id = Spelling.key(layout.cell(row, Column.ID));
    String version = layout.cell(row, Column.VERSION);
    // An office's own ID column is its 整理番号.
    boolean ownId = !id.isEmpty() && !Token.isRecordId(id) && version.isEmpty();
    String record =
        id.isEmpty() || ownId ? null : Token.RECORD_ID.parse(new JsonPrimitive(id)).getAsString();
    int unanswered = table.answers().unanswered();
    try {
      if (record == null) {
        checkIsAnEntry(layout, row);
      }
      screen.check(layout, row);
      RowReader.Entry read = rows.read(layout, row, record != null);
      RowReader.Entry entry = new RowReader.Entry(shared.own(row, read.records()), read.figures());
      anyEntry = true;
      List<Text> differences = Totals.across(layout, values, row, entry.figures());
      totals.add(entry.figures(), entry.records());
      if (row.hidden()) {
        name("table.hidden-read", row);
      }
      if (table.answers().unanswered() == unanswered) {
        Totals.stopAt(differences, table, row);
      }
      for (int i = 0; i < entry.records().size(); i++) {
        JsonObject given = entry.records().get(i);
        if (ownId && layout.column("serial") == null && entry.records().size() == 1) {
          given.addProperty("serial", layout.cell(row, Column.ID));
        }
        Draft draft = new Draft(record, layout.type(), given, version.isEmpty() ? null : version);
        String key = table.key(row) + (i == 0 ? "" : "." + (i + 1));
        Row made =
            new Row(
                key,
                table.place(row),
                draft,
                table.name(),
                Counting.isThing(layout.type()) && RowTimes.isAssumed(layout, row));
        boolean inQuestion = table.answers().unanswered() > unanswered;
        shared.whenWhole(
            () -> faulty |= !reading.attempt(made.place(), () -> give(made, row, inQuestion)));
      }
      Layout companion = table.companion();
      if (companion != null && !entry.records().isEmpty()) {
        JsonObject given =
            rows.beside(companion, row, entry.records().get(entry.records().size() - 1));
        String key = table.key(row) + "." + (entry.records().size() + 1);
        if (given != null) {
          give(
              new Row(
                  key, table.place(row), Draft.of(companion.type(), given), table.name(), false),
              row,
              table.answers().unanswered() > unanswered);
        }
      }
    } catch (LeftOut leftOut) {
      if (table.answers().unanswered() == unanswered) {
        name(leftOut.note(), row);
        if (RowScreen.withdraws(leftOut.note(), row)
            && (Counting.isThing(layout.type()) || layout.type() == RecordType.ROSTER)) {
          withdraw(layout, row, record);
        }
      }
    }
  }

  /** An earlier edition may have had this row, and then its records would go on counting. */
  private void withdraw(Layout layout, SheetRow row, @Nullable String record) {
    try {
      List<JsonObject> identities =
          record == null ? rows.identities(layout, row) : List.of(new JsonObject());
      for (int i = 0; i < identities.size(); i++) {
        reading.takeBack(
            new Row(
                table.key(row) + (i == 0 ? "" : "." + (i + 1)),
                table.place(row),
                new Draft(record, layout.type(), identities.get(i), null)));
      }
    } catch (LeftOut ofNoTown) {
      // A row whose town is left out has no record here.
    }
  }

  private void checkIsAnEntry(Layout layout, SheetRow row) {
    List<Column> own = RowKinds.ownColumns(layout, row);
    boolean continued =
        !row.merged().isEmpty()
            && row.merged().stream().anyMatch(index -> layout.at(index).isRead());
    boolean numbered =
        !row.own(row.merged().nextSetBit(0) == 0 ? 0 : row.filled().get(0)).isEmpty();
    if (continued && numbered && own.isEmpty()) {
      // It has a number of its own, and all else from merged cells.
      return;
    }
    if (RowKinds.isEmpty(layout, row, own)) {
      throw new LeftOut("table.empty-rows");
    }
    if (!reading.options().answers().isEmpty()
        && table.answers().isAnswered(Answers.topic("row", table.key(row)))
        && !shared.isAnsweredSame(Answers.topic("row", table.key(row)))) {
      screen.doubt(row, Text.of("ask.this-row", Refusal.quote(row.text())));
    }
    if (anyEntry && RowKinds.isOnlyFigures(layout, row) && !continued) {
      screen.doubt(row, Text.of("ask.only-figures", Refusal.quote(row.text())));
    }
    if (continued && Counting.isThing(layout.type()) && RowKinds.isOfOneThing(layout, row, own)) {
      screen.doubt(row, Text.of("ask.second-line", Refusal.quote(row.text())));
    }
  }

  private void give(Row record, SheetRow row, boolean inQuestion) {
    try {
      reading.handOver(record);
    } catch (Refusal refusal) {
      // A row that is in question has its faults from that.
      if (!inQuestion) {
        table
            .answers()
            .ask(
                Answers.topic("row", table.key(row)),
                refusal.at(table.place(row)).text(),
                () -> List.of(Question.Option.once(Answers.SKIP, Text.of("ask.skip-row"))),
                false,
                true);
        throw refusal;
      }
    }
  }

  private void name(String note, SheetRow row) {
    if (NAMING.contains(note)) {
      named.computeIfAbsent(note, key -> new ArrayList<>()).add(row.number());
    } else {
      reading.count(note);
    }
  }

  /** A line under the table may be its total, or an entry that was added in words. */
  private void footnote(SheetRow row) {
    reading.count("table.total-rows");
    Vocabulary words = Vocabulary.of(table.layout().type());
    String text = Spelling.narrow(row.text());
    if (Totals.isLabelled(row)) {
      total(row);
    } else if (Counting.isThing(table.layout().type())
        && text.chars().anyMatch(Character::isDigit)
        && words.isAnyValueIn(text)) {
      table
          .answers()
          .ask(
              Answers.topic("row", table.key(row)),
              Text.of("text.at", table.place(row), Text.of("ask.in-words", Refusal.quote(text))),
              () -> List.of(Question.Option.once(Answers.SKIP, Text.of("ask.skip-row"))));
    }
  }

  /** Call it after the last row. */
  public void finish() {
    shared.finish();
    rows.finish();
    anyEntry = true;
    leadingTotals.forEach(this::total);
    table.table().footnotes().stream()
        .filter(row -> row.number() > above.number())
        .forEach(this::footnote);
    String sheet = table.table().sheet().isEmpty() ? "" : table.table().sheet() + "!";
    named.forEach(
        (note, numbers) ->
            reading.note(
                note,
                numbers.size(),
                numbers.stream()
                    .limit(MOST_NAMED)
                    .map(number -> sheet + number)
                    .collect(toList())));
    if (!rows.unread().indexes().isEmpty()) {
      reading.note(
          "table.ignored",
          sheet,
          rows.unread().indexes().stream().map(table.layout()::name).collect(toList()));
    }
    table.show(null);
  }
}

package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.regex.Pattern;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Screens a row before it is read: is it an entry at all, and do its remarks say otherwise? */
final class RowScreen {
  private static final Wording EXAMPLE =
      new Wording("例見サx", "[(【<〈※]*(記[入載]例|入力例|例|見本|サンプル|example)[0-9:)】>〉]*");
  private static final Wording PLACEHOLDER = new Wording("○〇◯×△", "[○〇◯]{2}|××|△△");
  private static final Wording WITHDRAWN =
      new Wording("取削重誤対再同計", "取り?消|取り?下|削除|重複|誤報|誤り|対象外|二重|再掲|と同[一じ]|再発行|計上(済|しない)");
  private static final Pattern NO_CLOSURE = Pattern.compile("片側|片交|幅員|徐行|通行可");
  private static final Wording SUMMING =
      new Wording("計全う内再前増平", ".{0,12}計|全[町市村域体]|.{0,4}全(域|地区)|\\(?(うち|内訳|内数|再掲|前回|前日|増減|平均).*");
  private static final Wording MORE =
      new Wording("棟軒名人", "(ほか|他|外|計|全)[0-9]+[棟軒名人]|(?<![0-9第])([2-9]|[1-9][0-9]+)[棟軒]");
  private static final Wording OTHERS = new Wording("棟軒名人", "(ほか|他|外)[0-9]+[棟軒名人]");
  private static final Wording SEVERAL_NAMES = new Wording("、,棟軒名人", ".[、,].|" + MORE.pattern());

  private static final Wording BESIDES = new Wording("ほ他別も", "ほか|(?<!その)他|別棟|も(全壊|半壊|流失|倒壊)");
  private static final Pattern VACANT = Pattern.compile("[(【<〈]?(欠員|空席|未定|未配置|該当者?なし)[)】>〉]?");

  private final LedgerTable table;
  private boolean underExample;

  RowScreen(LedgerTable table) {
    this.table = table;
    List<String> titles = table.captions().own();
    underExample = EXAMPLE.isAllOf(Spelling.key(titles.get(0)));
  }

  static boolean isExample(SheetRow row) {
    for (String cell : row.texts()) {
      if (cell.length() < 10 && EXAMPLE.isAllOf(Spelling.key(cell))) {
        return true;
      }
    }
    return false;
  }

  /** Takes a caption between rows. */
  void section(SheetRow caption) {
    underExample = isExample(caption);
  }

  /** Leaves out an example, and asks about a row that its author may not have meant to count. */
  void check(Layout layout, SheetRow row) {
    if (row.hidden() && !reads("hidden", "ask.hidden", Answers.READ, row)) {
      throw new LeftOut("table.hidden-rows");
    }
    List<Integer> struck =
        row.struck().isEmpty()
            ? List.of()
            : row.filled().stream().filter(row.struck()::get).collect(toList());
    if (2 * struck.size() >= row.filled().size() && !struck.isEmpty()) {
      if (!reads("struck", "ask.struck", Answers.SKIP, row)) {
        throw new LeftOut("table.struck-rows");
      }
    } else if (!struck.isEmpty()) {
      doubt(row, Text.of("ask.struck-cell", Refusal.quote(row.cell(struck.get(0)))));
    }
    if (!layout.cell(row, Column.VERSION).isEmpty() || layout.type() == RecordType.SHELTER) {
      return;
    }
    if (isExample(row)) {
      throw new LeftOut("table.example-rows");
    }
    if (layout.type() == RecordType.ROSTER
        && VACANT.matcher(Spelling.key(layout.cell(row, "member"))).matches()) {
      throw new LeftOut("table.vacant-rows");
    }
    if (underExample
        || PLACEHOLDER.isIn(layout.cell(row, "place") + " " + layout.cell(row, "name"))) {
      underExample = false;
      doubt(row, Text.of("ask.example", Refusal.quote(row.text())));
    }
    if (layout.type() != RecordType.GAUGE) {
      row.filled().forEach(index -> checkWords(layout, row, index));
    }
  }

  private void checkWords(Layout layout, SheetRow row, int index) {
    Column column = layout.at(index);
    String cell = row.cell(index);
    if (Shape.isDigits(cell)) {
      return;
    }
    boolean aside = !column.isRead() || column.is("note") || column.is("serial");
    if ((aside && Counting.isThing(layout.type()) && WITHDRAWN.isIn(cell))
        || (aside && layout.type() == RecordType.CLOSURE && NO_CLOSURE.matcher(cell).find())
        || (aside
            && layout.type() == RecordType.BUILDING
            && !layout.gives("use")
            // A column of classes is asked about once, and not row by row.
            && !(column.is(Column.UNREAD) && UnreadColumns.couldCount(layout, cell))
            && !Captions.choicesIn(cell, layout.type()).entrySet().stream()
                .filter(choice -> column.isRead() || choice.getKey().equals("use"))
                .allMatch(table.captions().choices(layout.type()).entrySet()::contains))
        || ((row.filled().indexOf(index) < 2
                || List.of("place", "area", "shelter").contains(column.target()))
            && !column.is("note")
            && table.table().size() > 1
            && SUMMING.isAllOf(Spelling.key(cell)))) {
      doubt(row, Text.of("ask.says", Refusal.quote(cell)));
    }
    if (tellsOfUncounted(layout, row, index)) {
      String answer =
          table
              .answers()
              .ask(
                  Answers.topic("cell", table.key(row), "remark"),
                  Text.of(
                      "text.at", table.place(row), Text.of("ask.uncounted", Refusal.quote(cell))),
                  () ->
                      List.of(
                          Question.Option.once(Answers.READ, Text.of("ask.read-columns")),
                          Question.Option.once(Answers.SKIP, Text.of("ask.skip-row"))));
      if (Answers.SKIP.equals(answer)) {
        throw new LeftOut(LeftOut.AS_ANSWERED);
      }
    }
  }

  /**
   * Whether a remark tells of more than the row's columns count, and a number alone could not
   * settle it.
   */
  private static boolean tellsOfUncounted(Layout layout, SheetRow row, int index) {
    Column column = layout.at(index);
    String cell = row.cell(index);
    if ((layout.type() != RecordType.BUILDING && layout.type() != RecordType.CASUALTY)
        || !isRemark(column)) {
      return false;
    }
    return tellsOfOthers(layout, column, cell)
        || (saysSeveral(column, cell)
            && layout.gives(requireNonNull(Counting.figureOf(layout.type())))
            && layout.columns().stream()
                .filter(layout::isFigure)
                .allMatch(each -> CellValues.isAtMostOne(row.cell(each.index()))));
  }

  private static boolean isRemark(Column column) {
    return column.is(Column.UNREAD) || column.is("note") || column.is("name") || column.is("place");
  }

  /** As ほか物置2棟全壊 does, whose buildings are not of the row's class. */
  private static boolean tellsOfOthers(Layout layout, Column column, String cell) {
    return (column.is("note") || column.is(Column.UNREAD))
        && BESIDES.isIn(cell)
        && Vocabulary.of(layout.type()).isAnyValueIn(cell);
  }

  private static boolean saysSeveral(Column column, String cell) {
    Wording several = column.is("name") ? SEVERAL_NAMES : column.is("place") ? OTHERS : MORE;
    return several.isIn(Spelling.key(cell));
  }

  /** Whether a row that was left out for this reason says that its record no longer stands. */
  static boolean withdraws(String note, SheetRow row) {
    return List.of("table.no-damage", "table.hidden-rows", "table.struck-rows").contains(note)
        || (note.equals(LeftOut.AS_ANSWERED)
            && row.filled().stream()
                .anyMatch(index -> row.struck().get(index) || WITHDRAWN.isIn(row.cell(index))));
  }

  /** The cell that says that the row is of several things; empty if there is none. */
  static String sayingSeveral(Layout layout, SheetRow row) {
    for (int index : row.filled()) {
      if (isRemark(layout.at(index)) && isOfSeveral(layout, layout.at(index), row.cell(index))) {
        return row.cell(index);
      }
    }
    return "";
  }

  /** Whether words say that the row is of several, as in ほか3棟, and no column says how many. */
  private static boolean isOfSeveral(Layout layout, Column column, String cell) {
    return saysSeveral(column, cell)
        && !tellsOfOthers(layout, column, cell)
        && !layout.gives(requireNonNull(Counting.figureOf(layout.type())));
  }

  /** Takes the answer that is safe to give for every later file too. */
  private boolean reads(String topic, String message, String safe, SheetRow row) {
    return Answers.READ.equals(
        table
            .answers()
            .ask(
                topic,
                Text.of("text.at", table.place(row), Text.of(message, Refusal.quote(row.text()))),
                () ->
                    List.of(
                        new Question.Option(
                            Answers.READ, Text.of("ask.read-rows"), safe.equals(Answers.READ)),
                        new Question.Option(
                            Answers.SKIP, Text.of("ask.skip-rows"), safe.equals(Answers.SKIP)))));
  }

  /** Leaves the row out unless the user says to read it. */
  void doubt(SheetRow row, Text why) {
    if (!table.answers().reads(table.key(row), Text.of("text.at", table.place(row), why))) {
      throw new LeftOut(LeftOut.AS_ANSWERED);
    }
  }
}

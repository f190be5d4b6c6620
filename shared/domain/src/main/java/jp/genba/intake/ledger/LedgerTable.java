package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import jp.genba.intake.Question;
import jp.genba.intake.Reading;
import jp.genba.intake.ShownTable;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.intake.sheet.Table;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.OtherNames;
import jp.genba.record.RecordType;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** One table of a file, with its type settled or asked about, and its columns given a meaning. */
final class LedgerTable {
  private static final int MOST_ROWS_SHOWN = 8;
  private static final int MOST_MARKS_OFFERED = 30;

  private final Reading reading;
  private final Table table;
  private final String name;
  private final LongFunction<Text> places;
  private final Captions captions;
  private final List<Heading> headings;
  private final Answers answers;
  private final Map<RecordType, Layout> layouts = new EnumMap<>(RecordType.class);
  private @Nullable RecordType type;
  private @Nullable Layout companion;

  /**
   * Takes what sets it apart from the file's other tables.
   *
   * @param name is empty for a file's only table
   * @param seen the layouts of the tables before it, to which it adds its own
   */
  LedgerTable(
      Reading reading,
      Table table,
      Captions captions,
      String name,
      List<String> seen,
      LongFunction<Text> places) {
    this.reading = reading;
    this.table = table;
    this.captions = captions;
    this.name = name;
    this.places = places;
    this.headings = table.headings().stream().map(Heading::of).collect(toList());
    String layout =
        headings.stream()
            .filter(heading -> !heading.names().isEmpty())
            .map(heading -> heading.names() + heading.unit())
            .distinct()
            .collect(joining());
    if (!seen.contains(layout)) {
      seen.add(layout);
    }
    this.answers =
        new Answers(
            reading,
            layout,
            seen.indexOf(layout) == 0 ? "" : "@" + (seen.indexOf(layout) + 1),
            name.isEmpty() ? "" : "@" + Answers.topic(name),
            Spelling.key(String.join("", captions.own())).replaceAll("[0-9]", ""));
  }

  /** Settles the type, or asks. Returns whether the table is to be read. */
  boolean settleType() {
    type = reading.options().type();
    String said = type != null ? null : answers.peek("type", typeOptions(List.of()), false);
    if (type == null && said == null) {
      List<RecordType> fitting = new TypeChoice(reading, table, headings, captions).fitting();
      if (fitting.size() == 1) {
        type = fitting.get(0);
      } else if (!fitting.isEmpty() || holdsFigures()) {
        Text why =
            fitting.isEmpty()
                ? Text.of("table.unknown-columns")
                : Text.of(
                    "table.which-type", fitting.stream().map(RecordType::label).collect(toList()));
        said = answers.ask("type", at(why), () -> typeOptions(fitting));
      } else {
        reading.note("table.no-entries", top());
        return false;
      }
    }
    if (Answers.SKIP.equals(said)) {
      reading.note("ask.table-skipped", top());
    } else if (said != null) {
      type = RecordType.parse(said);
    }
    if (type == null) {
      show(said);
    } else if (layout().column(Column.TYPE) == null) {
      companion =
          Optional.ofNullable(Vocabulary.of(type).companion())
              .map(this::layout)
              .filter(Layout::isWhole)
              .orElse(null);
    }
    return type != null;
  }

  private boolean holdsFigures() {
    return table.sample().stream()
        .anyMatch(
            row ->
                row.count(Shape.NUMBER) + row.count(Shape.MARK) > 0
                    || row.texts().stream().anyMatch(LedgerFile.WORDS.values()));
  }

  private static List<Question.Option> typeOptions(List<RecordType> likely) {
    List<Question.Option> options =
        Stream.concat(likely.stream(), Vocabulary.types().stream())
            .distinct()
            .map(each -> Question.Option.lasting(each.id(), each.label()))
            .collect(toCollection(ArrayList::new));
    options.add(likely.size(), Question.Option.lasting(Answers.SKIP, Text.of("ask.skip-table")));
    return options;
  }

  /** The layout for the table's own type. Call it once that is settled. */
  Layout layout() {
    return layout(requireNonNull(type));
  }

  /** A table with a column for the type has a layout for each type in it. */
  Layout layout(RecordType of) {
    return layouts.computeIfAbsent(
        of,
        key ->
            new Layout(
                key,
                table,
                headings,
                index ->
                    answers.isAnswered(columnTopic(index))
                        ? answers.peek(columnTopic(index), columnOptions(key, index), false)
                        : null));
  }

  /** The layout of a second type whose records stand in the same rows; null if there is none. */
  @Nullable Layout companion() {
    return companion;
  }

  /** The layout by which this column is read, or else the given one. */
  Layout readerOf(Layout layout, int index) {
    Layout other = companion();
    return other != null && !layout.at(index).isRead() && other.at(index).isRead() ? other : layout;
  }

  String columnTopic(int index) {
    return Answers.topic("column", columnName(index));
  }

  /** A column goes by its heading, so that an answer still holds when a column is put before it. */
  String columnName(int index) {
    if (index >= headings.size() || headings.get(index).names().isEmpty()) {
      return SheetRow.letter(index);
    }
    List<String> names = headings.get(index).names();
    long before =
        headings.subList(0, index).stream().filter(each -> each.names().equals(names)).count();
    return String.join("", names) + (before == 0 ? "" : "#" + (before + 1));
  }

  /** All that a column could be taken for. */
  List<Question.Option> columnOptions(RecordType of, int index) {
    List<Question.Option> options = new ArrayList<>();
    Consumer<String> part =
        target -> options.add(Question.Option.lasting(target, Text.of("ask.part." + target)));
    part.accept(Column.IGNORE);
    if (index >= headings.size()) {
      return options;
    }
    Stream.of(Column.BUILDINGS, Column.ENDED, Column.UNIT, Column.OWNER)
        .filter(target -> !OtherNames.of("column." + of.id(), target).isEmpty())
        .forEach(part);
    if (of == RecordType.GAUGE) {
      part.accept(Column.STATION);
    } else if (Counting.isThing(of) || of == RecordType.OUTAGE || of == RecordType.HEADCOUNT) {
      part.accept(Column.DISTRICT);
    }
    List<Field> usual =
        of.ownFields().stream().filter(field -> !field.is(Field.Trait.DETAIL)).collect(toList());
    Stream.concat(
            usual.stream(),
            Stream.of("at", "municipality", "place", "serial", "note", "lat", "lon").map(of::field))
        .forEach(field -> options.add(Question.Option.lasting(field.name(), field.label())));
    Stream.of(Column.DATE, Column.TIME, Column.TOTAL).forEach(part);
    for (Field field : usual) {
      Choice choice = Vocabulary.choiceOf(field);
      if (choice != null
          && (choice.ids().size() <= MOST_MARKS_OFFERED || of == RecordType.DAMAGE)) {
        for (String id : choice.ids()) {
          options.add(
              Question.Option.lasting(
                  field.name() + "=" + id,
                  Text.of("ask.marks-of", field.label(), choice.label(id))));
        }
      }
    }
    return options;
  }

  /** Lets the user see the table as it was understood, unless it is Genba's own export. */
  void show(@Nullable String typeAnswer) {
    if (type != null && layout().column(Column.VERSION) != null) {
      return;
    }
    Map<Integer, Question> columns = new TreeMap<>();
    for (int i = 0; i < headings.size(); i++) {
      int index = i;
      if (!headings.get(i).written().isEmpty()
          || table.sample().stream().anyMatch(row -> !row.cell(index).isEmpty())) {
        columns.put(i, type == null ? unsettled(i) : shown(readerOf(layout(), i), i));
      }
    }
    reading
        .interview()
        .show(
            new ShownTable(
                top(),
                new Question(
                    answers.key("type"),
                    Text.of("export.type"),
                    typeOptions(List.of()),
                    false,
                    type == null ? typeAnswer : type.id()),
                columns,
                table.sample().stream().limit(MOST_ROWS_SHOWN).collect(toList()),
                table.size()));
  }

  private Question unsettled(int index) {
    return new Question("", Text.plain(headings.get(index).written()), List.of(), false, "");
  }

  private Question shown(Layout layout, int index) {
    Column column = layout.at(index);
    RecordType of = layout.type();
    String key = answers.key(columnTopic(column.index()));
    Question asked = reading.interview().find(key);
    List<Question.Option> options = columnOptions(of, column.index());
    Field field = of.field(column.target());
    Text label = field != null ? field.label() : Text.of("ask.part." + column.target());
    String answer = column.answer();
    boolean sum = layout().sums().contains(column);
    if (sum && !column.is(Column.TOTAL)) {
      label = Text.of("ask.sum-of", label);
    }
    if (!column.fixed().isEmpty()) {
      label = Text.of("text.aside", label, Vocabulary.of(of).describe(column.fixed()));
    }
    if (sum
        || !column.fixed().isEmpty()
        || options.stream().noneMatch(each -> each.value().equals(answer))) {
      options.removeIf(each -> each.value().equals(answer));
      options.add(0, Question.Option.lasting(answer, label));
    }
    return new Question(
        key,
        layout().name(column.index()),
        options,
        false,
        asked != null && asked.isOpen() ? null : answer);
  }

  Table table() {
    return table;
  }

  /** Empty for a file's only table. */
  String name() {
    return name;
  }

  Captions captions() {
    return captions;
  }

  Answers answers() {
    return answers;
  }

  Reading reading() {
    return reading;
  }

  /** Names a row in options: {@code 12}, or {@code 住家!12} in a workbook. */
  String key(SheetRow row) {
    return (table.sheet().isEmpty() ? "" : table.sheet() + "!")
        + (table.left() == 0 ? "" : SheetRow.letter(table.left()))
        + row.number();
  }

  Text place(SheetRow row) {
    return places.apply(row.number());
  }

  /** Where its headings stand. */
  Text top() {
    return places.apply(table.top());
  }

  Text at(Text words) {
    return Text.of("text.at", top(), words);
  }
}

package jp.genba.intake.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.Table;
import jp.genba.record.Amount;
import jp.genba.record.RecordType;

/** Says what each column of a table holds, by its heading, its cells and the user's word on it. */
record ColumnReader(RecordType type, Table table, List<Heading> headings) {
  private static final int ROWS_TO_JUDGE_BY = 50;

  /** Two of the columns may still claim the same thing. */
  List<Column> read(Map<Integer, String> answers) {
    List<Column> columns = new ArrayList<>();
    boolean download = type == RecordType.WEATHER && JmaDownload.is(table);
    for (int i = 0; i < headings.size(); i++) {
      Column column = download ? JmaDownload.column(table, i, headings.get(i)) : null;
      column = column != null ? column : checked(ColumnMatcher.match(type, i, headings.get(i)));
      String answer = answers.get(i);
      columns.add(
          answer == null || (column.isRead() && answer.equals(column.answer()))
              ? column
              : answered(column, answer));
    }
    findStations(columns);
    return columns;
  }

  /** A heading such as その他 or 電話 heads ticks only if ticks or numbers stand under it. */
  private Column checked(Column column) {
    if (!column.is(Column.MARK)) {
      return column;
    }
    long wordy = sampled(column.index()).filter(cell -> !CellValues.isTickOrCount(cell)).count();
    return 2 * wordy > sampled(column.index()).count()
        ? Column.of(column.index(), Column.UNREAD)
        : column;
  }

  Stream<String> sampled(int index) {
    return table.sample().stream()
        .limit(ROWS_TO_JUDGE_BY)
        .filter(row -> row.filled().size() > 1)
        .map(row -> row.cell(index))
        .filter(cell -> !cell.isEmpty());
  }

  private Column answered(Column guess, String answer) {
    Heading heading = headings.get(guess.index());
    if (answer.equals(Column.STATION)) {
      return station(guess.index());
    }
    String figure = Counting.figureOf(type);
    if (answer.equals(Column.DISTRICT) && figure != null) {
      return new Column(
          guess.index(),
          figure,
          Map.of(type.field("shelter") == null ? "place" : "shelter", heading.written()),
          "",
          -1);
    }
    boolean marks = answer.contains("=");
    Map<String, String> fixed = new TreeMap<>();
    if (marks) {
      fixed.putAll(Vocabulary.parse(answer));
    } else if (Counting.isSummed(answer) || answer.equals(figure)) {
      // The answer says what is counted. The headings above still say of which class, and when.
      fixed.putAll(
          guess.isRead() && !guess.is(Column.MARK) ? guess.fixed() : groupOver(guess.index()));
      if (!heading.time().isEmpty() && (answer.equals(figure) || !Counting.isThing(type))) {
        fixed.put("at", heading.time());
      }
    }
    return new Column(guess.index(), marks ? Column.MARK : answer, fixed, heading.unit(), -1);
  }

  private Map<String, String> groupOver(int index) {
    List<String> names = headings.get(index).names();
    return names.size() < 2
        ? Map.of()
        : ColumnMatcher.match(type, index, Heading.of(names.subList(0, names.size() - 1))).fixed();
  }

  /** With no column for the station's name, each column of numbers is one station. */
  private void findStations(List<Column> columns) {
    if (type != RecordType.GAUGE || columns.stream().anyMatch(column -> column.is("gauge"))) {
      return;
    }
    boolean anyLevel =
        columns.stream().anyMatch(column -> column.is("level") && column.rank() >= 0);
    for (Column column : List.copyOf(columns)) {
      List<String> names = headings.get(column.index()).names();
      boolean underName = column.is("level") && column.fixed().isEmpty() && names.size() > 1;
      if (underName
          || (!anyLevel
              && column.is(Column.UNREAD)
              && !names.isEmpty()
              && sampled(column.index()).anyMatch(cell -> Shape.of(cell) == Shape.NUMBER))) {
        columns.set(column.index(), station(column.index()));
      }
    }
  }

  private Column station(int index) {
    Heading heading = headings.get(index);
    String name =
        table.headings().get(index).stream()
            .map(part -> part.replaceFirst("(?s)[ _]*(の?水位)?[ ]*([(（][^(（]*[mｍ][)）])?$", ""))
            .filter(part -> !part.isEmpty() && Shape.of(part) != Shape.UNIT)
            .reduce((upper, lower) -> lower)
            .orElse(heading.written());
    String unit = Amount.METRES.suffixes().containsKey(heading.unit()) ? heading.unit() : "";
    return new Column(index, "level", Map.of("gauge", name), unit, Vocabulary.LABEL);
  }
}

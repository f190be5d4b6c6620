package jp.genba.intake.ledger;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Amount;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.RecordType;
import jp.genba.review.Address;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Keeps a file's tables from counting one thing twice, as 第1報 and 第2報 would, or a list and its 集計.
 */
final class Editions {
  private static final Pattern REPORT = Pattern.compile("第([0-9]{1,3}|[一二三四五六七八九十])報|最終報|確定報");
  private static final int FINAL = 1_000;

  /**
   * A table, with how often it names each thing.
   *
   * @param report which 第n報 it is; 0 if it does not say
   * @param listing whether its rows are things, and not counts of things
   */
  private record Edition(
      LedgerTable table, RecordType type, int report, boolean listing, Map<String, Integer> names) {
    boolean replaces(Edition earlier) {
      return earlier.report > 0
          && report > earlier.report
          && listing == earlier.listing
          && earlier.table.table().size() == earlier.table.table().sample().size()
          && earlier.names.entrySet().stream()
              .allMatch(each -> names.getOrDefault(each.getKey(), 0) >= each.getValue());
    }

    boolean mayRepeat(Edition other) {
      return !Collections.disjoint(names.keySet(), other.names.keySet())
          || (Counting.isThing(type)
              && ((!listing && other.listing)
                  || (report != other.report && report * other.report > 0)));
    }
  }

  private Editions() {}

  /** The tables that are to be read. Those that may repeat another are asked about. */
  static List<LedgerTable> toRead(List<LedgerTable> tables) {
    if (tables.size() < 2) {
      return tables;
    }
    List<Edition> all = tables.stream().map(Editions::edition).collect(toList());
    List<Edition> standing = new ArrayList<>();
    for (Edition each : all) {
      Optional<Edition> later =
          others(each, all).filter(other -> other.replaces(each)).reduce((a, b) -> b);
      if (later.isPresent()) {
        each.table.reading().note("table.replaced", each.table.name(), later.get().table.name());
      } else {
        standing.add(each);
      }
    }
    return standing.stream()
        .filter(each -> isWanted(each, standing))
        .map(Edition::table)
        .collect(toList());
  }

  private static Stream<Edition> others(Edition one, List<Edition> all) {
    return all.stream().filter(other -> other.type == one.type && !other.table.equals(one.table));
  }

  private static boolean isWanted(Edition edition, List<Edition> all) {
    LedgerTable table = edition.table;
    String topic = Answers.topic("table", table.name());
    List<String> repeated =
        others(edition, all)
            .filter(edition::mayRepeat)
            .map(other -> other.table.name())
            .collect(toList());
    if (edition.names.isEmpty() || (repeated.isEmpty() && !table.answers().isAnswered(topic))) {
      return true;
    }
    Text skip = Text.of("ask.skip-table");
    String answer =
        table
            .answers()
            .ask(
                topic,
                table.at(Text.of("ask.repeats", table.name(), repeated)),
                () ->
                    List.of(
                        Question.Option.once(Answers.READ, Text.of("ask.read-table")),
                        new Question.Option(
                            Answers.SKIP, skip, !edition.listing && edition.report == 0)));
    if (Answers.SKIP.equals(answer)) {
      table.reading().note("ask.table-skipped", table.top());
    }
    if (answer == null) {
      table.show(null);
    }
    return Answers.READ.equals(answer);
  }

  private static Edition edition(LedgerTable table) {
    Layout layout = table.layout();
    boolean thing = Counting.isThing(layout.type());
    List<Column> naming =
        layout.common().stream()
            .filter(column -> isNaming(layout.type(), column))
            .collect(toList());
    boolean named =
        naming.stream()
            .anyMatch(column -> List.of("place", "name", "address").contains(column.target()));
    String context =
        (thing
                ? table.captions().choices(layout.type()).getOrDefault("use", "")
                : table.captions().choices(layout.type())
                    + layout.groups().stream()
                        .map(group -> group.get(0).fixed().toString())
                        .collect(joining())
                    + (layout.gives("at") ? "" : table.captions().asOf() + table.captions().day()))
            + (layout.gives("municipality") ? "" : Towns.namedIn(table.captions().titles()));
    Map<String, Integer> names = new HashMap<>();
    for (SheetRow row : table.table().sample()) {
      String name =
          naming.stream()
              .sorted(Comparator.comparing(Column::target))
              .map(column -> Address.key(row.cell(column.index()), ""))
              .collect(joining("/"));
      if (row.filled().size() > 1
          && !Totals.isLabelled(row)
          && !RowScreen.isExample(row)
          && (!named || !name.replaceAll("[/〃]|同上", "").isEmpty())) {
        names.merge(context + name, 1, Integer::sum);
      }
    }
    return new Edition(
        table,
        layout.type(),
        report(table.captions()),
        !thing || (named && !layout.isTally()),
        names);
  }

  /** Whether the column says which thing a row is about, and not how it fares. */
  private static boolean isNaming(RecordType type, Column column) {
    if (Counting.isThing(type)) {
      return List.of("place", Column.LOCALITY, "name", "address", "item", "municipality")
          .contains(column.target());
    }
    Field field = type.field(column.target());
    return field == null
        ? List.of(Column.DATE, Column.TIME).contains(column.target())
            || Column.CALENDAR.contains(column.target())
        : !List.of("note", "serial").contains(field.name())
            && !(field.kind() instanceof Amount || field.kind() instanceof Flag);
  }

  private static int report(Captions captions) {
    for (String title : captions.titles()) {
      Matcher report = REPORT.matcher(Spelling.key(title));
      if (report.find()) {
        String number = report.group(1);
        int kanji = number == null ? -1 : "一二三四五六七八九十".indexOf(number);
        return number == null ? FINAL : kanji >= 0 ? kanji + 1 : Integer.parseInt(number);
      }
    }
    return 0;
  }
}

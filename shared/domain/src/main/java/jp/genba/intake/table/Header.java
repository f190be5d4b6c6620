package jp.genba.intake.table;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import jp.genba.export.Columns;
import jp.genba.intake.Options;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.OtherNames;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** What the columns of a table mean for one type of record. It follows from the declaration. */
final class Header {
  /** The columns that are not fields. */
  private static final List<String> OTHERS = List.of("id", "type", "version", "date", "time");

  private static final ConcurrentMap<RecordType, Map<String, List<String>>> NAMES =
      new ConcurrentHashMap<>();

  record Column(int index, String unit) {}

  private final RecordType type;
  private final Line line;
  private final Map<String, Column> columns = new HashMap<>();
  private final Set<Integer> used = new HashSet<>();
  private final List<Integer> repeated = new ArrayList<>();

  private Header(RecordType type, Line line, List<Heading> headings) {
    this.type = type;
    this.line = line;
    Map<String, List<String>> names = NAMES.computeIfAbsent(type, Header::names);
    // A field's own name comes first, since one label may serve two fields.
    names.forEach((target, keys) -> claim(target, keys.subList(0, 1), headings));
    names.forEach(
        (target, keys) -> {
          if (!has(target)) {
            claim(target, keys, headings);
          }
        });
    // Other names come second, so that 住所 is a casualty's address but a building's place.
    Set<Integer> taken = new HashSet<>(used);
    for (Field field : type.fields()) {
      List<String> others = new ArrayList<>(OtherNames.of("column." + type.id(), field.name()));
      others.addAll(OtherNames.of("column", field.name()));
      others.forEach(name -> fallBack(field.name(), Heading.key(name), headings, taken));
    }
  }

  static Header of(RecordType type, Line line) {
    return new Header(type, line, headings(line));
  }

  /** The readings of this row as a header, the likeliest first; none if it is no header. */
  static List<Header> candidates(Line line, Options options) {
    List<Heading> headings = headings(line);
    RecordType given = options.type();
    return (given == null
            ? RecordType.observed().stream().map(RecordType::parse)
            : Stream.of(given))
        .map(type -> new Header(type, line, headings))
        .filter(
            header ->
                header.used.size() >= 2
                    && (given != null || header.has("type") || header.isTelling()))
        .sorted(comparingInt((Header header) -> -header.score(options)))
        .collect(toList());
  }

  private static List<Heading> headings(Line line) {
    return line.cells().stream().limit(Ledgers.MOST_COLUMNS).map(Heading::of).collect(toList());
  }

  /**
   * A list of choices, such as a shelter's hazards, may have a column for each: {@code
   * hazards.flood}.
   */
  private static Map<String, List<String>> names(RecordType type) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Field field : type.fields()) {
      names.put(field.name(), keys(field.name(), field.label(), List.of()));
      if (field.kind() instanceof Several several && several.each() instanceof Choice choice) {
        choice
            .ids()
            .forEach(
                id ->
                    names.put(
                        field.name() + "." + id,
                        choice.names(id).stream().map(Heading::key).collect(toList())));
      }
    }
    for (String other : OTHERS) {
      names.putIfAbsent(other, keys(other, Text.plain(other), OtherNames.of("column", other)));
    }
    return names;
  }

  private static List<String> keys(String name, Text label, List<String> others) {
    return Stream.concat(
            Stream.of(name, label.in(Language.JA), label.in(Language.EN)), others.stream())
        .map(Heading::key)
        .collect(toList());
  }

  private void claim(String target, List<String> keys, List<Heading> headings) {
    for (int i = 0; i < headings.size(); i++) {
      Optional<String> unit =
          keys.stream().map(headings.get(i)::unitAs).filter(Objects::nonNull).findFirst();
      if (unit.isPresent() && !used.contains(i)) {
        if (columns.putIfAbsent(target, new Column(i, unit.get())) != null) {
          repeated.add(i);
        }
        used.add(i);
      }
    }
  }

  private void fallBack(String field, String key, List<Heading> headings, Set<Integer> taken) {
    for (int i = 0; i < headings.size() && !has(field); i++) {
      String unit = headings.get(i).unitAs(key);
      if (unit != null && !taken.contains(i)) {
        columns.put(field, new Column(i, unit));
        used.add(i);
      }
    }
  }

  /** Whether it has a column that not every type has. */
  private boolean isTelling() {
    return type.fields().stream().anyMatch(field -> has(field.name()) && !Columns.isCommon(field));
  }

  /** More columns understood is better, and having all that the type needs is better still. */
  int score(Options options) {
    boolean whole = missing(options).stream().allMatch(field -> field.name().equals("at"));
    return 2 * used.size() + (whole ? 3 : 0);
  }

  /**
   * Whether this reading understands as much as the other, and something that the other does not.
   */
  boolean rivals(Header other) {
    return understandsAsMuchAs(other) && !other.used.containsAll(used);
  }

  boolean understandsAsMuchAs(Header other) {
    return used.size() >= other.used.size();
  }

  /** Whether the row's choices are this type's. 被害程度 heads both 重傷 and 全壊. */
  boolean suits(Line row) {
    return type.fields().stream()
        .filter(field -> field.kind() instanceof Choice && !cell(row, field.name()).isEmpty())
        .map(field -> requireNonNull(column(field.name())))
        .allMatch(column -> isChoice(row.cell(column.index()), column));
  }

  /**
   * Whether a field that reads this column has such a choice. 被害程度 may be a grade or a flooding.
   */
  boolean isChoice(String text, Column column) {
    return type.fields().stream()
        .filter(field -> column.equals(columns.get(field.name())))
        .anyMatch(
            field -> field.kind() instanceof Choice choice && !choice.meanings(text).isEmpty());
  }

  /** The required fields that neither a column nor an option gives. */
  List<Field> missing(Options options) {
    return type.fields().stream()
        .filter(field -> field.is(Field.Trait.REQUIRED) && !has(field.name()))
        .filter(field -> !options.defaults().containsKey(field.name()))
        .filter(field -> !field.name().equals("gauge") || options.onlyGauge() == null)
        .filter(
            field ->
                !field.name().equals("at")
                    || !(has("date") || has("time") || type == RecordType.SHELTER))
        .collect(toList());
  }

  RecordType type() {
    return type;
  }

  Line line() {
    return line;
  }

  boolean has(String target) {
    return columns.containsKey(target);
  }

  @Nullable Column column(String target) {
    return columns.get(target);
  }

  /** The row's cell for this field; empty if there is no such column. */
  String cell(Line row, String target) {
    Column column = columns.get(target);
    return column == null ? "" : row.cell(column.index());
  }

  boolean uses(int index) {
    return used.contains(index);
  }

  List<Integer> repeated() {
    return repeated;
  }

  /** The column's letter and heading. */
  Text name(int index) {
    return Text.of("text.aside", letter(index), Refusal.quote(line.cell(index).replace('\n', ' ')));
  }

  static Text letter(int index) {
    StringBuilder letters = new StringBuilder();
    for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return Text.of("table.column", letters.toString());
  }
}

package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.intake.Reading;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Turns one entry into its records: one for each group of columns that it fills. */
final class RowReader {
  /** A row's records, and the numbers that they took from it, by their columns. */
  record Entry(List<JsonObject> records, Map<Integer, BigDecimal> figures) {}

  private final LedgerTable table;
  private final Reading reading;
  private final RowScreen screen;
  private final UnreadColumns unread;
  private final RepeatedRows repeats;

  private final CellValues values;
  private final Towns towns;
  private final Classes classes;
  private final RowTimes times;
  private final FieldReader fields;
  private final RowGroups groups;
  private final Map<Layout, Sources> plainSources = new HashMap<>();
  private final Set<String> outages = new HashSet<>();

  RowReader(
      LedgerTable table, RowScreen screen, SharedBuildings shared, Gaps gaps, CellValues values) {
    this.table = table;
    this.reading = table.reading();
    this.screen = screen;
    this.unread = new UnreadColumns(table);
    this.repeats = new RepeatedRows(table, screen, shared);

    this.values = values;
    this.towns = new Towns(table, gaps);
    this.classes = new Classes(table, gaps, values);
    this.times = new RowTimes(table, gaps, values);
    this.fields = new FieldReader(table, screen, gaps, values);
    this.groups = new RowGroups(table, values);
  }

  static boolean has(JsonObject given, String field) {
    return given.has(field) && !given.get(field).isJsonNull();
  }

  /** Takes a caption between rows, which may say something of those under it. */
  void section(String caption) {
    boolean town = towns.section(caption);
    classes.section(caption, times.section(caption) || town);
  }

  /** Takes whether the row names a record, and so is an edit that need not be whole. */
  Entry read(Layout layout, SheetRow row, boolean edit) {
    String town = edit ? null : towns.of(layout, row);
    unread.check(layout, row);
    Entry entry = new Entry(new ArrayList<>(), new HashMap<>());
    List<List<Column>> parts = groups.parts(layout, row);
    List<Column> common =
        parts.size() > 1 ? groups.shareable(layout, row, entry.figures) : layout.common();
    for (List<Column> part : parts) {
      Sources sources = sourcesOf(layout, part, common);
      JsonObject given = new JsonObject();
      if (town != null) {
        given.addProperty("municipality", town);
      }
      try {
        fill(layout, sources, row, edit, given, entry.figures);
      } catch (LeftOut leftOut) {
        if (parts.size() == 1) {
          throw leftOut;
        }
        reading.count(
            leftOut.note().equals("table.no-level") ? leftOut.note() : "table.cells-skipped");
        continue;
      }
      Column serial = layout.column("serial");
      if (groups.isTally()
          || parts.size() > 1
          || (serial != null && row.merged().get(serial.index()))) {
        // The number is the row's, and would not tell its records apart when they are sent again.
        given.remove("serial");
      }
      Integer several = edit ? null : howMany(layout, row);
      if (several != null && layout.type() != RecordType.BUILDING) {
        given.addProperty(Counting.figureOf(layout.type()), several);
      }
      entry.records.addAll(
          layout.type() == RecordType.BUILDING
              ? several != null
                  ? Buildings.split(given, several)
                  : Buildings.of(table, values, sources.columns(), row, given, entry.figures)
              : times.withItsEnd(layout, row, given));
    }
    return entry;
  }

  /** In a plain ledger, every row has the same ones. */
  private Sources sourcesOf(Layout layout, List<Column> part, List<Column> common) {
    if (part.isEmpty() && common.equals(layout.common())) {
      return plainSources.computeIfAbsent(layout, key -> Sources.of(layout, common));
    }
    List<Column> columns = new ArrayList<>(part);
    columns.addAll(common);
    return Sources.of(layout, columns);
  }

  /** How many things the row is of, where its words suggest several; null otherwise. */
  private @Nullable Integer howMany(Layout layout, SheetRow row) {
    String words =
        Counting.isThing(layout.type()) && layout.type() != RecordType.DAMAGE
            ? RowScreen.sayingSeveral(layout, row)
            : "";
    String answer =
        words.isEmpty()
            ? null
            : table
                .answers()
                .ask(
                    Answers.topic("cell", table.key(row), "count"),
                    Text.of(
                        "text.at", table.place(row), Text.of("ask.how-many", Refusal.quote(words))),
                    List::of,
                    true,
                    false);
    return answer == null
        ? null
        : Amount.whole(1, Buildings.MOST, "棟", "名", "人")
            .parse(new JsonPrimitive(answer))
            .getAsInt();
  }

  /**
   * The record of a second type in the row, at the time of its last record; null if its choices are
   * empty.
   */
  @Nullable JsonObject beside(Layout layout, SheetRow row, JsonObject last) {
    if (layout.type().ownFields().stream()
        .anyMatch(
            field ->
                field.is(Field.Trait.REQUIRED)
                    && CellValues.isNone(layout.cell(row, field.name())))) {
      return null;
    }
    JsonObject given = new JsonObject();
    Stream.of("at", "municipality")
        .filter(last::has)
        .forEach(name -> given.add(name, last.get(name)));
    classes.read(layout, layout.common(), row, false, given);
    for (Field field : layout.type().ownFields()) {
      Column column = layout.column(field.name());
      if (column != null && !(field.kind() instanceof Choice)) {
        fields.read(layout, field, List.of(column), List.of(), row, false, given, new HashMap<>());
      }
    }
    return given;
  }

  private void fill(
      Layout layout,
      Sources sources,
      SheetRow row,
      boolean edit,
      JsonObject given,
      Map<Integer, BigDecimal> figures) {
    RecordType type = layout.type();
    List<Column> columns = sources.columns();
    Map<String, List<Column>> byField = sources.byField();
    for (Column column : columns) {
      if (column.is(Column.QUALITY) && !JmaDownload.isSound(row.cell(column.index()))) {
        throw new LeftOut("table.unsound-rows");
      }

      if (column.is(Column.MARK)
          && !layout.isGrouped(column)
          && CellValues.isTick(row.cell(column.index()))) {
        figures.put(column.index(), BigDecimal.ONE);
      }
    }
    if (type == RecordType.GAUGE || (type == RecordType.WEATHER && !layout.groups().isEmpty())) {
      leaveOutIfUnmeasured(byField.get(Counting.figureOf(type)), row, edit);
    }
    classes.read(layout, columns, row, edit, given);
    JsonElement at = times.at(layout, columns, row, edit);
    if (at != null) {
      given.add("at", at);
    }
    for (Field field : sources.fields()) {
      if (edit || !field.name().equals("municipality")) {
        fields.read(
            layout,
            field,
            byField.getOrDefault(field.name(), List.of()),
            columns,
            row,
            edit,
            given,
            figures);
      }
    }
    if (!edit) {
      complete(layout, row, given);
    }
  }

  /** A row that was cut short has no cell at all for its level, which is a fault. */
  private static void leaveOutIfUnmeasured(
      @Nullable List<Column> measured, SheetRow row, boolean edit) {
    int index = measured == null || edit ? Integer.MAX_VALUE : measured.get(0).index();
    if (index < row.cells().size() && CellValues.isNoValue(row.cell(index))) {
      throw new LeftOut("table.no-level");
    }
  }

  /**
   * What tells which records a row stood for, once for each of them, though the row is left out.
   */
  List<JsonObject> identities(Layout layout, SheetRow row) {
    JsonObject given = new JsonObject();
    for (String name : List.of("serial", "place", "name", "address", "householder", "member")) {
      String cell = layout.cell(row, name);
      cell =
          name.equals("place") && FieldReader.lacksLocality(cell)
              ? layout.cell(row, Column.LOCALITY) + cell
              : cell;
      if (!cell.isEmpty()) {
        given.addProperty(name, cell);
      }
    }
    Map<String, String> choices = new HashMap<>(table.captions().choices(layout.type()));
    for (String name : List.of("use", "item")) {
      Field field = layout.type().field(name);
      if (field != null) {
        choices.putAll(
            requireNonNullElse(
                Vocabulary.of(layout.type()).meaning(layout.cell(row, name), field), Map.of()));
        given.addProperty(name, choices.get(name));
      }
    }
    given.addProperty("municipality", towns.of(layout, row));
    LocalDate day = times.day(layout, row);
    given.addProperty("at", day == null ? null : day + " 12:00");
    int count = 0;
    for (Column column : layout.columns()) {
      String cell = row.cell(column.index());
      if (layout.isFigure(column)
          && !layout.sums().contains(column)
          && cell.matches("[1-9][0-9]{0,3}")) {
        count += layout.type() == RecordType.BUILDING ? Integer.parseInt(cell) : 1;
      }
    }
    return Collections.nCopies(groups.isTally() ? Math.max(1, count) : 1, given);
  }

  /** Adds what follows from the kind of list that this is. */
  private void complete(Layout layout, SheetRow row, JsonObject given) {
    RecordType type = layout.type();
    if (type == RecordType.SHELTER && !layout.gives("lodging") && isOfLodgings(layout, given)) {
      given.addProperty("lodging", true);
    }
    String station = Json.string(given, "source");
    if (station != null && JmaDownload.is(table.table())) {
      String town = towns.ofStation(station, row);
      if (town != null) {
        given.addProperty("municipality", town);
      }
    }
    repeats.check(layout, row, given);
    if (type == RecordType.ROSTER) {
      repeats.checkNamesake(row, given);
    }
    if (type == RecordType.OUTAGE) {
      if (!has(given, "area") && has(given, "place")) {
        // Outages add up by area, so two places with none would count as one.
        given.add("area", given.get("place"));
      }
      String slot =
          Stream.of("municipality", "service", "area", "at")
              .map(name -> String.valueOf(given.get(name)))
              .collect(joining());
      if (has(given, "at")
          && has(given, "service")
          && !outages.add(slot)
          && !table.answers().isColumnOpen()) {
        screen.doubt(row, Text.of("ask.same-outage"));
      }
    }
  }

  /** 国土地理院's list of 指定避難所 differs from that of 指定緊急避難場所 in its columns and its ids. */
  private static boolean isOfLodgings(Layout layout, JsonObject given) {
    return requireNonNullElse(Json.string(given, "serial"), "")
            .matches("[A-Za-z][0-9]{10}1[0-9]{2}")
        || layout.table().headings().contains(List.of("指定緊急避難場所との住所同一"));
  }

  void finish() {
    fields.finish();
  }

  UnreadColumns unread() {
    return unread;
  }
}

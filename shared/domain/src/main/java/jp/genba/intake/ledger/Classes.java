package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.record.SurveyFields;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the choices of one record, such as its use and its grade, from words, ticks and captions.
 */
final class Classes {
  private final LedgerTable table;
  private final Gaps gaps;
  private final CellValues values;
  private final Map<String, String> captioned;

  Classes(LedgerTable table, Gaps gaps, CellValues values) {
    this.table = table;
    this.gaps = gaps;
    this.values = values;
    this.captioned = table.captions().choices(table.layout().type());
  }

  /** Takes a caption between rows. One that is not understood may end the class before it. */
  void section(String caption, boolean saysSomethingElse) {
    Map<String, String> choices = Captions.choicesIn(caption, table.layout().type());
    if (choices.isEmpty() && !saysSomethingElse && !caption.matches(".*(地区|町内会|自治会|地域).?")) {
      captioned.clear();
    }
    if (Counting.BUILDING_CLASSES.stream().anyMatch(choices::containsKey)) {
      captioned.keySet().removeAll(Counting.BUILDING_CLASSES);
    }
    captioned.putAll(choices);
  }

  /**
   * Puts the choices into the record.
   *
   * @param edit whether the row names a record, and so need not be whole
   */
  void read(Layout layout, List<Column> columns, SheetRow row, boolean edit, JsonObject given) {
    RecordType type = layout.type();
    int unanswered = table.answers().unanswered();
    Map<String, Set<String>> said = new TreeMap<>();
    boolean settled = false;
    String item = null;
    clearTicked(layout, given);
    for (Column column : columns) {
      Field field = type.field(column.target());
      if (column.fixed().isEmpty()
          && !column.is(Column.MARK)
          && (field == null || !(field.kind() instanceof Choice))) {
        continue;
      }
      Map<String, String> fields = new TreeMap<>();
      if (!column.is(Column.MARK) || layout.isGrouped(column) || isTicked(column, row)) {
        Map<String, String> headed =
            Managers.contradict(table, layout, row, column.fixed()) && layout.isFigure(column)
                ? asked(
                    layout,
                    requireNonNull(type.field("item")),
                    column,
                    layout.heading(column.index()).written(),
                    row)
                : column.fixed();
        fields.putAll(requireNonNullElse(headed, Map.of()));
        if (headed != null && headed.containsKey("item") && layout.isFigure(column)) {
          item = headed.get("item");
        }
      } else {
        column.fixed().keySet().forEach(name -> given.add(name, JsonNull.INSTANCE));
      }
      if (field != null && field.kind() instanceof Choice) {
        given.add(field.name(), JsonNull.INSTANCE);
        String cell = row.cell(column.index());
        Map<String, String> meaning = meaning(layout, field, column, cell, row);
        settled |= meaning == null;
        fields.putAll(requireNonNullElse(meaning, Map.of()));
        if (field.name().equals("grade") && !edit) {
          // One column holds all of a building's class, so a new word replaces the whole of it.
          boolean ownLabel = column.rank() >= 0 && column.rank() <= Vocabulary.LABEL;
          for (String name : Counting.BUILDING_CLASSES) {
            if (type.field(name) != null && !(ownLabel && name.equals("flooding"))) {
              given.add(name, JsonNull.INSTANCE);
            }
          }
        }
        if (field.name().equals("condition") && !edit) {
          given.add("disasterRelated", JsonNull.INSTANCE);
        }
      }
      fields.forEach(
          (name, id) -> said.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(id));
    }
    if (item != null && layout.column(Column.OWNER) != null) {
      // The other columns of its group still carry the item that the owner has overruled.
      said.put("item", Set.of(item));
    }
    said.forEach((name, ids) -> put(type, name, ids, row, given));
    String certified = Json.string(given, "certifiedGrade");
    if (!edit && certified != null && !RowReader.has(given, "grade")) {
      // A device of the first release knows only the three grades.
      String label = SurveyFields.GRADES.label(certified).in(Language.JA);
      given.addProperty(
          "grade", requireNonNull(Vocabulary.of(type).meaning(label, null)).get("grade"));
    }
    if (!edit && table.answers().unanswered() == unanswered) {
      complete(layout, columns, row, given, settled);
    }
  }

  /**
   * A class that has a column of ticks is cleared where the row has none, as when a ○ has moved.
   */
  private static void clearTicked(Layout layout, JsonObject given) {
    for (Column column : layout.columns()) {
      for (String name : column.fixed().keySet()) {
        if (Counting.BUILDING_CLASSES.contains(name)) {
          given.add(name, JsonNull.INSTANCE);
        }
      }
    }
  }

  private boolean isTicked(Column column, SheetRow row) {
    String cell = row.cell(column.index());
    return !CellValues.isNone(cell)
        && !CellValues.isNoValue(cell)
        && Json.isTrue(
            values.orAsk(
                cell,
                column,
                row,
                true,
                text ->
                    new Flag(true)
                        .parse(new JsonPrimitive(CellValues.isTick(text) ? "true" : text))));
  }

  /**
   * The fields that a cell sets; null if the user has said that it sets none, or has yet to say.
   */
  private @Nullable Map<String, String> meaning(
      Layout layout, Field field, Column column, String cell, SheetRow row) {
    Vocabulary words = Vocabulary.of(layout.type());
    Map<String, String> known = cell.isEmpty() ? Map.of() : words.meaning(cell, field);
    if (Vocabulary.NO_DAMAGE.equals(known)) {
      throw new LeftOut("table.no-damage");
    }
    if (known == null && field.name().equals("item")) {
      known = Managers.item(table, layout, row, cell);
    }
    if (known == null ? CellValues.isNone(cell) : !Managers.contradict(table, layout, row, known)) {
      return requireNonNullElse(known, Map.of());
    }
    return asked(layout, field, column, cell, row);
  }

  private @Nullable Map<String, String> asked(
      Layout layout, Field field, Column column, String cell, SheetRow row) {
    String owner = Managers.written(layout, row);
    boolean ownerless = layout.column(Column.OWNER) != null && CellValues.isNoValue(owner);
    RecordType other = Counting.otherThingIn(layout.type(), cell);
    Text where = Text.of("text.pair", table.place(row), layout.name(column.index()));
    Text why =
        Text.of(
            "text.at",
            where,
            other != null
                ? Text.of(
                    "ask.value-of-other-type",
                    Refusal.quote(cell),
                    other.label(),
                    layout.type().label())
                : owner.isEmpty()
                    ? Text.of("ask.value", Refusal.quote(cell))
                    : Text.of("ask.owned-value", Refusal.quote(cell), Refusal.quote(owner)));
    String name = table.columnName(column.index());
    Supplier<List<Question.Option>> forOneRow =
        () -> {
          List<Question.Option> options = options(layout.type(), field, cell);
          if (!field.is(Field.Trait.REQUIRED)) {
            boolean ofClass = Counting.BUILDING_CLASSES.contains(field.name());
            options.add(
                Question.Option.lasting(
                    Answers.EMPTY, Text.of(ofClass ? "ask.no-class" : "ask.stay-empty")));
          }
          options.add(Answers.skipRows());
          return options;
        };
    // An answer holds for one owner only, and rows that name none may each have another.
    String answer =
        ownerless
            ? Answers.EACH
            : table
                .answers()
                .ask(
                    owner.isEmpty()
                        ? Answers.topic("value", name, cell)
                        : Answers.topic("value", name, cell, owner),
                    why,
                    () -> Answers.orRowByRow(forOneRow.get()));
    if (Answers.EACH.equals(answer)) {
      answer =
          table
              .answers()
              .ask(
                  Answers.topic("cell", table.key(row), field.name()),
                  Text.of("text.aside", why, Refusal.quote(row.text())),
                  forOneRow);
    }
    if (Answers.SKIP.equals(answer)) {
      throw new LeftOut(LeftOut.AS_ANSWERED);
    }
    return answer == null || answer.equals(Answers.EMPTY) ? null : Vocabulary.parse(answer);
  }

  /** The field's values, led by those that the word may stand for. */
  private static List<Question.Option> options(RecordType type, Field field, String word) {
    Vocabulary words = Vocabulary.of(type);
    Set<String> all = new LinkedHashSet<>(words.candidates(word));
    boolean ofClass = field.name().equals("grade");
    for (String name : ofClass ? List.of("grade", "flooding") : List.of(field.name())) {
      Choice choice = requireNonNull(Vocabulary.choiceOf(type.field(name)));
      choice.ids().stream()
          .sorted(
              Comparator.comparing(
                  id -> word.isEmpty() || !choice.label(id).in(Language.JA).contains(word)))
          .forEach(id -> all.add(name + "=" + id));
    }
    // What stands behind 不明 today may be something else tomorrow.
    boolean lasting = !CellValues.isNoValue(word) || word.isEmpty();
    return all.stream()
        .map(
            each ->
                new Question.Option(
                    each,
                    words.describe(Vocabulary.parse(each)),
                    lasting || each.equals("condition=injured")))
        .collect(toCollection(ArrayList::new));
  }

  private void put(RecordType type, String name, Set<String> ids, SheetRow row, JsonObject given) {
    Field field = type.field(name);
    Choice choice = Vocabulary.choiceOf(field);
    if (field == null || choice == null) {
      if (field != null && field.kind() instanceof Flag) {
        given.addProperty(name, ids.contains("true"));
      }
    } else if (field.kind() instanceof Several) {
      given.add(name, Json.array(choice.ids().stream().filter(ids::contains).collect(toList())));
    } else {
      String id =
          ids.size() == 1
              ? ids.iterator().next()
              : table
                  .answers()
                  .ask(
                      Answers.topic("cell", table.key(row), name),
                      Text.of("text.at", table.place(row), Text.of("ask.several", field.label())),
                      () ->
                          ids.stream()
                              .map(each -> Question.Option.once(each, choice.label(each)))
                              .collect(toList()));
      given.add(name, id == null ? JsonNull.INSTANCE : choice.parse(new JsonPrimitive(id)));
    }
  }

  /** Fills the choices that the row leaves out from the options and the captions, or else asks. */
  private void complete(
      Layout layout, List<Column> columns, SheetRow row, JsonObject given, boolean settled) {
    RecordType type = layout.type();
    for (Field field : type.ownFields()) {
      if (!(field.kind() instanceof Choice choice) || RowReader.has(given, field.name())) {
        continue;
      }
      String option = table.reading().options().defaults().get(field.name());
      String id = captioned.get(field.name());
      if (field.name().equals("way")) {
        id = wayOf(layout.cell(row, "route"), id);
      }
      if (option != null) {
        given.add(field.name(), choice.parse(new JsonPrimitive(option)));
      } else if (id != null && !layout.gives(field.name())) {
        given.addProperty(field.name(), id);
        table.reading().note("table.from-caption", field.label(), choice.label(id));
      } else if (field.is(Field.Trait.REQUIRED)) {
        fill(layout, field, columns, row, given);
      }
    }
    if (type == RecordType.BUILDING && !settled && !isClassed(layout, row, given)) {
      fill(layout, requireNonNull(type.field("grade")), columns, row, given);
    }
  }

  private static @Nullable String wayOf(String route, @Nullable String otherwise) {
    if (route.matches("(?s).*([国道市町村林農]道|号線?|道路).*")) {
      return route.contains("鉄道") ? "rail" : "road";
    }
    return route.matches("(?s)(JR|ＪＲ).*|.*鉄道.*") ? "rail" : otherwise;
  }

  private boolean isClassed(Layout layout, SheetRow row, JsonObject given) {
    return RowReader.has(given, "survey")
        || Counting.BUILDING_CLASSES.stream().anyMatch(name -> RowReader.has(given, name))
        || Stream.of("floorLossPct", "economicLossPct")
            .anyMatch(
                name ->
                    Shape.of(layout.cell(row, name)) == Shape.NUMBER
                        || table.reading().options().defaults().containsKey(name));
  }

  private void fill(
      Layout layout, Field field, List<Column> columns, SheetRow row, JsonObject given) {
    Column column = columns.stream().filter(each -> each.is(field.name())).findFirst().orElse(null);
    String answer =
        gaps.fill(
            field,
            column,
            row,
            () -> options(layout.type(), field, ""),
            !field.is(Field.Trait.REQUIRED));
    Map<String, String> fields =
        answer == null
            ? null
            : column != null && answer.equals(gaps.above(column))
                ? meaning(layout, field, column, answer, row)
                : Vocabulary.parse(answer);
    if (fields != null) {
      fields.forEach((name, id) -> put(layout.type(), name, Set.of(id), row, given));
    }
  }
}

package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.Kind;
import jp.genba.record.RecordType;
import jp.genba.record.Words;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads one cell as a number, a time or a text. A cell that cannot be read becomes a question. */
final class CellValues {
  private static final Pattern BLANK = Pattern.compile("[-‐−–—―ー*/]*");
  private static final Pattern NO_VALUE =
      Pattern.compile("[-‐−–—―ー*/]*|欠測|閉局|未観測|不明|調査中|確認中|n/?a|null|nan");
  private static final Pattern NO = Pattern.compile("[×✕x□☐]|なし|無し?|0(\\.0)?|false|no|いいえ|非該当|不可");
  private static final Pattern ONE =
      Pattern.compile("1(\\.0)?(" + Shape.COUNTERS + ")?|あり|有り?|true|yes|はい|該当|可|v");
  private static final Pattern POINT_OR_COMMA = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");
  private static final Pattern COUNTED = Pattern.compile("(.*[0-9])(" + Shape.COUNTERS + ")");
  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL)!|NAME\\?)");
  private static final Set<String> SPELLED_OUT = Set.of("万", "億", "メートル", "センチ", "ヘクタール", "アール");

  private final LedgerTable table;
  private final CellTimes times;
  private final Map<Amount, List<String>> statedUnits = new HashMap<>();

  CellValues(LedgerTable table) {
    this.table = table;
    this.times = new CellTimes(table);
  }

  /** Whether the cell is empty, or says that the value is not known. */
  static boolean isNoValue(String text) {
    return text.isEmpty()
        || (text.length() < 5
            && !Shape.isDigits(text)
            && NO_VALUE.matcher(Spelling.key(text)).matches());
  }

  /** Whether the cell says that there is none: it is empty, a dash, × or 0. */
  static boolean isNone(String text) {
    if (Shape.isDigits(text)) {
      return text.equals("0");
    }
    String key = Spelling.key(text);
    return BLANK.matcher(key).matches() || NO.matcher(key).matches();
  }

  static boolean isTick(String text) {
    return Shape.of(text) == Shape.MARK || ONE.matcher(Spelling.key(text)).matches();
  }

  static boolean isAtMostOne(String text) {
    return isNone(text) || isTick(text);
  }

  static boolean isTickOrCount(String text) {
    return isAtMostOne(text)
        || isNoValue(text)
        || Shape.of(text) == Shape.NUMBER
        || text.equals("△");
  }

  /**
   * What the parser makes of the text, or of the user's word on it. A null if the cell is to be
   * empty, or while the question is open.
   */
  JsonElement orAsk(
      String text,
      @Nullable Column column,
      SheetRow row,
      boolean mayBeEmpty,
      Function<String, JsonElement> parser) {
    try {
      return parser.apply(text);
    } catch (Refusal refusal) {
      Text where =
          column == null
              ? table.place(row)
              : Text.of("text.pair", table.place(row), table.layout().name(column.index()));
      Refusal fault = refusal.at(Text.of("table.value", Refusal.quote(text))).at(where);
      String answer =
          table
              .answers()
              .ask(
                  Answers.topic(
                      "value", column == null ? "" : table.columnName(column.index()), text),
                  fault.text(),
                  () ->
                      mayBeEmpty
                          ? List.of(
                              Question.Option.lasting(Answers.EMPTY, Text.of("ask.stay-empty")),
                              Answers.skipRows())
                          : List.of(Answers.skipRows()),
                  true,
                  true);
      if (Answers.SKIP.equals(answer)) {
        throw new LeftOut(LeftOut.AS_ANSWERED);
      }
      if (answer == null) {
        table.reading().fault(fault);
      } else if (!answer.equals(Answers.EMPTY)) {
        try {
          return parser.apply(answer);
        } catch (Refusal again) {
          throw again.at(Text.of("table.value", Refusal.quote(answer)));
        }
      }
      return JsonNull.INSTANCE;
    }
  }

  /** Takes the time that a day alone stands for; empty if a day does not suffice. */
  JsonElement time(String text, @Nullable Column column, String clock, SheetRow row) {
    return times.read(checked(text), column == null ? "" : column.unit(), clock, row);
  }

  /** The value of any field but a time. Takes the fields that have been read so far. */
  JsonElement value(
      Layout layout,
      Field field,
      String text,
      @Nullable Column column,
      JsonObject given,
      SheetRow row) {
    Kind kind = field.kind().within(given);
    checked(text);
    boolean meant =
        kind instanceof Words
            || (kind instanceof Choice choice && !choice.meanings(text).isEmpty());
    boolean counts =
        Counting.isThing(layout.type()) && field.name().equals(Counting.figureOf(layout.type()));
    // A record with no count is counted as one, so 不明 there is not passed over.
    if (!meant && (counts ? BLANK.matcher(text).matches() : isNoValue(text))) {
      return JsonNull.INSTANCE;
    }
    if (layout.type() == RecordType.HEADCOUNT
        && kind instanceof Amount
        && text.matches("閉鎖|閉所|未開設")) {
      return new JsonPrimitive(0);
    }
    if (kind instanceof Flag) {
      Map<String, String> word = Vocabulary.of(layout.type()).value(Heading.key(text));
      String said = word == null ? null : word.get(field.name());
      return kind.parse(new JsonPrimitive(said != null ? said : isTick(text) ? "true" : text));
    }
    if (!(kind instanceof Amount amount) || column == null) {
      return kind.parse(new JsonPrimitive(text));
    }
    if (column.is(Column.MARK) && Shape.of(text) == Shape.MARK && isCount(amount) && counts) {
      return new JsonPrimitive(1);
    }
    if (!lacksUnit(text)) {
      Matcher counted = COUNTED.matcher(Spelling.key(text));
      return kind.parse(
          new JsonPrimitive(isCount(amount) && counted.matches() ? counted.group(1) : text));
    }
    if (amount.decimals() == 0 && text.contains(".") && POINT_OR_COMMA.matcher(text).matches()) {
      throw new Refusal("table.point-or-comma");
    }
    String beside = field.kind() instanceof Amount ? "" : layout.cell(row, Column.UNIT);
    if (!beside.isEmpty() && !lacksUnit(text + beside)) {
      return value(layout, field, text + beside, column, given, row);
    }
    String unit = unit(layout, amount, column, text, row);
    return unit == null ? JsonNull.INSTANCE : kind.parse(new JsonPrimitive(text + unit));
  }

  private static String checked(String text) {
    if (text.startsWith("#") && FORMULA_ERROR.matcher(text).matches()) {
      throw new Refusal("table.formula-error");
    }
    return text;
  }

  private static boolean isCount(Amount amount) {
    return amount.decimals() == 0
        && Collections.frequency(amount.suffixes().values(), 0) == amount.suffixes().size();
  }

  /** 万 and 億 are part of the number: under 千円, 30万 is not 300,000 yen. */
  private static boolean lacksUnit(String number) {
    char last = number.charAt(number.length() - 1);
    return Character.isDigit(last) || last == '万' || last == '億';
  }

  /** Whether a level under this heading has no unit from anywhere. */
  boolean isBareLevel(Column column) {
    return column.unit().isEmpty()
        && table.reading().options().levelUnit() == null
        && stated(Amount.METRES).isEmpty();
  }

  private List<String> stated(Amount amount) {
    return statedUnits.computeIfAbsent(
        amount, key -> table.captions().units(key.suffixes().keySet()));
  }

  /** The unit of a number that has none of its own; null while that is in question. */
  private @Nullable String unit(
      Layout layout, Amount amount, Column column, String text, SheetRow row) {
    Set<String> units = amount.suffixes().keySet();
    boolean contradicted =
        amount.equals(Amount.YEN)
            && !stated(amount).isEmpty()
            && !stated(amount).contains(column.unit());
    if (units.contains(column.unit()) && !contradicted) {
      return column.unit();
    }
    if (units.isEmpty()
        || (isCount(amount)
            && (column.unit().isEmpty() || column.unit().matches(Shape.COUNTERS)))) {
      return "";
    }
    List<String> stated = stated(amount);
    if (column.unit().isEmpty() && stated.size() == 1) {
      return stated.get(0);
    }
    // A field's own name means its stored unit, as in Genba's own files.
    boolean doubtful =
        amount.equals(Amount.YEN)
            ? column.rank() != 0
                && Character.isDigit(text.charAt(text.length() - 1))
                && !isNone(text)
            : amount.equals(Amount.HECTARES)
                && (column.is(Column.MARK)
                    || column.rank() > Vocabulary.LABEL
                    || column.rank() < 0);
    if (column.unit().isEmpty() && stated.isEmpty() && !doubtful) {
      return amount.equals(Amount.METRES)
          ? requireNonNullElse(table.reading().options().levelUnit(), "")
          : "";
    }
    List<String> offered =
        units.stream()
            .filter(unit -> !SPELLED_OUT.contains(unit))
            .sorted(
                Comparator.comparing(
                        (String unit) -> Math.abs(amount.suffixes().getOrDefault(unit, 0)))
                    .thenComparing(unit -> unit))
            .collect(toList());
    Text why =
        column.unit().isEmpty()
            ? Text.of("ask.unit", Refusal.quote(text))
            : units.contains(column.unit())
                ? Text.of("ask.two-units", column.unit(), stated)
                : Text.of("table.unknown-unit", column.unit());
    String name = table.columnName(column.index());
    return table
        .answers()
        .ask(
            column.is("quantity") || column.is("reading")
                ? Answers.topic("unit", name, offered.get(0))
                : Answers.topic("unit", name),
            Text.of(
                "text.at",
                Text.of("text.pair", table.place(row), layout.name(column.index())),
                why),
            () ->
                offered.stream()
                    .map(unit -> Question.Option.lasting(unit, Text.plain(unit)))
                    .collect(toList()));
  }

  /** The number in a row of totals, in the unit that the column's entries are stored in. */
  @Nullable BigDecimal total(Layout layout, Column column, SheetRow row) {
    Field field = layout.type().field(column.target());
    String text =
        Spelling.key(row.own(column.index())).replaceFirst("(" + Shape.COUNTERS + ")$", "");
    if (Shape.of(text) != Shape.NUMBER) {
      return null;
    }
    Amount amount = field != null && field.kind().equals(Amount.YEN) ? Amount.YEN : Amount.HECTARES;
    String unit =
        !lacksUnit(text)
            ? ""
            : amount.equals(Amount.YEN)
                ? unit(layout, amount, column, text, row)
                : amount.suffixes().containsKey(column.unit()) ? column.unit() : "";
    try {
      return new Amount(2, 0, Long.MAX_VALUE, "none", amount.suffixes())
          .parse(new JsonPrimitive(text + requireNonNullElse(unit, "")))
          .getAsBigDecimal();
    } catch (Refusal inAnotherUnit) {
      return null;
    }
  }
}

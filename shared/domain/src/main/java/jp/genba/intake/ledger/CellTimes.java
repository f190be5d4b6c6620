package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Token;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.text.TimeSpelling;
import org.jspecify.annotations.Nullable;

/** Reads the times of a table, which may be Excel's serial numbers, days alone or in any order. */
@Internal
public final class CellTimes {
  private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final DateTimeFormatter PLAIN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final Pattern SERIAL = Pattern.compile("[3-7][0-9]{4}(\\.[0-9]{1,20})?");
  private static final Pattern YEAR_UNCLEAR =
      Pattern.compile("([0-9][0-9]?)-([0-9][0-9]?)-([0-9]{4}|[0-9][0-9]?)( .*)?");
  private static final Pattern NO_YEAR =
      Pattern.compile(
          "(?s)(?:(1[0-2]|0?[1-9]) ?[月/.-] ?([0-9]{1,2})(?![0-9/.-])日?|([0-9]{1,2})日)(.*)");
  private static final Wording CLOCK_ALONE = new Wording(":時午", "(午[前後])?[0-9]{1,2}[:時].*|正午");
  private static final Pattern VAGUE =
      Pattern.compile(
          "(?s) *([~〜].*|から.*|(未明|早朝|明け方|朝方?|午前中?|午後|昼(過ぎ)?|夕方|深夜|夜間?|(時刻)?不明)(頃|ごろ)?)$");
  private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9][0-9]?-[0-9][0-9]?");
  private static final String RECENT = "recent";
  private static final int MONTHS = 12;

  private static final int MOST_REMEMBERED = 10_000;

  /** What a cell came to, with the notes that each such cell counts for. */
  private record Read(JsonElement time, List<String> notes) {}

  // A long ledger has the same few days over and over.
  private final Map<List<String>, Read> remembered = new HashMap<>();
  private final LedgerTable table;
  private final @Nullable LocalDate anchor;

  CellTimes(LedgerTable table) {
    this.table = table;
    this.anchor = table.captions().anchor();
  }

  /** The day and time that Excel means by a number, to the second. */
  public static String ofSerial(double days) {
    return PLAIN.format(SERIAL_ZERO.plusSeconds(Math.round(days * 86_400)));
  }

  /** One text from a column for the day and a column for the time of day. */
  static String joined(String day, String clock) {
    if (day.isEmpty() || clock.isEmpty()) {
      return day + clock;
    }
    String date = SERIAL.matcher(day).matches() ? ofSerial(Double.parseDouble(day)) : day;
    String time =
        clock.matches("0?\\.[0-9]{1,20}")
            ? ofSerial(Double.parseDouble(clock)).substring(11)
            : clock;
    return date.replaceFirst("[ T]0?0:00(:00)?$", "") + " " + time;
  }

  static boolean isClockAlone(String written) {
    return written.length() < 12 && CLOCK_ALONE.isAllOf(Spelling.narrow(written));
  }

  /** The day of a time, as it is written. */
  static String dayOf(String written) {
    return written.replaceFirst("(?: *(?:正午|(?:午[前後])? ?(?<![0-9])[0-9]{1,2}[:時].*))$", "");
  }

  /**
   * The stored form of a time; a null while its year is in question.
   *
   * @param zone what the heading says in brackets
   * @param clock the time that a day alone stands for; empty if a day does not suffice
   */
  JsonElement read(String written, String zone, String clock, SheetRow row) {
    List<String> cell = List.of(written, zone, clock);
    Read known = remembered.get(cell);
    if (known == null) {
      List<String> notes = new ArrayList<>();
      JsonElement time;
      try {
        time = parse(written, zone, clock, row, notes);
      } finally {
        notes.forEach(table.reading()::count);
      }
      if (!time.isJsonNull() && remembered.size() < MOST_REMEMBERED) {
        remembered.put(cell, new Read(time, notes));
      }
      return time;
    }
    known.notes.forEach(table.reading()::count);
    return known.time;
  }

  private JsonElement parse(
      String written, String zone, String clock, SheetRow row, List<String> notes) {
    String time = Spelling.narrow(written);
    if (SERIAL.matcher(time).matches()) {
      time = ofSerial(Double.parseDouble(time));
    } else if (!JapanTime.isPlain(time)) {
      Matcher vague = VAGUE.matcher(time);
      if (!clock.isEmpty() && vague.find() && vague.start() > 0) {
        notes.add("table.vague-times");
        time = time.substring(0, vague.start());
      }
      String dated = withYear(time.replaceFirst("時点$", ""), row);
      if (dated == null) {
        return JsonNull.INSTANCE;
      }
      time = inOrder(TimeSpelling.plain(dated), table.reading().options().dates());
    }
    if (!clock.isEmpty() && DAY.matcher(time).matches()) {
      if (clock.equals("0:00")) {
        notes.add("table.days-alone");
      }
      time += " " + clock;
    }
    boolean universal = Set.of("utc", "gmt").contains(zone) && !time.matches(".*:.*[-+Zz].*");
    return Token.TIME.parse(new JsonPrimitive(universal ? time + "Z" : time));
  }

  private @Nullable String withYear(String time, SheetRow row) {
    Matcher parts = NO_YEAR.matcher(time);
    if (!parts.matches()) {
      return time;
    }
    if (parts.group(3) != null) {
      boolean dayIsKnown = !(table.captions().asOf() + table.captions().day()).isEmpty();
      if (anchor == null || !dayIsKnown) {
        return time;
      }
      int day = Integer.parseInt(parts.group(3));
      int gap = day - anchor.getDayOfMonth();
      LocalDate month = anchor.plusMonths(gap > 15 ? -1 : gap < -15 ? 1 : 0);
      return month.getYear() + "-" + month.getMonthValue() + "-" + day + " " + parts.group(4);
    }
    int month = Integer.parseInt(parts.group(1));
    int day = Integer.parseInt(parts.group(2));
    Integer year =
        anchor == null
            ? askYear(time, month, day, row)
            : Integer.valueOf(yearNear(anchor, month, day));
    return year == null ? null : year + "-" + month + "-" + day + " " + parts.group(4);
  }

  private static int yearNear(LocalDate near, int month, int day) {
    long days =
        ChronoUnit.DAYS.between(near, LocalDate.of(near.getYear(), month, 1).plusDays(day - 1L));
    return near.getYear() + (days > 182 ? -1 : days < -182 ? 1 : 0);
  }

  private @Nullable Integer askYear(String time, int month, int day, SheetRow row) {
    Instant now = table.reading().interview().now();
    LocalDate today = now == null ? null : now.atOffset(JapanTime.ZONE).toLocalDate();
    String answer =
        table
            .answers()
            .ask(
                "year",
                Text.of("text.at", table.place(row), Text.of("ask.year", Refusal.quote(time))),
                () ->
                    today == null
                        ? List.of()
                        : List.of(Question.Option.lasting(RECENT, Text.of("ask.recent-year"))),
                true,
                false);
    if (answer == null) {
      return null;
    }
    if (today != null && answer.equals(RECENT)) {
      boolean ahead = LocalDate.of(today.getYear(), month, 1).plusDays(day - 2L).isAfter(today);
      return today.getYear() - (ahead ? 1 : 0);
    }
    String year = TimeSpelling.plain(answer.replaceFirst("年$", "") + "年1月1日");
    if (!year.matches("[0-9]{4}-1-1")) {
      throw new Refusal("ask.not-a-year", Refusal.quote(answer));
    }
    return Integer.parseInt(year.substring(0, 4));
  }

  private static String inOrder(String time, @Nullable String given) {
    Matcher parts = YEAR_UNCLEAR.matcher(time);
    if (!parts.matches()) {
      return time;
    }
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(2));
    int third = Integer.parseInt(parts.group(3));
    String order = given;
    if (order == null
        && parts.group(3).length() == 4
        && (first == second || first > MONTHS || second > MONTHS)) {
      order = first > MONTHS ? "dmy" : "mdy";
    }
    if (order == null) {
      throw new Refusal("table.which-order");
    }
    int lastYear = third < 100 ? 2000 + third : third;
    return switch (order) {
          case "mdy" -> lastYear + "-" + first + "-" + second;
          case "dmy" -> lastYear + "-" + second + "-" + first;
          default -> ((order.equals("reiwa") ? 2018 : 2000) + first) + "-" + second + "-" + third;
        }
        + requireNonNullElse(parts.group(4), "");
  }
}

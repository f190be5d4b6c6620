package jp.genba.intake.table;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Reading;
import jp.genba.record.Token;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.TimeSpelling;
import org.jspecify.annotations.Nullable;

/** Reads the times of a table, which may be Excel's serial numbers, days alone or in any order. */
public final class Times {
  private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final DateTimeFormatter PLAIN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final Pattern SERIAL = Pattern.compile("[3-7][0-9]{4}(\\.[0-9]{1,20})?");
  private static final Pattern YEAR_UNCLEAR =
      Pattern.compile("([0-9][0-9]?)-([0-9][0-9]?)-([0-9]{4}|[0-9][0-9]?)( .*)?");
  private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9][0-9]?-[0-9][0-9]?");
  private static final int MONTHS = 12;

  private Times() {}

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

  /**
   * The stored form of a time.
   *
   * @param zone what the heading says in brackets
   * @param daySuffices whether a day with no time stands for its start
   */
  static JsonElement read(String written, String zone, boolean daySuffices, Reading reading) {
    String time = Spelling.narrow(written);
    if (SERIAL.matcher(time).matches()) {
      time = ofSerial(Double.parseDouble(time));
    } else if (!JapanTime.isPlain(time)) {
      time = inOrder(TimeSpelling.plain(time), reading.options().dates());
    }
    if (daySuffices && DAY.matcher(time).matches()) {
      reading.count("table.days-alone");
      time += " 0:00";
    }
    boolean universal = Set.of("utc", "gmt").contains(zone) && !time.matches(".*:.*[-+Zz].*");
    return Token.TIME.parse(new JsonPrimitive(universal ? time + "Z" : time));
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

package jp.genba.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes instants in Japan time, whatever the machine's zone. */
public final class JapanTime {
  public static final ZoneOffset ZONE = ZoneOffset.ofHours(9);

  private static final DateTimeFormatter DISPLAY =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
  private static final Pattern WRITTEN =
      Pattern.compile(
          "([0-9]{4})[-/]([0-9][0-9]?)[-/]([0-9][0-9]?)(?:T| +)([0-9][0-9]?):([0-9][0-9])(?::([0-9][0-9])(?:[.,]([0-9]{1,9}))?)?"
              + " ?(Z|[-+][0-9][0-9](?::?[0-9][0-9])?)?",
          Pattern.CASE_INSENSITIVE);

  private static final String STORED = "####-##-##T##:##:##+09:00";

  private JapanTime() {}

  /** Reads a date and time to the millisecond. Without an offset it is Japan time. */
  public static Instant parse(String written) {
    Instant stored = stored(written);
    if (stored != null) {
      return stored;
    }
    Matcher parts = WRITTEN.matcher(Spelling.narrow(written));
    if (!parts.matches() && !parts.reset(TimeSpelling.plain(written)).matches()) {
      throw new Refusal("text.not-a-time");
    }
    try {
      LocalDate date = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
      String fraction = parts.group(7) == null ? "000" : parts.group(7) + "00";
      int nanos = Integer.parseInt(fraction.substring(0, 3)) * 1_000_000;
      boolean midnight = number(parts, 4) == 24 && number(parts, 5) + number(parts, 6) + nanos == 0;
      LocalDateTime time =
          midnight
              ? date.plusDays(1).atStartOfDay()
              : date.atTime(number(parts, 4), number(parts, 5), number(parts, 6), nanos);
      String offset = parts.group(8);
      if (date.getYear() < 1900 || date.getYear() > 2999) {
        throw new Refusal("text.no-such-time");
      }
      return time.toInstant(offset == null ? ZONE : ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
    } catch (DateTimeException e) {
      throw new Refusal("text.no-such-time");
    }
  }

  /** A short cut for the stored form, which every sorting of records reads. */
  private static @Nullable Instant stored(String written) {
    int point = STORED.indexOf('+');
    int digits = written.length() - STORED.length() - 1;
    if (digits < 1 || digits > 3 || written.charAt(point) != '.') {
      return inWholeSeconds(written);
    }
    int millis = 0;
    for (int i = 1; i <= 3; i++) {
      char each = i <= digits ? written.charAt(point + i) : '0';
      if (each < '0' || each > '9') {
        return null;
      }
      millis = millis * 10 + each - '0';
    }
    Instant whole =
        inWholeSeconds(written.substring(0, point) + written.substring(point + 1 + digits));
    return whole == null ? null : whole.plusMillis(millis);
  }

  private static @Nullable Instant inWholeSeconds(String written) {
    if (written.length() != STORED.length() || !written.startsWith("20")) {
      return null;
    }
    int[] numbers = new int[6];
    for (int i = 0, part = 0; i < STORED.length(); i++) {
      char each = written.charAt(i);
      if (STORED.charAt(i) == '#' && each >= '0' && each <= '9') {
        numbers[part] = numbers[part] * 10 + each - '0';
      } else if (STORED.charAt(i) == each && each != '#') {
        part++;
      } else {
        return null;
      }
    }
    try {
      return LocalDateTime.of(
              numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5])
          .toInstant(ZONE);
    } catch (DateTimeException forTheLongWay) {
      return null;
    }
  }

  /** Whether it is in figures, the year first, and so needs no respelling. */
  public static boolean isPlain(String written) {
    return WRITTEN.matcher(written).matches();
  }

  /** Like {@link #parse}, but null for what is absent or unreadable. */
  public static @Nullable Instant tryParse(@Nullable String written) {
    try {
      return written == null ? null : parse(written);
    } catch (Refusal unreadable) {
      return null;
    }
  }

  /** The stored form: ISO 8601 with Japan's offset. */
  public static String iso(Instant instant) {
    OffsetDateTime time = instant.truncatedTo(ChronoUnit.MILLIS).atOffset(ZONE);
    // The formatter is slow, and an import writes several times for each row.
    return time.getNano() == 0
        ? time.toLocalDateTime() + (time.getSecond() == 0 ? ":00+09:00" : "+09:00")
        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  public static String display(Instant instant) {
    return DISPLAY.format(instant.atOffset(ZONE));
  }

  /** The hour and minute alone. */
  public static String clock(Instant instant) {
    String whole = display(instant);
    return whole.substring(whole.indexOf(' ') + 1);
  }

  /** How long ago, in the largest unit that still tells enough. */
  public static Text ago(Duration age) {
    if (age.toMinutes() < 1) {
      return Text.of("text.just-now");
    }
    if (age.toHours() < 2) {
      return Text.of("text.minutes-ago", age.toMinutes());
    }
    return age.toDays() < 2
        ? Text.of("text.hours-ago", age.toHours())
        : Text.of("text.days-ago", age.toDays());
  }

  private static int number(Matcher parts, int group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}

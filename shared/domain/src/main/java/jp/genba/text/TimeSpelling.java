package jp.genba.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells the ways in which people write a date and time: 令和8年8月20日(木) 午前9時30分. */
public final class TimeSpelling {
  private static final int LONGEST = 80;
  private static final Pattern ERA =
      Pattern.compile("^(令和?|R|平成?|H)\\.? ?(元|[0-9][0-9]?)(?=[ 年./-])");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(午前|午後|AM|PM)? ?(?<![0-9:+-])([0-9][0-9]?)(:[0-9][0-9](?::[0-9][0-9])?) ?(AM|PM)?$");

  private static final String MONTHS = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:([0-9][0-9]?)[ -])?(" + MONTHS + ")[A-Z]*\\.?(?: ([0-9][0-9]?),?)?[ -]([0-9]{4}),?");

  private static final Pattern USUAL_DAY =
      Pattern.compile("([0-9]{4})[年./-]([0-9][0-9]?)[月./-]([0-9][0-9]?)日?");

  private record Respelling(Pattern written, String plain, boolean everywhere) {
    String appliedTo(String time) {
      Matcher found = written.matcher(time);
      return everywhere ? found.replaceAll(plain) : found.replaceFirst(plain);
    }
  }

  /** They are applied in this order. */
  private static final List<Respelling> RESPELLINGS =
      List.of(
          every("\\([月火水木金土日](曜日?)?\\)|(頃|ごろ|ころ|現在)$", " "),
          every("\\(?JST\\)?$", ""),
          every(" ?UTC$", "Z"),
          every("[‐−–ー]", "-"),
          first("^([0-9]+) ?[年./-] ?([0-9][0-9]?) ?[月./-] ?([0-9]+) ?日?", "$1-$2-$3 "),
          first(
              "^([0-9]{4})([0-9][0-9])([0-9][0-9])[ T]?([0-9][0-9]):?([0-9][0-9])(?::?([0-9][0-9]))?",
              "$1-$2-$3 $4:$5:$6"),
          first("^([0-9]{4})([0-9][0-9])([0-9][0-9])(?= |$)", "$1-$2-$3"),
          every("正午", "12:00"),
          every("時半", "時30分"),
          first("時 ?([0-9][0-9]?)分?(?: ?([0-9][0-9]?)秒)?", ":$1:$2"),
          every("時", ":00"),
          every(":([0-9])(?![0-9])", ":0$1"),
          every(":(?![0-9])", ""),
          first(" +T", " "),
          every(" +", " "));

  private TimeSpelling() {}

  private static Respelling first(String written, String plain) {
    return new Respelling(Pattern.compile(written), plain, false);
  }

  private static Respelling every(String written, String plain) {
    return new Respelling(Pattern.compile(written), plain, true);
  }

  /** As near to {@code 2026-8-20 9:30} as the words allow. Nothing missing is made up. */
  public static String plain(String written) {
    String time = Spelling.narrow(written).toUpperCase(Locale.ROOT);
    if (time.length() > LONGEST) {
      return time;
    }
    Matcher usual = USUAL_DAY.matcher(time);
    if (usual.matches()) {
      return usual.group(1) + "-" + usual.group(2) + "-" + usual.group(3);
    }
    time = numberedMonth(westernYear(time));
    for (Respelling each : RESPELLINGS) {
      time = each.appliedTo(time);
    }
    return onTheDaysClock(time.trim());
  }

  private static String westernYear(String time) {
    Matcher era = ERA.matcher(time);
    if (!era.find()) {
      return time;
    }
    int year = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
    int start = "令R".indexOf(time.charAt(0)) >= 0 ? 2018 : 1988;
    return year == 0 ? time : (start + year) + time.substring(era.end());
  }

  private static String numberedMonth(String time) {
    Matcher date = NAMED_MONTH.matcher(time);
    if (!date.lookingAt()) {
      return time;
    }
    String day = date.group(1) != null ? date.group(1) : date.group(3);
    int month = MONTHS.indexOf(date.group(2)) / 4 + 1;
    return date.group(4) + "-" + month + "-" + day + time.substring(date.end());
  }

  private static String onTheDaysClock(String time) {
    Matcher clock = CLOCK.matcher(time);
    if (!clock.find()) {
      return time;
    }
    String half = clock.group(1) != null ? clock.group(1) : clock.group(4);
    int hour = Integer.parseInt(clock.group(2));
    // 午前12時 is noon by law and midnight by habit, so it stays unread.
    if (half == null || hour > 12 || (hour == 12 && half.equals("午前"))) {
      return time;
    }
    int afternoon = half.equals("午後") || half.equals("PM") ? 12 : 0;
    return time.substring(0, clock.start()).trim() + " " + (hour % 12 + afternoon) + clock.group(3);
  }
}

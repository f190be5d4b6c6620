package jp.genba.intake.table;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.change.Draft;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * A water level download of the 水文水質データベース: a row for each day with 24 pairs of value and flag, or
 * a row for each ten minutes.
 */
public final class RiverFile {
  private static final Pattern STATION_CODE =
      Pattern.compile("(?m)^[ \"]*観測所記号[ \"]*([,\t;|])[ \"]*[0-9]");
  private static final Set<String> NO_VALUE = Set.of("$", "#", "-");
  private static final int HOURS = 24;

  private final Reading reading;
  private final Map<String, String> names = new HashMap<>();
  private boolean titled;

  private RiverFile(Reading reading) {
    this.reading = reading;
  }

  public static boolean begins(String head) {
    return STATION_CODE.matcher(head).find();
  }

  public static void read(Reading reading) {
    Matcher separator = STATION_CODE.matcher(reading.file().head());
    reading.file().checkLineLengths();
    new CsvLines(reading.file(), separator.find() ? separator.group(1) : ",")
        .forEachRemaining(new RiverFile(reading)::take);
  }

  private void take(Line line) {
    String first = Spelling.narrow(line.cell(0));
    if (first.startsWith("#")
        || line.filled().isEmpty()
        || (first.isEmpty() && line.cell(1).endsWith("時"))) {
      return;
    }
    if (first.endsWith("名") || first.equals("観測所記号")) {
      names.put(first, line.cell(1));
    } else if (names.isEmpty() || first.endsWith("検索結果")) {
      title(first);
    } else if (!titled) {
      throw new Refusal("table.not-levels", reading.file().name());
    } else if (line.cell(1).contains(":")) {
      give(line, first + " " + line.cell(1), 2, Long.toString(line.number()));
    } else if (line.cells().size() < 2 * HOURS || !line.cell(2 * HOURS + 1).isEmpty()) {
      reading.fault(new Refusal("table.not-a-day").at(reading.file().line(line.number())));
    } else {
      for (int hour = 1; hour <= HOURS; hour++) {
        give(line, first + " " + hour + ":00", 2 * hour - 1, line.number() + ":" + hour);
      }
    }
  }

  /** Discharge, rain and dam files have the very same layout: only the title tells. */
  private void title(String title) {
    if (title.contains("流量")) {
      throw new Refusal("table.discharge", reading.file().name());
    }
    titled = title.contains("水位") || (titled && names.isEmpty());
  }

  private void give(Line line, String time, int column, String key) {
    String flag = line.cell(column + 1);
    String level = line.cell(column);
    Text place =
        Text.of(
            "text.pair",
            reading.file().line(line.number()),
            Text.of("table.column", SheetRow.letter(column)));
    if (NO_VALUE.contains(flag) || NO_VALUE.contains(level) || level.isEmpty()) {
      reading.count("table.no-level");
      return;
    }
    reading.attempt(
        place,
        () -> {
          if (flag.equals("*")) {
            reading.count("table.provisional");
          } else if (!flag.isEmpty()) {
            throw new Refusal("table.unknown-flag", Refusal.quote(flag));
          }
          String station = names.getOrDefault("観測所名", "");
          String gauge = reading.gauge(station, names.getOrDefault("観測所記号", "")).orElse(station);
          JsonObject given = Json.of("at", time, "gauge", gauge, "level", level);
          reading.give(new Row(key, place, Draft.of(RecordType.GAUGE, given)));
        });
  }
}

package jp.genba.importing;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.genba.intake.Reading;
import jp.genba.office.Hokkaido;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Spelling;

/**
 * Finds the shelters that a newer list no longer has. They are named and left standing, since the
 * list may be only a part, such as that for one hazard. A list is compared only with the shelters
 * that came from its own kind of list.
 */
final class DroppedShelters {
  private static final int MOST_NAMED = 20;

  private final Set<String> lists = new HashSet<>();
  private final Set<String> listed = new HashSet<>();

  /** Takes a row of the list, as it was given. */
  void see(JsonObject shelter) {
    String town = Json.string(shelter, "municipality");
    String serial = Json.string(shelter, "serial");
    if (town != null && serial != null) {
      lists.add(Hokkaido.municipality(town).id() + kindOf(serial));
      listed.add(Spelling.key(serial));
    }
  }

  void note(Records records, Reading reading) {
    if (lists.isEmpty()) {
      return;
    }
    List<String> dropped =
        records.find(Query.of(RecordType.SHELTER).drill(reading.options().drill())).stream()
            .filter(held -> held.text("serial") != null)
            .filter(held -> lists.contains(held.municipality() + kindOf(held.text("serial", ""))))
            .filter(held -> !listed.contains(Spelling.key(held.text("serial", ""))))
            .map(held -> held.text("title", ""))
            .sorted()
            .collect(toList());
    if (!dropped.isEmpty()) {
      reading.note(
          "intake.dropped-shelters",
          dropped.size(),
          dropped.subList(0, Math.min(MOST_NAMED, dropped.size())));
    }
  }

  /** The twelfth character of a 共通ID is 1 in the list of 指定避難所, and 2 in that of 指定緊急避難場所. */
  private static String kindOf(String serial) {
    String key = Spelling.key(serial);
    return key.matches("[a-z][0-9]{13}") ? key.substring(11, 12) : "";
  }
}

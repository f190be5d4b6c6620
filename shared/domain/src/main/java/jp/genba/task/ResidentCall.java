package jp.genba.task;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * A resident's call (住民からの通報). It never feeds a report. Someone confirms it by recording what is
 * there, under the call's serial, and that record is what counts.
 *
 * @param recorded the records that were made of it
 */
@Internal
public record ResidentCall(FieldRecord record, List<FieldRecord> recorded) {
  private static final String PREFIX = "通報-";

  /** Those that nobody has settled come first, and among equals the latest. */
  public static List<ResidentCall> in(Office office, Records records, boolean drill) {
    List<FieldRecord> calls =
        Owners.within(office, records, Query.of(RecordType.RESIDENT_CALL).drill(drill));
    if (calls.isEmpty()) {
      return List.of();
    }
    Map<String, List<FieldRecord>> bySerial =
        records
            .page(Finishes.DAMAGE.in(office).drill(drill), List.of(PREFIX), null, Integer.MAX_VALUE)
            .stream()
            .collect(groupingBy(record -> record.text("serial", "")));
    Collections.reverse(calls);
    return calls.stream()
        .map(call -> new ResidentCall(call, bySerial.getOrDefault(serialOf(call.id()), List.of())))
        .sorted(comparing(call -> !call.isUnconfirmed()))
        .collect(toList());
  }

  /** The {@code serial} of a record that confirms the call with this id. */
  public static String serialOf(String id) {
    return PREFIX + id.substring(id.length() - 8);
  }

  /** {@code unconfirmed}, {@code confirmed} or {@code unfounded}. */
  public String state() {
    return recorded.isEmpty() ? record.text("outcome", "unconfirmed") : "confirmed";
  }

  public boolean isUnconfirmed() {
    return state().equals("unconfirmed");
  }

  public Text status() {
    if (!recorded.isEmpty()) {
      return Text.of("task.call-recorded", recorded.size());
    }
    return isUnconfirmed() ? Text.of("task.call-unconfirmed") : record.show("outcome");
  }

  /** With no personal detail. */
  public JsonObject toJson() {
    return Json.of(
        "id",
        record.id(),
        "at",
        record.at(),
        "municipality",
        record.municipality(),
        "reported",
        record.text("reported"),
        "place",
        record.text("place"),
        "state",
        state(),
        "serial",
        serialOf(record.id()),
        "records",
        Json.array(recorded, each -> new JsonPrimitive(each.id())));
  }
}

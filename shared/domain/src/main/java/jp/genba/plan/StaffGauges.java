package jp.genba.plan;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Gauge;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * The gauges that inspectors have added on the spot. Each is a {@code gauge-position} record that
 * gives a name, so it syncs like any other, and through a server of format 1 too.
 */
@Internal
public record StaffGauges(List<FieldRecord> records) {
  static final StaffGauges NONE = new StaffGauges(List.of());

  public static StaffGauges in(Records records) {
    List<FieldRecord> named = records.find(Query.of(RecordType.GAUGE_POSITION));
    named.removeIf(record -> record.text("title") == null);
    named.sort(Query.BY_TIME);
    return new StaffGauges(named);
  }

  /** Whether this is the id of such a gauge, which may be being added in the same save. */
  public static boolean isId(String written) {
    return written.matches("s[0-9]{5}-[0-9a-f]{8}");
  }

  /**
   * The fields of the record that adds a gauge. It takes the position and the like from the given
   * fields.
   */
  public static JsonObject adding(Municipality town, String name, JsonObject more) {
    if (Spelling.isBlank(name)) {
      throw new Refusal("flood.gauge-needs-name");
    }
    JsonObject fields =
        Json.of("gauge", idOf(town, name), "title", name, "municipality", town.id());
    fields.asMap().putAll(more.asMap());
    return fields;
  }

  /** Two people who add a gauge of one name in one town, each offline, add the same gauge. */
  public static String idOf(Municipality town, String name) {
    return "s" + town.id() + "-" + Digests.sha256(Spelling.key(name)).substring(0, 8);
  }

  /** A town's gauges, in the order in which they were added. A drill also has the real ones. */
  public List<Gauge> of(Office town, boolean drill) {
    Map<String, Gauge> gauges = new LinkedHashMap<>();
    for (FieldRecord record : records) {
      if (record.municipality().equals(town.id()) && (drill || !record.drill())) {
        String id = record.text("gauge", "");
        gauges.put(
            id, new Gauge(id, record.show("title"), List.of(), List.of(), Position.of(record)));
      }
    }
    return List.copyOf(gauges.values());
  }
}

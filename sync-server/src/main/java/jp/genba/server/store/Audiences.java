package jp.genba.server.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Json;

/** Who is handed a record. An audience is an office, a gauge or a site. */
public final class Audiences {
  private Audiences() {}

  /**
   * Everyone whom the record concerns or once did, so that they also learn when it moves away, and
   * the office that made it.
   */
  public static Set<String> of(History history) {
    Set<String> audiences = new HashSet<>();
    for (Change change : history.changes()) {
      JsonObject set = change.set();
      if (change.after().isEmpty()) {
        audiences.add(change.from());
      }
      Optional.ofNullable(Json.string(set, "municipality")).ifPresent(audiences::add);
      RecordType type = RecordType.find(change.type());
      if (type == null) {
        continue;
      }
      if (!type.isLocal() && set.get("municipalities") instanceof JsonArray codes) {
        codes.forEach(code -> audiences.add(Json.typed(code)));
      }
      for (String field : List.of("gauge", "site")) {
        String id = type.field(field) == null ? null : Json.string(set, field);
        if (id != null) {
          audiences.add(FieldRecord.subject(field, id));
        }
      }
    }
    return audiences;
  }

  /** The audiences that an office's devices belong to, in one order. */
  public static SortedSet<String> of(Office office, Plans plans) {
    SortedSet<String> audiences = new TreeSet<>(Set.of(office.id()));
    for (Municipality town : office.municipalities()) {
      audiences.add(town.id());
      audiences.addAll(plans.of(town).subjects());
    }
    return audiences;
  }
}

package jp.genba.safety;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.Safety;
import jp.genba.record.FieldRecord;
import jp.genba.record.LastSeen;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One gate, as it was last confirmed. A confirmation expires as an observation does.
 *
 * @param planned null for a gate that someone recorded and the plan lacks
 * @param state {@code closed}, {@code open}, {@code stuck} or {@code unknown}
 * @param fresh whether the confirmation is recent
 */
@Internal
public record GateStatus(
    Municipality town,
    String name,
    Safety.@Nullable Gate planned,
    @Nullable FieldRecord last,
    String state,
    boolean fresh) {
  /** The plan's gates in its order, and then any others. */
  public static List<GateStatus> in(Office office, Records records, Instant now, boolean drill) {
    Plans plans = Plans.in(records);
    List<GateStatus> all = new ArrayList<>();
    for (Municipality town : office.municipalities()) {
      Plan plan = plans.of(town);
      Map<String, List<FieldRecord>> seen =
          Owners.own(town, records, Query.of(RecordType.GATE_STATE).drill(drill)).stream()
              .collect(
                  groupingBy(
                      record -> Spelling.key(record.text("gate", "")),
                      LinkedHashMap::new,
                      toList()));
      Map<String, String> names = new LinkedHashMap<>();
      plan.safety().gates().forEach(gate -> names.put(Spelling.key(gate.name()), gate.name()));
      seen.forEach((key, own) -> names.putIfAbsent(key, own.get(0).text("gate", "")));
      names.forEach(
          (key, name) -> {
            FieldRecord last =
                LastSeen.among(seen.getOrDefault(key, List.of()), "gateState", now).orElse(null);
            String said = last == null ? "unknown" : last.text("gateState", "unknown");
            boolean holds =
                last != null
                    && (said.equals("stuck")
                        || LastSeen.isWithin(plan.timing().expires(), last, records, now));
            all.add(
                new GateStatus(
                    town,
                    name,
                    plan.safety().gate(name).orElse(null),
                    last,
                    holds ? said : "unknown",
                    last != null && LastSeen.isWithin(plan.timing().fresh(), last, records, now)));
          });
    }
    return all;
  }

  public Text label() {
    return last == null || state.equals("unknown")
        ? Text.of("safety.gate-unknown")
        : last.show("gateState");
  }

  /** Who confirmed what, and when. */
  public Text confirmation() {
    return last == null
        ? Text.of("safety.gate-never")
        : Text.of("safety.gate-confirmed", last.at(), Person.nameIn(last), last.show("gateState"));
  }

  public JsonObject toJson() {
    return Json.of(
        "name",
        name,
        "municipality",
        town.id(),
        "state",
        state,
        "kind",
        planned == null ? null : planned.kind(),
        "confirmedBy",
        last == null ? null : Person.nameIn(last),
        "confirmedAt",
        last == null ? null : last.at());
  }
}

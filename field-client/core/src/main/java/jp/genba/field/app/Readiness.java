package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * What a device still lacks for work with no network. It can record whatever it lacks.
 *
 * @param missing in the order in which they come
 */
public record Readiness(List<Need> missing) {
  public enum Need {
    ENROLMENT,
    PLAN,
    PLACES,
    MAP;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
      return Text.of("ready.need." + id());
    }

    /** How to get it. */
    public Text remedy() {
      return Text.of("ready.how." + id());
    }
  }

  public static Readiness of(Device device) {
    Office office = device.office();
    boolean synced =
        device.servers().stream()
            .anyMatch(server -> server.inspect(state -> state.membership().lastSync().isPresent()));
    MapPacks packs = new MapPacks(device);
    Map<Need, Boolean> has =
        Map.of(
            Need.ENROLMENT,
            Enrolment.isEnrolled(device),
            // Once it has synced, a town with no plan file goes by the standard criteria.
            Need.PLAN,
            synced || device.read(Plans::in).of(office).isOnFile(),
            Need.PLACES,
            !device
                .<List<FieldRecord>>read(
                    records -> records.find(Query.of(RecordType.PLACE_NAMES).in(office).newest(1)))
                .isEmpty(),
            Need.MAP,
            packs.hasBackground() && packs.offered().stream().allMatch(packs::isHere));
    return new Readiness(
        Stream.of(Need.values()).filter(need -> !has.getOrDefault(need, false)).collect(toList()));
  }

  public boolean isReady() {
    return missing.isEmpty();
  }

  public Text summary() {
    return isReady()
        ? Text.of("ready.yes")
        : Text.of("ready.no", missing.stream().map(Need::label).collect(toList()));
  }

  public JsonObject toJson() {
    return Json.of(
        "ready",
        isReady(),
        "missing",
        Json.array(missing.stream().map(Need::id).collect(toList())));
  }
}

package jp.genba.field.app;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a device still lacks for work with no network. It can record whatever it lacks.
 *
 * @param missing in the order in which to see to them
 * @param sinceSync how long ago it last synced with any server; null if it never has
 */
public record Readiness(List<Need> missing, @Nullable Duration sinceSync) {
  /** After this long, the tasks, warnings and plan on the device may well be out of date. */
  private static final Duration SYNC_LASTS = Duration.ofDays(1);

  public enum Need {
    ENROLMENT,
    SYNC,
    CLOCK,
    PLAN,
    PLACES,
    MAP;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
      return Text.of("ready.need." + id());
    }

    /** The app's page on which to see to it. */
    String address() {
      return switch (this) {
        case ENROLMENT, SYNC, PLAN -> "/sync";
        case CLOCK -> "/clock";
        case PLACES, MAP -> "/maps";
      };
    }

    /** How to get it. */
    public Text remedy() {
      return Text.of("ready.how." + id());
    }
  }

  public static Readiness of(Device device) {
    return of(device, false);
  }

  /** Takes whether the server now turns the device away, which only a running app knows. */
  static Readiness of(Device device, boolean refused) {
    Office office = device.office();
    boolean enrolled = Enrolment.isEnrolled(device);
    boolean timeGuessed = device.checkClock();
    Instant now = device.now();
    Duration sinceSync =
        device.servers().stream()
            .map(server -> server.inspect(state -> state.membership().lastSync()))
            .filter(Optional::isPresent)
            .map(last -> Duration.between(last.get(), now))
            .min(Duration::compareTo)
            .orElse(null);
    boolean synced = sinceSync != null;
    MapPacks packs = new MapPacks(device);
    Map<Need, Boolean> has =
        Map.of(
            Need.ENROLMENT,
            enrolled,
            // Enrolling brings the first sync with it.
            Need.SYNC,
            !enrolled || (!refused && sinceSync != null && sinceSync.compareTo(SYNC_LASTS) < 0),
            Need.CLOCK,
            !timeGuessed,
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
        Stream.of(Need.values()).filter(need -> !has.getOrDefault(need, false)).collect(toList()),
        sinceSync);
  }

  public boolean isReady() {
    return missing.isEmpty();
  }

  public Text summary() {
    return isReady()
        ? Text.of("ready.yes", JapanTime.ago(requireNonNull(sinceSync)))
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

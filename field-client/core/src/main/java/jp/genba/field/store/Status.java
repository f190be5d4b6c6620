package jp.genba.field.store;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.office.Office;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.store.Settings;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * How a device stands.
 *
 * @param records those that count: neither withdrawn nor part of a drill
 * @param unsent records with a change that the server has not acknowledged
 * @param server its address; empty before enrolment
 */
public record Status(
    Office office,
    String inspector,
    long records,
    long drillRecords,
    long unsent,
    long unsentPhotos,
    List<Outbox.Rejection> rejections,
    long openConflicts,
    String server,
    @Nullable Instant lastSync,
    boolean timeGuessed,
    List<Server> servers) {

  /** One of the device's servers, and how many changes it has yet to be sent. */
  public record Server(Slot slot, String url, @Nullable Instant lastSync, long queued) {}

  static Status of(DeviceTransaction transaction) {
    Settings settings = transaction.settings();
    List<Outbox.Rejection> rejections = new ArrayList<>(transaction.outbox().rejections());
    rejections.addAll(transaction.photos().rejections());
    return new Status(
        transaction.office(),
        settings.text("inspector"),
        observations(transaction, false),
        observations(transaction, true),
        transaction.outbox().unsent(),
        transaction.photos().unsent(),
        rejections,
        transaction.conflicts(Query.of()).size(),
        settings.text("url"),
        transaction.lastSync().orElse(null),
        transaction.isTimeGuessed(),
        Stream.of(Slot.values())
            .filter(slot -> transaction.membership(slot).exists())
            .map(
                slot ->
                    new Server(
                        slot,
                        transaction.membership(slot).url(),
                        transaction.membership(slot).lastSync().orElse(null),
                        transaction.queue(slot).queued(0)))
            .collect(toList()));
  }

  private static long observations(DeviceTransaction transaction, boolean drill) {
    RecordType[] others =
        Arrays.stream(RecordType.values())
            .filter(type -> type.role() != RecordType.Role.OBSERVATION)
            .toArray(RecordType[]::new);
    return transaction.count(Query.of().drill(drill))
        - transaction.count(Query.of(others).drill(drill));
  }

  public JsonObject toJson(Language language) {
    JsonObject json = new JsonObject();
    json.addProperty("records", records);
    json.addProperty("unsent", unsent);
    json.addProperty("rejected", rejections.size());
    json.addProperty("unsentPhotos", unsentPhotos);
    json.addProperty("openConflicts", openConflicts);
    json.addProperty("drillRecords", drillRecords);
    json.addProperty("office", office.id());
    json.addProperty("inspector", inspector);
    json.addProperty("server", server.isEmpty() ? null : server);
    json.addProperty("lastSync", lastSync == null ? null : JapanTime.iso(lastSync));
    json.addProperty("timeGuessed", timeGuessed);
    if (servers.size() > 1) {
      json.add(
          "servers",
          Json.array(
              servers,
              each ->
                  Json.of(
                      "url", each.url(), "lastSync", each.lastSync(), "queued", each.queued())));
    }
    json.add(
        "rejections",
        Json.array(
            rejections,
            each -> Json.of("record", each.record(), "reason", each.reason().in(language))));
    return json;
  }
}

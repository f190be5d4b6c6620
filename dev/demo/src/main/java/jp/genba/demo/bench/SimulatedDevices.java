package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import jp.genba.change.Ids;
import jp.genba.client.HttpLink;
import jp.genba.office.Municipality;
import jp.genba.server.access.Devices;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Json;

/**
 * Many enrolled devices that send over the real protocol. They keep no database and pull nothing,
 * so that the machine's time goes to the server.
 */
final class SimulatedDevices {
  /** What one device has to send. */
  record Parcel(String token, List<JsonObject> changes) {}

  private record Member(Municipality town, String token, Ids ids) {}

  private static final int AT_ONCE = 8;
  private static final int PARCEL = 500;
  private static final int CASUALTY_EVERY = 100;

  private final ServerProcess server;
  private final Workload workload;
  private final List<Member> members = new ArrayList<>();
  private int turn;

  SimulatedDevices(ServerProcess server, Workload workload, List<Municipality> towns, int devices) {
    this.server = server;
    this.workload = workload;
    Random random = new Random(devices);
    server
        .database()
        .writeWithoutResult(
            transaction -> {
              for (int i = 0; i < devices; i++) {
                Member member =
                    new Member(towns.get(i % towns.size()), transaction.token(20), new Ids(random));
                Devices all = new Devices(transaction);
                String secret = all.invite(member.town(), Devices.CODE_LIFE);
                all.enrol(
                    member.token(),
                    Json.of("secret", secret, "office", member.town().id(), "name", "巡視員" + i));
                members.add(member);
              }
            });
  }

  /** Makes this many new records, for each device in turn. One in a hundred is a casualty. */
  List<Parcel> prepare(int records) {
    List<Parcel> parcels = new ArrayList<>();
    for (int left = records; left > 0; left -= PARCEL) {
      Member member = members.get(turn++ % members.size());
      int size = Math.min(PARCEL, left);
      List<JsonObject> made =
          new ArrayList<>(workload.damage(member.town(), size - size / CASUALTY_EVERY));
      while (made.size() < size) {
        made.add(workload.casualty(member.town()));
      }
      parcels.add(
          new Parcel(member.token(), made.stream().map(each -> change(member, each)).toList()));
    }
    return parcels;
  }

  private static JsonObject change(Member member, JsonObject record) {
    return Json.of(
        "id", member.ids().change(),
        "record", record.remove("id"),
        "type", record.remove("type"),
        "by", "巡視員",
        "from", member.town().id(),
        "time", record.get("at"),
        "set", record);
  }

  void send(List<Parcel> parcels) {
    send(parcels, List.of(server));
  }

  /** Sends each parcel to the next of these servers, which share one database. */
  void send(List<Parcel> parcels, List<ServerProcess> servers) {
    AtomicInteger sent = new AtomicInteger();
    Measures.together(
        AT_ONCE,
        parcels,
        parcel -> send(parcel, servers.get(sent.getAndIncrement() % servers.size())));
  }

  private static void send(Parcel parcel, ServerProcess server) {
    try (HttpLink link = server.link(parcel.token())) {
      SyncAnswer answer =
          link.exchange(
              new SyncRequest(Instant.now(), 0, "", List.of(), "", 0, parcel.changes(), List.of()));
      Measures.check("rejected", answer.rejected().values(), List.of());
      Measures.check("accepted", answer.accepted().size(), parcel.changes().size());
    }
  }

  /** Sends so many new records, a part at a time so as not to hold them all. */
  void fill(int records) {
    int part = 50 * PARCEL;
    for (int left = records; left > 0; left -= part) {
      send(prepare(Math.min(part, left)));
    }
  }
}

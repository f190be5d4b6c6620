package jp.genba.demo.bench;

import static java.util.Comparator.comparingDouble;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.damage.Entry;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Query;
import jp.genba.text.Digests;
import jp.genba.text.Json;

/** Push, pull, a sync with nothing new, and many devices at once, each on a fresh server. */
final class SyncBench {
  private static final Municipality TOWN = Hokkaido.municipality("01235");
  private static final int DEVICES = 50;

  private record Sample(double millis, long requests, long up, long down) {}

  private final Path folder;
  private final int records;
  private final Workload workload = new Workload();
  private final List<JsonObject> damage;
  private final Map<String, List<Sample>> samples = new LinkedHashMap<>();
  private final AtomicLong requests = new AtomicLong();

  SyncBench(Path folder, int records) {
    this.folder = folder;
    this.records = records;
    this.damage = workload.damage(TOWN, records);
  }

  /** Like the peer's benchmark, it gives the best of the runs, and the times of all. */
  JsonObject run(int runs) {
    for (int run = 0; run < runs; run++) {
      onFreshServer(this::oneDevice);
      onFreshServer(this::manyDevices);
    }
    JsonObject json = Json.of("records", records, "recordBytes", workload.meanBytes());
    samples.forEach((name, all) -> json.add(name, best(all, name.equals("nothingNew"))));
    return json;
  }

  private JsonObject best(List<Sample> all, boolean idle) {
    Sample best = Collections.min(all, comparingDouble(Sample::millis));
    JsonObject json =
        Json.of("requests", best.requests(), "bytesUp", best.up(), "bytesDown", best.down());
    if (!idle) {
      json.asMap()
          .putAll(Measures.rates(records, all.stream().map(Sample::millis).toList()).asMap());
    }
    json.add("allMs", Json.array(all, sample -> new JsonPrimitive(sample.millis())));
    return json;
  }

  private void onFreshServer(BiConsumer<LocalInstallation, Relay> work) {
    try (ScratchFolder scratch = ScratchFolder.in(folder);
        LocalInstallation installation = new LocalInstallation(scratch.path(), TOWN.bureau(), 0);
        Relay relay = new Relay(installation.server().port(), Relay.Quality.PERFECT)) {
      work.accept(installation, relay);
    }
  }

  private void oneDevice(LocalInstallation installation, Relay relay) {
    Device sender = installation.enrol("巡視員A", TOWN);
    Device newcomer = installation.enrol("巡視員B", TOWN);
    Workload.save(sender, damage);
    measure("push", relay, List.of(sender));
    measure("pull", relay, List.of(newcomer));
    measure("nothingNew", relay, List.of(sender));
    checkServer(installation);
    Measures.check("pulled", digest(newcomer), digest(sender));
  }

  private static String digest(Device device) {
    StringBuilder all = new StringBuilder();
    device.read(records -> records.find(Query.of())).stream()
        .sorted(Query.BY_TIME)
        .forEach(record -> all.append(record.toJson()));
    return Digests.sha256(all.toString());
  }

  /** Each is of another municipality, so that, as with the peer, nothing is pulled meanwhile. */
  private void manyDevices(LocalInstallation installation, Relay relay) {
    Workload own = new Workload();
    for (int i = 0; i < DEVICES; i++) {
      Municipality town = Hokkaido.municipalities().get(i);
      int share = records / DEVICES + (i < records % DEVICES ? 1 : 0);
      Workload.save(installation.enrol("巡視員" + i, town), own.damage(town, share));
    }
    measure("manyDevices", relay, installation.devices());
    checkServer(installation);
  }

  private void checkServer(LocalInstallation installation) {
    Measures.check(
        "stored",
        installation.database().read(transaction -> transaction.count(Entry.SOURCES)),
        records);
    installation.devices().forEach(device -> Measures.check("unsent", device.status().unsent(), 0));
  }

  private void measure(String name, Relay relay, List<Device> devices) {
    long up = relay.bytesUp();
    long down = relay.bytesDown();
    requests.set(0);
    double millis =
        Measures.millis(
            () -> Measures.together(devices.size(), devices, device -> sync(device, relay)));
    samples
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(new Sample(millis, requests.get(), relay.bytesUp() - up, relay.bytesDown() - down));
  }

  private void sync(Device device, Relay relay) {
    try (HttpLink link = device.server().link(relay.url())) {
      new SyncClient(device.server(), link, RetryTimer.REAL)
          .run(Duration.ZERO, afterRequest -> requests.incrementAndGet());
    }
  }
}

package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.damage.Entry;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;

/**
 * A call for help and an urgent record among many others, on a link that is slow and keeps
 * dropping.
 */
record LinkBench(Path folder, int records, Relay.Quality quality) {
  static final Relay.Quality SLIVER =
      new Relay.Quality(64_000, Duration.ofMillis(600), Duration.ofSeconds(20));

  private static final Municipality TOWN = Hokkaido.municipality("01235");

  JsonObject run() {
    try (ScratchFolder scratch = ScratchFolder.in(folder);
        LocalInstallation installation = new LocalInstallation(scratch.path(), TOWN.bureau(), 0)) {
      Device device = installation.enrol("巡視員A", TOWN);
      Workload workload = new Workload();
      // In the middle, so that neither the oldest first nor the newest first would reach it soon.
      List<JsonObject> queue = new ArrayList<>(workload.damage(TOWN, records));
      queue.add(records / 2, workload.casualty(TOWN));
      Workload.save(device, queue.subList(0, records / 2));
      callForHelp(device);
      Workload.save(device, queue.subList(records / 2, queue.size()));
      double help = firstRequest(device, installation);
      JsonObject figures = sync(device, installation);
      figures.addProperty("helpMs", help);
      Measures.check("calls for help", stored(installation, Query.of(RecordType.SOS)), 2);
      Measures.check(
          "stored",
          installation.database().read(transaction -> transaction.count(Entry.SOURCES)),
          queue.size());
      Measures.check("unsent", device.status().unsent(), 0);
      return figures;
    }
  }

  private static void callForHelp(Device device) {
    device.write(
        recorder ->
            recorder.create(
                RecordType.SOS, Json.of("lat", TOWN.lat(), "lon", TOWN.lon(), "accuracy", 12)));
  }

  private static long stored(LocalInstallation installation, Query query) {
    return installation.database().read(transaction -> transaction.count(query));
  }

  /** Waits until the server has so many of these records, or the sending has ended. */
  private static void await(
      LocalInstallation installation, Query query, long count, Future<?> sending) {
    while (!sending.isDone() && stored(installation, query) < count) {
      Measures.pause(Duration.ofMillis(10));
    }
  }

  /**
   * How long an ordinary sync takes to bring the call for help. It is stopped after one request.
   */
  private double firstRequest(Device device, LocalInstallation installation) {
    try (Relay relay = new Relay(installation.server().port(), quality);
        HttpLink link = device.server().link(relay.url())) {
      long start = System.nanoTime();
      CompletableFuture<?> sync =
          CompletableFuture.runAsync(
              () ->
                  new SyncClient(device.server(), link, RetryTimer.REAL)
                      .run(
                          SyncClient.PATIENCE,
                          progress -> {
                            throw new CancellationException();
                          }));
      await(installation, Query.of(RecordType.SOS), 1, sync);
      double millis = Measures.since(start);
      sync.exceptionally(stopped -> null).join();
      Measures.check("calls for help", stored(installation, Query.of(RecordType.SOS)), 1);
      return millis;
    }
  }

  /** How long a call takes that is made in the middle of a sync. It is sent as the app sends it. */
  private static double callDuringSync(
      Device device, LocalInstallation installation, Relay relay, HttpLink busy) {
    long start = System.nanoTime();
    callForHelp(device);
    busy.breakOff();
    try (HttpLink link = device.server().link(relay.url())) {
      CompletableFuture<?> sending =
          CompletableFuture.runAsync(
              () -> new SyncClient(device.server(), link, RetryTimer.REAL).sendCallsForHelp());
      await(installation, Query.of(RecordType.SOS), 2, sending);
      double millis = Measures.since(start);
      sending.join();
      return millis;
    }
  }

  private JsonObject sync(Device device, LocalInstallation installation) {
    try (Relay relay = new Relay(installation.server().port(), quality);
        HttpLink link = device.server().link(relay.url())) {
      long start = System.nanoTime();
      CompletableFuture<SyncResult> sync =
          CompletableFuture.supplyAsync(
              () ->
                  new SyncClient(device.server(), link, RetryTimer.REAL)
                      .run(SyncClient.PATIENCE, progress -> {}));
      await(installation, Query.of(RecordType.CASUALTY), 1, sync);
      double urgent = Measures.since(start);
      await(installation, Entry.SOURCES, records / 50, sync);
      double help = callDuringSync(device, installation, relay, link);
      Measures.check("rejected", sync.join().rejected(), 0);
      return Json.of(
          "records",
          records,
          "urgentMs",
          urgent,
          "helpDuringSyncMs",
          help,
          "allMs",
          Measures.since(start),
          "drops",
          relay.drops(),
          "bytesUp",
          relay.bytesUp(),
          "bytesDown",
          relay.bytesDown());
    }
  }
}

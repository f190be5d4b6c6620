package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import jp.genba.damage.Entry;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.HttpLink;
import jp.genba.field.sync.RetryTimer;
import jp.genba.field.sync.SyncClient;
import jp.genba.field.sync.SyncResult;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;

/** An urgent record among many others, on a link that is slow and keeps dropping. */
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
      Workload.save(device, queue);
      JsonObject figures = sync(device, installation);
      Measures.check(
          "stored",
          installation.database().read(transaction -> transaction.count(Entry.SOURCES)),
          queue.size());
      Measures.check("unsent", device.status().unsent(), 0);
      return figures;
    }
  }

  private JsonObject sync(Device device, LocalInstallation installation) {
    try (Relay relay = new Relay(installation.server().port(), quality);
        HttpLink link = Enrolment.link(device, relay.url())) {
      long start = System.nanoTime();
      CompletableFuture<SyncResult> sync =
          CompletableFuture.supplyAsync(
              () ->
                  new SyncClient(device, link, RetryTimer.REAL)
                      .run(SyncClient.PATIENCE, progress -> {}));
      while (!sync.isDone()
          && installation
                  .database()
                  .read(transaction -> transaction.count(Query.of(RecordType.CASUALTY)))
              == 0) {
        Measures.pause(Duration.ofMillis(10));
      }
      double urgent = Measures.since(start);
      Measures.check("rejected", sync.join().rejected(), 0);
      return Json.of(
          "records", records,
          "urgentMs", urgent,
          "allMs", Measures.since(start),
          "drops", relay.drops(),
          "bytesUp", relay.bytesUp(),
          "bytesDown", relay.bytesDown());
    }
  }
}

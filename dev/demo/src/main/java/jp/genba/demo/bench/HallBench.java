package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jp.genba.change.Author;
import jp.genba.damage.Entry;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.server.access.Devices;
import jp.genba.server.http.Tls;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.upstream.Upstream;
import jp.genba.text.Json;

/** A town's own server catches up after a day in which both sides went on working. */
record HallBench(Path folder, int records, int runs) {
  private static final Municipality TOWN = Hokkaido.municipality("01235");

  JsonObject run() {
    return Json.of(
        "recordsUp",
        records,
        "recordsDown",
        records / 10,
        "catchUp",
        Measures.spread(Measures.repeat(runs, this::once)));
  }

  private double once() {
    Workload workload = new Workload();
    try (ServerProcess bureau = new ServerProcess(folder, TOWN.bureau(), workload.start());
        ScratchFolder scratch = ScratchFolder.in(folder);
        ServerDatabase hall = ServerDatabase.at(scratch.path())) {
      hall.setUp(TOWN, transaction -> {});
      Upstream upstream = new Upstream(hall);
      upstream.join(
          bureau
              .database()
              .write(
                  transaction ->
                      Tls.invite(transaction, TOWN, bureau.url(), Devices.CODE_LIFE, true)),
          false);
      upstream.sync(null, Duration.ZERO);
      Workload.save(hall.as(new Author("本部", TOWN, true)), workload.damage(TOWN, records));
      new SimulatedDevices(bureau, workload, List.of(TOWN), 1).fill(records / 10);
      bureau.awaitReview();

      double millis = Measures.millis(() -> upstream.sync(null, Duration.ZERO));

      Measures.check("at the bureau", bureau.stored(), records + records / 10);
      Measures.check(
          "at the hall",
          hall.read(transaction -> transaction.count(Entry.SOURCES)),
          bureau.stored());
      return millis;
    }
  }
}

package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.record.Amount;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import org.jspecify.annotations.Nullable;

/** A full server in 512 MB: one bureau's totals, and all Hokkaido's records. */
record ServerBench(Path folder, int runs) {
  private static final Bureau ISHIKARI = Hokkaido.bureau("ishikari");
  private static final Bureau SORACHI = Hokkaido.bureau("sorachi");
  private static final int RECORDS_FOR_A_DEVICE = 500;

  /** The report page right after a new record, and right after the server was killed. */
  JsonObject totals(int records) {
    Workload workload = new Workload();
    try (ServerProcess server = new ServerProcess(folder, ISHIKARI, workload.start())) {
      SimulatedDevices crowd =
          new SimulatedDevices(server, workload, ISHIKARI.municipalities(), devicesFor(records));
      Browser console = server.console(ISHIKARI);
      DoubleSupplier report = () -> console.time("/reports", total(workload, ISHIKARI));
      crowd.fill(records);
      server.awaitReview();
      List<Double> afterRecord =
          Measures.repeat(
              10 * runs,
              () -> {
                crowd.fill(1);
                return report.getAsDouble();
              });
      List<Double> afterRestart =
          Measures.repeat(
              runs,
              () -> {
                crowd.fill(1);
                server.kill();
                return Measures.millis(server::restart) + report.getAsDouble();
              });
      return Json.of(
          "records", records,
          "afterNewRecord", Measures.spread(afterRecord),
          "afterRestart", Measures.spread(afterRestart));
    }
  }

  /** The cost of a record and of the pages, at a tenth of the records and at all of them. */
  JsonObject scale(int records, @Nullable String postgres) {
    Workload workload = new Workload();
    try (ServerProcess server =
        new ServerProcess(
            folder,
            postgres,
            false,
            database -> ServerProcess.setUp(database, ISHIKARI, workload.start()))) {
      SimulatedDevices crowd =
          new SimulatedDevices(server, workload, Hokkaido.municipalities(), devicesFor(records));
      JsonObject json =
          Json.of("devices", devicesFor(records), "heapMegabytes", ServerProcess.HEAP_MEGABYTES);
      // Ishikari has the plans and their gauges; Sorachi has the most municipalities.
      Map<Bureau, Browser> consoles = new LinkedHashMap<>();
      Stream.of(ISHIKARI, SORACHI).forEach(bureau -> consoles.put(bureau, server.console(bureau)));
      int timed = Math.max(1, records / 20);
      int held = 0;
      for (int size : List.of(Math.max(1, records / 10), records)) {
        crowd.fill(size - timed - held);
        JsonObject figures = cost(server, crowd, timed);
        held = size;
        Measures.check("stored", server.stored(), held);
        consoles.forEach(
            (bureau, console) -> figures.add(bureau.id(), pages(console, total(workload, bureau))));
        json.add(String.valueOf(size), figures);
      }
      return json;
    }
  }

  private static JsonObject cost(ServerProcess server, SimulatedDevices crowd, int records) {
    List<SimulatedDevices.Parcel> parcels = crowd.prepare(records);
    server.awaitReview();
    double stored = Measures.millis(() -> crowd.send(parcels));
    double reviewed = stored + Measures.millis(server::awaitReview);
    return Json.of(
        "microsToStore", Math.round(stored * 1_000 / records),
        "microsToStoreAndReview", Math.round(reviewed * 1_000 / records));
  }

  private JsonObject pages(Browser console, String total) {
    String nothing = Text.of("records.none").in(Language.JA);
    return Json.of(
        "overview", page(console, "/", total),
        "records", page(console, "/records", ""),
        "search", page(console, Url.of("/records", "q", "物置に洗掘"), ""),
        "searchInVain", page(console, Url.of("/records", "q", "落雷"), nothing),
        "review", page(console, "/review", ""));
  }

  private JsonObject page(Browser console, String address, String words) {
    return Measures.spread(Measures.repeat(3 * runs, () -> console.time(address, words)));
  }

  private static int devicesFor(int records) {
    return Math.max(1, records / RECORDS_FOR_A_DEVICE);
  }

  private static String total(Workload workload, Bureau bureau) {
    return Amount.grouped(BigDecimal.valueOf(workload.totalAmount(bureau)), 0);
  }
}

package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/** What a push costs over TLS, and on PostgreSQL with one server and with two. */
record HostingBench(Path folder, int records, int runs) {
  private static final Bureau BUREAU = Hokkaido.bureau("ishikari");
  private static final int DEVICES = 50;

  /**
   * Takes the address of an empty PostgreSQL database, which it leaves filled, or null for none.
   */
  JsonObject run(@Nullable String postgres) {
    JsonObject figures = Json.of("records", records);
    for (boolean tls : List.of(false, true)) {
      Workload workload = new Workload();
      try (ServerProcess server = first(null, tls, workload)) {
        figures.add(tls ? "sqliteTls" : "sqlite", push(crowd(server, workload), List.of(server)));
      }
    }
    if (postgres != null) {
      Workload workload = new Workload();
      try (ServerProcess server = first(postgres, false, workload)) {
        SimulatedDevices crowd = crowd(server, workload);
        figures.add("postgres", push(crowd, List.of(server)));
        try (ServerProcess second = new ServerProcess(folder, postgres, false, database -> {})) {
          figures.add("postgresTwoServers", push(crowd, List.of(server, second)));
        }
      }
    }
    return figures;
  }

  private ServerProcess first(@Nullable String postgres, boolean tls, Workload workload) {
    return new ServerProcess(
        folder, postgres, tls, database -> ServerProcess.setUp(database, BUREAU, workload.start()));
  }

  private static SimulatedDevices crowd(ServerProcess server, Workload workload) {
    return new SimulatedDevices(server, workload, BUREAU.municipalities(), DEVICES);
  }

  private JsonObject push(SimulatedDevices crowd, List<ServerProcess> servers) {
    ServerProcess first = servers.get(0);
    long before = first.stored();
    List<Double> times =
        Measures.repeat(
            runs,
            () -> {
              List<SimulatedDevices.Parcel> parcels = crowd.prepare(records);
              first.awaitReview();
              return Measures.millis(() -> crowd.send(parcels, servers));
            });
    Measures.check("stored", first.stored() - before, (long) records * runs);
    return Measures.rates(records, times);
  }
}
